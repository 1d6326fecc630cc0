"""Nurcholis (2008): two pipes in parallel, and a two-loop network by Hardy Cross."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from .._values import Values
from ..flow import area, reynolds, velocity
from ..friction import friction_factor, fully_rough_friction_factor
from ..losses import darcy_weisbach
from ..networks import Network
from ._study import Results, Slip, Slips, by_case, load

TOTAL_FLOW = 0.2  # m³/s, examples 1 and 2
VISCOSITY = 1e-6  # m²/s
LOOPS = {"I": ["1", "2", "3", "4"], "II": ["5", "6", "7", "2"]}  # clockwise
_CLOCKWISE = {"I": [1, 1, -1, -1], "II": [1, 1, -1, -1]}

SLIPS = Slips(
    corrections_rounded=Slip(
        "ΔQ is rounded to 1 L/s after trial 1, and to 0.1 L/s after trial 2", rounding=True, kept=True
    ),
    roughness_0_045=Slip(
        "Example 1 quotes ε/D for a roughness of 0.045 mm, a line after working it out for 0.046 mm",
        "0.046/200 is 0.00023, not 0.000225",
    ),
    c_130=Slip("Example 2 takes C = 130 for steel from a table that gives 120", "Table 1.1, a page earlier"),
    darcy_line_copied=Slip(
        "Example 3's Darcy–Weisbach line ends in 3.3 m, for a cause that we do not know. "
        "The table's Hazen–Williams loss, which this switch puts there, is 3.3 m too",
        "The line's numbers give 3.03 m",
        unknown=True,
    ),
)


def parallel_pipes() -> pd.DataFrame:
    """The two pipes of examples 1 and 2."""
    return load("nurcholis", "parallel_pipes").set_index("name")


def pipes() -> pd.DataFrame:
    """The seven pipes of example 3, with the paper's first guess of their flows."""
    return load("nurcholis", "pipes", dtype={"name": str}).set_index("name")


def junctions() -> pd.DataFrame:
    """The six junctions of example 3. A negative demand is a supply."""
    return load("nurcholis", "junctions").set_index("name")


def network(valve_k: float = 0.0) -> Network:
    """Example 3, with a valve of loss coefficient `valve_k` (not in the paper) in pipe 5."""
    built = Network()
    for name, node in junctions().iterrows():
        built.add_junction(name, demand=node["demand_l_s"] / 1000, position=(node["x_m"], node["y_m"]))
    for name, p in pipes().iterrows():
        k = valve_k if name == "5" else 0
        built.add_pipe(name, p["start"], p["end"], p["length_m"], p["diameter_m"], c=p["c"], minor_k=k)
    return built


def _flow_at_one_metre(pipe: pd.DataFrame, c: Values) -> pd.Series:
    """The paper's equation 1.8, Q = 0.850·C·R^0.63·S^0.54·A, for a loss of 1 m."""
    return 0.850 * c * (pipe["diameter_m"] / 4) ** 0.63 * pipe["length_m"] ** -0.54 * area(pipe["diameter_m"])


def example_1(passes: int = 2) -> pd.DataFrame:
    """Split the flow by Darcy–Weisbach: first with the rough law, then with Colebrook at the last Re."""
    p = parallel_pipes()
    length, d = p["length_m"], p["diameter_m"]
    f = fully_rough_friction_factor(p["roughness_m"] / d)
    tables = {}
    for number in range(1, passes + 1):
        relative_velocity = np.sqrt(d / (f * length))  # at equal loss, each velocity is in proportion to this
        v = relative_velocity * TOTAL_FLOW / (relative_velocity * area(d)).sum()
        re = reynolds(v, d, VISCOSITY)
        columns = {"f": f, "velocity_m_s": v, "flow_m3_s": v * area(d), "reynolds": re}
        tables[number] = pd.DataFrame(columns | {"head_loss_m": darcy_weisbach(f, length, d, v)})
        f = friction_factor(re, p["roughness_m"] / d)
    return pd.concat(tables, names=["pass", "pipe"])


def example_2(slips: Iterable[str] = ()) -> pd.DataFrame:
    """Split the flow by Hazen–Williams: assume a loss of 20 m, then scale both flows."""
    c = 130 if "c_130" in SLIPS.select(slips) else 120
    trial = _flow_at_one_metre(parallel_pipes(), c) * 20**0.54
    scale = TOTAL_FLOW / trial.sum()
    columns = {"flow_at_20_m_m3_s": trial, "scale_factor": scale, "flow_m3_s": trial * scale}
    return pd.DataFrame(columns | {"head_loss_m": 20 * scale ** (1 / 0.54)}).rename_axis("pipe")


def example_3(slips: Iterable[str] = (), trials: int = 3) -> pd.DataFrame:
    """The paper's table, by trial, loop and pipe. Clockwise is positive."""
    rounded = "corrections_rounded" in SLIPS.select(slips)
    p = pipes()
    unit_flow, q = 1000 * _flow_at_one_metre(p, p["c"]), p["first_guess_l_s"].astype(float)
    tables = {}
    for trial in range(1, trials + 1):
        before = q.copy()
        for loop, members in LOOPS.items():
            sign = np.array(_CLOCKWISE[loop])
            t = (sign * before[members]).to_frame("flow_l_s")
            t["head_loss_m"] = np.sign(t["flow_l_s"]) * (abs(t["flow_l_s"]) / unit_flow[members]) ** (
                1 / 0.54
            )
            t["loss_per_flow"] = t["head_loss_m"] / t["flow_l_s"]
            correction = -t["head_loss_m"].sum() / (1.85 * t["loss_per_flow"].sum())
            tables[trial, loop] = t.assign(correction_l_s=correction)
            q[members] += sign * (round(correction, trial - 1) if rounded else correction)
    return pd.concat(tables, names=["trial", "loop", "pipe"])


def results(on: frozenset[str]) -> Results:
    p, first, second, table = parallel_pipes(), example_1(), example_2(on), example_3(on)
    given = pd.DataFrame(
        {"relative_roughness": p["roughness_m"] / p["diameter_m"], "area_m2": area(p["diameter_m"])}
    )
    speeds = first["velocity_m_s"].unstack()
    sums = {"head_loss_m": "sum", "loss_per_flow": "sum", "correction_l_s": "first"}
    one = pipes().loc["1"]
    v = velocity(one["first_guess_l_s"] / 1000, one["diameter_m"])
    darcy_line = darcy_weisbach(0.03, one["length_m"], one["diameter_m"], v)
    return {
        **by_case(given.join(second), "pipe {}"),
        **by_case(first, "pass {}, pipe {}"),
        **by_case((speeds[2] / speeds[1]).to_frame("velocity_ratio"), "pass {}"),
        ("flow_at_20_m_m3_s", "both pipes"): second["flow_at_20_m_m3_s"].sum(),
        ("quoted_relative_roughness", "pipe 1"): (
            (45e-6 if "roughness_0_045" in on else p.loc[1, "roughness_m"]) / p.loc[1, "diameter_m"]
        ),
        ("scale_factor", "both pipes"): second["scale_factor"].iloc[0],
        **by_case(table.groupby(["trial", "pipe"]).first(), "trial {}, pipe {}"),
        **by_case(table.groupby(["trial", "loop"]).agg(sums), "trial {}, loop {}"),
        ("reynolds", "trial 1, pipe 1"): reynolds(v, one["diameter_m"], VISCOSITY),
        ("darcy_line_m", "trial 1, pipe 1"): (
            table["head_loss_m"].iloc[0] if "darcy_line_copied" in on else darcy_line
        ),
    }
