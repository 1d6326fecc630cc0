"""Fluids other than water, ducts, and a given f or C. Any warning that a test does not expect fails it."""

import fluids
import numpy as np
import pandas as pd
import pint
import pytest
from pytest import approx

import hydro_helpers as hh
from hydro_helpers import tables
from hydro_helpers.hammer import Pipeline, wave_speed
from hydro_helpers.profiles import hydraulic_diameter
from hydro_helpers.pumps import npsh_from_tank

u = pint.UnitRegistry()
DUCT = {"area": 0.2 * 0.1, "perimeter": 0.6}  # that of part 2B, where 30 L/s runs at 1.5 m/s
WALLS = [{"roughness": 45e-6, "kinematic_viscosity": 1e-6}, {"friction_factor": 0.02}, {"c": 120}]


@pytest.mark.parametrize("nu", [1.5e-5, 3.5e-4, 4e-4, 5e-4, 1.18e-3, 2e-3, 7e-3])
def test_air_and_thick_oils_are_not_queried(nu):
    assert hh.reynolds(2, 0.1, nu) == approx(0.2 / nu)


@pytest.mark.parametrize("rho", [0.18, 1.09, 1.2, 1.29, 8.3, 680, 13_546])
def test_gases_and_liquids_are_not_queried(rho):
    assert hh.pressure_to_head(100, rho) == approx(100 / rho / 9.81)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        *[(hh.reynolds, (2, 0.1, mu), "µ in Pa·s") for mu in (1e-3, 0.8e-3, 1.31e-3, 0.355e-3, [1e-6, 1e-3])],
        *[(hh.reynolds, (2, 0.1, nu), "cSt .* stokes") for nu in (0.0098, 1, 350)],
        *[(hh.head_to_pressure, (2, rho), "g/cm³") for rho in (0.85, 1, 1.025, 1.94, 9.81, 13.6, 62.4)],
        (hh.reynolds, (60, 0.1, 1e-6), "too fast"),
        (hh.reynolds, (150, 0.1, 1.5e-5), "too fast"),
        (hh.head_loss, (0.5, 100, 0.1, 0, 1e-6), "L/s"),
        (hh.head_loss, (1, 100, 100 * u.mm, 0, "air"), "L/s"),
        (hh.head_loss, (0.02, 100, 0.5, 0.015, 1e-6), "roughness .* mm"),
        (hh.head_loss, (4, 100, 3, 0.045, 1e-6), "roughness .* mm"),
        (hh.flow_for_loss, (20_000, 1000, 0.1, 0, 1e-6), "pressure in Pa"),
        (hh.hydraulic_power, (0.01, 20_000, 998), "pressure in Pa"),
        (hh.manometer_head, (0.1, 13_600), "kg/m³"),
        (hh.air.air_density, (20, 101.3), "kPa"),
    ],
)
def test_a_real_mistake_is_still_named(function, arguments, cause):
    with pytest.warns(hh.RangeWarning, match=cause):
        function(*arguments)


def test_each_value_of_an_array_has_its_own_limit():
    with pytest.warns(hh.RangeWarning, match="roughness = 0.016 m"):
        hh.head_loss(0.1, 100, pd.Series([1.5, 0.5]), [0.015, 0.016], 1e-6)


def test_a_value_with_a_unit_is_never_queried():
    assert hh.reynolds(200 * u("m/s"), 8 * u.m, 1000 * u.cSt) == approx(1.6e6)
    assert hh.head_to_pressure([9 * u.km], 1 * u("kg/m³")) == approx([88_290])
    assert hh.velocity(2 * u("m³/s"), 0.1) == approx(800 / np.pi)
    assert Pipeline(1000, 8 * u.m, 1000, 1, 50).diameter == 8
    assert hh.Network(viscosity=1000 * u.cSt).viscosity == approx(1e-3)


@pytest.mark.parametrize("name", tables.LIQUIDS)
def test_a_named_fluid_is_never_queried(name):
    rho, mu, *_ = tables.LIQUIDS[name]
    assert hh.reynolds(2, 0.1, name) == approx(0.2 * rho / mu)
    assert hh.head_to_pressure(1, name.upper()) == approx(9.81 * rho)


def test_a_name_or_a_property_that_the_tables_lack():
    with pytest.raises(ValueError, match="one of water, air, sea water.*got 'honey'"):
        hh.reynolds(2, 0.1, "honey")
    with pytest.raises(ValueError, match="no vapour_pressure for olive oil"):
        npsh_from_tank(1, 1, density="olive oil", vapour_pressure="olive oil")


def test_a_given_f_or_c():
    velocity_head = (0.01 / (np.pi * 0.05**2)) ** 2 / 19.62
    assert hh.head_loss(0.01, 100, 0.1, friction_factor=0.02, minor_k=3) == approx(23 * velocity_head)
    wall = 10.667 * 100 * (0.01 / 120) ** 1.852 / 0.1**4.871
    assert hh.head_loss(-0.01, 100, 0.1, c=120, minor_k=3) == approx(-wall - 3 * velocity_head)
    with pytest.warns(hh.RangeWarning, match="water alone"):
        hh.head_loss(0.01, 100, 0.1, kinematic_viscosity="olive oil", c=120)


