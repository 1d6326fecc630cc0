"""The drawings of chapter 14."""

from ...._shared.plotting import BLUE, GREY, RED
from ...catalogue import drawing
from ...sketch import Sketch

SQUEEZED = "#7DB9E0"


@drawing("hammer_main", 38, "A level main runs from a reservoir to a valve, which passes 20 L/s.")
def hammer_main(s: Sketch) -> None:
    s.tank(2, 7, 15, 30, 0.88)
    s.pipe((17, 10), (96, 10))
    s.valve(88, 10)
    s.text(89, 17, "valve")
    s.text(58, 20, "bore 150 mm")
    s.arrow((54, 14.5), (66, 14.5))
    s.text(52, 14.5, "20 L/s", "right")
    s.line((17, 33.4), (27, 33.4), colour=GREY, ls=":")
    s.span((23, 33.4), (23, 11), "50 m", (29, 24))
    s.span((17, 5.5), (88, 5.5), "L = 600 m", (52, 2))


@drawing(
    "hammer_front",
    40,
    "Just after the valve shuts. In a time t the front has stopped a length a·t of the water. "
    "The swelling of the pipe is hugely exaggerated.",
)
def hammer_front(s: Sketch) -> None:
    s.shape([(2, 11), (48, 11), (48, 27), (2, 27)])
    s.shape([(48, 9), (90, 9), (90, 29), (48, 29)], SQUEEZED)
    s.line((48, 9), (48, 29), colour=RED, width=3, zorder=4)
    s.line((90.6, 7), (90.6, 31), width=5, zorder=4)
    s.text(90, 35.5, "shut\nvalve")
    s.text(24, 22.5, "still moving, at V")
    s.arrow((8, 15.5), (18, 15.5), colour=BLUE)
    s.text(31, 15.5, "pressure p")
    s.text(69, 22.5, "at rest")
    s.text(69, 15.5, "pressure p + Δp")
    s.arrow((48, 32), (36, 32), colour=RED)
    s.text(42, 36.5, "the front, at speed a", colour=RED)
    s.span((48, 6), (90, 6), "a·t", (69, 2.5))


@drawing(
    "characteristics",
    52,
    "The grid, with time running upwards. Each new point P is found from its neighbours one step "
    "earlier: U upstream of it and W downstream.",
)
def characteristics(s: Sketch) -> None:
    places, times = {22: "reservoir", 56: "middle", 90: "valve"}, {10: "t", 28: "t + Δt", 46: "t + 2Δt"}
    for x, name in places.items():
        s.line((x, 10), (x, 46), colour=GREY, ls=":")
        s.text(x, 3, name, colour=GREY)
    for y, name in times.items():
        s.line((22, y), (90, y), colour=GREY, ls=":")
        s.text(16, y, name, "right", GREY)
    s.arrow((25, 11.6), (53, 26.4), colour=BLUE)
    s.arrow((87, 11.6), (59, 26.4), colour=RED)
    s.text(33, 22, "H + BV", colour=BLUE)
    s.text(79, 22, "H − BV", colour=RED)
    for x, y, name in [(22, 10, "U"), (56, 28, "P"), (90, 10, "W")]:
        s.dial(x, y, name)
    s.span((22, 42), (56, 42), "Δx = a·Δt", (39, 38))
