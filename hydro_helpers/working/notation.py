"""Numbers, units and symbols as a textbook writes them, in LaTeX."""

import math
import re
from decimal import ROUND_HALF_UP, Decimal

from .errors import WorkingError

MOST_TYPED = 8  # figures: a number with more was computed, not typed
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_ESCAPES = str.maketrans(dict(zip("\a\b\f\n\r\t\v", [rf"\{letter}" for letter in "abfnrtv"], strict=True)))
_IN_UNITS = {"µ": r"\mu ", "°": r"{}^\circ ", "%": r"\%", "$": r"\$", "·": r"{\cdot}", " ": r"\ "}


def exact(value: float) -> Decimal:
    """`value` without the noise of binary arithmetic: 0.1 + 0.2 gives 0.3."""
    if not math.isfinite(value):
        raise WorkingError(f"the working needs a finite number, got {float(value)}")
    return Decimal(f"{float(value):z.12g}").normalize()


def rounded(value: float, digits: int) -> Decimal:
    """`value` to so many significant figures, a half going up as on a calculator."""
    number = exact(value)
    for _ in range(2):  # 9.9996 becomes 10.000, which has a figure too many
        number = number.quantize(Decimal(1).scaleb(number.adjusted() - digits + 1), ROUND_HALF_UP)
    return number if number else Decimal(0)


def shortest(value: float, digits: int) -> Decimal:
    """`rounded`, but a value that is exact in fewer figures gets no zeros added."""
    return exact(value) if exact(value) == rounded(value, digits) else rounded(value, digits)


def as_typed(value: float, digits: int = 4) -> Decimal:
    """Every figure of a number that someone typed, and `digits` figures of any other."""
    return exact(value) if len(exact(value).as_tuple().digits) <= MOST_TYPED else rounded(value, digits)


def number(value: Decimal) -> str:
    """Plain from 0.001 to a million, and otherwise with a power of ten."""
    power, figures = value.adjusted(), len(value.as_tuple().digits)
    if -3 <= power < 6 or (power == -4 and figures <= 2) or (power == 6 and figures > 4):
        return f"{value:,f}".replace(",", "{,}")
    return rf"{value.scaleb(-power):f} \times 10^{{{power}}}"


def unit(text: str) -> str:
    """A unit such as "m³/s", with the space that goes before it."""
    upright = "".join(_IN_UNITS.get(letter, letter) for letter in text)
    upright = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda run: f"^{{{run[0].translate(_RAISED)}}}", upright)
    return ("" if text in ("°", "%") else r"\ ") + rf"\mathrm{{{upright}}}" if text else ""


def as_meant(text: str) -> str:
    r"""A symbol that was typed without the r of r"\nu", so that Python read its \n as a new line."""
    return text.translate(_ESCAPES)


def symbol(text: str) -> str:
    """LaTeX, in which a subscript of several letters needs no braces: h_wall."""
    return re.sub(r"_([A-Za-z0-9]{2,})", r"_{\\mathrm{\1}}", text)
