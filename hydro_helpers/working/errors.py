"""An impossible input stops the working, and a notebook shows the reason in one line."""

from typing import NoReturn


class WorkingError(ValueError):
    """The next line of the working has no value with these inputs."""

    def _render_traceback_(self) -> list[str]:
        """What a notebook shows in place of the traceback."""
        return [f"The working stops here: {self}"]


class DivisionError(WorkingError, ZeroDivisionError):
    """A formula divides by zero."""


def stop(reason: str) -> NoReturn:
    """End the working, so that no later cell runs. `reason` follows "The working stops here:"."""
    raise WorkingError(reason)
