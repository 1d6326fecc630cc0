"""Before a number is read: is each column needed, harmless, or to be asked about?"""

import re
from collections.abc import Collection

from ..errors import Choice, Remarks, SheetError, both, quoted, sentence
from ..options import RANGES, USABLE, Options
from ..words.headings import suits
from ..words.notes import doubts
from ..words.roles import AMOUNTS, FALLS, FLOWS, LABELS, RISES, ROLES
from .columns import Column, listed
from .gradients import ask_about_gradients

FLOW_WAYS = [*((amount, "time") for amount in AMOUNTS), ("flow",), ("mass_flow",), ("velocity",)]
FALL_WAYS: list[tuple[str, ...]] = [("upstream", "downstream"), ("loss",)]
RISE_WAYS: list[tuple[str, ...]] = [("suction", "discharge"), ("vacuum", "discharge"), ("head",)]
OWN = ("reynolds", "friction_factor")
_BEARS = ("length", "pressure", "flow", "volume", "mass", "mass flow", "velocity", "temperature")
_HARMLESS = {
    "run": "a label",
    "remark": "a remark",
    "part": "a label",
    "setting": "a label",
    "worked": "worked out from the readings, or no part of the result",
}


def in_use(columns: list[Column]) -> list[Column]:
    return [column for column in columns if column.role not in (*LABELS, "", "ignore")]


def drop(column: Column, why: str) -> None:
    column.role, column.fate = "ignore", f"not used, as {why}"


def _has(columns: list[Column], ways: list[tuple[str, ...]], constants: Collection[str]) -> bool:
    roles = {c.role for c in columns if not c.tags & {"uncertainty", "resolution"}}
    roles |= {"downstream"} if "tap" in roles else set()
    roles |= {"upstream"} if sum(c.role in ("tap", "downstream") for c in columns) > 1 else set()
    return any(set(way) <= roles | set(constants) and set(way) & roles for way in ways)


def _missing(columns: list[Column], ways: list[tuple[str, ...]], options: Options) -> SheetError:
    held = {column.role for column in columns}
    wanted = [role for way in reversed(ways) for role in way if role not in held]
    half = [role for way in ways if set(way) & held for role in way if role not in held]
    flow = ways is FLOW_WAYS
    spare = [c for c in columns if c.numeric and not c.chosen and c.role in ("", "worked", *(FALLS * flow))]
    spare += [c for c in columns if c.role in RANGES and c.words.unknown]
    spare = [c for c in spare if c.unit or c.role != "worked"]
    spare += [c for c in columns if c.role in ("upstream", "downstream", "tap") and not flow]
    choices = [
        column.taken_as(role, sentence(f"{column} is the {ROLES[role].meaning}")[:-1])
        for column in spare[:8]
        for role in dict.fromkeys([*half, *wanted])
        if suits(role, column.unit)
        and (column.unit or role in (*half[:1], "flow", "volume", "loss", "head"))
        and not (column.role in FALLS and role != "loss" and not (role == "tank_rise" and "time" in held))
    ]
    other = RISES if not options.pump else FALLS
    if not flow and any(c.words.roles and set(c.words.roles) <= set(other) for c in columns):
        kinds = ("pipe", "fitting", "meter") if options.pump else ("pump",)
        choices += [Choice(f"This is a {kind} experiment", {"experiment": kind}) for kind in kinds]
    names = "flow, or volume and time" if flow else ", or ".join(map(" and ".join, reversed(ways)))
    constant = ' If one is the same in every run, write it above the table, as in "Volume = 5 L".'
    rooted = any(re.search(r"(?i)√|\b(?:log|ln|sqrt|akar)", column.heading) for column in columns)
    root = " A root or a logarithm is not read, so add a column of the readings themselves." * rooted
    return SheetError(
        f"no column was found for {names}. The headings are {listed(columns)}. "
        f"Mend a heading, or say which is which with --column.{constant * bool(flow and half)}{root}",
        choices,
    )


def _set_aside_theory(columns: list[Column], needs: list[list[tuple[str, ...]]], remarks: Remarks) -> None:
    for column in [c for c in in_use(columns) if c.tags & {"theory", "calculated"}]:
        theory = "theory" in column.tags and "measured" not in column.tags
        rest = [c for c in columns if not c.tags & ({"theory"} if theory else {"theory", "calculated"})]
        need = next((ways for ways in needs if any(column.role in way for way in ways)), None)
        if "measured" in column.tags or (not theory and (need is None or column.role in FLOWS)):
            continue
        if need is None or _has(rest, need, ()):
            drop(column, "it is a prediction and no reading" if theory else "it was calculated, not read")
        elif theory:
            raise SheetError(
                f"{column} is a prediction, and no other column gives the measured "
                f"{ROLES[column.role].meaning}. Add the measured values, or say that these are they",
                [column.taken_as(column.role, "They were measured")]
                + [c.taken_as(column.role, f"Use {c}") for c in columns if not c.role and c.numeric],
            )
        else:
            remarks.warn(
                f"{sentence(f'{column} is taken as worked out from readings')} If it comes "
                "from a formula for the loss, the results only give that formula back."
            )


