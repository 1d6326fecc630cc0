"""Run a study's notebook in this process, and keep its variables, its figures and what it compared."""

from functools import cache
from types import SimpleNamespace
from unittest.mock import patch

import nbformat
import pandas as pd
import running

from hydro_helpers import teaching
from hydro_helpers._shared.files import NOTEBOOKS
from hydro_helpers.studies import data_file

STUDY_NOTEBOOKS = {
    path.stem: nbformat.read(path, 4)
    for path in sorted(NOTEBOOKS.glob("study_*.ipynb"))
    if path.stem != "study_index"
}


def run(name, *edits, folder=None):
    """The notebook's variables, after each edit (old text, new text) of its code.

    With them come the `figures` that `plt.show` showed, and the rows of printed.csv that were `compared`.
    """
    compared, beside = set(), teaching.beside

    def keep_rows(table, printed, case="{}"):
        cases = [case.format(*label) for label in table.index.to_frame().itertuples(index=False)]
        shown = printed["case"].isin(cases) & printed["quantity"].isin(pd.DataFrame(table).columns)
        compared.update(printed.index[shown])
        return beside(table, printed, case)

    with patch.object(teaching, "beside", keep_rows):
        page = running.run_cells(running.edited(name, dict(edits)), folder)
    return SimpleNamespace(**page.names[-1] | {"figures": page.figures, "compared": compared})


as_saved = cache(run)  # for tests that only read the results


def panel(notebook, title):
    """The one plot whose title starts so."""
    (ax,) = [ax for figure in notebook.figures for ax in figure.axes if ax.get_title().startswith(title)]
    return ax


def own_file(folder, name, change):
    """Give the reader in `folder` their own copy of a data file: the table that `change` returns."""
    path = folder / "data" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    change(pd.read_csv(data_file(name))).to_csv(path, index=False)
