"""`hydro-workbook copy` and `check`, the wheel, and `run.py`. `analyse` is tested with the sheets."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path
from types import SimpleNamespace

import nbformat
import pandas as pd
import pytest
from hatchling.builders.wheel import WheelBuilder

import run
from hydro_helpers._shared.files import DATA, NOTEBOOKS
from hydro_helpers.launcher import cli

ROOT = Path(__file__).parents[2]


def test_copy_keeps_a_learners_edits_and_replaces_what_is_missing(tmp_path, capsys):
    folder = tmp_path / "my notes" / "pipa é"
    assert cli.main(["copy", str(folder)]) == 0
    edited, lost, *_ = sorted(folder.glob("*.ipynb"))
    edited.write_text("mine")
    lost.unlink()
    assert cli.main(["copy", str(folder)]) == 0
    assert edited.read_text() == "mine"
    assert nbformat.read(lost, 4).cells == nbformat.read(NOTEBOOKS / lost.name, 4).cells
    others = len(list(NOTEBOOKS.glob("*.ipynb"))) - 1
    assert f"The {others} already there were left as they are" in capsys.readouterr().out


def test_copy_onto_a_file_is_refused(tmp_path, capsys):
    (tmp_path / "notes").write_text("mine")
    assert cli.main(["copy", str(tmp_path / "notes")]) == 2
    assert "notes" in capsys.readouterr().err
    assert (tmp_path / "notes").read_text() == "mine"


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The wheel, unpacked as pip would, and a way to run its command far from the repository."""
    folder = tmp_path_factory.mktemp("wheel")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder)

    def command(*arguments):
        environment = os.environ | {"PYTHONUTF8": "1"}
        line = [sys.executable, "-m", "hydro_helpers.cli", *arguments]
        return subprocess.run(line, cwd=folder, env=environment, capture_output=True, encoding="utf-8")

    return folder, command


def test_the_wheel_carries_the_notebooks_and_data(installed):
    folder, command = installed
    assert command("copy", "mine").returncode == 0
    for source, copy, pattern in [(NOTEBOOKS, "mine", "*.ipynb"), (DATA, "mine/data", "*/*.csv")]:
        copied = {path.relative_to(folder / copy) for path in (folder / copy).glob(pattern)}
        assert copied == {path.relative_to(source) for path in source.glob(pattern)}


def test_the_wheel_switches_the_server_extension_on(installed):
    (config,) = installed[0].glob("*.data/data/etc/jupyter/jupyter_server_config.d/*.json")
    assert json.loads(config.read_text())["ServerApp"]["jpserver_extensions"] == {"hydro_helpers._lab": True}


def test_check_passes_from_the_wheel_and_fails_once_a_reading_changes(installed):
    folder, command = installed
    before = command("check")
    assert before.returncode == 0 and "No drift" in before.stdout and "unexplained" in before.stdout
    path = folder / "hydro_helpers/_data/antoni/readings.csv"
    readings = pd.read_csv(path)
    readings.iloc[0, -1] += 1
    readings.to_csv(path, index=False)
    after = command("check")
    assert after.returncode == 1 and "Drift" in after.stdout


@pytest.fixture
def machine(tmp_path, monkeypatch):
    """Stands in for venv and pip, and lists what they were asked for."""
    state = SimpleNamespace(works=False, fails=False, asked=[])

    def call(line, **_):
        state.asked.append("venv" if line[2] == "venv" else line[-1])
        state.works = True
        return state.fails and line[2] == "pip"

    monkeypatch.setattr(run, "VENV", tmp_path)
    monkeypatch.setattr(run, "_has_pip", lambda: state.works)
    monkeypatch.setattr(subprocess, "call", call)
    monkeypatch.setattr(subprocess, "Popen", lambda *_, **__: SimpleNamespace(wait=lambda: 0))
    return state


def test_run_installs_only_what_a_command_needs_and_only_once(machine):
    for line in ([], ["--update"], ["refresh"], ["book"], [], ["book"], ["test"], ["book"]):
        assert run.main(line) == 0
    run.set_up()
    assert machine.asked == ["venv", ".", ".[book]", ".[book,test]"]


def test_run_sets_up_again_after_a_failed_install_or_when_its_python_has_gone(machine):
    machine.fails = True
    with pytest.raises(SystemExit, match="The install failed"):
        run.main([])
    machine.fails = False
    run.main([])
    machine.works = False
    run.main([])
    assert machine.asked == ["venv", ".", ".", "venv", "."]


def test_run_names_an_unknown_command():
    with pytest.raises(SystemExit, match="Unknown command 'tests'"):
        run.main(["tests"])
