"""Head loss in pipes and fittings, in metres of the flowing liquid. A loss has the sign of its flow."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from . import flow as continuity
from . import friction
from ._arguments import si
from ._values import Values, between, finite, like, non_negative, one_way, positive, warn
from .constants import G
from .profiles import hydraulic_diameter
from .tables import BALL_VALVE

HAZEN_WILLIAMS_POWER = 1.852


@si
def minor_loss(k: Values, velocity: Values) -> Values:
    """The head loss in a fitting, in m.

    ::

        h = K·V²/2g

    Args:
        k: K, the loss coefficient.
        velocity: V, the mean velocity to which K refers, m/s.

    Range:
        Turbulent flow, in which K hardly depends on Re.

    Example:
        >>> round(minor_loss(0.5, 2.0), 4)
        0.1019

    Source:
        The definition of K. Taught in chapter 1 of the workbook.
    """
    v = finite("velocity", velocity)
    return non_negative("k", k) * v * abs(v) / (2 * G)


@si
def darcy_weisbach(friction_factor: Values, length: Values, diameter: Values, velocity: Values) -> Values:
    """The head loss to wall friction, in m, from the Darcy–Weisbach equation.

    ::

        h = f·(L/D)·V²/2g

    Args:
        friction_factor: f, the Darcy friction factor.
        length: L, the length of the pipe, m.
        diameter: D, the inside diameter, m.
        velocity: V, the mean velocity, m/s.

    Range:
        Steady, fully developed, incompressible flow, in any regime.

    Example:
        >>> round(darcy_weisbach(0.02, 100, 0.1, 2.0), 3)
        4.077

    Source:
        The definition of f. Taught in chapter 1 of the workbook.
    """
    slenderness = non_negative("length", length) / positive("diameter", diameter)
    return minor_loss(positive("friction_factor", friction_factor) * slenderness, velocity)


@si
def hazen_williams(flow: Values, length: Values, diameter: Values, c: Values) -> Values:
    """The head loss to wall friction, in m, from the Hazen–Williams formula.

    ::

        h = 10.667·L·Q^1.852/(C^1.852·D^4.871)

    Args:
        flow: Q, the flow rate, m³/s.
        length: L, the length of the pipe, m.
        diameter: D, the inside diameter, m.
        c: C, the Hazen–Williams coefficient. A higher C is a smoother pipe.

    Range:
        An empirical fit for cool water in turbulent flow, in water mains. Part 2D of the workbook shows how
        far it strays in small pipes.

    Example:
        >>> round(hazen_williams(0.063, 300, 0.25, 100), 2)
        3.24

    Source:
        The constants are those of the EPANET 2.2 manual, in SI units.
    """
    q = finite("flow", flow) / positive("c", c)
    resistance = 10.667 * non_negative("length", length) / positive("diameter", diameter) ** 4.871
    return resistance * q * abs(q) ** (HAZEN_WILLIAMS_POWER - 1)


@si
def head_loss(
    flow: Values,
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
    """The total head loss in a pipe or duct and its fittings, in m.

    ::

        h = (f·L/D + ΣK)·V²/2g, with f from friction_factor unless f or C is given
        V = Q/A, and for a duct D = 4A/P

    Args:
        flow: Q, the flow rate, m³/s.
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
        Steady, incompressible flow, in any regime. It warns as `friction_factor` does, of laminar flow in a
        duct, and of a C with a ν that is not water's.

    Example:
        >>> round(head_loss(0.01, 100, 0.1, 45e-6, 1e-6), 2)
        1.61
        >>> round(head_loss(0.03, 40, area=0.2 * 0.1, perimeter=0.6, friction_factor=0.018), 2)
        0.62

    Source:
        Darcy–Weisbach and Colebrook. Taught in chapters 1 and 2 of the workbook.
    """
    one_way("the section", {"diameter": diameter}, {"area": area, "perimeter": perimeter})
    one_way("the wall", {"roughness": roughness}, {"friction_factor": friction_factor}, {"c": c})
    if diameter is None:
        diameter = hydraulic_diameter(area, perimeter)
        flow = flow / area * continuity.area(diameter)  # that of a round pipe at the duct's velocity
    v = continuity.velocity(flow, diameter)
    if c is not None:
        if kinematic_viscosity is not None and np.any(
            positive("kinematic_viscosity", kinematic_viscosity) > 2e-6
        ):
            warn("the Hazen–Williams formula is made for water alone, and this fluid's ν is not water's")
        return hazen_williams(flow, length, diameter, c) + minor_loss(minor_k, v)
    if friction_factor is None:
        if kinematic_viscosity is None:
            raise ValueError("a roughness needs the kinematic_viscosity too, to find f")
        re = continuity.reynolds(v, diameter, kinematic_viscosity)
        if area is not None and np.any((re > 0) & (re <= continuity.LAMINAR_LIMIT)):
            warn(
                "the flow is laminar, where f = 64/Re holds only for a round pipe. Give the duct's "
                "friction_factor: it is 57/Re for a square, and up to 96/Re for a wide slot"
            )
        re = like(np.where(re == 0, 1.0, re), re)  # still water has no f, and loses nothing with any
        friction_factor = friction.friction_factor(re, non_negative("roughness", roughness) / diameter)
    return darcy_weisbach(friction_factor, length, diameter, v) + minor_loss(minor_k, v)


def _area_ratio(small: Values, large: Values) -> Values:
    return between("small/large diameter", positive("small", small) / positive("large", large), 0, 1) ** 2


@si
def enlargement_k(small: Values, large: Values) -> Values:
    """The loss coefficient of a sudden enlargement, on the velocity in the smaller pipe.

    ::

        K = (1 - A₁/A₂)²

    Args:
        small: the smaller inside diameter, m.
        large: the larger inside diameter, m.

    Range:
        Turbulent flow.

    Example:
        >>> enlargement_k(0.05, 0.1)
        0.5625

    Source:
        The Borda–Carnot equation. Derived in part 7B of the workbook.
    """
    return (1 - _area_ratio(small, large)) ** 2


@si
def contraction_k(small: Values, large: Values) -> Values:
    """The loss coefficient of a sudden contraction, on the velocity in the smaller pipe.

    ::

        K = 0.4·(1 - A₂/A₁)

    Args:
        small: the smaller inside diameter, m.
        large: the larger inside diameter, m.

    Range:
        Turbulent flow. It is a rough rule, and on the low side: it gives 0.4 for a sharp entrance, where
        0.5 is usual.

    Example:
        >>> round(contraction_k(0.05, 0.1), 2)
        0.3

    Source:
        Rahayu and others (2021), equation 7.
    """
    return 0.4 * (1 - _area_ratio(small, large))


def _valve_k(name: str, opening: Values, table: Mapping[Any, float]) -> Values:
    """K between the rows of a valve's table, where equal steps multiply it by equal factors."""
    between(name, opening, min(table), max(table))
    return like(np.asarray(np.exp(np.interp(opening, list(table), np.log(list(table.values()))))), opening)


