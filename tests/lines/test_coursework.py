"""Published problems from textbooks and exams, each as one statement. Any warning fails a test here.

The expected values were worked out apart from this package, to four figures. Some used g = 32.2 ft/s².
"""

import pytest
from pytest import approx

from hydro_helpers import RangeWarning
from hydro_helpers.lines import UNKNOWN, Fitting, Fluid, Jet, Line, Pipe, Point, Pump, Tank

AIR = Fluid(1.23, 1.79e-5)


def test_syrup_in_us_units():
    syrup = Fluid("2.05 slug/ft3", "0.0038 lbf.s/ft2")
    solved = Line(
        Point(0, UNKNOWN), Pipe("6 ft", "3 in", 0), Point(0, 0), flow="0.5 ft3/s", fluid=syrup
    ).solve()
    assert solved.to("lbf/ft2") == approx(118.9, rel=1e-3)
    assert solved[1].reynolds == approx(1374, rel=1e-3)
    assert solved[1].wall_shear / 47.880 == approx(1.239, rel=1e-3)


def test_air_in_a_fine_tube():
    tube = Point(0, UNKNOWN), Pipe(0.1, 0.004, 1.5e-6), Point(0, 0)
    assert Line(*tube, velocity=50, fluid=AIR).solve().value == approx(1119, rel=1e-3)
    with pytest.warns(RangeWarning, match="not laminar"):
        assert Line(*tube, velocity=50, fluid=AIR, method="laminar").solve().value == approx(179, rel=1e-3)


def test_a_long_oil_pipeline():
    oil, pipe = Fluid("53.7 lb/ft3", "8e-5 lbf.s/ft2"), Pipe("799 mi", "4 ft", 45e-6)
    solved = Line(Tank(0), Pump(UNKNOWN), pipe, Tank(0), flow="117 ft3/s", fluid=oil).solve()
    assert solved.power / 745.7 == approx(208_100, rel=3e-3)


def test_a_cone():
    ends = Point(0, 150e3, diameter=0.06, alpha=1.06), Point(0, UNKNOWN, diameter=0.09, alpha=1.06)
    solved = Line(ends[0], Fitting(0.133), ends[1], velocity=7, fluid=Fluid(1000)).solve()
    assert (solved.head_loss, solved.value) == approx((0.3322, 167.6e3), rel=5e-4)


@pytest.mark.parametrize(("lift", "efficiency", "watts"), [(7.3, 0.7, 2379), (21.9, "76.5 %", 6530)])
def test_shaft_power(lift, efficiency, watts):
    line = Line(Tank(0), Pump(UNKNOWN, efficiency=efficiency), Tank(lift), flow=0.0233, fluid=Fluid(998))
    assert line.solve().shaft_power == approx(watts, rel=5e-4)


def test_a_siphon():
    up, down = Pipe(5, 0.1, friction_factor=0.32, minor_k=0.5), Pipe(10, 0.1, friction_factor=0.32)
    parts = Tank(0), up, Point(1.5, name="crest"), down, Jet(-4)
    solved = Line(*parts, velocity=UNKNOWN, fluid=Fluid(1000)).solve()
    assert (solved.value, solved["crest"].pressure) == approx((1.259, -28.59e3), rel=5e-4)


def test_lining_an_old_main():
    old, lined = (
        Line(Tank(0), Pump(UNKNOWN), Pipe(1000, bore, roughness), Tank(0), flow=4).solve().power
        for bore, roughness in [(1.5, 0.015), (1.48, 0.0002)]
    )
    assert old - lined == approx(163.0e3, rel=3e-3)


def test_the_bore_for_an_oil_of_unknown_density():
    oil = Fluid(kinematic_viscosity="0.1 stokes")
    solved = Line(Tank(67), Pipe(150, UNKNOWN, 0), Tank(0), flow="80 L/s", fluid=oil).solve()
    assert solved.value == approx(0.117, rel=1e-3)


def test_a_contraction_and_an_enlargement():
    solved = Line(
        Point(0, 103_005, diameter=0.5),
        Fitting("sudden contraction", contraction=0.65),
        Point(0, 67_689, diameter=0.25),
        Fitting("sudden enlargement"),
        Point(0, diameter=0.5),
        flow=UNKNOWN,
        fluid=Fluid(1000),
    ).solve()
    assert (solved.value, solved[-1].pressure) == approx((0.3724, 78_480), rel=2e-4)


def test_warm_water_in_plastic_pipe():
    water, pipe = Fluid.named("water", 30), Pipe(1, "52.5 mm", 1.5e-6)
    solved = Line(Tank(UNKNOWN), pipe, Tank(0), flow="200 L/min", fluid=water).solve()
    assert (solved[1].reynolds, solved[1].friction_factor) == approx((100_900, 0.01811), rel=1e-3)


def test_the_flow_for_a_loss():
    water = Fluid(kinematic_viscosity=1.023e-6)
    solved = Line(Tank(0.6), Pipe(100, 0.5, 0.046e-3), Tank(0), flow=UNKNOWN, fluid=water).solve()
    assert solved.value == approx(0.4132, rel=3e-4)


def test_the_loss_at_a_given_reynolds_number():
    solved = Line(Tank(UNKNOWN), Pipe(1000, 0.1, friction_factor=64 / 800), Tank(0), flow=0.01).solve()
    assert solved.value == approx(66.1, rel=1e-3)


def test_the_reynolds_number_of_a_thick_liquid():
    solved = Line(Tank(UNKNOWN), Pipe(1, 0.02, 0), Tank(0), velocity=2.5, fluid=Fluid(900, 0.4)).solve()
    assert solved[1].reynolds == approx(112.5)


def test_a_venturi():
    ends = Point(0.2, 0, diameter=(80e-4 / 3.14159) ** 0.5), Point(0, 0, diameter=(48e-4 / 3.14159) ** 0.5)
    assert Line(*ends, velocity=UNKNOWN).solve().value == approx(1.5 * (9.81 / 10) ** 0.5)


def test_a_heating_coil():
    """The fluids library gets 18,502 Pa, by another rule for bends. It quotes 19,609 Pa from Crane."""
    pipe, bends = Pipe(9, "1 in schedule 40", "steel"), Fitting("bend", radius_ratio=4, angle=180, count=7)
    line = Line(Point(0, UNKNOWN), pipe, bends, Point(0, 0), flow="60 L/min", fluid=Fluid.named("water", 80))
    assert line.solve().value == approx(18_502, rel=0.01)
