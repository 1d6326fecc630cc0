"""The learner's copies of the data files, and whether they have changed them.

A CSV file has no place for a stamp. So the folder has a record, to which a line is added for each edition
of a file that the learner is given. A file that matches none of its editions is the learner's own.
"""

import hashlib
from pathlib import Path

from .._shared.files import DATA

RECORD = ".data-editions"


def book_files() -> dict[str, bytes]:
    """What the learner gets, by its path from their folder. The README credits the data's authors."""
    sources = [*sorted(DATA.glob("*/*.csv")), DATA / "README.md"]
    return {f"data/{source.relative_to(DATA).as_posix()}": source.read_bytes() for source in sources}


def read(path: Path) -> bytes | None:
    """A file's contents, or None for a link, a folder or anything else that cannot be our copy."""
    try:
        return path.read_bytes() if path.is_file() and not path.is_symlink() else None
    except OSError:
        return None


class Record:
    """The editions that were given to the learner who has `folder`."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / RECORD
        self._lines = set((read(self._path) or b"").splitlines())

    @staticmethod
    def _line(name: str, content: bytes) -> bytes:
        return f"{hashlib.sha256(content).hexdigest()[:16]} {name}".encode()

    def has(self, name: str, content: bytes) -> bool:
        return self._line(name, content) in self._lines

    def add(self, name: str, content: bytes) -> None:
        if not self.has(name, content):
            with self._path.open("ab") as file:
                file.write(b"\n" + self._line(name, content))  # so that a line cut short spoils no other
            self._lines.add(self._line(name, content))
