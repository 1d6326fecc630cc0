"""The root of a function of one variable, in plain Python, so that the physics needs no scipy."""

import sys
from collections.abc import Callable

_MOST_STEPS = 300


def root_between(
    function: Callable[[float], float],
    low: float,
    high: float,
    *,
    xtol: float = 0.0,
    rtol: float = 1e-13,
    ends: tuple[float, float] | None = None,
) -> float:
    """An x from `low` to `high` at which `function` changes sign, to within `xtol` + `rtol`·|x|.

    `ends` are the function's values at `low` and `high`, if the caller has them already.

    This is Chandrupatla's method: inverse quadratic interpolation where that is safe, and else bisection.
    """
    a, b = low, high  # a is the newest point, b has the other sign, and c is the point last dropped
    fa, fb = ends or (function(a), function(b))
    if fa == 0 or fb == 0:
        return a if fa == 0 else b
    if not (fa < 0 < fb or fb < 0 < fa):
        raise ValueError(f"the function does not change sign from {low:g} to {high:g}")
    share = min(max(fa / (fa - fb), 0.01), 0.99)  # of the way from a to b
    for _ in range(_MOST_STEPS):
        x = a + share * (b - a)
        fx = function(x)
        if (fx < 0) == (fa < 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        best = a if abs(fa) < abs(fb) else b
        tolerance = xtol + max(rtol, 4 * sys.float_info.epsilon) * abs(best)
        if fa == 0 or abs(b - a) <= tolerance:
            break
        along, up = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if up**2 < along and (1 - up) ** 2 < 1 - along:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        least = tolerance / abs(b - a) / 2
        share = min(max(share, least), 1 - least)
    return best
