"""From the tables and notes of a sheet to the readings of each test, with an account of it all."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd

from ..._values import Values
from ...water import water_density, water_kinematic_viscosity
from ..cells.grid import Grid
from ..errors import Remarks, SheetError, leave_out, quoted, row_list, sentence
from ..options import Options
from ..tables.layout import find_layout
from ..tables.table import Table
from ..words.headings import THING
from ..words.notes import THREE_PHASE
from ..words.roles import NARROWS, READINGS, ROLES, WIDENS
from . import formulas, heads, parts, running, ways
from .columns import Column, give_roles, override, read_columns
from .constants import add_constants, zero_of
from .doubts import ask_about_notes, predicted
from .facts import Notes
from .pumps import pump_sources
from .repeats import fold_rows
from .rig import find_rig
from .rows import refuse_split_numbers, sort_rows
from .series import Series, side_by_side
from .sizes import Rig
from .sources import gather
from .values import Reader, Source, Sources
from .vetting import FALL_WAYS, FLOW_WAYS, OWN, in_use, vet

_ANY_PIPE = {"pipe", "pipes", "pipa", "large", "small", "besar", "kecil", "sudden", "mendadak", "gradual"}


@dataclass(frozen=True)
class Readings:
    """One test: one pipe, fitting, meter or pump."""

    name: str  # "" if the sheet has no other
    part: int | None
    used: dict[str, Source]
    inputs: dict[str, Values]  # the values of `used`, and the rig's
    own: list[Source]  # the student's Re and f
    rig: Rig
    mercury: bool
    other: pd.DataFrame  # the columns not used, as text


class _Test(NamedTuple):
    title: str
    table: int
    series: Series
    sources: Sources
    text: pd.DataFrame


def _title(table: Table) -> str:
    """The nearest note above a table that names a thing, or else the nearest.

    A change of bore is named from further up, past notes that speak only of its pipes.
    """
    texts = [" ".join(note.cells.values()) for note in table.titles[-20:]]
    for text in reversed(texts):
        things = {word.casefold() for word in THING.findall(text)} - _ANY_PIPE
        if things and all(re.fullmatch(f"{WIDENS}|{NARROWS}", word) for word in things):
            return text[:200]
        if things:
            break
    texts = texts[-3:]
    return next((text for text in reversed(texts) if THING.search(text)), texts[-1] if texts else "")[:200]


def _tests(
    grid: Grid, number: int, table: Table, columns: list[Column], notes: Notes, remarks: Remarks
) -> Iterator[_Test]:
    options = notes.options
    refuse_split_numbers(grid, table, [column for column in columns if column.table is table])
    for series in side_by_side(
        columns, [i for note in table.titles if len(note.cells) > 1 for i in note.cells]
    ):
        vet(series.columns, options, notes.constants, remarks)
        rows = sort_rows(table, series.columns, options, remarks)
        if not rows.places:
            continue
        reader = Reader(rows, series.columns, options.decimal, grid.separator == ",")
        read = [reader.read(column) for column in in_use(series.columns)]
        sources = gather(read, remarks)
        if not sources:
            continue
        text = {c: pd.Series([str(c.cells[i]) for i in rows.places], reader.index) for c in series.columns}
        empty = pd.concat([text[c] == "" for c in in_use(series.columns) if c.role in READINGS], axis=1)
        sources = fold_rows(sources, empty.any(axis=1), remarks)
        text = {c: cells[next(iter(sources.values()))[0].value.index] for c, cells in text.items()}
        for name, index in parts.split(series.columns, text, sources, options.experiment, remarks):
            cut = {role: [s.at(index) for s in each] for role, each in sources.items()}
            running.undo_totals(cut, sources, remarks)
            title = ", ".join(filter(None, [series.title, name]))
            yield _Test(title, number, series, cut, pd.DataFrame(text).loc[index])


def _leave_out_gaps(used: dict[str, Source], index: pd.Index, remarks: Remarks) -> pd.Index:
    for role, source in used.items():
        gaps = source.value[index].isna()
        if gaps.any() and role in ("power", "torque", "speed", "voltage", "current"):
            remarks.say(f"No number for the {ROLES[role].meaning} in {row_list(index[gaps])}.")
        elif gaps.any():
            remarks.say(f"Left out, as {source} has no reading there: {row_list(index[gaps])}.")
            index = index[~gaps]
    if "time" in used:
        time = used["time"]
        for name in index[time.value[index] <= 0][:1]:
            letter = time.columns[0].letter
            cell = f"{name}{letter}" if letter.isdigit() else f"{letter}{name}"
            raise SheetError(f"cell {cell} gives no time, but the time must be above zero", [leave_out(name)])
    return index


def _readings(
    test: _Test, name: str, titles: list[str], part: int | None, notes: Notes, remarks: Remarks
) -> Readings | None:
    options, sources, index = notes.options, test.sources, test.text.index
    facts = notes.about(test.table, test.series.span, test.title)
    add_constants(sources, facts, index, options, remarks)
    rig = find_rig(facts, sources, options, remarks, titles[(part or 1) - 1], titles, part)
    degrees = rig.values["temperature"]
    rig.values |= {"density": water_density(degrees), "viscosity": water_kinematic_viscosity(degrees)}
    mercury = heads.to_water(sources, rig, notes.of_mercury(test.table, test.title), options, remarks)
    x = dict(rig.values)
    used = ways.choose(sources, FLOW_WAYS, formulas.flow, x, "flow", remarks)
    q = {"flow": formulas.flow(x | {role: s.value for role, s in used.items()})} if used else {}
    q = {
        role: value.where(value < float("inf"), 0.0) for role, value in q.items()
    }  # for the checks, a gap is no flow
    if used and options.pump:
        if "voltage" in sources and any(THREE_PHASE.search(note.text.casefold()) for note in notes.notes):
            x["phases"] = 3**0.5
            remarks.say(
                "The motor has three phases, so its power is √3 × line voltage × current × power factor."
            )
        read = pump_sources(sources, x, q, options, remarks)
    elif used:
        height = x.pop("gauge_height", None)
        gain = formulas.gain_in_velocity_head({**x, **q})
        read = ways.choose(sources, FALL_WAYS, formulas.fall, x, "loss", remarks, -gain)
        if height is not None and read and all(source.unit.kind == "pressure" for source in read.values()):
            x["gauge_height"] = height
        elif height is not None:
            remarks.say(
                "Tubes that stand on one scale allow for the heights of their taps, so those were not used."
            )
    if not used or not read.keys() & {"loss", "upstream", "head", "discharge"}:
        remarks.warn(f"No row {f'of {quoted(name)} ' * bool(name)}has both a flow and a head.")
        return None
    x |= zero_of(sources, facts, rig, mercury, options, remarks)
    used |= read
    index = _leave_out_gaps(used, index, remarks)
    if index.empty:
        return None
    used = {role: source.at(index) for role, source in used.items()}
    x = {key: value[index] if isinstance(value, pd.Series) else value for key, value in x.items()}
    x |= {role: source.value for role, source in used.items()}
    heads.vet_gauges(used, x)
    if not options.pump:
        heads.direction(used, x, mercury, part, options, remarks)
    own = [source.at(index) for role in OWN for source in sources.get(role, [])]
    taken = [c for source in [*used.values(), *own] for c in source.columns]
    for source in [*used.values(), *own, *(sources[role][0] for role in rig.values if role in sources)]:
        for column in source.columns:
            if not column.fate or (column.fate.startswith("checked") and column in taken):
                column.fate = ROLES[source.role].meaning + f", in {source.unit.name}" * bool(source.unit.name)
    spare = [column for column in test.series.columns if column not in taken]
    other = test.text.loc[index, spare].set_axis([f"{c.key}: {c.heading}" for c in spare], axis=1)
    return Readings(name, part, used, x, own, rig, mercury, other)


def _one_for_all(found: list[Readings], options: Options, remarks: Remarks) -> None:
    """Warn where one size was taken for several tests that may differ in it."""
    if options.experiment == "fitting" and options.rig.get("count", 1) > 1 and "count" not in options.trust:
        remarks.warn(
            "--count was used for every part. If it is true of only one, work that alone with --part."
        )
    if options.experiment != "pipe" or "diameter" in options.trust:
        return
    bores = {line for each in found for line in each.rig.account if line.startswith("Inside")}
    losses = [
        (formulas.loss(x) / x["length"] / formulas.flow(x) ** 1.8).median()
        for x in (each.inputs for each in found)
    ]
    if len(bores) == 1 and max(losses) > 1.1 * min(losses):
        remarks.warn(
            f"One diameter was used for all {len(found)} parts, though they lose different heads. If "
            "their bores "
            'differ, write each in its title, as in "D = 16 mm", or work one at a time with --part 1.'
        )


def read_sheet(grid: Grid, options: Options, remarks: Remarks) -> list[Readings]:
    layout = find_layout(grid)
    remarks.account |= dict.fromkeys(layout.account)
    later = Remarks(warnings=remarks.warnings)
    notes = Notes(layout, options, later)
    alone = len({tuple(each.headings) for table in layout.tables for each in (table, *table.beside)}) == 1
    columns = [read_columns(table, alone) for table in layout.tables]
    every = [column for each in columns for column in each]
    override(every, options)
    tests: list[_Test] = []
    for each in columns:
        give_roles(each, options.experiment)
    ask_about_notes(notes, every, later)
    for number, table in enumerate(layout.tables):
        if not predicted(table, notes, later):
            tests += _tests(grid, number, table, columns[number], notes, later)
    if len(tests) > parts.MOST_PARTS:
        raise SheetError(f"the sheet holds over {parts.MOST_PARTS} different tests. Copy one to a new file")
    titles = [", ".join(filter(None, [_title(layout.tables[test.table]), test.title])) for test in tests]
    if options.part is not None and options.part not in range(1, len(tests) + 1):
        raise SheetError(f"--part must be from 1 to {len(tests)}, the number of tests on the sheet")
    found: list[Readings] = []
    for n, test in enumerate(tests, 1):
        several = len(tests) > 1
        short = titles[n - 1] if len(layout.tables) > 1 else test.title
        name = f"Part {n}" + f" {quoted(short)}" * bool(short) if several else ""
        if options.part in (None, n):
            found += filter(None, [_readings(test, name, titles, n if several else None, notes, later)])
    if not found:
        raise SheetError("there are no readings below the headings (a formula counts once it has been saved)")
    if len(found) > 1:
        _one_for_all(found, options, remarks)
    for column in every:
        remarks.say(sentence(f"{column}: {column.fate or 'not used'}"))
    remarks.account |= later.account
    return found
