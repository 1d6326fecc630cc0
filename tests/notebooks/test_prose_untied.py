"""The looser check, for the chapters whose numbers are not yet tied. It goes when the last one is."""

import re

import pytest
from chapters import CHAPTERS, UNTIED, outputs

NUMBER = re.compile(r"(?<![\w.])\d+(?:[,_]\d{3})*(?:\.\d+)?(?:e-?\d+)?")
NOT_PROSE = re.compile(
    r"```.*?```|`.*?`|\$\$.*?\$\$|(?<!\\)\$.*?\$|\]\(.*?\)|\b20[012]\d\b|\b9\.81\b"
    r"|(?:[Ee]xercise|equation|ISO|Tables?|Figures?|section|###) [\d.]+",
    re.DOTALL,
)
UNIT_CHANGES = (1, 100, 1e3, 1e6)  # to per cent, mm and µm


def value(text):
    return float(re.sub("[,_]", "", text))


def shown(cell):
    """The text of a cell's code and outputs, without folded tables and solutions."""
    if cell.cell_type != "code":
        return ""
    text = " ".join([cell.source, *(text for text in outputs(cell) if not text.startswith("<details"))])
    return re.sub(r" \\times 10\^\{(-?\d+)\}", r"e\1", text.replace("{,}", ","))


def is_supported(written, known):
    decimals = len(written.partition(".")[2]) or len(written.rstrip("0")) - len(written)
    half = 0.5001 * 10.0**-decimals if "." in written else min(0.5 * 10.0**-decimals, 0.005 * value(written))
    return any(abs(number * change - value(written)) <= half for number in known for change in UNIT_CHANGES)


def unsupported(cells):
    texts = [shown(cell) for cell in cells]
    for i, cell in enumerate(cells):
        if cell.cell_type == "code":
            continue
        known = {value(text) for text in NUMBER.findall(" ".join(texts[: i + 3]))}
        for written in NUMBER.findall(NOT_PROSE.sub(" ", cell.source)):
            exempt = written in cell.metadata.get("facts", []) or re.fullmatch(r"\d\d?", written)
            if not exempt and not is_supported(written, known):
                yield i, written


@pytest.mark.parametrize("name", UNTIED)
def test_numbers_in_the_prose(name):
    assert list(unsupported(CHAPTERS[name])) == []
