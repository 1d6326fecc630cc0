"""Lab sheets in a notebook: the examples, the blank templates, and the upload button."""

from pathlib import Path
from typing import Any

import ipywidgets

from .._shared.files import DATA
from ._page import download_link, on_site, show_html, show_widget


def example_sheet(experiment: str) -> Path:
    """The path of the example sheet for "pipe", "fitting", "meter" or "pump"."""
    return DATA / "examples" / f"{experiment}.csv"


def blank_templates() -> None:
    """Show a download link for each experiment's blank sheet."""
    sheets = {
        path.name: path.read_text(encoding="utf-8") for path in sorted((DATA / "templates").glob("*.csv"))
    }
    links = [download_link(name, "text/csv", text, name) for name, text in sheets.items()]
    show_html(f"<p>Blank templates: {', '.join(links)}</p>")


def uploader(**options: Any) -> ipywidgets.VBox:
    """The button, above the result for the last sheet, above the answers to any question about it."""
    from .upload_box import upload_box  # it loads the sheet reader, which most chapters do not need

    return upload_box(options)


def upload_sheet(**options: Any) -> None:
    """Show a button that takes a sheet and analyses it with the `options` of `sheets.analyse`."""
    if on_site():
        show_html("<p><em>In JupyterLab, an upload button appears here.</em></p>")
    else:
        show_widget(uploader(**options), {"text/plain": "Choose Run > Run All Cells for the upload button."})
