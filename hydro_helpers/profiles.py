"""Inside the pipe: the wall's shear, the velocity profile, and the entrance length."""

import numpy as np

from ._arguments import HydraulicDiameter, si
from ._values import Values, between, finite, like, non_negative, positive, warn
from .flow import LAMINAR_LIMIT
from .friction import friction_factor


@si
def wall_shear(friction_factor: Values, velocity: Values, density: Values) -> Values:
    """The shear stress at the wall, in Pa.

    ::

        τ = f·ρ·V²/8

    Args:
        friction_factor: f, the Darcy friction factor.
        velocity: V, the mean velocity, m/s.
        density: ρ, kg/m³.

    Range:
        Fully developed flow, in any regime.

    Example:
        >>> round(wall_shear(0.02, 2.0, 1000), 3)
        10.0

    Source:
        A force balance with Darcy–Weisbach. Derived in part 2B of the workbook.
    """
    return positive("density", density) * friction_velocity(friction_factor, velocity) ** 2


@si
def friction_velocity(friction_factor: Values, velocity: Values) -> Values:
    """The friction velocity, in m/s: the velocity scale of the turbulent eddies.

    ::

        u* = √(τ/ρ) = V·√(f/8)

    Args:
        friction_factor: f, the Darcy friction factor.
        velocity: V, the mean velocity, m/s.

    Range:
        Fully developed flow.

    Example:
        >>> round(friction_velocity(0.02, 2.0), 3)
        0.1

    Source:
        Taught in part 2C of the workbook.
    """
    return abs(finite("velocity", velocity)) * (positive("friction_factor", friction_factor) / 8) ** 0.5


@si
def sublayer_thickness(friction_factor: Values, velocity: Values, kinematic_viscosity: Values) -> Values:
    """The thickness of the viscous sublayer, in m.

    ::

        δ = 5ν/u*

    Args:
        friction_factor: f, the Darcy friction factor.
        velocity: V, the mean velocity, m/s.
        kinematic_viscosity: ν, m²/s.

    Range:
        Turbulent flow. Some books take the edge at 11.6ν/u*.

    Example:
        >>> round(sublayer_thickness(0.02, 2.0, 1e-6), 6)
        5e-05

    Source:
        Taught in part 2C of the workbook.
    """
    u_star = friction_velocity(friction_factor, positive("velocity", velocity))
    return 5 * positive("kinematic_viscosity", kinematic_viscosity) / u_star


@si(position="")
def velocity_profile(position: Values, reynolds: Values, relative_roughness: Values) -> Values:
    """The local velocity as a multiple of the mean velocity, u/V.

    ::

        u/V = 2·(1 - (r/R)²)                          up to Re 2000
        u/V = 1 + √(f/8)·(3.75 + 2.5 ln(1 - r/R))     above it

    Args:
        position: r/R, from 0 on the axis to 1 at the wall.
        reynolds: Re, the Reynolds number.
        relative_roughness: ε/D, zero for a smooth pipe.

    Range:
        Fully developed flow. Near the wall the logarithmic law gives way to the linear profile of the
        viscous sublayer. Neither formula is reliable in the transition.

    Example:
        >>> velocity_profile(0.5, 1000, 0)
        1.5

    Source:
        Parts 2B and 2C of the workbook.
    """
    r, re = np.asarray(between("position", position, 0, 1)), np.asarray(positive("reynolds", reynolds))
    f = np.asarray(friction_factor(reynolds, relative_roughness))
    logarithmic = 1 + (f / 8) ** 0.5 * (3.75 + 2.5 * np.log(np.maximum(1 - r, 1e-300)))
    turbulent = np.clip(logarithmic, 0, f * re * (1 - r) / 16)
    ratio = np.where(re <= LAMINAR_LIMIT, 2 * (1 - r**2), turbulent)
    return like(ratio, position, reynolds, relative_roughness)


@si
def entrance_length(reynolds: Values, diameter: Values) -> Values:
    """The distance from an entrance at which the flow is fully developed, in m.

    ::

        L = 0.06·Re·D         up to Re 2000
        L = 4.4·Re^(1/6)·D    above it

    Args:
        reynolds: Re, the Reynolds number.
        diameter: D, the inside diameter, m.

    Range:
        Both are rough empirical rules.

    Example:
        >>> round(entrance_length(1000, 0.02), 2)
        1.2

    Source:
        Taught in part 1B of the workbook.
    """
    re = np.asarray(non_negative("reynolds", reynolds))
    diameters = like(np.where(re <= LAMINAR_LIMIT, 0.06 * re, 4.4 * re ** (1 / 6)), reynolds)
    return diameters * positive("diameter", diameter)


@si(area="m²", perimeter="m")
def hydraulic_diameter(area: Values, perimeter: Values) -> Values:
    """The hydraulic diameter of a duct, in m. For a circle it is the diameter.

    ::

        D_h = 4A/P

    Args:
        area: A, the cross-sectional area of the flow, m².
        perimeter: P, the wetted perimeter, m.

    Range:
        It serves well in turbulent flow. In laminar flow f·Re also depends on the shape. Use it in Re, ε/D
        and L/D, but find the velocity from A. `head_loss` does all that, given the area and the perimeter.

    Example:
        >>> round(hydraulic_diameter(0.2 * 0.1, 0.6), 4)
        0.1333

    Source:
        Taught in part 2B of the workbook.
    """
    area, perimeter = positive("area", area), positive("perimeter", perimeter)
    if np.any(area > 1.02 * perimeter**2 / (2 * np.pi)):  # a half-full round pipe holds the most
        warn("no section has so large an area for its wetted perimeter. Check their units and order")
    diameter = 4 * area / perimeter
    if type(diameter) is float and abs(np.pi * diameter / perimeter - 1) > 0.01:  # not a full round pipe
        return HydraulicDiameter(diameter)
    return diameter
