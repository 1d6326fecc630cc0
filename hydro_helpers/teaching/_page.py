"""Output that must work in two places: JupyterLab, and the website, which has no kernel."""

import base64
import json
import os
from pathlib import Path
from typing import Any

import anywidget
import traitlets
from IPython.display import display

STATIC = Path(__file__).parent / "static"
SCRIPTS = ("workbook.js", "answers.js")


def on_site() -> bool:
    """Whether this notebook is being run to build the website."""
    return os.environ.get("HYDRO_SITE") == "1"


def show_html(html: str) -> None:
    display({"text/html": html}, raw=True)


def download_link(name: str, kind: str, content: str, words: str) -> str:
    packed = base64.b64encode(content.encode()).decode()
    return f'<a download="{name}" href="data:{kind};base64,{packed}">{words}</a>'


def show_static(kind: str, html: str, data: object) -> None:
    """Show `html` on the website, for the function `kind` of the SCRIPTS to bring to life."""
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("</", "<\\/")
    show_html(f'<div data-hydro="{kind}">{html}<script type="application/json">{text}</script></div>')


def show_widget(widget: Any, fallback: dict[str, Any], metadata: dict[str, Any] | None = None) -> None:
    """Show a widget, together with what a notebook shows in its place until it is run."""
    view = {"version_major": 2, "version_minor": 0, "model_id": widget.model_id}
    display({"application/vnd.jupyter.widget-view+json": view, **fallback}, metadata=metadata, raw=True)


class View(anywidget.AnyWidget):
    """The same HTML and script as on the website, with its `data` sent live from Python."""

    _esm = "".join((STATIC / name).read_text(encoding="utf-8") for name in SCRIPTS)
    _esm += "\nexport default { render: hydro.render };"
    _css = (STATIC / "workbook.css").read_text(encoding="utf-8")
    kind = traitlets.Unicode().tag(sync=True)
    html = traitlets.Unicode().tag(sync=True)
    data = traitlets.Any().tag(sync=True)
