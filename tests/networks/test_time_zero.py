"""Pumps, check valves, tanks and controls in EPANET files, read and written, against the engine."""

import json
import re
import warnings
from contextlib import nullcontext
from pathlib import Path

import numpy as np
import pytest

from benchmarks.epanet_engine import shipped_networks
from benchmarks.random_networks import FLOW_UNITS, write_pumped
from hydro_helpers import Network, NetworkError, PumpCurve, RangeWarning, read_network

CASES = Path(__file__).parent / "cases"
RECORDED = json.loads((CASES / "epanet.json").read_text())  # by EPANET 2.3.5, at time zero
TWO_TANKS = (CASES / "pump_and_two_tanks.inp").read_text()
any_warnings = pytest.mark.filterwarnings("ignore::hydro_helpers.RangeWarning")


def gap(flows, snapshot):
    return abs(flows - snapshot.links["flow"]).max(skipna=False) / abs(snapshot.links["flow"]).max()


@pytest.mark.parametrize("name", RECORDED)
def test_small_cases(name):
    refused = {"undefined_pattern.inp": "pattern DAY", "placeholder_diameter.inp": "pipe 1 .* placeholder"}
    warned = {"negative_pressure.inp": "negative at node J", "transitional_flow.inp": "transitional.* 6.5%"}
    if name in refused:
        with pytest.raises(NetworkError, match=refused[name]):
            read_network(CASES / name).solve()
        return
    with pytest.warns(RangeWarning, match=warned[name]) if name in warned else nullcontext():
        flows = read_network(CASES / name).solve().flows
    bar = 0.06 if name == "transitional_flow.inp" else 0.001  # the two bridge Re 2000 to 4000 differently
    assert flows.to_dict() == pytest.approx(RECORDED[name]["flows_m3_s"], rel=bar, abs=1e-9)


def edited(folder, more, *edits):
    text = TWO_TANKS.replace("T2 38\n", "[TANKS]\nT2 33 5 1 9 10\n").replace("[END]", more)
    for edit in edits:
        assert edit[0] in text
        text = text.replace(*edit)
    (path := folder / "edited.inp").write_text(text, encoding="utf-8")
    return path


@any_warnings
@pytest.mark.parametrize(
    ("more", "edits"),
    [
        ("", [("c 0 60\n", ""), ("c 100 30\n", "")]),
        ("", [("c 0 60", "c 10 59")]),
        ("", [("c 100 30", "c 70 45\nc 100 30")]),
        ("", [("HEAD c", "head c speed 1.2")]),
        ("", [("HEAD c", "HEAD c SPEED 0.5")]),
        ("", [("HEAD c", "POWER 30 SPEED 0.9"), ("LPS", "GPM")]),
        ("[STATUS]\nP Closed", []),
        ("[STATUS]\nP 0.9", []),
        ("[STATUS]\nP Open", [("HEAD c", "HEAD c SPEED 1.2")]),
        ("[STATUS]\nP Closed\n[PATTERNS]\nfast 1.1 0", [("HEAD c", "HEAD c PATTERN fast")]),
        ("", [("b J T2 600 150 120", "b T2 J 600 150 120 CV")]),
        ("", [("b J T2 600 150 120", "b J T2 600 150 120 0 CV")]),
        ("", [("T2 33 5", "T2 33 9")]),
        ("", [("T2 33 5", "T2 33 1")]),
        ("", [("T2 33 5", "T2 70 1")]),
        ("[CONTROLS]\nLINK a CLOSED AT TIME 0", []),
        ("[CONTROLS]\nLINK a CLOSED AT TIME 0 DISABLED", []),
        ("[CONTROLS]\nLINK a CLOSED AT TIME 0\nLINK a OPEN AT TIME 0", []),
        ("[CONTROLS]\nLINK a CLOSED AT CLOCKTIME 7 PM\n[TIMES]\nStart ClockTime 19:00", []),
        ("[CONTROLS]\nLINK a CLOSED AT CLOCKTIME 7 AM\n[TIMES]\nStart ClockTime 19:00", []),
        ("[CONTROLS]\nLINK P 0.9 IF NODE T2 ABOVE 5", []),
        ("[CONTROLS]\nLINK P CLOSED IF NODE T2 BELOW 4.9", []),
        ("[CONTROLS]\nLINK a CLOSED IF NODE J ABOVE 40", []),
        ("[CONTROLS]\nLINK a CLOSED IF NODE J ABOVE 60", []),
        ("Pressure kPa\n[CONTROLS]\nLINK a CLOSED IF NODE J ABOVE 400", []),
        ("[RULES]\nRULE 1\nIF TANK T2 LEVEL > 1\nTHEN PIPE a STATUS IS CLOSED\n[TIMES]\nDuration 2", []),
    ],
)
def test_each_feature_agrees_with_the_engine(more, edits, engine, tmp_path):
    path = edited(tmp_path, more, *edits)
    assert gap(read_network(path).solve().flows, engine.snapshot(path)) < 0.001


@pytest.mark.parametrize(
    ("more", "edits", "message"),
    [
        ("", [("HEAD c", "HEAD d")], "line 14: curve d is used but not defined"),
        ("", [("HEAD c", "SPEED 1")], "line 14: pump P needs HEAD"),
        ("", [("c 50 52.5", "c 50 62.5")], "line 16: curve c cannot be used for pump P"),
        ("[CONTROLS]\nLINK\xa0a OPEN AT TIME 0", [], "line 22: .* no-break space"),
        ("[CONTROLS]\nLINK z OPEN AT TIME 0", [], "line 22: link 'z' is not defined"),
        ("[CONTROLS]\nLINK a CLOSED IF NODE T1 ABOVE 99", [], r"level of a reservoir \(T1\)"),
        ("[CONTROLS]\nLINK P 0 IF NODE J ABOVE 40\nLINK P 1 IF NODE J BELOW 39", [], "link P .* by turns"),
    ],
)
def test_a_bad_pump_or_control_is_named(more, edits, message, tmp_path):
    with pytest.raises(NetworkError, match=message):
        read_network(edited(tmp_path, more, *edits))