@si
def ball_valve_k(opening: Values) -> Values:
    """The loss coefficient of a ball valve that is partly open.

    ::

        log K is linear in the opening between K = 200 at 30°, 5.5 at 60° and 0.05 at 90°

    Args:
        opening: the angle of the handle, in degrees. 90 is fully open.

    Range:
        Openings from 30° to 90°. Real valves differ widely.

    Example:
        >>> round(ball_valve_k(60), 1)
        5.5

    Source:
        The Engineering ToolBox's values for a valve two thirds closed, one third closed and fully open.
    """
    return _valve_k("opening (degrees)", opening, BALL_VALVE)


@si(contraction="", open_share="")
def jet_k(contraction: Values, open_share: Values = 1.0) -> Values:
    """The loss coefficient of a jet that contracts, then spreads to fill the pipe.

    ::

        K = (1/(Cc·φ) - 1)²

    Args:
        contraction: Cc, the contraction coefficient: the jet's area over the opening's.
        open_share: φ, the opening's area over the pipe's.

    Range:
        Turbulent flow, with Cc and φ above 0 and up to 1. K is on the velocity in the pipe.

    Example:
        >>> jet_k(0.5)
        1.0

    Source:
        Borda–Carnot, from the vena contracta. Derived in part 7C of the workbook.
    """
    for name, share in (("contraction", contraction), ("open_share", open_share)):
        between(name, positive(name, share), 0, 1)
    return (1 / (contraction * open_share) - 1) ** 2


@si
def equivalent_length(k: Values, diameter: Values, friction_factor: Values) -> Values:
    """The length of straight pipe that loses as much head as a fitting, in m.

    ::

        L = K·D/f

    Args:
        k: K, the loss coefficient.
        diameter: D, the inside diameter, m.
        friction_factor: f, the Darcy friction factor.

    Range:
        It holds only at the f that is given.

    Example:
        >>> round(equivalent_length(0.9, 0.05, 0.02), 2)
        2.25

    Source:
        Darcy–Weisbach, set equal to K·V²/2g. Derived in chapter 7 of the workbook.
    """
    bore = positive("diameter", diameter)
    return non_negative("k", k) * bore / positive("friction_factor", friction_factor)
