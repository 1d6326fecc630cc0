"""An exercise's cases must fail its solution once a number in it is wrong, or an argument is ignored."""

import ast

import numpy as np
import pytest

from hydro_helpers.coding import EXERCISES, checker, running

# The lines in which another number is right too. Most only steer a search.
FREE = {
    "C4": ["* 0.02)", "* 1e-8)"],
    "C5": ["(1.2 * 2000)"],  # books end laminar flow at 2,000 or 2,300, so no case lies between
    "C8": ["* 12)"],  # a first guess, in a line that the starter gives
    "C10": ["trials = "],
    "C13": ["(1.2 * 1))"],  # np.polyfit rounds its degree down
    "C17": ["(1.2 * 1))"],
    "C18": ["* 0.02)"],
    "C24": ["* 1e-6)", "slopes = "],
    "C27": ["area = ", "low, high = ", "* 1e-6)", "flow = (low + high) / "],
}


def mutants(book):
    """The solution with each number, and g, a fifth off. Then with each argument held at its first value."""
    solution = book.exercise.solution
    lines = solution.encode().splitlines(keepends=True)  # ast counts bytes
    for node in ast.walk(ast.parse(solution)):
        is_number = isinstance(node, ast.Constant) and isinstance(node.value, int | float) and node.value
        if is_number or (isinstance(node, ast.Name) and node.id == "g"):
            row = node.lineno - 1
            line, start, end = lines[row], node.col_offset, node.end_col_offset
            for factor in (b"0.8", b"1.2"):
                changed = b"%s(%s * %s)%s" % (line[:start], factor, line[start:end], line[end:])
                source = b"".join([*lines[:row], changed, *lines[row + 1 :]]).decode()
                yield changed.decode().strip(), source
    head, _, body = solution.rpartition('"""')
    for place, name in enumerate(book.wanted):
        yield name, f'{head}"""\n    {name} = ({book.exercise.cases[0]},)[{place}]{body}'


def passes(book, source, right):
    function = book.function(source)
    for case, expected in right.items():
        found = checker._as_numbers(running.run(function, book.arguments(case)), expected.shape)
        if isinstance(found, str) or not checker._agree(found, expected, book.exercise.tolerance):
            return False
    return True


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("exercise", EXERCISES.values(), ids=EXERCISES)
def test_no_wrong_number_and_no_ignored_argument_passes(exercise, monkeypatch):
    monkeypatch.setattr(running, "BUDGET", 20_000)
    book = checker._Book(exercise)
    right = book.results(exercise.solution)
    assert passes(book, exercise.solution, right)
    with np.errstate(all="ignore"):
        passed = [label for label, source in mutants(book) if passes(book, source, right)]
    free = FREE.get(exercise.key, [])
    assert [label for label in passed if not any(words in label for words in free)] == []
