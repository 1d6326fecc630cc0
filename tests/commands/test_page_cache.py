"""The website's build reuses a page only if nothing that it depends on has changed."""

import shutil

import nbformat
import pytest
from jupyter_cache import get_cache

from scripts.page_cache import CHAPTERS, ROOT, forget_outdated

FIRST, HAMMER, DEMOS = "01_flow_in_a_pipe", "14b_taming_the_surge", "lecture_demos"


@pytest.fixture
def root(tmp_path):
    for folder in ("hydro_helpers", "data"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    (tmp_path / "notebooks").mkdir()
    for name in (FIRST, HAMMER, DEMOS):
        shutil.copy(ROOT / f"notebooks/{name}.ipynb", tmp_path / "notebooks")
    forget_outdated(tmp_path / "cache", tmp_path)
    for path in (tmp_path / "notebooks").iterdir():
        get_cache(tmp_path / "cache").cache_notebook_file(str(path), check_validity=False)
    return tmp_path


def reused(root):
    forget_outdated(root / "cache", root)
    entries = get_cache(root / "cache").list_cache_records()
    return {name for name in (FIRST, HAMMER, DEMOS) if any(name in entry.uri for entry in entries)}


@pytest.mark.parametrize(
    ("file", "kept"),
    [
        (f"{CHAPTERS}/ch14_water_hammer/water_main.py", {FIRST}),
        ("hydro_helpers/friction.py", set()),
        ("data/risal/readings.csv", set()),
    ],
)
def test_a_changed_file_outdates_the_pages_that_use_it(root, file, kept):
    with (root / file).open("a", encoding="utf-8") as stream:
        stream.write("\n")
    assert reused(root) == kept


@pytest.mark.parametrize(("kind", "kept"), [("markdown", {FIRST, HAMMER, DEMOS}), ("code", {HAMMER, DEMOS})])
def test_prose_may_change_freely_but_a_code_cell_may_not(root, kind, kept):
    path = root / f"notebooks/{FIRST}.ipynb"
    notebook = nbformat.read(path, 4)
    next(cell for cell in notebook.cells if cell.cell_type == kind).metadata["tags"] = ["remove-cell"]
    nbformat.write(notebook, path)
    assert reused(root) == kept
