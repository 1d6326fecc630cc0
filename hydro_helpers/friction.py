"""The Darcy friction factor. In the formulas `re` is the Reynolds number and `rr` is ε/D.

The papers are cited as the documentation of the `fluids` library gives them.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy import log, log10, sqrt

from ._arguments import si
from ._values import Values, checked, like, positive, warn
from .flow import LAMINAR_LIMIT, TURBULENT_LIMIT


@si
def colebrook(re: Values, rr: Values) -> Values:
    """The Darcy friction factor of turbulent flow, from the Colebrook equation.

    ::

        1/√f = -2 log10(ε/3.7D + 2.51/(Re·√f))

    It is solved for x = 1/√f by Newton's method.

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        Re from 4000 to 1e8, and ε/D up to 0.05. It does not check its range; `friction_factor` does.

    Example:
        >>> round(float(colebrook(1e5, 1e-4)), 5)
        0.01851

    Source:
        Colebrook (1939), Journal of the Institution of Civil Engineers 11(4), 133–156.
    """
    a, b, c = rr / 3.7, 2.51 / re, 2 / log(10)
    x = -c * log(a + 7 * b)
    for _ in range(3):  # each step squares the error; the third reaches machine precision
        inside = a + b * x
        x = x - (x + c * log(inside)) * inside / (inside + c * b)
    return 1 / (x * x)


@si
def haaland(re: Values, rr: Values) -> Values:
    """Haaland's explicit approximation to the Colebrook friction factor.

    ::

        1/√f = -1.8 log10((ε/3.7D)^1.11 + 6.9/Re)

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        Re from 4000 to 1e8, and ε/D up to 0.05. It does not check its range; `friction_factor` does.

    Example:
        >>> round(float(haaland(1e5, 1e-4)), 5)
        0.01827

    Source:
        Haaland (1983), Journal of Fluids Engineering 105(1), 89–90.
    """
    return (-1.8 * log10((rr / 3.7) ** 1.11 + 6.9 / re)) ** -2


@si
def serghides_terms(re: Values, rr: Values) -> tuple[Values, Values, Values]:
    """The terms A, B and C of `serghides`: three successive estimates of 1/√f.

    ::

        A = -2 log10(ε/3.7D + 12/Re)
        B = -2 log10(ε/3.7D + 2.51·A/Re)
        C = -2 log10(ε/3.7D + 2.51·B/Re)

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        As for `serghides`.

    Example:
        >>> [round(float(term), 2) for term in serghides_terms(1e5, 1e-4)]
        [7.67, 7.32, 7.35]

    Source:
        Serghides (1984), Chemical Engineering 91(5), 63–64.
    """
    a = -2 * log10(rr / 3.7 + 12 / re)
    b = -2 * log10(rr / 3.7 + 2.51 * a / re)
    return a, b, -2 * log10(rr / 3.7 + 2.51 * b / re)


@si
def serghides(re: Values, rr: Values) -> Values:
    """Serghides's explicit approximation to the Colebrook friction factor.

    ::

        1/√f = A - (B - A)²/(C - 2B + A), with A, B and C from serghides_terms

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        Re from 4000 to 1e8, and ε/D up to 0.05. It does not check its range; `friction_factor` does.

    Example:
        >>> round(float(serghides(1e5, 1e-4)), 5)
        0.01851

    Source:
        Serghides (1984), Chemical Engineering 91(5), 63–64.
    """
    a, b, c = serghides_terms(re, rr)
    second_difference = c - 2 * b + a  # zero when the three terms already agree
    return (a - (b - a) ** 2 / np.where(second_difference == 0, 1, second_difference)) ** -2


@si
def vatankhah_term(re: Values, rr: Values) -> Values:
    """The term s of `vatankhah`.

    ::

        s = 0.124·Re·ε/D + ln(0.4587·Re)

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        As for `vatankhah`.

    Example:
        >>> round(float(vatankhah_term(1e5, 1e-4)), 2)
        11.97

    Source:
        The form that Risal (2023) uses, in section 4.1.3.
    """
    return 0.124 * rr * re + log(0.4587 * re)


@si
def vatankhah(re: Values, rr: Values) -> Values:
    """Vatankhah's explicit approximation to the Colebrook friction factor.

    ::

        1/√f = 0.8686 ln(0.4587·Re/(s - 0.31)^(s/(s + 0.9633))), with s from vatankhah_term

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        Re from 4000 to 1e8, and ε/D up to 0.05. It does not check its range; `friction_factor` does.

    Example:
        >>> round(float(vatankhah(1e5, 1e-4)), 5)
        0.01852

    Source:
        The form that Risal (2023) uses, in section 4.1.3.
    """
    s = vatankhah_term(re, rr)
    return (0.8686 * log(0.4587 * re / (s - 0.31) ** (s / (s + 0.9633)))) ** -2


@si
def buzzelli_terms(re: Values, rr: Values) -> tuple[Values, Values]:
    """The terms α and β of `buzzelli`.

    ::

        α = (0.774 ln(Re) - 1.41)/(1 + 1.32·√(ε/D))
        β = Re·ε/3.7D + 2.51·α

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        As for `buzzelli`.

    Example:
        >>> [round(float(term), 2) for term in buzzelli_terms(1e5, 1e-4)]
        [7.4, 21.28]

    Source:
        Buzzelli (2008), Machine Design 80, 54–55.
    """
    alpha = (0.774 * log(re) - 1.41) / (1 + 1.32 * sqrt(rr))
    return alpha, rr * re / 3.7 + 2.51 * alpha


@si
def buzzelli(re: Values, rr: Values) -> Values:
    """Buzzelli's explicit approximation to the Colebrook friction factor.

    ::

        1/√f = α - (α + 2 log10(β/Re))/(1 + 2.18/β), with α and β from buzzelli_terms

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        Re from 4000 to 1e8, and ε/D up to 0.05. It does not check its range; `friction_factor` does.

    Example:
        >>> round(float(buzzelli(1e5, 1e-4)), 5)
        0.01851

    Source:
        Buzzelli (2008), Machine Design 80, 54–55.
    """
    alpha, beta = buzzelli_terms(re, rr)
    return (alpha - (alpha + 2 * log10(beta / re)) / (1 + 2.18 / beta)) ** -2


@si
def ghanbari(re: Values, rr: Values) -> Values:
    """Ghanbari's explicit approximation to the Colebrook friction factor.

    ::

        f = (-1.52 log10((ε/7.21D)^1.042 + (2.731/Re)^0.9152))^-2.169

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        Re from 4000 to 1e8, and ε/D up to 0.05. It does not check its range; `friction_factor` does.

    Example:
        >>> round(float(ghanbari(1e5, 1e-4)), 5)
        0.01867

    Source:
        The form that Risal (2023) uses, in section 4.1.3.
    """
    return (-1.52 * log10((rr / 7.21) ** 1.042 + (2.731 / re) ** 0.9152)) ** -2.169


@si
def swamee_jain(re: Values, rr: Values) -> Values:
    """Swamee and Jain's explicit approximation to the Colebrook friction factor.

    ::

        f = 0.25/(log10(ε/3.7D + 5.74/Re^0.9))²

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        Re from 5000 to 1e8, and ε/D up to 0.05. It does not check its range; `friction_factor` does.

    Example:
        >>> round(float(swamee_jain(1e5, 1e-4)), 5)
        0.01845

    Source:
        Swamee and Jain (1976), Journal of the Hydraulics Division 102(5), 657–664.
    """
    return 0.25 / log10(rr / 3.7 + 5.74 / re**0.9) ** 2


@si
def churchill(re: Values, rr: Values) -> Values:
    """Churchill's friction factor: one formula for laminar, transitional and turbulent flow.

    ::

        f = 8·((8/Re)^12 + (A + B)^-1.5)^(1/12)
        A = (2.457 ln((7/Re)^0.9 + 0.27·ε/D))^16
        B = (37530/Re)^16

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.

    Range:
        Re up to 1e8, and ε/D up to 0.05. It does not check its range; `friction_factor` does.

    Example:
        >>> round(float(churchill(1e5, 1e-4)), 5)
        0.01846

    Source:
        Churchill (1977), Chemical Engineering, 91–92.
    """
    a = (2.457 * log((7 / re) ** 0.9 + 0.27 * rr)) ** 16
    return 8 * ((8 / re) ** 12 + (a + (37530 / re) ** 16) ** -1.5) ** (1 / 12)


@si
def blasius(re: Values, rr: Values) -> Values:
    """Blasius's friction factor for a smooth pipe.

    ::

        f = 0.3164/Re^0.25

    Args:
        re: Re, the Reynolds number.
        rr: not used. It is there so that all the formulas are called alike.

    Range:
        Re from 4000 to 1e5. It does not check its range; `friction_factor` does.

    Example:
        >>> round(blasius(1e4, 0), 5)
        0.03164

    Source:
        Blasius (1913), Mitteilungen über Forschungsarbeiten auf dem Gebiete des Ingenieurwesens, 1–41.
    """
    return 0.3164 / re**0.25


class Correlation(NamedTuple):
    """A turbulent formula and its range. The default range is the Moody chart's."""

    formula: Callable[[Values, Values], Values]
    min_reynolds: float = TURBULENT_LIMIT
    max_reynolds: float = 1e8
    max_roughness: float = 0.05


