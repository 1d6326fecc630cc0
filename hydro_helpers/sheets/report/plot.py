"""The plot of a lab report."""

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..._shared.plotting import BLUE, GREY, RED, STYLE, plain_log, svg_address
from ...constants import LITRES_PER_MINUTE
from ...flow import LAMINAR_LIMIT, TURBULENT_LIMIT
from ...friction import any_regime
from ...pumps import PumpCurve
from ...uncertainty import COVERAGE
from ..experiments.findings import Findings
from .text import HEADINGS

MOST_POINTS = 500


def _friction(ax: Axes, found: Findings) -> None:
    re = found.results["reynolds"][found.results["friction_factor"].notna()]
    span = np.geomspace(re.min() / 1.5, re.max() * 1.5, 200)
    laminar, turbulent = span[span <= LAMINAR_LIMIT], span[span >= TURBULENT_LIMIT]
    if len(laminar):
        ax.plot(laminar, 64 / laminar, ":", color=GREY, label="laminar, 64/Re")
    if len(turbulent):
        ax.plot(turbulent, any_regime(turbulent, 0.0), "--", color=GREY, label="smooth pipe")
    if found.fit:
        ax.plot(turbulent, any_regime(turbulent, found.fit), color=RED, label=f"fitted ε/D = {found.fit:.2g}")
    plain_log(ax, "x", (1, 2, 5) if span[-1] < 50 * span[0] else (1,))
    plain_log(ax, "y", (1, 1.5, 2, 3, 5, 7))


def draw(ax: Axes, name: str, found: Findings) -> None:
    """Plot the result `name` with its error bars, and what was fitted to it."""
    rows = found.results.iloc[:: -(-len(found.results) // MOST_POINTS)]
    pump = "head_m" in rows
    x = rows["flow_m3_s"] / LITRES_PER_MINUTE if pump else rows["reynolds"]
    label = "measured" if len(rows) == len(found.results) else f"{len(rows)} of the readings"
    ax.errorbar(x, rows[name], COVERAGE * rows[f"{name}_uncertainty"], fmt="o", color=BLUE, label=label)
    ax.set(xlabel="Q (L/min)" if pump else "Reynolds number Re", ylabel=HEADINGS[name])
    if name == "friction_factor":
        _friction(ax, found)
    elif name == "head_m" and isinstance(found.fit, PumpCurve):
        q = np.linspace(0, rows["flow_m3_s"].max())
        ax.plot(q / LITRES_PER_MINUTE, found.fit.head(q), color=RED, label="fitted curve")
    elif isinstance(found.fit, float):
        ax.axhline(found.fit, color=RED, label="weighted mean")
    ax.legend()
    if part := found.measured.readings.part:
        ax.set_title(f"Part {part}")


def images(found: Findings) -> str:
    tags = []
    for name in found.results.columns.intersection(
        ["friction_factor", "k", "cd", "head_m", "efficiency_pct"]
    ):
        with mpl.rc_context(STYLE):
            figure = Figure((5.4, 3.7), layout="constrained")
            draw(ax := figure.subplots(), name, found)
            alt = f"{ax.get_ylabel()} against {ax.get_xlabel()}, with error bars"
            tags.append(f'<img src="{svg_address(figure)}" alt="{alt}" width="560" style="max-width:100%">')
    return "".join(tags)
