"""The reference pages: each table against its source, and each comparison by calculation."""

import re

import nbformat
import numpy as np
import pint
import pytest
from fluids import fittings, friction, piping
from iapws import IAPWS95
from pytest import approx

import hydro_helpers as hh
from hydro_helpers import tables as data
from hydro_helpers._shared.files import NOTEBOOKS
from hydro_helpers.studies import cussons
from hydro_helpers.teaching.chapters.reference import moody_chart, tables

TEXT = "\n".join(cell.source for cell in nbformat.read(NOTEBOOKS / "reference_tables.ipynb", 4).cells)


def row(table, name):
    """For each cell of the table's row with this name, the numbers in it."""
    return [[float(n) for n in re.findall(r"\d[\d.]*", cell.replace(",", ""))] for cell in table.loc[name]]


def water(celsius):
    return IAPWS95(T=273.15 + np.clip(celsius, 0.01, 99.97), P=0.101325)


@pytest.mark.parametrize("celsius", data.WATER_BULK_MODULUS)
def test_water_is_that_of_iapws_to_the_figures_shown(celsius):
    true, boiling = water(celsius), IAPWS95(T=max(273.15 + celsius, 273.16), x=0)
    rho, mu, nu = map(float, tables.water_flow_properties().loc[celsius])
    vapour, head, bulk = map(float, tables.water_pressure_properties().loc[celsius])
    assert rho == approx(true.rho, rel=1e-4)
    for shown, value in [(mu, 1e3 * true.mu), (nu, 1e6 * true.nu)]:
        assert abs(shown - value) <= 0.001 * value + 0.0005
    for shown, value in [(vapour, 1e3 * boiling.P), (head, 1e6 * boiling.P / true.rho / 9.81)]:
        assert abs(shown - value) <= 0.002 * value + 0.005
    assert bulk == round(true.rho * true.w**2 / 1e9, 2)


def test_a_slow_squeeze_and_one_degree():
    for celsius, lower in [(20, approx(0.007, abs=5e-4)), (60, approx(0.05, abs=5e-3))]:
        true = water(celsius)
        assert 1 - 1e6 / true.kappa / (true.rho * true.w**2) == lower
    assert 1 - water(20.5).nu / water(19.5).nu == approx(0.024, abs=5e-4)


def idelchik(name):
    return [approx(1e6 * end) for end in friction.HHR_roughness[name][:2]]


def test_roughness_is_idelchiks_and_near_epanets():
    used = "Steel water conduits in generating stations, Used, clean,"
    for ours, theirs in {
        "glass": "Glass tubes, Glass",
        "steel": "Seamless steel tubes, New and unused",
        "cast iron, asphalted": "Cast-iron tubes, Coated with asphalt",
        "steel, slightly corroded": f"{used} slight corrosion",
        "steel, moderately corroded": f"{used} moderate corrosion or slight deposits",
        "steel, badly corroded": f"{used} severe corrosion",
        "cast iron, corroded": "Cast-iron tubes, Used and corroded",
        "cast iron, with thick deposits": "Cast-iron tubes, Substantial deposits",
    }.items():
        table = tables.roughness() if ours in data.ROUGHNESS else tables.roughness_in_use()
        assert row(table, ours)[-1] == idelchik(theirs)
    millifeet = {
        "PVC": [0.005],
        "steel": [0.15],
        "galvanised iron": [0.5],
        "cast iron": [0.85],
        "concrete, smooth": [1],
        "concrete, rough": [10],
    }
    for name, values in millifeet.items():
        assert row(tables.roughness(), name)[0] == approx(304.8 * np.array(values), rel=0.02)


def test_how_much_the_sources_matter():
    found = [round(friction.Colebrook(1e5, microns / 50e3), 3) for microns in (20, 100, 1000, 1.5, 70)]
    assert found == [0.020, 0.025, 0.049, 0.018, 0.023]
    assert round(hh.hazen_williams(0.01, 100, 0.1, 110) / hh.hazen_williams(0.01, 100, 0.1, 150), 1) == 1.8
    narrow, true = (hh.head_loss(0.005, 20, bore, 45e-6, 1e-6) for bore in (0.95 * 0.05, 0.05))
    assert 1.27 < narrow / true < 1.3


