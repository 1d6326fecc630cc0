"""The drawings of chapter 2."""

import numpy as np

from ...._shared.plotting import BLUE, GREY, PALE, RED
from ...catalogue import drawing
from ...sketch import WATER, Sketch


@drawing(
    "wall",
    33,
    "The same wall, magnified, in slow and in fast flow. The viscous sublayer "
    "thins as the flow quickens, and the bumps poke through.",
)
def wall(s: Sketch) -> None:
    for left, film, title in [(2, 9, "slow flow: acts smooth"), (53, 1.5, "fast flow: acts rough")]:
        s.shape([(left, 8), (left + 45, 8), (left + 45, 8 + film), (left, 8 + film)], WATER, "none")
        bumps = [(left + x, 8 + (4.5 if i % 2 else 0)) for i, x in enumerate(np.linspace(0, 45, 13))]
        s.shape([(left, 5), *bumps, (left + 45, 5)], PALE)
        for y in (21, 25):
            s.arrow((left + 3, y), (left + (16 if film > 2 else 40), y), colour=BLUE)
        s.text(left + 22, 30, title)
    s.text(24, 14.8, "viscous sublayer")
    s.text(50, 2, "the wall and its bumps")


@drawing(
    "force_balance", 40, "The water in a length of pipe. Pressure pushes it on, and the wall holds it back."
)
def force_balance(s: Sketch) -> None:
    s.shape([(24, 13), (76, 13), (76, 29), (24, 29)])
    for y, side in ((13, -1), (29, 1)):
        s.line((3, y), (97, y), width=2.5, zorder=4)
        for x in (38, 55, 72):
            s.arrow((x, y + 2 * side), (x - 10, y + 2 * side), colour=RED)
    for y in (16, 21, 26):
        s.arrow((14, y), (24, y))
        s.arrow((82, y), (76, y))
    s.text(13, 21, r"$p + \Delta p$", "right")
    s.text(85, 21, "$p$")
    s.text(50, 36, r"wall shear stress $\tau_w$", colour=RED)
    s.arrow((43, 19), (57, 19), colour=BLUE)
    s.text(50, 23, "flow", colour=BLUE)
    s.span((92, 13), (92, 29), "D", (95.5, 21))
    s.span((24, 6), (76, 6), "L", (50, 2.5))


@drawing(
    "closed_tank_and_jet", 42, "Air in a closed tank drives water up a pipe, from point 1 to a jet at 2."
)
def closed_tank_and_jet(s: Sketch) -> None:
    s.tank(12, 6, 20, 19, level=0.5)
    s.line((12, 25), (32, 25))
    s.gauge((22, 25), (22, 31), "$p_1$")
    s.text(26, 21, "air")
    s.text(17, 18, "1")
    s.pipe((32, 9), (58, 9), (58, 35), (80, 35))
    s.valve(45, 9)
    s.arrow((81, 35), (89, 35), colour=BLUE)
    s.text(81, 39, "2")
    s.text(67, 22, r"$L$, $D$, $\varepsilon$")
    s.line((2, 2), (98, 2), colour=GREY, ls=":")
    s.text(72, 4.5, "datum", colour=GREY)
    s.line((5, 15.5), (12, 15.5), colour=GREY, ls=":")
    s.span((8, 2), (8, 15.5), "$z_1$", (4, 9))
    s.line((90, 35), (96, 35), colour=GREY, ls=":")
    s.span((93, 2), (93, 35), "$z_2$", (97, 19))
