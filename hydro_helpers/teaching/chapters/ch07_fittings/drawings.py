"""The drawings of chapter 7."""

import numpy as np

from ...._shared.plotting import BLUE, GREY, RED
from ...catalogue import drawing
from ...sketch import Sketch


@drawing(
    "cussons",
    59,
    "The CUSSONS apparatus, as a schematic. A pump sends water "
    "through a rotameter and then through one of four lines.",
)
def cussons_rig(s: Sketch) -> None:
    s.pipe((2, 5), (36, 5))
    s.pipe((36, 5), (44, 5), (44, 11), (8, 11), (8, 52), width=4)
    s.pipe((94, 52), (94, 5), (80, 5))
    s.pump(12, 5)
    s.shape([(24, 3.8), (34, 2.6), (34, 7.4), (24, 6.2)], "white")
    s.text(47, 5, "rotameter", "left")
    s.text(78, 8.7, "to tank", "left")
    names = ["I: PVC, 3 m long, 38.1 mm bore", "II: orifice plate", "III: three ball valves"]
    for y, name in zip((52, 42, 30, 18), [*names, "IV: elbows, changes of bore, venturi"], strict=True):
        s.pipe((8, y), (94, y), width=7 if y == 52 else 3)
        s.text(11, y + 4, name, "left")
    s.line((66, 39.5), (66, 44.5), width=2.5)
    for x in (60, 72, 84):
        s.valve(x, 30)
    s.shape([(76, 20), (80, 18.7), (89, 20), (89, 16), (80, 17.3), (76, 16)])


@drawing(
    "u_tube",
    51,
    "A mercury U-tube across a fitting. Between the dotted lines, one leg holds water and the other mercury.",
)
def u_tube(s: Sketch) -> None:
    s.pipe((8, 42), (92, 42), width=12)
    s.valve(50, 42)
    s.arrow((10, 37), (20, 37))
    s.pipe((35, 42), (35, 5), (65, 5), (65, 42), width=7)
    s.pipe((35, 14), (35, 5), (65, 5), (65, 28), width=7, colour=GREY)
    s.text(35, 47.5, "$p_1$")
    s.text(65, 47.5, "$p_2$")
    s.line((30, 14), (76, 14), ls=":")
    s.line((30, 28), (76, 28), ls=":")
    s.span((50, 14), (50, 28), "Δh", (54, 21))
    s.text(32, 21, "water", "right", BLUE)
    s.text(68, 21, "mercury", "left")
    s.text(31, 11, "A")
    s.text(69, 11, "B")
    s.line((76, 28), (86, 28), ls=":")
    s.span((84, 28), (84, 42), "$y$", (87, 34))


@drawing(
    "bend",
    58,
    "A level bend, seen from above. On the water in the dashed box act the pressure on each end, and the "
    "push of the wall, drawn as its two parts. The water pushes back on the bend with the force F.",
)
def bend(s: Sketch) -> None:
    turn = np.linspace(-np.pi / 2, 0, 20)

    def wall(radius: float) -> list[tuple[float, float]]:
        arc = zip(46 + radius * np.cos(turn), 30 + radius * np.sin(turn), strict=True)
        return [(6, 30 - radius), *arc, (46 + radius, 57)]

    s.shape(wall(18) + wall(8)[::-1])
    s.line((34, 8), (69, 8), (69, 40), (34, 40), (34, 8), colour=GREY, ls="--", zorder=4)
    s.arrow((22, 17), (34, 17))
    s.text(16, 17, "$p_1A$")
    s.arrow((59, 50), (59, 40))
    s.text(59, 53, "$p_2A$")
    s.text(18, 26, "1: in at $V$, along $x$")
    s.text(66, 46, "2: out at $V$, along $y$", "left")
    s.arrow((76, 26), (63.6, 26))
    s.text(77, 26, "$F_x$, on the water", "left")
    s.arrow((50, 1), (50, 12.4))
    s.text(48, 3.5, "$F_y$, on the water", "right")
    s.arrow((58.8, 17.2), (74, 2), colour=RED)
    s.text(76, 4, "$F$, on the bend", "left", RED)
    s.arrow((8, 40), (18, 40), colour=GREY)
    s.arrow((8, 40), (8, 50), colour=GREY)
    s.text(20, 40, "$x$", colour=GREY)
    s.text(8, 53, "$y$", colour=GREY)


@drawing(
    "bend_of_any_angle",
    44,
    "A bend that turns the water through θ. Each end pushes inwards with T. The sideways parts cancel, "
    "and the rest is F, along the line that halves the bend.",
)
def bend_of_any_angle(s: Sketch) -> None:
    s.pipe((28, 14), (50, 25), (72, 14), width=14)
    for side in (-1, 1):
        s.arrow((50 + 42 * side, 4), (50 + 26 * side, 12))
        s.text(50 + 36 * side, 11, "$T$")
    s.line((50, 25), (76, 38), colour=GREY, ls=":")
    turn = np.linspace(-0.33, 0.46, 15)
    s.line(*zip(50 + 16 * np.cos(turn), 25 + 16 * np.sin(turn), strict=True), colour=GREY)
    s.text(69, 26, "θ")
    s.line((50, 3), (50, 25), colour=GREY, ls="--")
    turn = np.linspace(-2.5, -np.pi / 2, 15)
    s.line(*zip(50 + 11 * np.cos(turn), 25 + 11 * np.sin(turn), strict=True), colour=GREY)
    s.text(48, 10, "90° − θ/2", "right")
    s.arrow((50, 27), (50, 42), colour=RED)
    s.text(47, 38, "$F$", colour=RED)


