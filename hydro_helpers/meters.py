"""Orifice plates, venturi tubes and the Pitot tube."""

from ._arguments import si
from ._values import Values, checked, non_negative, positive
from .constants import G
from .flow import area


def _beta(beta: Values) -> Values:
    return checked("throat/diameter", beta, lambda x: (x > 0) & (x < 1), "between 0 and 1")


@si
def meter_flow(head: Values, diameter: Values, throat: Values, cd: Values = 1.0) -> Values:
    """The flow rate through an orifice plate or a venturi tube, in m³/s.

    ::

        Q = Cd·(π·d²/4)·√(2gh/(1 - β⁴))

    Args:
        head: h, the fall in piezometric head from the upstream tap to the throat, m.
        diameter: D, the inside diameter, m.
        throat: d, the diameter of the throat or orifice, m.
        cd: Cd, the discharge coefficient.

    Range:
        Incompressible flow, with β = d/D between 0 and 1.

    Example:
        >>> round(meter_flow(1.0, 0.1, 0.05, cd=0.6), 5)
        0.00539

    Source:
        Bernoulli's equation and continuity. Derived in chapter 8 of the workbook.
    """
    beta = _beta(positive("throat", throat) / positive("diameter", diameter))
    return positive("cd", cd) * area(throat) * (2 * G * non_negative("head", head) / (1 - beta**4)) ** 0.5


@si
def discharge_coefficient(flow: Values, head: Values, diameter: Values, throat: Values) -> Values:
    """A meter's discharge coefficient: the measured flow rate over the ideal one.

    ::

        Cd = Q/((π·d²/4)·√(2gh/(1 - β⁴)))

    Args:
        flow: Q, the flow rate measured by other means, m³/s.
        head: h, the fall in piezometric head from the upstream tap to the throat, m.
        diameter: D, the inside diameter, m.
        throat: d, the diameter of the throat or orifice, m.

    Range:
        Incompressible flow, with β = d/D between 0 and 1.

    Example:
        >>> round(discharge_coefficient(0.00539, 1.0, 0.1, 0.05), 2)
        0.6

    Source:
        The definition of Cd. Taught in chapter 8 of the workbook.
    """
    return non_negative("flow", flow) / meter_flow(positive("head", head), diameter, throat)


@si
def orifice_loss_fraction(beta: Values, cd: Values) -> Values:
    """An orifice plate's permanent head loss, as a fraction of its reading.

    ::

        (r - Cd·β²)/(r + Cd·β²), where r = √(1 - β⁴·(1 - Cd²))

    Args:
        beta: β, the orifice's diameter over the pipe's.
        cd: Cd, the discharge coefficient.

    Range:
        A thin, sharp-edged plate, with β between 0 and 1.

    Example:
        >>> round(orifice_loss_fraction(0.5, 0.6), 2)
        0.73

    Source:
        The relation of ISO 5167-2, as the `fluids` library gives it.
    """
    beta, cd = _beta(beta), positive("cd", cd)
    root = (1 - beta**4 * (1 - cd**2)) ** 0.5
    return (root - cd * beta**2) / (root + cd * beta**2)


@si
def meter_head(flow: Values, diameter: Values, throat: Values, cd: Values = 1.0) -> Values:
    """The fall in piezometric head from a meter's upstream tap to its throat, in m.

    ::

        h = (1 - β⁴)·(Q/(Cd·π·d²/4))²/2g

    Args:
        flow: Q, the flow rate, m³/s.
        diameter: D, the inside diameter, m.
        throat: d, the diameter of the throat or orifice, m.
        cd: Cd, the discharge coefficient.

    Range:
        Incompressible flow, with β = d/D between 0 and 1.

    Example:
        >>> round(meter_head(0.00539, 0.1, 0.05, cd=0.6), 2)
        1.0

    Source:
        The inverse of `meter_flow`.
    """
    return (non_negative("flow", flow) / meter_flow(1.0, diameter, throat, cd)) ** 2


@si
def throat_for_head(flow: Values, head: Values, diameter: Values, cd: Values = 1.0) -> Values:
    """The throat diameter at which a meter gives a chosen reading, in m.

    ::

        d = D·(1 + 2gh·(Cd/V)²)^(-1/4), where V is the velocity in the pipe

    Args:
        flow: Q, the flow rate, m³/s.
        head: h, the fall in piezometric head from the upstream tap to the throat, m.
        diameter: D, the inside diameter, m.
        cd: Cd, the discharge coefficient.

    Range:
        Incompressible flow, with a Cd that does not depend on d.

    Example:
        >>> round(throat_for_head(0.00539, 1.0, 0.1, cd=0.6), 3)
        0.05

    Source:
        `meter_flow`, solved for d. Taught in part 8B of the workbook.
    """
    ideal_velocity = positive("flow", flow) / (positive("cd", cd) * area(diameter))
    return diameter * (1 + 2 * G * positive("head", head) / ideal_velocity**2) ** -0.25


@si
def pitot_velocity(head: Values) -> Values:
    """The local velocity at the nose of a Pitot tube, in m/s.

    ::

        u = √(2gh)

    Args:
        head: h, the stagnation head less the static head, m.

    Range:
        Incompressible flow, with the tube pointing upstream. It is not the mean velocity.

    Example:
        >>> round(pitot_velocity(0.2), 2)
        1.98

    Source:
        Bernoulli's equation along the stagnation streamline. Derived in part 8B of the workbook.
    """
    return (2 * G * non_negative("head", head)) ** 0.5
