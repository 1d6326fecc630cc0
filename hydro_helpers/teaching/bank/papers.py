"""Problems as numbered papers to print, and their key. Each is one HTML file that needs nothing else."""

from collections.abc import Iterable, Iterator
from html import escape
from typing import Any

from ..._shared.plotting import svg_address
from .._page import STATIC
from ..rigs import sketched
from ..working.notation import rounded
from . import markup
from .problem import Problem, Variant

NAME = '<p class="name">Name</p><p>Show your working. Take g = 9.81 m/s², and give three figures.</p>'


def _plain(value: Any) -> str:
    """Four figures, with no power of ten unless the number is very large or very small."""
    return f"{rounded(value, 4):,f}" if 1e-6 < abs(value) < 1e9 else f"{value:.4g}"


def _drawing(problem: Problem) -> tuple[str, str]:
    """A style rule that holds the picture once for all the papers, and the <img> that shows it."""
    if not problem.figure:
        return "", ""
    figure, caption = sketched(problem.figure)
    name = f"drawing-{problem.key.replace('.', '-')}"
    rule = f'.{name} {{ content: url("{svg_address(figure)}"); }}\n'
    return rule, f'<div class="drawing {name}" role="img" aria-label="{escape(caption)}"></div>'


def _document(title: str, pages: list[list[str]], opening: str, rules: str = "") -> Iterator[str]:
    style = (STATIC / "papers.css").read_text(encoding="utf-8") + rules
    yield (
        '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>Pipe hydraulics: {title}</title><style>\n{style}</style></head><body>\n"
    )
    for number, items in enumerate(pages, 1):
        yield f"<article><h1>Pipe hydraulics: {title} {number}</h1>{opening}\n{''.join(items)}</article>\n"
    yield "</body></html>\n"


def papers(drawn: Iterable[tuple[Problem, list[Variant]]], count: int) -> tuple[Iterator[str], Iterator[str]]:
    """The papers and the key. Paper n has variant n of every problem."""
    sheets: list[list[str]] = [[] for _ in range(count)]
    keys: list[list[str]] = [[] for _ in range(count)]
    rules = ""
    for place, (problem, variants) in enumerate(drawn, 1):
        rule, picture = _drawing(problem)
        rules += rule
        for sheet, key, variant in zip(sheets, keys, variants, strict=True):
            answer = variant.answer
            assert answer is not None
            symbol, unit = escape(answer.symbol), escape(answer.unit)
            question = markup.with_mathml(markup.question(problem, variant))
            line = "The slip is in line <u></u> " * bool(problem.planted)
            sheet.append(
                f"<section><h2>Question {place}</h2>{question}{picture}"
                f'<p class="blank">{line}{symbol} = <u></u> {unit}</p></section>\n'
            )
            ends = sorted(answer.value * (1 + sign * answer.tolerance) for sign in (-1, 1))
            slips = "".join(
                f"<li>{_plain(value)}: {escape(why)}.</li>" for why, value in answer.slips.items()
            )
            key.append(
                f"<section><h2>Question {place} (problem {problem.key})</h2>"
                f'<p class="range">Accept {symbol} from {_plain(ends[0])} to {_plain(ends[1])} {unit}</p>'
                f"{markup.with_mathml(markup.solution(problem, variant))}"
                f'<ul class="slips">{slips}</ul></section>\n'
            )
    return _document("paper", sheets, NAME, rules), _document("key to paper", keys, "")