CORRELATIONS = {
    "colebrook": Correlation(colebrook),
    "haaland": Correlation(haaland),
    "serghides": Correlation(serghides),
    "vatankhah": Correlation(vatankhah),
    "buzzelli": Correlation(buzzelli),
    "ghanbari": Correlation(ghanbari),
    "swamee_jain": Correlation(swamee_jain, min_reynolds=5000),
    "churchill": Correlation(churchill),
    "blasius": Correlation(blasius, max_reynolds=1e5, max_roughness=0),
}
_BLOCK = 8192  # values worked at a time: few enough to stay in the processor's cache


def any_regime(re: Values, rr: Values, formula: Callable[[Values, Values], Values] = colebrook) -> Values:
    """`friction_factor` without its checks, for solvers that have made their own.

    ::

        f = 64/Re up to Re 2000, formula(Re, ε/D) from 4000, and linear in Re between

    Args:
        re: Re, the Reynolds number.
        rr: ε/D, the relative roughness.
        formula: a turbulent formula of this module.

    Range:
        Re above zero, and ε/D from 0 to below 1.

    Example:
        >>> round(float(any_regime(1000, 0)), 3)
        0.064

    Source:
        See `friction_factor`.
    """
    f = formula(np.maximum(re, TURBULENT_LIMIT), rr)
    if np.min(re) >= TURBULENT_LIMIT:
        return f
    weight = np.minimum((re - LAMINAR_LIMIT) / (TURBULENT_LIMIT - LAMINAR_LIMIT), 1)
    return np.where(weight <= 0, 64 / re, (1 - weight) * 64 / LAMINAR_LIMIT + weight * f)


