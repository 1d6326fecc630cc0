"""Standard uncertainties, and how they pass through a formula. These work in any unit, and keep it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from numbers import Real

import numpy as np

from ._units import as_quantity, difference, is_series
from ._values import Values, in_unit, non_negative, together

COVERAGE = 2  # standard uncertainties either side of a value: about 95%


def _spread(name: str, size: Values) -> Values:
    """A checked step or uncertainty, with its unit if it has one."""
    quantity = as_quantity(name, size)
    if quantity is None:
        return non_negative(name, size)
    non_negative(name, quantity.magnitude)
    return difference(quantity)


def _value(name: str, value: Values) -> Values:
    """A formula's input, with a list of numbers made into an array."""
    if (quantity := as_quantity(name, value)) is not None:
        return quantity
    numbers = isinstance(value, list | tuple) and all(isinstance(item, Real | list) for item in value)
    return in_unit(name, value) if numbers else value


def resolution_uncertainty(step: Values) -> Values:
    """The standard uncertainty of one reading that is rounded to a scale's divisions.

    ::

        u = step/√12

    Args:
        step: the smallest division, in any unit. The result has the same unit.

    Range:
        The rounding error is taken as uniform over one step. Other errors come on top.

    Example:
        >>> round(resolution_uncertainty(1.0), 3)
        0.289

    Source:
        The standard deviation of a uniform distribution. Taught in chapter 12 of the workbook.
    """
    return _spread("step", step) / 12**0.5


@dataclass(frozen=True)
class Budget:
    """A result's `value`, and in `parts` the standard uncertainty that each input gives it."""

    value: Values
    parts: dict[str, Values]

    @property
    def uncertainty(self) -> Values:
        """The combined standard uncertainty: the root of the sum of the squared parts."""
        return np.sqrt(sum(part**2 for part in self.parts.values()))


def propagate(
    formula: Callable[..., Values], values: Mapping[str, Values], uncertainties: Mapping[str, Values]
) -> Budget:
    """Pass standard uncertainties through a formula. The result is a `Budget`.

    ::

        u_y² = Σ (∂y/∂x·u_x)², with each slope from a central difference

    Args:
        formula: a function, which is called as `formula(**values)`.
        values: its inputs, by name, in any units.
        uncertainties: the standard uncertainty of each input that has one. A value and its uncertainty both
            carry a pint unit, or neither does.

    Range:
        Independent inputs, with uncertainties so small that the formula is nearly linear over them.

    Example:
        >>> budget = propagate(lambda a, b: a * b, {"a": 3.0, "b": 4.0}, {"a": 0.1, "b": 0.1})
        >>> round(float(budget.uncertainty), 6)
        0.5

    Source:
        The first-order law of propagation of uncertainty. Taught in chapter 12 of the workbook.
    """
    fraction = 1e-4  # of each uncertainty: the step of the central difference
    values = {name: _value(name, value) for name, value in values.items()}
    sizes = {name: _spread(f"uncertainty of {name}", size) for name, size in uncertainties.items()}
    series = {name: value for name, value in values.items() if is_series(value)}
    parts = {}
    for name, size in sizes.items():
        if name not in values:
            raise ValueError(f"{name!r} has an uncertainty but no value")
        together({**series, name: values[name], f"uncertainty of {name}": size})
        kinds = [getattr(as_quantity(name, x), "dimensionality", None) for x in (values[name], size)]
        if (kinds[0] is None) != (kinds[1] is None) or kinds[0] != kinds[1]:
            raise ValueError(
                f"{name} and its uncertainty must have units of the same kind, or both have none"
            )
        step = fraction * size
        above, below = (formula(**{**values, name: values[name] + change}) for change in (step, -step))
        parts[name] = abs(above - below) / (2 * fraction)
    return Budget(formula(**values), parts)
