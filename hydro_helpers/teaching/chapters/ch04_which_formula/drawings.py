"""The drawings of chapter 4."""

from ...._shared.plotting import GREY
from ...catalogue import drawing
from ...sketch import Sketch


@drawing("elbow", 37, "One elbow with its pair of pressure gauges.")
def elbow(s: Sketch) -> None:
    s.pipe((8, 24), (56, 24), (56, 2), width=12)
    s.arrow((8, 19), (20, 19))
    s.gauge((38, 24), (38, 33), "1")
    s.gauge((56, 9), (66, 9), "2")
    s.text(42, 33, "before", "left")
    s.text(70, 9, "after", "left")
    s.text(61, 24, "elbow", "left")
    s.text(31, 11, "distance and height\nbetween taps: not given", colour=GREY)
