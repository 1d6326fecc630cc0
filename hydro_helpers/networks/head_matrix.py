"""The sparse linear system of a Newton step: one equation a junction, for the correction to its head.

It is that of a resistor network. Each link has a conductance dQ/dh. A fixed head takes no correction, so a
junction's links to fixed heads act as one conductance to ground. Only the numbers change from step to step,
so the matrix's sparsity pattern and its order of elimination are kept.
"""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from .chains import Chains
from .equations import Equations


class _Core:
    """The junctions that `Chains` leaves, and the links between them, solved by sparse LU factorisation."""

    def __init__(self, junctions: np.ndarray, start: np.ndarray, end: np.ndarray, node_count: int) -> None:
        self._start, self._end, self._node_count, self._is_ordered = start, end, node_count, False
        self._build_pattern(junctions)

    def _build_pattern(self, junctions: np.ndarray) -> None:
        """Lay out the matrix, with a row and a column for each of the `junctions` in that order.

        The terms are each link's two off the diagonal, and then the diagonal. `_slots` gives the stored entry
        that each is added to: parallel links share one.
        """
        self._junctions, count = junctions, len(junctions)
        row = np.zeros(self._node_count, dtype=np.int64)
        row[junctions] = diagonal = np.arange(count)
        i, j = row[self._start], row[self._end]
        flat_indices = np.concatenate([i * count + j, j * count + i, diagonal * count + diagonal])
        stored, self._slots = np.unique(flat_indices, return_inverse=True)
        rows = (stored % max(count, 1)).astype(np.intc)
        column_starts = np.searchsorted(stored, count * np.arange(count + 1)).astype(np.intc)
        self._matrix = sparse.csc_array((np.zeros(len(stored)), rows, column_starts), shape=(count, count))

    def solve(self, conductances: np.ndarray, ground: np.ndarray, inflows: np.ndarray) -> np.ndarray:
        corrections = np.zeros(self._node_count)
        if not self._junctions.size:
            return corrections
        at_nodes = sum(np.bincount(side, conductances, self._node_count) for side in (self._start, self._end))
        terms = np.concatenate([-conductances, -conductances, (ground + at_nodes)[self._junctions]])
        self._matrix.data = np.bincount(self._slots, terms)
        # The matrix is symmetric and positive definite: without pivoting its factors stay sparse.
        # They are too sparse to gain from SuperLU's dense panels.
        factors = splu(
            self._matrix,
            "NATURAL" if self._is_ordered else "MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            relax=1,
            panel_size=1,
            options={"SymmetricMode": True},
        )
        corrections[self._junctions] = factors.solve(inflows[self._junctions])
        if not self._is_ordered:  # keep the minimum-degree order that SuperLU has just found
            self._is_ordered = True
            self._build_pattern(self._junctions[np.argsort(factors.perm_c)])
        return corrections


class HeadMatrix:
    """The system for one network. It can be reused with more links shut, which then have no conductance."""

    def __init__(self, equations: Equations) -> None:
        start, end, fixed = equations.start, equations.end, equations.fixed
        self._link_count, grounded = len(equations.links), fixed[start] | fixed[end]
        self._inner_links = equations.link_indices[~grounded]
        self._ground_links = equations.link_indices[grounded]
        self._grounded_nodes = np.where(fixed[start], end, start)[grounded]
        self._chains = chains = Chains(start[~grounded], end[~grounded], ~fixed)
        self._core = _Core(chains.junctions, chains.start, chains.end, len(fixed) + 1)  # and the dummy node

    def solve(self, link_indices: np.ndarray, conductances: np.ndarray, inflows: np.ndarray) -> np.ndarray:
        """The head corrections that remove each junction's net inflow. RuntimeError if it is singular.

        `conductances` are those of the open links, which have these `link_indices` among all the links.
        """
        of_all_links = np.zeros(self._link_count)
        of_all_links[link_indices] = conductances
        ground = np.bincount(self._grounded_nodes, of_all_links[self._ground_links], len(inflows))
        return self._chains.solve(of_all_links[self._inner_links], ground, inflows, self._core.solve)
