"""Showing a drawing by its name. The drawings are schematic, and none is to scale."""

from matplotlib.figure import Figure

from .catalogue import RIGS
from .figures import show
from .sketch import Sketch


def sketched(name: str) -> tuple[Figure, str]:
    """A drawing and its caption."""
    draw, height, caption = RIGS.find(name)
    draw(sketch := Sketch(height))
    return sketch.figure, caption


def rig(name: str) -> None:
    """Show the drawing of a rig."""
    show(*sketched(name))
