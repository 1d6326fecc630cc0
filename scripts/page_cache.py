"""Which pages the website's build must run again.

Jupyter Book reuses a page's outputs for as long as its code cells are the same. But the outputs also depend
on the helper, the data and the libraries. So each page has a fingerprint of all these, and leaves the cache
when that changes. Of the chapters' folders, a fingerprint covers only those that the page uses.
"""

import hashlib
import json
import re
from collections.abc import Iterable
from importlib.metadata import distributions
from pathlib import Path

from jupyter_cache import get_cache

from hydro_helpers.teaching.catalogue import EXPLORERS, PROBLEMS, RIGS

ROOT = Path(__file__).resolve().parents[1]
CHAPTERS = "hydro_helpers/teaching/chapters"


def _text(folder: Path, skip: Iterable[Path] = ()) -> str:
    """The names and contents of the files in `folder`."""
    return "\n".join(
        f"{path.relative_to(folder)}\n{path.read_text(encoding='utf-8', errors='backslashreplace')}"
        for path in sorted(folder.rglob("*"))
        if path.is_file() and "__pycache__" not in path.parts and not any(map(path.is_relative_to, skip))
    )


def _code(page: Path) -> str:
    """The code cells of a notebook with their metadata, or the whole of a Markdown page."""
    text = page.read_text(encoding="utf-8")
    if page.suffix == ".md":
        return text
    cells = [cell for cell in json.loads(text)["cells"] if cell["cell_type"] == "code"]
    return "\n".join(f"{cell['metadata']}\n{''.join(cell['source'])}" for cell in cells)


def _folder_of_each_name() -> list[tuple[str, str]]:
    """Each drawing's, explorer's and problem's name, with the chapter folder that declares it."""
    declared = [
        *((name, draw) for name, (draw, *_) in RIGS.items()),
        *EXPLORERS.items(),
        *((key, problem.solve) for key, problem in PROBLEMS.items()),
    ]
    return [(name, function.__module__.split(".")[3]) for name, function in declared]


def fingerprints(root: Path = ROOT) -> dict[str, str]:
    folders = {path.name: _text(path) for path in (root / CHAPTERS).glob("[a-z]*") if path.is_dir()}
    examples = (root / "hydro_helpers/teaching/examples.py").read_text(encoding="utf-8")
    shared = _text(root / "hydro_helpers", skip=[root / CHAPTERS / name for name in folders])
    shared += _text(root / "data") + str(sorted(f"{each.name} {each.version}" for each in distributions()))
    declared = _folder_of_each_name()

    def named_in(code: str) -> set[str]:
        """The folders that `code` imports from, or whose drawings, explorers or problems it names."""
        if "teaching.examples" in code:
            code += examples
        quoted = set(re.findall(r"""["']([\w.]+)["']""", code))
        imported = {folder for folder in folders if f".{folder}" in code}
        return imported | {folder for name, folder in declared if name in quoted}

    uses = {folder: named_in(code) for folder, code in folders.items()}
    found = {}
    for page in [*root.glob("notebooks/*.ipynb"), *root.glob("book/*.md")]:
        code = _code(page)
        used = named_in(code)
        while more := {other for folder in used for other in uses[folder]} - used:
            used |= more
        everything = "".join([shared, code, *(folders[folder] for folder in sorted(used))])
        found[page.relative_to(root).as_posix()] = hashlib.sha256(everything.encode()).hexdigest()
    return found


def forget_outdated(cache_folder: Path, root: Path = ROOT) -> None:
    """Drop from Jupyter Book's cache each page whose fingerprint has changed since the last build."""
    record = cache_folder / "fingerprints.json"
    before = json.loads(record.read_bytes()) if record.exists() else {}
    now = fingerprints(root)
    current = {root / page for page in now if now[page] == before.get(page)}
    cache = get_cache(cache_folder)
    for entry in cache.list_cache_records():
        if Path(entry.uri) not in current:
            cache.remove_cache(entry.pk)
    record.write_text(json.dumps(now, indent=1), encoding="utf-8")
