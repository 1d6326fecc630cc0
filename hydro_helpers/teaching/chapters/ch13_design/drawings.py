"""The drawings of chapter 13."""

from ...._shared.plotting import BLUE, GREY, PALE
from ...catalogue import drawing
from ...sketch import Sketch


@drawing("supply", 38, "A pump lifts spring water through 400 m of pipe to a village tank.")
def supply(s: Sketch) -> None:
    s.line((16, 6), (34, 6), (74, 22), (99, 22), colour=PALE, width=2)
    s.tank(2, 3, 14, 11)
    s.pipe((9, 6), (9, 9), (32, 9), (73, 25), (80, 25), width=3)
    s.pump(25, 9)
    s.tank(80, 22, 16, 14)
    s.text(9, 18, "spring")
    s.text(88, 18, "village tank")
    s.text(46, 22, "400 m")
    s.line((16, 32.5), (80, 32.5), colour=GREY, ls=":")
    s.line((16, 11.25), (20, 11.25), colour=GREY, ls=":")
    s.span((18, 11.25), (18, 32.5), "lift 12 m", (27, 26))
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


@drawing("penstock_and_nozzle", 42, "The penstock ends in a nozzle, whose free jet drives a wheel.")
def penstock_and_nozzle(s: Sketch) -> None:
    s.tank(2, 26, 20, 12)
    s.text(12, 30, "reservoir")
    s.pipe((22, 28), (28, 28), (48, 8), (60, 8), width=7)
    s.text(45, 20, "$L$, $D$, $V$", align="left")
    s.shape([(60, 6.6), (66, 7.6), (66, 8.4), (60, 9.4)])
    s.text(60, 3, "nozzle")
    s.arrow((66, 8), (81, 8), colour=BLUE)
    s.text(70, 12, "$d$, $V_j$")
    s.dial(83, 14, radius=6)
    s.text(83, 3, "wheel")
    s.line((22, 35), (98, 35), colour=GREY, ls=":")
    s.line((84, 8), (98, 8), colour=GREY, ls=":")
    s.span((95, 35), (95, 8), "gross head $H$", (82, 28))
