"""A reader may change any input. The test_inputs_* files follow one through each chapter."""

import ast
import random

import pytest
from chapters import ALL, CHAPTERS, LESSONS
from nbformat.v4 import new_code_cell
from retyping import inputs, retyped
from running import plain, run, run_cells

from hydro_helpers.teaching.working import compare
from hydro_helpers.working.lines import collected

WORKED = [name for name in LESSONS if name in CHAPTERS]


@pytest.mark.parametrize("name", WORKED)
def test_no_value_is_retyped(name):
    assert retyped(run(name)) == []


@pytest.mark.parametrize(
    ("later", "count"),
    [
        ("known('y', 1.277)", 1),
        ("z = 2 * 1.28", 1),
        ("z = [1130]", 1),
        ("known('y', -1.3)", 1),
        ("known('s', 5.42)", 1),
        ("known('y', y), known('z', 1.29), 1.3", 0),
    ],
)
def test_a_retyped_value_is_found(later, count):
    first = """
import pandas as pd
from hydro_helpers.teaching import table
from hydro_helpers.teaching.working import given, known, step
y = step("y", given("x", 1.13) ** 2)
table(pd.Series([2.71 * 2]))
"""
    assert len(retyped(run_cells([new_code_cell(first), new_code_cell(later)]))) == count


@pytest.mark.parametrize("name", WORKED)
def test_a_chapter_runs_with_every_input_changed_a_little(name):
    """Small whole numbers are left, since they may be counts."""
    cells, chance = [cell.copy() for cell in ALL[name]], random.Random(name)
    for cell in (cell for cell in cells if cell.cell_type == "code"):
        tree = ast.parse(cell.source)
        for node in inputs(tree):
            if isinstance(node.value, float) or node.value > 20:
                node.value = float(f"{node.value * chance.uniform(0.97, 1.03):.4g}")
        cell.source = ast.unparse(tree)
    page = run_cells(cells)
    assert "nan" not in plain(" ".join(page.html)).lower().split()


@pytest.mark.parametrize(
    ("value", "reference", "text"),
    [
        (5.0, 5, "5 and 5 are equal. Yes."),
        (4.97, 5, "4.97 and 5 differ by 0.6%. Yes."),
        (14.7, 10.7, "14.7 and 10.7 differ by 37%. No."),
        (-5, 5, "-5 and 5 differ by 200%. No."),
        (0.1, 0, "0.1 and 0 differ. No."),
    ],
)
def test_a_verdict_follows_the_numbers(value, reference, text):
    with collected() as html:
        compare(value, reference, agree="Yes.", differ="No.")
    assert plain(html[0]).replace(r"\(", "").replace(r"\)", "") == text
