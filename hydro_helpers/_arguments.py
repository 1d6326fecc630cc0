"""What each argument of the physics means, and `@si`, which holds every function to it."""

import functools
import inspect
import operator
import sys
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, TypeVar, overload

import numpy as np

from ._units import as_quantity
from ._values import Values, in_unit, is_ours, together, warn

Function = TypeVar("Function", bound=Callable[..., Any])


class Kind(NamedTuple):
    """An argument's unit, and the likely mistake when its magnitude is over `most` or under `least`.

    Between the two, `suspect` picks out any value that is more often a mistake than not.
    """

    unit: str
    most: Values = np.inf
    if_more: str = ""
    least: float = 0.0
    if_less: str = ""
    suspect: Callable[[Values], Values] | None = None
    if_suspect: str = ""


class HydraulicDiameter(float):
    """A duct's hydraulic diameter, marked so that it is not taken for a round pipe's bore in silence."""


def _within(*ranges: tuple[float, float]) -> Callable[[Values], Values]:
    return lambda size: functools.reduce(operator.or_, ((size > a) & (size < b) for a, b in ranges))


def _is_waters_viscosity(size: Values) -> Values:
    if not np.any(size > 2.5e-4):
        return False
    from ._fluids import is_waters_viscosity  # here, since water's formulas need this module

    return is_waters_viscosity(size)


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
FASTEST_GAS = 100.0  # m/s: Mach 0.3 in air, beyond which it cannot be taken as incompressible
_NAME_IT = "If it is right, give it a pint unit, or give the fluid's name in its place"
ABSOLUTE_PRESSURE = Kind(
    "Pa", least=2000, if_less="is nearly a vacuum. Is it in kPa or bar, or a gauge pressure?"
)
# These may be given as a fluid's name.
_PROPERTIES = {"density", "relative_density", "kinematic_viscosity", "vapour_pressure", "bulk_modulus"}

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
    "velocity": Kind(
        "m/s", FASTEST, "is too fast for incompressible pipe flow. Is it in cm/s, or from a flow in L/s?"
    ),
    "head": HEAD,
    "velocity_head": HEAD,
    "elevation": Kind("m", 9000, "is higher than any mountain. Is it in mm?"),
    "reading": Kind("m", 5, "is too tall for a manometer. Is it in mm? Divide by 1000"),
    "pressure": Kind("Pa"),
    "suction_pressure": Kind("Pa", least=101, if_less="is very small. Is it in kPa? Multiply by 1000"),
    "temperature": Kind("°C"),
    "atmosphere": ABSOLUTE_PRESSURE,
    "absolute_pressure": ABSOLUTE_PRESSURE,
    "vapour_pressure": Kind(
        "Pa", suspect=_within((0.5, 99)), if_suspect=f"is very low. Is it in kPa? {_NAME_IT}"
    ),
    "bulk_modulus": Kind("Pa", least=1e5, if_less="is too soft for a liquid. Is it in GPa? Multiply by 1e9"),
    "density": Kind(
        "kg/m³",
        # Common liquids in g/cm³, slug/ft³ and lb/ft³, water in kN/m³, and mercury in g/cm³. The air of
        # a room, from 1.05 to 1.4 kg/m³, lies between them.
        suspect=_within((0.6, 1.05), (1.5, 2.1), (40, 100), (9.7, 9.9), (13.5, 13.7)),
        if_suspect=f"is too light for a liquid. Is it in g/cm³ or US units? Water's is 1000. {_NAME_IT}",
    ),
    "relative_density": Kind("", 25, "is denser than any liquid. Is it in kg/m³? Divide by 1000"),
    "kinematic_viscosity": Kind(
        "m²/s",
        8e-3,  # heavy fuel oil's. Water's is 0.01 in stokes.
        f"is thicker than a heavy oil. Is it in cSt (multiply by 1e-6) or stokes, or is it µ? {_NAME_IT}",
        1e-8,
        "is far below water's, 1e-06. Was it divided by the density twice?",
        _is_waters_viscosity,
        f"is a thousand times water's. Is it µ in Pa·s (divide by the density)? {_NAME_IT}",
    ),
    "area": Kind("m²", 100, "is too large for a duct. Is it in mm² or cm²?"),
    "perimeter": Kind("m", 50, "is too long for a duct. Is it in mm or cm?"),
    "opening": Kind("degree"),
    "c": Kind("", least=10, if_less="is too low for Hazen–Williams, where C is near 100. Is it a roughness?"),
    "cd": Kind("", 2, "is far above 1. Is it a percentage? Divide by 100"),
    **dict.fromkeys(["reynolds", "re", "relative_roughness", "rr", "friction_factor", "k", "minor_k"], PURE),
    **dict.fromkeys(["beta", "ratio", "count"], PURE),
}


def unit_warning(name: str, values: Values, kind: Kind) -> str:
    """A sentence on the first of `values` that is probably in another unit, or "" if all are likely."""
    size: Values = abs(values if type(values) is float else np.asarray(values))
    for unlikely, advice in (
        (size > kind.most, kind.if_more),
        ((size > 0) & (size < kind.least), kind.if_less),
        (kind.suspect(size) if kind.suspect else False, kind.if_suspect),
    ):
        if unlikely is not False and np.any(unlikely):  # np.any is slow on a plain float's False
            value = f"{np.extract(unlikely, values)[0]:g} {kind.unit}".strip()
            return f"{name} = {value} {advice}{'' if advice.endswith('?') else '.'}"
    return ""


