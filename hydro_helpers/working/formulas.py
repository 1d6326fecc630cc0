"""A term as LaTeX, in symbols or in numbers, in the order in which it was written."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction

from . import notation
from .terms import Term

# How tightly a piece holds together. One that is looser than its place needs goes in brackets.
SUM, NEGATIVE, PRODUCT, FRACTION, POWER, ATOM = range(6)
OUR_FUNCTIONS = "use the book's pi, sqrt, log10, ln, exp, sin or cos, from hydro_helpers.teaching.working"
_FUNCTIONS = {"log10": r"\log_{10}", "ln": r"\ln", "exp": r"\exp", "sin": r"\sin", "cos": r"\cos"}


@dataclass(frozen=True)
class Piece:
    runs: tuple[str, ...]  # a long line may break between these
    hold: int

    def __str__(self) -> str:
        return " ".join(self.runs)

    def at_least(self, hold: int) -> "Piece":
        return self if self.hold >= hold else Piece((rf"\left({self}\right)",), ATOM)


def _operation(term: float) -> str:
    return term.operation if isinstance(term, Term) else ""


def _factors(term: float) -> list[float]:
    if isinstance(term, Term) and term.operation == "*":
        return [factor for part in term.parts for factor in _factors(part)]
    return [term]


def _written(text: str) -> Piece:
    """A symbol or a number, which may itself read as a sum or a product: 1/√f, 2 × 10⁻⁶."""
    outside = re.sub(r"\{[^{}]*\}|\([^()]*\)", "", text)
    kinds = {
        r".[-+]": SUM,
        "^-": NEGATIVE,
        r"/|\\times|\\sum|\\,": PRODUCT,
        r"\\frac": FRACTION,
        r"\^": POWER,
    }
    return Piece((text,), next((hold for sign, hold in kinds.items() if re.search(sign, outside)), ATOM))


def _constant(value: float) -> Piece:
    """A number typed into the formula. Python has already divided 1/7, so it is recognised here."""
    ratio = Fraction(value).limit_denominator(20)
    if float(ratio) == value and notation.as_typed(value) != notation.exact(value):
        return _written(f"{ratio.numerator}/{ratio.denominator}")
    if notation.as_typed(value) != notation.exact(value):
        raise ValueError(
            f"{value!r} has no symbol; pass it through given() or known() first. If it comes from numpy or "
            f"math, {OUR_FUNCTIONS}"
        )
    return _written(notation.number(notation.exact(value)))


@dataclass(frozen=True)
class Writer:
    numbers: bool
    small: bool = False  # inside a fraction or an exponent, where a simple ratio takes a slash

    def write(self, term: float) -> Piece:
        if not isinstance(term, Term):
            return _constant(term)
        if not term.operation:
            return _written(term.shown if self.numbers else term.symbol)
        if term.operation in ("+", "-"):
            left, right = map(self.write, term.parts)
            if str(right).startswith("-") or (term.operation == "-" and right.hold == SUM):
                right = right.at_least(ATOM)
            return Piece((*left.runs, f"{term.operation} {right.runs[0]}", *right.runs[1:]), SUM)
        if term.operation == "*":
            return self._product([self.write(factor) for factor in _factors(term)])
        if term.operation == "/":
            return self._quotient(*term.parts)
        if term.operation == "**":
            base, exponent = self.write(term.parts[0]), replace(self, small=True).write(term.parts[1])
            return Piece((f"{base.at_least(ATOM)}^{{{exponent}}}",), POWER)
        return self._function(term.operation, self.write(term.parts[0]))

    def _function(self, name: str, inside: Piece) -> Piece:
        if name == "neg":
            return Piece((f"-{inside.at_least(PRODUCT)}",), NEGATIVE)
        if name == "abs":
            return Piece((rf"\left|{inside}\right|",), ATOM)
        if name == "sqrt":
            return Piece((rf"\sqrt{{{inside}}}",), POWER)
        degrees = self.numbers and name in ("sin", "cos")
        argument = rf"{inside.at_least(ATOM)}^\circ" if degrees else inside
        return Piece((rf"{_FUNCTIONS[name]}\left({argument}\right)",), POWER)

    def _product(self, factors: list[Piece]) -> Piece:
        def bracketed(factor: Piece, loosest: int) -> str:
            slash = factor.hold == PRODUCT and "/" in str(factor) and len(factors) > 1
            return str(factor.at_least(ATOM if slash else loosest))

        if len(factors) == 1:
            return factors[0]
        runs = [bracketed(factors[0], NEGATIVE)]
        for text in (bracketed(factor, PRODUCT) for factor in factors[1:]):
            before_a_function = text.startswith(tuple(_FUNCTIONS.values())) and len(runs) == 1
            if (self.numbers and not before_a_function) or text[0].isdigit():
                runs.append(rf"\times {text}")
            else:
                runs[-1] += rf"\,{text}"
        return Piece(tuple(runs), NEGATIVE if runs[0].startswith("-") else PRODUCT)

    def _quotient(self, top: float, bottom: float) -> Piece:
        inner, factors = replace(self, small=True), _factors(top)
        under = inner.write(bottom)
        # f * (L / D) * V**2 / (2 * g): the division takes only what follows the last fraction.
        cut = max((i + 1 for i, factor in enumerate(factors[:-1]) if _operation(factor) == "/"), default=0)
        over = inner._product([inner.write(factor) for factor in factors[cut:]])
        if self.small and not cut and min(over.hold, under.hold) >= POWER:
            return Piece((f"{over}/{under}",), PRODUCT)
        fraction = Piece((rf"\frac{{{over}}}{{{under}}}",), FRACTION)
        return self._product([*map(self.write, factors[:cut]), fraction])
