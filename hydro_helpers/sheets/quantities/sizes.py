"""The sizes of the rig and the water's temperature: from options, columns and notes, which must agree."""

import re
from dataclasses import dataclass, field
from itertools import permutations

import numpy as np
from scipy.optimize import brentq

from ..._values import Values
from ...constants import CM_HG
from ...water import water_density, water_kinematic_viscosity, water_viscosity
from ..errors import Choice, Remarks, SheetError, both, option
from ..options import EXAMPLES, Options, check_range, shown
from ..words.roles import ROLES
from ..words.units import parse_unit
from .facts import Fact
from .values import Sources

_OUTSIDE = r"nominal|outside|outer|luar|\bo\.?d\b"


@dataclass
class Rig:
    values: dict[str, Values] = field(default_factory=dict)  # in SI and °C
    stated: dict[str, float] = field(default_factory=dict)  # the ± of those that have one
    account: list[str] = field(default_factory=list)


def ask_for(name: str, label: str = "") -> Choice:
    return Choice(label or f"Give the {ROLES[name].meaning}", {}, (name, EXAMPLES[name]))


def _agree(name: str, one: Values, other: Values) -> bool:
    allowed = 0.51 if name == "temperature" else 0.05 * other if name == "speed" else 0.002 * abs(other)
    return bool(np.all(abs(one - other) <= allowed))


def _span(name: str, value: Values) -> str:
    low, high = (shown(name, float(end(value))) for end in (np.min, np.max))
    return low if low == high else f"{low} to {high}"


