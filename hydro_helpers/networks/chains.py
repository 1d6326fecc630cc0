"""Series reduction: taking dead ends and junctions between two links out of a Newton step.

The linear system of `head_matrix` is that of a resistor network. For the head correction x at a junction
with links of conductance c₁ and c₂ to neighbours 1 and 2, it says

    (c₁ + c₂ + g)·x - c₁·x₁ - c₂·x₂ = q

where g is the junction's conductance to fixed heads (its "ground") and q is its net inflow.
With T = c₁ + c₂ + g, and weights w₁ = c₁/T and w₂ = c₂/T, that is

    x = q/T + w₁·x₁ + w₂·x₂

Putting this into the neighbours' equations is one step of Gaussian elimination. It leaves a network of the
same form, without the junction:

- its two links become one from 1 to 2, of conductance c₁·c₂/T;
- neighbour 1 gains w₁·g of ground and w₁·q of inflow, and neighbour 2 likewise.

A dead end is the same with c₂ = 0. So that both cases share one set of array operations, it is given a
dummy second link, of no conductance, to a dummy node. Both are stored after the real ones.

Junctions that are not neighbours do not affect each other, so a whole set of them is eliminated at once,
in one round. That makes new dead ends and series junctions for the next round. Most of a town goes this way,
faster than the sparse solver could take it. The solver gets the core that remains, and the formula for x
then gives the eliminated junctions, last round first. The result is exact.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

FEWEST = 60  # junctions in a round: fewer are quicker left to the sparse solver


class _Round(NamedTuple):
    """Junctions that are eliminated together, each with its two links and the neighbour beyond each."""

    junctions: np.ndarray
    link_1: np.ndarray
    link_2: np.ndarray
    neighbour_1: np.ndarray
    neighbour_2: np.ndarray


def _independent(candidates: np.ndarray, rank: np.ndarray, start: np.ndarray, end: np.ndarray) -> np.ndarray:
    """The indices of the `candidates`, less the higher in `rank` of any two that a link joins."""
    chosen, joins_two = candidates.copy(), candidates[start] & candidates[end]
    chosen[np.where(rank[start] > rank[end], start, end)[joins_two]] = False
    return np.flatnonzero(chosen)


class Chains:
    """Plans the rounds once, from the layout of the links between junctions. `solve` then repeats them.

    Attributes:
        junctions, start, end: the junctions of the core, and the ends of the links between them.
    """

    def __init__(self, start: np.ndarray, end: np.ndarray, is_junction: np.ndarray) -> None:
        dummy_link, dummy_node = len(start), len(is_junction)
        remains, links = np.append(is_junction, False), np.arange(len(start))
        start, end, node_count = np.append(start, dummy_node), np.append(end, dummy_node), len(remains)
        # If ties went by index, a chain that is numbered in order would lose only one junction a round.
        tie_breaker = np.random.default_rng(0).random(node_count)
        self._rounds: list[_Round] = []
        while True:
            # Each link is listed twice, once at each of its nodes.
            at_node, link_there = np.concatenate([start[links], end[links]]), np.concatenate([links, links])
            degree = np.bincount(at_node, minlength=node_count)
            candidates = remains & (degree >= 1) & (degree <= 2)
            junctions = _independent(candidates, degree + tie_breaker, start[links], end[links])
            if junctions.size < FEWEST:
                break
            # Given one of a pair of indices, the other is their sum less that one.
            any_link = np.zeros(node_count, dtype=int)
            any_link[at_node] = link_there
            link_sum = np.bincount(at_node, link_there)[junctions].astype(int)
            link_1, is_dead_end = any_link[junctions], degree[junctions] == 1
            link_2 = np.where(is_dead_end, dummy_link, link_sum - link_1)
            neighbour_1 = start[link_1] + end[link_1] - junctions
            neighbour_2 = np.where(is_dead_end, dummy_node, start[link_2] + end[link_2] - junctions)
            self._rounds.append(_Round(junctions, link_1, link_2, neighbour_1, neighbour_2))
            # Link 1 now stands for both. It is dropped if it ends at the dummy node, or where it starts.
            start[link_1], end[link_1], remains[junctions] = neighbour_1, neighbour_2, False
            links = links[remains[start[links]] & remains[end[links]] & (start[links] != end[links])]
        self._core_links, self.junctions = links, np.flatnonzero(remains)
        self.start, self.end = start[links], end[links]

    def solve(
        self,
        conductances: np.ndarray,
        ground: np.ndarray,
        inflows: np.ndarray,
        solve_core: Callable[..., np.ndarray],
    ) -> np.ndarray:
        """Each node's head correction. `solve_core` takes the same three arrays, for the core's links."""
        conductances, ground, inflows = (np.append(real, 0.0) for real in (conductances, ground, inflows))
        eliminated = []
        for junctions, link_1, link_2, neighbour_1, neighbour_2 in self._rounds:
            c_1, c_2, g, q = conductances[link_1], conductances[link_2], ground[junctions], inflows[junctions]
            total = c_1 + c_2 + g
            w_1, w_2 = c_1 / total, c_2 / total
            conductances[link_1] = w_1 * c_2
            for neighbours, weight in ((neighbour_1, w_1), (neighbour_2, w_2)):
                np.add.at(ground, neighbours, weight * g)
                np.add.at(inflows, neighbours, weight * q)
            eliminated.append((junctions, q / total, w_1, neighbour_1, w_2, neighbour_2))
        x = solve_core(conductances[self._core_links], ground, inflows)
        for junctions, own_term, w_1, neighbour_1, w_2, neighbour_2 in reversed(eliminated):
            x[junctions] = own_term + w_1 * x[neighbour_1] + w_2 * x[neighbour_2]
        return x[:-1]  # without the dummy node
