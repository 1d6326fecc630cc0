"""Run a chapter, save it, stop JupyterLab, and open the chapter again."""

import json
from pathlib import Path

import nbformat
from playwright.sync_api import expect

from benchmarks.browser import cells_that_call, jupyter_lab, open_notebook, run_all_cells
from hydro_helpers.launcher import cli
from hydro_helpers.launcher.editions import examine

FIRST = "01_flow_in_a_pipe.ipynb"
RELEASED = json.loads((Path(__file__).parents[1] / "released/8443c52/notebooks.json").read_bytes())
WIDGET = "application/vnd.jupyter.widget-view+json"
WITHOUT_US = "--ServerApp.jpserver_extensions=hydro_helpers._lab=False"
SLOW = 120_000  # ms, for a kernel to start and run a chapter


def run_and_save(page, notebook):
    run_all_cells(page)
    explorer = next(cells_that_call(page, notebook, "explore"))
    expect(explorer.locator(".hydro-explorer")).to_be_visible(timeout=SLOW)
    expect(page.locator(".jp-InputPrompt", has_text="*")).to_have_count(0, timeout=SLOW)
    with page.expect_response(lambda reply: reply.request.method == "PUT" and notebook.name in reply.url):
        page.keyboard.press("ControlOrMeta+s")
    expect(explorer.locator(".hydro-explorer")).to_be_visible()  # saving leaves it working
    assert all(cell.execution_count for cell in nbformat.read(notebook, 4).cells if cell.get("outputs"))


def expect_stills(page, notebook):
    pictures = boxes = 0
    for cell in cells_that_call(page, notebook, "explore"):
        expect(cell.locator(".jp-OutputArea img")).to_be_visible(timeout=SLOW)
        pictures += 1
    for cell in cells_that_call(page, notebook, "check|exercise"):
        expect(cell.locator(".jp-OutputArea-output").first).to_be_visible(timeout=SLOW)
        expect(cell).not_to_contain_text("widget")  # neither "Loading widget" nor "Error displaying widget"
        boxes += "Run All Cells" in cell.inner_text()
    assert pictures and boxes


def test_a_reopened_chapter_shows_stills_until_it_is_run_and_counts_as_unedited(page, tmp_path):
    notebook = tmp_path / "workbook" / FIRST
    with jupyter_lab(tmp_path) as server:
        open_notebook(page, server, FIRST)
        copied = notebook.read_bytes()
        run_and_save(page, notebook)
        page.goto("about:blank")
    assert notebook.read_bytes() != copied
    assert WIDGET not in notebook.read_text(encoding="utf-8")  # so it opens cleanly in any program
    assert not examine(notebook).edited

    with jupyter_lab(tmp_path) as server:
        open_notebook(page, server, FIRST)
        expect_stills(page, notebook)
        run_and_save(page, notebook)
        page.goto("about:blank")


def test_a_chapter_saved_with_the_first_release_reopens_in_a_plain_jupyterlab(
    page, tmp_path, capsys, monkeypatch
):
    notebook = tmp_path / "workbook" / FIRST
    notebook.parent.mkdir()
    notebook.write_text(json.dumps(RELEASED[FIRST]))
    with jupyter_lab(tmp_path, WITHOUT_US, launcher=False) as server:
        open_notebook(page, server, FIRST)
        run_and_save(page, notebook)
        page.goto("about:blank")
    saved = notebook.read_bytes()
    assert WIDGET.encode() in saved

    monkeypatch.setenv("JUPYTER_RUNTIME_DIR", str(tmp_path / "RUNTIME"))
    with jupyter_lab(tmp_path, launcher=False) as server:
        open_notebook(page, server, FIRST)
        expect_stills(page, notebook)
        assert cli.main(["copy", str(notebook.parent), "--update"]) == 0
        assert f"Not updated: {FIRST}" in capsys.readouterr().out  # it is open
        page.goto("about:blank")
    assert cli.main(["copy", str(notebook.parent), "--update"]) == 0
    assert f"Updated {FIRST}" in capsys.readouterr().out  # it was only run
