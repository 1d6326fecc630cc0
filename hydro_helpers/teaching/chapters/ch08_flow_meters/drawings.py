"""The drawings of chapter 8."""

from ...._shared.plotting import BLUE, GREY, ORANGE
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


@drawing(
    "vertical_venturi",
    56,
    "A vertical venturi with a U-tube. The connecting tubes are full of the pipe's liquid, "
    "and that from the throat holds the taller column.",
)
def vertical_venturi(s: Sketch) -> None:
    outline = [(7, 12), (7, 29), (3.5, 38), (3.5, 42), (6, 55)]
    s.shape([(34 + x, y) for x, y in outline] + [(34 - x, y) for x, y in outline[::-1]])
    s.arrow((34, 14), (34, 22))
    s.pipe((41, 26), (54, 26), (54, 9))
    s.pipe((37.5, 40), (68, 40), (68, 20))
    s.pipe((54, 9), (54, 3), (68, 3), (68, 20), colour=ORANGE)
    for x, y, words in [(38, 26, "1"), (34, 40, "2"), (34, 50, r"$\rho$"), (61, 6, r"$\rho_m$")]:
        s.text(x, y, words)
    for start, end, y in [(20, 27, 26), (20, 30.5, 40), (54, 77, 9), (68, 77, 20)]:
        s.line((start, y), (end, y), colour=GREY, ls=":")
    s.span((22, 26), (22, 40), "$z_2 - z_1$", (14, 33))
    s.span((75, 9), (75, 20), r"$\Delta h$", (80, 14.5))
