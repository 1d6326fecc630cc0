"""The main that chapter 14 closes: one reservoir, one level pipe and one valve, in three materials."""

from typing import NamedTuple

from ....flow import velocity
from ....hammer import Pipeline, wave_speed

HEAD = 50.0  # m above the pipe
LENGTH = 600.0  # m
BORE = 0.15  # m
VELOCITY = velocity(0.02, BORE)  # m/s


class Wall(NamedTuple):
    thickness: float  # m
    modulus: float  # Pa. A plastic's is for a load of seconds, which it resists better than one of years.


WALLS = {"steel": Wall(0.006, 200e9), "PVC": Wall(0.008, 2.8e9), "HDPE": Wall(0.015, 0.8e9)}


def water_main(material: str, length: float = LENGTH, friction_factor: float = 0.0) -> Pipeline:
    wall = WALLS[material]
    speed = wave_speed(BORE / wall.thickness, wall.modulus)
    return Pipeline(length, BORE, speed, VELOCITY, HEAD, friction_factor)
