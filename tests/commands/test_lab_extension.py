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
    output = v4.new_output("display_data", {WIDGET: {"model_id": "gone"}, "text/plain": "A still."})
    cell = v4.new_code_cell(source, outputs=[output])
    return {"type": "notebook", "content": v4.new_notebook(cells=[cell])}


@pytest.mark.parametrize(
    "other", [model("import ipywidgets"), {"content": "text"}, {"content": None}, {"content": [{}]}, {}]
)
def test_other_files_are_not_changed(other):
    assert drop_widgets(copy.deepcopy(other)) == other


@pytest.mark.parametrize("replaced", [False, True], ids=["alone", "then replaced, as by jupytext"])
@pytest.mark.parametrize("manager", [FileContentsManager, AsyncFileContentsManager])
def test_a_dead_widget_is_neither_served_nor_saved(manager, replaced, tmp_path, monkeypatch):
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path))
    path = tmp_path / "mine.ipynb"
    path.write_text(v4.writes(model("import hydro_helpers")["content"]))
    settings = {"contents_manager": manager(root_dir=str(tmp_path))}

    async def serve():
        _load_jupyter_server_extension(SimpleNamespace(web_app=SimpleNamespace(settings=settings)))
        if replaced:
            settings["contents_manager"] = manager(root_dir=str(tmp_path))
        await asyncio.sleep(0)  # the server starts
        files = settings["contents_manager"]
        opened = await ensure_async(files.get(path.name))
        assert opened["content"].cells[0].outputs[0].data == {"text/plain": "A still."}
        assert WIDGET in path.read_text()  # opening writes nothing
        await ensure_async(files.save(model("import hydro_helpers"), path.name))

    asyncio.run(serve())
    assert WIDGET not in path.read_text() and "A still." in path.read_text()
