"""The drawings of chapter 6."""

from ...._shared.plotting import GREY, RED
from ...catalogue import drawing
from ...sketch import Sketch


@drawing(
    "rahayu",
    34,
    "The rig of Rahayu and colleagues, as a schematic. Only the short test section changes size. "
    "The lift is measured from the water's surface.",
)
def rahayu_rig(s: Sketch) -> None:
    s.tank(1, 8, 10, 14)
    s.pipe((6, 11), (38, 11), width=7)
    s.pipe((38, 11), (60, 11), width=3, colour=RED)
    s.pipe((60, 11), (82, 11), (82, 29), (96, 29), width=7)
    s.pump(18, 11)
    s.valve(29, 11)
    s.valve(71, 11)
    s.text(49, 15, "½, ¾ or 1 in", colour=RED)
    s.text(42, 28, "1 in main, with valves, elbows\nand tees: 20 fittings in all")
    s.line((11, 18.5), (94, 18.5), colour=GREY, ls=":")
    s.span((91, 18.5), (91, 28), "lift z", (96, 23))
    for start, end, name in [(12, 38, "before"), (38, 60, "test"), (60, 96, "after")]:
        s.span((start, 5.5), (end, 5.5), name, ((start + end) / 2, 2.3))
