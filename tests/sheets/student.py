"""A student at the terminal, who answers each question by typing the option that it prints."""

import re
import shlex

from hydro_helpers.launcher import cli
from hydro_helpers.sheets import SheetError, analyse

PAIRS = ("column", "unit", "uncertainty", "row", "trust")


def parsed(words):
    """The arguments of `analyse` for these words of a command line."""
    options = vars(cli._parser().parse_args(["analyse", "sheet", *words]))
    for name in ("command", "source", "format", "report", "overwrite"):
        del options[name]
    return options | {name: dict(options[name] or []) for name in PAIRS}


def typed(choice, value=""):
    """The options in the printed line of a choice."""
    line = str(choice).removeprefix(f"{choice.label}:")
    return shlex.split(re.sub(r"with your own value.*", shlex.quote(value), line))


def answered(sheet, options, answers=()):
    """Each answer is (words of the question, words of the choice), and the value if it asks for one.

    Any other question is raised. So is a question that was expected and not asked.
    """
    raw = sheet.encode() if isinstance(sheet, str) else sheet
    words = shlex.split(options) if isinstance(options, str) else list(options)
    for question, label, *value in answers:
        try:
            analyse(raw, **parsed(words))
        except SheetError as error:
            assert re.search(question, error.question), str(error)
            choices = [choice for choice in error.choices if re.search(label, choice.label, re.IGNORECASE)]
            assert choices, str(error)
            words += typed(choices[0], *value)
        else:
            raise AssertionError(f"it did not ask about {question!r}")
    return analyse(raw, **parsed(words))
