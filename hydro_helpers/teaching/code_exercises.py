"""Showing a code exercise: its question, the checker's verdict, and its hint and solution, folded."""

from collections.abc import Callable
from html import escape
from typing import Any

from ..coding import Verdict, check, find
from ..working.prose import to_html
from ._page import on_site, show_html

_COLOURS = {"right": "#009e73", "wrong": "#d55e00", "untouched": "#888888"}


def code_exercise(key: str) -> None:
    """Show the question of a code exercise, such as "C1"."""
    exercise = find(key)
    example = (
        f"**Example.** `{exercise.call(exercise.cases[0])}` should return {exercise.example}. "
        f"Within {100 * exercise.tolerance:g}% counts as right."
    )
    show_html(f'<div class="hydro-question">{to_html(exercise.question)}{to_html(example)}</div>')


def _fold(title: str, html: str) -> str:
    return f'<details class="hydro-solution"><summary>{title}</summary>{html}</details>'


def _verdict(verdict: Verdict) -> str:
    html = to_html(verdict.message)
    if verdict.details:
        html += f'<pre style="white-space: pre-wrap; margin: 0">{escape(verdict.table)}</pre>'
    style = f"border-left: 4px solid {_COLOURS[verdict.status]}; padding-left: 0.6em; margin: 0.6em 0"
    return f'<div class="hydro-verdict" style="{style}">{html}</div>'


def check_code(key: str, function: Callable[..., Any]) -> None:
    """Try `function` as the answer to a code exercise, such as "C1". Show the verdict, hint and solution."""
    exercise = find(key)
    solution = f"<pre><code>{escape(exercise.solution)}</code></pre>{to_html(exercise.remark)}"
    folds = _fold("Hint", to_html(exercise.hint)) + _fold("Solution", solution)
    if on_site():  # where nobody has tried it, and nobody can
        show_html(folds)
    else:
        show_html(_verdict(check(key, function)) + folds)
