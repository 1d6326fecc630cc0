"""Which quantity each column holds and in what unit, by its heading and by the user's options."""

import re
from dataclasses import dataclass
from functools import cached_property

from ..cells.grid import Cell
from ..cells.numbers import is_number, is_words, value_of
from ..errors import Choice, Row, SheetError, quoted
from ..options import RANGES, Options
from ..tables.table import Table
from ..words.headings import Heading, read_heading, suits
from ..words.roles import AMOUNTS, FALLS, FLOWS, LABELS, RISES, ROLES
from ..words.units import CELSIUS, MINUTES_SECONDS, Unit, parse_unit

# Words that may come before the role in --column, each with the tags that it overrules.
QUALIFIERS = {
    "cumulative": {"separate"},
    "separate": {"cumulative"},
    "absolute": {"gauge"},
    "gauge": {"absolute"},
    "start": {"end"},
    "end": {"start"},
    "rising": set(),
    "falling": set(),
    "total": set(),
    "uncertainty": set(),
}
_DRIVE = ("power", "voltage", "current", "torque", "speed", "power_factor")
_OWN = ("reynolds", "friction_factor")
_NO_PLACE = {
    "pipe": (*RISES, "throat"),
    "fitting": (*RISES, "throat"),
    "meter": RISES,
    "pump": (*FALLS, "throat"),
}
# What a name comes to in each experiment.
_BECOMES = {
    "pipe": {"inlet_velocity": "velocity", "outlet_velocity": "velocity", "outlet_diameter": "diameter"}
    | dict.fromkeys((*_DRIVE, "count"), "worked"),
    "fitting": {"inlet_velocity": "velocity"} | dict.fromkeys((*_DRIVE, "friction_factor"), "worked"),
    "meter": {"inlet_velocity": "velocity", "outlet_diameter": "throat"}
    | dict.fromkeys((*_DRIVE, "friction_factor", "outlet_velocity", "length", "count"), "worked"),
    "pump": dict.fromkeys((*_OWN, "velocity", "length", "count"), "worked"),
}
_UNITS = re.compile(r"(?i)units?|satuan|")
_GAUGE = re.compile(r"(?i)\s*(?:(?:pressure|gauge|manometer|tekanan|p)\s*){1,2}(?:reading\s*)?(?:[(\[]|$)")
_COUNTS = re.compile(r"(?i)(?:qty\.?|quantity|jumlah|jml\.?|banyaknya)(?: \((?:pcs|buah)\))?")
_THROAT = re.compile(r"(?i)throat|leher")
_TOLD_BY_UNIT = {"flow": "flow", "volume": "volume", "time": "time", "mass": "mass", "torque": "torque"}


@dataclass(eq=False)
class Column:
    index: int
    letter: str  # or the number of its row, where the runs go across the page
    key: str  # as an option names it
    heading: str
    over: str
    words: Heading
    table: Table
    cells: list[Cell]
    unit: Unit | None
    tags: set[str]
    role: str = ""  # "" if unknown, or "ignore"
    chosen: bool = False  # its role, by the user
    unit_chosen: bool = False
    fate: str = ""  # what became of it, for the account

    def __str__(self) -> str:
        name = f"{'row' if self.letter.isdigit() else 'column'} {self.letter}"
        return f"{name} {quoted(self.heading)}" if self.heading else name

    @cached_property
    def _rows(self) -> list[Row]:
        return list(self.table.rows)

    def cell(self, place: int) -> str:
        return self.table.cell(self._rows[place], self.index)

    @property
    def numeric(self) -> bool:
        filled = [cell for cell in self.cells[:200] if cell]
        return 2 * sum(map(is_number, filled)) > len(filled)

    def taken_as(self, role: str, label: str = "") -> Choice:
        label = label or f"It is the {ROLES[role.split()[-1]].meaning}".replace("the your", "your")
        return Choice(label, {"column": {self.key: role}})

    def ignored(self, label: str = "Leave it out") -> Choice:
        return self.taken_as("ignore", label)


def role_in(experiment: str, roles: tuple[str, ...], unit: Unit | None) -> str:
    """The one of a name's `roles` that it has in this experiment, or ""."""
    fitting = [role for role in roles if role not in _NO_PLACE[experiment] and suits(role, unit)]
    if unit is None:
        fitting = [role for role in fitting if role in LABELS] or fitting
    return _BECOMES[experiment].get(fitting[0], fitting[0]) if fitting else ""


