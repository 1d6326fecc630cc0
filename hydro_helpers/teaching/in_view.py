"""What a notebook with its code in view needs beyond pandas, matplotlib and ipywidgets."""

import math
import zlib
from collections import Counter
from decimal import Decimal
from html import escape
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from ._page import on_site, show_html, show_widget
from .figures import picture, show

AGREES, NEAR, DIFFERS, IMPOSSIBLE, CHANCE = "", "≈", "≠", "†", "?"
RULINGS = {"inconsistent": IMPOSSIBLE, "chance": CHANCE}
MEANINGS = {
    AGREES: "Agreeing with ours to a unit in the last digit",
    NEAR: "Within the tolerance that printed.csv gives, with its reason (≈)",
    DIFFERS: "Different from ours (≠)",
    IMPOSSIBLE: "Contradicted by the study's other numbers, so not compared (†)",
    CHANCE: "Not counted, since its neighbours do not match and so its own match may be chance (?)",
}


def fingerprint(*inputs: object) -> str:
    """A short code for these numbers, dictionaries and tables. It changes if any of them does."""
    texts = [
        each.to_csv(float_format="%.12g", lineterminator="\n")
        if isinstance(each, pd.DataFrame | pd.Series)
        else str(each)
        for each in inputs
    ]
    return f"{zlib.crc32('|'.join(texts).encode()):08x}"


def _decimals(printed: str) -> int:
    return -int(Decimal(printed).as_tuple().exponent)


def _mark(ours: float, row: dict[str, str]) -> str:
    """How a row of printed.csv stands to our value, by the ledger's rules."""
    if row.get("ruling"):
        return RULINGS[row["ruling"]]
    theirs, last_place = float(row["printed"]), 10.0 ** -_decimals(row["printed"])
    tolerance = float(row.get("tolerance", "").rstrip("%") or 0) / 100
    if abs(ours - theirs) <= last_place * (1 + 1e-9):
        return AGREES
    if abs(ours - theirs) <= tolerance * abs(theirs) + last_place / 2:
        return NEAR
    return DIFFERS


def _texts(column: pd.Series, decimals: int) -> list[str]:
    """A column as HTML. Its numbers get these decimals, or more if they need them for four figures."""
    if not pd.api.types.is_float_dtype(column):
        return [escape(str(value)) for value in column]
    typical = column[column != 0].abs().median()
    if math.isfinite(typical):
        decimals = max(decimals, min(9, 3 - math.floor(math.log10(typical))))
    return [f"{value:z.{max(decimals, 0)}f}" for value in column]


def _html(headings: list[object], columns: list[list[str]]) -> str:
    head = "".join(f"<th>{escape(str(name or '')).replace('_', '_<wbr>')}</th>" for name in headings)
    rows = ["".join(f"<td>{cell}</td>" for cell in row) for row in zip(*columns, strict=True)]
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    table = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return f'<div class="hydro-table hydro-beside" tabindex="0">{table}</div>'


def beside(table: pd.DataFrame | pd.Series, printed: pd.DataFrame, case: str = "{}") -> bool:
    """Show `table` with a study's printed numbers beside ours, and return whether they agree.

    Args:
        table: our results. A column is compared if its name is a `quantity` in `printed`.
        printed: rows of the study's `printed.csv`, read with `dtype=str`, since the digits matter.
        case: what `printed` calls a row of `table`, with {} for each level of its index.
    """
    if pd.api.types.is_numeric_dtype(printed["printed"]):
        raise TypeError(
            "read printed.csv with dtype=str: a number's last digit sets how closely it must match"
        )
    table, printed = pd.DataFrame(table), printed.fillna("")
    labels = table.index.to_frame(index=False)
    cases = [case.format(*label) for label in labels.itertuples(index=False)]
    printed = printed[printed["case"].isin(cases) & printed["quantity"].isin(table.columns)]
    stacked = printed["quantity"].nunique() > 2  # side by side, more would not fit the page

    headings = list(table.index.names)
    columns = [[escape(str(label)) for label in level] for _, level in labels.items()]
    marks: Counter[str] = Counter()
    for name, column in table.items():
        rows = printed[printed["quantity"] == name].to_dict("records")
        ours = _texts(column, max((_decimals(row["printed"]) for row in rows), default=0))
        theirs = []
        for this_case, value in zip(cases, column, strict=True):
            found = [(_mark(value, row), row["printed"]) for row in rows if row["case"] == this_case]
            marks.update(mark for mark, _ in found)
            text = "; ".join(f"{mark} {number}".strip() for mark, number in found)
            theirs.append(f"<em>{escape(text or '–')}</em>")
        if rows and stacked:
            ours = [f"{above}<br>{below}" for above, below in zip(ours, theirs, strict=True)]
        headings.append(name)
        columns.append(ours)
        if rows and not stacked:
            headings.append("printed")
            columns.append(theirs)

    notes = ["The study's numbers are in <em>italics</em>." if marks else "The study prints none of these."]
    notes += [
        f"{meaning}: {marks[mark]} of {marks.total()}." for mark, meaning in MEANINGS.items() if marks[mark]
    ]
    show_html(f'{_html(headings, columns)}<p class="hydro-remark">{" ".join(notes)}</p>')
    return bool(marks) and not marks[DIFFERS]


def with_still(controls: Any, figure: Figure, description: str) -> None:
    """Show the widget `controls`. Where no Python is running, `figure` is shown in its place.

    That is on the website, and in a saved notebook until it is run. `description` is the alt text.
    """
    if on_site():
        show(figure, f"{description} This is a still: the controls work in JupyterLab.")
    else:
        show_widget(controls, *picture(figure, description))
