"""The drawings of chapter 1's problems. They carry symbols, because the numbers change."""

from ...._shared.plotting import BLUE, GREY
from ...catalogue import drawing
from ...sketch import Sketch


@drawing("two_gauges_downhill", 34, "A sloping pipe, with gauge 1 at the top and gauge 2 below it.")
def two_gauges_downhill(s: Sketch) -> None:
    s.pipe((10, 25), (85, 3))
    s.gauge((20, 22), (20, 30), "1")
    s.gauge((75, 6), (75, 14), "2")
    s.arrow((42, 20), (53, 16.8))
    s.line((20, 6), (75, 6), colour=GREY, ls=":")
    s.span((20, 6), (20, 21), "fall", (15, 13))


@drawing("pump_and_jet", 38, "A pump lifts water from a river, and delivers it as a free jet.")
def pump_and_jet(s: Sketch) -> None:
    s.tank(4, 2, 26, 10)
    s.pipe((17, 4), (17, 16), (50, 16), (50, 33), (68, 33))
    s.pump(37, 16)
    s.arrow((69, 33), (80, 33), colour=BLUE)
    s.text(75, 36.5, "jet")
    s.line((30, 9.5), (92, 9.5), colour=GREY, ls=":")
    s.line((82, 33), (92, 33), colour=GREY, ls=":")
    s.span((88, 9.5), (88, 33), "height", (81, 21))


@drawing("tank_and_free_jet", 36, "A tank drains through a pipe and a valve, into the open air.")
def tank_and_free_jet(s: Sketch) -> None:
    s.tank(3, 3, 17, 31, 0.85)
    s.pipe((20, 7), (78, 7))
    s.valve(55, 7)
    s.text(55, 14, "globe valve")
    s.arrow((79, 7), (87, 7), colour=BLUE)
    s.line((20, 29.4), (95, 29.4), colour=GREY, ls=":")
    s.span((92, 7), (92, 29.4), "$z$", (95, 18))
