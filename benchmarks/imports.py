"""The time of `import hydro_helpers`, numpy's included, against that of `import numpy` alone."""

import statistics
import subprocess
import sys

TURNS = 21


def import_seconds(module: str) -> float:
    """The time of the import in a new process, without Python's own start."""
    code = f"import time; start = time.perf_counter(); import {module}; print(time.perf_counter() - start)"
    return float(subprocess.check_output([sys.executable, "-c", code]))


def main() -> None:
    import_seconds("hydro_helpers")  # once before timing, to warm the caches
    turns = [(import_seconds("hydro_helpers"), import_seconds("numpy")) for _ in range(TURNS)]
    ours, numpy = (statistics.median(times) for times in zip(*turns, strict=True))
    print(f"hydro_helpers {ours:.3f} s, numpy {numpy:.3f} s: {ours / numpy:.2f} times as long (target 2)")


if __name__ == "__main__":
    main()
