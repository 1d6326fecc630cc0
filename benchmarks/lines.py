"""A line of ten parts, stated and solved, against the same problem written by hand with fluids and brentq."""

import math
import statistics
import time
from collections.abc import Callable

from fluids import K_from_f, Reynolds, friction_factor, head_from_K
from scipy.optimize import brentq

from hydro_helpers.lines import UNKNOWN, Fitting, Fluid, Line, Pipe, Pump, Tank
from hydro_helpers.lines.parts import Value

RHO, MU, G = 998.2, 1.002e-3, 9.81
FLOW, BORE, HEAD = 0.012, 0.08, 45.0


def ours(flow: Value = FLOW, bore: Value = BORE, head: Value = HEAD) -> Line:
    return Line(
        Tank(2),
        Fitting(0.5),
        Pipe(6, 0.1, 45e-6),
        Pump(head),
        Pipe(200, bore, 45e-6, minor_k=2),
        Fitting(0.9),
        Pipe(150, 0.1, 150e-6),
        Pipe(80, 0.125, 1.5e-6),
        Fitting(1),
        Tank(20, 50e3),
        flow=flow,
        fluid=Fluid(RHO, MU),
    )


def spare_head(flow: float = FLOW, bore: float = BORE, head: float = HEAD) -> float:
    pipes = [(6, 0.1, 45e-6, 0.5), (200, bore, 45e-6, 2.9), (150, 0.1, 150e-6, 0), (80, 0.125, 1.5e-6, 1)]
    spare = 2 + head - 20 - 50e3 / (RHO * G)
    for length, d, roughness, k in pipes:
        v = flow / (math.pi * d**2 / 4)
        f = friction_factor(Reynolds(V=v, D=d, rho=RHO, mu=MU), roughness / d)
        spare -= head_from_K(K_from_f(f, length, d) + k, v, G)
    return spare


CASES: dict[str, tuple[Callable[[], float], Callable[[], float]]] = {
    "flow": (lambda: ours(flow=UNKNOWN).solve().value, lambda: brentq(spare_head, 1e-6, 1)),
    "diameter": (
        lambda: ours(bore=UNKNOWN).solve().value,
        lambda: brentq(lambda bore: spare_head(bore=bore), 0.01, 1),
    ),
}


def _seconds(work: Callable[[], object], calls: int) -> float:
    start = time.process_time()
    for _ in range(calls):
        work()
    return (time.process_time() - start) / calls


def main() -> None:
    for name, (by_line, by_hand) in CASES.items():
        turns = [(_seconds(by_line, 100), _seconds(by_hand, 100)) for _ in range(15)]
        line, hand = map(statistics.median, zip(*turns, strict=True))
        print(
            f"{name}: ours {1000 * line:.2f} ms, by hand {1000 * hand:.2f} ms, ratio {line / hand:.1f} "
            f"(target 5); relative difference {abs(by_line() / by_hand() - 1):.0e}"
        )
    solved = ours(flow=UNKNOWN).solve()
    solved.working()
    print(f"the working: {1000 * _seconds(solved.working, 5):.0f} ms")
    print(f"checking a wrong answer: {1000 * _seconds(lambda: solved.check(1.0), 5):.0f} ms")


if __name__ == "__main__":
    main()
