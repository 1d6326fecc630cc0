"""What the momentum equation gives: the force on a bend, and the pressure after a sudden enlargement."""

import numpy as np

from . import flow as continuity
from ._arguments import si
from ._values import Values, between, finite, gauge_pressure, positive
from .constants import G


@si(angle="degree")
def bend_force(flow: Values, diameter: Values, pressure: Values, angle: Values, density: Values) -> Values:
    """The force of the liquid on a level bend, in N, outwards along the bend's bisector.

    ::

        F = 2·(p·A + ρ·Q·V)·sin(θ/2)

    Args:
        flow: Q, the flow rate, m³/s.
        diameter: D, the inside diameter, m.
        pressure: p, the gauge pressure in the bend, Pa.
        angle: θ, the angle through which the flow turns, in degrees.
        density: ρ, kg/m³.

    Range:
        A bend of constant diameter, from 0° to 180°. Its own head loss and the liquid's weight are
        neglected.

    Example:
        >>> round(float(bend_force(0.0, 0.1, 1e5, 180, 1000)))
        1571

    Source:
        The momentum equation. Derived in part 7B of the workbook.
    """
    pressure_force = gauge_pressure("pressure", pressure) * continuity.area(diameter)
    momentum_flux = positive("density", density) * flow * continuity.velocity(flow, diameter)
    return 2 * (pressure_force + momentum_flux) * np.sin(np.radians(between("angle", angle, 0, 180)) / 2)


@si
def enlargement_rise(velocity: Values, small: Values, large: Values) -> Values:
    """The rise in pressure head across a sudden enlargement, in m.

    ::

        Δp/ρg = V₂·(V₁ - V₂)/g

    Args:
        velocity: V₁, the mean velocity in the smaller pipe, m/s.
        small: the smaller inside diameter, m.
        large: the larger inside diameter, m.

    Range:
        Turbulent flow in a level pipe. The rise is never more than half of V₁²/2g.

    Example:
        >>> round(enlargement_rise(4.0, 0.05, 0.1), 4)
        0.3058

    Source:
        The momentum equation. Derived in part 7B of the workbook.
    """
    ratio = between("small/large diameter", positive("small", small) / positive("large", large), 0, 1) ** 2
    return ratio * (1 - ratio) * finite("velocity", velocity) ** 2 / G
