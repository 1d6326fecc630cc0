"""The moving parts of an explorer. Each can be written as SVG, or drawn by matplotlib for a still."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from html import escape
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from .._shared.plotting import BLUE, INK
from .._values import Values

Place = Callable[[Values, Values], np.ndarray]  # data x and y to rows of SVG x and y


def _points(place: Place, x: Values, y: Values) -> str:
    return " ".join(f"{a:.1f},{b:.1f}" for a, b in place(x, y))


class Mark(ABC):
    def __post_init__(self) -> None:
        if not isinstance(getattr(self, "colour", ""), str):
            kind = type(self).__name__
            raise TypeError(f"{kind} takes one x and one y, and its colour is a name such as 'red'")

    @abstractmethod
    def svg(self, place: Place) -> str: ...

    @abstractmethod
    def draw(self, ax: Axes) -> None: ...


@dataclass(frozen=True)
class Line(Mark):
    x: Values
    y: Values
    colour: str = BLUE
    dashed: bool = False
    width: float = 2

    def svg(self, place: Place) -> str:
        style = f'stroke="{self.colour}" stroke-width="{self.width:.2g}"'
        dash = ' stroke-dasharray="6 3"' if self.dashed else ""
        return f'<polyline points="{_points(place, self.x, self.y)}" {style}{dash}/>'

    def draw(self, ax: Axes) -> None:
        style = "--" if self.dashed else "-"
        ax.plot(self.x, self.y, style, color=self.colour, lw=self.width, solid_capstyle="butt")


@dataclass(frozen=True)
class Area(Mark):
    """A filled polygon."""

    x: Values
    y: Values
    colour: str = BLUE

    def svg(self, place: Place) -> str:
        return f'<polygon points="{_points(place, self.x, self.y)}" fill="{self.colour}"/>'

    def draw(self, ax: Axes) -> None:
        ax.fill(self.x, self.y, color=self.colour, lw=0, zorder=2)


@dataclass(frozen=True)
class Dots(Mark):
    """Filled dots, or with `ring` a circle round something already drawn."""

    x: Values
    y: Values
    colour: str = BLUE
    ring: bool = False
    radius: float = 4.5

    def svg(self, place: Place) -> str:
        style = f'r="8" stroke="{self.colour}"' if self.ring else f'r="{self.radius}" fill="{self.colour}"'
        return "".join(f'<circle cx="{a:.1f}" cy="{b:.1f}" {style}/>' for a, b in place(self.x, self.y))

    def draw(self, ax: Axes) -> None:
        style: dict[str, Any] = {"mfc": "none", "ms": 16} if self.ring else {"ms": 2 * self.radius, "mew": 0}
        ax.plot(self.x, self.y, "o", color=self.colour, **style)


@dataclass(frozen=True)
class Label(Mark):
    x: float
    y: float
    text: str
    colour: str = INK

    def svg(self, place: Place) -> str:
        ((a, b),) = place(self.x, self.y)
        return f'<text x="{a:.1f}" y="{b:.1f}" fill="{self.colour}">{escape(self.text)}</text>'

    def draw(self, ax: Axes) -> None:
        ax.text(
            self.x, self.y, self.text, color=self.colour, ha="center", va="center", size=10, parse_math=False
        )
