"""A Sphinx extension for notebooks that are read for their code."""

import re
from pathlib import Path

from PIL import Image
from sphinx.application import Sphinx

SWITCH = '<label class="hydro-code-switch"><input type="checkbox"'
COLUMN_NAMES = re.compile(r"<thead>(?:\s*(?:</?tr[^>]*>|<th[^>]*>\w*</th>))+\s*</thead>")


def _unfold_code(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """Start with the code shown, if the notebook's metadata has `"code_in_view": true`."""
    if "body" in context and app.env.metadata.get(page, {}).get("code_in_view") == "True":
        context["body"] = context["body"].replace(SWITCH, f"{SWITCH} checked", 1)


def _drop_widget_scripts(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """MyST-NB would embed each widget's state, and fetch scripts to draw it. `with_still` shows a picture."""
    getattr(app.env, "nb_metadata", {}).get(page, {}).pop("js_files", None)


def _break_headings(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """Let a long column name, such as major_hazen_williams_m, wrap at its underscores."""
    if "body" in context:
        context["body"] = COLUMN_NAMES.sub(lambda row: row[0].replace("_", "_<wbr>"), context["body"])


def _shrink_plots(app: Sphinx, error: Exception | None) -> None:
    """A plot has few colours, so with a palette it looks the same at a third of the weight."""
    for path in Path(app.outdir).glob("_images/*.png"):
        with Image.open(path) as image:
            if image.mode == "P":
                continue
            plot = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image.convert("RGBA"))
        plot = plot.convert("RGB").quantize(64, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
        plot.save(path, optimize=True)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_css_file("code.css")
    app.connect("html-page-context", _unfold_code, priority=600)  # after workbook_site has added the switch
    app.connect("html-page-context", _drop_widget_scripts, priority=400)  # before MyST-NB adds them
    app.connect("html-page-context", _break_headings)
    app.connect("build-finished", _shrink_plots)
    return {"parallel_read_safe": True}
