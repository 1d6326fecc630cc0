"""The drawings of chapter 14's problems. They carry symbols, because the numbers change."""

from ...._shared.plotting import BLUE, GREY
from ...catalogue import drawing
from ...sketch import Sketch


def _reservoir_and_main(s: Sketch) -> None:
    s.tank(2, 7, 15, 22, 0.8)
    s.pipe((17, 10), (96, 10))
    s.valve(88, 10)
    s.text(90, 17, "valve")
    s.arrow((42, 14), (54, 14))
    s.text(40, 14, "$V$", "right")


@drawing("reservoir_and_valve", 30, "A level pipe runs from a reservoir to a valve.")
def reservoir_and_valve(s: Sketch) -> None:
    _reservoir_and_main(s)
    s.line((17, 24.6), (27, 24.6), colour=GREY, ls=":")
    s.span((23, 24.6), (23, 11), "$H_0$", (27, 18))
    s.span((17, 5.5), (88, 5.5), "$L$", (52, 2.5))


@drawing(
    "gauge_trace", 34, "The head at the valve jumps up as it shuts, stays high for a time, and then drops."
)
def gauge_trace(s: Sketch) -> None:
    s.arrow((12, 4), (12, 33))
    s.arrow((12, 4), (94, 4))
    s.text(10, 30, "head", "right")
    s.text(94, 7.5, "time", "right")
    s.line((12, 17), (26, 17), (26, 26), (58, 26), (58, 8), (78, 8), colour=BLUE, width=2.5)
    s.text(26, 13, "the valve shuts")
    s.span((26, 28.5), (58, 28.5), "stays high", (42, 31.5))


@drawing(
    "surge_tank", 38, "An open surge tank stands on the main, just before the valve. Its water rises by y."
)
def surge_tank(s: Sketch) -> None:
    _reservoir_and_main(s)
    s.tank(70, 10, 10, 26, 0.85)
    s.line((17, 24.6), (86, 24.6), colour=GREY, ls=":")
    s.line((80, 32.1), (86, 32.1), colour=GREY, ls=":")
    s.span((84, 24.6), (84, 32.1), "$y$", (88, 28.5))
    s.text(68, 32, "surge tank", "right")
    s.span((17, 5.5), (75, 5.5), "$L$", (46, 2.5))
