"""Drawing fresh numbers for a problem. Each set is tried before anyone sees it."""

import math
import random
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ...working.notation import rounded
from ..answers import RIGHT, reply
from .problem import Problem, Unsuitable, Variant

POOL = 12  # sets of numbers in the book, its own included
DISAGREES = "the working and the physics give different answers"


def choices(problem: Problem, seed: str) -> Iterator[dict[str, Any]]:
    """Every combination of the inputs, once, in an order that depends on `seed` alone."""
    count = math.prod(map(len, problem.vary.values())) if problem.vary else 0
    chance = random.Random(f"{seed} {problem.key}")
    moved: dict[int, int] = {}  # a shuffle that stores only the places that it has disturbed
    for done in range(count):
        pick = done + int(chance.random() * (count - done))  # only random() is the same in every Python
        number, moved[pick] = moved.get(pick, pick), moved.get(done, done)
        inputs: dict[str, Any] = {}
        for names, values in problem.vary.items():
            number, place = divmod(number, len(values))
            value = values[place] if "," in names else [values[place]]
            inputs |= zip(names.split(", "), value, strict=True)
        yield inputs


def faults(variant: Variant) -> Iterator[str]:
    """Why a variant could not be marked fairly, if there is a reason."""
    answer = variant.answer
    assert answer is not None
    allowed = answer.tolerance * abs(answer.value)
    if abs(variant.working.outcome.last - answer.value) > allowed:
        yield DISAGREES
    for why, value in answer.slips.items():
        if not math.isfinite(value):
            yield f"the slip {why!r} gives no number"
        elif (
            abs(value - answer.value) <= allowed
            or reply(answer, float(rounded(value, 3))) != f"Not yet: {why}."
        ):
            yield f"the slip {why!r} cannot be told from the answer or from another slip"
    for number in re.findall(r"\d+(?:,\d{3})*(?:\.\d+)?", f"{variant.question} {variant.hint}"):
        if reply(answer, float(number.replace(",", ""))) == RIGHT:
            yield f"the question or the hint prints {number}, which would be marked right"
    if variant.faulty is not None and variant.faulty_line is None:
        yield "the planted slip changes no line"


def fresh(problem: Problem, seed: str, apart_from: list[Variant]) -> Iterator[Variant]:
    """Sound variants, each with a question of its own."""
    seen = {variant.question for variant in apart_from}
    for inputs in choices(problem, seed):
        try:
            variant = problem.variant(**inputs)
        except Unsuitable:
            continue
        if variant.question not in seen and not any(faults(variant)):
            seen.add(variant.question)
            yield variant


def pool(problem: Problem) -> list[Variant]:
    """What "New numbers" goes through, on the website and in JupyterLab. The book's own come first."""
    own = [problem.variant()]
    return own + list(islice(fresh(problem, "book", own), POOL - 1))


def for_marks(problem: Problem, count: int, seed: int) -> list[Variant]:
    """`count` variants, none of which is in the book, where its solution could be looked up."""
    found = list(islice(fresh(problem, f"seed {seed}", pool(problem)), count))
    if len(found) < count:
        raise ValueError(
            f"problem {problem.key} has only {len(found)} sets of numbers besides the book's; "
            "ask for fewer variants, or for other problems"
        )
    return found
