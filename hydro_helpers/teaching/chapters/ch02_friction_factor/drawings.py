"""The drawings of chapter 2."""

import numpy as np

from ...._shared.plotting import BLUE, PALE, RED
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
