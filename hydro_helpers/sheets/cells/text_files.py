"""Text with tabs, semicolons, commas, bars or spaces between its cells."""

import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterator

from ..._shared.files import decode
from ..errors import SheetError
from ..words.units import parse_unit
from .grid import MOST_COLUMNS, TOP, Cell, Grid, likeness, limited

SEPARATORS = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", " ": "spaces"}
_VALUE = re.compile(r"[-+−]?[\d.,:]*\d([eE][-+]?\d+)?|[-–—]+|n/?a", re.IGNORECASE)


def _values(line: str) -> list[str] | None:
    """The cells of a line of readings. Words side by side are one label."""
    words = line.split(maxsplit=4 * MOST_COLUMNS)
    values = [bool(_VALUE.fullmatch(word)) for word in words]
    if sum(values) < 2 or "=" in line or ": " in line or "(" in line:
        return None
    if len(wide := re.split(r"\s{2,}", line.strip())) >= sum(values) and not any(
        len(parts := cell.split()) > 1 and all(map(_VALUE.fullmatch, parts)) for cell in wide
    ):
        return wide
    cells: list[str] = []
    for value, run in itertools.groupby(zip(words, values, strict=True), key=lambda pair: pair[1]):
        same = [word for word, _ in run]
        cells += same if value else [" ".join(same)]
    return cells


def _under(headings: str, line: str, width: int) -> list[str]:
    """A line of units with gaps in it: each goes to the heading that it stands under."""
    tops, units = (list(re.finditer(r"\S+(?: \S+)*", each)) for each in (headings, line))
    if (
        len(tops) != width
        or not units
        or not all(parse_unit(unit[0]) or unit[0][0] in "([" for unit in units)
    ):
        return []
    cells = [
        " ".join(unit[0] for unit in units if unit.start() < top.end() and top.start() < unit.end())
        for top in tops
    ]
    return cells if list(filter(None, cells)) == [unit[0] for unit in units] else []


def _by_spaces(text: str) -> Iterator[list[Cell]]:
    """A line of words is cut in whichever way gives as many cells as the readings have."""
    widths = Counter(len(cells) for line in text[:20_000].split("\n") if (cells := _values(line)))
    width = widths.most_common(1)[0][0] if widths else 0
    above = ""
    for whole in io.StringIO(text):
        line, last, above = whole.strip(), above, whole[:2000]
        if cells := _values(line):
            yield list(cells)
            continue
        line = line[:2000]
        bare = line.removeprefix("#").strip()
        ways = [
            re.split(r"\s{2,}", bare),
            re.findall(r"[^\s(\[]+(?:\s?[(\[][^)\]]*[)\]])*|[(\[][^)\]]*[)\]]", bare),
            re.split(r"(?<=[)\]])\s+(?![(\[])", bare),
            re.split(r"(?i)(?:(?<=[)\]])|(?<=^no)|(?<=^no\.)|(?<=^run))\s+(?![(\[])", bare),
        ]
        fitting = [way for way in ways if len(way) == width and "=" not in line]
        yield list(fitting[0] if fitting else _under(last, above, width) or re.split(r"\s{2,}", line))


def _split(text: str, separator: str) -> Iterator[list[Cell]]:
    if separator == " ":
        yield from _by_spaces(text)
        return
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    try:
        for row in reader:
            yield [cell.strip() for cell in row]
    except csv.Error:
        raise SheetError(f"a cell near line {reader.line_num} is too long; is a quote left open?") from None


def read_text(raw: bytes, encoding: str | None) -> Grid:
    try:
        text, encoding = decode(raw, encoding)
    except ValueError as error:
        raise SheetError(f"{error}. Save it as CSV or xlsx, or name its encoding with --encoding") from None
    text = text.translate(dict.fromkeys(map(ord, "\u200b\u200e\u200f\u2060\u00ad")))
    top = text[:100_000]
    scores = {
        mark: likeness(list(itertools.islice(_split(top, mark), TOP))) for mark in SEPARATORS if mark in top
    }
    if " " in scores and any(
        share >= scores[" "][1] or (mark == "\t" and share)
        for mark, (_, share) in scores.items()
        if mark != " "
    ):
        del scores[" "]
    separator = max(scores, key=lambda mark: (scores[mark][1] > 0, *scores[mark]), default=",")
    rows = limited(_split(text, separator))
    swallowed = re.compile(rf'[\n{separator}] *"*-?\d[\d.,]*"* *{re.escape(separator)}"* *-?\d')
    for number, row in enumerate(rows, 1):
        for cell in map(str, row):
            if "\n" in cell and swallowed.search(cell, cell.index("\n")):
                raise SheetError(f'row {number} opens a quote (") that swallows the rows below it; remove it')
    return Grid(rows, f"{encoding} text with {SEPARATORS[separator]} between the cells", separator)
