"""Newer chapters reach a learner, and nothing that they typed is lost."""

import json
import os
import shutil
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import nbformat
import pytest

from hydro_helpers._shared.files import DATA, NOTEBOOKS
from hydro_helpers.launcher import cli, data, updates
from hydro_helpers.launcher import folder as learners_folder

RELEASED = json.loads((Path(__file__).parents[1] / "released/8443c52/notebooks.json").read_bytes())
ONE, TWO = sorted(RELEASED)[:2]
BESIDE = ONE.replace(".ipynb", " (new).ipynb")


def change(path, edit):
    notebook = nbformat.read(path, 4)
    edit(notebook.cells)
    nbformat.write(notebook, path)


def note(path, words="my note"):
    change(path, lambda cells: cells.append(nbformat.v4.new_markdown_cell(words)))


def run_it(cells):
    for count, cell in enumerate(cell for cell in cells if cell.cell_type == "code"):
        cell.execution_count, cell.outputs = count, [nbformat.v4.new_output("stream", text="ran")]
        cell.metadata.update(trusted=True, scrolled=True, jupyter={"source_hidden": False})
    cells.append(nbformat.v4.new_code_cell())


def text(path):
    return [cell.source for cell in nbformat.read(path, 4).cells if cell.source]


def files(folder):
    return {path.name: path.read_bytes() for path in folder.glob("*.ipynb") if path.is_file()}


class Learner:
    """A folder, and a book of two chapters of which we can bring out new editions."""

    def __init__(self, root, capsys):
        self.book, self.folder, self.capsys, self.edition = root / "book", root / "mine", capsys, 0
        self.book.mkdir()
        for name in (ONE, TWO):
            (self.book / name).write_text(json.dumps(RELEASED[name]))

    def installed(self, monkeypatch):
        for module in (learners_folder, updates):
            monkeypatch.setattr(module, "NOTEBOOKS", self.book)
        monkeypatch.setattr(data, "DATA", self.book)
        (self.book / "README.md").write_text("Sources")
        return self

    def release(self):
        self.edition += 1
        for name in (ONE, TWO):
            note(self.book / name, f"correction {self.edition}")

    def copy(self, *options):
        assert cli.main(["copy", str(self.folder), *options]) == 0
        return self.capsys.readouterr().out

    def has_newest(self, name, chapter=ONE):
        return text(self.folder / name) == text(self.book / chapter)


@pytest.fixture(autouse=True)
def runtime(tmp_path, monkeypatch):
    """Where running Jupyter servers are listed: not the real place."""
    monkeypatch.setenv("JUPYTER_RUNTIME_DIR", str(tmp_path / "runtime"))
    (tmp_path / "runtime").mkdir()
    return tmp_path / "runtime"


@pytest.fixture(params=["copied by 8443c52", "copied since"])
def learner(request, tmp_path, monkeypatch, capsys):
    """Their copies are one edition behind."""
    learner = Learner(tmp_path, capsys).installed(monkeypatch)
    if request.param == "copied since":
        learner.release()
        learner.copy()
    else:
        shutil.copytree(learner.book, learner.folder)
    learner.release()
    return learner


def test_every_chapter_of_the_first_release_is_known_and_replaced_by_todays(tmp_path, capsys):
    for name, notebook in RELEASED.items():
        (tmp_path / name).write_text(json.dumps(notebook))
        change(tmp_path / name, run_it)
    assert cli.main(["copy", str(tmp_path), "--update"]) == 0
    assert "Kept" not in capsys.readouterr().out
    assert all(text(tmp_path / path.name) == text(path) for path in NOTEBOOKS.glob("*.ipynb"))
    assert (tmp_path / "data/risal/readings.csv").read_bytes() == (DATA / "risal/readings.csv").read_bytes()


def test_newer_chapters_are_named_at_the_start_and_nothing_is_changed(learner):
    before = files(learner.folder)
    said = learner.copy()
    assert ONE in said and TWO in said and "--update" in said
    assert files(learner.folder) == before


