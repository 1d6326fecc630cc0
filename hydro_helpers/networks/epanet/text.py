"""From a file to numbered lines of words, and from a word to a keyword or a number."""

import io
import math
import os
import re
from collections.abc import Iterable, Iterator
from os import PathLike
from typing import Literal, NamedTuple

from ..._shared.files import decode
from ..parts import NetworkError

MAX_BYTES = 64_000_000
MAX_LINE = 1023  # bytes: EPANET reads the rest of a longer line as a new line
MAX_NAME = 31
_MAX_WORDS = 40  # EPANET drops the rest

_READ = {"JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "PUMPS", "VALVES", "DEMANDS", "STATUS", "PATTERNS"}
_READ |= {"CURVES", "CONTROLS", "EMITTERS", "LEAKAGE", "OPTIONS", "TIMES", "COORDINATES"}
# Water quality, costs and presentation cannot change a flow or a head. EPANET ignores [ROUGHNESS].
_PASSED_OVER = {"TITLE", "QUALITY", "SOURCES", "REACTIONS", "MIXING", "ENERGY", "REPORT", "TAGS"}
_PASSED_OVER |= {"VERTICES", "LABELS", "BACKDROP", "ROUGHNESS"}
_PASSED_OVER |= {"RULES"}  # EPANET first tries its rules after time zero

_WORD = re.compile(r'"([^"]*)"?|([^ \t\n]+)')
NOT_PLAIN = re.compile(r'[^\S \t\n]|"')  # where `str.split` would find other words than EPANET does
_STRAY_RETURN = re.compile(rb"\r(?![\r\n])")

Rule = Literal["a number", "a positive number", "zero or a positive number"]


class FormatError(NetworkError):
    """A break of the file format's rules."""


def fault(line: int, cause: str) -> FormatError:
    return FormatError(f"line {line}: {cause}")


def shown(word: str) -> str:
    """A word for a message: quoted, with hidden characters spelt out, and cut short if it is long."""
    return repr(word if len(word) <= 40 else word[:40] + "…")


def keyword(word: str, stems: Iterable[str]) -> str | None:
    """The first of `stems` that `word` begins with, in any case: UNIT matches Units, but not Uni."""
    word = word.upper()
    for stem in stems:
        if word.startswith(stem):
            return stem
    return None


def as_number(word: str) -> float | None:
    """The value of a finite decimal number. Python's `float` takes more than that."""
    try:
        value = float(word)
    except ValueError:
        return None
    return value if math.isfinite(value) and word.isascii() and "_" not in word else None


def _obeys(value: float, rule: Rule) -> bool:
    if rule == "a positive number":
        return value > 0
    return value >= 0 if rule == "zero or a positive number" else True


class InputLine(NamedTuple):
    section: str
    at: int  # the line's number, from 1
    words: list[str]

    def fault(self, cause: str) -> FormatError:
        return fault(self.at, cause)

    def need(self, count: int, fields: str) -> None:
        if len(self.words) < count:
            given = " ".join(self.words)
            hint = "" if given.isprintable() else "; retype its hidden characters, such as a no-break space"
            raise self.fault(f"a line of [{self.section}] needs {fields}, got {shown(given)}{hint}")

    def number(self, index: int, what: str, rule: Rule = "a number") -> float:
        word = self.words[index]
        value = as_number(word)
        if value is not None and _obeys(value, rule):
            return value
        hint = "; write decimals with a point, and no commas" if "," in word else ""
        raise self.fault(f"{self._named(what)} must be {rule}, got {shown(word)}{hint}")

    def choice(self, index: int, what: str, stems: Iterable[str]) -> str:
        if found := keyword(self.words[index], stems):
            return found
        word = shown(self.words[index])
        raise self.fault(f"{self._named(what)} must be one of {', '.join(stems)}, got {word}")

    def _named(self, what: str) -> str:
        """Put the line's first word for {}, only when there is a fault to report."""
        return what.replace("{}", self.words[0])


def load(path: str | PathLike[str]) -> str:
    """The file's text. One past the size limit is refused unread."""
    with open(path, "rb") as file:
        size = os.fstat(file.fileno()).st_size
        # A pipe or a device has no size to ask for, so the reading is bounded too.
        to_read = size if os.path.isfile(path) else MAX_BYTES + 1
        if size > MAX_BYTES or len(raw := file.read(to_read)) > MAX_BYTES:
            raise NetworkError(f"{path} is over the size limit of {MAX_BYTES / 1e6:g} MB for an EPANET file")
    is_utf16 = b"\0" in raw[:4096]
    if b"\r" in raw and b"\n" in raw and not is_utf16:  # with no \n at all, \r is an old Mac's line ending
        raw = _STRAY_RETURN.sub(b" ", raw)
    try:
        return decode(raw)[0]
    except ValueError as error:
        hint = "A .net file must first be exported from EPANET, with File > Export > Network"
        raise FormatError(f"{error}. {hint}") from None


def _quoted_words(data: str, at: int) -> list[str]:
    """Words where text in quotes counts as one, and only spaces and tabs separate them."""
    matches = list(_WORD.finditer(data.rstrip("\n")))
    if any(match[1] is not None and data[match.end() : match.end() + 1].strip() for match in matches):
        raise fault(at, "a closing quote needs a space after it")
    # After each quoted word with no space in it, EPANET stops one character earlier in the line.
    lost = sum(match[1] is not None and " " not in match[1] for match in matches[:-1])
    if matches and lost >= len(data.rstrip("\n")) - matches[-1].start():
        raise fault(at, "EPANET loses the last word of this line; take the quotes off names with no space")
    return [match[2] or match[1] for match in matches]


def _heading(line: str, at: int) -> str:
    word = line.split()[0]
    name, bracket, _ = word[1:].upper().partition("]")
    if not bracket or name not in {*_READ, *_PASSED_OVER, "END"}:
        raise fault(at, f"unknown section {shown(word)}; a heading is a whole name in brackets, like [PIPES]")
    return name


def _check_length(line: str, at: int, section: str) -> None:
    if len(line) <= MAX_LINE // 4:  # a character has at most 4 bytes
        return
    rest = line.encode()[MAX_LINE:].strip()
    if rest and (section in _READ or b"[" in rest):
        raise fault(at, f"the line is longer than the {MAX_LINE:,} bytes that EPANET reads as one")


class Block(NamedTuple):
    """What lies between one heading and the next."""

    section: str
    at: int  # the number of its first line
    text: str
    breaks: int  # how many line breaks it has

    def lines(self) -> Iterator[InputLine]:
        """The lines that hold data."""
        is_read = self.section in _READ
        if not is_read and "[" not in self.text:  # else an overlong line could still hide a heading
            return
        for at, line in enumerate(io.StringIO(self.text), self.at):
            _check_length(line, at, self.section)
            data = line.partition(";")[0] if is_read else ""
            if words := _quoted_words(data, at) if NOT_PLAIN.search(data) else data.split():
                yield InputLine(self.section, at, words[:_MAX_WORDS])


def _headings(text: str) -> Iterator[tuple[int, int]]:
    """Where each line that opens with a bracket begins and ends."""
    end = 0
    while (bracket := text.find("[", end)) >= 0:
        start, line_break = text.rfind("\n", 0, bracket) + 1, text.find("\n", bracket)
        end = len(text) if line_break < 0 else line_break + 1
        if not text[start:bracket].strip(" \t"):
            yield start, end


def blocks(text: str) -> Iterator[Block]:
    """The blocks in order, up to [END]. What comes before the first heading counts as a title."""
    section, at, done = "TITLE", 1, 0
    for start, end in _headings(text):
        yield (block := Block(section, at, text[done:start], text.count("\n", done, start)))
        at, done = at + block.breaks + 1, end
        _check_length(text[start:end], at - 1, section)
        if (section := _heading(text[start:end], at - 1)) == "END":
            return
    yield Block(section, at, text[done:], text.count("\n", done))
