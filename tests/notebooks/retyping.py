"""Finding a number that a code cell types although the page already holds it."""

import ast
import re

from numerals import DIGITS, figures, rounds_to
from running import plain
from ties import UNIT_CHANGES, results


def inputs(tree):
    """The literals that are handed to `given` or `known`."""
    for node in ast.walk(tree):
        match node:
            case ast.Call(func=ast.Name("given" | "known"), args=[_, value, *_]):
                value = value.operand if isinstance(value, ast.UnaryOp) else value
                if isinstance(value, ast.Constant):
                    yield value


def literals(tree):
    return [n for n in ast.walk(tree) if isinstance(n, ast.Constant) and type(n.value) in (int, float)]


def _in_tables(html):
    tables = re.findall(r"<tbody>.*?</tbody>", re.sub(r"<details>.*?</details>", "", html))
    return [float(text.replace(",", "")) for text in re.findall(DIGITS, plain(" ".join(tables)))]


def _is_among(number, values, changes=UNIT_CHANGES):
    written = f"{number:.12f}".rstrip("0").rstrip(".")
    return any(rounds_to(abs(value) * change, written) for value in values for change in changes)


def repeated(page):
    """Each (cell, literal) that an earlier input, result or open table holds, to three figures or more.

    Two figures often match by chance. They count only in an input that repeats a result or the last table.
    """
    typed, computed, tabulated, last_table = [], [], [], []
    for i, cell in enumerate(page.cells):
        if cell.cell_type != "code":
            continue
        tree = ast.parse(cell.source)
        named = list(inputs(tree))
        for node in literals(tree):
            count = len(figures(node.value))
            if count > 2:
                found = _is_among(node.value, typed + computed + tabulated)
            else:
                found = count == 2 and node in named and _is_among(node.value, computed + last_table, [1])
            if found:
                yield i, ast.get_source_segment(cell.source, node)
        typed += [node.value for node in named]
        computed += results(page.lines[i])
        tabulated += _in_tables(page.html[i])
        last_table = _in_tables(page.html[i]) or last_table


def retyped(page):
    """What `repeated` finds, less the coincidences that a code cell lists under `facts`."""
    found = set(repeated(page))
    code = [(i, cell) for i, cell in enumerate(page.cells) if cell.cell_type == "code"]
    excused = {(i, text) for i, cell in code for text in cell.metadata.get("facts", {})}
    faults = [f"cell {i}: {text} is already on the page" for i, text in sorted(found - excused)]
    return faults + [f"cell {i}: {text} needs no entry in facts" for i, text in sorted(excused - found)]
