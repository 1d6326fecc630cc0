"""A check whose verdict follows the numbers, so that it stays true when a reader changes an input."""

from . import notation
from .lines import say
from .terms import Term


def _shown(value: float) -> str:
    if isinstance(value, Term) and value.shown:
        return value.shown
    return notation.number(notation.as_typed(value))


def compare(
    value: float,
    reference: float,
    *,
    within: float = 0.01,
    of: tuple[str, float] | None = None,
    agree: str = "They agree.",
    differ: str = "They do not agree.",
) -> None:
    """Say how far `value` is from `reference`. Then say `agree` if `within` that fraction, or `differ`.

    The gap is a fraction of `reference`. If that may be near zero, as a level may, name a better
    scale: `of=("the fall", h)`.
    """
    scale = abs(float(of[1] if of else reference))
    gap = abs(float(value) - float(reference))
    if notation.exact(value) == notation.exact(reference):
        finding = "are equal"
    elif scale == 0:
        finding = "differ"
    else:
        finding = f"differ by {notation.shortest(100 * gap / scale, 2):,f}%"
        if of:
            finding += f" of {of[0]}"
    verdict = agree if gap <= within * scale else differ
    say(f"${_shown(value)}$ and ${_shown(reference)}$ {finding}. {verdict}")
