"""The drawings of chapter 2's problems. They carry symbols, because the numbers change."""

from matplotlib.patches import Circle

from ...._shared.plotting import BLUE, GREY, INK
from ...catalogue import drawing
from ...sketch import WATER, Sketch


@drawing(
    "capillary", 38, "Oil runs along a fine tube into a jar. Two upright tubes show the head that it loses."
)
def capillary(s: Sketch) -> None:
    s.pipe((4, 14), (88, 14), width=2.5)
    s.tube(16, 14, 34, 37)
    s.tube(72, 14, 19, 37)
    s.line((16, 34), (80, 34), colour=GREY, ls=":")
    s.line((72, 19), (80, 19), colour=GREY, ls=":")
    s.span((78, 19), (78, 34), "$h$", (81.5, 26.5))
    s.span((16, 9), (72, 9), "$L$", (44, 5.5))
    s.arrow((89, 14), (91, 7), colour=BLUE)
    s.tank(86, 1, 10, 8, 0.5)


@drawing("annulus", 32, "One tube inside another, seen end on. The water flows in the gap.")
def annulus(s: Sketch) -> None:
    s.ax.add_patch(Circle((50, 16), 14, fc=WATER, ec=INK))
    s.ax.add_patch(Circle((50, 16), 9, fc="white", ec=INK))
    s.span((41, 16), (59, 16), "$d$", (50, 19))
    for y in (2, 30):
        s.line((50, y), (74, y), colour=GREY, ls=":")
    s.span((71, 2), (71, 30), "$D$", (75, 16))
