"""The learner's own copy of the notebooks and data, and JupyterLab on it."""

import os
from contextlib import suppress
from pathlib import Path

from .._shared.files import NOTEBOOKS
from . import data
from .editions import stamped
from .updates import write_new

START = "00_start_here.ipynb"
OPENED = ".opened"  # an empty file, left once JupyterLab has been started on the folder

# Without these, JupyterLab would ask three servers on the internet for news.
_OFFLINE = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
]


def copy_notebooks(folder: Path) -> tuple[list[Path], list[Path]]:
    """Write the notebooks that `folder` lacks. Return those written, and those left as they were."""
    folder.mkdir(parents=True, exist_ok=True)
    written: list[Path] = []
    kept: list[Path] = []
    for source in sorted(NOTEBOOKS.glob("*.ipynb")):
        target = folder / source.name
        (written if write_new(target, stamped(source)[1]) else kept).append(target)
    return written, kept


def copy_data(folder: Path) -> tuple[list[Path], list[Path]]:
    """Write the data files that `folder` lacks. Return those written, and those that could not be."""
    record = data.Record(folder)
    written: list[Path] = []
    failed: list[Path] = []
    for name, content in data.book_files().items():
        target = folder / name
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            if write_new(target, content):
                written.append(target)
            if data.read(target) == content:
                record.add(name, content)
        except OSError:  # the learner has a file called `data`, say. The notebooks then read the book's.
            failed.append(target)
    return written, failed


def page_to_open(folder: Path, written: list[Path]) -> Path | None:
    """The start page, if it is new or this is the first visit. Otherwise JupyterLab restores its tabs."""
    first_visit = False
    with suppress(OSError):
        first_visit = write_new(folder / OPENED, b"")
    return folder / START if first_visit or folder / START in written else None


def open_lab(folder: Path, first: Path | None, arguments: list[str]) -> None:
    """Run JupyterLab until it is stopped. It listens on localhost and asks for its token, as by default."""
    from jupyterlab.labapp import LabApp

    options = [
        f"--ServerApp.root_dir={folder.resolve()}",
        "--ServerApp.jpserver_extensions=hydro_helpers._lab=True",
        *_OFFLINE,
    ]
    if first:
        options.append(f"--LabApp.default_url=/lab/tree/{first.name}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")  # in a container there is often no other user
    LabApp.launch_instance([*options, *arguments])