def _jet_edges(s: Sketch, axis: float, edge: list[tuple[float, float]]) -> None:
    """The two edges of a jet, given as distances from its axis."""
    for side in (1, -1):
        s.line(*[(x, axis + side * y) for x, y in edge], colour=BLUE, ls="--", zorder=4)


def _round_duct(s: Sketch, axis: float, wall: list[tuple[float, float]]) -> None:
    """A duct in section, with its wall given as distances from its axis."""
    s.shape([(x, axis + y) for x, y in wall] + [(x, axis - y) for x, y in wall[::-1]])


@drawing(
    "enlargement",
    42,
    "A sudden enlargement. The jet, dashed, leaves the wall at section 1 and fills the pipe again by "
    "section 2. The slow water in the corners is at the jet's pressure.",
)
def enlargement(s: Sketch) -> None:
    _round_duct(s, 20, [(2, 5), (28, 5), (28, 14), (98, 14)])
    _jet_edges(s, 20, [(28, 5), (42, 5.8), (56, 8.5), (68, 12), (74, 14)])
    for x, name in ((29, "1"), (80, "2")):
        s.line((x, 3), (x, 37), colour=GREY, ls=":", zorder=4)
        s.text(x, 39.5, name)
    s.arrow((5, 20), (24, 20))
    s.text(14, 28.5, "$A_1$, $V_1$, $p_1$")
    s.arrow((84, 17), (92, 17))
    s.text(89, 24, "$A_2$, $V_2$, $p_2$")
    for y in (10, 30):
        s.text(41, y, "eddies, at $p_1$")


@drawing(
    "vena_contracta",
    62,
    "A sharp entrance, above, and a half-closed gate valve, below. In each the jet, dashed, narrows "
    "past the edge and then spreads. The head is lost where it spreads.",
)
def vena_contracta(s: Sketch) -> None:
    _round_duct(s, 46, [(2, 15), (24, 15), (24, 8), (98, 8)])
    _jet_edges(s, 46, [(24, 8), (27, 6.7), (34, 6), (44, 6.3), (56, 7.3), (62, 8)])
    for side in (1, -1):
        s.arrow((15, 46 + 13 * side), (22, 46 + 6 * side))
    s.arrow((8, 46), (20, 46))
    s.arrow((35, 40), (35, 52), "<->", GREY)
    s.text(37, 46, "$C_cA$", "left")
    s.text(28, 58, "vena contracta", "left")
    s.arrow((76, 44), (88, 44))
    s.text(82, 49, "$A$, $V$")
    _round_duct(s, 10, [(2, 8), (98, 8)])
    s.line((30, 10), (30, 25), width=4, zorder=5)
    s.text(33, 23, "gate", "left")
    s.line((30, 10), (33, 8), (40, 6.9), (52, 8.5), (66, 14), (74, 18), colour=BLUE, ls="--", zorder=4)
    s.arrow((8, 10), (20, 10))
    s.arrow((32, 4.5), (54, 4.5))
    s.text(44, 13.5, "eddies")
    s.arrow((80, 10), (92, 10))


@drawing(
    "line_of_two_bores",
    42,
    "A wide pipe and then a narrow one join two tanks. Head is lost along each, and at each place named.",
)
def line_of_two_bores(s: Sketch) -> None:
    s.tank(2, 9, 13, 32, level=0.875)
    s.tank(85, 9, 13, 16)
    s.pipe((15, 14), (48, 14), width=10)
    s.pipe((48, 14), (85, 14), width=5)
    s.valve(68, 14)
    s.text(32, 21, "1: 10 m of 80 mm")
    s.text(67, 21, "2: 6 m of 40 mm")
    for x, name in ((15, "entrance"), (48, "contraction"), (68, "valve"), (85, "exit")):
        s.text(x, 5, name)
    s.line((15, 37), (95, 37), colour=GREY, ls=":")
    s.span((92, 21), (92, 37), "4 m", (87, 30))


@drawing(
    "cone_and_bend", 36, "A cone has a whole angle θ. A bend has a radius r, measured to its centre line."
)
def cone_and_bend(s: Sketch) -> None:
    s.shape([(2, 16), (14, 16), (40, 10), (52, 10), (52, 30), (40, 30), (14, 24), (2, 24)])
    s.span((7, 16), (7, 24), "$d$", (7, 27))
    s.span((47, 10), (47, 30), "$D$", (47, 33))
    s.arrow((12, 20), (22, 20), colour=BLUE)
    s.ax.annotate(
        "", (31, 28), (31, 12), arrowprops={"arrowstyle": "<->", "connectionstyle": "arc3,rad=0.15"}, zorder=6
    )
    s.text(35.5, 20, r"$\theta$")
    s.text(27, 4, "diffuser")

    turn = np.linspace(np.pi / 2, 0, 30)

    def arc(radius: float) -> list[tuple[float, float]]:
        return [(72 + radius * np.cos(angle), 12 + radius * np.sin(angle)) for angle in turn]

    s.shape([(62, 32), *arc(20), (92, 7), (85, 7), *arc(13)[::-1], (62, 25)])
    s.line(*arc(16.5), colour=GREY, ls=":", zorder=4)
    s.arrow((72, 12), arc(16.5)[15])
    s.text(74.5, 19, "$r$")
    s.span((66, 25), (66, 32), "$D$", (66, 21.5))
    s.text(77, 4, "bend")
