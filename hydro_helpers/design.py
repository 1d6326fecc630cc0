"""The head-loss equation solved for the flow rate, or for the diameter."""

import math
import warnings
from collections.abc import Callable

import numpy as np

from ._arguments import FASTEST_GAS, si
from ._roots import root_between
from ._values import RangeWarning, Values, like, non_negative, one_way, positive, warn
from .losses import head_loss
from .profiles import hydraulic_diameter


def _solve(loss: Callable[[float], float], head: float, low: float, high: float, unknown: str) -> float:
    """The value from `low` to `high` at which `loss` equals `head`. The search runs on its logarithm."""
    with warnings.catch_warnings(action="ignore", category=RangeWarning):  # trial values may be wild
        if (loss(low) - head) * (loss(high) - head) > 0:
            raise ValueError(f"no {unknown} from {low:g} to {high:g} loses a head of {head:g} m")
        ends = math.log(low), math.log(high)
        root = math.exp(root_between(lambda x: math.log(loss(math.exp(x)) / head), *ends, xtol=1e-14, rtol=0))
    loss(root)  # once more, so that a warning about the answer itself is heard
    return root


def _each(solve: Callable[..., float], **inputs: Values) -> Values:
    """Solve case by case, when the inputs are arrays. Those that are None are left out."""
    given = {name: value for name, value in inputs.items() if value is not None}
    cases = np.broadcast(*given.values())
    roots = [solve(**dict(zip(given, map(float, case), strict=True))) for case in cases]
    return like(np.reshape(roots, cases.shape), *given.values())


@si
def flow_for_loss(
    head: Values,
    length: Values,
    diameter: Values = None,
    roughness: Values = None,
    kinematic_viscosity: Values = None,
    minor_k: Values = 0.0,
    *,
    friction_factor: Values = None,
    c: Values = None,
    area: Values = None,
    perimeter: Values = None,
) -> Values:
    """The flow rate at which a pipe or duct loses a given head, in m³/s.

    ::

        h = (f·L/D + ΣK)·V²/2g, solved for Q

    Args:
        head: h, the head loss, m.
        length: L, the length of the pipe, m.
        diameter: D, the inside diameter, m.
        roughness: ε, the wall's equivalent sand roughness, m.
        kinematic_viscosity: ν, m²/s.
        minor_k: ΣK, the sum of the fittings' loss coefficients.
        friction_factor: a given Darcy f, in place of the roughness. It needs no ν.
        c: a Hazen–Williams C, in place of the roughness. It needs no ν.
        area: A, a duct's cross-sectional area, m². Give it and the perimeter in place of the diameter.
        perimeter: P, a duct's wetted perimeter, m.

    Range:
        h above zero, in any regime. It warns as `head_loss` does.

    Example:
        >>> round(flow_for_loss(1.61, 100, 0.1, 45e-6, 1e-6), 4)
        0.01

    Source:
        The inverse of `head_loss`. Taught in part 2E of the workbook.
    """

    def solve(h: float, **pipe: float) -> float:
        flow = _solve(lambda flow: head_loss(flow, **pipe), h, 1e-15, 1e5, "flow (m³/s)")
        speed = flow / (pipe.get("area") or math.pi * pipe["diameter"] ** 2 / 4)
        if speed > FASTEST_GAS and pipe.get("kinematic_viscosity", 0) > 5e-6:  # it may be a gas
            warn(f"that head drives the fluid at {speed:,.0f} m/s, too fast for incompressible pipe flow")
        return flow

    return _each(
        solve,
        h=positive("head", head),
        diameter=diameter,
        length=length,
        roughness=roughness,
        kinematic_viscosity=kinematic_viscosity,
        minor_k=minor_k,
        friction_factor=friction_factor,
        c=c,
        area=area,
        perimeter=perimeter,
    )


@si(area="m²", perimeter="m")  # only their shape counts, so any size will do
def diameter_for_loss(
    head: Values,
    flow: Values,
    length: Values,
    roughness: Values = None,
    kinematic_viscosity: Values = None,
    minor_k: Values = 0.0,
    *,
    friction_factor: Values = None,
    c: Values = None,
    area: Values = None,
    perimeter: Values = None,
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
        friction_factor: a given Darcy f, in place of the roughness. It needs no ν.
        c: a Hazen–Williams C, in place of the roughness. It needs no ν.
        area: for a duct, the area of any section of the same shape, m². The result is then the hydraulic
            diameter. Scale that section by the result over its own 4A/P.
        perimeter: the wetted perimeter of that section, m.

    Range:
        h and Q above zero, in any regime. It warns as `head_loss` does.

    Example:
        >>> round(diameter_for_loss(1.61, 0.01, 100, 45e-6, 1e-6), 3)
        0.1

    Source:
        The inverse of `head_loss`. Taught in part 2E of the workbook.
    """

    def solve(h: float, area: float | None = None, perimeter: float | None = None, **pipe: float) -> float:
        def loss(diameter: float) -> float:
            if area is None or perimeter is None:
                return head_loss(diameter=diameter, **pipe)
            scale = diameter / hydraulic_diameter(area, perimeter)
            return head_loss(area=area * scale**2, perimeter=perimeter * scale, **pipe)

        return _solve(loss, h, max(1e-5, 2 * pipe.get("roughness", 0)), 100, "diameter (m)")

    if area is not None or perimeter is not None:
        one_way("a duct's shape", {"area": area, "perimeter": perimeter})
    if roughness is not None:
        non_negative("roughness", roughness)
    return _each(
        solve,
        h=positive("head", head),
        flow=positive("flow", flow),
        length=length,
        roughness=roughness,
        kinematic_viscosity=kinematic_viscosity,
        minor_k=minor_k,
        friction_factor=friction_factor,
        c=c,
        area=area,
        perimeter=perimeter,
    )
