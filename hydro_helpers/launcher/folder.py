"""The learner's own copy of the notebooks, and JupyterLab on it."""

import os
from pathlib import Path

from .._shared.files import NOTEBOOKS
from .editions import stamped
from .updates import write_new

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
