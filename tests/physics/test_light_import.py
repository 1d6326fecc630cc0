"""The physics needs numpy alone. Each test starts a new Python, since this one has loaded everything."""

import subprocess
import sys

import pytest

import hydro_helpers as hh


def run(code):
    subprocess.run([sys.executable, "-W", "error", "-c", code], check=True)


def test_the_physics_loads_no_library_but_numpy():
    run("""
import importlib, pathlib, sys
import numpy

before = set(sys.modules)
import hydro_helpers as hh

for path in pathlib.Path(hh.__file__).parent.glob("[a-z]*.py"):
    importlib.import_module(f"hydro_helpers.{path.stem}")
hh.flow_for_loss([1, 2], 100, 0.1, 45e-6, 1e-6)
hh.PumpCurve(20, 1e4).operating_flow(lambda flow: 5 + hh.head_loss(flow, 100, 0.1, 0, 1e-6))
hh.propagate(hh.area, {"diameter": 0.1}, {"diameter": 0.001})
assert {"Network", "ledger", "studies", "networks"} <= set(dir(hh))
loaded = {name.partition(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names
assert loaded <= {"hydro_helpers", "numpy"}, loaded
""")


def test_the_rest_loads_on_first_use_and_a_later_series_is_kept():
    run("""
import hydro_helpers as hh

assert hh.studies.ledger.ledger is hh.ledger
assert hh.networks.Network is hh.Network
from hydro_helpers import *
import pandas as pd

assert read_network is hh.networks.read_network
assert list(area(pd.Series([0.1], index=["main"])).index) == ["main"]
""")


def test_an_unknown_name_is_still_an_error():
    with pytest.raises(AttributeError, match="no attribute 'head_los'"):
        hh.head_los  # noqa: B018
