"""Bringing newer chapters into a learner's folder.

No file is ever written over or deleted. A new file appears whole or not at all, and one that is replaced
is first moved to REPLACED. So an update may be cut short at any point, and finished by running it again.
"""

import itertools
import json
import os
import urllib.request
import uuid
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from .._shared.files import NOTEBOOKS
from .editions import Copy, Edition, examine, stamped

REPLACED = ".replaced"


class Update(NamedTuple):
    """A chapter's newer edition. It takes the place of `old`, an unedited copy, or goes beside the others."""

    chapter: Path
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
    if not yours.edited and (not yours.began_as or yours.began_as.chapter == edition.chapter):
        return None if yours.began_as == edition else Update(yours.path, content, yours)
    family = [copy for copy in copies if copy.began_as and copy.began_as.chapter == edition.chapter]
    if any(copy.began_as and copy.began_as.cells == edition.cells for copy in family):
        return None  # if only the outputs are newer, running the notebook brings them
    ours = set(itertools.islice(_names(yours.path, "new"), len(copies)))
    return Update(yours.path, content, next((c for c in family if c.path in ours and not c.edited), None))


def waiting(folder: Path) -> list[Update]:
    """The book's notebooks that are newer than the copies in `folder`."""
    chapters = {source.name: stamped(source) for source in sorted(NOTEBOOKS.glob("*.ipynb"))}
    editions = {name: edition for name, (edition, _) in chapters.items()}
    copies = {path.name: examine(path, editions.get(path.name)) for path in sorted(folder.glob("*.ipynb"))}
    found = (_needed(copies[n], *chapters[n], list(copies.values())) for n in chapters if n in copies)
    return [update for update in found if update]


def _replace(old: Copy, content: bytes) -> bool:
    shelf = old.path.parent / REPLACED
    shelf.mkdir(exist_ok=True)
    shelved = next(path for path in _names(shelf / old.path.name, "old") if not os.path.lexists(path))
    old.path.rename(shelved)
    if (found := shelved.read_bytes()) != old.content:  # saved since we looked, so it goes back
        write_new(old.path, found)
        return False
    return write_new(old.path, content)


def apply(update: Update) -> Path:
    """Bring in one chapter, and return where it was put."""
    if update.old and _replace(update.old, update.content):
        return update.old.path
    return next(path for path in _names(update.chapter, "new") if write_new(path, update.content))


def open_in_jupyter(folder: Path) -> Callable[[Path], bool]:
    """A test of whether a notebook is running in one of this user's Jupyter servers.

    Such a notebook may hold typing that is not saved yet. A server that will not say has them all open.
    """
    from jupyter_server.serverapp import list_running_servers

    running: set[Path] = set()
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    for server in list_running_servers():
        root = Path(server.get("root_dir", "")).resolve()
        if not folder.resolve().is_relative_to(root):
            continue
        try:
            token = {"Authorization": f"token {server['token']}"}
            with direct.open(
                urllib.request.Request(f"{server['url']}api/sessions", None, token), timeout=5
            ) as reply:
                running |= {(root / session["path"]).resolve() for session in json.load(reply)}
        except (OSError, ValueError, LookupError, TypeError) as error:
            if not isinstance(getattr(error, "reason", None), ConnectionRefusedError):  # a stale record
                return lambda _: True
    return lambda path: path.resolve() in running


def news(folder: Path) -> list[str]:
    """Lines that say which chapters have a newer version."""
    updates = waiting(folder)
    if not updates:
        return []
    return [
        "There is a newer version of:",
        *(f"  {update.chapter.name}" for update in updates),
        "To get it, run the same command with --update. A notebook that you have edited is kept, and the",
        "new version is put beside it.",
    ]


def bring_in(folder: Path) -> Iterator[str]:
    """Bring in the newer chapters, with a line on each as it is done."""
    updates = waiting(folder)
    if not updates:
        yield "You have the newest version of every chapter."
        return
    is_open, replaced = open_in_jupyter(folder), False
    for update in updates:
        if update.old and is_open(update.old.path):
            yield (
                f"Not updated: {update.old.path.name} may be open in JupyterLab. Save it, choose "
                "File > Close and Shut Down Notebook or stop JupyterLab, and update again."
            )
            continue
        place = apply(update)
        replaced |= update.old is not None
        name = update.chapter.name
        yield (
            f"Updated {name}."
            if place == update.chapter
            else f'Kept your {name}. The new one is "{place.name}".'
        )
    if replaced:
        yield f"The copies that were replaced, which you had not edited, are in {folder / REPLACED}."
