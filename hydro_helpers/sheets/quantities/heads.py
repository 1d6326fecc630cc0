"""Heights and pressures as metres of water: mercury, absolute gauges, and which way a difference runs."""

import re
from dataclasses import replace

import numpy as np

from ..._values import Values
from ...constants import ATMOSPHERE, CM_HG
from ...flow import area, velocity_head
from ...manometers import manometer_head, pressure_to_head
from ..errors import Choice, Remarks, SheetError, both, sentence
from ..options import Options
from ..tables.table import Note
from ..words.roles import FALLS, RISES, ROLES
from .formulas import Inputs, fall, flow
from .sizes import Rig, ask_for
from .values import Source, Sources

MERCURY = float(manometer_head(1.0))
AS_MERCURY = Choice("They are heights of mercury, in a U-tube with water above it", {"manometer": "mercury"})


def scaled(source: Source, by: Values) -> Source:
    table = source.table.mul(by, axis=0)
    errors = {name: abs(table[name]) for name in ("step", "stated", "repeats")}
    return replace(source, table=table.assign(**errors), by=source.by * by)


def _mercury(heights: list[Source], notes: list[Note], options: Options) -> list[Source]:
    """The columns that are read on a mercury U-tube."""
    marked = [source for source in heights if source.unit.liquid == "mercury"]
    plain = [source for source in heights if not source.unit.liquid]
    headed = [s for s in marked if re.search(r"(?i)manometer|u.?tube|pipa u", s.columns[0].heading)]
    if options.mercury or (headed and not options.pump):
        legs = {"upstream", "downstream"}
        partners = [s for s in plain if s.role in legs and any(m.role in legs - {s.role} for m in marked)]
        return marked + partners if marked else plain
    if options.pump or not (marked or (notes and plain)):
        return []
    plainly = r"(?is)(?!.*\b(?:water|air(?! raksa)|not|no|bukan|tanpa)\b).*(?:manometer|u.?tube|pipa u)"
    if any(re.match(plainly, note.text.replace("under water", "")) for note in notes):
        return marked or plain
    if marked:
        torr = {c.key: f"{1000 * source.unit.factor:g} torr" for source in marked for c in source.columns}
        raise SheetError(
            f"the {ROLES[marked[0].role].meaning} in {marked[0]} is in {marked[0].unit.name}. How was it "
            "read?",
            [AS_MERCURY, Choice("They are pressures, from a gauge with that scale", {"unit": torr})],
        )
    water = {c.key: f"{source.unit.name} of water" for source in plain for c in source.columns}
    raise SheetError(
        f"{notes[0]} speaks of mercury. What are the numbers in {both(plain)}?",
        [AS_MERCURY, Choice("They are heights of water", {"unit": water})],
    )


def to_water(sources: Sources, rig: Rig, notes: list[Note], options: Options, remarks: Remarks) -> bool:
    """Convert each height and pressure, in place. `notes` speak of mercury. True if any is of it."""
    roles = [role for role in (*FALLS, *RISES, "zero") if role in sources]
    heights = [source for role in roles for source in sources[role] if source.unit.kind == "length"]
    of_mercury = _mercury(heights, notes, options)
    per_pascal = pressure_to_head(1.0, rig.values["density"])
    for role in roles:
        for i, source in enumerate(sources[role]):
            by = per_pascal if source.unit.kind == "pressure" else 1.0
            if source in of_mercury:
                by = MERCURY
                remarks.say("Heights are of mercury under water, so the head is 12.6 times the reading.")
            elif source.unit.liquid == "mercury":
                by = per_pascal * 100 * CM_HG
            elif source.unit.kind == "length" and not source.unit.liquid:
                remarks.say("Heights are taken to be of water.")
            sources[role][i] = source = scaled(source, by)
            if "absolute" in source.tags and role not in ("loss", "head", "vacuum"):
                air = rig.values.get("atmosphere", ATMOSPHERE)
                sources[role][i] = replace(
                    source.with_table(value=source.value - per_pascal * air), less=per_pascal * air
                )
                remarks.say(
                    f"The pressure in {source} is absolute, so the atmosphere's {np.mean(air) / 1000:.4g} "
                    "kPa is taken off."
                )
    return bool(of_mercury)


