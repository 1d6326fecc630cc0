"""Loss coefficients that depend on a fitting's shape, size or opening. All are for turbulent flow."""

import numpy as np

from . import tables
from ._arguments import si
from ._values import Values, between, like, positive
from .flow import area
from .friction import fully_rough_friction_factor
from .losses import _area_ratio, _valve_k

KV_PER_CV = 0.865  # Cv is in US gallons a minute at a drop of 1 psi


def _angle(angle: Values) -> Values:
    return between("angle (degrees)", positive("angle", angle), 0, 180)


@si(angle="degree")
def diffuser_k(small: Values, large: Values, angle: Values) -> Values:
    """The loss coefficient of a cone that widens, on the velocity in the smaller pipe.

    ::

        K = 2.6·sin(θ/2)·(1 - A₁/A₂)² below 45°, and (1 - A₁/A₂)² from there on

    Args:
        small: the smaller inside diameter, m.
        large: the larger inside diameter, m.
        angle: θ, the whole angle between the cone's opposite walls, in degrees.

    Range:
        θ up to 180°. Below about 5° it is too low, since a long cone loses mostly to wall friction.

    Example:
        >>> round(diffuser_k(0.06, 0.09, 20), 3)
        0.139

    Source:
        Crane's Technical Paper 410, as the `fluids` library gives it.
    """
    share = np.where(_angle(angle) < 45, 2.6 * np.sin(np.radians(angle) / 2), 1.0)
    return like(share, angle) * (1 - _area_ratio(small, large)) ** 2


@si(angle="degree")
def reducer_k(small: Values, large: Values, angle: Values) -> Values:
    """The loss coefficient of a cone that narrows, on the velocity in the smaller pipe.

    ::

        K = 0.8·sin(θ/2)·(1 - A₂/A₁) below 45°, and 0.5·√sin(θ/2)·(1 - A₂/A₁) from there on

    Args:
        small: the smaller inside diameter, m.
        large: the larger inside diameter, m.
        angle: θ, the whole angle between the cone's opposite walls, in degrees.

    Range:
        θ up to 180°, a sudden contraction. There it is a quarter above the rule in `contraction_k`.
        Below about 8° it is too low, since a long cone loses mostly to wall friction.

    Example:
        >>> round(reducer_k(0.05, 0.1, 30), 3)
        0.155

    Source:
        Crane's Technical Paper 410, as the `fluids` library gives it.
    """
    sine = np.sin(np.radians(_angle(angle)) / 2)
    share = np.where(angle < 45, 0.8 * sine, 0.5 * np.sqrt(sine))
    return like(share, angle) * (1 - _area_ratio(small, large))


@si(multiple="")
def crane_k(multiple: Values, diameter: Values) -> Values:
    """The loss coefficient of a fitting that is listed as a multiple of f, on the velocity in its pipe.

    ::

        K = n·f_T, where f_T is the fully rough f of new steel pipe of that bore

    Args:
        multiple: n, such as a value in `tables.CHECK_VALVES`.
        diameter: D, the inside diameter, m.

    Range:
        f_T is steel's whatever the pipe is made of. It stands for the fitting's size.

    Example:
        >>> round(float(crane_k(100, 0.05)), 1)
        1.9

    Source:
        Crane's Technical Paper 410, as the `fluids` library gives it.
    """
    relative_roughness = tables.ROUGHNESS["steel"] / positive("diameter", diameter)
    return positive("multiple", multiple) * fully_rough_friction_factor(relative_roughness)


@si(radius_ratio="", angle="degree")
def bend_k(radius_ratio: Values, diameter: Values, angle: Values = 90.0) -> Values:
    """The loss coefficient of a smooth bend, on the velocity in its pipe. It includes the bend's own length.

    ::

        K₉₀ = n·f_T, with n from tables.BENDS
        K = K₉₀ + (θ/90° - 1)·(π/4·f_T·r/D + K₉₀/2)

    Args:
        radius_ratio: r/D, the radius of the bend's centre line over the bore.
        diameter: D, the inside diameter, m.
        angle: θ, through which the flow turns, in degrees. A coil's is more than 360.

    Range:
        r/D from 1 to 20. The rule for θ is made for 90° and more, and is rough below that.

    Example:
        >>> round(float(bend_k(4, 0.05)), 2)
        0.27

    Source:
        Crane's Technical Paper 410, as the `fluids` library gives it.
    """
    ratio = between("radius_ratio", radius_ratio, 1, 20)
    n = like(np.asarray(np.interp(ratio, list(tables.BENDS), list(tables.BENDS.values()))), ratio)
    further_quarters = positive("angle", angle) / 90 - 1
    return crane_k(n + further_quarters * (np.pi / 4 * ratio + n / 2), diameter)


@si(open_share="")
def gate_valve_k(open_share: Values) -> Values:
    """The loss coefficient of a gate valve that is partly open, on the velocity in its pipe.

    ::

        log K is linear in the opening between K = 17 at ¼, 2.1 at ½, 0.26 at ¾ and 0.15 at 1

    Args:
        open_share: how far the valve is open. 1 is fully open.

    Range:
        From a quarter open to fully open. Real valves differ widely.

    Example:
        >>> round(gate_valve_k(0.5), 1)
        2.1

    Source:
        The Engineering ToolBox.
    """
    return _valve_k("open_share", open_share, tables.GATE_VALVE)


@si(kv="m³/h")
def kv_to_k(kv: Values, diameter: Values) -> Values:
    """The loss coefficient of a valve whose flow coefficient is known, on the velocity in its pipe.

    ::

        K = 2·Δp/(ρ·V²), with Δp = 1 bar, ρ = 1000 kg/m³ and V = Kv/A

    Args:
        kv: Kv, the flow rate of water that loses 1 bar in the valve, in m³/h as makers give it.
            For a Cv, give `KV_PER_CV * cv`.
        diameter: D, the inside diameter of the pipe, m.

    Range:
        Any liquid that does not boil in the valve.

    Example:
        >>> round(kv_to_k(40, 0.05), 2)
        6.25

    Source:
        The definition of Kv, as the `fluids` library gives it.
    """
    velocity = positive("kv", kv) / 3600 / area(diameter)
    return 2 * 1e5 / (1000 * velocity**2)
