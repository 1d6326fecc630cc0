"""Numbers that remember the formula that made them."""

import math
import operator
from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

from ..constants import G
from . import notation
from .errors import DivisionError, WorkingError


class Measure(NamedTuple):
    """What is known of the unit of a number.

    `sizes` are the sizes, in SI, that the unit may have. There may be several, because a number typed into
    a formula may be a plain factor or a change of unit: 1000 * Q is in m³/s as Q is, or else in L/s.
    `powers` are those of length, mass and time, or None if they are unknown.
    """

    sizes: frozenset[float]
    powers: tuple[float, ...] | None


SI, PURE = frozenset([1.0]), (0, 0, 0)


def _arithmetic(sign: str, work: Callable[[float, float], Any], swap: bool = False) -> Any:
    def method(self: "Term", other: object) -> Any:
        if not isinstance(other, int | float):
            return NotImplemented  # an array or a Series takes the term as a plain number
        if swap and sign == "+" and type(other) is int and other == 0:
            return self  # where sum() starts
        a, b = (other, self) if swap else (self, other)
        try:
            value = work(float(a), float(b))
        except ZeroDivisionError:
            raise DivisionError("a formula divides by zero; check the inputs above") from None
        if isinstance(value, complex):
            raise WorkingError(f"{float(a):g} is negative, so it has no power {float(b):g}")
        return Term(value, sign, (a, b))

    return method


class Term(float):
    """A float that is an `operation` on `parts`, or else a quantity with a `symbol` and a `shown` value."""

    operation: str
    parts: tuple[float, ...]
    name = symbol = shown = unit = ""  # `name` is for messages, and `symbol` is LaTeX
    measure = Measure(SI, PURE)

    def __new__(cls, value: float, operation: str = "", parts: tuple[float, ...] = ()) -> "Term":
        term = super().__new__(cls, value)
        term.operation, term.parts = operation, parts
        return term

    __add__, __radd__ = _arithmetic("+", operator.add), _arithmetic("+", operator.add, True)
    __sub__, __rsub__ = _arithmetic("-", operator.sub), _arithmetic("-", operator.sub, True)
    __mul__, __rmul__ = _arithmetic("*", operator.mul), _arithmetic("*", operator.mul, True)
    __truediv__, __rtruediv__ = _arithmetic("/", operator.truediv), _arithmetic("/", operator.truediv, True)
    __pow__, __rpow__ = _arithmetic("**", operator.pow), _arithmetic("**", operator.pow, True)

    def __neg__(self) -> "Term":
        return Term(-float(self), "neg", (self,))

    def __abs__(self) -> "Term":
        return Term(abs(float(self)), "abs", (self,))


def named(symbol: str, value: Decimal, unit: str, measure: Measure) -> Term:
    term = Term(float(value))
    term.name, term.unit, term.measure = symbol.lstrip("\\"), unit, measure
    term.symbol, term.shown = notation.symbol(symbol), notation.number(value)
    return term


def _function(name: str, work: Callable[[float], float]) -> Callable[[float], Term]:
    def function(x: float) -> Term:
        try:
            return Term(work(x), name, (x,))
        except ValueError:
            raise WorkingError(f"{name} of {float(x):g} does not exist; check the inputs above") from None

    return function


sqrt = _function("sqrt", math.sqrt)
log10 = _function("log10", math.log10)
ln = _function("ln", math.log)
exp = _function("exp", math.exp)
sin = _function("sin", lambda degrees: math.sin(math.radians(degrees)))
cos = _function("cos", lambda degrees: math.cos(math.radians(degrees)))

g = named("g", notation.exact(G), "m/s²", Measure(SI, (1, 0, -2)))
pi = Term(math.pi)
pi.symbol = pi.shown = r"\pi"
