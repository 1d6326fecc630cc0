"""The reasons of part 1C, and of chapter 8's sloping meter, tried by following the tubes."""

import numpy as np
import pytest
from scipy.optimize import brentq

import hydro_helpers as hh

G = 9.81


def reading(p1, p2, z1, z2, rho, rho_m, middle):
    """How far the manometer's level on tap 2's side is above the other, when they balance about `middle`."""

    def imbalance(level):
        first, second = middle - level / 2, middle + level / 2
        return p1 + rho * G * (z1 - first) - rho_m * G * level - rho * G * (z2 - second) - p2

    return brentq(imbalance, -5, 5)


@pytest.mark.parametrize("climb", [-0.3, 0, 0.3])
def test_a_meter_gives_the_same_reading_at_any_slope(climb):
    v1, v2 = 1.5, 6
    drop = 804 * ((v2**2 - v1**2) / 2 + G * climb)
    level = reading(drop, 0, 0, climb, 804, 13_600, middle=-1)
    assert hh.manometer_head(level, density=804) == pytest.approx((v2**2 - v1**2) / (2 * G))


def test_with_no_flow_the_pressures_differ_and_the_reading_is_zero():
    assert reading(804 * G * 0.6, 0, 0.3, 0.9, 804, 13_600, middle=0) == pytest.approx(0, abs=1e-9)


def test_an_inverted_tube_stands_higher_at_the_higher_head_and_magnifies_with_a_close_density():
    levels = [-reading(1000 * G * 0.03, 0, 0, 0, 1000, light, middle=1) for light in (1.2, 850, 950)]
    assert np.allclose(levels, [0.03, 0.2, 0.6], rtol=0.002)


@pytest.mark.parametrize("climb", [-0.3, 0.3])
def test_an_inverted_tube_gives_the_same_reading_at_any_slope(climb):
    level = -reading(1000 * G * (0.03 + climb), 0, 0, climb, 1000, 850, middle=1)
    assert (1 - 850 / 1000) * level == pytest.approx(0.03)
