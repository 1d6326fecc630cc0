"""A Sphinx extension that adds the book's scripts, styles and controls, and writes the files to download."""

import json
import re
import shutil
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder
from sphinx.application import Sphinx

from hydro_helpers._shared.files import DATA, NOTEBOOKS
from hydro_helpers.sheets import analyse
from hydro_helpers.teaching import example_sheet
from hydro_helpers.teaching._page import SCRIPTS, STATIC

# A bare "in" or "A" is too often a word, so "in" counts only before a stop, and amperes are left out.
UNITS = r"[µmck]?m|ft|m?L|m?s|min|h|k?g|lbf?|[kMG]?Pa|psi|bar|cmHg|k?N|k?Wh?|[kM]?J|V|rpm|°C|in(?=[.,;:)])"
SPACE_BEFORE_A_UNIT = re.compile(
    r"(?P<skip><(?P<tag>script|pre|code|svg)\b.*?</(?P=tag)>|<[^>]*>|\\\(.*?\\\)|\\\[.*?\\\])"
    rf"|(?<=[\d½¼¾⁰¹²³⁴⁵⁶⁷⁸⁹])[ \n](?=(?:{UNITS})(?![^\W²³]))",
    re.DOTALL,
)


def _add_static(app: Sphinx) -> None:
    app.config.html_static_path += [str(STATIC), str(Path(__file__).parents[1] / "_static")]


def _drop_thebe(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """Jupyter Book always adds Thebe, for a remote kernel. We have none, and its script raises an error."""
    scripts = context.get("script_files", [])
    scripts[:] = [script for script in scripts if "thebe" not in f"{script.filename}{script.attributes}"]


def _add_tools(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """Under the title: one checkbox that shows all the code, and a button that prints a handout."""
    if page == app.config.root_doc or tree is None:
        return
    body = context["body"]
    tools = '<button class="hydro-print" type="button">Print</button>'
    if re.search(r"hydro-solution|<summary>Answer", body):
        tools += '<label class="hydro-solutions"><input type="checkbox"> with solutions</label>'
    tools = f"<span>{tools}</span>"
    if "cell_input" in body:
        tools = (
            f'<label class="hydro-code-switch"><input type="checkbox"> Show the Python code</label>{tools}'
        )
    context["body"] = body.replace("</h1>", f'</h1><div class="hydro-tools">{tools}</div>', 1)


def _bind_units(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """Put a no-break space between a number and its unit, so that no line ends between them."""
    if "body" in context:
        context["body"] = SPACE_BEFORE_A_UNIT.sub(lambda found: found["skip"] or "\xa0", context["body"])


def _write_downloads(app: Sphinx, error: Exception | None) -> None:
    folder = Path(app.outdir) / "downloads"
    shutil.copytree(DATA, folder / "data", dirs_exist_ok=True)
    shutil.make_archive(str(folder / "data"), "zip", folder, "data")
    with zipfile.ZipFile(folder / "notebooks.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(NOTEBOOKS.glob("*.ipynb")):
            archive.write(path, path.name)
    list(WheelBuilder(str(app.srcdir)).build(directory=str(folder), versions=["standard"]))
    example = analyse(example_sheet("pipe"), diameter="35.5 mm", length="400 mm", temperature=30)
    example.write_report(folder / "example-report.html", overwrite=True)


def _write_sources_as_scripts(app: Sphinx, error: Exception | None) -> None:
    """Beside each page's source, a script that hands it to download.js when the reader asks for it."""
    for path in list(Path(app.outdir, "_sources").rglob("*")):
        if path.is_file() and path.suffix != ".js":
            text = json.dumps(path.read_bytes().decode())
            Path(f"{path}.js").write_text(f"document.currentScript.save({text});", encoding="utf-8")


def setup(app: Sphinx) -> dict[str, bool]:
    for script in SCRIPTS:
        app.add_js_file(script)
    app.add_css_file("workbook.css")
    app.add_css_file("site.css")
    app.add_js_file("handout.js")
    app.add_css_file("handout.css")
    app.add_js_file("download.js")
    app.connect("builder-inited", _add_static)
    app.connect("html-page-context", _drop_thebe)
    app.connect("html-page-context", _add_tools)
    app.connect("html-page-context", _bind_units)
    app.connect("build-finished", _write_downloads)
    app.connect("build-finished", _write_sources_as_scripts)
    return {"parallel_read_safe": True}