def vet_gauges(used: dict[str, Source], x: Inputs) -> None:
    """Ask where a gauge's zero is in doubt."""
    for pair in (("suction", "discharge"), ("upstream", "downstream")):
        gauges = [used[role] for role in pair if role in used]
        for gauge in gauges if any("absolute" in each.tags for each in gauges) else []:
            if not gauge.tags & {"absolute", "gauge"}:
                column = gauge.columns[0]
                raise SheetError(
                    f"one pressure is absolute, and {gauge} does not say whether it is",
                    [
                        column.taken_as(f"{kind} {gauge.role}", f"It is {kind}")
                        for kind in ("gauge", "absolute")
                    ],
                )
    suction = used.get("suction")
    if suction is None or "absolute" in suction.tags or (suction.value < 0).any() or not suction.value.any():
        return
    q, head = flow(x), suction.value
    grows = q.nunique() > 1 and head[q == q.max()].mean() > head[q == q.min()].mean()
    near_air = 8 < head.max() < 11.5 and "gauge" not in suction.tags
    if (grows or near_air or suction.unit.liquid == "mercury") and not (
        suction.chosen and "gauge" in suction.tags
    ):
        column = suction.columns[0]
        why = (
            "rises with the flow"
            if grows
            else "is near one atmosphere"
            if near_air
            else "is on a scale of mercury"
        )
        raise SheetError(
            f"the suction in {suction} is above zero and {why}. What does that gauge show?",
            [
                column.taken_as("vacuum", "A vacuum: how far the pressure is below the atmosphere's"),
                column.taken_as("absolute suction", "An absolute pressure"),
                column.taken_as("gauge suction", "A pressure above the atmosphere's"),
            ],
        )


def _ask_of_difference(source: Source, why: str, first: list[Choice]) -> SheetError:
    column = source.columns[0]
    return SheetError(
        f"{why}. What does {column} hold?",
        [
            *first,
            column.taken_as("rising loss", "The second tap's level less the first's"),
            column.taken_as("falling loss", "The first tap's level less the second's"),
            column.taken_as(
                "total loss", "The loss of total head, with the velocity heads allowed for already"
            ),
        ],
    )


def direction(
    used: dict[str, Source],
    x: dict[str, Values],
    mercury: bool,
    part: int | None,
    options: Options,
    remarks: Remarks,
) -> None:
    """The legs of a U-tube may be numbered either way, but in an enlargement the level truly rises."""
    roles = [role for role in ("loss", "upstream", "downstream") if role in used]
    source, moving = used[roles[0]], flow(x) > 0
    if not moving.any():
        return
    fitting = options.experiment == "fitting"
    ratio = float(np.median(x.get("outlet_diameter", x["diameter"]) / x["diameter"]))
    widens, two_bores = ratio > 1.002, abs(ratio - 1) > 0.002
    heads = (fall(x) / velocity_head(flow(x) / area(x["diameter"])))[moving].median()
    turn = heads < 0
    if said := source.tags & {"rising", "falling", "total"}:
        turn = "rising" in said
        x |= {"total": 1.0} if "total" in said else {}
    elif two_bores and "loss" in used and heads > 0:
        if widens or re.search(r"(?i)loss|rugi|kehilangan|\bh_?[flm]\b", source.columns[0].heading):
            raise _ask_of_difference(source, "the bore changes, so a difference in level is not the loss", [])
    elif widens:
        turn = False
        if mercury and "loss" not in used and not source.chosen:
            legs = [used[role].columns[0].key for role in roles]
            raise SheetError(
                f"the bore widens, so the level may truly rise. Which of {source} and {used[roles[1]]} "
                "reads more "
                "when the pressure at the first tap is the greater?",
                [
                    Choice(str(used[roles[i]]), {"column": {legs[i]: "upstream", legs[1 - i]: "downstream"}})
                    for i in (0, 1)
                ],
            )
    elif fitting and -1 < heads < 0 and "outlet_diameter" not in x and not (mercury and "loss" not in used):
        why = "the level rises across the fitting, as it does where the bore widens"
        wider = ask_for("outlet_diameter", "The bore widens, to")
        if part:  # or the second bore would reach the other parts too
            wider = wider._replace(label="Work this part alone: its bore widens, to", options={"part": part})
        if "loss" in used:
            raise _ask_of_difference(source, why, [wider])
        swapped = {
            c.key: role for role, other in zip(roles, roles[::-1], strict=True) for c in used[other].columns
        }
        raise SheetError(
            f"from {source} to {used['downstream']}, {why}",
            [wider, Choice("The tubes are numbered against the flow", {"column": swapped})],
        )
    if turn:
        for role in roles:
            used[role] = scaled(used[role], -1.0)
            x[role] = used[role].value
        x |= {"zero": -x["zero"]} if "zero" in x else {}
        remarks.say(sentence("the differences run against the flow, so their sign is turned round"))
