"""The explorer that opens the book: chapter 1's two tanks, with the valve, the wall and the flow all free."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes
from matplotlib.legend_handler import HandlerTuple
from matplotlib.lines import Line2D

from .... import ball_valve_k, flow_for_loss, head_loss, velocity, velocity_head, water_kinematic_viscosity
from ...._shared.plotting import BLUE, GREEN, GREY, INK, RED
from ...catalogue import explorer
from ...explorer import Explorer, Frame, Panel, Slider
from ...marks import Area, Label, Line, Mark
from ...panel_parts import key
from ...sketch import WATER

LENGTH, BORE, AVAILABLE = 20, 0.05, 5  # m
K_ENTRANCE, K_EXIT = 0.5, 1
WALLS = {
    1.5: "PVC",
    45: "new steel",
    100: "worn steel",
    152: "galvanised",
    254: "cast iron",
    500: "rusty steel",
}  # by roughness in µm
HEADS = (-2, 18)  # m: the axes hold the most that any setting needs, so nothing is ever cut off


def _draw_pipe(ax: Axes) -> None:
    ax.set(xlim=(-3, 23), ylim=HEADS, yticks=range(0, 16, 5), title="Where the head goes")
    ax.set(xlabel="distance along the pipe (m)", ylabel="head above lower tank (m)")
    ax.fill([-3, 0, 0, -3], [-2, -2, AVAILABLE, AVAILABLE], [20, 23, 23, 20], [-2, -2, 0, 0], color=WATER)
    ax.plot([0, LENGTH], [-1.3, -1.3], color=GREY, lw=4, solid_capstyle="butt")
    ax.fill([9.3, 10.7, 10.7, 9.3], [-1.9, -0.7, -1.9, -0.7], color=RED, zorder=3)
    lines: dict[str, Line2D | tuple[Line2D, ...]] = {
        "level needed": Line2D([], [], color=INK, lw=1.2),
        "energy grade line": tuple(Line2D([], [], color=colour, lw=2.6) for colour in (BLUE, RED, GREEN)),
        "hydraulic grade line": Line2D([], [], color=GREY, lw=1.2, ls="--"),
    }
    side_by_side = {tuple: HandlerTuple(ndivide=None, pad=0)}
    ax.legend(lines.values(), lines, handler_map=side_by_side, loc="upper right", borderaxespad=0)


def _draw_bars(ax: Axes) -> None:
    ax.set(xlim=(-0.55, 1.55), ylim=HEADS, yticks=range(0, 16, 5), ylabel="head (m)")
    ax.set_title("Is there enough?")
    ax.set_xticks([0, 1], ["needed\nby this flow", "available\nfrom the tanks"])
    ax.grid(False, axis="x")
    ax.bar(1, AVAILABLE, 0.6, color=WATER)
    ax.axhline(AVAILABLE, color=GREY, lw=1, ls=":")
    ax.text(1, AVAILABLE + 0.9, f"{AVAILABLE:.2f} m", ha="center", va="center")
    key(ax, ("fittings", GREEN, "s"), ("valve", RED, "s"), ("wall", BLUE, "s"), loc="upper right")


def _grade_lines(wall: float, valve: float, head: float) -> list[Mark]:
    """They end on the lower tank, so they start at the level that the upper one would need."""
    drops = [K_ENTRANCE * head, wall / 2, valve, wall / 2, K_EXIT * head]
    x = [0, 0, LENGTH / 2, LENGTH / 2, LENGTH, LENGTH]
    energy = sum(drops) - np.cumsum([0, *drops])
    marks: list[Mark] = [
        Line(x[1:-1], energy[1:-1] - head, GREY, dashed=True, width=1.2),
        Line([-3, 0], [energy[0]] * 2, INK, width=1.2),
    ]
    colours = GREEN, BLUE, RED, BLUE, GREEN
    return marks + [Line(x[i : i + 2], energy[i : i + 2], c, width=2.6) for i, c in enumerate(colours)]


def _stacked_bar(wall: float, valve: float, fittings: float) -> list[Mark]:
    tops = np.cumsum([0, wall, valve, fittings])
    parts = zip(tops[:-1], tops[1:], (BLUE, RED, GREEN), strict=True)
    marks: list[Mark] = [Area([-0.3, 0.3, 0.3, -0.3], [a, a, b, b], colour) for a, b, colour in parts]
    return [*marks, Label(0, tops[-1] + 0.8, f"{tops[-1]:.2f} m")]


@explorer("three_sliders")
def three_sliders() -> Explorer:
    nu = water_kinematic_viscosity(20)

    @cache
    def natural_flow(opening: int, roughness: float) -> float:
        k = K_ENTRANCE + ball_valve_k(opening) + K_EXIT
        return 1000 * flow_for_loss(AVAILABLE, LENGTH, BORE, roughness / 1e6, nu, minor_k=k)

    def compute(opening: int, roughness: float, flow: float) -> Frame:
        head = velocity_head(velocity(flow / 1000, BORE))
        wall = head_loss(flow / 1000, LENGTH, BORE, roughness / 1e6, nu)
        valve, fittings = ball_valve_k(opening) * head, (K_ENTRANCE + K_EXIT) * head
        needed = wall + valve + fittings
        parts = {"wall": wall, "valve": valve, "fittings": fittings, "head needed": needed}
        readouts = {name: f"{value:.2f} m" for name, value in parts.items()}
        readouts["available − needed"] = f"{AVAILABLE - needed:+z.2f} m".replace("-", "−")
        natural = f"{natural_flow(opening, roughness):.2f} L/s"
        if needed > AVAILABLE:
            note = f"Too little head: this flow needs a pump. The tanks alone give {natural}."
        else:
            note = f"Head to spare: left alone, the water would speed up to {natural}."
        return Frame([_grade_lines(wall, valve, head), _stacked_bar(wall, valve, fittings)], readouts, note)

    return Explorer(
        "Valve, roughness and flow",
        "I halve the flow, and leave the valve alone. Does it need half the head?",
        "It needs little more than a quarter. Every loss is a multiple of V²/2g, and only the wall's "
        "multiple changes, by a little.",
        [
            Slider("opening", "Valve opening", range(50, 91, 5), 60, "{}°"),
            Slider("roughness", "Roughness ε", list(WALLS), 45, lambda e: f"{e:g} µm, {WALLS[e]}"),
            Slider("flow", "Flow Q", [n / 5 for n in range(5, 31)], 5.6, "{:.1f} L/s"),
        ],
        [
            Panel("The grade lines fall along the wall, and step down at the valve and ends.", _draw_pipe),
            Panel("The head needed, as wall, valve and fittings, beside the 5 m available.", _draw_bars),
        ],
        compute,
    )
