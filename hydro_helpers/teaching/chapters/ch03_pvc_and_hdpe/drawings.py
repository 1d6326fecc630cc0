"""The drawings of chapter 3."""

from ...._shared.plotting import BLUE
from ...catalogue import drawing
from ...sketch import Sketch


@drawing(
    "risal",
    64,
    "Risal's rig, as a schematic. Gauges 1 to 6 stand in pairs, before and after three of the eight "
    "elbows. The layout is our guess: the text of the thesis gives no heights or distances.",
)
def risal_rig(s: Sketch) -> None:
    s.tank(3, 49, 14, 14)
    s.text(19, 60, "upper tank", "left")
    s.pipe((10, 49), (10, 34), (18, 34), width=8)
    corners = [(30, 34), (30, 10), (44, 10), (44, 20), (58, 20), (58, 30), (80, 30), (80, 40)]
    s.pipe((18, 34), *corners, (95, 40))
    s.valve(21, 34)
    s.text(13, 26, "ball valve,\n50° to 90°")
    taps = [((30, 16), (24, 16)), ((36, 10), (36, 4)), ((44, 15), (38, 17))]
    taps += [((49, 20), (49, 26)), ((58, 25), (64, 23)), ((63, 30), (63, 36))]
    for number, (tap, dial) in enumerate(taps, 1):
        s.gauge(tap, dial, str(number))
    s.text(60, 50, "7.62 m of PVC or HDPE,\n19 mm bore, 8 elbows")
    s.arrow((95, 38), (95, 16), colour=BLUE)
    s.tank(91, 6, 8, 9)
    s.text(99, 2.5, "10 L bucket", "right")
