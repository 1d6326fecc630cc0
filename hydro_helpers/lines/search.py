"""Every root of a function over a range of positive numbers, with no knowledge of pipes."""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from .._roots import root_between

Function = Callable[[float], float]
_PER_DECADE = 16
_GOLDEN = (math.sqrt(5) - 1) / 2


def quick_root(
    function: Function, tried: list[tuple[float, float]], power: float, low: float, high: float
) -> float | None:
    """A root by the secant method on x^power, from two points (x, y). None if that strays or does not settle.

    It is for a function that has only one root, and is nearly a straight line in x^power.
    """
    (a, fa), (b, fb) = ((x**power, y) for x, y in tried)
    for _ in range(12):
        c = b - fb * (b - a) / (fb - fa) if fb != fa else math.nan
        if not (c > 0 and low < c ** (1 / power) < high):
            return None
        if abs(c - b) < 1e-9 * c and abs(b - a) < 1e-3 * c:  # the error is of the order of their product
            return c ** (1 / power)
        a, fa, b, fb = b, fb, c, function(c ** (1 / power))
        if fb == 0:
            return c ** (1 / power)
    return None


def _summit(function: Function, low: float, high: float) -> float:
    """Where a function with one peak is greatest, by golden-section search."""
    a, b = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    fa, fb = function(a), function(b)
    while high - low > 1e-9 * high:
        if fa > fb:
            high, b, fb = b, a, fa
            a = high - _GOLDEN * (high - low)
            fa = function(a)
        else:
            low, a, fa = a, b, fb
            b = low + _GOLDEN * (high - low)
            fb = function(b)
    return a


def survey(
    function: Function, low: float, high: float, corners: Iterable[float] = ()
) -> list[tuple[float, float]]:
    """Points (x, y) of a function, with its peaks and troughs, so that no close roots are stepped over."""
    count = max(2, math.ceil(_PER_DECADE * math.log10(high / low)))
    grid = {low * (high / low) ** (n / count) for n in range(count)} | {x for x in corners if low < x < high}
    points = [(x, function(x)) for x in sorted(grid | {high})]
    turns = []
    for (a, fa), (_, fb), (c, fc) in zip(points, points[1:], points[2:], strict=False):
        if (fb - fa) * (fb - fc) > 0 and abs(2 * fb - fa - fc) > 1e-9 * abs(fb) + 1e-12:
            x = _summit(function if fb > fa else lambda x: -function(x), a, c)
            turns.append((x, function(x)))
    return sorted(points + turns)


def roots(function: Function, points: list[tuple[float, float]]) -> list[float]:
    """The roots between the points of a survey."""
    crossings = [(a, b) for a, b in pairwise(points) if (a[1] < 0) != (b[1] < 0)]
    found = [root_between(function, a, b, ends=(fa, fb)) for (a, fa), (b, fb) in crossings]
    return [x for n, x in enumerate(found) if not n or not math.isclose(x, found[n - 1], rel_tol=1e-7)]