def test_entrances_are_cranes_and_the_other_sources_spread_as_said():
    def spread(function, methods, **shape):
        values = [function(method=method, **shape) for method in methods]
        return round(min(values), 2), round(max(values), 2)

    jutting = {"Di": 1, "t": 0.01, "l": 1}
    assert tables.entrances_and_exits()["K"].astype(float).to_dict() == approx(
        {
            "entrance, projecting": fittings.entrance_distance(**jutting, method="Crane"),
            "entrance, sharp": fittings.entrance_sharp("Crane"),
            "entrance, slightly rounded": fittings.entrance_rounded(1, 0.02, "Crane"),
            "entrance, well rounded": fittings.entrance_rounded(1, 0.15, "Crane"),
            "exit": fittings.exit_normal(),
        }
    )
    assert spread(fittings.entrance_sharp, fittings.entrance_sharp_methods) == (0.5, 0.57)
    assert spread(fittings.entrance_distance, fittings.entrance_distance_methods, **jutting) == (0.78, 0.93)
    assert spread(fittings.entrance_rounded, fittings.entrance_rounded_methods, Di=1, rc=0.15) == (0.01, 0.15)


def test_the_three_elbows_beside_darby_and_the_measured_one():
    assert row(tables.elbows_and_tees(), "90° elbow, standard") == [[0.3], [1.5], [0.9]]
    darby = tables.elbows_by_size().astype(float)
    by_hand = 800 / (2 * 0.02664 / 1.003e-6) + 0.14 * (1 + 4 / 1**0.3)
    assert darby.loc["1", "K, threaded"] == round(by_hand, 2)
    assert darby.loc["12", "K, flanged"] == approx(0.3, abs=0.05)
    assert darby.loc["½", "K, threaded"] == darby.max(axis=None) == approx(0.9, abs=0.06)
    measured = cussons.fittings().query("flow_l_min >= 30").groupby("fitting")["k"].mean().round(1)
    assert measured["standard elbow"] == 1.2
    assert list(measured.filter(like="ball valve")) == [0.4] * 3


def test_valves_are_darbys_and_the_sliders():
    for ours, theirs in {
        "globe": "Globe valve, standard, β = 1",
        "angle": "Angle valve, 90°, full line size, β = 1",
        "swing check": "Swing check",
        "gate": "Gate valve, standard, β = 1",
        "ball": "Ball valve, standard, β = 1",
    }.items():
        k = fittings.Darby3K(NPS=2, Re=1e5, name=f"Valve, {theirs}")
        assert row(tables.open_valves(), f"{ours} valve")[-1] == [round(k, 1 if k > 1 else 2)]
    by_hand = [0.05, 0.24, 1.1, 5.5, 18, 60, 200]  # steps of ∛110, then of ∛36.4
    assert list(tables.ball_valve()["K"].astype(float)) == by_hand


def test_bends_and_cones_beside_the_other_sources():
    def spread(function, methods, *shape, **more):
        values = [function(*shape, **more, method=method) for method in methods]
        return round(min(values), 2), round(max(values), 2)

    bend = {"bend_diameters": 4, "Re": 1e5, "roughness": 45e-6}
    five = ["Rennels", "Crane", "Miller", "Swamee", "Ito"]
    assert spread(fittings.bend_rounded, five, 0.05, 90, **bend) == (0.10, 0.28)
    assert spread(fittings.bend_rounded, ["Crane"], 0.05, 90, **bend) == (0.27, 0.27)
    three = ["Rennels", "Miller", "Idelchik"]
    assert spread(fittings.diffuser_conical, three, 0.06, 0.1, angle=20, Re=1e6) == (0.16, 0.17)
    assert spread(fittings.contraction_conical, three, 0.1, 0.06, angle=30, Re=1e6) == (0.04, 0.09)
    assert tables.diffusers().loc["20°", "d/D 0.6"] == "0.18"
    assert tables.reducers().loc["30°", "d/D 0.6"] == "0.13"


def test_the_worked_steps_start_from_the_tables():
    assert f'known("f_T", {tables.crane_friction_factors().loc[25, "fT"]})' in TEXT
    assert f'known("n", {tables.bends().loc["4", "n"]})' in TEXT
    rho, mu, _ = tables.air_properties().loc[20]
    assert f'known("ρ_0", {rho})' in TEXT and f'known("µ", {mu}e-6)' in TEXT