def _unit_of_cells(cells: list[Cell]) -> Unit | None:
    values = [value for value in map(value_of, cells[:200]) if value.ways]
    if any(value.clock for value in values):
        return MINUTES_SECONDS
    return values[0].unit if values and all(value.unit for value in values) else None


def read_columns(table: Table, alone: bool) -> list[Column]:
    """`alone` if no other table has headings of its own, so that a letter is enough to name a column."""
    columns: list[Column] = []
    for i, (text, over) in enumerate(zip(table.headings, table.over, strict=True)):
        cells = [row[i] if i < len(row) else "" for row in table.rows.values()]
        if text or any(cells):
            words, letter = read_heading(text), table.letter(i)
            key = letter if alone or table.across else f"{letter}{table.heading_rows[0]}"
            if (
                columns
                and _UNITS.fullmatch(text)
                and all(not c or (is_words(c) and parse_unit(str(c))) for c in cells)
            ):
                last = columns[-1]  # this column gives its unit, row by row
                last.cells = [
                    f"{a} {b}" if is_number(a) and b else a for a, b in zip(last.cells, cells, strict=True)
                ]
                last.unit = last.unit or _unit_of_cells(last.cells)
                continue
            unit = words.unit or (None if words.unknown_unit else _unit_of_cells(cells))
            tags = set(words.tags) | (read_heading(over).tags & {"theory", "calculated", "measured"})
            columns.append(Column(i, letter, key, text, over, words, table, cells, unit, tags))
    return columns + [column for more in table.beside for column in read_columns(more, alone)]


def listed(columns: list[Column]) -> str:
    return ", ".join(f"{column.key} {quoted(column.heading)}" for column in columns[:30] if column.heading)


def _named(columns: list[Column], name: str, option: str) -> list[Column]:
    """Stacked tables may each have a column of this name. It must be under one letter."""
    key = name.strip().casefold()
    for matches in (
        [c for c in columns if name.strip() in (c.key, c.letter)],
        [c for c in columns if c.heading.casefold() == key],
        [c for c in columns if key in (c.key.casefold(), c.letter.casefold())],
        [c for c in columns if c.heading.casefold().startswith(f"{key} ")],
        [c for c in columns if c.chosen and c.role == key],
        [c for c in columns if key in c.words.roles and suits(key, c.unit)],
    ):
        if len({column.letter for column in matches}) == 1:
            return matches
    if option == "--unit" and key in (*RANGES, *AMOUNTS, "time"):  # the unit of a number in a note
        return []
    raise SheetError(f"{option}: {quoted(name)} does not name one column. Use a letter: {listed(columns)}")


def override(columns: list[Column], options: Options) -> None:
    """Apply the user's --column and --unit options, in place."""
    known = [role for role in ROLES if role not in _NO_PLACE[options.experiment]] + ["ignore"]
    for name, text in options.column.items():
        *qualifiers, role = text.split() or [""]
        if role not in known or set(qualifiers) - set(QUALIFIERS):
            raise SheetError(f"--column: {quoted(text)} is not one of {', '.join(known)}")
        for column in _named(columns, name, "--column"):
            column.role, column.chosen = role, True
            column.tags -= {"theory", "calculated", "raw", "mean", "uncertainty", "resolution"}
            column.tags -= set() if role in (*AMOUNTS, "time") else {"start", "end", "cumulative"}
            for word in qualifiers:
                column.tags = column.tags - QUALIFIERS[word] | {word}
    for name, text in options.unit.items():
        if (unit := parse_unit(text)) is None:
            raise SheetError(f"--unit: {quoted(text)} is not a known unit. Try one such as L/min, mm or kPa")
        for column in _named(columns, name, "--unit"):
            column.unit, column.unit_chosen = unit, True
            column.tags |= {"absolute"} if unit.absolute else set()


