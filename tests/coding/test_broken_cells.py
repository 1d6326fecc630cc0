"""An answer's cell that stops before its check gets a reply, and an old definition is never called right."""

import pytest
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from hydro_helpers.coding import EXERCISES
from hydro_helpers.teaching import code_exercises

SOLUTION, CHECK = EXERCISES["C1"].solution, '\ncheck_code("C1", mean_velocity)'
RENAMED = SOLUTION.replace("def mean_velocity", "def velocity") + CHECK


@pytest.fixture
def cell(monkeypatch, tmp_path):
    """Runs a cell in IPython, below the question of C1, and gives what it shows."""
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    monkeypatch.setattr(InteractiveShell, "init_sys_modules", lambda self: None)  # leave __main__ alone
    shell, shown = InteractiveShell(config=Config({"HistoryManager": {"enabled": False}})), []
    monkeypatch.setattr(code_exercises, "get_ipython", lambda: shell)
    monkeypatch.setattr(code_exercises, "show_html", shown.append)

    def run(source):
        shown.clear()
        shell.run_cell(source)
        return "".join(shown)

    run("import numpy as np\nfrom hydro_helpers.teaching import check_code, code_exercise")
    run("code_exercise('C1'); code_exercise('C2')")
    return run


@pytest.mark.parametrize("earlier", ["", SOLUTION + CHECK], ids=["at first", "after a right answer"])
@pytest.mark.parametrize(
    ("source", "words"),
    [
        (SOLUTION.replace("):", ")") + CHECK, "Python cannot read this cell"),
        (SOLUTION.replace("    area =", "   area =") + CHECK, "Python cannot read this cell"),
        (RENAMED, "Make both <code>mean_velocity</code>"),
        (f"{SOLUTION}print(flow){CHECK}", "stopped with the error above"),
    ],
    ids=["colon", "indent", "renamed", "crash"],
)
def test_one_true_reply_with_the_hint(cell, earlier, source, words):
    cell(earlier)
    shown = cell(source)
    assert shown.count(words) == 1 and "<summary>Hint" in shown and "Right" not in shown


def test_a_function_may_have_another_name_or_a_cell_of_its_own(cell):
    assert "Right" in cell(RENAMED.replace("mean_velocity)", "velocity)"))
    cell(SOLUTION)
    assert "Right" in cell(CHECK)


def test_an_error_in_any_other_cell_is_left_alone(cell):
    assert cell("1 / 0") == cell("check_code('C99', print)") == ""
