"""Each wrong answer here is worked out by hand, with the mistake made."""

import math

import fluids
import pytest

from hydro_helpers.lines import UNKNOWN, Duct, Fluid, Jet, Line, Pipe, Point, Pump, Tank

RHO, MU, Q, L, D, E, K = 850, 0.004, 0.012, 15, 0.06, 2e-4, 2.5


def pump_head(d=D, area=math.pi * D**2 / 4, f=None, times=1, k=K, e=E, rho=RHO, mu=MU, g2=19.62, z=8, p=4e4):
    v = Q / area
    f = f or fluids.friction_factor(rho * v * d / mu, e / d)
    return z + p / (rho * 9.81) + (times * f * L / d + k) * v**2 / g2


def lift(flow=Q, bore=D, head=UNKNOWN, end=None):
    parts = Tank(0), Pump(head, efficiency=0.7), Pipe(L, bore, E, minor_k=K), end or Tank(8, 4e4)
    return Line(*parts, flow=flow, fluid=Fluid(RHO, MU)).solve()


RE = RHO * 4 * Q / (math.pi * D * MU)


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (pump_head(times=0.25), "Fanning's f"),
        (pump_head(times=4), "4fL/D"),
        (pump_head(d=D / 2, area=math.pi * D**2 / 16), "radius for the diameter throughout"),
        (pump_head(d=D / 2), "in L/D, Re and ε/D"),
        (pump_head(times=2), "radius for the diameter in L/D"),
        (pump_head(area=math.pi * D**2), "πD²"),
        (pump_head(k=K - 1), "forget the exit loss"),
        (pump_head(k=K + 1), "twice"),
        (pump_head(k=0), "fittings' losses"),
        (pump_head(times=0), "wall's friction"),
        (pump_head(times=0, k=0), "every loss"),
        (pump_head(f=64 / RE), "wrong regime"),
        (pump_head(e=0), "smooth"),
        (pump_head(f=fluids.von_Karman(E / D)), "fully rough"),
        (pump_head(f=0.02), "first guess"),
        (pump_head(mu=MU * RHO), "dynamic viscosity"),
        (pump_head(g2=9.81), "V²/g"),
        (pump_head(g2=-19.62), "wrong side"),
        (pump_head(z=0), "elevation"),
        (pump_head(p=4e4 + 101_325), "absolute"),
        (pump_head(rho=998.2, mu=1.002e-3), "water"),
        (-pump_head(), "sign"),
    ],
)
def test_a_known_mistake_is_named(answer, words):
    verdict = lift().check(round(answer, 2))
    assert not verdict.right
    assert any(words in mistake for mistake in verdict.mistakes), verdict
    assert len(verdict.mistakes) <= 2


def test_right_close_and_none():
    solved, head = lift(), pump_head()
    assert solved.check(round(head, 1)).right
    assert solved.check(f"{head / 0.3048:.3g} ft").right
    assert solved.check(head + 0.15).text.startswith("Close")
    assert "too high, and none of the known mistakes" in solved.check(3 * head).text


def test_a_high_datum_hides_no_mistake():
    solved = Line(Tank(UNKNOWN), Pipe(0, 0.1, minor_k=3), Tank(1000), velocity=2).solve()
    assert solved.check(1000.61).right
    assert solved.check(1000.41).mistakes[0] == "forget the exit loss, K = 1"


def test_mistakes_with_other_unknowns():
    assert "radius" in lift(bore=UNKNOWN, head=pump_head()).check("30 mm").text
    assert "in L/s" in lift(flow=UNKNOWN, head=pump_head()).check(12).text
    assert "factor of 1000" in lift(flow=UNKNOWN, head=pump_head()).check("0.012 L/s").text
    assert "Fanning's f" in lift(flow=UNKNOWN, head=pump_head(times=0.25)).check(Q).text
    assert "velocity head of the jet" in lift(end=Jet(8)).check(pump_head(p=0)).text


