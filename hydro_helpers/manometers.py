"""From a column of liquid to head and pressure."""

from ._arguments import si
from ._values import Values, checked, finite, positive
from .constants import MERCURY_RELATIVE_DENSITY, G


@si
def manometer_head(reading: Values, relative_density: Values = MERCURY_RELATIVE_DENSITY) -> Values:
    """The difference in piezometric head that a U-tube manometer shows, in m of water.

    ::

        h = (s - 1)·Δh

    Args:
        reading: Δh, the difference between the two levels, m.
        relative_density: s, the specific gravity of the heavier liquid. The default is mercury's.

    Range:
        Water above a heavier liquid in both limbs. Open water tubes (piezometers) need no conversion: their
        Δh is the difference in head.

    Example:
        >>> round(manometer_head(0.010), 3)
        0.126

    Source:
        Hydrostatics. Derived in chapter 7 of the workbook.
    """
    s = checked("relative_density", relative_density, lambda x: x > 1, "above 1")
    return (s - 1) * finite("reading", reading)


@si
def head_to_pressure(head: Values, density: Values) -> Values:
    """The pressure that a head of liquid stands for, in Pa.

    ::

        p = ρ·g·h

    Args:
        head: h, in m of the liquid.
        density: ρ, kg/m³.

    Range:
        A liquid of constant density. A gauge head gives a gauge pressure.

    Example:
        >>> round(head_to_pressure(10, 1000))
        98100

    Source:
        Hydrostatics. Taught in chapter 1 of the workbook.
    """
    return positive("density", density) * G * finite("head", head)


@si
def pressure_to_head(pressure: Values, density: Values) -> Values:
    """The pressure head, in m of the liquid.

    ::

        h = p/(ρ·g)

    Args:
        pressure: p, or a difference in pressure, Pa.
        density: ρ, kg/m³.

    Range:
        A liquid of constant density. A gauge pressure gives a gauge head.

    Example:
        >>> round(pressure_to_head(98_100, 1000), 3)
        10.0

    Source:
        Hydrostatics. Taught in chapter 1 of the workbook.
    """
    return finite("pressure", pressure) / (positive("density", density) * G)
