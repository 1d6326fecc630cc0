"""The drawings of chapter 4's problems. They carry symbols, because the numbers change."""

from ...._shared.plotting import BLUE, GREY
from ...catalogue import drawing
from ...sketch import Sketch


@drawing("gauges_across_a_valve", 20, "A fitting in a level pipe, with a gauge close to it on each side.")
def gauges_across_a_valve(s: Sketch) -> None:
    s.pipe((10, 6), (90, 6))
    s.valve(50, 6)
    s.gauge((38, 6), (38, 15), "1")
    s.gauge((62, 6), (62, 15), "2")
    s.arrow((14, 10), (25, 10))
    s.text(19, 14, "$V$")


@drawing("elbow_with_a_rise", 41, "An elbow between two gauges. After it come a valve and the drum.")
def elbow_with_a_rise(s: Sketch) -> None:
    s.pipe((6, 6), (48, 6), (48, 36), (80, 36))
    s.valve(68, 36)
    s.gauge((22, 6), (22, 14), "1")
    s.gauge((48, 24), (39, 24), "2")
    s.arrow((6, 10), (15, 10))
    s.line((50, 6), (61, 6), colour=GREY, ls=":")
    s.line((50, 24), (61, 24), colour=GREY, ls=":")
    s.span((58, 6), (58, 24), "Δz", (63, 15))
    s.arrow((82, 35), (82, 20), colour=BLUE)
    s.tank(75, 4, 14, 15, 0.6)