def test_a_duct_has_its_true_area():
    f = fluids.friction_factor(1.5 * (0.4 / 3) / 1e-6, 45e-6 / (0.4 / 3))
    assert hh.head_loss(0.03, 40, **DUCT, **WALLS[0], minor_k=2) == approx((300 * f + 2) * 1.5**2 / 19.62)
    slope = (1.5 / (0.849 * 120 * (0.02 / 0.6) ** 0.63)) ** (1 / 0.54)  # Hazen–Williams by hydraulic radius
    assert hh.head_loss(0.03, 40, **DUCT, c=120) == approx(40 * slope, rel=0.005)


def test_a_duct_taken_for_a_round_pipe_is_warned_of():
    diameter = hydraulic_diameter(**DUCT)
    with pytest.warns(hh.RangeWarning, match="area= and perimeter="):
        hh.head_loss(0.03, 40, diameter, 45e-6, 1e-6)
    with pytest.warns(hh.RangeWarning, match="area= and perimeter="):
        hh.flow_for_loss(1, 40, diameter, 45e-6, 1e-6)
    with pytest.warns(hh.RangeWarning, match="57/Re"):
        hh.head_loss(0.03, 40, **DUCT, roughness=0, kinematic_viscosity="glycerine")
    assert hh.reynolds(1.5, diameter, 1e-6) == approx(200_000)
    assert hh.velocity(0.01, hydraulic_diameter(np.pi / 400, np.pi / 10)) == approx(4 / np.pi)


@pytest.mark.parametrize("wall", WALLS)
def test_the_inverses_give_the_flow_and_the_size_back(wall):
    pipe = {"length": 40, "minor_k": 2, **wall}
    head = hh.head_loss(0.03, diameter=0.15, **pipe)
    assert hh.flow_for_loss(head, diameter=0.15, **pipe) == approx(0.03, rel=1e-12)
    assert hh.diameter_for_loss(head, 0.03, **pipe) == approx(0.15, rel=1e-12)
    head = hh.head_loss(0.03, **DUCT, **pipe)
    assert hh.flow_for_loss(head, **DUCT, **pipe) == approx(0.03, rel=1e-12)
    assert hh.diameter_for_loss(head, 0.03, area=2 * 1, perimeter=6, **pipe) == approx(0.4 / 3, rel=1e-12)


@pytest.mark.parametrize(
    ("function", "given", "cause"),
    [
        (hh.head_loss, {"diameter": 0.1}, "give roughness, or friction_factor, or c; got none"),
        (hh.head_loss, {"diameter": 0.1, "c": 120, "roughness": 0}, "got roughness and c"),
        (hh.head_loss, {"diameter": 0.1, "roughness": 0}, "needs the kinematic_viscosity"),
        (hh.flow_for_loss, {"area": 0.02, "c": 120}, "give diameter, or area and perimeter; got area"),
        (hh.diameter_for_loss, {"length": 9, "area": 0.02, "c": 120}, "give area and perimeter"),
        (npsh_from_tank, {"temperature": 20, "density": 680}, "or density and vapour_pressure"),
        (npsh_from_tank, {"temperature": 20, "tank_pressure": -9e4, "atmosphere": 8e4}, "vacuum, -80000"),
        (wave_speed, {"density": 680}, "give bulk_modulus and density"),
        (hh.manometer_head, {"inverted": True}, "must be below"),
        (hh.manometer_head, {"density": 1260}, "must be above"),
    ],
)
def test_too_little_or_too_much_is_refused(function, given, cause):
    with pytest.raises(ValueError, match=cause):
        function(0.01, 1.1, **given)


def test_manometers_by_a_balance_of_pressures():
    def pressure(reading, s, rho, **tube):
        return rho * 9.81 * hh.manometer_head(reading, s, density=rho, **tube)

    assert pressure(0.2, 13.6, 850) == approx((13_600 - 850) * 9.81 * 0.2)
    assert pressure(0.2, 0.8, 1025, inverted=True) == approx((1025 - 800) * 9.81 * 0.2)
    assert pressure(0.2, 0.8, 1.2, angle=30) == approx((800 - 1.2) * 9.81 * 0.1)
    assert hh.manometer_head(0.2, 0, inverted=True) == 0.2
    assert hh.manometer_head(0.2, "water", density="air") == approx(0.2 * (998.2 / 1.204 - 1), rel=1e-3)


def test_npsh_of_any_liquid_in_any_tank():
    petrol = {"density": 680, "vapour_pressure": 55e3, "atmosphere": 85e3}
    assert npsh_from_tank(2, 0.5, tank_pressure=20e3, **petrol) == approx(50e3 / 680 / 9.81 - 2.5)
    assert hh.npsh_available(-10e3, 0.2, **petrol) == approx(20e3 / 680 / 9.81 + 0.2)
    assert npsh_from_tank(-3, 0.5, tank_pressure=-30e3, **petrol) == approx(2.5)  # just at its boiling point
    with pytest.warns(hh.RangeWarning, match="would boil"):
        npsh_from_tank(5, 0.5, **petrol)
    with pytest.warns(hh.RangeWarning, match="Is it in kPa"):
        npsh_from_tank(2, 0.5, density=680, vapour_pressure=55)


def test_the_wave_speed_in_any_liquid():
    by_hand = (870 * (1 / 1.5e9 + 25 / 200e9)) ** -0.5
    assert wave_speed(25, 200e9, bulk_modulus=1.5e9, density=870) == approx(by_hand)
    sound = wave_speed(1e-6, 200e9, bulk_modulus="mercury", density="mercury")
    assert sound == approx((28.5e9 / 13_546) ** 0.5)
