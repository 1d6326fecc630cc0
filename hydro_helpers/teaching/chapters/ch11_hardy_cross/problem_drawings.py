"""The drawings of chapter 11's problems. They carry no flows, because the numbers change."""

import numpy as np

from ...._shared.plotting import BLUE, GREEN, RED
from ...catalogue import drawing
from ...sketch import Sketch

NODES = {"A": (16, 35), "B": (50, 35), "C": (84, 35), "D": (16, 13), "E": (50, 13), "F": (84, 13)}
PIPES = {"1": "AB", "2": "BE", "3": "DE", "4": "AD", "5": "BC", "6": "CF", "7": "EF"}


@drawing(
    "two_plain_loops",
    42,
    "Loop I is A, B, E, D, and loop II is B, C, F, E. Pipe 1 runs from A to B, 2 from B to E, 3 from D to E, "
    "4 from A to D, 5 from B to C, 6 from C to F, and 7 from E to F.",
)
def two_plain_loops(s: Sketch) -> None:
    for name, ends in PIPES.items():
        a, b = (np.array(NODES[node]) for node in ends)
        (x, y), (dx, dy) = (a + b) / 2, 1.6 * np.sign(b - a)
        s.pipe(tuple(a), tuple(b), width=3)
        s.shape([(x + dx, y + dy), (x - dx - dy, y - dy - dx), (x - dx + dy, y - dy + dx)], BLUE, BLUE)
        s.text(*((x, y + 4) if dx else (x - 4, y)), name, colour=BLUE)
    for name, (x, y) in NODES.items():
        s.dial(x, y, name)
    s.arrow((4, 35), (13, 35), colour=RED)
    s.text(32, 25.5, "loop I", colour=GREEN)
    s.text(66, 25.5, "loop II", colour=GREEN)


@drawing(
    "a_pipe_beside_pipe_7", 42, "The network of two loops, with a new pipe 8 beside pipe 7, from E to F."
)
def a_pipe_beside_pipe_7(s: Sketch) -> None:
    two_plain_loops(s)
    s.line(NODES["E"], (55, 6), (79, 6), NODES["F"], colour=BLUE, width=3, ls="--")
    s.text(67, 2, "8, new", colour=BLUE)
