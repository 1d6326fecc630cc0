"""Calling a reader's function so that no accident in it stops the notebook. This is not a sandbox."""

import dis
import inspect
import io
import linecache
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from dataclasses import dataclass
from functools import cache
from types import CodeType, FrameType
from typing import Any

BUDGET = 5_000_000  # lines of Python in one call of the reader's function
_LIBRARIES = ("hydro_helpers", "numpy", "pandas", "scipy")  # these end, so a call counts as one line


class Endless(BaseException):
    """The budget is spent. It is no Exception, so that the reader's `except Exception` lets it by."""


class Asked(BaseException):
    """The function called `input`."""


@dataclass(frozen=True)
class Outcome:
    value: Any = None
    printed: bool = False
    error: BaseException | None = None
    line: str = ""  # the reader's own, at which the error arose


def _spins(code: CodeType) -> bool:
    """Whether it has a jump to itself, as `while True: pass` does. Python reports no lines from there."""
    return any("JUMP" in step.opname and step.argval == step.offset for step in dis.get_instructions(code))


def _line_counter(home: dict[str, Any]) -> Callable[..., Any]:
    """A trace function that raises Endless. `home` holds the reader's globals."""
    lines = imports = previous = 0
    spins = cache(_spins)

    def trace(frame: FrameType, event: str, _: object) -> Callable[..., Any] | None:
        nonlocal lines, imports, previous
        if frame.f_code.co_name == "_find_and_load":  # an import is long, and must not be left half done
            imports += {"call": 1, "return": -1}.get(event, 0)
        elif event == "call" and frame.f_globals is home:
            frame.f_trace_opcodes = spins(frame.f_code)
        elif event == "call" and frame.f_globals.get("__name__", "").partition(".")[0] in _LIBRARIES:
            lines += 0 if imports else 1
            return None
        elif event in ("line", "opcode") and not imports:
            lines += 1
            if lines > BUDGET and frame.f_globals is home:
                # Python stops tracing once we raise. So wait for the top of the loop, which lies
                # outside any `try` in its body.
                if frame.f_lineno <= previous:
                    raise Endless
                previous = frame.f_lineno
            if lines > 2 * BUDGET:
                raise Endless
        return trace

    return trace


def _ask(*_: object) -> None:
    raise Asked


@contextmanager
def _stand_ins(home: dict[str, Any]) -> Iterator[None]:
    """In Jupyter, `input` would wait for ever, and `exit` and `quit` would end the kernel."""
    ours = {"input": _ask, "exit": sys.exit, "quit": sys.exit}
    names = [name for name in ours if name not in home or callable(home[name])]
    theirs = {name: home[name] for name in names if name in home}
    home.update({name: ours[name] for name in names})
    try:
        yield
    finally:
        for name in names:
            del home[name]
        home.update(theirs)


def _readers_line(error: BaseException, home: dict[str, Any]) -> str:
    for frame, number in reversed(list(traceback.walk_tb(error.__traceback__))):
        if frame.f_globals is home:
            return f"{number}: {linecache.getline(frame.f_code.co_filename, number).strip()}"
    return ""


def run(function: Callable[..., Any], arguments: tuple[Any, ...]) -> Outcome:
    home = getattr(inspect.unwrap(function), "__globals__", {})
    printed, debugger = io.StringIO(), sys.gettrace()
    try:
        with redirect_stdout(printed), redirect_stderr(printed), _stand_ins(home):
            sys.settrace(_line_counter(home))
            try:
                value = function(*arguments)
            finally:
                sys.settrace(debugger)
    except (Exception, SystemExit, Endless, Asked) as error:
        return Outcome(error=error, line=_readers_line(error, home))
    return Outcome(value, printed=bool(printed.tell()))
