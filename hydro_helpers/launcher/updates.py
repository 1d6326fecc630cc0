"""Bringing newer chapters and data files into a learner's folder.

No file is ever written over or deleted. A new file appears whole or not at all, and one that is replaced
is first moved to REPLACED. So an update may be cut short at any point, and finished by running it again.
"""

import itertools
import os
import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .._shared.files import NOTEBOOKS
from . import data
from .editions import Copy, Edition, examine, stamped
from .running import running_notebooks

REPLACED = ".replaced"


class Update(NamedTuple):
    """A newer edition of a file. It takes the place of `old`, an unedited copy, or goes beside the others."""

    folder: Path
    name: str  # the file's path from `folder`
    content: bytes
    old: Copy | None


def write_new(target: Path, content: bytes) -> bool:
    """Write a file, unless its name is taken. Return whether it was written."""
    if os.path.lexists(target):
        return False
    part = target.with_name(f".{uuid.uuid4().hex}.part")
    try:
        with part.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        try:
            os.link(part, target)  # unlike a rename, this never replaces
        except OSError:  # the name has just been taken, or the disk has no links, as on a memory stick
            if os.path.lexists(target):
                return False
            part.rename(target)
        return True
    finally:
        part.unlink(missing_ok=True)


def _names(path: Path, word: str) -> Iterator[Path]:
    """`name (word).ipynb`, then `name (word 2).ipynb`, and so on."""
    yield path.with_stem(f"{path.stem} ({word})")
    for number in itertools.count(2):
        yield path.with_stem(f"{path.stem} ({word} {number})")


def _needed(yours: Copy, edition: Edition, content: bytes, copies: list[Copy]) -> Update | None:
    folder = yours.path.parent
    if not yours.edited and (not yours.began_as or yours.began_as.chapter == edition.chapter):
        return None if yours.began_as == edition else Update(folder, edition.chapter, content, yours)
    family = [copy for copy in copies if copy.began_as and copy.began_as.chapter == edition.chapter]
    if any(copy.began_as and copy.began_as.cells == edition.cells for copy in family):
        return None  # if only the outputs are newer, running the notebook brings them
    beside = set(itertools.islice(_names(yours.path, "new"), len(copies)))
    unedited = (copy for copy in family if copy.path in beside and not copy.edited)
    return Update(folder, edition.chapter, content, next(unedited, None))


def _newer_notebooks(folder: Path) -> list[Update]:
    chapters = {source.name: stamped(source) for source in sorted(NOTEBOOKS.glob("*.ipynb"))}
    editions = {name: edition for name, (edition, _) in chapters.items()}
    copies = {path.name: examine(path, editions.get(path.name)) for path in sorted(folder.glob("*.ipynb"))}
    found = (_needed(copies[n], *chapters[n], list(copies.values())) for n in chapters if n in copies)
    return [update for update in found if update]


def _newer_data(folder: Path) -> Iterator[Update]:
    record = data.Record(folder)
    for name, content in data.book_files().items():
        path = folder / name
        if not os.path.lexists(path):
            continue
        places = [path, *itertools.takewhile(os.path.lexists, _names(path, "new"))]
        copies = {place: found for place in places if (found := data.read(place)) is not None}
        unedited = [
            Copy(place, None, False, found) for place, found in copies.items() if record.has(name, found)
        ]
        if unedited and unedited[0].path == path and unedited[0].content != content:
            yield Update(folder, name, content, unedited[0])
        elif content not in copies.values() and not record.has(name, content):
            yield Update(folder, name, content, next(iter(unedited), None))


def waiting(folder: Path) -> list[Update]:
    """The book's notebooks and data files that are newer than the copies in `folder`."""
    return [*_newer_notebooks(folder), *_newer_data(folder)]


def _replace(old: Copy, content: bytes, shelf: Path) -> bool:
    shelf.mkdir(parents=True, exist_ok=True)
    shelved = next(path for path in _names(shelf / old.path.name, "old") if not os.path.lexists(path))
    old.path.rename(shelved)
    if (found := shelved.read_bytes()) != old.content:  # saved since we looked, so it goes back
        write_new(old.path, found)
        return False
    return write_new(old.path, content)


def apply(update: Update) -> Path:
    """Bring in one file, and return where it was put."""
    folder, name, content, old = update
    if old and _replace(old, content, (folder / REPLACED / name).parent):
        place = old.path
    else:
        place = next(path for path in _names(folder / name, "new") if write_new(path, content))
    if place.suffix != ".ipynb":
        data.Record(folder).add(name, content)
    return place


def news(folder: Path) -> list[str]:
    """Lines that say which files have a newer version."""
    updates = waiting(folder)
    if not updates:
        return []
    return [
        "There is a newer version of:",
        *(f"  {update.name}" for update in updates),
        "To get it, run the same command with --update. A file that you have edited is kept, and the",
        "new version is put beside it.",
    ]


def bring_in(folder: Path) -> Iterator[str]:
    """Bring in the newer files, with a line on each as it is done."""
    updates = waiting(folder)
    if not updates:
        yield "You have the newest version of every chapter."
        return
    running, replaced = running_notebooks(), False
    for update in updates:
        if update.old and update.old.path.resolve() in running:
            yield (
                f"Not updated: {update.old.path.name} may be open in JupyterLab. Save it, choose "
                "File > Close and Shut Down Notebook or stop JupyterLab, and update again."
            )
            continue
        place = apply(update)
        replaced |= update.old is not None
        if place == folder / update.name:
            yield f"Updated {update.name}."
        else:
            yield f'Kept your {update.name}. The new one is "{place.name}".'
    if replaced:
        yield f"The copies that were replaced, which you had not edited, are in {folder / REPLACED}."
