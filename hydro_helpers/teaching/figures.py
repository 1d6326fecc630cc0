"""Figures with a caption, a phone layout, and their numbers in a form that nbval compares."""

import base64
import io
from html import escape
from typing import Any

import matplotlib as mpl
import numpy as np
from IPython.display import display
from matplotlib.collections import LineCollection, PathCollection, QuadMesh
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from .._shared.plotting import STYLE, svg_address
from ._page import on_site, show_html

PANEL = (4.2, 3.3)  # inches: its labels can still be read on a phone
SINGLE = (5.4, 3.7)


def panels(count: int = 1, *, height: float | None = None) -> tuple[Figure, Any]:
    """A figure in the book's style, and its axes: one, or a list of `count` in rows of two."""
    mpl.rcParams.update(STYLE)
    columns, rows = min(count, 2), (count + 1) // 2
    width, usual = PANEL if count > 1 else SINGLE
    figure = Figure((width * columns, (height or usual) * rows), layout="constrained")
    grid = figure.add_gridspec(rows, columns)
    axes = [figure.add_subplot(grid[i]) for i in range(count)]
    return figure, axes if count > 1 else axes[0]


def plotted_numbers(figure: Figure) -> str:
    """A line for each series: its count, and sums that change if a point moves. nbval skips pictures."""
    lines = []
    for ax in figure.axes:
        series: list[Any] = [line.get_xydata() for line in ax.lines]
        series += [bar.get_bbox().get_points() for bar in ax.patches if isinstance(bar, Rectangle)]
        for group in ax.collections:
            if isinstance(group, LineCollection):
                series += [np.concatenate(group.get_segments())] if group.get_segments() else []
            elif isinstance(group, QuadMesh):
                series.append(group.get_array())
            elif isinstance(group, PathCollection):
                series.append(group.get_offsets())
            else:
                series += [path.vertices for path in group.get_paths()]
        for points in (abs(np.nan_to_num(np.asarray(each, dtype=float))) for each in series if len(each)):
            # Uneven weights, so that the order counts and round inputs do not land on a rounding edge.
            sums = np.sqrt(np.arange(len(points)) + np.pi) @ points
            lines.append(f"{len(points)} points: {sums[0]:.5g} {sums[1:].sum():.5g}")
    return "\n".join(lines)


def picture(figure: Figure, description: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """The data and metadata of a notebook output that shows `figure`."""
    png = io.BytesIO()
    figure.savefig(png, format="png", dpi=125, metadata={"Software": None})
    data = {"image/png": base64.b64encode(png.getvalue()).decode(), "text/plain": plotted_numbers(figure)}
    return data, {"image/png": {"width": round(96 * figure.get_figwidth()), "alt": description}}


def _stack(figure: Figure) -> None:
    """Put the panels one under another."""
    axes = [ax for ax in figure.axes if ax.get_subplotspec()]
    height = figure.get_figheight() / ((len(axes) + 1) // 2)
    grid = figure.add_gridspec(len(axes), 1)
    for i, ax in enumerate(axes):
        ax.set_subplotspec(grid[i])
    figure.set_size_inches(PANEL[0], height * len(axes))


def show(figure: Figure, caption: str) -> None:
    """Show a figure. Its caption, and its axes' labels, make its alt text."""
    plots = [f"{ax.get_ylabel()} against {ax.get_xlabel()}" for ax in figure.axes if ax.get_ylabel()]
    description = f"Plot of {'; '.join(dict.fromkeys(plots))}. {caption}" if plots else caption
    if not on_site():
        data, metadata = picture(figure, description)
        display(data, metadata=metadata, raw=True)
        show_html(f"<p><em>{escape(caption)}</em></p>")
        return
    width = round(110 * figure.get_figwidth())
    image = f'<img src="{svg_address(figure)}" width="{width}" alt="{escape(description)}">'
    if figure.get_figwidth() == 2 * PANEL[0]:
        _stack(figure)
        image = f'<source media="(max-width: 600px)" srcset="{svg_address(figure)}">{image}'
    caption = f"<figcaption>{escape(caption)}</figcaption>"
    show_html(f'<figure class="hydro-figure"><picture>{image}</picture>{caption}</figure>')
