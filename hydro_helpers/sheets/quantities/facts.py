"""What the notes and titles of a sheet say about each test."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..cells.numbers import readings
from ..errors import Choice, Remarks, SheetError, quoted, row_list
from ..options import Options
from ..tables.table import Layout, Note
from ..words.headings import THING
from ..words.notes import MERCURY, Constant, constants
from ..words.roles import AMOUNTS, LABELS
from ..words.units import CELSIUS, Unit, parse_unit
from .columns import role_in


class Fact(NamedTuple):
    role: str  # "" if the note does not say what it is
    number: float
    unit: Unit | None
    constant: Constant
    note: Note

    @property
    def value(self) -> float:
        return self.number * self.unit.factor + self.unit.zero if self.unit else self.number

    def __str__(self) -> str:
        return f"{self.note.place} {quoted(self.constant.text)}"

    def ignored(self, label: str) -> Choice:
        return Choice(label, {"row": {self.note.row: "ignore"}})


def _number(constant: Constant, note: Note, decimal: str | None) -> float | None:
    if fraction := re.fullmatch(r"(?:(\d+) )?(\d)/([1-9]\d?)", constant.number):
        return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
    ways = readings(re.sub(r" ?[x×*·] ?10 ?\^? ?\^?", "e", constant.number))
    if len({way.value for way in ways.values()}) < 2:
        return next((way.value for way in ways.values()), None)
    if decimal:
        return ways[decimal].value
    small, large = sorted(way.value for way in ways.values())
    unit = constant.unit or CELSIUS
    if (unit.kind == "length" and unit.factor < 0.002) or (unit.kind == "volume" and unit.factor < 1e-5):
        raise SheetError(
            f"{note} holds {quoted(constant.number)}, which could be {small:g} or {large:g}",
            [
                Choice(f"It is {ways[m].value:g}", {"decimal": name})
                for m, name in ((".", "point"), (",", "comma"))
            ],
        )
    return large if unit.kind in ("density", "speed") or unit.name == "Pa" else small  # no pipe is 1,250 m


def facts_of(note: Note, options: Options) -> Iterator[Fact]:
    for constant in constants(note.text):
        number = _number(constant, note, options.decimal)
        odd = constant.roles[:1] in (("size",), ("tank_size",), ("wall",))
        role = constant.roles[0] if odd else role_in(options.experiment, constant.roles, constant.unit)
        if (
            constant.unit is None
            and "temperature" in constant.roles
            and (role != "time" or re.search(r"\bT\b", note.text))
        ):
            role = "temperature"
        if number is None or role in LABELS or "theory" in constant.tags:
            continue
        unit = constant.unit or parse_unit(options.unit.get(role, ""))
        if role == "temperature" and unit is None and number <= 45:
            unit = CELSIUS
        yield Fact(role if constant.sure else "", number, unit, constant, note)


class Notes:
    """The notes of a sheet, and which table each belongs to."""

    def __init__(self, layout: Layout, options: Options, remarks: Remarks) -> None:
        self.tables, self.options = len(layout.tables), options
        rows = {note.row for note in layout.notes} | {str(n) for table in layout.tables for n in table.rows}
        for name in options.row.keys() - rows:
            raise SheetError(f"--row: {quoted(name)} is no row of readings or of notes")
        self.notes = [note for note in layout.notes if options.row.get(note.row) != "ignore"]
        self.facts = [fact for note in self.notes for fact in facts_of(note, options)]
        if plain := [int(note.row) for note in layout.notes if note.row.isdigit()]:
            remarks.say(f"Left out of the readings, as titles or notes: {row_list(sorted(plain))}.")

    @property
    def constants(self) -> set[str]:
        return {f.role for f in self.facts if not f.constant.tags & {"uncertainty", "resolution"}} & {
            *AMOUNTS,
            "time",
        }

    def _gaps(self, used: set[int], table: int) -> set[int]:
        """Where a table's own value stands, given all the gaps between tables that have one."""
        if self.tables == 1 or (used <= {0, self.tables} and len(used) == 1):
            return used
        if 0 not in used and self.tables in used:
            return {table + 1}  # each table has its note below it
        return {table} if table in used else used & {0, self.tables}

    def about(self, table: int, span: range, title: str) -> list[Fact]:
        """The facts for the test with this `title`, in this `span` of the columns of a table."""
        own = list(facts_of(Note("", {0: title}, "the title"), self.options))
        found = []
        for role in dict.fromkeys(fact.role for fact in self.facts):
            facts = [fact for fact in self.facts if fact.role == role]
            gaps = self._gaps({fact.note.gap for fact in facts}, table)
            own_title = role in ("count", "throat") and THING.search(facts[0].note.text) and 0 in gaps
            here = [fact for fact in facts if fact.note.gap in ({table} if own_title else gaps)]
            names = [name.strip() for name in title.casefold().split(",") if name.strip()]
            named = [
                f
                for f in facts
                if any(re.search(rf"(?<!\w){re.escape(n)}(?!\w)", f.note.text.casefold()) for n in names)
            ]
            if len({fact.value for fact in here}) > 1:
                here = [f for f in here if f.note.column_of(f.constant) in span] or here
                here = [f for f in here if f in named] or here
            found += [] if role and any(fact.role == role for fact in own) else here
        return own + found

    def of_mercury(self, table: int, title: str) -> list[Note]:
        said = [note for note in self.notes if MERCURY.search(note.text.casefold())]
        said = [
            n
            for n in said
            if n.row not in self.options.row
            and not any(f.note is n and f.role == "atmosphere" for f in self.facts)
        ]
        liquids = {n.gap for n in self.notes if n in said or re.search(r"(?i)manometer|piezometer", n.text)}
        near = [note for note in said if note.gap in self._gaps(liquids, table)]
        return [Note("", {0: "manometer"}, "the title")] if MERCURY.search(title.casefold()) else near
