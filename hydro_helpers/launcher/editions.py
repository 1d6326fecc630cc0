"""Which edition of a chapter a learner's notebook began as, and whether they have edited it since.

Each copy is stamped, in its own metadata, with digests of the chapter that it was made from. The stamp
goes wherever the file goes, and an author has nothing to record at a release.
"""

import hashlib
import json
from pathlib import Path
from typing import Any, NamedTuple

STAMP = "hydro_workbook"


class Edition(NamedTuple):
    chapter: str  # its file's name
    cells: str  # a digest of what is typed in it
    whole: str  # and of that with its saved outputs


# The first release, 8443c52, stamped nothing. Its chapters' digests, of the cells and of the whole:
FIRST_RELEASE = {
    "01_flow_in_a_pipe.ipynb": ("31f2ea49c2654a86", "381f5d13c1c896ec"),
    "02_friction_factor.ipynb": ("e3d49e7383f5fba1", "82cca74f980a98b6"),
    "03_pvc_and_hdpe.ipynb": ("ade8b596de4504fe", "a6cb96f4eadc7675"),
    "04_which_formula_to_trust.ipynb": ("4df041379b0da0ed", "276eb88312aa060f"),
    "05_rough_pipes.ipynb": ("6c8fb611ea4c4124", "df23431dd20222da"),
    "06_pipe_diameter.ipynb": ("85ebd3428c29d930", "2cf4e8f22fc632ff"),
    "07_friction_and_fittings.ipynb": ("04017fa6fd7045de", "69e6db9a8102d0c1"),
    "08_flow_meters.ipynb": ("5cbc2f49a86a6f34", "563b70c2ed0f20d1"),
    "09_the_pump.ipynb": ("d16531d7ceee5d31", "fa65870c079c31de"),
    "10_series_and_parallel.ipynb": ("abcbeb48c6ba5786", "69c98d8d6ebcc18e"),
    "11_hardy_cross.ipynb": ("595a81aead15b5d9", "343909d98a90d782"),
    "12_your_own_data.ipynb": ("f66dca27ab10521a", "a40669b6f29791b7"),
    "13_design.ipynb": ("62e75dbc694bd5df", "a49bcd120bef204f"),
    "lecture_demos.ipynb": ("ec192b39de9e379b", "083b99edba7811ad"),
}


def _digest(thing: Any) -> str:
    return hashlib.sha256(json.dumps(thing, sort_keys=True).encode()).hexdigest()[:16]


def _cells(notebook: Any) -> str:
    """A digest that running leaves alone: no outputs, and not the empty cell that Shift+Enter adds."""
    return _digest(
        [
            [
                cell["cell_type"],
                source,
                cell.get("attachments") or {},
                sorted(cell["metadata"].get("tags", [])),
            ]
            for cell in notebook["cells"]
            if (source := "".join(cell["source"])).strip() or cell.get("attachments")
        ]
    )


def stamped(source: Path) -> tuple[Edition, bytes]:
    """The edition of one of the book's notebooks, and the contents of a learner's copy of it."""
    notebook = json.loads(source.read_bytes())
    edition = Edition(source.name, _cells(notebook), _digest(notebook["cells"]))
    notebook["metadata"][STAMP] = edition._asdict()
    return edition, (json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n").encode()


class Copy(NamedTuple):
    """A file in the learner's folder. It counts as edited unless its digest shows that it is not."""

    path: Path
    began_as: Edition | None = None
    edited: bool = True
    content: bytes = b""


def examine(path: Path, current: Edition | None = None) -> Copy:
    """Read a learner's notebook. `current` is today's edition of the chapter that has its name."""
    try:
        content = path.read_bytes() if path.is_file() else b"?"
        if not content:  # left by a copy that was cut short
            return Copy(path, None, path.is_symlink())
        notebook = json.loads(content)
        cells, stamp = _cells(notebook), notebook["metadata"].get(STAMP)
        began_as = Edition(**stamp) if stamp else None
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return Copy(path)
    if not began_as and path.name in FIRST_RELEASE:
        began_as = Edition(path.name, *FIRST_RELEASE[path.name])
    as_copied = began_as is not None and began_as.cells == cells
    if current and cells == current.cells and not as_copied:
        began_as = current  # taken from the website, say
    edited = not began_as or began_as.cells != cells or path.is_symlink()
    return Copy(path, began_as, edited, content)
