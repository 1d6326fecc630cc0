"""The drawings of chapter 13's problems. They carry symbols, because the numbers change."""

from ...._shared.plotting import BLUE, GREY
from ...catalogue import drawing
from ...sketch import Sketch


@drawing("spring_and_tank", 34, "Water runs down a pipe from a spring's pool to a tank.")
def spring_and_tank(s: Sketch) -> None:
    s.tank(2, 20, 16, 9)
    s.text(10, 31.5, "spring")
    s.tank(74, 2, 16, 12)
    s.text(82, 6, "tank")
    s.pipe((18, 22), (74, 5))
    s.arrow((38, 11.5), (49, 8.2))
    s.text(50, 17.5, "$L$, $D$")
    s.line((18, 26.75), (97, 26.75), colour=GREY, ls=":")
    s.line((90, 11), (97, 11), colour=GREY, ls=":")
    s.span((94, 26.75), (94, 11), "$h$", (97, 19))


@drawing("tank_and_tap", 36, "A raised tank feeds a tap. A gauge stands just before the tap.")
def tank_and_tap(s: Sketch) -> None:
    s.tank(3, 23, 16, 11)
    s.pipe((11, 23.5), (11, 6), (84, 6))
    s.gauge((68, 6), (68, 14), "$p$")
    s.valve(77, 6)
    s.text(78, 13, "tap")
    s.arrow((85, 6), (91, 6), colour=BLUE)
    s.text(40, 10, "$L$, $D$")
    s.line((19, 31.25), (97, 31.25), colour=GREY, ls=":")
    s.span((94, 31.25), (94, 6), "$z$", (97, 19))