def test_running_a_chapter_is_not_editing_it(learner):
    change(learner.folder / ONE, run_it)
    before = files(learner.folder)
    assert f"Updated {ONE}" in learner.copy("--update")
    assert set(files(learner.folder)) == {ONE, TWO} and learner.has_newest(ONE)
    assert set(files(learner.folder / ".replaced").values()) == set(before.values())
    assert "newer" not in learner.copy()
    assert "newest version of every chapter" in learner.copy("--update")


EDITS = {
    "added": lambda cells: cells.append(nbformat.v4.new_code_cell("x = 1")),
    "changed": lambda cells: cells[1].update(source=cells[1].source + " "),
    "deleted": lambda cells: cells.pop(2),
    "emptied": lambda cells: cells[2].update(source=""),
    "moved": lambda cells: cells.reverse(),
    "made raw": lambda cells: cells[0].update(cell_type="raw"),
    "tagged": lambda cells: cells[0].metadata.update(tags=["ask about this"]),
    "picture": lambda cells: cells[0].update(attachments={"rig.png": {"image/png": "AAAA"}}),
}


@pytest.mark.parametrize("edit", EDITS)
def test_an_edited_chapter_is_kept_and_the_new_one_goes_beside_it_once(learner, edit):
    change(learner.folder / ONE, EDITS[edit])
    mine = files(learner.folder)[ONE]
    assert BESIDE in learner.copy("--update")
    assert "newer" not in learner.copy()
    learner.copy("--update")
    assert set(files(learner.folder)) == {ONE, BESIDE, TWO}
    assert files(learner.folder)[ONE] == mine and learner.has_newest(BESIDE)


@pytest.mark.parametrize(
    "content",
    [b"mine", b"\xff\xfe{", b"[]", b'{"cells": [1]}', b'{"cells": [], "metadata": 1}', b"[" * 10**5],
    ids=lambda content: repr(content[:20]),
)
def test_an_unreadable_file_is_the_learners(learner, content):
    (learner.folder / ONE).write_bytes(content)
    learner.copy("--update")
    assert files(learner.folder)[ONE] == content and learner.has_newest(BESIDE)


def test_an_empty_file_is_replaced_and_a_folder_is_not(learner):
    (learner.folder / TWO).write_bytes(b"")
    (learner.folder / ONE).unlink()
    (learner.folder / ONE).mkdir()
    learner.copy("--update")
    assert learner.has_newest(TWO, TWO) and learner.has_newest(BESIDE) and (learner.folder / ONE).is_dir()


def test_a_renamed_notebook_is_never_touched(learner):
    (learner.folder / ONE).rename(learner.folder / "week 1.ipynb")
    mine = files(learner.folder)["week 1.ipynb"]
    learner.copy("--update")
    assert files(learner.folder)["week 1.ipynb"] == mine and learner.has_newest(ONE)


def test_the_copy_beside_is_itself_replaced_until_it_is_edited(learner):
    note(learner.folder / ONE)
    learner.copy("--update")
    learner.release()
    learner.copy("--update")
    assert set(files(learner.folder)) == {ONE, BESIDE, TWO} and learner.has_newest(BESIDE)
    note(learner.folder / BESIDE, "second note")
    assert "newer" not in learner.copy()
    learner.release()
    learner.copy("--update")
    assert text(learner.folder / ONE)[-1] == "my note" and text(learner.folder / BESIDE)[-1] == "second note"
    second = learner.folder / BESIDE.replace("new", "new 2")
    assert learner.has_newest(second.name)
    second.rename(learner.folder / "revision.ipynb")
    assert "newer" not in learner.copy()


def test_corrected_outputs_alone_replace_only_an_unedited_chapter(learner):
    learner.copy("--update")
    note(learner.folder / TWO)
    for name in (ONE, TWO):
        change(learner.book / name, run_it)
    said = learner.copy()
    assert ONE in said and TWO not in said


