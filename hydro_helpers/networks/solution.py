"""The answer for a network, and the working that led to it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from .equations import Equations
from .parts import NetworkError
from .rows import floats


class Iterate(NamedTuple):
    flows: np.ndarray
    residuals: tuple[float, float]  # of head, and of continuity


History = list[Iterate]  # from the first guess on


class Run(NamedTuple):
    """One method's iterations, from a first guess to convergence, with one set of links open."""

    equations: Equations
    heads: np.ndarray
    history: History
    loops: dict[str, list[str]] | None = None
    table: Callable[[np.ndarray], pd.DataFrame] | None = None  # of the trial that starts from these flows


class Solution:
    """What `Network.solve` returns. Each Series is indexed by the name of a link or a node.

    Attributes:
        flows: m³/s, positive from a link's start to its end.
        velocities: m/s, with the same sign. NaN for a resistance or a pump.
        head_losses: m, the head at a link's start less the head at its end. Negative where a pump lifts.
        heads: m.
        pressures: pressure head in m, the head less the elevation. NaN if there is no fixed head.
        shut: the pumps, check valves and pipes of full or empty tanks that shut against a backward flow.
        iterations: how many were needed.
        residuals: the worst head error (m) and continuity error (m³/s) after each iteration.
        loops: Hardy Cross only. The links of each loop of the first trial, in order.
    """

    def __init__(
        self,
        equations: Equations,
        heads: np.ndarray,
        history: History,
        loops: dict[str, list[str]] | None = None,
        working: Callable[[np.ndarray], pd.DataFrame] | None = None,
        *,
        earlier: Sequence[Run] = (),
    ) -> None:
        runs = [*earlier, Run(equations, heads, history, loops, working)]
        flows = history[-1].flows
        flows = np.where(equations.direction * flows < 0, 0, flows)  # a backward flow here is only rounding
        # Each iteration, as its run and its index in that run. Only the first run's first guess is counted.
        self._steps = [(runs[0], 0)] + [(run, i) for run in runs for i in range(1, len(run.history))]
        self._links = pd.Index(equations.link_names, name="pipe")
        self.loops, self.iterations = runs[0].loops, len(self._steps) - 1
        self.flows = self._by_link(equations, flows, "flow_m3_s")
        self.velocities = self._by_link(equations, flows / equations.laws.area, "velocity_m_s")
        others = enumerate(equations.links.others.values(), len(equations.links.pipes))
        self.velocities.iloc[[i for i, link in others if link.kind != "valve"]] = np.nan  # they have no bore
        heads = equations.with_trapped_heads(heads)
        self.heads = pd.Series(heads, index=pd.Index(equations.node_names, name="node"), name="head_m")
        losses = heads[equations.all_starts] - heads[equations.all_ends]
        self.head_losses = pd.Series(losses, index=self._links, name="head_loss_m")
        elevations = np.nan if equations.relative else floats(equations.nodes.columns["elevation"])
        self.pressures = pd.Series(heads - elevations, index=self.heads.index, name="pressure_m")
        shut = np.setdiff1d(runs[0].equations.link_indices, equations.link_indices, assume_unique=True)
        self.shut = [equations.link_names[i] for i in shut] + runs[0].equations.blocked
        residuals = [run.history[i].residuals for run, i in self._steps]
        self.residuals = pd.DataFrame(residuals, columns=["head_m", "continuity_m3_s"])

    def __repr__(self) -> str:
        return f"<Solution for {len(self.flows)} pipes, in {self.iterations} iterations>"

    def _by_link(self, equations: Equations, values: np.ndarray, name: str) -> pd.Series:
        of_all_links = np.zeros(len(self._links))
        of_all_links[equations.link_indices] = values
        return pd.Series(of_all_links, index=self._links, name=name)

    def _step(self, number: int, first: int) -> tuple[Run, int]:
        if not first <= number <= self.iterations:
            raise NetworkError(f"there are iterations {first} to {self.iterations}, not {number}")
        return self._steps[number]

    def flows_after(self, iteration: int) -> pd.Series:
        """The flows after so many iterations; 0 gives the first guess."""
        run, i = self._step(iteration, 0)
        return self._by_link(run.equations, run.history[i].flows, "flow_m3_s")

    def trial(self, number: int) -> pd.DataFrame:
        """The Hardy Cross table of a trial, counting from 1. Flows are positive the way round each loop.

        A pump's h is minus its head, its n·h/Q is the steepness of its curve, and it has no h/Q.
        If the trials settle with a pump or check valve running backwards, it is shut, and the
        later trials have loops without it.
        """
        if self.loops is None:
            raise NetworkError('only method="hardy_cross" has trial tables')
        run, i = self._step(number, 1)
        assert run.table is not None
        return run.table(run.history[i - 1].flows)
