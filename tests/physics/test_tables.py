"""The tables, and the coefficients that are worked out from them, against other sources."""

import numpy as np
import pytest
from fluids import fittings as crane
from fluids import piping
from fluids.atmosphere import ATMOSPHERE_1976
from iapws.humidAir import Air
from pytest import approx

from hydro_helpers import air, fittings, tables


@pytest.mark.parametrize("angle", [6, 20, 44, 45, 60, 180])
@pytest.mark.parametrize("small", [0.02, 0.08])
def test_cones_are_cranes(small, angle):
    widening = crane.diffuser_conical(small, 0.1, angle=angle, method="Crane")
    assert fittings.diffuser_k(small, 0.1, angle) == approx(widening)
    assert fittings.reducer_k(small, 0.1, angle) == approx(
        crane.contraction_conical_Crane(0.1, small, angle=angle)
    )


def test_the_bends_are_cranes():
    assert (
        dict(zip(crane.bend_rounded_Crane_ratios, crane.bend_rounded_Crane_fds, strict=True)) == tables.BENDS
    )


@pytest.mark.parametrize("angle", [45, 90, 180, 720])
def test_a_bend_of_any_angle(angle):
    for ratio in tables.BENDS:  # the library smooths the table, and has its own fit for f_T
        theirs = crane.bend_rounded_Crane(0.05, angle, bend_diameters=ratio)
        assert fittings.bend_k(ratio, 0.05, angle) == approx(theirs, rel=0.05)


@pytest.mark.parametrize("bore", [0.015, 0.05, 0.3])
def test_check_valves_are_cranes(bore):
    theirs = {
        "swing check valve, straight": crane.K_swing_check_valve_Crane(bore, angled=False),
        "swing check valve, angled": crane.K_swing_check_valve_Crane(bore, angled=True),
        "lift check valve, straight": crane.K_lift_check_valve_Crane(bore, bore, angled=False),
        "lift check valve, angled": crane.K_lift_check_valve_Crane(bore, bore, angled=True),
        "foot valve, hinged disc": crane.K_foot_valve_Crane(bore, style=1),
        "foot valve, poppet disc": crane.K_foot_valve_Crane(bore, style=0),
    }
    ours = {name: fittings.crane_k(n, bore) for name, n in tables.CHECK_VALVES.items()}
    assert ours == approx(theirs, rel=0.015)


def test_flow_coefficients():
    assert fittings.kv_to_k(40, 0.05) == approx(crane.Kv_to_K(40, 0.05), rel=1e-3)  # its water is at 60 °F
    assert fittings.kv_to_k(fittings.KV_PER_CV * 40, 0.05) == approx(crane.Cv_to_K(40, 0.05), rel=1e-3)


def test_a_gate_valve_between_its_rows():
    assert fittings.gate_valve_k([0.25, 0.375, 1]) == approx([17, np.sqrt(17 * 2.1), 0.15])


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (fittings.gate_valve_k, [50], "open_share must be from 0.25 to 1"),
        (fittings.bend_k, [0.5, 0.05], "radius_ratio must be from 1 to 20"),
        (fittings.diffuser_k, [0.1, 0.05, 20], "small/large"),
        (fittings.reducer_k, [0.05, 0.1, 200], "angle"),
        (air.air_density, [293], "°C"),
    ],
)
def test_a_value_off_the_table_is_refused(function, arguments, cause):
    with pytest.raises(ValueError, match=cause):
        function(*arguments)


def test_inch_pipes_are_asmes():
    for size, (outside, *_) in tables.INCH_PIPES.items():
        for schedule in ("40", "80"):
            theirs = piping.nearest_pipe(NPS=size, schedule=schedule)[1:3]
            assert (tables.BORES[f"{size:g} in schedule {schedule}"], outside) == approx(theirs)


@pytest.mark.parametrize("celsius", [-50, 20, 100, 250])
def test_air_is_near_real_air(celsius):
    real, squeezed = (Air(T=celsius + 273.15, P=megapascals) for megapascals in (0.101325, 1.01325))
    assert air.air_density(celsius) == approx(real.rho, rel=0.002)
    assert air.air_density(celsius, 1_013_250) == approx(squeezed.rho, rel=0.02)
    assert air.air_viscosity(celsius) == approx(real.mu, rel=0.02)
    assert air.air_viscosity(celsius) == approx(ATMOSPHERE_1976.viscosity(celsius + 273.15))


def test_liquids_are_near_a_second_source():
    # t/m³ and cSt, from the table in ddjokic/PipingSystemCalculationLibrary-Python
    second = {
        "sea water": (1.025, 1.044),
        "ethanol": (0.772, 1.51),
        "methanol": (0.792, 0.745),
        "ethylene glycol": (1.112, 18),
        "glycerine": (1.261, 1183),
        "carbon tetrachloride": (1.595, 0.612),
        "mercury": (13.57, 0.119),
    }
    for name, (density, centistokes) in second.items():
        liquid = tables.LIQUIDS[name]
        assert liquid.density == approx(1000 * density, rel=0.025)
        assert 1e6 * liquid.viscosity / liquid.density == approx(centistokes, rel=0.04)


def test_vapour_pressures_and_bulk_moduli_are_near_a_textbooks():
    # The table that book/references.md credits for petrol
    textbook = {
        "carbon tetrachloride": (1.3e4, 1.31e9),
        "ethanol": (5.9e3, 1.06e9),
        "glycerine": (1.4e-2, 4.52e9),
        "mercury": (1.6e-1, 2.85e10),
    }
    for name, values in textbook.items():
        assert tables.LIQUIDS[name][2:] == approx(values, rel=0.08)