def _relative_roughness(values: Values) -> Values:
    return checked("relative_roughness", values, lambda x: (x >= 0) & (x < 1), "at least 0 and below 1")


@si
def friction_factor(reynolds: Values, relative_roughness: Values, method: str = "colebrook") -> Values:
    """The Darcy friction factor f, in any regime. It is four times the Fanning factor.

    ::

        f = 64/Re                                    up to Re 2000
        1/√f = -2 log10(ε/3.7D + 2.51/(Re·√f))       from Re 4000, unless another method is named

    No formula is reliable in the transition. There f follows a straight line in Re from the one value to
    the other.

    Args:
        reynolds: Re, the Reynolds number.
        relative_roughness: ε/D, zero for a smooth pipe.
        method: "colebrook" (solved to 1e-12), "haaland", "serghides", "vatankhah", "buzzelli", "ghanbari",
            "swamee_jain", "churchill" or "blasius".

    Range:
        Any Re above zero. It gives a RangeWarning above Re 1e8 or ε/D 0.05; for Swamee–Jain also from Re
        4000 to 5000; and for Blasius above Re 1e5 or with any roughness.

    Example:
        >>> round(friction_factor(1e5, 1e-4), 5)
        0.01851

    Source:
        Hagen–Poiseuille, derived in part 2B of the workbook, and Colebrook (1939).
    """
    if method not in CORRELATIONS:
        raise ValueError(f"unknown method {method!r}; choose from {', '.join(CORRELATIONS)}")
    re, rr = np.broadcast_arrays(positive("reynolds", reynolds), _relative_roughness(relative_roughness))
    shape, re, rr = re.shape, re.ravel(), rr.ravel()
    formula, min_re, max_re, max_rr = CORRELATIONS[method]
    if np.any((re > max_re) | ((re >= TURBULENT_LIMIT) & (re < min_re))):
        warn(f"{method} is made for reynolds from {min_re:g} to {max_re:g}")
    if np.any((rr > max_rr) & (re > LAMINAR_LIMIT)):
        warn(f"{method} is made for relative_roughness up to {max_rr:g}")
    f = np.empty(re.size)
    for start in range(0, re.size, _BLOCK):
        block = slice(start, start + _BLOCK)
        f[block] = any_regime(re[block], rr[block], formula)
    return like(f.reshape(shape), reynolds, relative_roughness)


@si
def fully_rough_friction_factor(relative_roughness: Values) -> Values:
    """The friction factor of fully rough flow: von Kármán's law, and Colebrook's limit at high Re.

    ::

        1/√f = -2 log10(ε/3.7D)

    Args:
        relative_roughness: ε/D.

    Range:
        ε/D above zero, at a Reynolds number so high that f no longer depends on it.

    Example:
        >>> round(float(fully_rough_friction_factor(1e-3)), 5)
        0.01964

    Source:
        Rennels and Hudson (2012), Pipe Flow: A Practical and Comprehensive Guide.
    """
    return (-2 * log10(positive("relative_roughness", _relative_roughness(relative_roughness)) / 3.7)) ** -2


@si
def equivalent_roughness(friction_factor: Values, reynolds: Values) -> Values:
    """The relative roughness ε/D for which the Colebrook equation gives a measured f.

    ::

        ε/D = 3.7·(10^(-1/(2√f)) - 2.51/(Re·√f))

    Args:
        friction_factor: f, the Darcy friction factor.
        reynolds: Re, the Reynolds number.

    Range:
        Turbulent flow. The result is negative if f lies below the smooth-pipe line.

    Example:
        >>> round(float(equivalent_roughness(0.018514, 1e5)), 6)
        0.0001

    Source:
        Colebrook (1939), rearranged.
    """
    root = sqrt(positive("friction_factor", friction_factor))
    return 3.7 * (10 ** (-0.5 / root) - 2.51 / (positive("reynolds", reynolds) * root))
