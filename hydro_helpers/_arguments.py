"""What each argument of the physics means, and `@si`, which holds every function to it."""

import functools
import inspect
import sys
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar, overload

import numpy as np

from ._values import Values, in_unit, is_ours, together, warn

Function = TypeVar("Function", bound=Callable[..., Any])


class Kind(NamedTuple):
    """An argument's unit, and the likely mistake when its magnitude is over `most` or under `least`."""

    unit: str
    most: float = np.inf
    if_more: str = ""
    least: float = 0.0
    if_less: str = ""


BORE = Kind(
    "m",
    5,
    "is too wide for a water pipe. Is it in mm? Divide by 1000. For inches, multiply by 0.0254",
    2e-4,
    "is too narrow for a water pipe. Was it in m already, before you divided by 1000?",
)
FLOW = Kind("m³/s", 1000, "is too much for a water pipe. Is it in L/s or L/min? Divide by 1000 or 60,000")
HEAD = Kind("m", 5000, "is too high for a water pipe. Is it in mm, or a pressure in Pa?")
PURE = Kind("")
FASTEST = 50.0  # m/s. Mains run at 1 to 3, so a flow in L/s, taken as m³/s, is far above this.

# By the argument's name, which means the same in every function.
KINDS = {
    "diameter": BORE,
    "throat": BORE,
    "small": Kind("m"),  # only their ratio counts, so any unit will do
    "large": Kind("m"),
    "length": Kind("m", 2e6, "is too long for a water pipe. Is it in mm? Divide by 1000"),
    "roughness": Kind("m", 0.01, "is too rough for a water pipe. Is it in mm? Divide by 1000"),
    "flow": FLOW,
    "demand": FLOW,
    "velocity": Kind("m/s", FASTEST, "is too fast for a water pipe. Is it in cm/s, or from a flow in L/s?"),
    "head": HEAD,
    "velocity_head": HEAD,
    "elevation": Kind("m", 9000, "is higher than any mountain. Is it in mm?"),
    "reading": Kind("m", 5, "is too tall for a manometer. Is it in mm? Divide by 1000"),
    "pressure": Kind("Pa"),
    "suction_pressure": Kind("Pa"),
    "temperature": Kind("°C"),
    "density": Kind("kg/m³", least=100, if_less="is too light for a liquid. Is it in g/cm³? Water's is 1000"),
    "kinematic_viscosity": Kind(
        "m²/s",
        2.5e-4,
        "is far above water's, 1e-06. Is it in cSt (multiply by 1e-6), or µ in Pa·s (divide by the density)?",
        1e-8,
        "is far below water's, 1e-06. Was it divided by the density twice?",
    ),
    "opening": Kind("degree"),
    "c": Kind("", least=10, if_less="is too low for Hazen–Williams, where C is near 100. Is it a roughness?"),
    "cd": Kind("", 2, "is far above 1. Is it a percentage? Divide by 100"),
    **dict.fromkeys(["reynolds", "re", "relative_roughness", "rr", "friction_factor", "k", "minor_k"], PURE),
    **dict.fromkeys(["relative_density", "beta", "ratio", "count"], PURE),
}


def unit_warning(name: str, values: Values, kind: Kind) -> str:
    """A sentence on the first of `values` that no water pipe has, or "" if all are likely."""
    size: Values = abs(values if type(values) is float else np.asarray(values))
    too_large, too_small = size > kind.most, (size > 0) & (size < kind.least)
    for unlikely, advice in ((too_large, kind.if_more), (too_small, kind.if_less)):
        if unlikely is not False and np.any(unlikely):  # np.any is slow on a plain float's False
            value = f"{np.extract(unlikely, values)[0]:g} {kind.unit}".strip()
            return f"{name} = {value} {advice}{'' if advice.endswith('?') else '.'}"
    return ""


def velocity_warning(name: str, flow: Values, diameter: Values) -> str:
    """A sentence on the first `flow` that is too much for its `diameter`, or "" if there is none."""
    q, d = np.broadcast_arrays(flow, diameter)
    too_fast = (d > 0) & (abs(q) > FASTEST * np.pi * d**2 / 4)
    if not too_fast.any():
        return ""
    q, d = q[too_fast][0], d[too_fast][0]
    return (
        f"{name} = {q:g} m³/s in a bore of {d:g} m is {abs(q) / (np.pi * d**2 / 4):,.0f} m/s, too fast for "
        "a water pipe. Is the flow in L/s or L/min? Divide by 1000 or 60,000."
    )


def _unit_warnings(given: Mapping[str, Values], kinds: Mapping[str, Kind]) -> list[str]:
    found = [text for name, values in given.items() if (text := unit_warning(name, values, kinds[name]))]
    if not found and "flow" in given and "diameter" in given:
        return [text] if (text := velocity_warning("flow", given["flow"], given["diameter"])) else []
    return found


@overload
def si(function: Function, /) -> Function: ...
@overload
def si(**units: str | Kind) -> Callable[[Function], Function]: ...
def si(function: Any = None, /, **units: str | Kind) -> Any:
    """Let a function that is written for floats and arrays in SI take whatever a reader gives it.

    Lists become arrays, pint quantities are converted, and arrays or Series that do not pair off are
    refused. A size that no water pipe has gives a RangeWarning. That is only for calls from outside the
    helper, so a mistake is named once, and the helper's own code may work with a unit flow.

    Arguments are looked up in KINDS. Give the unit of any other: `@si(wave_speed="m/s", share="")`.
    """
    if function is None:
        return lambda function: si(function, **units)  # type: ignore[call-overload]
    names = list(inspect.signature(function).parameters)
    known = KINDS | {name: Kind(unit) if isinstance(unit, str) else unit for name, unit in units.items()}
    kinds = {name: known[name] for name in names if name in known}

    @functools.wraps(function)
    def in_si(*args: Any, **kwargs: Any) -> Any:
        given = {}

        def convert(name: str, value: Any) -> Any:
            if name in kinds and value is not None:
                value = given[name] = in_unit(name, value, kinds[name].unit)
            return value

        args = (*map(convert, names, args), *args[len(names) :])
        kwargs = {name: convert(name, value) for name, value in kwargs.items()}
        together(given)
        messages = [] if is_ours(sys._getframe(1)) else _unit_warnings(given, kinds)
        try:
            result = function(*args, **kwargs)
        except ValueError as error:
            if messages:  # a wrong unit is the likely cause
                error.args = (f"{error}. Note that {' '.join(messages)}",)
            raise
        for text in messages:
            warn(text)
        return result

    in_si.kinds = kinds  # type: ignore[attr-defined]
    return in_si
