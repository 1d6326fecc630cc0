"""Seeded random networks as tables, and the same tables as an EPANET file. The tests use these too."""

import random
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.sparse import coo_array
from scipy.sparse.csgraph import minimum_spanning_tree


def random_tables(seed: int, pipes: int, darcy: bool, sources: int = 2) -> tuple[pd.DataFrame, pd.DataFrame]:
    """A connected network with loops, dead ends, parallel pipes and pipes that point either way."""
    rng = np.random.default_rng(seed)
    count = max(sources + 1, int(pipes * 0.7))
    reach = max(4, int(count**0.5))  # pipes join near neighbours, as in a town
    later = np.r_[np.arange(1, count), rng.integers(1, count, pipes - count + 1)]
    earlier = np.maximum(0, later - rng.integers(1, reach, pipes))
    flip = rng.random(pipes) < 0.5
    nodes = pd.DataFrame({"name": [f"n{i}" for i in range(count)], "elevation": rng.uniform(0, 20, count)})
    nodes["demand"] = rng.uniform(0, 0.4 / count, count) * (rng.random(count) < 0.8)
    fixed = rng.choice(count, sources, replace=False)
    nodes.loc[fixed, "demand"] = 0
    nodes.loc[fixed, "head"] = rng.uniform(80, 100, sources)
    table = pd.DataFrame(
        {
            "name": [f"p{i}" for i in range(pipes)],
            "start": [f"n{i}" for i in np.where(flip, later, earlier)],
            "end": [f"n{i}" for i in np.where(flip, earlier, later)],
            "length": rng.uniform(50, 800, pipes),
            "diameter": rng.choice([0.1, 0.15, 0.2, 0.3, 0.4], pipes),
            "minor_k": rng.choice([0, 0, 0.5, 5], pipes),
        }
    )
    wall = {"roughness": 10 ** rng.uniform(-5.5, -3, pipes)} if darcy else {"c": rng.uniform(90, 150, pipes)}
    return nodes, table.assign(**wall)


