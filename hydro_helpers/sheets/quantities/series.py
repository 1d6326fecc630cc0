"""One table may hold several tests across its width: side by side, or as a column for each fitting."""

import re
from typing import NamedTuple

from ..words.roles import FALLS, FLOWS, LABELS, READINGS, RISES
from .columns import Column


class Series(NamedTuple):
    title: str
    columns: list[Column]
    span: range  # of the table's columns, for the notes that stand above it


def _whole(columns: list[Column]) -> bool:
    roles = {column.role for column in columns if "theory" not in column.tags}
    return bool(roles & {*FLOWS, "time"} and roles & {*FALLS, *RISES})


def _same(one: Column, other: Column) -> bool:
    if one.role != other.role:
        return False
    apart = (one.over, one.words.thing) != (other.over, other.words.thing)
    return apart or one.heading.casefold() == other.heading.casefold()


def _blocks(columns: list[Column], noted: list[int]) -> list[list[Column]]:
    """A new table starts where a heading comes round again, or beyond an empty column."""
    blocks: list[list[Column]] = [[]]
    for i, column in enumerate(columns):
        block = blocks[-1]
        if column.table is not columns[0].table:
            block.append(column)
            continue
        again = any(_same(column, other) for other in block if other.role != "ignore")
        beyond = block and column.index > block[-1].index + 1
        twice = beyond and any(c.role in {b.role for b in block} & set(READINGS) for c in columns[i:])
        titled = beyond and (column.over != block[0].over or column.index in noted)
        ordered = (
            not twice
            or [c.unit for c in columns[i:] if c.role in FLOWS][:1]
            == [c.unit for c in block if c.role in FLOWS][:1]
        )
        if (again or (twice and (ordered or titled))) and _whole(block) and _whole(columns[i:]):
            blocks.append([])
        blocks[-1].append(column)
    return blocks


def _title(column: Column) -> str:
    angle = re.search(r"\d+ ?[°%]", column.heading) if not column.words.stated else None
    return " ".join(filter(None, [column.over, column.words.thing or (angle and angle[0])]))


def side_by_side(columns: list[Column], noted: list[int]) -> list[Series]:
    """`noted` are the columns in which the notes above the table have cells."""
    found = []
    blocks = _blocks(columns, noted)
    for n, block in enumerate(blocks):
        span = range(block[0].index if n else 0, blocks[n + 1][0].index if n + 1 < len(blocks) else 10**6)
        held = {column.role for column in block}
        block = block + [c for c in blocks[0] if c.role not in (*held, *READINGS, *LABELS, "", "ignore")]
        heads = [c for c in block if c.role in (*FALLS, *RISES) and not c.tags & {"theory", "uncertainty"}]
        titles = list(dict.fromkeys(map(_title, heads)))
        one_test = any({c.role for c in heads if _title(c) == t} <= {"upstream", "suction"} for t in titles)
        if len(titles) < 2 or one_test:
            words = dict.fromkeys(
                filter(
                    None, [*(c.over for c in block if c.role in READINGS), *(c.words.thing for c in heads)]
                )
            )
            found.append(Series(" ".join(w for w in words if re.search(r"\w", w)), block, span))
            continue
        chosen = [title for title in titles if any(c.chosen for c in heads if _title(c) == title)]
        if any(c.chosen and c.role == "loss" for c in heads):
            for column in [c for c in heads if _title(c) not in chosen]:
                column.role, column.fate = "ignore", "not used, as you chose another column"
            titles, others = chosen, titles
        else:
            others = titles
        for title in titles:
            own = [
                c
                for c in block
                if _title(c) == title or (c not in heads and (not _title(c) or _title(c) not in others))
            ]
            found.append(Series(title, own, span))
    return found
