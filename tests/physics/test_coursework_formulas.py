"""Published problems, worked with the plain functions on bare SI numbers. None may give a warning.

The answers are from FOSSEE's Python Textbook Companions, the `fluids` library's examples from Crane's
Technical Paper 410, and exam papers. Where a source reads f from a chart, its answer is recomputed with
Colebrook's.
"""

import numpy as np
import pint
from pytest import approx
from scipy.integrate import quad

import hydro_helpers as hh
from hydro_helpers import fittings, profiles, tables
from hydro_helpers.meters import pitot_velocity


def si(text):
    return pint.Quantity(text).to_base_units().magnitude


def test_syrup_in_slugs():
    rho, flow, bore = si("2.05 slug/ft**3"), si("0.5 ft**3/s"), si("3 in")
    nu, v = si("0.0038 lbf*s/ft**2") / rho, hh.velocity(flow, bore)
    drop = hh.head_to_pressure(hh.head_loss(flow, si("6 ft"), bore, 0, nu), rho)
    re = hh.reynolds(v, bore, nu)
    assert (re, drop) == approx((1374, si("119 lbf/ft**2")), rel=0.002)
    assert profiles.wall_shear(hh.friction_factor(re, 0), v, rho) == approx(si("1.24 lbf/ft**2"), rel=0.002)


def test_the_sublayer_and_the_axis():
    v, nu = hh.velocity(0.04, 0.1), hh.water_kinematic_viscosity(20)
    f = hh.pressure_to_head(2590, 998) * 0.1 / hh.velocity_head(v)
    assert profiles.sublayer_thickness(f, v, nu) == approx(0.02e-3, rel=0.02)
    re = hh.reynolds(v, 0.1, nu)
    relative_roughness = hh.equivalent_roughness(f, re)
    assert v * profiles.velocity_profile(0, re, relative_roughness) == approx(6.04, rel=0.005)


def test_air_in_a_fine_tube():
    flow, nu = 50 * hh.area(0.004), 1.79e-5 / 1.23
    laminar = hh.head_loss(flow, 0.1, 0.004, friction_factor=64 / hh.reynolds(50, 0.004, nu))
    turbulent = hh.head_loss(flow, 0.1, 0.004, 1.5e-6, nu)
    assert hh.head_to_pressure([laminar, turbulent], 1.23) == approx([179, 1119], rel=0.002)


def test_a_long_oil_pipeline():
    rho, flow = si("53.7 lb/ft**3"), si("117 ft**3/s")
    pipe = si("799 mile"), si("4 ft"), si("0.00015 ft"), si("8e-5 lbf*s/ft**2") / rho
    head = hh.head_loss(flow, *pipe)
    assert hh.hydraulic_power(flow, head, rho) == approx(si("208100 hp"), rel=0.003)
    assert hh.flow_for_loss(head, *pipe) == approx(flow)
    assert hh.head_to_pressure(head, rho) * flow == approx(si("208100 hp"), rel=0.003)


def test_a_cone():
    k = fittings.diffuser_k(0.06, 0.09, 20)  # the angle is ours; the source finds K = 0.133 in another table
    loss, regained = hh.minor_loss(k, 7), 1.06 * (hh.velocity_head(7) - hh.velocity_head(7 * 4 / 9))
    assert loss == approx(0.3322, rel=0.05)
    assert 150e3 + hh.head_to_pressure(regained - loss, 1000) == approx(168e3, abs=600)


def test_an_orifice_in_methanol():
    head = hh.manometer_head(0.11, density=788.4)
    assert hh.meter_flow(head, 0.04, 0.03, 0.61) == approx(0.00309, rel=0.002)


def test_an_orifice_in_schedule_40():
    head, bore = hh.manometer_head(si("4.4 in")), tables.BORES["4 in schedule 40"]
    # No Cd is given. This is a plate's usual one.
    assert hh.meter_flow(head, bore, si("2 in"), 0.61) == approx(si("106 gallon/min"), rel=0.005)


def test_a_pitot_tube_in_air():
    assert pitot_velocity(hh.manometer_head(0.03, 0.84, density=1.2)) == approx(20.29, rel=0.001)


def test_a_venturi():
    inlet, throat = np.sqrt(4 * np.array([20e-4, 12e-4]) / np.pi)
    assert hh.meter_flow(0.2, inlet, throat) / 20e-4 == approx(1.5 * (9.81 / 10) ** 0.5)  # its g is 10


def test_two_impellers():
    assert hh.hydraulic_power(0.0233, [7.3, 21.9], 998) / [0.7, 0.765] == approx([2378.9, 6530.4], rel=1e-4)


def test_a_pump_at_another_speed():
    flow, head = si("400 gallon/min"), si("126 ft")
    slower = hh.PumpCurve.fit([0, flow], [1.2 * head, head]).at_speed(1700 / 3500)  # any curve through it
    assert slower.head(si("194.3 gallon/min")) == approx(si("29.73 ft"), rel=0.001)


def test_a_taper():
    loss, _ = quad(lambda x: hh.head_loss(0.07, 1, 0.3 - 0.2 * x / 3, friction_factor=4 * 0.005), 0, 3)
    assert loss == approx(0.3, rel=0.001)


def test_the_largest_laminar_flow():
    v = 2000 * 0.98e-6 / 0.02
    assert v * hh.area(0.02) == approx(si("1.847 L/min"), rel=0.001)
    assert profiles.wall_shear(hh.friction_factor(2000, 0), v, 998) == approx(0.0383, rel=0.002)


def test_lining_an_old_main():
    old, lined = hh.head_loss(4, 1000, [1.5, 1.48], [0.015, 0.0002], 1e-6)
    assert hh.hydraulic_power(4, old - lined, 998) == approx(162.3e3, rel=0.01)
    assert hh.diameter_for_loss(old, 4, 1000, 0.015, 1e-6) == approx(1.5)


def test_the_bore_for_an_oil():
    assert hh.diameter_for_loss(67, 0.08, 150, 0, 1e-5) == approx(0.117, rel=0.003)


def test_draining_a_tank():
    seconds, _ = quad(
        lambda h: 90 / hh.flow_for_loss(h, 400, 0.15, friction_factor=0.032, minor_k=1.5), 7, 10
    )
    assert seconds / 3600 == approx(3.0742, rel=0.001)


def test_plastic_pipe():
    re = hh.reynolds(hh.velocity(si("200 L/min"), 0.0525), 0.0525, hh.water_kinematic_viscosity(30))
    assert re == approx(100_600, rel=0.005)
    assert hh.friction_factor(re, tables.ROUGHNESS["PVC"] / 0.0525) == approx(0.01811, rel=0.001)


def test_a_laminar_loss_and_a_thick_liquid():
    nu = hh.velocity(0.01, 0.1) * 0.1 / 800
    assert hh.head_loss(0.01, 1000, 0.1, 0, nu) == approx(66.1, rel=0.001)
    assert hh.reynolds(2.5, 0.02, 0.4 / 900) == approx(112.5)


def test_a_coil():
    bore, rho = tables.BORES["1 in schedule 40"], hh.water_density(80)
    bends = 7 * fittings.bend_k(4, bore, 180)
    loss = hh.head_loss(0.001, 9, bore, tables.ROUGHNESS["steel"], hh.water_viscosity(80) / rho, bends)
    # This is the library's answer, with Rennels' bends. It quotes Crane's as 19,609 Pa: 6% more, unexplained.
    assert hh.head_to_pressure(loss, rho) == approx(18_502, rel=0.005)
