"""What the server extension leaves alone. tests/browser/test_second_day.py tries it in JupyterLab."""

import asyncio
import copy
from types import SimpleNamespace

import pytest
from hydro_helpers._lab import _load_jupyter_server_extension
from jupyter_server.services.contents.filemanager import AsyncFileContentsManager, FileContentsManager
from jupyter_server.utils import ensure_async
from nbformat import v4

from hydro_helpers.launcher.extension import WIDGET, drop_widgets


def model(source):
    output = v4.new_output("display_data", {WIDGET: {"model_id": "gone"}, "text/plain": "Run this cell."})
    cell = v4.new_code_cell(source, outputs=[output])
    return {"type": "notebook", "content": v4.new_notebook(cells=[cell])}


@pytest.mark.parametrize(
    "other", [model("import ipywidgets"), {"content": "text"}, {"content": None}, {"content": [{}]}, {}]
)
def test_other_files_are_not_changed(other):
    assert drop_widgets(copy.deepcopy(other)) == other


@pytest.mark.parametrize("manager", [FileContentsManager, AsyncFileContentsManager])
def test_opening_hides_a_dead_widget_without_writing_to_the_file(manager, tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path))
    path = tmp_path / "mine.ipynb"
    path.write_text(v4.writes(model("import hydro_helpers")["content"]))
    files = manager(root_dir=str(tmp_path))
    _load_jupyter_server_extension(SimpleNamespace(contents_manager=files))
    opened = asyncio.run(ensure_async(files.get(path.name)))
    assert opened["content"].cells[0].outputs[0].data == {"text/plain": "Run this cell."}
    assert WIDGET in path.read_text()