class Finder:
    """Settles one test's rig, a value at a time."""

    def __init__(
        self, facts: list[Fact], sources: Sources, options: Options, remarks: Remarks, part: int | None
    ) -> None:
        self.facts = [f for f in facts if not f.constant.tags & {"uncertainty", "resolution"}]
        self.sources, self.options, self.remarks, self.rig = sources, options, remarks, Rig()
        self.only = (
            {"part": part} if part else {}
        )  # an option that is true of one part must not reach the others
        levels = [fact for fact in self.facts if fact.role == "gauge_height" and fact.unit]
        if [fact.constant.text[:2] for fact in levels] in (["z1", "z2"], ["zs", "zd"]):
            first, second = levels
            self.facts.remove(first)
            rise = second._replace(number=second.value - first.value, unit=parse_unit("m"))
            self.facts[self.facts.index(second)] = rise
        bores = sorted((f for f in self.facts if f.role == "diameter"), key=lambda fact: fact.value)
        if (
            options.experiment == "meter" and len(bores) == 2 and bores[0].value < 0.9 * bores[1].value
        ):  # D and d
            self.facts[self.facts.index(bores[0])] = bores[0]._replace(role="throat")

    def pair_bores(self) -> None:
        """Where the bore is known to change, two diameters are those of its two ends."""
        bores = [fact for fact in self.facts if fact.role == "diameter" and fact.unit]
        if len(bores) == 2 and abs(bores[0].value - bores[1].value) > 0.02 * bores[0].value:
            given = self.options.rig.get("diameter")
            outlet = bores[0 if given and _agree("diameter", bores[1].value, given) else 1]
            self.facts[self.facts.index(outlet)] = outlet._replace(role="outlet_diameter")

    def take(self, name: str, text: str, label: str) -> Choice:
        return Choice(label, {name: text, "trust": {name: "option"}, **self.only})

    def typed(self, name: str, label: str) -> Choice:
        return Choice(label, {"trust": {name: "option"}, **self.only}, (name, EXAMPLES[name]))

    def _from_fact(self, name: str, fact: Fact) -> float:
        if fact.unit and name == "atmosphere" and fact.unit.kind == "length":
            return fact.value * 100 * CM_HG
        if fact.unit or not ROLES[name].kinds:
            return fact.value
        units = ROLES[name].units.split()
        for unit in filter(None, map(parse_unit, units)) if name in self.options.rig else []:
            if _agree(name, fact._replace(unit=unit).value, self.options.rig[name]):
                return self.options.rig[name]
        raise SheetError(
            f"{fact} gives the {ROLES[name].meaning} with no unit. Which is it?",
            [Choice(unit, {"unit": {name: unit}}) for unit in units],
        )

    def on_sheet(self, name: str) -> list[tuple[Values, str]]:
        """Each value that the sheet gives, and where."""
        trusted = self.options.trust.get(name) == "sheet"
        for role, by in {name: 1, **({"radius": 2, "size": trusted} if name == "diameter" else {})}.items():
            found: list[tuple[Values, str]] = []
            sources = self.sources.get(role, []) if by else []
            for source in sources[: 1 if sources and sources[0].chosen else None]:
                mercury = 100 * CM_HG if name == "atmosphere" and source.unit.kind == "length" else 1
                found.append((by * mercury * source.value, str(source)))
                if source.table["stated"].notna().any():
                    self.rig.stated[name] = by * source.table["stated"].mean()
            for fact in [
                fact
                for fact in self.facts
                if fact.role == role and by and not (found and name == "temperature" and sources)
            ]:
                found.append((by * self._from_fact(name, fact), str(fact)))
                if (stated := fact.constant.stated) and fact.unit:
                    self.rig.stated[name] = (
                        by * stated[0] * (fact.value / 100 if stated[1] else fact.unit.factor)
                    )
            if found:
                return found
        return []

    def settle(self, name: str) -> None:
        given, trust = self.options.rig.get(name), self.options.trust.get(name)
        found = [] if trust == "option" and given is not None else self.on_sheet(name)
        meaning = ROLES[name].meaning
        for value, place in found:
            for end in (np.min, np.max):
                check_range(name, float(end(value)), f"the {meaning} in {place}")
        means = [float(np.mean(value)) for value, _ in found]
        if len(found) > 1 and 0 < np.ptp(means) <= (3 if name == "temperature" else 0.02 * means[0]):
            found = [
                (sum(value for value, _ in found) / len(found), f"the mean of {both(p for _, p in found)}")
            ]
        if any(not _agree(name, value, found[0][0]) for value, _ in found):
            raise SheetError(
                f"the sheet gives more than one {meaning}: {both(place for _, place in found[:6])}",
                [
                    self.take(name, shown(name, mean), f"It is {shown(name, mean)}")
                    for mean in dict.fromkeys(means[:6])
                ]
                + [
                    Choice(
                        f"The bore changes from {first} to {second}",
                        {name: first, "outlet_diameter": second, "trust": {name: "option"}, **self.only},
                    )
                    for first, second in permutations([shown(name, mean) for mean in means[:2]])
                    if name == "diameter" and self.options.experiment == "fitting" and len(means) == 2
                ]
                + [self.typed(name, "It is another")],
            )
        if found and given is not None and trust != "sheet" and not _agree(name, found[0][0], given):
            raise SheetError(
                f"{found[0][1]} gives the {meaning} as {_span(name, found[0][0])}, but {option(name)} "
                f"is {shown(name, given)}. Which is right?",
                [
                    Choice("The sheet", {"trust": {name: "sheet"}}),
                    Choice("The option", {"trust": {name: "option"}}),
                ],
            )
        if found and (given is None or trust == "sheet"):
            self.keep(name, *found[0])
        elif given is not None:
            self.keep(name, given, f"{option(name)}, as on the sheet" if found else option(name))

    def keep(self, name: str, value: Values, place: str) -> None:
        self.rig.values[name] = float(np.max(value)) if np.ptp(np.asarray(value)) == 0 else value
        self.rig.account.append(f"{ROLES[name].meaning.capitalize()}: {_span(name, value)}, from {place}.")

    def others(self, role: str) -> list[tuple[float, str, str, Choice]]:
        """For a role that is only checked: each value, its kind, its place, and how to leave it out."""
        label = "It does not apply: leave it out"
        return [
            (s.value.median(), s.unit.kind, str(s), s.columns[0].ignored(label))
            for s in self.sources.get(role, [])
        ] + [
            (f.value, f.unit.kind, str(f), f.ignored(label)) for f in self.facts if f.role == role and f.unit
        ]

    def water(self) -> None:
        """A viscosity or a density must be water's. A viscosity can stand in for the temperature."""
        values = self.rig.values
        for value, kind, place, leave in self.others("viscosity") + self.others("density"):
            if kind == "density" and 13_500 <= value <= 13_600:
                continue  # mercury's, for the manometer
            of = {"viscosity": water_viscosity, "density": water_density}.get(kind, water_kinematic_viscosity)
            if not (0.95 * of(99.0) if kind == "density" else of(99.0)) < value < 1.02 * of(1.0):
                raise SheetError(f"{place} is not water's, and the checker knows only water", [leave])
            if "temperature" not in values and kind != "density":
                degrees = brentq(lambda t: of(t) - min(value, of(1.0)), 1.0, 99.0)  # noqa: B023
                self.keep("temperature", round(degrees, 1), f"the viscosity in {place}")
            elif "temperature" in values and abs(value / np.median(of(values["temperature"])) - 1) > 0.06:
                self.remarks.warn(
                    f"The value in {place} is not that of water at the temperature given, which was used."
                )

    def bore(self) -> None:
        values = self.rig.values
        for value, _, place, _ in (
            [] if "tank_rise" in self.sources and "tank_area" not in values else self.others("area")[:1]
        ):
            if not 1e-10 < value < 300:
                raise SheetError(f"{place} is an area that no pipe has; check its sign and its unit")
            if "diameter" not in values and not self.options.pump:
                self.keep("diameter", (4 * value / np.pi) ** 0.5, f"the area in {place}")
            bores: list[float] = [
                np.median(values[name])
                for name in ("diameter", "outlet_diameter", "throat")
                if name in values
            ]
            if bores and all(abs(np.pi * bore**2 / 4 / value - 1) > 0.05 for bore in bores):
                self.remarks.warn(f"The area in {place} is not πD²/4 for the diameter that was used.")
        for value, _, place, _ in self.others("size") if "diameter" in values else []:
            if any(_agree("diameter", value, np.median(each)) for each in values.values()):
                continue
            if (
                (self.only or ("size" in self.sources and not re.search(_OUTSIDE, place.casefold())))
                and "diameter" in self.options.rig
                and "diameter" not in self.options.trust
            ):
                raise SheetError(
                    f"{place} gives a size, but --diameter is "
                    f"{shown('diameter', self.options.rig['diameter'])}",
                    [
                        Choice(
                            "The sizes on the sheet are inside diameters", {"trust": {"diameter": "sheet"}}
                        ),
                        Choice("The option is right for every test", {"trust": {"diameter": "option"}}),
                        self.typed("diameter", "Work this test alone, with its own bore"),
                    ],
                )
            said = (
                self.remarks.say
                if re.search(_OUTSIDE + r'|\d ?(in|")', place.casefold()[:-1])
                else self.remarks.warn
            )
            if "diameter" not in self.options.trust:
                said(f"The size in {place} is not the inside diameter that was used.")

    def missing(self, name: str) -> SheetError:
        kinds = ROLES[name].kinds
        near = [f for f in self.facts if f.role in ("", "size", "area") and f.unit and f.unit.kind in kinds]
        near = [fact for fact in near if not re.search(_OUTSIDE, fact.constant.text)]
        choices = [
            Choice(f"It is in {fact}", {"trust": {name: "sheet"}})
            if fact.role == "size" and name == "diameter"
            else self.take(name, shown(name, fact.value), f"It is in {fact}")
            for fact in near[:4]
        ]
        sides = [fact.value for fact in self.facts if fact.role == "tank_size"]
        if name == "tank_area" and len(sides) in (1, 2, 3):
            area = sides[0] * sides[1] if len(sides) > 1 else np.pi * sides[0] ** 2 / 4
            choices.append(
                self.take(name, shown(name, area), "It follows from the tank's sizes on the sheet")
            )
        outside = [f for f in self.facts if f.role == "size" and re.search(_OUTSIDE, f.constant.text)]
        walls = [fact for fact in self.facts if fact.role == "wall"]
        if (
            name == "diameter"
            and len(outside) == len(walls) == 1
            and "nominal" not in outside[0].constant.text
        ):
            bore = shown(name, outside[0].value - 2 * walls[0].value)
            choices += [self.take(name, bore, "It is the outside diameter less two walls")] * (
                outside[0].value > 2 * walls[0].value
            )
        if name == "diameter" and "size" in self.sources:
            choices.append(Choice(f"It is in {self.sources['size'][0]}", {"trust": {name: "sheet"}}))
        what = {
            "temperature": "give the water's temperature in °C",
            "tank_area": f"{both(self.sources.get('tank_rise', [''])[:1])} is a rise in level, so the "
            "tank's area is needed",
            "power_factor": "volts and amperes need the motor's power factor (1 for DC)",
            "speed": "a torque gives a power only with the shaft's speed",
        }.get(name, f"a {self.options.experiment} experiment needs its {name}")
        return SheetError(what, [*choices, ask_for(name)])
