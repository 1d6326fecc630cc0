"""Parts 1C, 9D and 14C, and the sections on other liquids: changed inputs, and reasons that need the page."""

import math

import fluids
import numpy as np
import pytest
from running import run
from scipy.integrate import solve_ivp
from scipy.interpolate import CubicSpline
from scipy.optimize import brentq

import hydro_helpers as hh
from hydro_helpers.pumps import npsh_from_tank
from hydro_helpers.teaching.examples import table_crossing

G = 9.81
FLOWS, HEADS = [0, 10, 20, 30, 40, 50], [32, 31.5, 29.5, 26, 20.5, 13]
FLOWS_B, HEADS_B = [0, 10, 20, 30], [22, 20.5, 16, 8]


def near(expected, rel=0.005):
    return pytest.approx(expected, rel=rel)


def system(litres, lift=12, length=400, bore=0.15):
    velocity = litres / 1000 / (math.pi * bore**2 / 4)
    return lift + fluids.head_from_K(fluids.K_from_f(0.02, length, bore) + 6, velocity, g=G)


def duty(speed=1.0, **pipeline):
    return brentq(lambda q: speed**2 * np.interp(q / speed, FLOWS, HEADS) - system(q, **pipeline), 0, 50)


def test_other_liquids_reach_every_manometer():
    page = run("01c", {'"s", 0.85': '"s", 0.75', '"ρ", 804': '"ρ", 900'})
    assert page["p_floor"] == near(12_000 + G * (750 * 1.5 + 1000 * 2))
    assert page["p"] == near(G * (13_600 * 0.25 - 900 * 0.4))
    assert page["drop"] == near(G * (12_700 * 0.05 + 900 * 0.6))
    assert page["by_oil"] == near(120)
    assert page["h_air"] == near(page["air"]) and page["drop_air"] == near(1.2 * G * page["air"])
    assert "do not agree" not in " ".join(page.html)


def test_the_sloping_meter_follows_its_liquid():
    page = run("08", {'"ρ", 804': '"ρ", 900'})
    piezometric = (13_600 - 900) * G * 0.12
    mass = fluids.flow_meter_discharge(0.1, 0.05, 2e5, 2e5 - piezometric, 900, 0.98)
    assert page["Q_k"] == near(mass / 900)
    assert page["drop"] == near(piezometric + 900 * G * 0.3)


def test_the_closed_tank_follows_the_pumps_height():
    page = run("09c", {'"z_s", 4': '"z_s", 1'})
    petrol = {"density": 680, "vapour_pressure": 55e3, "tank_pressure": 20e3}
    assert page["available_closed"] == near(npsh_from_tank(1, page["h_s"], **petrol))
    assert "less than the pump requires" in run("09c").shown("h0_open =")
    assert "less than the pump requires" not in page.shown("h0_open =")


def test_the_wave_in_kerosene_follows_the_wall():
    page = run("14", {'"e", 8,': '"e", 12,'})
    assert page["a_kerosene"] == near(hh.hammer.wave_speed(150 / 12, 2.8e9, bulk_modulus=1.3e9, density=804))


def test_a_shorter_pipeline_moves_every_duty_point_and_opens_the_check_valve():
    page = run("09d", {'"L", 400': '"L", 250'})
    assert page["Q"] == near(duty(length=250))
    assert page["Q_slow"] == near(duty(1250 / 1450, length=250))
    assert duty(page["n"] / 1450, length=250) == near(20)
    q = page["Q_series"]
    assert np.interp(q, FLOWS, HEADS) + np.interp(q, FLOWS_B, HEADS_B) == near(system(q, 35, 250))
    for name, bore in (("narrow", 0.15), ("wide", 0.2)):
        head = system(page[f"Q_{name}"], length=250, bore=bore)
        shares = [np.interp(-head, -np.array(y), x) for x, y in ((FLOWS, HEADS), (FLOWS_B, HEADS_B))]
        assert sum(shares) == near(page[f"Q_{name}"], 0.01)
    assert "stays shut" in run("09d").shown("Q_narrow,") and "stays shut" not in page.shown("Q_narrow,")


def test_the_books_pair_gives_no_more_than_pump_a():
    assert run("09d")["Q_narrow"] == near(duty())


def test_a_smooth_curve_moves_the_duty_by_under_one_per_cent():
    smooth = CubicSpline(FLOWS, HEADS)
    assert brentq(lambda q: smooth(q) - system(q), 0, 50) == near(duty(), 0.01)


def test_the_duty_point_scales_with_the_speed_only_with_no_lift():
    assert duty(0.8, lift=0) == near(0.8 * duty(lift=0), 1e-9)
    assert duty(0.8) < 0.9 * 0.8 * duty()


@pytest.mark.parametrize(
    ("lift", "resistance", "cause"), [(40, 0.01, "too little head"), (0, 0.001, "beyond")]
)
def test_curves_that_do_not_cross_within_the_table_are_refused(lift, resistance, cause):
    with pytest.raises(ValueError, match=cause):
        table_crossing(FLOWS, HEADS, lift, resistance)


def time_to_fall(tank, start, end, length=30, bore=0.05):
    """With the acceleration head kept, from rest."""

    def rates(_, state):
        head, v = state
        losses = (1.5 + 0.025 * length / bore) * v * abs(v) / 2
        return -math.pi * bore**2 / 4 * v / tank, (G * head - losses) / length

    def arrived(_, state):
        return state[0] - end

    arrived.terminal = True
    return solve_ivp(rates, (0, 1e4), [start, 0], events=arrived, rtol=1e-7).t_events[0][0]


def test_a_narrower_tank_drains_as_the_full_equation_says():
    page = run("14c", {'"D_t", 2,': '"D_t", 1.6,'})
    tank = math.pi * 0.64
    assert page["t_orifice"] == near(0.64 * run("14c")["t_orifice"])
    assert page["t_pipe"] == near(time_to_fall(tank, 5, 3))
    assert page["t_two"] == near(time_to_fall(1 / (1 / tank + 1 / 6), 4, 1))
    assert "do not agree" not in " ".join(page.html)


def test_on_a_very_narrow_tank_the_flow_is_not_quasi_steady_and_the_level_overshoots():
    page = run("14c", {'"D_t", 2,': '"D_t", 0.2,'})
    assert "not negligible" in page.shown("tau_tank =")
    assert time_to_fall(math.pi * 0.01, 5, 3) > 1.05 * page["t_pipe"]
    assert time_to_fall(math.pi * 0.01, 5, -0.01) < 100


def test_the_flow_starts_in_steps_about_the_rigid_column():
    page = run("14c", {'"H", 8,': '"H", 5,'})
    rigid = solve_ivp(
        lambda _, v: (G * 5 - 81.5 * v**2 / 2) / 600, (0, 60), [0], dense_output=True, rtol=1e-7
    ).sol
    assert rigid(float(page["t_start"]))[0] == near(0.99 * math.sqrt(2 * G * 5 / 81.5), 0.001)
    waves, jump = np.array(page["at_valve"]), G * 5 / 374
    assert waves[1] == near(jump) and waves[42] - waves[39] == near(2 * jump, 0.05)
    gaps = waves - rigid(page["times"])[0]
    assert abs(gaps).max() < 1.01 * jump and abs(gaps.mean()) < 0.05 * jump