def test_todays_chapter_from_the_website_is_not_called_old(learner):
    shutil.copy(learner.book / ONE, learner.folder)
    assert ONE not in learner.copy()


def test_a_chapter_saved_during_the_update_is_kept(learner):
    first = updates.waiting(learner.folder)[0]
    note(learner.folder / ONE)
    assert updates.apply(first).name == BESIDE
    assert text(learner.folder / ONE)[-1] == "my note"


@pytest.mark.parametrize("links", [True, False])
def test_an_update_cut_short_at_any_step_loses_nothing_and_can_be_finished(learner, monkeypatch, links):
    """After the cut every call on the disk fails, as if the power had gone, so nothing can be tidied up."""
    note(learner.folder / ONE)
    start = shutil.copytree(learner.folder, learner.folder.with_name("start"))
    before = files(start)

    def no_link(*_):
        raise PermissionError

    if not links:
        monkeypatch.setattr(os, "link", no_link)
    for cut in range(100):
        shutil.rmtree(learner.folder)
        shutil.copytree(start, learner.folder)
        steps = iter(range(cut))

        def failing(call, steps=steps):
            def step(*args, **kwargs):
                if next(steps, None) is None:
                    raise KeyboardInterrupt
                return call(*args, **kwargs)

            return step

        with monkeypatch.context() as patch:
            for name in ("fsync", "link", "rename", "unlink", "mkdir"):
                patch.setattr(os, name, failing(getattr(os, name)))
            status = cli.main(["copy", str(learner.folder), "--update"])
        assert files(learner.folder)[ONE] == before[ONE]
        assert before[TWO] in [path.read_bytes() for path in learner.folder.rglob("*.ipynb")]
        assert all(text(path) for path in learner.folder.glob("*.ipynb"))  # none is half written
        learner.copy("--update")
        assert set(files(learner.folder)) == {ONE, BESIDE, TWO}
        assert learner.has_newest(BESIDE) and learner.has_newest(TWO, TWO)
        if status == 0:
            break
    assert 8 < cut < 99


@contextmanager
def jupyter(runtime, root, token):
    """A stand-in for a server on `root`, in which mine/ONE is running. It tells only those with its token."""

    class Jupyter(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200 if self.headers["Authorization"] == "token secret" else 403)
            self.end_headers()
            self.wfile.write(json.dumps([{"path": f"mine/{ONE}"}]).encode())

    with HTTPServer(("127.0.0.1", 0), Jupyter) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        record = {"url": f"http://127.0.0.1:{server.server_port}/", "token": token, "pid": os.getpid()}
        (runtime / f"jpserver-{os.getpid()}.json").write_text(json.dumps(record | {"root_dir": str(root)}))
        yield
        server.shutdown()


@pytest.mark.parametrize("linked", [False, True], ids=["inside the root", "linked"])
@pytest.mark.parametrize("token", ["secret", ""], ids=["token", "password"])
def test_only_a_notebook_that_is_open_waits(learner, runtime, token, linked):
    root = learner.folder.parent
    if linked:
        (root := root / "home").mkdir()
        try:
            (root / "mine").symlink_to(learner.folder, target_is_directory=True)
        except OSError:
            pytest.skip("this user may not make links")
    crashed = runtime / "kernel-crashed.json"
    crashed.write_text(json.dumps({"jupyter_session": str(root / "mine" / TWO)}))
    os.utime(crashed, (0, 0))
    with jupyter(runtime, root, token):
        if not token:
            (runtime / "kernel-1.json").write_text(json.dumps({"jupyter_session": str(root / "mine" / ONE)}))
            (runtime / "kernel-2.json").write_text("{")
        assert f"Not updated: {ONE}" in learner.copy("--update")
    assert not learner.has_newest(ONE) and learner.has_newest(TWO, TWO)
    learner.copy("--update")  # the server has stopped, and left its record behind
    assert learner.has_newest(ONE)