def _most(name: str, kind: Kind, given: Mapping[str, Values]) -> Values:
    """The limit on an argument. KINDS has a water pipe's, and the other arguments may show it is not one."""
    get = given.get
    if name == "velocity":
        is_liquid = (get("density", 0.0) > 100) | (get("kinematic_viscosity", 1.0) < 2e-6)
        return np.where(is_liquid, FASTEST, FASTEST_GAS)
    if name == "head" and "throat" not in given:  # a long pipeline loses kilometres of head
        if "length" in given:
            return np.maximum(kind.most, given["length"] / 10)
        is_pipeline = (get("flow", 0.0) > 0.1) | (abs(get("density", 1000.0) - 1000) > 50)
        return np.where(is_pipeline, 10 * kind.most, kind.most)
    if name == "roughness":  # a large old main, or a tunnel
        is_large = given["diameter"] > 50 * given[name] if "diameter" in given else get("flow", 0.0) > 0.5
        return np.where(is_large, 3 * kind.most, kind.most)
    return kind.most


def _velocity_warning(given: Mapping[str, Values]) -> str:
    """A sentence on the first flow that is too much for its pipe or duct, or "" if there is none."""
    area = given["area"] if "area" in given else np.pi * given["diameter"] ** 2 / 4
    q, area, fastest = np.broadcast_arrays(given["flow"], area, _most("velocity", KINDS["velocity"], given))
    too_fast = (area > 0) & (abs(q) > fastest * area)
    if not too_fast.any():
        return ""
    q, area = q[too_fast][0], area[too_fast][0]
    section = f"a duct of {area:g} m²" if "area" in given else f"a bore of {(4 * area / np.pi) ** 0.5:g} m"
    return (
        f"flow = {q:g} m³/s in {section} is {abs(q) / area:,.0f} m/s, too fast for incompressible pipe flow. "
        "Is the flow in L/s or L/min? Divide by 1000 or 60,000."
    )


def _unit_warnings(
    typed: Mapping[str, Any], given: Mapping[str, Values], kinds: Mapping[str, Kind]
) -> list[str]:
    """Query the arguments as they were `typed`; `given` has them in SI. A unit or a name is never queried."""
    bare = [
        name for name in given if not _is_name(name, typed[name]) and as_quantity(name, typed[name]) is None
    ]
    if any(isinstance(value, str) and value.lower() == "air" for value in typed.values()):
        bare = [name for name in bare if name != "head"]  # 1 kPa is 85 m of air
    found = []
    for name in bare:
        values, kind = given[name], kinds[name]
        if unit_warning(name, values, kind):
            values, most = np.broadcast_arrays(values, _most(name, kind, given))
            found.append(unit_warning(name, values, kind._replace(most=most)))
    found = [text for text in found if text]
    has_section = "diameter" in kinds and ("diameter" in given or "area" in given)
    if not found and "flow" in bare and has_section and (text := _velocity_warning(given)):
        found.append(text)
    if isinstance(typed.get("diameter"), HydraulicDiameter) and ("flow" in given or "head" in given):
        found.append(
            "diameter is a duct's hydraulic diameter, so π·D²/4 is not its area, and this result is wrong. "
            "Its velocity is flow/area. Give head_loss or flow_for_loss area= and perimeter= instead."
        )
    return found


def _is_name(argument: str, value: Any) -> bool:
    return argument in _PROPERTIES and isinstance(value, str) and value[:1].isalpha()


def _in_si(argument: str, value: Any, unit: str) -> Values:
    if _is_name(argument, value):
        from ._fluids import look_up  # here, since water's formulas need this module

        return look_up(argument, value)
    try:
        return in_unit(argument, value, unit)
    except ValueError as error:
        if isinstance(value, str) and unit:
            table = " The materials are in hydro_helpers.tables.ROUGHNESS." if argument == "roughness" else ""
            error.args = (f"{error}. Give it in {unit}, or as a pint quantity.{table}",)
        raise


@overload
def si(function: Function, /) -> Function: ...
@overload
def si(**units: str | Kind) -> Callable[[Function], Function]: ...
def si(function: Any = None, /, **units: str | Kind) -> Any:
    """Let a function that is written for floats and arrays in SI take whatever a reader gives it.

    Lists become arrays, pint quantities are converted, a fluid's name is looked up, and arrays or Series
    that do not pair off are refused. A bare number that is probably in another unit gives a RangeWarning.
    That is only for calls from outside the helper, so a mistake is named once, and the helper's own code
    may work with a unit flow.

    Arguments are looked up in KINDS. Give the unit of any other: `@si(wave_speed="m/s", share="")`.
    """
    if function is None:
        return lambda function: si(function, **units)  # type: ignore[call-overload]
    names = list(inspect.signature(function).parameters)
    known = KINDS | {name: Kind(unit) if isinstance(unit, str) else unit for name, unit in units.items()}
    kinds = {name: known[name] for name in names if name in known}

    @functools.wraps(function)
    def in_si(*args: Any, **kwargs: Any) -> Any:
        typed, given = {}, {}

        def convert(name: str, value: Any) -> Any:
            if name in kinds and value is not None:
                typed[name] = value
                value = given[name] = _in_si(name, value, kinds[name].unit)
            return value

        args = (*map(convert, names, args), *args[len(names) :])
        kwargs = {name: convert(name, value) for name, value in kwargs.items()}
        together(given)
        messages = [] if is_ours(sys._getframe(1)) else _unit_warnings(typed, given, kinds)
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
