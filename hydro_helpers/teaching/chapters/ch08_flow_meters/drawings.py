"""The drawings of chapter 8."""

from ...._shared.plotting import BLUE
from ...catalogue import drawing
from ...sketch import Sketch


@drawing(
    "meters",
    51,
    "Two meters with the same throat, and their pressure taps. The jet "
    "from the orifice, dashed, goes on narrowing past the plate.",
)
def meters(s: Sketch) -> None:
    s.shape([(4, 30), (96, 30), (96, 42), (4, 42)])
    for y in (30, 39):
        s.line((40, y), (40, y + 3), width=3, zorder=4)
    for side in (1, -1):
        jet = [(26, 5.5), (40, 2.9), (46, 2.2), (56, 3), (80, 5.5)]
        s.line(*[(x, 36 + side * y) for x, y in jet], colour=BLUE, ls="--", zorder=4)
    outline = [(4, 6), (30, 6), (42, 3), (50, 3), (88, 6), (96, 6)]
    s.shape([(x, 8 + y) for x, y in outline] + [(x, 8 - y) for x, y in outline[::-1]])
    for y, throat, name in [(36, 42, "orifice plate"), (8, 11, "venturi")]:
        s.gauge((26, y + 6), (26, y + 11), "1")
        s.gauge((46, throat), (46, y + 11), "2")
        s.arrow((7, y), (18, y))
        s.text(96, y + 10, name, "right")


@drawing(
    "pitot",
    48,
    "A Pitot tube faces the flow, and a tap lies flush in the wall. In open tubes, the water stands "
    "higher in the Pitot tube by the velocity head at its nose.",
)
def pitot(s: Sketch) -> None:
    s.shape([(4, 2), (96, 2), (96, 20), (4, 20)])
    s.tube(36, 20, 31, 46)
    s.tube(60, 20, 42, 46)
    s.line((46, 11), (60, 11), (60, 21), colour=BLUE, width=4, zorder=4)
    s.arrow((12, 11), (28, 11))
    s.text(12, 15, "1: $u$, $p$", "left")
    s.text(46, 6.5, "2: at rest, $p_0$")
    s.line((36, 31), (72, 31), ls=":")
    s.line((60, 42), (72, 42), ls=":")
    s.span((69, 31), (69, 42), "$h = u^2/2g$", (81, 36.5))
    s.text(33, 25, "wall tap", "right")
    s.text(63, 25, "Pitot tube", "left")
