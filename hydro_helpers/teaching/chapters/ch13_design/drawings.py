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
