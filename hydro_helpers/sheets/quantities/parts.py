"""Rows that belong to different pipes, fittings or pumps, by a label or a size beside them."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from ..cells.numbers import is_ditto, is_words
from ..errors import Remarks, SheetError, quoted, row_list
from ..options import shown
from ..words.headings import THING
from ..words.notes import MERCURY, constants, doubts
from ..words.roles import FLOWS, ROLES
from .columns import Column
from .values import Sources

MOST_PARTS = 60
_LIQUIDS = ("water", "air", "h2o", "mercury", "raksa", "air raksa", "hg")
_SIZES = ("diameter", "outlet_diameter", "throat", "length", "count", "radius", "size")


def _flows_vary(labels: pd.Series, sources: Sources) -> bool:
    """Whether each label has a range of flows, as a test of its own has and a valve's setting has not."""
    spans = [
        abs(sources[role][0].value).groupby(labels).agg(["min", "max"])
        for role in (*FLOWS, "time")
        if role in sources
    ]
    return any((span["max"] > 1.25 * span["min"]).mean() > 0.5 for span in spans)


def _splits(column: Column, labels: pd.Series, sources: Sources, experiment: str) -> bool:
    names = labels.unique()
    if not 1 < len(names) <= MOST_PARTS or column.role == "run":
        return False
    things = all(THING.search(name) for name in names)
    liquids = len(names) == 2 and all(name.casefold() in _LIQUIDS for name in names)
    if column.role == "remark" or liquids:
        return things or liquids
    if (column.chosen and column.role == "part") or _flows_vary(labels, sources):
        return True
    valve = experiment != "fitting" and any(
        word in column.heading.casefold() for word in ("valve", "katup", "kran")
    )
    return (
        column.role == "part"
        and not valve
        and (things or (bool(column.words.roles) and all(map(is_words, names))))
    )


def _speeds(speed: pd.Series) -> pd.Series:
    """A motor slows a little under load. Speeds with no gap of 5% between them are one."""
    order = speed.sort_values()
    return speed.groupby((order > 1.05 * order.shift()).cumsum()).transform("median")


def _blocks(columns: list[Column], text: dict[Column, pd.Series], sources: Sources) -> pd.Series | None:
    """With no label, a new test starts where the flows start again, after a gap or at another run 1."""
    flows = [sources[role][0].value for role in (*FLOWS, "time") if role in sources]
    flow = max(flows, key=lambda value: value.nunique(), default=None)
    if flow is None or flow.index.dtype != int:
        return None
    rows = flow.index.to_series()
    starts = rows.diff() > 1
    for column in [column for column in columns if column.role == "run"][:1]:
        starts |= (text[column] == "1") & ~text[column].shift().isin(["0", "1"])
    groups = flow.groupby(starts.cumsum())
    if (
        not 1 < groups.ngroups <= MOST_PARTS
        or groups.size().min() < 3
        or groups.min().max() >= groups.max().min()
    ):
        return None
    return (
        "from row " + rows.groupby(starts.cumsum()).transform("first").astype(str)
        if _flows_vary(starts.cumsum(), sources)
        else None
    )


def _read_remarks(column: Column, labels: pd.Series, remarks: Remarks) -> None:
    for name, text in labels[labels != ""].drop_duplicates().iloc[:200].items():
        sized = any(each.unit and each.unit.kind != "share" for each in constants(text))
        if sized or any(doubts(text)) or MERCURY.search(text.casefold()):
            remarks.warn(
                f"In {row_list([name])}, {column} says {quoted(text)}, which was not used. If the rig "  # type: ignore[list-item]
                "changed there, give those runs a table of their own, with its sizes above it."
            )


def split(
    columns: list[Column], text: dict[Column, pd.Series], sources: Sources, experiment: str, remarks: Remarks
) -> Iterator[tuple[str, pd.Index]]:
    """Each part's name and rows. `text` has the cells of the columns that are not read as numbers."""
    keys = []
    for column in [c for c in columns if c.role in ("part", "setting", "remark")]:
        cells = text[column]
        labels = cells.mask((cells == "") | cells.map(is_ditto)).ffill().fillna("")
        labels = labels.groupby(labels.str.casefold()).transform("first")
        if _splits(column, labels, sources, experiment):
            column.fate = "tells the tests apart"
            keys.append(
                labels
                if column.role != "setting" and labels.str.len().min() > 2
                else column.heading + " " + labels
            )
        elif column.role == "part" and labels.nunique() == 1 and is_words(labels.iloc[0]):
            keys.append(labels)
        elif not column.chosen and column.role != "setting":
            _read_remarks(column, cells, remarks)
    for role in [role for role in (*_SIZES, "speed") if role in sources]:
        value = _speeds(sources[role][0].value) if role == "speed" else sources[role][0].value
        if role != "speed" and value.max() < 1.02 * value.min():
            continue  # one size, measured in each run
        if value.nunique() > 1:
            keys.append(
                value.map(
                    {
                        each: f"{ROLES[role].meaning} {shown(role, each)}"
                        for each in value.unique()[: MOST_PARTS + 1]
                    }
                ).fillna("")
            )
    index = next(iter(sources.values()))[0].value.index
    if not keys and (blocks := _blocks(columns, text, sources)) is not None:
        keys.append(blocks)
    if not keys:
        yield "", index
        return
    names = keys[0].str.cat(keys[1:], sep=", ") if len(keys) > 1 else keys[0]
    if names.nunique() > MOST_PARTS:
        raise SheetError(f"the table holds over {MOST_PARTS} different tests. Copy one to a new file")
    for name in names.unique():
        yield name, index[np.asarray(names == name)]
