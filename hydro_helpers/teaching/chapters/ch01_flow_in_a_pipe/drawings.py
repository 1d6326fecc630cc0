"""The drawings of chapter 1."""

import numpy as np

from ...._shared.plotting import BLUE, GREY, PALE
from ...catalogue import drawing
from ...sketch import WATER, Sketch


@drawing("two_tanks", 42, "A pipe with a valve joins two tanks whose surfaces are 5 m apart.")
def two_tanks(s: Sketch) -> None:
    s.tank(2, 8, 15, 32, 0.85)
    s.tank(83, 8, 15, 14, 0.7)
    s.pipe((17, 12), (83, 12))
    s.valve(50, 12)
    s.text(50, 19, "valve")
    s.text(33, 17, "bore D")
    s.arrow((62, 16), (72, 16))
    s.text(67, 19, "Q")
    s.line((17, 35.2), (94, 35.2), colour=GREY, ls=":")
    s.span((90, 35.2), (90, 17.8), "5 m", (84, 28))
    s.span((17, 6), (83, 6), "L = 20 m", (50, 2.5))


@drawing(
    "slug",
    44,
    "A short slug of water on its way uphill. Pressure pushes on both ends, and gravity pulls down.",
)
def slug(s: Sketch) -> None:
    s.line((4, 4), (96, 40.8), colour=GREY, ls=":")
    s.shape([(38, 12), (66, 23.2), (62, 33.2), (34, 22)])
    s.arrow((18, 9.6), (36, 16.8))
    s.arrow((82, 35.2), (64, 28))
    s.text(21, 16, "$p\\,a$")
    s.text(73, 38.5, "$(p + dp)\\,a$")
    s.arrow((50, 22.5), (50, 5))
    s.text(52, 6, "weight $\\rho g a\\,ds$", "left")
    s.span((32.5, 25.5), (60.5, 36.7), "$ds$", (44, 35))
    s.line((38, 12), (76, 12), colour=GREY, ls=":")
    s.line((66, 23.2), (76, 23.2), colour=GREY, ls=":")
    s.span((74, 12), (74, 23.2), "$dz$", (78.5, 17.5))


@drawing(
    "siphon",
    56,
    "A siphon over a bank. The crest, C, is above the water that feeds it.",
)
def siphon(s: Sketch) -> None:
    s.shape([(1, 12), (22, 12), (29, 33), (1, 33)], WATER, "none")
    s.shape([(22, 12), (32, 41), (43, 41), (72, 4), (1, 4), (1, 12)], PALE, GREY)
    s.line((19, 27), (31, 45), (37, 48), (43, 46), (80, 12), colour=BLUE, width=4, zorder=4)
    s.arrow((81, 11), (88, 4.5), colour=BLUE)
    s.text(2, 37, "1: z = 10 m", "left")
    s.text(37, 52, "C: z = 13 m")
    s.text(79, 17.5, "2: z = 4 m", "left")
    s.text(20, 43, "12 m")
    s.text(68, 32, "18 m")


@drawing(
    "entrance",
    36,
    "Water enters at one speed. The slow layer at the wall grows until it fills the pipe, "
    "and after that the profile stays the same.",
)
def entrance(s: Sketch) -> None:
    s.shape([(2, 10), (98, 10), (98, 30), (2, 30)])
    y = np.linspace(-1, 1, 41)
    for x, layer in [(4, 0.03), (28, 0.58), (62, 1), (82, 1)]:
        speed = 1 - np.clip((abs(y) - 1 + layer) / layer, 0, 1) ** 2
        speed *= 6.5 * abs(y).sum() / (speed * abs(y)).sum()
        s.line(*zip(x + speed, 20 + 10 * y, strict=True), colour=BLUE, width=2, zorder=4)
        s.line((x, 10), (x, 30), colour=BLUE, width=0.6, zorder=4)
    along = np.linspace(0, 1, 20)
    for side in (1, -1):
        edge = zip(2 + 60 * along, 20 + side * 10 * (1 - along**0.65), strict=True)
        s.line(*edge, colour=GREY, ls="--", zorder=4)
    s.span((2, 6.5), (62, 6.5), "entrance length $L_e$", (32, 2.8))
    s.text(80, 4, "fully developed")
    s.text(2, 33.5, "velocity profiles, laminar flow", "left", BLUE)
