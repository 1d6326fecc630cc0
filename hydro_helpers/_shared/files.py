"""Where the notebooks and data are, and how a user's text file is decoded."""

import codecs
from pathlib import Path


def _shipped(name: str) -> Path:
    """A folder that a wheel carries inside the package, and a checkout beside it."""
    package = Path(__file__).resolve().parents[1]
    return package / f"_{name}" if (package / f"_{name}").is_dir() else package.parent / name


DATA = _shipped("data")
NOTEBOOKS = _shipped("notebooks")

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


def _guess_encodings(raw: bytes) -> list[str]:
    for mark, encoding in _MARKS.items():
        if raw.startswith(mark):
            return [encoding]
    head = raw[:4096]
    if head.count(0) > len(head) / 4:  # UTF-16 with no mark: every other byte is zero
        return ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252", "latin-1"]


def decode(raw: bytes, encoding: str | None = None) -> tuple[str, str]:
    """Return the text, with plain line endings, and the encoding that it was read in."""
    candidates = [encoding] if encoding else _guess_encodings(raw)
    for candidate in candidates:
        try:
            text = raw.decode(candidate)
        except LookupError:
            raise ValueError(f"unknown encoding {candidate!r}; try utf-8, cp1252 or cp850") from None
        except UnicodeError:
            continue
        text = text.replace("\ufeff", "").rstrip("\x1a\x00")
        if "\x00" in text:
            break
        if "\r" in text:
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        return text, candidate
    raise ValueError(f"the file is not {candidates[0]} text")
