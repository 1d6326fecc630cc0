"""Newton's method on all flows and heads at once, with one sparse solve a step."""

from collections.abc import Callable

import numpy as np

from .diagnostics import advice
from .equations import Equations, no_convergence
from .head_matrix import HeadMatrix
from .laws import USUAL_SPEED
from .solution import Run

MAX_ITERATIONS = 200


@np.errstate(all="ignore")  # absurd sizes overflow, and are then reported as not converging
def _solve(matrix: HeadMatrix, max_iterations: int, equations: Equations, guess: np.ndarray | None) -> Run:
    laws = equations.laws
    flows = USUAL_SPEED * laws.size if guess is None else guess
    heads = np.where(equations.fixed, equations.given_heads, np.nanmax(equations.given_heads))
    loss, slope = laws.losses(flows)
    history = [(flows, equations.residuals(flows, heads, loss))]
    if guess is None:
        # Our guess is arbitrary. Lines through zero, not tangents, leave none of it circling in loops.
        slope = np.where(laws.is_pump, slope, loss / flows)
    for iteration in range(max_iterations):
        # With each link's law made linear, continuity leaves one equation a junction, for the heads.
        step = (equations.incidence @ heads - loss) / slope
        try:
            rise = matrix.solve(equations.places, 1 / slope, -equations.imbalance(flows + step))
        except RuntimeError:  # singular: one pipe's resistance swamps the others'
            break
        heads += rise
        step += equations.incidence @ rise / slope
        # Full steps can hop to and fro across a corner of the friction curve; half steps settle.
        flows = flows + (step if iteration < 30 else step / 2)
        loss, slope = laws.losses(flows)
        residuals = equations.residuals(flows, heads, loss)
        history.append((flows, residuals))
        if equations.converged(flows, step, residuals):
            return Run(equations, heads, history)
    hint = advice(equations, "Check that lengths and diameters are in m and demands in m³/s")
    raise no_convergence("Newton", len(history) - 1, history[-1][1], hint)


def solver(max_iterations: int = MAX_ITERATIONS) -> Callable[[Equations, np.ndarray | None], Run]:
    """A method for one network. It keeps its matrix when it is called again with more links shut."""
    matrices: dict[bytes, HeadMatrix] = {}

    def solve(equations: Equations, guess: np.ndarray | None) -> Run:
        if (fixed := equations.fixed.tobytes()) not in matrices:
            matrices[fixed] = HeadMatrix(equations)
        return _solve(matrices[fixed], max_iterations, equations, guess)

    return solve
