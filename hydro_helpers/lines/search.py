"""Every root of a function over a range of positive numbers, with no knowledge of pipes."""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from .._roots import root_between

Function = Callable[[float], float]
_PER_DECADE = 16
_GOLDEN = (math.sqrt(5) - 1) / 2


def only_root(function: Function, guess: float, low: float, high: float, rising: bool) -> float | None:
    """The root of a function that only rises or only falls, found by ever longer steps from a guess."""
    a = min(max(guess, low), high)
    fa, factor = function(a), 1.2
    upwards = (fa < 0) == rising
    while a != (high if upwards else low):
        b = min(a * factor, high) if upwards else max(a / factor, low)
        fb = function(b)
        if fa * fb <= 0:
            return root_between(function, a, b, ends=(fa, fb), rtol=1e-12)
        a, fa, factor = b, fb, factor**2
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
    """Points (x, y) of a function, with its peaks and troughs, so that two close roots are not stepped over."""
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
