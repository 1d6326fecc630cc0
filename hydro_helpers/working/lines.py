"""The lines of a working, shown in a notebook or collected for a solution."""

import re
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from decimal import Decimal
from html import escape
from typing import Any

from . import dimensions, notation, units
from .errors import WorkingError
from .formulas import OUR_FUNCTIONS, Writer
from .prose import to_html
from .terms import Term, named

_LONG = 32  # characters of LaTeX: a shorter side of an equation is never broken


@dataclass(frozen=True)
class WorkedLine:
    """A line of working. `value` is what later lines use, and `last` is its last number, in any unit."""

    html: str
    sides: tuple[str, ...]
    value: Term
    last: float
    unit: str
    formula: Term | None = None
    check: float = 0  # if a reader may check this value, the fraction by which theirs may differ
    bold: bool = False


class Working(list[str]):
    """The HTML of some lines and paragraphs, with a record of the `lines`."""

    def __init__(self) -> None:
        self.lines: list[WorkedLine] = []

    @property
    def outcome(self) -> WorkedLine:
        return [line for line in self.lines if line.bold][-1]


_collecting: ContextVar[Working | None] = ContextVar("collecting", default=None)


@contextmanager
def collected() -> Iterator[Working]:
    """Keep the HTML of the lines that are made meanwhile, instead of showing it."""
    lines = Working()
    token = _collecting.set(lines)
    try:
        yield lines
    finally:
        _collecting.reset(token)


def emit(html: str, line: WorkedLine | None = None) -> None:
    working = _collecting.get()
    if working is None:
        from IPython.display import display

        display({"text/html": html}, raw=True)
    else:
        working.append(html)
        if line:
            working.lines.append(line)


def _line(sides: Sequence[Sequence[str]], note: str, **record: Any) -> Term:
    """Each side is a box of its own, so that a narrow page breaks the line at an equals sign."""

    def bare(runs: Sequence[str]) -> str:
        """A side without its layout. Two that are then alike, as ε/D and \\frac{ε}{D}, are shown once."""
        return re.sub(r"\\frac|\\,|[ {}]", "", "".join(runs).replace("}{", "/"))

    boxes: list[str] = []
    for i, side in enumerate(sides):
        if bare(side) in map(bare, sides[:i]):
            continue
        runs = list(side) if len(bare(side)) > _LONG else [" ".join(side)]
        if boxes:
            runs[0] = f"= {runs[0]}"
        joined = [("{}" if boxes or j else "") + run for j, run in enumerate(runs)]
        maths = "<wbr>".join(rf"\(\displaystyle {escape(run, quote=False)}\)" for run in joined)
        boxes.append(f'<span class="math" style="display: inline-block; margin: 0.2em 0">{maths}</span>')
    remark = f' <span class="hydro-remark">&emsp;({to_html(note, inline=True)})</span>' if note else ""
    html = f'<div class="hydro-step">{"".join(boxes)}{remark}</div>'
    line = WorkedLine(html, tuple(" ".join(side) for side in sides), **record)
    emit(html, line)
    return line.value


def _figures(symbol: str, value: float, digits: int | None) -> Decimal:
    try:
        return notation.rounded(value, digits) if digits else notation.as_typed(value)
    except (TypeError, ValueError):
        raise WorkingError(f"{symbol} must be one finite number, got {value!r}") from None


def known(symbol: str, value: float, unit: str = "", *, digits: int | None = None) -> Term:
    """Name a number that is already on the page, such as one in a table, and show nothing.

    A typed number keeps all its figures. A computed one is rounded to `digits`, by default four.
    What `given` or `step` returned keeps its unit. Give any other number its `unit`, for `step` to check.
    """
    symbol, unit = notation.as_meant(symbol), units.spelled(unit)
    number = _figures(symbol, value, digits)
    if unit:
        if isinstance(value, Term) and value.unit not in ("", unit):
            raise ValueError(f"{symbol} is in {value.unit}, and known() does not convert it to {unit}")
        return named(symbol, number, unit, dimensions.of_unit(unit))
    if isinstance(value, Term) and not value.operation:
        return named(symbol, number, value.unit, value.measure)
    return named(symbol, number, "", dimensions.of_known(symbol))


def given(
    symbol: str,
    value: float,
    unit: str = "",
    *,
    to: str = "",
    digits: int | None = None,
    note: str = "",
    check: float = 0,
) -> Term:
    """Show an input, rounded as by `known`. With `to`, show and return it in that unit as well."""
    symbol = notation.as_meant(symbol)
    number, unit, to = _figures(symbol, value, digits), units.spelled(unit), units.spelled(to)
    sides = [notation.symbol(symbol), notation.number(number) + notation.unit(unit)]
    if to:
        number = notation.as_typed(
            units.converted(float(number), unit, to), max(4, len(number.as_tuple().digits))
        )
        sides.append(notation.number(number) + notation.unit(to))
    term = named(symbol, number, to or unit, dimensions.of_unit(to or unit))
    return _line([[side] for side in sides], note, value=term, last=term, unit=to or unit, check=check)


def _worked(
    symbol: str, formula: float, unit: str, digits: int, also: str, note: str, check: float, bold: bool
) -> Term:
    symbol = notation.as_meant(symbol)
    if not isinstance(formula, Term):
        raise ValueError(
            f"the formula for {symbol} has no symbols; name its inputs with given() or known(). "
            f"The functions of numpy and math lose the symbols, so {OUR_FUNCTIONS}"
        )
    unit, also = units.spelled(unit), units.spelled(also)
    measure, fault = dimensions.checked(symbol, formula, unit)
    if fault:
        warnings.warn(f"Check the units of {symbol}. {fault}", stacklevel=3)
    shorten = notation.rounded if bold else notation.shortest
    last = number = shorten(formula, digits)
    values = [notation.number(number) + notation.unit(unit)]
    if also:
        last = shorten(units.converted(float(number), unit, also), digits)
        values.append(notation.number(last) + notation.unit(also))
    if bold:
        values[-1] = rf"\mathbf{{{values[-1]}}}".replace(r"\mathrm", r"\mathbf")
    sides = [Writer(numbers).write(formula).runs for numbers in ([False, True] if formula.parts else [False])]
    record = {"last": float(last), "unit": unit, "formula": formula, "check": check, "bold": bold}
    return _line(
        [[notation.symbol(symbol)], *sides, *([value] for value in values)],
        note,
        value=named(symbol, number, unit, measure),
        **record,
    )


def step(
    symbol: str,
    formula: float,
    unit: str = "",
    *,
    digits: int = 4,
    also: str = "",
    note: str = "",
    check: float = 0,
) -> Term:
    """Show `symbol` = formula = numbers = result, and return the result as it is shown.

    It warns if `unit` is not the one that the formula and the units of its inputs give.
    `also` is a second unit to show the result in. What is returned stays in `unit`.
    In a problem, `check=0.01` lets the reader check this value on the way, to within 1%.
    """
    return _worked(symbol, formula, unit, digits, also, note, check, bold=False)


def result(
    symbol: str,
    formula: float,
    unit: str = "",
    *,
    digits: int = 3,
    also: str = "",
    note: str = "",
    check: float = 0,
) -> Term:
    """The `step` that answers the question: in bold, and to three figures."""
    return _worked(symbol, formula, unit, digits, also, note, check, bold=True)


def say(markdown: str) -> None:
    """Show a paragraph among the lines."""
    emit(to_html(markdown))