def _by_neighbours(column: Column, columns: list[Column]) -> None:
    """Names that only the rest of the table can explain."""
    roles = [other.role for other in columns if other is not column]
    timed_amount = "time" not in roles and set(roles) & set(AMOUNTS)
    length = column.unit and column.unit.kind == "length"
    if column.heading == "T" and column.unit is None and not timed_amount:
        column.role = "temperature"
    elif (
        length and column.tags & {"start", "end"} and column.role in ("loss", "head", "") and "time" in roles
    ):
        column.role = "tank_rise"
        if read_heading(f"rise {column.words.unknown} (m)").unknown == "":
            column.words = column.words._replace(unknown="")
    elif length and not column.role and re.search(r"(?i)opening|bukaan", column.heading):
        column.role = "setting"
    elif not column.role and column.unit and column.unit.kind in _TOLD_BY_UNIT:
        role = _TOLD_BY_UNIT[column.unit.kind]
        wanted = {"time": set(roles) & set(AMOUNTS), "torque": True}.get(role, not set(roles) & set(FLOWS))
        column.role = role if wanted and role not in roles else ""
    elif column.role in roles and re.match(
        "δ" if column.role in (*FALLS, *AMOUNTS, "time") else "[δΔ∆]", column.heading
    ):
        column.tags.add("uncertainty")  # δQ beside Q
    elif column.role in roles and column.words.unknown == "set":
        column.tags.add("raw")
    elif (
        column.role == "time" and "time" in roles and column.unit == MINUTES_SECONDS and not column.words.unit
    ):
        if not column.words.number and any(c.role == "time" and c.words.unit for c in columns):
            column.role = "remark"  # the time of day
    elif column.role in ("run", "part") and column.words.unknown and column.numeric:
        column.role = ""
    if column.role == "temperature" and column.unit is None:
        numbers = [way.value for cell in column.cells for way in value_of(cell).ways.values()]
        column.unit = CELSIUS if max(numbers, default=0) <= 45 else None


def _second_gauge(free: list[Column], roles: set[str], experiment: str) -> None:
    """The partner of a gauge whose place is known."""
    if experiment == "pump" and roles & {"suction", "vacuum"} and not roles & {"discharge", "head"}:
        plain = [
            c for c in free if not c.role and c.unit and c.unit.kind == "pressure" and _GAUGE.match(c.heading)
        ]
        if len(plain) == 1:
            plain[0].role, plain[0].words = "discharge", plain[0].words._replace(unknown="")
    if experiment != "meter" or "upstream" not in roles:
        return
    throats = [c for c in free if c.role in ("throat", "downstream") and _THROAT.search(c.heading)]
    for column in throats if not roles & {"loss", "downstream"} else []:
        if re.match(r"(?i)\s*(?:throat|leher)\s*[(\[]", column.heading):  # beside "Inlet (mm)"
            column.role = "downstream"
    if any(column.role == "downstream" for column in throats):
        for column in free:
            if column.role == "downstream" and re.search(r"(?i)out|keluar", column.heading):
                column.role, column.fate = "ignore", "not used, as Cd needs only the inlet and the throat"


def _small_whole(cells: list[Cell]) -> bool:
    return all(re.fullmatch(r"(?:[1-9]|1\d)?", str(cell)) for cell in cells[:200])


def give_roles(columns: list[Column], experiment: str) -> None:
    free = [column for column in columns if not column.chosen]
    for column in free:
        column.role = role_in(experiment, column.words.roles, column.unit)
        if experiment == "fitting" and _COUNTS.fullmatch(column.heading) and _small_whole(column.cells):
            column.role, column.words = "count", column.words._replace(unknown="")
        if not any(column.cells):
            column.role, column.fate = "ignore", "not used, as it is empty"
    for column in free:
        _by_neighbours(column, columns)
    _second_gauge(free, {column.role for column in columns}, experiment)
    if experiment in ("fitting", "meter") and not any(column.role in FALLS for column in columns):
        for column in free:  # as in "Elbow (mm)"
            if not column.role and column.unit and suits("loss", column.unit) and column.words.thing:
                column.role = "loss"
    for before, column in zip(columns, columns[1:], strict=False):
        named = re.match(r"(?i)\s*(error|galat|ralat)\b", column.heading) and column.unit == before.unit
        if column in free and column.unit and column.role == "worked" and named:
            column.tags.add("uncertainty")
            column.role = ""
        if column.tags & {"uncertainty", "resolution"} and column.role in ("", "run", "setting"):
            column.role = before.role
    for column in columns:
        doubt = column.tags & {"uncertainty", "resolution"}
        if column.chosen and column.role not in (*LABELS, "ignore") and not doubt:
            if not suits(column.role, column.unit):
                raise SheetError(
                    f"the unit of {column} does not suit {column.role}; give another with --unit"
                )
        elif column.unit_chosen and not column.role and column.words.roles:
            raise SheetError(f"the unit given with --unit does not suit {column}")
