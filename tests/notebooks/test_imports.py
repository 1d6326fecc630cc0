"""A learner keeps a copy of each notebook for years, so a notebook may import only what the book promises."""

import ast
import importlib
import inspect
from pathlib import Path

import pytest
from chapters import ALL

import hydro_helpers as hh

API = (Path(__file__).parents[2] / "book/api.md").read_text(encoding="utf-8")
PHYSICS = {f"hydro_helpers.{path.stem}" for path in Path(hh.__file__).parent.glob("[a-z]*.py")}
PACKAGES = {
    f"hydro_helpers{name}"
    for name in ("", ".lines", ".studies", ".sheets", ".teaching", ".teaching.working", ".teaching.examples")
}


def is_promised(path, name):
    module = importlib.import_module(path)
    if path in PHYSICS:
        return not name.startswith("_") and not inspect.ismodule(getattr(module, name))
    return path in PACKAGES and (name in module.__all__ or f"{path}.{name}" in PHYSICS)


def unpromised(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            ours = (alias.name for alias in node.names if alias.name.startswith("hydro_helpers"))
            yield from (path for path in ours if path not in PHYSICS | PACKAGES)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("hydro_helpers"):
            yield from (f"{node.module}.{a.name}" for a in node.names if not is_promised(node.module, a.name))


@pytest.mark.parametrize("name", ALL)
def test_a_notebook_imports_only_from_the_documented_surface(name):
    code = [cell.source for cell in ALL[name] if cell.cell_type == "code"]
    assert [path for source in code for path in unpromised(source)] == []


def test_an_inner_path_is_caught():
    assert list(unpromised("from hydro_helpers.teaching.tables import table")) == [
        "hydro_helpers.teaching.tables.table"
    ]
    assert list(unpromised("import hydro_helpers.teaching.marks")) == ["hydro_helpers.teaching.marks"]


@pytest.mark.parametrize("path", sorted(PACKAGES))
def test_the_api_page_names_each_package(path):
    assert f"`{path}`" in API
