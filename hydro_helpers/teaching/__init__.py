"""What the chapters use to show things: figures, tables, explorers and answer boxes."""

from .._shared.plotting import BLUE, GREEN, GREY, INK, ORANGE, PINK, RED, moody, plain_log
from . import chapters, marks  # noqa: F401 (the chapters fill the catalogue)
from .answers import Answer
from .catalogue import problem
from .code_exercises import check_code, code_exercise
from .exercises import check, exercise
from .explorer import Explorer, Frame, Panel, Slider
from .explorers import explore
from .figures import panels, show
from .in_view import beside, fingerprint, with_still
from .network_drawing import draw_network
from .rigs import rig
from .tables import printed, table
from .upload import blank_templates, example_sheet, upload_sheet

__all__ = [
    "BLUE",
    "GREEN",
    "GREY",
    "INK",
    "ORANGE",
    "PINK",
    "RED",
    "Answer",
    "Explorer",
    "Frame",
    "Panel",
    "Slider",
    "beside",
    "blank_templates",
    "check",
    "check_code",
    "code_exercise",
    "draw_network",
    "example_sheet",
    "exercise",
    "explore",
    "fingerprint",
    "marks",
    "moody",
    "panels",
    "plain_log",
    "printed",
    "problem",
    "rig",
    "show",
    "table",
    "upload_sheet",
    "with_still",
]
