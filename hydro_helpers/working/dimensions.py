"""Checking the unit that is stated for a result against the units of what went into it.

Nothing is converted here, since a reader who keys in a line must get the result that it shows.
"""

import math
import re
from collections.abc import Iterator

from . import units
from .terms import PURE, SI, Measure, Term

_UNKNOWN, _NUMBER = Measure(SI, None), Measure(SI, PURE)
_LENGTH, _FLOW_RATE = (1, 0, 0), (3, 0, -1)
_PURE_SYMBOL = re.compile(r"(f|Re|\\pi)(_.*|'*)")
_US_UNIT = re.compile(r"\b(ft|in|lb|gal|psi|hp|slug|gpm|cfs)")
_PLAIN_FACTORS = {0.25, 0.5, 1, 2, 3, 4, 8, 16, 32, 64, 128}  # any other may have a unit, as 9.81 has


class _Mixed(Exception):
    """A sum, or the argument of a function, holds different units."""


def of_unit(unit: str) -> Measure:
    size, powers = units.in_si(unit) or (1.0, None)
    return Measure(frozenset([size]), powers)


def of_known(symbol: str) -> Measure:
    """A number that is named without a unit may have any, unless it is f or Re."""
    return _NUMBER if _PURE_SYMBOL.fullmatch(symbol) else _UNKNOWN


def _shared(a: Measure, b: Measure) -> frozenset[float]:
    """The sizes that both may have. A factor typed to three figures, such as 3.28, is close enough."""
    return frozenset(x for x in a.sizes if any(math.isclose(x, y, rel_tol=0.005) for y in b.sizes))


def _product(a: Measure, b: Measure) -> Measure:
    sizes = frozenset(x * y for x in a.sizes for y in b.sizes)
    if a.powers is None or b.powers is None:
        return Measure(sizes, None)
    return Measure(sizes, tuple(round(x + y, 9) for x, y in zip(a.powers, b.powers, strict=True)))


def _power(a: Measure, exponent: float) -> Measure:
    if abs(exponent) > 12:  # no unit has such a power, and its size could overflow
        return _UNKNOWN
    powers = None if a.powers is None else tuple(round(x * exponent, 9) for x in a.powers)
    return Measure(frozenset(x**exponent for x in a.sizes), powers)


def _sum(total: Term) -> Measure:
    """A typed number, or a term whose unit is unknown, takes the unit of what it is added to."""
    terms = [_of_term(part) for part in total.parts if isinstance(part, Term)]
    known = [term for term in terms if term.powers is not None]
    if not known:
        return Measure(terms[0].sizes | terms[-1].sizes, None)
    a, b = known[0], known[-1]
    if a.powers == b.powers and _shared(a, b):
        return Measure(_shared(a, b), a.powers)
    if a.powers != b.powers and _may_hide_a_unit(total):
        return Measure(a.sizes | b.sizes, None)
    raise _Mixed


def _of_term(term: float) -> Measure:
    if not isinstance(term, Term):
        return Measure(frozenset([1.0, 1 / abs(term or 1)]), PURE)
    match term.operation, term.parts:
        case "", _:
            return term.measure
        case "+" | "-", _:
            return _sum(term)
        case "*", (left, right):
            return _product(_of_term(left), _of_term(right))
        case "/", (top, bottom):
            return _product(_of_term(top), _power(_of_term(bottom), -1))
        case "**", (Term() as base, exponent):
            return _power(_of_term(base), float(exponent))
        case "sqrt", (inside,):
            return _power(_of_term(inside), 0.5)
        case "neg" | "abs", (inside,):
            return _of_term(inside)
    argument = _of_term(term.parts[-1])
    if argument.powers == PURE and not _shared(argument, _NUMBER):
        raise _Mixed
    return _NUMBER


def _leaves(term: float) -> Iterator[float]:
    """The named inputs and the typed numbers of a formula, without its exponents."""
    if not isinstance(term, Term) or not term.operation:
        yield term
        return
    for part in term.parts[:1] if term.operation == "**" else term.parts:
        yield from _leaves(part)


def _may_hide_a_unit(formula: Term) -> bool:
    """Whether it has a coefficient that need not be a pure number, as Hazen–Williams has 10.67 and C."""
    for leaf in _leaves(formula):
        if not isinstance(leaf, Term):
            if abs(leaf) not in _PLAIN_FACTORS:
                return True
        elif not leaf.unit and not _PURE_SYMBOL.fullmatch(leaf.symbol):
            return True
    return False


def _with_units(formula: Term) -> list[Term]:
    return [leaf for leaf in _leaves(formula) if isinstance(leaf, Term) and leaf.unit]


def _should_be_si(symbol: str, formula: Term, unit: str) -> bool:
    """For a formula whose dimensions cannot be followed: whether its inputs are surely meant to be in SI."""
    inputs, stated = _with_units(formula), of_unit(unit)
    if not _shared(stated, _NUMBER) or any(_US_UNIT.search(term.unit) for term in inputs):
        return False
    if stated.powers == _LENGTH and all(term.measure.powers == _FLOW_RATE for term in inputs):
        return False  # in h = kQ², k is often for Q in L/s
    return bool(unit) or symbol.startswith("Re")


def _cure_of_input(term: Term) -> str:
    if not term.unit or term.measure.powers is None:
        return f"{term.name} is not in SI: convert the inputs that it came from."
    to = f'convert it with to="{units.si_name(term.measure.powers)}"'
    return f"{term.name} is in {term.unit}: {'divide it by 100' if term.unit == '%' else to}."


def _cure(formula: Term, unit: str) -> str:
    """What to do about inputs and a result whose units differ in size."""
    inputs = [leaf for leaf in _leaves(formula) if isinstance(leaf, Term)]
    cures = [_cure_of_input(term) for term in inputs if not _shared(term.measure, _NUMBER)]
    if cures:
        return " ".join(dict.fromkeys(cures))
    powers = of_unit(unit).powers or PURE
    si = "" if powers == PURE else units.si_name(powers)
    return f'Its inputs are in SI. State the unit "{si}", and add also="{unit}".'


def checked(symbol: str, formula: Term, unit: str) -> tuple[Measure, str]:
    """The measure of a result that is stated to be in `unit`, and what is wrong with that, if anything."""
    stated = of_unit(unit)
    try:
        found = _of_term(formula)
    except _Mixed:
        listed = ", ".join(dict.fromkeys(f"{term.name} in {term.unit}" for term in _with_units(formula)))
        return stated, f"It mixes units that do not match ({listed}). Convert its inputs with to=."
    if stated.powers is None:
        return stated, ""
    if found.powers == stated.powers:
        only_percentages = all(term.unit == "%" for term in _with_units(formula)) and stated.powers == PURE
        # Uncertainties in % are squared and summed with no unit, and the root of the sum is in % again.
        sum_of_squares = only_percentages and (not unit or formula.operation == "sqrt")
        wrong = not _shared(found, stated) and not sum_of_squares
    elif unit and found.powers is not None and not _may_hide_a_unit(formula):
        return stated, f"Its formula gives {units.si_name(found.powers)}, not {unit}."
    else:
        wrong = not _shared(found, stated) and _should_be_si(symbol, formula, unit)
    if wrong:
        return stated, f"The number is not {f'in {unit}' if unit else 'a pure ratio'}. {_cure(formula, unit)}"
    return (stated if unit or found.powers == PURE else found), ""