def town_tables(seed: int, pipes: int, darcy: bool) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Streets on a grid, with about one loop for every six pipes, and a reservoir for every thousand."""
    rng = np.random.default_rng(seed)
    side = round((pipes / 1.2) ** 0.5)
    corner, count = np.arange(side**2).reshape(side, side), side**2
    a, b = (
        np.r_[corner[:, :-1].ravel(), corner[:-1].ravel()],
        np.r_[corner[:, 1:].ravel(), corner[1:].ravel()],
    )
    order = rng.random(len(a)) + 1
    tree = minimum_spanning_tree(coo_array((order, (a, b)), shape=(count, count)).tocsr())
    laid = np.sort(np.argsort(order - np.isin(order, tree.data))[:pipes])  # the tree, and then some more
    nodes = pd.DataFrame({"name": [f"n{i}" for i in range(count)], "elevation": rng.uniform(0, 20, count)})
    nodes["demand"] = rng.uniform(0, 4e-4, count)
    nodes["x"], nodes["y"] = 100.0 * np.array(np.divmod(np.arange(count), side))
    fixed = rng.choice(count, 1 + pipes // 1000, replace=False)
    nodes.loc[fixed, "demand"] = 0
    nodes.loc[fixed, "head"] = rng.uniform(80, 85, len(fixed))
    table = {"name": [f"p{i}" for i in range(pipes)], "length": rng.uniform(80, 160, pipes).round(1)}
    table |= {"start": [f"n{i}" for i in a[laid]], "end": [f"n{i}" for i in b[laid]]}
    table |= {"diameter": rng.choice([0.15, 0.2, 0.3], pipes), "minor_k": np.zeros(pipes)}
    table |= {"roughness": rng.choice([1e-5, 1e-4], pipes)} if darcy else {"c": rng.choice([100, 140], pipes)}
    return nodes.round({"elevation": 2, "demand": 6}), pd.DataFrame(table)


# The m³/s in one of each. The first five go with feet and inches.
FLOW_UNITS = {"CFS": 0.028316847, "GPM": 6.3090196e-5, "MGD": 0.043812636, "IMGD": 0.052616782}
FLOW_UNITS |= {"AFD": 0.014276410, "LPS": 1e-3, "LPM": 1 / 60_000, "MLD": 1 / 86.4, "CMH": 1 / 3600}
FLOW_UNITS |= {"CMD": 1 / 86_400, "CMS": 1.0}


def write_tables(
    nodes: pd.DataFrame, pipes: pd.DataFrame, path: Path, units: str = "LPS", viscosity: float = 1.0
) -> Path:
    """Written here and not by `to_inp`, so that a comparison shares no code with the workbook."""
    length, bore = (0.3048, 0.0254) if units in list(FLOW_UNITS)[:5] else (1.0, 0.001)
    darcy, fixed = "roughness" in pipes, nodes["head"].notna()
    wall = 1000 * pipes["roughness"] / length if darcy else pipes["c"]
    junctions, reservoirs = nodes[~fixed], nodes[fixed]
    sections = {
        "JUNCTIONS": [
            junctions["name"],
            junctions["elevation"] / length,
            junctions["demand"] / FLOW_UNITS[units],
        ],
        "RESERVOIRS": [reservoirs["name"], reservoirs["head"] / length],
        "PIPES": [
            pipes["name"],
            pipes["start"],
            pipes["end"],
            pipes["length"] / length,
            pipes["diameter"] / bore,
            wall,
            pipes["minor_k"],
        ],
    }
    if "x" in nodes:
        sections["COORDINATES"] = [nodes["name"], nodes["x"], nodes["y"]]
    text = f"[OPTIONS]\nUnits {units}\nHeadloss {'D-W' if darcy else 'H-W'}\nViscosity {viscosity}\n"
    for section, columns in sections.items():
        rows = pd.concat(columns, axis=1).to_csv(
            sep=" ", header=False, index=False, float_format="%.10g", lineterminator="\n"
        )
        text += f"[{section}]\n{rows}"
    path.write_text(text, encoding="utf-8")
    return path


# The flows of a curve's points, as shares of the pump's usual flow.
_CURVES: list[list[float]] = [[1], [0, 1, 1.5], [0, 1.6], [0, 0.5, 0.9, 1.2, 1.6], [0.2, 1, 1.5]]


def write_pumped(seed: int, path: Path, units: str, darcy: bool) -> Path:
    """A random network with every kind of pump, check valves, full and empty tanks, and controls."""
    rng = random.Random(seed)
    nodes, pipes = random_tables(seed, rng.randint(8, 40), darcy, sources=1)
    nodes["demand"] /= 4
    metric = units not in list(FLOW_UNITS)[:5]
    metre, bore = (1, 1000) if metric else (1 / 0.3048, 1 / 0.0254)
    flow = 1 / FLOW_UNITS[units]
    junctions = list(nodes["name"][nodes["head"].isna()])
    rows: list[tuple[str, list[object]]] = [("TIMES", ["Start ClockTime 6 AM"]), ("PATTERNS", ["slow 0.9 0"])]

    def add_pipe(name: str, ends: list[str], status: str) -> None:
        rng.shuffle(ends)
        sizes = [rng.uniform(100, 600) * metre, rng.choice([0.15, 0.25]) * bore, 0.2 if darcy else 120]
        rows.append(("PIPES", [name, *ends, *sizes, 0, status]))

    tanks, pumps = ["T1", "T2"], [f"P{i}" for i in range(rng.randint(1, 4))]
    for tank in tanks:
        levels = [rng.uniform(70, 105), rng.choice([1, 4, 4, 9]), 1, 9, 15]
        rows.append(("TANKS", [tank, *(level * metre for level in levels)]))
        add_pipe(f"to{tank}", [tank, rng.choice(junctions)], "Open")
    for i in range(rng.randint(0, 4)):
        add_pipe(f"cv{i}", rng.sample(junctions, 2), "CV")
    rows.append(("RESERVOIRS", ["well", 20 * metre]))
    for pump in pumps:
        is_booster = rng.random() < 0.3
        ends = rng.sample(junctions, 2) if is_booster else ["well", rng.choice(junctions + tanks)]
        q, head = rng.uniform(0.02, 0.08), rng.uniform(5, 20) if is_booster else rng.uniform(45, 90)
        bend = rng.uniform(1.4, 2.6)
        shares = rng.choice(_CURVES)
        if not metric and rng.random() < 0.3:  # the 2.3.5 engine misreads a power in kW
            shares = []
        rows += [("CURVES", [pump, x * q * flow, head * (1.3 - 0.3 * x**bend) * metre]) for x in shares]
        drive = ["HEAD", pump] if shares else ["POWER", 9.8 * q * head / 0.7457]
        speed = rng.choice(["", "", "SPEED 1.15", "SPEED 0.8", "PATTERN slow"])
        rows.append(("PUMPS", [pump, *ends, *drive, speed]))
        if rng.random() < 0.3:
            rows.append(("STATUS", [pump, rng.choice(["Open", "Closed", "0", "1.1"])]))
    for link in rng.sample([*pumps, "toT1", "toT2"], rng.randint(0, 3)):
        side = rng.choice(["ABOVE", "BELOW"])
        conditions = ["AT TIME 0", "AT TIME 2", "AT CLOCKTIME 6 AM", "AT CLOCKTIME 12 AM"]
        conditions += [f"IF NODE {rng.choice(tanks)} {side} {rng.choice([2, 4, 6]) * metre}"] * 2
        pressure = rng.uniform(60, 95) * (1 if metric else 1.42)  # m or psi
        conditions += [f"IF NODE {rng.choice(junctions)} {side} {pressure}"]
        rows.append(
            ("CONTROLS", ["LINK", link, rng.choice(["Open", "Closed", "0.9"]), rng.choice(conditions)])
        )
    return _append(write_tables(nodes, pipes, path, units), rows)


def _append(path: Path, rows: list[tuple[str, list[object]]]) -> Path:
    with path.open("a", encoding="utf-8") as file:
        for section, words in rows:
            print(f"[{section}]\n", *words, file=file)
    return path


def write_valved(seed: int, path: Path, units: str, darcy: bool) -> Path:
    """A pumped network with valves that do not regulate, in its loops and on the way to new districts.

    A district's valve may start closed, so that there is no solution until a control on pressure opens it.
    """
    rng = random.Random(f"valves {seed}")
    text = write_pumped(seed, path, units, darcy).read_text(encoding="utf-8")
    junctions = [line.split()[0] for line in text.split("[JUNCTIONS]\n")[1].split("[")[0].splitlines()]
    bore = 1 / 0.0254 if units in list(FLOW_UNITS)[:5] else 1000
    rows: list[tuple[str, list[object]]] = []
    for i in range(rng.randint(1, 5)):
        valve, district, is_in_a_loop = f"V{i}", f"district{i}", rng.random() < 0.6
        ends = rng.sample(junctions, 2)
        if not is_in_a_loop:
            rows.append(("JUNCTIONS", [district, 0, rng.uniform(0.001, 0.005) / FLOW_UNITS[units]]))
            ends = rng.sample([ends[0], district], 2)
        kind = rng.choice(["TCV", "TCV", "TCV", "PBV", "PCV"]) if i else rng.choice(["PRV", "PSV", "FCV"])
        sizes = [rng.choice([0.08, 0.15, 0.3]) * bore, kind, rng.choice([0, 0.2, 8, 90]), rng.choice([0, 3])]
        rows.append(("VALVES", [valve, *ends, *sizes]))
        open_settings = ["Open", "25"] if kind == "TCV" else ["Open"]
        status = rng.choice([*open_settings, "Closed"])
        if kind != "TCV" or rng.random() < 0.5:
            if rng.random() < 0.5:
                rows.append(("STATUS", [valve, status]))
            else:
                rows.append(("CONTROLS", ["LINK", valve, status, "AT TIME 0"]))
        if status == "Closed" and not is_in_a_loop:
            rows.append(
                ("CONTROLS", ["LINK", valve, rng.choice(open_settings), "IF NODE", district, "BELOW 5"])
            )
    return _append(path, rows)
