"""The long sections, read a column at a time, which is several times as fast as a line at a time.

This takes only a block in which every line is plain and valid. It leaves any other untouched for `parse`,
which knows the rarer forms and names each fault.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from itertools import count, filterfalse

import numpy as np

from .records import Records
from .text import MAX_LINE, MAX_NAME, NOT_PLAIN, Block, keyword

FEWEST_LINES = 30  # a shorter block is quicker line by line
_COMMENT = re.compile(r";[^\n]*")
_MISSING = '"'  # stands for a missing word. No plain line has it.


def _require(condition: object) -> None:
    if not condition:
        raise ValueError("this block must be read line by line")


def _is_plain(text: str) -> bool:
    if text.isascii():  # the same test, and far quicker
        return not any(character in text for character in '"\v\f\r\x1c\x1d\x1e\x1f')
    return not NOT_PLAIN.search(text)


def _words(line: str) -> list[str]:
    return line.partition(";")[0].split()


def _table(block: Block, defaults: list[str | float]) -> tuple[Sequence[int], list[np.ndarray]]:
    """The number of each line that holds data, and a column for each field.

    A field whose default is a number is read as numbers, and any other as text.
    """
    text = block.text
    lines = text.split("\n")
    _require(max(map(len, lines)) < (MAX_LINE if text.isascii() else MAX_LINE // 4))
    _require(_is_plain(text) or _is_plain(_COMMENT.sub("", text)))
    first = next((i for i, line in enumerate(lines) if _words(line)), -1)
    _require(first >= 0)
    last = next(i for i in reversed(range(len(lines))) if _words(lines[i]))
    kinds = [object if isinstance(default, str) else float for default in defaults]

    def load(rows: list[str], width: int) -> list[np.ndarray]:
        table = np.loadtxt(rows, dtype=[(f"f{i}", kinds[i]) for i in range(width)], comments=";", ndmin=1)
        rest = [np.full(len(table), defaults[i], kinds[i]) for i in range(width, len(kinds))]
        return [table[f"f{i}"] for i in range(width)] + rest

    try:
        columns = load(lines, min(len(_words(lines[first])), len(kinds)))
    except ValueError:  # perhaps the lines have different numbers of words
        padding = list(map(str, defaults))
        rows = [
            " ".join(words[: len(padding)] + padding[len(words) :]) for words in map(_words, lines) if words
        ]
        columns = load(rows, len(kinds))
    _require(all(np.isfinite(column).all() for column in columns if column.dtype == float))
    if len(columns[0]) == last - first + 1:  # no blank line or comment lies among the data
        return range(block.at + first, block.at + last + 1), columns
    return [at for at, line in enumerate(lines, block.at) if _words(line)], columns


def _new_indices(names: np.ndarray, first: int, *taken: Mapping[str, object]) -> dict[str, int]:
    """The names, numbered from `first`. Each must be new."""
    indices = dict(zip(names.tolist(), count(first)))
    _require(len(indices) == len(names) and max(map(len, indices)) <= MAX_NAME)
    _require(all(indices.keys().isdisjoint(others.keys()) for others in taken))
    return indices


def _junctions(records: Records, block: Block) -> None:
    lines, (names, elevations, demands, patterns) = _table(block, [_MISSING, 0, 0, _MISSING])
    indices = _new_indices(names, len(records.junctions), records.junctions.indices, records.fixed_heads)
    patterns[patterns == _MISSING] = ""
    records.junctions.extend(indices, lines, elevations, demands, patterns)


def _pipes(records: Records, block: Block) -> None:
    fields: list[str | float] = [_MISSING, _MISSING, _MISSING, 0, 0, 0, 0, "OPEN"]
    lines, (names, starts, ends, lengths, diameters, walls, minor_k, words) = _table(block, fields)
    indices = _new_indices(names, len(records.pipes), records.pipes.indices, records.pumps, records.valves)
    not_junctions = filterfalse(records.junctions.indices.__contains__, starts.tolist() + ends.tolist())
    _require(set(not_junctions) <= records.fixed_heads.keys() and (starts != ends).all())
    _require(np.min([lengths, diameters]) > 0 and np.min([walls, minor_k]) >= 0)
    meanings = {word: keyword(word, ["OPEN", "CLOSED", "CV"]) for word in set(words.tolist())}
    _require(all(meanings.values()))
    statuses, incomplete = map(meanings.get, words.tolist()), [False] * len(indices)
    records.pipes.extend(
        indices, lines, starts, ends, lengths, diameters, walls, minor_k, statuses, incomplete
    )


def _coordinates(records: Records, block: Block) -> None:
    names, x, y = (column.tolist() for column in _table(block, [_MISSING, np.nan, np.nan])[1])
    records.positions.update(zip(names, zip(x, y, strict=True), strict=True))


_SECTIONS: dict[str, Callable[[Records, Block], None]] = {
    "JUNCTIONS": _junctions,
    "PIPES": _pipes,
    "COORDINATES": _coordinates,
}


def read_by_columns(records: Records, block: Block) -> bool:
    """Add the whole block to `records`, or add nothing and return False."""
    if block.section not in _SECTIONS or block.breaks < FEWEST_LINES:
        return False
    try:
        _SECTIONS[block.section](records, block)
    except ValueError:
        return False
    return True