def test_pipe_sizes():
    assert list(tables.inch_pipes().loc["2"]) == ["60.3", "52.5", "49.2"]  # 2.375, 2.067 and 1.939 in
    for size in data.INCH_PIPES:
        for schedule in ("40", "80"):
            steel, pvc = (piping.nearest_pipe(NPS=size, schedule=schedule + end)[1] for end in ("", "D1785"))
            assert steel == approx(pvc, abs=0.00012)
    assert piping.nearest_pipe(NPS=25, schedule="BS1387MEDIUM")[1] == approx(0.0278)
    assert tables.hdpe_pipes().loc[63, "bore, SDR 11 (mm)"] == "51.4"
    for sdr, walls in data.HDPE_WALLS.items():
        for outside, wall in walls.items():
            if outside >= 40:  # smaller pipes have a thicker wall than their ratio asks
                assert outside / wall == approx(sdr, rel=0.03)


def test_every_unit_is_as_pint_defines_it_to_the_figures_shown():
    rows = re.findall(
        r"^\| 1 ([^|,]+)[^|]*\| (1/)?([\d,.]+) (\S+) \|(?: ([\d.]+) m \|)?$", TEXT, re.MULTILINE
    )
    assert len(rows) == TEXT.count("\n| 1 ") == 28
    for unit, inverse, number, si, head in rows:
        true = pint.Quantity(1, unit.removeprefix("US ")).to(si).magnitude
        decimals = len(number.partition(".")[2])
        assert float(number.replace(",", "")) == round(1 / true if inverse else true, decimals), unit
        assert not head or head == f"{true / (998.2 * 9.81):.4g}"


def test_each_curve_of_the_chart_is_colebrooks_for_its_label():
    (ax,) = moody_chart.full_chart().axes
    labels = {text.xy[1]: float(text.get_text()) for text in ax.texts if text.get_text()[0] == "0"}
    curves = [line for line in ax.lines if line.get_ydata()[-1] in labels]
    assert len(curves) == len(moody_chart.CURVES)
    for line in curves:
        roughness = labels[line.get_ydata()[-1]]
        for number, f in line.get_xydata()[::23]:
            assert f == approx(friction.Clamond(number, roughness), rel=1e-6)


def test_the_grid_gives_two_figures_and_its_lines_stand_apart_on_paper():
    figure = moody_chart.full_chart()
    figure.draw_without_rendering()
    points = figure.axes[0].transData.transform([(1e5, f) for f in moody_chart.F_LINES])
    assert np.diff(points[:, 1]).min() / figure.dpi * 25.4 > 1.3  # mm
    second_figure = np.where(moody_chart.F_LINES[:-1] < 0.01, 0.0001, 0.001)
    assert (np.diff(moody_chart.F_LINES) / second_figure).max() == approx(2)  # on a line, or midway


def test_the_readings_to_try():
    cases = [
        (125_800, 0.0009),
        (2e4, 0.004),
        (1e8, 0.004),
        (3e6, 0.0002),
        (5e4, 0),
        (1500, 0.01),
        (4000, 0.001),
    ]
    found = [round(friction.friction_factor(number, roughness), 3) for number, roughness in cases]
    assert found == [0.021, 0.033, 0.028, 0.014, 0.021, 0.043, 0.041]


def test_a_diffusers_best_angle_and_its_worst():
    angles = np.arange(2, 20, 0.25)
    for method in ("Rennels", "Idelchik"):
        for small in (0.04, 0.06, 0.08):
            k = [fittings.diffuser_conical(small, 0.1, angle=a, Re=2e5, method=method) for a in angles]
            assert 5 <= angles[np.argmin(k)] <= 8
        assert round(fittings.diffuser_conical(0.06, 0.1, angle=60, Re=1e6, method=method), 2) in (0.48, 0.49)
    assert tables.diffusers().loc["60°", "d/D 0.6"] == "0.41"


def test_the_velocities_that_hold_a_check_valve_open_are_cranes():
    styles = [f"{kind} check {pattern}" for kind in ("swing", "lift") for pattern in ("straight", "angled")]
    styles += ["foot valve hinged disc", "foot valve poppet disc"]
    least = [f"{fittings.v_lift_valve_Crane(998.2, 1, 1, style):.1f}" for style in styles]
    assert re.findall(r"\((\d\.\d) m/s\)", TEXT) == least
