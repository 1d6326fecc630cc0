"""The website's pages, and what is on each."""

import re
from pathlib import Path

import nbformat
from playwright.sync_api import expect

from hydro_helpers._shared.files import NOTEBOOKS

TOC = (Path(__file__).parents[2] / "book/_toc.yml").read_text(encoding="utf-8")
PAGES = re.findall(r"(?:root|file): (\S+)", TOC)
LECTURE = "notebooks/lecture_demos"
SOURCES = {
    f"notebooks/{path.stem}": "\n".join(cell.source for cell in nbformat.read(path, 4).cells)
    for path in sorted(NOTEBOOKS.glob("*.ipynb"))
}
EXERCISES = {name: re.findall(r'^exercise\("(.*)"\)', text, re.MULTILINE) for name, text in SOURCES.items()}
PAGE_OF = {key: name for name, keys in EXERCISES.items() for key in keys}
LIVE = ["book/index", *(name for name in PAGES if name != LECTURE and "explore(" in SOURCES.get(name, ""))]


def awake(explorer):
    explorer.scroll_into_view_if_needed()
    expect(explorer).not_to_have_attribute("aria-busy", "true")
    return explorer
