"""Each number of a random line comes back when it is made the unknown, and other solvers agree."""

import math
import random
from dataclasses import replace

import fluids
import pytest
from pytest import approx
from random_lines import each_unknown, quietly, random_line

import hydro_helpers as hh
from hydro_helpers.lines import (
    UNKNOWN,
    Duct,
    Fitting,
    Fluid,
    Jet,
    Line,
    LineError,
    Pipe,
    Point,
    Pump,
    Tank,
    Turbine,
)


def with_another_value(line, value):
    """The elevation that balances the line, with its unknown set to a value."""
    owners = [replace(owner, **dict.fromkeys(owner.unknown, value)) for owner in (*line.parts, line.fluid)]
    rest = {key: value if line.unknown else line.si[key] for key in line.si}
    start = replace(owners[0], elevation=UNKNOWN)
    return quietly(Line(start, *owners[1:-1], fluid=owners[-1], **rest)).value, owners[0].elevation


@pytest.mark.parametrize("seed", range(25))
def test_each_number_comes_back(seed):
    for key, line, value in each_unknown(*random_line(seed)):
        try:
            found = [quietly(line).value]
        except LineError as error:
            found = error.values
            if not found:  # that is right only if the number makes no difference
                assert "cannot be found" in str(error)
                needed, given = with_another_value(line, 0.99 * value)
                assert needed == approx(given, rel=1e-10), key
                continue
            assert quietly(line, near=value).value in found
        assert any(root == approx(value, rel=1e-6, abs=1e-9) for root in found), key
        for root in found:
            needed, given = with_another_value(line, root)
            assert needed == approx(given, rel=1e-8, abs=1e-6), key


@pytest.mark.parametrize("seed", range(20))
def test_it_agrees_with_fluids(seed):
    rng = random.Random(seed)
    rho, mu, flow = (900, 0.5, 0.01) if seed % 2 else (998, 1e-3, 0.02)
    pipes = [
        (rng.uniform(5, 500), rng.uniform(0.05, 0.2), rng.uniform(0, 1e-3), rng.uniform(0, 5)) for _ in "abc"
    ]
    speeds = [flow / (math.pi * d**2 / 4) for _, d, _, _ in pipes]
    drop = rho * 9.81 * (12 - 3) + rho * (speeds[-1] ** 2 - speeds[0] ** 2) / 2
    for (length, d, roughness, k), v in zip(pipes, speeds, strict=True):
        drop += fluids.one_phase_dP(rho * flow, rho, mu, d, roughness, length) + fluids.dP_from_K(k, rho, v)
    parts = (Pipe(length, d, roughness, minor_k=k) for length, d, roughness, k in pipes)
    solved = Line(Point(3, UNKNOWN), *parts, Jet(12), flow=flow, fluid=Fluid(rho, mu)).solve()
    assert solved.value == approx(drop, rel=1e-9)


@pytest.mark.parametrize("wall", [{"roughness": 1e-4}, {"friction_factor": 0.025}, {"c": 120}])
@pytest.mark.parametrize("curve", [hh.PumpCurve(40, 3e4), [(0, 40), (0.01, 37), (0.02, 28), (0.03, 12)]])
def test_it_agrees_with_a_network(wall, curve):
    network = hh.Network(viscosity=hh.water_kinematic_viscosity(20))
    network.add_fixed_head("sump", 2)
    network.add_fixed_head("tank", 20)
    network.add_junction("inlet")
    network.add_junction("outlet")
    network.add_pipe("suction", "sump", "inlet", 10, 0.15, minor_k=1.5, **wall)
    network.add_pump("pump", "inlet", "outlet", curve)
    network.add_pipe("delivery", "outlet", "tank", 300, 0.1, minor_k=4, **wall)
    theirs = network.solve()
    suction, delivery = Pipe(10, 0.15, minor_k=1.5, **wall), Pipe(300, 0.1, minor_k=4, **wall)
    ours = Line(Tank(2), suction, Point(0), Pump(curve=curve), delivery, Tank(20), flow=UNKNOWN).solve()
    assert ours.value == approx(theirs.flows["pump"], rel=1e-5)
    assert ours[2].total_head == approx(theirs.heads["inlet"], rel=1e-5)


def test_pipes_may_share_an_unknown_diameter():
    halves = Pipe(40, UNKNOWN, 1e-4), Point(12), Pipe(60, UNKNOWN, 1e-4, minor_k=1)
    solved = Line(Tank(10), *halves, Tank(0), flow=0.02, fluid=Fluid(kinematic_viscosity=1e-6)).solve()
    assert solved.value == approx(hh.diameter_for_loss(10, 0.02, 100, 1e-4, 1e-6, 1))


def test_a_duct_has_its_true_area_and_its_hydraulic_diameter():
    duct = Duct(40, 0.02, 0.6, 45e-6)
    f = fluids.friction_factor(1.5 * (0.08 / 0.6) / 1e-6, 45e-6 / (0.08 / 0.6))
    solved = Line(Tank(UNKNOWN), duct, Tank(0), flow=0.03, fluid=Fluid(1000, 1e-3)).solve()
    assert solved.value == approx(f * 40 / (0.08 / 0.6) * 1.5**2 / 19.62)


def test_a_laminar_slot_loses_what_plane_poiseuille_flow_does():
    slot = Duct(2, 0.001, 2, 0, laminar_constant=96)  # 1 mm by 1 m
    solved = Line(Point(0, UNKNOWN), slot, Point(0, 0), velocity=0.1, fluid=Fluid(900, 0.05)).solve()
    assert solved.value == approx(12 * 0.05 * 0.1 * 2 / 0.001**2)


def test_the_flow_may_run_backwards_or_not_at_all():
    pipe = Pipe(100, 0.1, friction_factor=0.02)
    with pytest.warns(hh.RangeWarning, match="backwards"):
        back = Line(Tank(0), pipe, Tank(5), flow=UNKNOWN).solve()
    assert back.value == approx(-math.pi * 0.01 / 4 * math.sqrt(19.62 * 5 / 20))
    assert back.head_loss == approx(5)
    assert Line(Tank(0), pipe, Tank(UNKNOWN), flow=back.value).solve().value == approx(5)
    assert Line(Tank(5), pipe, Tank(5), flow=UNKNOWN).solve().value == 0
    assert Line(Tank(5), pipe, Point(0, UNKNOWN), flow=0, fluid=Fluid(1000)).solve().value == approx(49_050)


def test_a_fitting_takes_the_velocity_of_its_own_pipe():
    wide, narrow = Pipe(0, 0.2), Pipe(0, 0.1)
    parts = [
        Fitting(1),
        wide,
        Fitting(1),
        Fitting("sudden contraction"),
        Fitting(1),
        narrow,
        Pump(1),
        Fitting(1),
    ]
    solved = Line(Tank(UNKNOWN), *parts, wide, Tank(0), velocity=1).solve()
    assert [solved[i].velocity for i in (1, 3, 4, 5, 8)] == approx([1, 1, 4, 4, 1])


def test_a_turbine_gives_less_than_it_takes():
    pipe = Pipe(0, 1, minor_k=19.62 * 10)
    solved = Line(
        Tank(50), pipe, Turbine(UNKNOWN, efficiency=0.9), Tank(0), velocity=1, fluid=Fluid(1000)
    ).solve()
    assert solved.value == approx(40)
    assert (solved.power, solved.shaft_power) == approx((9810 * math.pi * 10, 0.9 * 9810 * math.pi * 10))
    assert solved.power_lost == approx(solved.power / 4)
