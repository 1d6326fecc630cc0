"""Typeset working, as the notebooks import it. `hydro_helpers.working` does the work, and describes it."""

from ..working.errors import stop
from ..working.lines import given, known, result, say, step
from ..working.terms import cos, exp, g, ln, log10, pi, sin, sqrt
from ..working.verdicts import compare

__all__ = [
    "compare",
    "cos",
    "exp",
    "g",
    "given",
    "known",
    "ln",
    "log10",
    "pi",
    "result",
    "say",
    "sin",
    "sqrt",
    "step",
    "stop",
]
