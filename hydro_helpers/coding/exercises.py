"""The code exercises as plain data, read from one TOML file for each notebook."""

import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PARTS = ("pipe_flow", "fittings_pumps", "networks", "data_design")
PRELUDE = "import numpy as np\nimport hydro_helpers as hh\ng = hh.G\n"  # every answer may use these


@dataclass(frozen=True)
class Exercise:
    """The question, hint and remark are Markdown. Code is source text, run after PRELUDE and `setup`."""

    key: str
    title: str
    question: str
    hint: str
    starter: str
    solution: str
    cases: list[str]  # the arguments of each call, as they would be typed
    example: str  # what the first case returns, to four figures
    mistakes: dict[str, str]  # the reply to each known mistake, and the solution with that mistake made
    tolerance: float = 0.002  # as a share of each value
    setup: str = ""  # reads a study's file, with pandas
    remark: str = ""  # follows the solution
    nearly: str = ""  # the reply to an unknown mistake that leaves at least half of the cases within 5%

    @property
    def name(self) -> str:
        return self.solution.removeprefix("def ").partition("(")[0]

    def call(self, case: str) -> str:
        return f"{self.name}({case})"


def _edited(body: str, edits: list[list[str]]) -> str:
    for old, new in edits:
        if body.count(old) != 1:
            raise ValueError(f"a mistake edits {old!r}, which must be in its solution exactly once:{body}")
        body = body.replace(old, new)
    return body


def _declared(key: str, mistakes: list[dict[str, Any]], bug: bool = False, **fields: Any) -> Exercise:
    """The starter is the solution without its body or, to find a bug in, with its first mistake made."""
    signature, docstring, body = fields["solution"].split('"""')
    head = f'{signature}"""{docstring}"""'
    sources = {mistake["why"]: head + _edited(body, mistake["edits"]) for mistake in mistakes}
    starter = sources[mistakes[0]["why"]] if bug else f"{head}\n    ...  # your code goes here\n"
    return Exercise(key=key, starter=starter, mistakes=sources, **fields)


def _read(part: str) -> dict[str, Any]:
    return tomllib.loads((Path(__file__).parent / f"{part}.toml").read_text(encoding="utf-8"))


EXERCISES = {key: _declared(key, **fields) for part in PARTS for key, fields in _read(part).items()}


def find(key: str) -> Exercise:
    if not isinstance(key, str) or key not in EXERCISES:
        raise ValueError(f"there is no code exercise {key!r}; they run from 'C1' to 'C{len(EXERCISES)}'")
    return EXERCISES[key]
