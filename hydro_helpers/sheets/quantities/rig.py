"""The whole rig of one test: what it must have, and whether its bore changes."""

import re

import numpy as np

from ..errors import Choice, Remarks, SheetError, quoted
from ..options import NEEDED, USABLE, Options, shown
from ..words.notes import MERCURY
from ..words.roles import FALLS, NARROWS, RISES, WIDENS
from .facts import Fact
from .sizes import Finder, Rig, ask_for
from .values import Sources


def _two_bores(finder: Finder, title: str, named_elsewhere: bool) -> None:
    values, options = finder.rig.values, finder.options
    widens, narrows = (bool(re.search(words, title.casefold())) for words in (WIDENS, NARROWS))
    speeds = [
        finder.sources[role][0].value.median()
        for role in ("velocity", "outlet_velocity")
        if role in finder.sources
    ]
    differ = len(speeds) == 2 and abs(speeds[0] - speeds[1]) > 0.03 * speeds[0]
    if "outlet_diameter" not in values and (widens or narrows or differ):
        sizes = [f for f in finder.facts if f.role in ("", "size") and f.unit and f.unit.kind == "length"]
        sizes = [fact for fact in sizes if abs(fact.value / np.median(values["diameter"]) - 1) > 0.002]
        raise SheetError(
            f"{quoted(title) if widens or narrows else finder.sources['outlet_velocity'][0]} points to a "
            "change "
            "of bore, so the velocity heads do not cancel. What is the other inside diameter?",
            [
                *(
                    Choice(f"It is in {fact}", {"outlet_diameter": shown("diameter", fact.value)})
                    for fact in sizes
                ),
                ask_for("outlet_diameter"),
                Choice(
                    "The taps have one bore",
                    {"outlet_diameter": shown("diameter", float(np.median(values["diameter"])))},
                ),
            ],
        )
    if "outlet_diameter" not in values:
        return
    grows = bool(np.median(values["outlet_diameter"]) > np.median(values["diameter"]))
    if (
        named_elsewhere
        and not options.part
        and not (widens or narrows)
        and "outlet_diameter" not in finder.sources
    ):
        del values["outlet_diameter"]
        finder.rig.account = [line for line in finder.rig.account if "at the outlet" not in line]
    elif widens != narrows and grows == narrows and options.experiment == "fitting":
        values["diameter"], values["outlet_diameter"] = values["outlet_diameter"], values["diameter"]
        finder.rig.account.append(
            f"The name says that the bore {'widens' if widens else 'narrows'}, so the two diameters "
            "change places."
        )


def _how_many(finder: Finder, tests: int) -> None:
    for fact in [] if "count" in finder.rig.values else finder.facts:
        if (
            fact.constant.roles == ("count",)
            and 1 < fact.number != tests
            and fact.note.row not in finder.options.row
        ):
            raise SheetError(
                f"{fact} counts the fittings. How many lie between the two taps?",
                [
                    finder.take("count", f"{fact.number:g}", f"All {fact.number:g}"),
                    Choice("One", {"row": {fact.note.row: "harmless"}} if fact.note.row else {"count": "1"}),
                ],
            )


def find_rig(
    facts: list[Fact],
    sources: Sources,
    options: Options,
    remarks: Remarks,
    title: str,
    titles: list[str],
    part: int | None,
) -> Rig:
    """`title` is this test's, among the `titles` of all. `part` is its number, if there are several."""
    finder = Finder(facts, sources, options, remarks, part)
    values = finder.rig.values
    changes = [bool(re.search(words, title.casefold())) for words in (WIDENS, NARROWS)]
    if options.experiment == "fitting" and sum(changes) == 1 and "outlet_diameter" not in options.rig:
        finder.pair_bores()
    for name in USABLE[options.experiment]:
        if not (name == "speed" and "speed" in sources):
            finder.settle(name)
    finder.water()
    finder.bore()
    needed = [*NEEDED[options.experiment], "temperature"]
    needed += ["tank_area"] * ("tank_rise" in sources and not sources.keys() & {"flow", "volume", "mass"})
    if "power" not in sources and "torque" in sources and "speed" not in sources:
        needed.append("speed")
    if not sources.keys() & {"power", "torque"} and sources.keys() >= {"voltage", "current"}:
        needed.append("power_factor")
    if options.pump and ("outlet_diameter" in values or "diameter" in options.rig):
        needed += ["diameter", "outlet_diameter"]
    for name in needed:
        if name not in values:
            raise finder.missing(name)
    if np.any(values.get("throat", 0) >= 0.99 * values.get("diameter", np.inf)):
        raise SheetError("--throat must be smaller than --diameter")
    if options.experiment == "fitting":
        _how_many(finder, len(titles))
        _two_bores(finder, title, any(re.search(f"{WIDENS}|{NARROWS}", each.casefold()) for each in titles))
    for fact in facts:
        doubt = fact.constant.tags & {"uncertainty", "resolution"}
        if doubt and fact.role in values and fact.unit:
            finder.rig.stated[fact.role] = (
                abs(fact.number) * fact.unit.factor / (12**0.5 if "resolution" in doubt else 1)
            )
        bears = (
            fact.unit
            and fact.unit.kind in ("length", "pressure", "volume", "area", "density", "viscosity")
            and fact.note.row not in options.row
        )
        known = any(np.any(abs(fact.value - each) <= 0.002 * abs(fact.value)) for each in values.values())
        if (
            bears
            and not known
            and not MERCURY.search(fact.constant.text)
            and (not fact.role or (fact.role in ("throat", *FALLS, *RISES) and not doubt))
        ):
            cure = f", or --row {fact.note.row}=harmless if it has no bearing" * bool(fact.note.row)
            remarks.warn(
                f"The value in {fact} was not understood, so it was not used. Give it as an option{cure}."
            )
    return finder.rig
