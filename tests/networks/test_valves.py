"""Throttle valves and fixed valves are links, as in the engine. Regulating valves are refused by name."""

import numpy as np
import pytest

from benchmarks.random_networks import FLOW_UNITS, write_valved
from hydro_helpers import NetworkError, RangeWarning, read_network
from hydro_helpers.teaching import network_drawing

GATE = "gate before after 100 TCV 5 0"
BYPASS = "[PIPES]\nbypass tank after 300 100 120\n"
PUMP = "[PUMPS]\nP before after HEAD c\n[CURVES]\nc 20 5\n"


def test_a_throttle_valve_loses_its_setting_times_the_velocity_head(case, method):
    solution = read_network(case("throttle_valve")).solve(method)
    speed = 0.012 / (np.pi * 0.1**2 / 4)
    assert solution.velocities["gate"] == pytest.approx(speed)
    assert solution.head_losses["gate"] == pytest.approx(5 * speed**2 / (2 * 9.81))
    assert solution.heads["after"] == pytest.approx(49.30, abs=0.005)  # by EPANET 2.3.5


@pytest.mark.parametrize(
    ("valve", "more"),
    [
        ("before after 100 TCV 5 40", ""),
        ("after before 100 tcv 5", BYPASS),
        ("before after 100 TCV", BYPASS),
        ("before after 100 TCV 0 40", "[VALVES]\ntwin after before 50 TCV 0\n" + BYPASS),
        ("before after 100 TCV 1e-9", BYPASS),
        ("before after 100 TCV 1e7", BYPASS),
        ("before after 50 TCV 5", PUMP),
        ("before after 100 TCV 5 40", "[STATUS]\ngate Open"),
        ("before after 100 TCV 5 40", "[STATUS]\ngate Closed\ngate 9"),
        ("before after 100 TCV 5 40", BYPASS + "[STATUS]\nf h Closed"),
        ("before after 100 TCV 5 40", "[STATUS]\ngate Closed\n[CONTROLS]\nLINK gate 0 AT TIME 0"),
        ("before after 100 TCV 5 40", "[CONTROLS]\nLINK gate 20 AT TIME 0\nLINK gate CLOSED AT TIME 1"),
        ("before after 100 TCV 5 40", "[CONTROLS]\nLINK gate 80 IF NODE after ABOVE 35"),
        ("before after 100 TCV 5", "[TANKS]\nT 20 5 0 5 9\n[VALVES]\ninlet after T 80 TCV 2"),
        ("before after 100 TCV 5", "[TANKS]\nT 45 2 0 5 9\n[VALVES]\ninlet T after 80 TCV 2"),
        *[(f"after before 100 {kind} 5 3", "[STATUS]\ngate Open") for kind in ["PRV", "PSV", "FCV", "PBV"]],
        ("before after 100 PCV 50 3", "[CONTROLS]\nLINK gate OPEN AT CLOCKTIME 12 AM"),
        ("before after 100 PRV 5 3", "[STATUS]\ngate Open\n[CONTROLS]\nLINK gate 20 IF NODE after BELOW 5"),
        ("before after 100 PRV 5", BYPASS + "[CONTROLS]\nLINK gate CLOSED AT TIME 0"),
        ("before after 100 GPV c", BYPASS + "[STATUS]\ngate Closed\n[CURVES]\nc 0 0\nc 20 10"),
    ],
)
def test_a_valve_and_its_export_agree_with_the_engine(valve, more, case, assert_as_the_engine, tmp_path):
    network = read_network(path := case("throttle_valve", (GATE, f"gate {valve}"), more=more))
    network.to_inp(export := tmp_path / "export.inp")
    for method in ("newton", "hardy_cross"):
        assert_as_the_engine(network.solve(method), path)
    assert_as_the_engine(network.solve(), export)
    assert read_network(export).valves == network.valves


@pytest.mark.filterwarnings("ignore::hydro_helpers.RangeWarning")
@pytest.mark.parametrize(("seed", "units"), list(enumerate(FLOW_UNITS)))
def test_random_networks_with_valves_agree_with_the_engine(seed, units, method, engine, tmp_path):
    path = write_valved(seed, tmp_path / "n.inp", units, darcy=False)
    expected = engine.snapshot(path).links["flow"]
    flows = read_network(path).solve(method).flows
    assert abs(flows - expected).max(skipna=False) < 0.001 * abs(expected).max()


@pytest.mark.parametrize(
    ("kind", "more"),
    [
        *[(kind, "") for kind in ["PRV", "PSV", "FCV", "PBV", "GPV", "PCV"]],
        ("GPV", "[STATUS]\ngate Open"),
        ("PRV", "[STATUS]\ngate Open\ngate 30"),
        ("PRV", "[CONTROLS]\nLINK gate OPEN AT TIME 1"),
        ("FCV", "[STATUS]\ngate Open\n[CONTROLS]\nLINK gate 3 AT TIME 0"),
        ("PRV", "[STATUS]\ngate Closed\n[CONTROLS]\nLINK gate 30 IF NODE after BELOW 5"),
    ],
)
def test_a_valve_that_regulates_is_refused_by_name(kind, more, case):
    with pytest.raises(NetworkError, match=rf"control valves \(gate\).* line \d+\. An active {kind} "):
        read_network(case("throttle_valve", ("TCV", kind), more=more))


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ("100", "needs a name, two nodes, a diameter and a type"),
        ("0 TCV 5", "diameter of valve gate must be a positive"),
        ("100 Gate 5", "type of valve gate must be one of"),
        ("100 TCV half", "setting of valve gate must be a number"),
        ("100 TCV -5", "negative loss coefficient"),
        ("100 TCV 5 -1", "minor loss of valve gate"),
    ],
)
def test_a_bad_valve_is_refused_with_its_line(fields, message, case):
    with pytest.raises(NetworkError, match=f"line 11: .*{message}"):
        read_network(case("throttle_valve", ("100 TCV 5 0", fields)))


def test_a_valve_with_no_loss_between_two_levels_is_warned_of(case, method):
    path = case("throttle_valve", more="[RESERVOIRS]\nlake 40\n[VALVES]\nshort tank lake 100 TCV 0")
    with pytest.warns(RangeWarning, match="nothing resists the flow through valve short"):
        read_network(path).solve(method)


def test_a_valve_keeps_its_name_from_other_links(case):
    with pytest.raises(NetworkError, match="duplicate pipe name 'gate'"):
        read_network(case("throttle_valve")).add_pipe("gate", "tank", "after", 10, 0.1, c=120)


def test_a_valve_is_drawn_and_explained(case, monkeypatch):
    captions = []
    monkeypatch.setattr(network_drawing, "show", lambda figure, caption: captions.append(caption))
    network = read_network(case("throttle_valve"))
    network_drawing.draw_network(network, network.solve())
    assert captions[0].endswith("A bow tie is a valve.")
