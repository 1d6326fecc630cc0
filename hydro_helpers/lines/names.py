"""Fittings, materials, pipe sizes and fluids by name."""

import difflib
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from .. import losses, water


class Entry(NamedTuple):
    """A named fitting. `k` takes the fitting's numbers, and the narrower and wider bores beside it."""

    name: str
    k: Callable[[Mapping[str, float], float, float], float]
    takes: tuple[str, ...] = ()
    widens: bool | None = None  # None unless it is a change of bore
    one_way: bool = False


def _contraction(numbers: Mapping[str, float], small: float, large: float) -> float:
    if "contraction" in numbers:
        return losses.jet_k(numbers["contraction"])
    return losses.contraction_k(small, large)


FITTINGS = {
    entry.name: entry
    for entry in [
        Entry("sudden enlargement", lambda _, d, D: losses.enlargement_k(d, D), widens=True, one_way=True),
        Entry("sudden contraction", _contraction, ("contraction",), widens=False, one_way=True),
    ]
}


def _match(what: str, name: str, choices: Iterable[str]) -> str:
    if name in choices:
        return name
    near = difflib.get_close_matches(name, list(choices), 5, 0.4) or list(choices)
    raise ValueError(f"there is no {what} called {name!r}; the nearest are {', '.join(map(repr, near))}")


def is_name(key: str, text: str) -> bool:
    return key == "k" and bool(re.search("[a-z]{3}", text, re.IGNORECASE))


def number(key: str, name: str) -> float:
    return 0.0


def fitting(name: str | None, numbers: Mapping[str, float]) -> Entry | None:
    entry = None if name is None else FITTINGS[_match("fitting", name, FITTINGS)]
    for key in numbers.keys() - {"k", "count", "diameter", *(entry.takes if entry else ())}:
        raise ValueError(f"{key} means nothing for {repr(name) if name else 'a fitting whose K is given'}")
    return entry


def fluid(name: str, temperature: float | None) -> dict[str, Any]:
    _match("fluid", name, ["water"])
    t = 20.0 if temperature is None else temperature
    return {
        "density": water.water_density(t),
        "viscosity": water.water_viscosity(t),
        "vapour_pressure": water.water_vapour_pressure(t),
        "name": f"water at {t:g} °C",
    }
