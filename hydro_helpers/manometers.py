"""From a column of liquid to head and pressure."""

import numpy as np

from ._arguments import si
from ._values import Values, between, finite, like, non_negative, positive
from .constants import MERCURY_RELATIVE_DENSITY, G


@si(angle="degree")
def manometer_head(
    reading: Values,
    relative_density: Values = MERCURY_RELATIVE_DENSITY,
    *,
    density: Values = 1000.0,
    angle: Values = 90.0,
    inverted: bool = False,
) -> Values:
    """The difference in piezometric head that a manometer shows, in m of the fluid in the pipe.

    ::

        h = (ρₘ/ρ - 1)·Δh·sin θ    for a U-tube, where ρₘ = s·1000 kg/m³
        h = (1 - ρₘ/ρ)·Δh·sin θ    for an inverted one

    Args:
        reading: Δh, the difference between the two levels, measured along the tube, m.
        relative_density: s, the specific gravity of the manometer's own fluid. The default is mercury's.
        density: ρ, of the fluid in the pipe, kg/m³. The default is water's.
        angle: θ, the tube's slope above the horizontal, in degrees. The default is upright.
        inverted: whether the U is upside down, with the lighter fluid in its top.

    Range:
        Both leads are full of the pipe's fluid. If one limb is a well, its level is taken as fixed. Open
        tubes (piezometers) need no conversion: their Δh is the difference in head.

    Example:
        >>> round(manometer_head(0.010), 3)
        0.126
        >>> round(manometer_head(0.25, 0.8, inverted=True), 3)  # oil above water
        0.05

    Source:
        Hydrostatics. Derived in part 1C of the workbook.
    """
    ratio = non_negative("relative_density", relative_density) * (1000 / positive("density", density))
    if inverted and np.any(ratio >= 1):
        raise ValueError(
            "relative_density must be below that of the pipe's fluid in an inverted tube. For air, give 0"
        )
    if not inverted and np.any(ratio <= 1):
        raise ValueError(
            "relative_density must be above that of the pipe's fluid, which is 1 for water. "
            "For a lighter fluid in an inverted tube, give inverted=True"
        )
    slope = between("angle (degrees)", positive("angle", angle), 0, 90)
    return abs(ratio - 1) * finite("reading", reading) * like(np.asarray(np.sin(np.radians(slope))), slope)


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
