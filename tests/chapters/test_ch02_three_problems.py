"""The reasons and verdicts of part 2E, tried by calculation."""

import math

import fluids
import pytest
from scipy.optimize import brentq

from hydro_helpers.teaching.bank.variants import pool
from hydro_helpers.teaching.catalogue import PROBLEMS


def test_a_gas_that_loses_a_tenth_of_its_pressure_is_near_the_limit_and_one_that_loses_more_is_past_it():
    """A long pipe at a steady temperature, against the incompressible drop at the inlet's density."""
    inlet, rho, f, bore, speed = 600e3, 7.13, 0.02, 0.025, 15
    mass_flow = rho * speed * math.pi * bore**2 / 4

    def true_over_incompressible(fraction):
        length = fraction * inlet * bore / (f * rho * speed**2 / 2)
        outlet = fluids.isothermal_gas(rho, f, P1=inlet, L=length, D=bore, m=mass_flow)
        return (inlet - outlet) / (fraction * inlet)

    assert 1 < true_over_incompressible(0.1) < 1.07
    assert true_over_incompressible(0.3) > 1.2


def test_the_laminar_diameter_needs_no_iteration():
    nu, length, flow, head = 3.5e-4, 12, 1e-4, 3

    def loss(bore):
        v = 4 * flow / (math.pi * bore**2)
        return fluids.head_from_K(fluids.friction_factor(v * bore / nu) * length / bore, v, 9.81)

    direct = (128 * nu * length * flow / (math.pi * 9.81 * head)) ** 0.25
    assert direct == pytest.approx(brentq(lambda bore: loss(bore) - head, 0.005, 0.2))


def test_the_remarks_in_the_solutions():
    for variant in pool(PROBLEMS["2.15"]):
        assert 4 * variant.inputs["q"] / (math.pi * variant.inputs["d"]) * 870 / 0.1 < 2000
    for variant in pool(PROBLEMS["2.17"]):
        assert 4 * variant.inputs["q"] / (math.pi * variant.answer.value * 1.51e-6) > 4000
    assert all(variant.answer.value < 1013 for variant in pool(PROBLEMS["2.18"]))
    assert max(PROBLEMS["2.19"].vary["v"]) / 343 < 0.1


def test_haaland_is_within_two_per_cent_of_colebrook_in_the_exercises():
    for re in (3e4, 1e5, 3e5):
        for roughness in (3e-4, 7e-4):
            assert fluids.Haaland(re, roughness) == pytest.approx(fluids.Colebrook(re, roughness), rel=0.02)
