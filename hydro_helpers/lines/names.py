"""Fittings, materials, pipe sizes and fluids by name, from the book's tables."""

import difflib
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

from .. import air, fittings, losses, tables, water
from ..constants import ATMOSPHERE

# K, from a fitting's own numbers and the narrower and the wider bore beside it.
Formula = Callable[[Mapping[str, float], float, float], float]


class Entry(NamedTuple):
    """A named fitting, with the numbers that it `needs` and those that it `may_have`."""

    name: str
    k: Formula
    needs: tuple[str, ...] = ()
    may_have: tuple[str, ...] = ()
    widens: bool | None = None  # None unless it is a change of bore
    openings: tuple[tuple[float, float], ...] = ()  # a valve's table of (opening, K)

    @property
    def one_way(self) -> bool:
        return self.widens is not None or bool(re.search("entrance|exit|check|foot", self.name))


def _fixed(k: float) -> Formula:
    return lambda n, d, D: k


def _crane(multiple: float) -> Formula:
    return lambda n, d, D: fittings.crane_k(multiple, d)


def _valve(name: str, k: Callable[[float], float], table: Mapping[Any, float]) -> Entry:
    rows = tuple(sorted(table.items()))
    return Entry(name, lambda n, d, D: k(n.get("opening", max(table))), may_have=("opening",), openings=rows)


def _contraction(n: Mapping[str, float], d: float, D: float) -> float:
    return losses.jet_k(n["contraction"]) if "contraction" in n else losses.contraction_k(d, D)


def _bend(n: Mapping[str, float], d: float, D: float) -> float:
    return fittings.bend_k(n["radius_ratio"], d, n.get("angle", 90.0))


KV_VALVE = Entry("valve", lambda n, d, D: fittings.kv_to_k(n["kv"], d), needs=("kv",))
_ENTRIES = [
    *(Entry(name, _fixed(k)) for name, k in tables.FITTINGS.items()),
    *(Entry(name, _crane(multiple)) for name, multiple in tables.CHECK_VALVES.items()),
    _valve("gate valve", fittings.gate_valve_k, tables.GATE_VALVE),
    _valve("ball valve", losses.ball_valve_k, tables.BALL_VALVE),
    KV_VALVE,
    Entry("bend", _bend, needs=("radius_ratio",), may_have=("angle",)),
    Entry("sudden enlargement", lambda n, d, D: losses.enlargement_k(d, D), widens=True),
    Entry("sudden contraction", _contraction, may_have=("contraction",), widens=False),
    Entry("diffuser", lambda n, d, D: fittings.diffuser_k(d, D, n["angle"]), ("angle",), widens=True),
    Entry("reducer", lambda n, d, D: fittings.reducer_k(d, D, n["angle"]), ("angle",), widens=False),
]

# By the field that takes the name: what it is a name of, and the table.
NAMES: dict[str, tuple[str, Mapping[str, Any]]] = {
    "k": ("fitting", {entry.name: entry for entry in _ENTRIES}),
    "diameter": ("pipe size", tables.BORES),
    "roughness": ("material", {**tables.ROUGHNESS, "smooth": 0.0}),
    "c": ("material", {name: low for name, (low, _) in tables.HAZEN_WILLIAMS_C.items()}),  # as for a design
    "fluid": ("fluid", {"water": None, "air": None, **tables.LIQUIDS}),
}
_SYNONYMS = {
    "gasoline": "petrol",
    "glycerin|glycerol": "glycerine",
    "seawater": "sea water",
    "galvanized": "galvanised",
    "galvanised steel": "galvanised iron",
    "commercial steel|wrought iron": "steel",  # one row of Moody's chart
    "drawn tubing": "copper",
}


def _words(name: str) -> set[str]:
    name = name.lower()
    for theirs, ours in _SYNONYMS.items():
        name = re.sub(rf"\b({theirs})\b", ours, name)
    return set(re.findall(r"[a-z]+|\d[\d./]*", name))


@cache
def match(key: str, name: str) -> str:
    """The table's own spelling of a name, whatever its case, commas and order of words."""
    what, table = NAMES[key]
    words = _words(name)
    if same := [known for known in table if _words(known) == words]:
        return same[0]
    if key == "roughness" and (span := tables.ROUGHNESS_IN_USE.get(name)):
        raise ValueError(
            f"{name} has a roughness from {1000 * span[0]:g} to {1000 * span[1]:g} mm; choose one"
        )
    near = [known for known in table if words <= _words(known)]
    near = near or difflib.get_close_matches(name, list(table), 5, 0.4) or list(table)
    raise ValueError(f"there is no {what} called {name!r}; try {' or '.join(map(repr, near))}")


def look_up(key: str, name: str) -> Any:
    return NAMES[key][1][match(key, name)]


def is_name(key: str, value: object) -> bool:
    """Whether a field holds a name, and not a number with its unit."""
    if not isinstance(value, str) or key not in NAMES:
        return False
    patterns = {"k": "[a-z]{2}", "diameter": "sch|sdr"}
    return bool(re.search(patterns.get(key, r"^\s*[a-z]"), value.lower()))


def check_fitting(entry: Entry | None, numbers: Mapping[str, float]) -> None:
    """Refuse a fitting that lacks a number, or has one that would be ignored."""
    label, needs, may_have = (
        (repr(entry.name), entry.needs, entry.may_have) if entry else ("a given K", (), ())
    )
    for key in numbers:
        if key not in ("k", "count", "diameter", *needs, *may_have):
            raise ValueError(f"{key} means nothing for {label}")
    for key in needs:
        if key not in numbers:
            raise ValueError(f"{label} needs its {key}")
    if entry and "opening" in numbers:
        low, high = entry.openings[0][0], entry.openings[-1][0]
        if numbers["opening"] < low or numbers["opening"] > high:
            unit = "of fully open" if high == 1 else "degrees"
            raise ValueError(
                f"opening must be from {low:g} to {high:g} {unit} for {label}, got {numbers['opening']:g}"
            )


def fluid(name: str, temperature: float, absolute_pressure: float | None) -> dict[str, Any]:
    """The arguments of a Fluid."""
    name = match("fluid", name)
    found: dict[str, Any] = {"name": f"{name} at {temperature:.4g} °C"}
    if name == "air":
        pressure = absolute_pressure or ATMOSPHERE
        found |= {"density": air.air_density(temperature, pressure), "absolute_pressure": pressure}
        return found | {"viscosity": air.air_viscosity(temperature)}
    if name == "water":
        formulas = water.water_density, water.water_viscosity, water.water_vapour_pressure
        values = [formula(temperature) for formula in formulas]
    elif abs(temperature - 20) < 0.5:
        values = list(tables.LIQUIDS[name][:3])
    else:
        raise ValueError(f"the book has {name} only at 20 °C; give its own density and viscosity to Fluid")
    return found | dict(zip(("density", "viscosity", "vapour_pressure"), values, strict=True))
