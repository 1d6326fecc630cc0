"""The notebooks as saved."""

import nbformat

from hydro_helpers._shared.files import NOTEBOOKS

ALL = {path.stem: nbformat.read(path, 4).cells for path in sorted(NOTEBOOKS.glob("*.ipynb"))}
CHAPTERS = {name: cells for name, cells in ALL.items() if name[0].isdigit() and not name.startswith("00")}
LESSONS = [name for name in ALL if name.startswith(("0", "1", "study_", "code_"))]


def outputs(cell):
    """The text or HTML of each output, without the sums that stand for a plot."""
    return [output.get("text") or output.data.get("text/html", "") for output in cell.get("outputs", [])]
