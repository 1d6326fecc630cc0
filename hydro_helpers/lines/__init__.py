"""A line of pipes, fittings and machines between two sections, solved for any one number.

    Line(Tank(7), Pipe(20, "50 mm", "steel", minor_k=7), Tank(2), flow=UNKNOWN).solve()

A bare number is in SI, and pressures are gauge. No loss is implied, and α is 1 unless given.
"""

from .line import Line
from .mistakes import Verdict
from .parts import UNKNOWN, Duct, Fitting, Fluid, Jet, Pipe, Point, Pump, Tank, Turbine
from .reasons import LineError
from .results import PartResult
from .solved import Solved

__all__ = [
    "UNKNOWN",
    "Duct",
    "Fitting",
    "Fluid",
    "Jet",
    "Line",
    "LineError",
    "PartResult",
    "Pipe",
    "Point",
    "Pump",
    "Solved",
    "Tank",
    "Turbine",
    "Verdict",
]
