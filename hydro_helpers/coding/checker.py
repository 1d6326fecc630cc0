"""Try a reader's function on an exercise's cases, and say what is wrong with the first that fails."""

import dis
import inspect
import numbers
import re
import textwrap
import traceback
import warnings
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from . import replies
from .clues import Source
from .exercises import PRELUDE, Exercise, find
from .running import Asked, Endless, Outcome, run

Results = dict[str, np.ndarray]  # by case


@dataclass(frozen=True)
class Verdict:
    """The `message` is the book's own Markdown. The `details` hold the reader's text: show them as text."""

    status: Literal["right", "wrong", "untouched"]
    message: str
    details: dict[str, str] = field(default_factory=dict)

    @property
    def table(self) -> str:
        return "\n".join(f"{label + ':':<10}{text}" for label, text in self.details.items())

    def __str__(self) -> str:
        return f"{self.message}\n{self.table}".strip()


class _Book:
    """The book's side of an exercise, in a namespace that the reader's variables cannot reach."""

    def __init__(self, exercise: Exercise) -> None:
        self.exercise = exercise
        self.names: dict[str, Any] = {}
        exec(PRELUDE + exercise.setup, self.names)
        self.wanted = list(inspect.signature(self.function(exercise.solution)).parameters)

    def arguments(self, case: str) -> tuple[Any, ...]:
        """Copies, since the reader's function may change them."""
        values = eval(f"({case},)", self.names)
        return tuple(value.copy() if hasattr(value, "copy") else value for value in values)

    def function(self, source: str) -> Callable[..., Any]:
        exec(source, self.names)
        return self.names[self.exercise.name]

    def results(self, source: str) -> Results:
        function = self.function(source)
        return {case: np.asarray(function(*self.arguments(case))) for case in self.exercise.cases}


def _is_untouched(function: Callable[..., Any], value: object) -> bool:
    """Whether it returns nothing, and uses no name at all."""
    if not inspect.isfunction(function) or not (value is None or value is ...):
        return False
    steps = " ".join(step.opname for step in dis.get_instructions(function))
    return not any(kind in steps for kind in ("FAST", "GLOBAL", "DEREF"))


def _fits(function: Callable[..., Any], wanted: list[str]) -> bool:
    """Other names will do, and so will more arguments with defaults. The same names shuffled will not."""
    try:
        signature = inspect.signature(function)
        signature.bind(*wanted)
    except (TypeError, ValueError):
        return False
    names = list(signature.parameters)[: len(wanted)]
    return names == wanted or sorted(names) != sorted(wanted)


def _size(shape: tuple[int, ...]) -> str:
    if shape in ((), (1,)):
        return "one number"
    return " arrays of ".join(map(str, shape)) + " numbers"


def _as_numbers(outcome: Outcome, shape: tuple[int, ...]) -> np.ndarray | str:
    """What came back, as an array of this shape. Failing that, the reason."""
    if outcome.error is not None:
        return replies.about_error(_error_text(outcome.error))
    if outcome.value is None:
        return replies.PRINTED if outcome.printed else replies.NOTHING
    try:
        array = np.asarray(outcome.value, dtype=object)
        items = [item[()] if isinstance(item, np.ndarray) else item for item in array.flat]
        for kind, reply in ((type(...), replies.DOTS), (str, replies.TEXT), (complex, replies.COMPLEX)):
            if any(isinstance(item, kind) for item in items):
                return reply
        if not all(isinstance(item, numbers.Number) and not isinstance(item, bool) for item in items):
            return replies.NOT_NUMBERS
        array = array.astype(float)
    except (TypeError, ValueError, OverflowError):
        return replies.NOT_NUMBERS
    if array.squeeze().shape != np.empty(shape).squeeze().shape:
        return f"your function returns {_size(array.shape)}, and should return {_size(shape)}"
    return array.reshape(shape)


def _agree(found: np.ndarray, wanted: np.ndarray, tolerance: float) -> bool:
    return bool(np.allclose(found, wanted, rtol=tolerance, atol=1e-12, equal_nan=True))


def _same(one: Any, other: Any) -> bool:
    return one.equals(other) if hasattr(one, "equals") else np.array_equal(one, other)


