"""The look of every plot, in the chapters and in lab reports."""

import io
import re
from typing import Any
from urllib.parse import quote

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ..friction import friction_factor

# From Okabe and Ito's palette for colour-blind readers. Series also differ in marker or dash.
BLUE, RED, GREEN, ORANGE, PINK, SKY = "#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9"
INK, GREY, PALE = "#222222", "#707070", "#C4C4C4"

STYLE: Any = {
    "font.size": 10.5,
    "figure.constrained_layout.h_pad": 0.08,
    "figure.constrained_layout.w_pad": 0.07,
    "axes.titlesize": 11,
    "axes.titlelocation": "left",
    "axes.titleweight": "bold",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.prop_cycle": cycler(color=[BLUE, RED, GREEN, ORANGE, PINK, SKY]),
    "grid.color": "#E8E8E8",
    "legend.fontsize": 9.5,
    "legend.edgecolor": "none",
    "legend.framealpha": 0.85,
    "lines.markersize": 5.5,
    "errorbar.capsize": 2,
    "svg.hashsalt": "hydro",
}


def svg_address(figure: Figure) -> str:
    """The figure as a `data:` address for an <img>. Unlike base64, this form compresses well."""
    text = io.StringIO()
    figure.savefig(text, format="svg", metadata={"Date": None, "Creator": None, "Format": None, "Type": None})
    svg = text.getvalue()
    svg = re.sub(r"\s+", " ", re.sub(r"<!--.*?-->", "", svg[svg.index("<svg") :], flags=re.DOTALL))
    svg = re.sub(r' d="[^"]*"', lambda path: re.sub(r"(\.\d\d)\d+", r"\1", path[0]), svg)
    return "data:image/svg+xml," + quote(svg.replace('"', "'"), safe="=:/;'(),")


def plain_log(ax: Axes, which: str, steps: tuple[float, ...] = (1, 2, 5)) -> None:
    """Make the "x" or "y" axis logarithmic, labelled 0.02 and 50,000 instead of in powers of ten."""
    ax.set(**{f"{which}scale": "log"})
    axis = ax.xaxis if which == "x" else ax.yaxis
    axis.set_major_locator(LogLocator(subs=steps, numticks=20))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
    axis.set_minor_formatter(NullFormatter())


def moody(ax: Axes, reynolds: tuple[float, float], f: tuple[float, float], curves: tuple[float, ...]) -> None:
    """Draw a Moody chart over these ranges, with a labelled curve for each ε/D in `curves`."""
    ax.set(xscale="log", xlim=reynolds, xlabel="Reynolds number Re", ylabel="Darcy friction factor f")
    if reynolds[1] / reynolds[0] < 50:
        plain_log(ax, "x")
    plain_log(ax, "y", (1, 2, 3, 5))
    ax.set_ylim(f)
    if reynolds[0] < 4000:
        laminar = np.array([min(reynolds[0], 2000), 2000])
        ax.plot(laminar, 64 / laminar, color=GREY, lw=1)
        ax.axvspan(2000, 4000, color=PALE, alpha=0.35, lw=0)
    re = np.geomspace(max(4000, reynolds[0]), max(4000, reynolds[1]), 60)
    for roughness in curves:
        curve = friction_factor(re, roughness)
        ax.plot(re, curve, color=GREY, lw=0.8)
        name = np.format_float_positional(roughness) if roughness else "smooth"
        end = (reynolds[1], max(curve[-1], f[0]))
        ax.annotate(name, end, (3, 0), textcoords="offset points", va="center", fontsize=8.5, color=GREY)
    ax.annotate("ε/D", (1, 1), (3, 2), xycoords="axes fraction", textcoords="offset points", color=GREY)