def test_a_server_with_a_password_and_nothing_open_holds_nothing_up(learner, runtime):
    with jupyter(runtime, learner.folder, ""):
        assert "Not updated" not in learner.copy("--update")
    assert learner.has_newest(ONE)


@pytest.fixture
def readings(tmp_path, monkeypatch, capsys):
    """A learner, the book's one data file, and their copy of it."""
    learner = Learner(tmp_path, capsys).installed(monkeypatch)
    source = data.DATA / "rig/readings.csv"
    source.parent.mkdir()
    source.write_text("first")
    return learner, source, learner.folder / "data/rig/readings.csv"


def beside(path):
    return {each.name: each.read_text() for each in path.parent.iterdir()}


def test_an_unchanged_data_file_is_refreshed_but_only_by_an_update(readings):
    learner, source, mine = readings
    learner.copy()
    for old, new in [("first", "second"), ("second", "third"), ("third", "first")]:
        source.write_text(new)
        assert "data/rig/readings.csv" in learner.copy() and mine.read_text() == old
        assert "Updated data/rig/readings.csv" in learner.copy("--update")
        assert beside(mine) == {mine.name: new} and "newer" not in learner.copy()
    assert (learner.folder / ".replaced/data/rig/readings (old).csv").read_text() == "first"


def test_a_changed_data_file_is_kept_and_a_newer_one_goes_beside_it(readings):
    learner, source, mine = readings
    learner.copy()
    mine.write_text("mine")
    learner.copy("--update")
    assert beside(mine) == {mine.name: "mine"}
    for edition in ("second", "third"):
        source.write_text(edition)
        assert "Kept your data/rig/readings.csv" in learner.copy("--update")
        assert beside(mine) == {mine.name: "mine", "readings (new).csv": edition}
    mine.with_stem("readings (new)").unlink()
    assert "newer" not in learner.copy()
    mine.unlink()  # the way to start afresh
    learner.copy()
    assert beside(mine) == {mine.name: "third"}


@pytest.mark.parametrize("record", [None, b"\xff half a li"])
def test_a_data_file_that_is_not_on_record_is_the_learners(readings, record):
    learner, _, mine = readings
    mine.parent.mkdir(parents=True)
    mine.write_text("")
    if record:
        (learner.folder / data.RECORD).write_bytes(record)
    learner.copy("--update")
    assert "newer" not in learner.copy()
    assert beside(mine) == {mine.name: "", "readings (new).csv": "first"}


def test_a_file_called_data_is_kept_and_stops_nothing(readings):
    learner, *_ = readings
    learner.folder.mkdir()
    (learner.folder / "data").write_text("mine")
    assert "Could not write 2 data files" in learner.copy("--update")
    assert (learner.folder / "data").read_text() == "mine" and learner.has_newest(ONE)


def test_lab_opens_on_the_start_page_at_the_first_visit_and_when_it_is_new(readings, monkeypatch):
    learner, opened = readings[0], []
    shutil.copy(learner.book / ONE, learner.book / learners_folder.START)
    start = learner.folder / learners_folder.START
    monkeypatch.setattr(cli, "open_lab", lambda folder, first, arguments: opened.append(first))
    learner.copy()
    for missing in (ONE, TWO, start.name):
        (learner.folder / missing).unlink()
        cli.main(["lab", str(learner.folder)])
    assert opened == [start, None, start]


@pytest.mark.parametrize("line", ["DIR --update --port 1", "--update DIR --port 1", "DIR --port 1 --update"])
def test_lab_takes_update_for_itself(learner, monkeypatch, line):
    passed = []
    monkeypatch.setattr(cli, "open_lab", lambda folder, first, arguments: passed.extend(arguments))
    assert cli.main(["lab", *(str(learner.folder) if word == "DIR" else word for word in line.split())]) == 0
    assert passed == ["--port", "1"] and learner.has_newest(ONE)