def test_mistakes_in_a_laminar_pipe_a_duct_and_a_roughness():
    def loss(part, fluid):
        return Line(Tank(UNKNOWN), part, Tank(0), velocity=1, fluid=fluid).solve()

    def by_hand(d, v=1, e=0.0, nu=1e-6):
        return fluids.Colebrook(v * d / nu, e / d) * 100 / d * v**2 / 19.62

    water = Fluid(1000, 1e-3)
    assert "Colebrook's f" in loss(Pipe(100, 0.1, 0), Fluid(900, 0.18)).check(by_hand(0.1, nu=2e-4)).text
    assert "roughness in mm" in loss(Pipe(100, 0.1, 1.5e-6), water).check(by_hand(0.1, e=1.5e-3)).text
    duct = Line(Tank(UNKNOWN), Duct(100, 0.04, 0.8, 0), Tank(0), flow=0.04, fluid=water).solve()
    assert "hydraulic radius" in duct.check(by_hand(0.05)).text
    assert "true area" in duct.check(by_hand(0.2, v=4 / math.pi)).text


def test_a_power_and_a_pressure_can_be_checked():
    power = RHO * 9.81 * Q * pump_head()
    assert lift().check(f"{power / 700:.3g} kW", of="shaft_power").right
    assert "wrong way round" in lift().check(0.7 * power, of="shaft_power").text
    assert "shaft power and the fluid's" in lift().check(power, of="shaft_power").text
    assert "leave g out" in lift().check(power / 9.81, of="power").text
    parts = Tank(0), Pipe(0, 0.1), Point(2, name="crest"), Jet(-3)
    siphon = Line(*parts, flow=UNKNOWN, fluid=Fluid(1000)).solve()
    assert siphon.check("-49.1 kPa", of="crest").right
    assert "absolute" in siphon.check("52.3 kPa", of="crest").text
    assert "pressure head" in siphon.check(-5, of="crest").text


def test_the_velocity_head_at_a_crest_is_named_and_a_chance_match_is_not():
    def siphon(**wall):
        parts = Pipe(12, 0.1, minor_k=0.78, **wall), Point(13, name="crest"), Pipe(18, 0.1, **wall)
        return Line(Tank(10), *parts, Jet(4), flow=UNKNOWN).solve()

    no_velocity_head = -3 - 3.18 * 6 / 7.78
    for answer in (f"{no_velocity_head:.2f} m", 9792 * no_velocity_head):
        verdict = siphon(friction_factor=0.02).check(answer, of="crest")
        assert verdict.mistakes == ("leave out the velocity head at “crest”",)
    assert len(siphon(roughness="steel").check("-53.4 kPa", of="crest").mistakes) == 1
    assert siphon(roughness="steel").check("-57 kPa", of="crest").mistakes == ()


def test_an_answer_may_be_in_another_form():
    assert lift().check(f"{RHO * 9.81 * pump_head():.0f} Pa").right
    assert lift(flow=UNKNOWN, head=pump_head()).check(f"{Q / (math.pi * D**2 / 4):.2f} m/s").right
    assert "find it in m, and write ft" in lift().check(f"{pump_head():.1f} ft").text
    with pytest.raises(ValueError, match="'shaft_power'"):
        lift().check("9.7 kW")


def test_each_mistake_is_judged_on_its_own_scale():
    solved = Line(Point(0, UNKNOWN), Pipe(10, 0.02, 0), Point(0, 0), flow=1e-4, fluid=Fluid(900, 0.4)).solve()
    assert solved.check(455.9).mistakes == ("stop at a first guess of f = 0.02",)


def test_a_pressure_is_judged_by_the_heads_that_make_it():
    deep = Line(Tank(100), Pipe(0, 0.1), Point(0, UNKNOWN), flow=0).solve()
    assert deep.check(1000 * 9.81 * 100).right
    fast = Line(
        Point(0, UNKNOWN), Pipe(0, 0.1, minor_k=0.01), Point(0, 0), velocity=10, fluid=Fluid(1000)
    ).solve()
    assert "none of the known mistakes" in fast.check(400).text
