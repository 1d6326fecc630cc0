"""A state that cannot exist gives an error or a warning, never a number in silence."""

import numpy as np
import pandas as pd
import pytest

import hydro_helpers as hh


@pytest.mark.parametrize("pressure", [-150_000, [0, -101_400], pd.Series([-2e5, 0])])
def test_no_pressure_is_below_a_perfect_vacuum(pressure):
    with pytest.raises(ValueError, match="suction_pressure must be no lower than a perfect vacuum"):
        hh.npsh_available(pressure, 0, 20)
    with pytest.raises(ValueError, match="pressure must be no lower than a perfect vacuum"):
        hh.momentum.bend_force(0.01, 0.1, pressure, 90, 1000)


def test_water_that_would_boil_at_the_inlet_is_warned_of():
    with pytest.warns(hh.RangeWarning, match="would boil"):
        hh.npsh_available(-60_000, 3, 80)  # 41 kPa absolute, where water at 80 °C boils at 47 kPa
    with pytest.warns(hh.RangeWarning, match=r"1\.89 m of head below"):
        hh.pumps.npsh_from_tank(11, 1, 20)  # the air holds up 10.11 m


@pytest.mark.parametrize("flow", [0.1, [0.01, 0.045]])
def test_a_pump_has_no_head_past_the_end_of_its_curve(flow):
    with pytest.warns(hh.RangeWarning, match=r"ends at 0\.04472 m³/s"):  # √(20/10,000)
        hh.PumpCurve(20, 1e4).head(flow)


def test_the_very_end_of_a_curve_is_on_it():
    assert hh.PumpCurve(20, 1e4).head(np.sqrt(20 / 1e4)) == pytest.approx(0, abs=1e-12)


def test_an_area_too_large_for_its_perimeter_is_warned_of():
    with pytest.warns(hh.RangeWarning, match="so large an area"):
        hh.profiles.hydraulic_diameter(0.6, 0.02)  # the two are swapped
    assert hh.profiles.hydraulic_diameter(np.pi / 8, np.pi / 2) == pytest.approx(1)  # a half-full pipe


def test_a_curve_can_be_drawn_to_beyond_its_end():
    heads = hh.PumpCurve(20, 1e4).head(np.linspace(0, 0.05, 51))
    assert heads[[0, -1]] == pytest.approx([20, -5])
