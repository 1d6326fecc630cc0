"""Pumps, check valves and the pipes of a full or empty tank, which let water through one way only.

As by hand: solve with all of them open, shut those that run backwards, and solve again. One that
was shut is opened again if the new heads would drive water forwards through it.
"""

from collections.abc import Callable
from itertools import compress

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from .equations import CONTINUITY_TOLERANCE, HEAD_TOLERANCE, Equations, components
from .parts import NetworkError, listed
from .solution import Run, Solution

Method = Callable[[Equations, np.ndarray | None], Run]  # from a first guess, or from its own
_SPARE_ROUNDS = 50


def _shut_without_cutting_off(equations: Equations, shut: np.ndarray, backward: np.ndarray) -> np.ndarray:
    """Shut the `backward` links too, but leave open the first of them that keep every node in reach."""
    shut = shut.copy()
    shut[backward] = True
    piece = components(equations.start[~shut], equations.end[~shut], equations.fixed)
    joined = DisjointSet(np.unique(piece))
    for link in backward:
        shut[link] = not joined.merge(piece[equations.start[link]], piece[equations.end[link]])
    return shut


def _other_way_in(equations: Equations, shut: np.ndarray, link: int) -> np.ndarray:
    """`link` is the only way to some nodes, and runs backwards. Swap it for shut links that will serve."""
    shut = shut.copy()
    shut[link] = True
    beyond = components(equations.start[~shut], equations.end[~shut], equations.fixed) > 0
    inward = equations.way * (beyond[equations.end].astype(int) - beyond[equations.start])
    if not (serving := shut & (inward == -inward[link])).any():
        name = equations.names[link]
        nodes = listed(list(compress(equations.node_names, beyond & (equations.demand != 0))))
        need = "reach" if inward[link] < 0 else "leave"
        part = equations.links[name]
        way = f"backwards through {'pump' if part.kind == 'pump' else 'the check valve of'} {name}"
        if not part.check_valve:
            way = f"along {name}, {'out of an empty' if inward[link] < 0 else 'into a full'} tank"
        raise NetworkError(f"no solution: to {need} node {nodes}, water would have to go {way}")
    return shut & ~serving


def _settle(equations: Equations, method: Method, guess: np.ndarray | None) -> tuple[list[Run], np.ndarray]:
    runs = [method(equations, guess)]
    shut, seen, careful = np.zeros(len(equations.names), dtype=bool), set(), False
    for _ in range(_SPARE_ROUNDS + 4 * np.count_nonzero(equations.way)):
        flows = np.zeros(len(shut))
        flows[~shut] = runs[-1].history[-1][0]
        onward = equations.way * flows
        backward = np.flatnonzero(onward < -CONTINUITY_TOLERANCE * equations.flow_scale(flows))
        pushed = np.flatnonzero(shut)
        loss, _slope = equations.laws.losses(flows[pushed], pushed)
        spare = (equations.incidence @ runs[-1].heads)[pushed] - loss
        pushed = pushed[equations.way[pushed] * spare > 10 * HEAD_TOLERANCE]
        if not backward.size and not pushed.size:
            return runs, flows
        # Changing many at once can go round in a circle. After that, only the first is changed.
        careful = careful or shut.tobytes() in seen
        seen.add(shut.tobytes())
        if careful:
            first = min([*backward, *pushed])
            backward, pushed = backward[backward == first], pushed[pushed == first]
        before = shut.copy()
        shut[pushed] = False
        shut = _shut_without_cutting_off(equations, shut, backward[np.argsort(-onward[backward])])
        if (shut == before).all():
            shut = _other_way_in(equations, shut, backward[0])
        runs.append(method(equations.only(~shut), flows[~shut]))
    names = listed(list(compress(equations.names, shut != before)))
    raise NetworkError(f"no steady state was found: {names} opens and shuts by turns")


def solve(equations: Equations, method: Method, guess: np.ndarray | None) -> Solution:
    runs, flows = _settle(equations, method, guess)
    # Constant power with no flow would mean an endless head. As in EPANET, such a pump stops.
    idle = equations.laws.is_pump & (flows <= CONTINUITY_TOLERANCE * equations.flow_scale(flows))
    stopped = [equations.places[i] for i in np.flatnonzero(idle) if equations.laws.pumps[i].most == np.inf]
    if stopped:
        equations = Equations(equations.nodes, equations.links, equations.viscosity, stopped)
        runs += _settle(equations, method, None)[0]
    return Solution(*runs[-1], earlier=runs[:-1])
