"""Running a notebook's code in this process, as saved or with a reader's changes. No picture is rendered."""

import io
import re
from contextlib import ExitStack, chdir, redirect_stdout
from dataclasses import dataclass, field
from functools import cache
from tempfile import TemporaryDirectory
from types import SimpleNamespace
from unittest.mock import patch

import matplotlib as mpl
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from chapters import ALL

from hydro_helpers import teaching
from hydro_helpers.working.lines import collected

NOT_BUILT = ("blank_templates", "exercise", "explore", "rig", "upload_sheet")


@dataclass
class Page:
    """What a run left. Each list has an entry for every cell, and `page["V"]` is the last value of V."""

    cells: list
    names: list = field(default_factory=list)  # as they stand after the cell
    lines: list = field(default_factory=list)  # of working
    html: list = field(default_factory=list)  # working, tables, verdicts and what was printed
    figures: list = field(default_factory=list)  # in the order shown, not by cell

    def __getitem__(self, name):
        return self.names[-1][name]

    def after(self, code):
        """The names just after the first cell that holds `code`."""
        return SimpleNamespace(**self.names[self._find(code)])

    def shown(self, code):
        """The text that is shown by the first cell that holds `code`."""
        return plain(self.html[self._find(code)])

    def _find(self, code):
        holding = [i for i, cell in enumerate(self.cells) if cell.cell_type == "code" and code in cell.source]
        assert holding, f"no cell holds {code!r}"
        return holding[0]


def plain(html):
    return " ".join(re.sub(r"<[^<>]*>", " ", html).split())


def _snapshot(names):
    changeable = pd.DataFrame | pd.Series | np.ndarray | list | dict
    return {name: value.copy() if isinstance(value, changeable) else value for name, value in names.items()}


def run_cells(cells, folder=None):
    """Run `cells` in `folder`, or else in an empty one."""
    page, names = Page(cells), {"__name__": "__main__", "display": print}

    def keep(figure, description):
        page.figures.append(figure)
        return {}, {}

    def keep_current():
        page.figures.append(plt.gcf())
        plt.close()

    plt.switch_backend("agg")
    with ExitStack() as stack:
        stack.enter_context(chdir(folder or stack.enter_context(TemporaryDirectory())))
        stack.enter_context(mpl.rc_context())
        mpl.rcdefaults()  # as in a new kernel
        stack.enter_context(patch.object(plt, "show", keep_current))
        stack.enter_context(patch.object(teaching.figures, "picture", keep))
        for name in NOT_BUILT:
            stack.enter_context(patch.object(teaching, name))
        for i, cell in enumerate(cells):
            with collected() as working, redirect_stdout(io.StringIO()) as printed:
                if cell.cell_type == "code":
                    exec(compile(cell.source, f"cell {i}", "exec"), names)
            page.names.append(_snapshot(names))
            page.lines.append(working.lines)
            page.html.append("\n".join([*working, printed.getvalue()]))
    return page


def full_name(start):
    """The notebook whose name is `start`, or begins with it and an underscore: "03b"."""
    (name,) = (name for name in ALL if f"{name}_".startswith(f"{start}_"))
    return name


@cache
def _as_saved(name):
    return run_cells(ALL[name])


def edited(name, changes):
    """The cells. `changes` maps a piece of their code, which must occur once, to what a reader types."""
    cells = [cell.copy() for cell in ALL[full_name(name)]]
    code = [cell for cell in cells if cell.cell_type == "code"]
    for old, new in changes.items():
        count = sum(cell.source.count(old) for cell in code)
        assert count == 1, f"{old!r} occurs {count} times"
        for cell in code:
            cell.source = cell.source.replace(old, new)
    return cells


def run(name, changes=None, folder=None):
    """Run a notebook, with the `changes` of `edited`."""
    if not changes and not folder:
        return _as_saved(full_name(name))
    return run_cells(edited(name, changes or {}), folder)
