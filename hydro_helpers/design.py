"""The head-loss equation solved for the flow rate, or for the diameter."""

import math
import warnings
from collections.abc import Callable

import numpy as np

from ._arguments import si
from ._roots import root_between
from ._values import RangeWarning, Values, like, non_negative, positive
from .losses import head_loss


def _solve(loss: Callable[[float], float], head: float, low: float, high: float, unknown: str) -> float:
    """The value from `low` to `high` at which `loss` equals `head`. The search runs on its logarithm."""
    with warnings.catch_warnings(action="ignore", category=RangeWarning):  # trial values may be wild
        if (loss(low) - head) * (loss(high) - head) > 0:
            raise ValueError(f"no {unknown} from {low:g} to {high:g} loses a head of {head:g} m")
        ends = math.log(low), math.log(high)
        root = math.exp(root_between(lambda x: math.log(loss(math.exp(x)) / head), *ends, xtol=1e-14, rtol=0))
    loss(root)  # once more, so that a warning about the answer itself is heard
    return root


def _each(solve: Callable[..., float], *inputs: Values) -> Values:
    """Solve case by case, when the inputs are arrays."""
    cases = np.broadcast(*inputs)
    return like(np.reshape([solve(*map(float, case)) for case in cases], cases.shape), *inputs)


@si
def flow_for_loss(
    head: Values,
    length: Values,
    diameter: Values,
    roughness: Values,
    kinematic_viscosity: Values,
    minor_k: Values = 0.0,
) -> Values:
    """The flow rate at which a pipe loses a given head, in m³/s.

    ::

        h = (f·L/D + ΣK)·V²/2g, solved for Q

    Args:
        head: h, the head loss, m.
        length: L, the length of the pipe, m.
        diameter: D, the inside diameter, m.
        roughness: ε, the wall's equivalent sand roughness, m.
        kinematic_viscosity: ν, m²/s.
        minor_k: ΣK, the sum of the fittings' loss coefficients.

    Range:
        h above zero, in any regime. It warns as `friction_factor` does.

    Example:
        >>> round(flow_for_loss(1.61, 100, 0.1, 45e-6, 1e-6), 4)
        0.01

    Source:
        The inverse of `head_loss`. Taught in chapter 13 of the workbook.
    """

    def solve(h: float, *pipe: float) -> float:
        return _solve(lambda flow: head_loss(flow, *pipe), h, 1e-15, 1e5, "flow (m³/s)")

    return _each(solve, positive("head", head), length, diameter, roughness, kinematic_viscosity, minor_k)


@si
def diameter_for_loss(
    head: Values,
    flow: Values,
    length: Values,
    roughness: Values,
    kinematic_viscosity: Values,
    minor_k: Values = 0.0,
) -> Values:
    """The inside diameter in which a flow loses a given head, in m.

    ::

        h = (f·L/D + ΣK)·V²/2g, solved for D

    Args:
        head: h, the head loss, m.
        flow: Q, the flow rate, m³/s.
        length: L, the length of the pipe, m.
        roughness: ε, the wall's equivalent sand roughness, m.
        kinematic_viscosity: ν, m²/s.
        minor_k: ΣK, the sum of the fittings' loss coefficients.

    Range:
        h and Q above zero, in any regime. It warns as `friction_factor` does.

    Example:
        >>> round(diameter_for_loss(1.61, 0.01, 100, 45e-6, 1e-6), 3)
        0.1

    Source:
        The inverse of `head_loss`. Taught in chapter 13 of the workbook.
    """

    def solve(h: float, q: float, length: float, e: float, nu: float, k: float) -> float:
        return _solve(lambda d: head_loss(q, length, d, e, nu, k), h, max(1e-5, 2 * e), 100, "diameter (m)")

    head, flow = positive("head", head), positive("flow", flow)
    return _each(
        solve, head, flow, length, non_negative("roughness", roughness), kinematic_viscosity, minor_k
    )
