"""The drawings of chapter 13."""

from ...._shared.plotting import GREY, PALE
from ...catalogue import drawing
from ...sketch import Sketch


@drawing("supply", 41, "A pump lifts spring water through 400 m of pipe to a village tank.")
def supply(s: Sketch) -> None:
    s.line((16, 6), (34, 6), (74, 22), (99, 22), colour=PALE, width=2)
    s.tank(2, 3, 14, 11)
    s.pipe((9, 6), (9, 9), (32, 9), (73, 26), (73, 38), (86, 38), width=3)
    s.pump(25, 9)
    s.tank(80, 22, 16, 14)
    s.text(9, 18, "spring")
    s.text(88, 18, "village tank")
    s.text(46, 22, "400 m")
    s.line((16, 38), (72, 38), colour=GREY, ls=":")
    s.span((18, 11.2), (18, 38), "lift 12 m", (27, 30))
    s.text(72, 6, "36 m³ a day")


@drawing(
    "penstock", 42, "A penstock runs from a reservoir down to a turbine, which empties into the tailwater."
)
def penstock(s: Sketch) -> None:
    s.tank(2, 26, 20, 12)
    s.text(12, 30, "reservoir")
    s.text(12, 37.5, "1")
    s.pipe((22, 28), (28, 28), (52, 6), (72, 6))
    s.text(27, 15, "penstock")
    s.text(47, 19, "$L$, $D$")
    s.dial(61, 6, "T", radius=3.8)
    s.text(61, 13, "turbine")
    s.tank(72, 2, 19, 12)
    s.text(81.5, 6, "tailwater")
    s.text(81.5, 13.5, "2")
    s.line((22, 35), (98, 35), colour=GREY, ls=":")
    s.line((91, 11), (98, 11), colour=GREY, ls=":")
    s.span((95, 35), (95, 11), "gross head $H$", (82, 24))
