"""Continuity and the Reynolds number."""

import numpy as np

from ._arguments import si
from ._values import Values, finite, like, non_negative, positive
from .constants import G

LAMINAR_LIMIT = 2000.0
TURBULENT_LIMIT = 4000.0


@si
def area(diameter: Values) -> Values:
    """The cross-sectional area of a round pipe, in m².

    ::

        A = π·D²/4

    Args:
        diameter: D, the inside diameter, m.

    Range:
        D above zero.

    Example:
        >>> round(area(0.1), 6)
        0.007854

    Source:
        Taught in chapter 1 of the workbook.
    """
    return np.pi * positive("diameter", diameter) ** 2 / 4


@si
def velocity(flow: Values, diameter: Values) -> Values:
    """The mean velocity in a round pipe that flows full, in m/s.

    ::

        V = Q/A

    Args:
        flow: Q, the flow rate, m³/s.
        diameter: D, the inside diameter, m.

    Range:
        Any flow rate. A negative one gives a negative velocity.

    Example:
        >>> round(velocity(0.001, 0.025), 3)
        2.037

    Source:
        The continuity equation. Taught in chapter 1 of the workbook.
    """
    return finite("flow", flow) / area(diameter)


@si
def velocity_head(velocity: Values) -> Values:
    """The velocity head: kinetic energy per unit weight, in m.

    ::

        V²/2g

    Args:
        velocity: V, the mean velocity, m/s.

    Range:
        Any velocity. The kinetic energy correction factor α is taken as 1.

    Example:
        >>> round(velocity_head(2.0), 4)
        0.2039

    Source:
        Taught in chapter 1 of the workbook.
    """
    return finite("velocity", velocity) ** 2 / (2 * G)


@si
def reynolds(velocity: Values, diameter: Values, kinematic_viscosity: Values) -> Values:
    """The Reynolds number: the ratio of inertial to viscous forces.

    ::

        Re = |V|·D/ν

    Args:
        velocity: V, the mean velocity, m/s.
        diameter: D, the inside diameter, m.
        kinematic_viscosity: ν, m²/s.

    Range:
        A Newtonian fluid. For a duct, give its hydraulic diameter.

    Example:
        >>> round(reynolds(2.0, 0.025, 1e-6))
        50000

    Source:
        Taught in chapter 1 of the workbook.
    """
    speed = abs(finite("velocity", velocity))
    return speed * positive("diameter", diameter) / positive("kinematic_viscosity", kinematic_viscosity)


@si
def regime(reynolds: Values) -> Values:
    """The name of the flow regime.

    ::

        "laminar" if Re ≤ 2000, "turbulent" if Re ≥ 4000, "transitional" between

    Args:
        reynolds: Re, the Reynolds number.

    Range:
        Flow in a round pipe. The limits are conventional; some books end laminar flow at 2100 or 2300.

    Example:
        >>> regime(3000)
        'transitional'

    Source:
        Taught in chapter 1 of the workbook.
    """
    re = np.asarray(non_negative("reynolds", reynolds))
    names = np.select([re <= LAMINAR_LIMIT, re < TURBULENT_LIMIT], ["laminar", "transitional"], "turbulent")
    return like(names, reynolds)