def test_a_power_in_kilowatts_is_given_to_the_water_and_the_engines_fault_is_named(tmp_path):
    with pytest.warns(RangeWarning, match="pump P is read in kW. EPANET 2.3.5"):
        solution = read_network(edited(tmp_path, "", ("HEAD c", "POWER 30"))).solve()
    assert -9.8 * solution.flows["P"] * solution.head_losses["P"] == pytest.approx(30, rel=0.001)


@any_warnings
@pytest.mark.parametrize(("darcy", "bar"), [(False, 0.001), (True, 0.01)])
def test_random_pumped_networks_agree_with_the_engine_and_so_do_their_exports(darcy, bar, engine, tmp_path):
    compared, copy = 0, tmp_path / "copy.inp"
    for seed, units in enumerate(4 * list(FLOW_UNITS)):
        network = read_network(path := write_pumped(seed, tmp_path / "n.inp", units, darcy))
        flows = network.solve().flows
        assert all(flows[name] >= 0 for name, link in network.links.items() if link.check_valve), seed
        network.to_inp(copy, overwrite=True)
        np.testing.assert_allclose(read_network(copy).solve().flows, flows, atol=1e-7, err_msg=str(seed))
        in_kilowatts = any(pump.power for pump in network.pumps.values())
        for file in [path] if in_kilowatts else [path, copy]:
            if (snapshot := engine.snapshot(file)).settled:
                assert gap(flows, snapshot) < bar, seed
                compared += file == path
    assert compared >= 40


@any_warnings
@pytest.mark.parametrize("seed", range(12))
def test_hardy_cross_solves_pumped_networks_as_the_engine_does(seed, engine, tmp_path):
    path = write_pumped(seed, tmp_path / "n.inp", "GPM", darcy=False)
    assert gap(read_network(path).solve("hardy_cross").flows, engine.snapshot(path)) < 0.001


def warnings_due(network, snapshot):
    """What the engine's own answer calls for, so that no warning is a false alarm and none is missing."""
    links, nodes = snapshot.links, snapshot.nodes
    running = [name for name, pump in network.pumps.items() if not pump.closed]
    due = [f"pump {name} gives no flow" for name in running if abs(links["flow"][name]) < 1e-6]
    if snapshot.darcy and (links["wall"] > 0.05 * links["diameter"]).any():
        due.append("rougher than the Moody chart")
    if (nodes["head"] < nodes["elevation"] - 0.01).any():
        due.append("the pressure is negative")
    reynolds = 4000 * abs(links["flow"]) / (np.pi * links["diameter"] * 1.022e-6)
    if snapshot.darcy and reynolds.between(2000, 4000).any():
        due.append("the flow is transitional")
    return due


def test_each_network_of_epyt_is_solved_as_the_engine_solves_it_or_refused_by_name(engine):
    solved = []
    for path in shipped_networks():
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", RangeWarning)
            try:
                solution = (network := read_network(path)).solve()
            except NetworkError as error:
                cause = r"does not model control valves \(|pipe .* placeholder|line 24: duplicate"
                assert re.search(cause, str(error)), path.name
                continue
        snapshot = engine.snapshot(path)
        assert gap(solution.flows, snapshot) < (0.01 if snapshot.darcy else 0.001), path.name
        heads = snapshot.nodes["head"][solution.heads.index]
        if path.name == "exnet-3.inp":  # its heads pass through zero, so the 1% is of their range
            np.testing.assert_allclose(solution.heads, heads, atol=0.01 * np.ptp(heads))
        else:
            np.testing.assert_allclose(solution.heads, heads, rtol=0.01)
        for warning, due in zip(caught, warnings_due(network, snapshot), strict=True):
            assert due in str(warning.message), path.name
        solved.append(path.name)
    assert {"Net1.inp", "Net2.inp", "Net3.inp"} <= set(solved) and len(solved) >= 3 + 25


def pumped_main(**wall):
    network = Network()
    network.add_fixed_head("sump", 0)
    network.add_fixed_head("tank", 20)
    network.add_junction("outlet")
    network.add_pump("P", "sump", "outlet", PumpCurve(40, 4000), speed=0.9)
    network.add_pipe("main", "outlet", "tank", 500, 0.2, check_valve=True, **wall)
    return network


def test_a_pump_curve_is_exported_as_the_same_parabola(engine, tmp_path):
    (network := pumped_main(c=120)).to_inp(path := tmp_path / "out.inp")
    assert gap(network.solve().flows, engine.snapshot(path)) < 0.001


def test_what_epanet_cannot_hold_is_refused_by_name_and_no_file_is_left(tmp_path):
    network = pumped_main(friction_factor=0.02)
    network.add_resistance("valve", "outlet", "tank", 500)
    with pytest.raises(NetworkError, match=r"no resistance.*\(valve\) and no fixed friction factor \(main\)"):
        network.to_inp(tmp_path / "out.inp")
    with pytest.raises(NetworkError, match="cannot close a pipe that has a check valve: main"):
        pumped_main(c=120, closed=True).to_inp(tmp_path / "out.inp")
    assert not list(tmp_path.iterdir())