def _explanations(book: _Book, found: Results, right: Results, source: Source) -> Iterator[str]:
    """The reply to each mistake that would give the reader's results in every case, not just in one."""
    tolerance = book.exercise.tolerance

    def gives(results: Results, factor: float = 1.0) -> bool:
        return all(_agree(found[case] / factor, results[case], tolerance) for case in found)

    if len(found) < 2 or not any(np.isfinite(result).any() for result in found.values()):
        return
    for why, mistaken in book.exercise.mistakes.items():
        if gives(book.results(mistaken)):
            yield why
    if gives(right, -1):
        yield replies.SIGN
    for power in (-6, -4, -3, -2, -1, 1, 2, 3, 4, 6):
        if gives(right, 10.0**power):
            size = f"{10 ** abs(power):,} times too {'large' if power > 0 else 'small'}"
            yield f"the digits are right, but the result is {size}. Check the units"
    first, *others = found.values()
    if all(np.array_equal(first, other) for other in others):
        yield replies.CONSTANT
    yield from map(replies.UNUSED.format, source.unused(book.wanted))
    if source.has_ten_e:
        yield replies.TEN_E
    near = [case for case in found if _agree(found[case], right[case], 0.05)]
    if book.exercise.nearly and 2 * len(near) >= len(right):
        yield book.exercise.nearly
    if all(_agree(found[case], right[case], 0.03) for case in found):
        yield replies.CLOSE.format(100 * tolerance)


def _short(text: str) -> str:
    return textwrap.shorten(text[:1000], 400, placeholder=" …")


def _error_text(error: BaseException) -> str:
    return _short(traceback.format_exception_only(error)[0].removeprefix(f"{Endless.__module__}."))


def _written(value: Any) -> str:
    if isinstance(value, np.ndarray) and value.dtype.kind in "fi":
        return _short(np.array2string(value, separator=", ", formatter={"float_kind": "{:.6g}".format}))
    try:
        return _short(re.sub(r"np\.(?:float|int)\d+\((.*?)\)", r"\1", repr(value)))
    except Exception:
        return f"a {type(value).__name__}"


def _details(call: str, outcome: Outcome, result: np.ndarray | str, expected: np.ndarray) -> dict[str, str]:
    details = {"Call": call}
    if outcome.error is None:
        details["Returned"] = _written(outcome.value if isinstance(result, str) else result)
    elif not isinstance(outcome.error, Endless | Asked):
        details["Error"] = _error_text(outcome.error)
    if outcome.line:
        details["Line"] = _short(outcome.line)
    return details | {"Expected": _written(expected)}


def _wrong(why: str, details: dict[str, str]) -> Verdict:
    return Verdict("wrong", f"Not yet: {why}{'' if why.endswith('?') else '.'}", details)


def _judge(exercise: Exercise, function: Callable[..., Any]) -> Verdict:
    try:
        book = _Book(exercise)
        right = book.results(exercise.solution)
    except Exception as error:
        if not exercise.setup:
            raise
        return Verdict("untouched", replies.UNREADABLE, {"Error": _error_text(error)})
    if not callable(function):
        return _wrong(replies.NOT_A_FUNCTION, {"Given": _written(function), "Expected": exercise.name})
    if not _fits(function, book.wanted):
        return _wrong(replies.SIGNATURE, {"Expected": f"def {exercise.call(', '.join(book.wanted))}:"})

    source = Source(function)
    found: Results = {}
    failed: dict[str, str] = {}  # the details of the first case with a wrong number
    for case, expected in right.items():
        arguments = book.arguments(case)
        outcome = run(function, arguments)
        if outcome.error is None and _is_untouched(function, outcome.value):
            return Verdict("untouched", replies.UNTOUCHED)
        result = _as_numbers(outcome, expected.shape)
        details = _details(exercise.call(case), outcome, result, expected)
        if isinstance(result, str):
            if failed:
                break
            return _wrong(replies.CARET if source.has_caret else result, details)
        for name, before, after in zip(book.wanted, book.arguments(case), arguments, strict=True):
            if not failed and not _same(before, after):
                return _wrong(replies.about_change(name, before), {"Call": details["Call"]})
        found[case] = result.copy()
        if not failed and not _agree(result, expected, exercise.tolerance):
            failed = details
            otherwise = replies.OTHERWISE if np.isfinite(result).all() else replies.NOT_FINITE
    if failed and source.has_caret:
        return _wrong(replies.CARET, failed)
    if failed:
        return _wrong(next(_explanations(book, found, right, source), otherwise), failed)
    return Verdict("right", f"Right. Your function passes all {len(right)} cases.")


def check(key: str, function: Callable[..., Any]) -> Verdict:
    """The verdict on `function`, as an answer to a code exercise such as "C1"."""
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")  # the trial values of a search may be wild
        return _judge(find(key), function)
