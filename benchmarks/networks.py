"""Networks against the EPANET engine: speed from file to flows, the reader's growth, and agreement."""

import re
import sys
import tempfile
import time
import tracemalloc
import warnings
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np

from hydro_helpers import Network, NetworkError, RangeWarning, read_network
from hydro_helpers.networks.epanet.text import MAX_BYTES

from . import epanet_engine as engine
from .measure import megabytes, seconds
from .random_networks import FLOW_UNITS, random_tables, town_tables, write_pumped, write_tables, write_valved

LAWS = {"Hazen–Williams": False, "Darcy–Weisbach": True}


def solve(path: Path) -> None:
    with warnings.catch_warnings(action="ignore", category=RangeWarning):
        read_network(path).solve()


def gap(path: Path, network: Network | None = None) -> float:
    """The worst difference from the engine's flows, as a share of the largest."""
    ours = (network or read_network(path)).solve().flows
    theirs = engine.snapshot(path).links["flow"]
    return (ours - theirs).abs().max(skipna=False) / theirs.abs().max()


def _race(path: Path, rounds: int) -> tuple[float, float, float]:
    """Our processor time, the engine's, and their ratio. They take turns, and each figure is a median."""
    times = np.zeros((rounds, 2))
    for row in times:
        for i, work in enumerate((solve, engine.run)):
            start = time.process_time()
            work(path)
            row[i] = time.process_time() - start
    ours, theirs = np.median(times, axis=0)
    return ours, theirs, float(np.median(times[:, 0] / times[:, 1]))


def _real_town(folder: Path) -> Path:
    """The largest of epyt's networks. Its five control valves are written as short pipes."""
    (source,) = (path for path in engine.shipped_networks() if path.name == "BWSN_Network_2.inp")
    text = source.read_text("latin-1").replace("[VALVES]", "[PIPES]")
    text = re.sub(r"(?m)^(VALVE-\d+\s+JUNCTION\S+\s+JUNCTION\S+).*", r"\1 10 12 130", text)
    (path := folder / source.name).write_text(text, "latin-1")
    return path


def speed(folder: Path) -> None:
    cases = [("Town", town_tables, pipes) for pipes in (1000, 10_000, 100_000)]
    paths = {
        f"{shape}, {law}, {pipes:,} pipes": write_tables(
            *make(0, pipes, darcy), folder / f"{shape}{darcy}{pipes}"
        )
        for shape, make, pipes in [*cases, ("Tangle", random_tables, 10_000)]
        for law, darcy in LAWS.items()
    }
    paths["BWSN network 2, 14,831 links"] = _real_town(folder)
    for name, path in paths.items():
        ours, theirs, ratio = _race(path, 3 if path.stat().st_size > 3e6 else 15)
        print(f"{name}: ours {ours:.3f} s, the engine {theirs:.3f} s: {ratio:.2f} times as long")


def memory(folder: Path) -> None:
    for law, darcy in LAWS.items():
        path = write_tables(*town_tables(0, 10_000, darcy), folder / "town.inp")
        print(f"Town, {law}, 10,000 pipes: {megabytes(solve, path):.0f} MB")


def growth(folder: Path) -> None:
    """Reading alone. The second kind of file has a [STATUS] range for each pipe, most of them wide."""
    for kind in ("plain", "with ranges"):
        for pipes in (3000, 30_000, 300_000):
            path = write_tables(*random_tables(0, pipes, False), folder / "large.inp")
            if kind == "with ranges":
                with path.open("a") as file:
                    print("[STATUS]", *(f"p{i} q Open" for i in range(pipes)), sep="\n", file=file)
            took, size = seconds(partial(read_network, path), repeats=3), path.stat().st_size / 1e6
            tracemalloc.start()
            read_network(path)
            peak = tracemalloc.get_traced_memory()[1] / 1e6
            tracemalloc.stop()
            print(f"Reading {pipes:,} pipes, {kind}, {size:.1f} MB: {took:.2f} s, ", end="")
            print(f"{took / size:.3f} s and {peak / size:.0f} MB for each MB")


def refusal(folder: Path) -> None:
    with (path := folder / "huge.inp").open("wb") as file:
        file.truncate(MAX_BYTES + 1)

    def refuse() -> None:
        with suppress(NetworkError):
            read_network(path)

    print(f"Refusing a file one byte over the limit: {1000 * seconds(refuse):.2f} ms")


def agreement(folder: Path) -> None:
    for law, darcy in LAWS.items():
        gaps = []
        for seed in range(150):
            tables = random_tables(seed, 10 + 2 * seed, darcy)
            gaps.append(gap(write_tables(*tables, folder / "random.inp"), Network.from_tables(*tables)))
        print(f"{law}, 150 networks of 10 to 308 pipes: worst gap {max(gaps):.3%} of the largest flow")
    gaps = []
    for path in (shipped := engine.shipped_networks()):
        with suppress(NetworkError):
            gaps.append(gap(path))
    print(f"{len(gaps)} of epyt's {len(shipped)} networks solve: worst gap {max(gaps):.3%}")


def pumped(folder: Path) -> None:
    """The engine is no oracle where it runs out of trials, so those networks are only counted."""
    for kind, write in {"pumped networks": write_pumped, "pumped networks with valves": write_valved}.items():
        for law, darcy in LAWS.items():
            gaps = []
            for seed in range(200):
                path = write(seed, folder / "pumped.inp", list(FLOW_UNITS)[seed % len(FLOW_UNITS)], darcy)
                if engine.snapshot(path).settled:
                    gaps.append(gap(path))
            print(f"{law}, 200 {kind}: the engine settles {len(gaps)}, worst gap {max(gaps):.3%}")


def transition(folder: Path) -> None:
    """One smooth 25 mm pipe between two tanks, at falls that carry it from laminar to turbulent."""
    found = []
    for fall in np.geomspace(0.02, 0.3, 120):
        (path := folder / "pipe.inp").write_text(
            f"[RESERVOIRS]\nA {10 + fall}\nB 10\n[PIPES]\np A B 100 25 0.0015\n"
            "[OPTIONS]\nUnits LPS\nHeadloss D-W\n"
        )
        network = read_network(path)
        found.append((gap(path), network.solve().velocities["p"] * 0.025 / network.viscosity))
    print("Transitional flow in one pipe: worst gap {:.1%}, at Re {:.0f}".format(*max(found)))


if __name__ == "__main__":
    if engine.library() is None:
        sys.exit("This needs the EPANET engine: pip install epyt")
    warnings.simplefilter("ignore", RangeWarning)  # most large networks have a pipe in transitional flow
    with tempfile.TemporaryDirectory() as name:
        for part in (memory, speed, agreement, pumped, transition, refusal, growth):
            part(Path(name))
