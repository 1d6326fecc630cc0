"""The loops of a network: finding them, and checking a student's.

All fixed heads count as one point, so that a path from one to another is a loop like any other.
A set of links is held as the bits of an integer, so that XOR joins two paths and cancels what they share.
"""

import heapq
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from .equations import Equations
from .parts import NetworkError, listed

GROUND = -1


@dataclass(frozen=True)
class Loop:
    pipes: np.ndarray  # pipe numbers, in order
    signs: np.ndarray  # +1 where a pipe points the way round
    fall: float  # head at the start less head at the end; zero for a closed loop


def _ends(equations: Equations) -> list[tuple[int, int]]:
    """The two points of each open link, with GROUND for any fixed head."""
    point = np.where(equations.fixed, GROUND, np.arange(len(equations.fixed)))
    return list(zip(point[equations.start].tolist(), point[equations.end].tolist(), strict=True))


def shortest_paths(equations: Equations, weights: np.ndarray, root: int = GROUND) -> dict[int, int]:
    """Dijkstra's tree: for each point, the pipes from `root` to it, as the bits of an integer."""
    neighbours: dict[int, list[tuple[int, int]]] = {}
    for pipe, (a, b) in enumerate(_ends(equations)):
        neighbours.setdefault(a, []).append((b, pipe))
        neighbours.setdefault(b, []).append((a, pipe))
    paths: dict[int, int] = {}
    queue = [(0.0, root, 0)]
    while queue:
        distance, point, path = heapq.heappop(queue)
        if point not in paths:
            paths[point] = path
            for other, pipe in neighbours.get(point, []):  # the root has none if all its links are shut
                heapq.heappush(queue, (distance + weights[pipe], other, path | (1 << pipe)))
    return paths


def links_in(bits: int) -> list[int]:
    return [pipe for pipe in range(bits.bit_length()) if (bits >> pipe) & 1]


def _walk(equations: Equations, pipes: list[int]) -> Loop | None:
    """Follow `pipes` in order. None unless they close, or lead from one fixed head to another."""
    starts, ends = equations.start, equations.end
    for origin in (starts[pipes[0]], ends[pipes[0]]):
        here, signs = origin, []
        for pipe in pipes:
            if here not in (starts[pipe], ends[pipe]):
                break
            signs.append(1 if here == starts[pipe] else -1)
            here = ends[pipe] if here == starts[pipe] else starts[pipe]
        else:
            fall = 0.0 if here == origin else equations.given_heads[origin] - equations.given_heads[here]
            if np.isfinite(fall):
                return Loop(np.array(pipes), np.array(signs), float(fall))
    return None


def _in_order(pipes: list[int], ends: list[tuple[int, int]]) -> list[int]:
    """The `pipes` of a loop in the order of a walk round it, from a fixed head if it has one."""
    here = GROUND if any(GROUND in ends[pipe] for pipe in pipes) else ends[pipes[0]][0]
    remaining, order = list(pipes), []
    while remaining:
        pipe = next(pipe for pipe in remaining if here in ends[pipe])
        remaining.remove(pipe)
        order.append(pipe)
        start, end = ends[pipe]
        here = end if here == start else start
    return order


def find_loops(equations: Equations, weights: np.ndarray) -> dict[str, Loop]:
    """A minimum cycle basis, by Horton's method. Equal weights give a textbook's loops.

    A candidate is a link with the shortest paths from its two ends to some root. The candidates are taken
    lightest first, and each is kept if it is independent of those before it.
    """
    ends = _ends(equations)
    candidates = set()
    for root in {point for pair in ends for point in pair}:
        paths = shortest_paths(equations, weights, root)
        candidates |= {paths[a] ^ paths[b] ^ (1 << pipe) for pipe, (a, b) in enumerate(ends)}
    basis: list[int] = []
    loops: dict[str, Loop] = {}
    for bits in sorted(candidates - {0}, key=lambda bits: (weights[links_in(bits)].sum(), bits)):
        rest = bits
        for known in basis:  # Gaussian elimination, modulo 2
            rest = min(rest, rest ^ known)
        if rest:  # not a combination of the loops already taken
            basis.append(rest)
            loop = _walk(equations, _in_order(links_in(bits), ends))
            assert loop is not None
            loops[str(len(loops) + 1)] = loop
    return loops


def loop_matrix(equations: Equations, loops: Mapping[str, Loop]) -> np.ndarray:
    matrix = np.zeros((len(loops), len(equations.names)))
    for row, loop in zip(matrix, loops.values(), strict=True):
        row[loop.pipes] = loop.signs
    return matrix


def check_loops(
    equations: Equations, given: Mapping[str, Sequence[str]] | Sequence[Sequence[str]]
) -> dict[str, Loop]:
    """A student's loops, if each is one, none repeats the others, and none is missing."""
    number = {name: i for i, name in enumerate(equations.names)}
    loops = {}
    for label, pipes in given.items() if isinstance(given, Mapping) else enumerate(given, 1):
        names = [str(name) for name in pipes]
        if unknown := [name for name in names if name not in number]:
            raise NetworkError(f"loop {label} names an unknown or closed pipe: {listed(unknown)}")
        has_repeats = len(set(names)) < len(names)
        loop = None if has_repeats or not names else _walk(equations, [number[name] for name in names])
        if loop is None:
            raise NetworkError(
                f"loop {label} ({', '.join(names)}) does not close. List its pipes in order, once each, "
                "round a loop or from one fixed head to another"
            )
        loops[str(label)] = loop
        if np.linalg.matrix_rank(loop_matrix(equations, loops)) < len(loops):
            raise NetworkError(f"loop {label} is a combination of the loops before it, so it adds nothing")
    needed = len(number) - int((~equations.fixed).sum())
    if len(loops) != needed:
        noun = "loop" if needed == 1 else "loops"
        raise NetworkError(
            f"this network needs {needed} {noun}, counting paths between fixed heads, and has {len(loops)}"
        )
    return loops
