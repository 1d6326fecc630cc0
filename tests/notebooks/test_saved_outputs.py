"""nbval passes anything that has no saved output, so check that the outputs are there and that it bites."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from chapters import ALL

from hydro_helpers._shared.files import DATA

FIRST = "hydro_helpers/teaching/chapters/ch01_flow_in_a_pipe"
SHOWS = re.compile(r"^ *(print|table|printed|show|rig|check|exercise|explore|draw_network)\(", re.MULTILINE)


@pytest.mark.parametrize("name", ALL)
def test_outputs_are_saved_and_none_is_exempt(name):
    cells = [cell for cell in ALL[name] if cell.cell_type == "code"]
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))
    for cell in cells:
        assert cell.outputs or not SHOWS.search(cell.source), cell.source
        assert "NBVAL" not in cell.source
        allowed = {"hide-input", "remove-input"}
        if "\ncheck_code(" in cell.source:  # nbval still fails on an error there: see the last test
            allowed.add("raises-exception")
        assert set(cell.metadata.get("tags", [])) <= allowed
        for output in cell.outputs:
            assert output.output_type != "error" and output.get("name") != "stderr"
            assert not any("widget" in kind for kind in output.get("data", {}))
        if cell.source.startswith("explore("):
            assert "image/png" in cell.outputs[0].data


def nbval_on_a_copy(folder, notebook, file, old, new):
    for name in ("hydro_helpers", "data", "notebooks"):
        shutil.copytree(DATA.parent / name, folder / name)
    shutil.copy(DATA.parent / "pyproject.toml", folder)
    text = (folder / file).read_text(encoding="utf-8")
    assert old in text
    (folder / file).write_text(text.replace(old, new, 1), encoding="utf-8")
    command = [sys.executable, "-m", "pytest", "-x", f"notebooks/{notebook}.ipynb"]
    environment = os.environ | {"PYTHONPATH": str(folder), "PYTHONUTF8": "1"}
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")


@pytest.mark.slow
def test_nbval_passes_an_unchanged_copy(tmp_path):
    run = nbval_on_a_copy(tmp_path, "01_flow_in_a_pipe", "hydro_helpers/constants.py", "9.81", "9.81")
    assert run.returncode == 0, run.stdout


@pytest.mark.slow
@pytest.mark.parametrize(
    ("notebook", "file", "old", "new"),
    [
        ("03_pvc_and_hdpe", "data/risal/readings.csv", "HDPE,8,80,0.0004", "HDPE,8,80,0.0005"),
        ("05_rough_pipes", "hydro_helpers/constants.py", "G = 9.81", "G = 9.80"),
        # This changes only where a line is drawn, and no number that is printed.
        ("01_flow_in_a_pipe", f"{FIRST}/explorers.py", "[1:-1] - head", "[1:-1] + head"),
        ("01_flow_in_a_pipe", f"{FIRST}/problems.py", '4 * known("K", 0.9)', '4 * known("K", 0.8)'),
    ],
    ids=["one raw reading", "one constant", "one plotted line", "one line of working"],
)
def test_nbval_fails_on_changing(tmp_path, notebook, file, old, new):
    run = nbval_on_a_copy(tmp_path, notebook, file, old, new)
    assert run.returncode == 1
    assert "Cell outputs differ" in run.stdout


@pytest.mark.slow
def test_nbval_fails_on_an_error_in_a_cell_that_run_all_goes_past(tmp_path):
    name, line = "code_3_networks", '"def parallel_flows(total_flow, k)'
    run = nbval_on_a_copy(tmp_path, name, f"notebooks/{name}.ipynb", f"{line}:", line)
    assert run.returncode == 1
    assert "Unexpected output fields" in run.stdout and "ename" in run.stdout
