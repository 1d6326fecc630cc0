"""The drawings of chapter 9."""

import numpy as np

from ...._shared.plotting import BLUE, GREY, RED
from ...catalogue import drawing
from ...sketch import Sketch


@drawing(
    "pump",
    48,
    "The pump with its two gauges, as tested, and to the right the pipeline that this chapter adds.",
)
def pump_rig(s: Sketch) -> None:
    s.tank(1, 6, 12, 12)
    s.pipe((7, 9), (72, 9), (72, 40), (88, 40), (88, 34))
    s.pump(30, 9)
    s.gauge((20, 9), (20, 18), "S")
    s.gauge((40, 9), (40, 23), "D")
    s.text(19, 24, "suction")
    s.text(40, 29, "discharge")
    s.text(30, 2, "motor: volts, amperes")
    s.valve(58, 9)
    s.tank(81, 28, 12, 9)
    s.line((76, 15), (99, 15), colour=GREY, ls=":")
    s.span((97, 15), (97, 34.7), "lift 10 m", (87, 21))
    s.line((50, 1), (50, 46), colour=GREY, ls=":")
    s.text(24, 44, "measured")
    s.text(75, 45, "our example pipeline")


@drawing(
    "impeller",
    50,
    "An impeller, seen along its shaft. Water enters at the eye and is flung out between the blades. "
    "At the rim the blades move at U, and the water whirls the same way at a lower speed, W.",
)
def impeller(s: Sketch) -> None:
    s.dial(44, 23, radius=20)
    radii = np.linspace(6, 20, 12)
    for start in np.arange(6) * np.pi / 3:
        angles = start + 0.9 * np.log(radii / 6)  # swept back, against a clockwise turn
        blade = zip(44 + radii * np.cos(angles), 23 + radii * np.sin(angles), strict=True)
        s.line(*blade, width=2, zorder=5)
    s.text(44, 23, "eye")
    s.arrow((44, 43), (74, 43), colour=RED)
    s.text(76, 43, "$U$, the rim", "left", RED)
    s.arrow((44, 47.5), (60, 47.5), colour=BLUE)
    s.text(42, 47.5, "$W$, the water", "right", BLUE)
    s.span((18, 3), (18, 43), "$D$", (14, 23))
    s.text(68, 23, "$n$ turns a minute,\nclockwise", "left")


@drawing(
    "suction_lift",
    42,
    "A pump that stands above the tank it draws from. The atmosphere must lift the water to the pump, "
    "and pay for the suction pipe's losses too.",
)
def suction_lift(s: Sketch) -> None:
    s.tank(6, 1, 44, 16)
    s.pipe((36, 5), (36, 33), (96, 33))
    s.pump(74, 33)
    s.shape([(33.5, 3), (38.5, 3), (38.5, 7), (33.5, 7)], "white")
    s.text(31, 5, "foot valve", "right")
    s.arrow((16, 24), (16, 13))
    s.text(16, 27, "atmosphere")
    s.line((50, 13), (68, 13), colour=GREY, ls=":")
    s.span((62, 13), (62, 33), "lift $z_s$", (69, 21))
    s.text(50, 37.5, "suction pipe")


@drawing(
    "unlike_pumps",
    36,
    "Two pumps in series carry the same flow. In parallel they work against the same head, "
    "each behind its own check valve.",
)
def unlike_pumps(s: Sketch) -> None:
    s.pipe((2, 17), (40, 17))
    s.pipe((50, 17), (56, 17))
    s.pipe((56, 17), (56, 25), (90, 25), (90, 9), (56, 9), (56, 17))
    s.pipe((90, 17), (98, 17))
    for x, y, name, label in [(13, 17, "A", 24), (29, 17, "B", 24), (65, 25, "A", 32), (65, 9, "B", 16)]:
        s.pump(x, y)
        s.text(x, label, name)
    for y in (9, 25):
        s.shape([(77, y - 2.2), (77, y + 2.2), (81, y)], "white")
        s.line((81, y - 2.4), (81, y + 2.4), width=2, zorder=4)
    s.text(82, 30.5, "check valve")
    s.text(21, 2, "in series")
    s.text(73, 2, "in parallel")
