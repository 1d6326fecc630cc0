"""Input checks shared by the physics, which takes floats, arrays and Series alike."""

import inspect
import math
import sys
import warnings
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

import numpy as np

from ._units import as_quantity, is_series, magnitude
from .constants import ATMOSPHERE

# A number, a list, a numpy array or a pandas Series. Results are of the kind given; a list gives an array.
Values: TypeAlias = Any


class RangeWarning(UserWarning):
    """A formula was used beyond the range that it was made for, or on a number that seems not to be in SI."""


def is_ours(frame: Any) -> bool:
    """Whether a stack frame runs the helper's own code."""
    return str(frame.f_globals.get("__name__")).startswith(f"{__package__}.")


def warn(message: str) -> None:
    """Give a RangeWarning that points at the reader's line, however deep in the helper it arose."""
    frame, level = inspect.currentframe(), 1
    while frame and is_ours(frame):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, RangeWarning, stacklevel=level)


def in_unit(name: str, values: Values, unit: str = "") -> Values:
    """Return `values` as floats. Those with a pint unit are converted to `unit`; "" is a pure number."""
    if type(values) is float:
        return values
    if isinstance(values, np.ndarray) and (hasattr(values, "unit") or hasattr(values, "units")):
        raise ValueError(f"{name} has a unit that is not pint's; give it as a plain number in SI units")
    quantity = as_quantity(name, values)
    numbers = values if quantity is None else magnitude(name, quantity, unit)
    try:
        array = np.asarray(numbers, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"{name} must be a number, got {values!r}") from None
    return like(array, values)


def checked(
    name: str, values: Values, allowed: Callable[[Values], Values], rule: str, unit: str = ""
) -> Values:
    """Return `values` as floats in `unit`, or raise a ValueError that names the first bad one."""
    values = in_unit(name, values, unit)
    if type(values) is float and math.isfinite(values) and allowed(values):
        return values
    array = np.asarray(values)
    good = np.isfinite(array) & allowed(array)
    if not good.all():
        raise ValueError(f"{name} must be {rule}, got {array[~good].flat[0]:g}")
    return values


def finite(name: str, values: Values, unit: str = "") -> Values:
    return checked(name, values, lambda _: True, "a finite number", unit)


def positive(name: str, values: Values, unit: str = "") -> Values:
    return checked(name, values, lambda x: x > 0, "a positive number", unit)


def non_negative(name: str, values: Values, unit: str = "") -> Values:
    return checked(name, values, lambda x: x >= 0, "zero or a positive number", unit)


def between(name: str, values: Values, low: float, high: float, unit: str = "") -> Values:
    return checked(name, values, lambda x: (x >= low) & (x <= high), f"from {low:g} to {high:g}", unit)


def gauge_pressure(name: str, values: Values, atmosphere: Values = ATMOSPHERE) -> Values:
    values = finite(name, values, "Pa")
    gauge, vacuum = np.broadcast_arrays(values, -atmosphere)
    if (below := gauge < vacuum).any():
        raise ValueError(
            f"{name} must be no lower than a perfect vacuum, {vacuum[below][0]:g} Pa gauge, "
            f"got {gauge[below][0]:g}"
        )
    return values


def one_way(what: str, *ways: Mapping[str, Values]) -> None:
    """Refuse a call that does not give all the arguments of just one of `ways`, and none of the others."""
    given = [name for way in ways for name, value in way.items() if value is not None]
    if given not in [list(way) for way in ways]:
        choices = ", or ".join(" and ".join(way) for way in ways)
        raise ValueError(f"for {what}, give {choices}; got {' and '.join(given) or 'none of them'}")


def together(values: Mapping[str, Values]) -> None:
    """Refuse arrays and Series that cannot be paired off, value by value."""
    many = {name: value for name, value in values.items() if getattr(value, "ndim", 0)}
    if len(many) < 2:
        return
    indexes = [(name, value.index) for name, value in many.items() if is_series(value)]
    for name, index in indexes[1:]:
        if not index.equals(indexes[0][1]):
            raise ValueError(
                f"Series used together must have the same index, but those of {indexes[0][0]} and {name} "
                "differ. To pair their values by position, add .to_numpy() to one"
            )
    try:
        np.broadcast_shapes(*(value.shape for value in many.values()))
    except ValueError:
        sizes = ", ".join(f"{name} has {' × '.join(map(str, v.shape))}" for name, v in many.items())
        raise ValueError(f"arrays used together must have as many values as each other: {sizes}") from None


def like(result: np.ndarray, *inputs: Values) -> Values:
    """Give `result` the kind of its inputs: a Series if one was, a plain value if all were."""
    series = [value for value in inputs if is_series(value)]
    if series:
        if not all(series[0].index.equals(other.index) for other in series[1:]):
            raise ValueError("Series used together must have the same index")
        return sys.modules["pandas"].Series(result, index=series[0].index)
    return result.item() if result.ndim == 0 else result