def _strangers(columns: list[Column], options: Options, remarks: Remarks) -> None:
    for column in columns:
        kind = column.unit.kind if column.unit else ""
        unsure = (
            column.role in (*RANGES, "radius", "zero") and column.words.unknown
        ) or column.role == "zero"
        if column.chosen or column.role == "ignore":
            continue
        if column.role in LABELS or (not column.role and not column.numeric):
            column.role = column.role or "part"
            column.fate = f"not used, as it is {_HARMLESS[column.role]}"
        elif unsure or (not column.role and (kind in _BEARS or (options.pump and kind == "power"))):
            heads = ("head", "power") if options.pump else ("loss",)
            roles = [column.role] if unsure else [*USABLE[options.experiment][:3], *heads, *FLOWS[:4]]
            roles += ["temperature", "gauge_height"] * (not unsure)
            raise SheetError(
                f"{column} could bear on the result, and its heading does not say how",
                [column.ignored("It has no bearing")]
                + [
                    column.taken_as(role, "Subtract it from each reading" * (role == "zero"))
                    for role in dict.fromkeys(roles)
                    if suits(role, column.unit)
                ],
            )
        elif not column.role:
            counted = all(str(cell) == str(n) for n, cell in enumerate(column.cells[:50], 1))
            if not (kind or counted):
                remarks.warn(
                    f"{sentence(f'{column} was not understood, so it was not used')} Say what it holds with "
                    f"--column, or that it has no bearing with --column {column.key}=ignore."
                )
            column.role = "setting"
            column.fate = "not used" + ", as it is no part of the result" * bool(kind or counted)


def _units(columns: list[Column]) -> None:
    bare = [c for c in in_use(columns) if ROLES[c.role].kinds and c.unit is None]
    bare = [c for c in bare if not c.tags & {"uncertainty", "resolution"}]
    if bare:
        faults = [
            f"{c} has the unknown unit {quoted(c.words.unknown_unit)}"
            if c.words.unknown_unit
            else f"{c} has no unit"
            for c in bare
        ]
        first = bare[0]
        like = [
            c for c in bare if c is first or c.role == first.role or {c.role, first.role} <= set(FALLS[1:])
        ]
        usual = ROLES[first.role].units.split()[0]
        step = f' For the steps of a scale, give their size, as in --unit "{first.key}=2 {usual}".'
        step *= bool(first.words.unknown_unit)
        units = ROLES[first.role].units.split() + ["m/s"] * ("velocity" in first.words.roles[1:])
        raise SheetError(
            f'{", and ".join(faults)}. Put the unit that you used in the heading, as in "{first.role} '
            f'({units[0]})", or give it here. What is the unit of {both(like)}?{step}',
            [Choice(unit, {"unit": {c.key: unit for c in like}}) for unit in units]
            + [first.ignored()] * (first.role not in (*FLOWS, *FALLS, *RISES, "time") or len(columns) > 3),
        )
    for column in in_use(columns):
        scale, unit = column.words.scale, column.unit
        if not (scale and unit) or column.unit_chosen:
            continue
        small = min(scale, 1 / scale)
        if unit.name in ("m³", "m³/s"):  # no lab has thousands of these
            column.unit = unit._replace(name=f"{small:g} {unit.name}", factor=small * unit.factor)
            continue
        raise SheetError(
            f"{column} has a factor in its heading, which could work either way. What does a 1 there mean?",
            [
                Choice(text, {"unit": {column.key: text}})
                for text in (f"{by:g} {unit.name}" for by in (small, 1 / small))
            ],
        )


def _other_words(columns: list[Column], remarks: Remarks) -> None:
    for column in [c for c in in_use(columns) if not c.chosen]:
        meaning = ROLES[column.role].meaning
        for what in doubts(f"{column.words.unknown} {column.over}"):
            raise SheetError(
                f"the heading of {column} speaks of {what}, which the checker does not allow for. "
                "Convert the readings first, unless that is done already",
                [column.taken_as(column.role, "Use the numbers as they stand"), column.ignored()],
            )
        if column.words.unknown and column.role not in OWN and "uncertainty" not in column.tags:
            remarks.warn(
                f"{sentence(f'{column} is taken as the {meaning}')[:-1]}, though "
                f"{quoted(column.words.unknown)} was not understood. If that is right, say so with "
                f"--column {column.key}={column.role}."
            )


def vet(columns: list[Column], options: Options, constants: Collection[str], remarks: Remarks) -> None:
    """`constants` are the roles for which a note gives one value, such as the volume of the bucket."""
    needs = [FLOW_WAYS, RISE_WAYS if options.pump else FALL_WAYS]
    _set_aside_theory(columns, needs, remarks)
    for column in in_use(columns):
        others = [c for c in columns if c.role == column.role and "raw" not in c.tags and c is not column]
        plain = not column.chosen and "corrected" not in column.tags
        if (others and "raw" in column.tags) or (plain and any("corrected" in c.tags for c in others)):
            drop(column, f"{others[0]} is the truer value")
    if not options.pump:
        ask_about_gradients(columns, _has(columns, FALL_WAYS, ()), options)
    for ways in needs:
        if not _has(columns, ways, constants):
            raise _missing(columns, ways, options)
    held = {column.role for column in columns} | set(constants)
    for column in [c for c in in_use(columns) if not c.chosen]:
        if column.role == "time" and not held & set(AMOUNTS):
            drop(column, "nothing was collected in it")
            if options.pump and re.search(r"(?i)energy|kwh|\brev|pulse|blink", column.heading):
                remarks.warn(
                    f"The times in {column} were not used. For an efficiency, add a column of power in kW: "
                    "3600 × revolutions ÷ (seconds × the meter's revolutions per kWh)."
                )
        elif column.role in AMOUNTS and "time" not in held:
            drop(column, "no time goes with it")
        elif column.unit is None and ROLES[column.role].kinds and not column.numeric:
            column.role = "part"
    _strangers(columns, options, remarks)
    _units(columns)
    _other_words(columns, remarks)
