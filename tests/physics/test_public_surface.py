"""Every public function of the physics, found by looking, is tried with every kind of input.

A new function needs no entry here. It needs `@si`, and a unit for each argument. If the value tried for
one of its arguments is impossible, add a likely one to LIKELY.
"""

import dataclasses
import importlib
import inspect
import pkgutil
import subprocess
import sys
import warnings

import numpy as np
import pandas as pd
import pint
import pytest

import hydro_helpers as hh

u = pint.UnitRegistry()
PUMP = hh.PumpCurve(20, 1e4)
NOT_PHYSICS = {"cli", "workbook"}
# Tested one by one, below or in the tests of networks and studies.
APART = {"propagate", "resolution_uncertainty", "PumpCurve.fit", "PumpCurve.operating_flow"}
APART |= {"any_regime", "ledger", "read_network", "Network", "Solution", "Budget", "Correlation", "PumpCurve"}
LIKELY = {
    **{"diameter": 0.1, "throat": 0.05, "small": 0.05, "large": 0.1, "length": 100, "roughness": 45e-6},
    **{"reynolds": 5e4, "re": 5e4, "relative_roughness": 1e-3, "rr": 1e-3, "friction_factor": 0.03},
    **{"c": 120, "relative_density": 13.6, "count": 2, "opening": 60, "suction_pressure": -2e4},
    **{"area": 0.02, "perimeter": 0.6, "radius_ratio": 4, "vapour_pressure": 3e3},
}
# A function that has all the arguments in a row takes those of one set, and not the others.
ALTERNATIVES = [
    [{"diameter"}, {"area", "perimeter"}],
    [{"roughness"}, {"friction_factor"}, {"c"}],
    [{"temperature"}, {"density", "vapour_pressure"}],
]
# For each unit: a likely value, and another unit with how many of it make one, from the definitions.
UNITS = {
    "": (0.6, "percent", 100),
    "m": (2.0, "inch", 1 / 0.0254),
    "m/s": (2.0, "ft/s", 1 / 0.3048),
    "m³/s": (0.01, "L/min", 60_000),
    "m²/s": (1e-6, "cSt", 1e6),
    "Pa": (2e5, "bar", 1e-5),
    "kg/m³": (998.0, "g/cm³", 1e-3),
    "degree": (60.0, "radian", np.pi / 180),
    "°C": (30.0, None, None),
}


def public():
    found = {name: getattr(hh, name) for name in hh.__all__}
    for module in pkgutil.iter_modules(hh.__path__):
        if not (module.ispkg or module.name.startswith("_") or module.name in NOT_PHYSICS):
            loaded = importlib.import_module(f"hydro_helpers.{module.name}")
            found |= {
                n: f for n, f in vars(loaded).items() if getattr(f, "__module__", "") == loaded.__name__
            }
    found |= {f"PumpCurve.{name}": getattr(PUMP, name) for name in vars(hh.PumpCurve) if name[0] != "_"}
    return {
        name: thing
        for name, thing in found.items()
        if name[0] != "_" and name not in APART and callable(thing) and not inspect.isclass(thing)
    }


FUNCTIONS = public()
ARGUMENTS = [(name, argument) for name, f in FUNCTIONS.items() for argument in getattr(f, "kinds", [])]
each_argument = pytest.mark.parametrize(("name", "argument"), ARGUMENTS)


def likely(name, argument):
    return LIKELY.get(argument, UNITS.get(FUNCTIONS[name].kinds[argument].unit, [2.0])[0])


def arguments(name, *wanted):
    """The arguments of one call that has all of `wanted`, or None if they exclude each other."""
    names = set(FUNCTIONS[name].kinds)
    for ways in ALTERNATIVES:
        if set().union(*ways) <= set(FUNCTIONS[name].kinds):
            chosen = [way for way in ways if way & set(wanted)] or ways[:1]
            if len(chosen) > 1:
                return None
            names -= set().union(*ways) - chosen[0]
    return names


def call(name, *wanted, **changes):
    given = {argument: likely(name, argument) for argument in arguments(name, *wanted, *changes)}
    result = FUNCTIONS[name](**given | changes)
    result = dataclasses.astuple(result) if dataclasses.is_dataclass(result) else result
    if isinstance(result, tuple):
        return np.stack(np.broadcast_arrays(*result), axis=-1)
    return result


def same(ours, expected):
    ours, expected = np.broadcast_arrays(ours, expected)  # Blasius makes no use of the roughness
    if expected.dtype.kind == "f":
        np.testing.assert_allclose(ours, expected, rtol=1e-9, equal_nan=False)
    else:
        np.testing.assert_array_equal(ours, expected)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_number_that_a_function_takes_has_a_unit(name):
    function = FUNCTIONS[name]
    assert hasattr(function, "kinds"), f"put @si on {name}"
    for argument, parameter in inspect.signature(function).parameters.items():
        if parameter.annotation not in (str, bool):
            assert argument in function.kinds, f'give its unit: @si({argument}="m")'


@each_argument
def test_a_value_with_a_unit_is_converted(name, argument):
    value, unit = likely(name, argument), FUNCTIONS[name].kinds[argument].unit
    if unit == "°C":
        spellings = [u.Quantity(value * 1.8 + 32, "degF"), u.Quantity(value + 273.15, "K")]
    elif unit in UNITS:
        spellings = [u.Quantity(value * UNITS[unit][2], UNITS[unit][1]), pint.Quantity(value, unit)]
    else:
        spellings = [u.Quantity(value * 1000, f"({unit}) * mm/m"), pint.Quantity(value, unit)]
    expected = call(name, argument)
    for quantity in spellings:
        same(call(name, **{argument: quantity}), expected)
    for several in (spellings, pd.Series(spellings, dtype=object)):
        same(call(name, **{argument: several}), [expected, expected])


@each_argument
def test_a_unit_of_the_wrong_kind_is_refused(name, argument):
    with pytest.raises(ValueError, match=f"^{argument} must be .* but it is in candela"):
        call(name, **{argument: likely(name, argument) * u.candela})


@each_argument
@pytest.mark.parametrize("kind", [list, tuple, np.array, pd.Series])
def test_several_values_give_what_each_gives_alone(name, argument, kind):
    values = [likely(name, argument), 1.1 * likely(name, argument)]
    same(call(name, **{argument: kind(values)}), [call(name, **{argument: value}) for value in values])


@pytest.mark.parametrize(("name", "argument"), [(n, a) for n, a in ARGUMENTS if len(FUNCTIONS[n].kinds) > 1])
def test_values_that_do_not_pair_off_are_refused(name, argument):
    for other in FUNCTIONS[name].kinds.keys() - {argument}:
        if arguments(name, argument, other) is None:
            continue
        ours, theirs = likely(name, argument), likely(name, other)
        with pytest.raises(ValueError, match="same index"):
            call(name, **{argument: pd.Series(ours, [0, 1]), other: pd.Series(theirs, [1, 2])})
        with pytest.raises(ValueError, match=f"{argument} has 2"):
            call(name, **{argument: [ours] * 2, other: [theirs] * 3})


SLIPS = {
    "diameter": (100, "mm"),
    "throat": (50, "mm"),
    "roughness": (0.045, "mm"),
    "reading": (41, "mm"),
    "kinematic_viscosity": (1.0, "cSt"),
    "density": (0.998, "g/cm³"),
    "velocity": (1273, "L/s"),
    "cd": (62, "percentage"),
}


@pytest.mark.parametrize(("name", "argument"), [pair for pair in ARGUMENTS if pair[1] in SLIPS])
def test_a_size_that_no_water_pipe_has_is_named_with_its_likely_unit(name, argument):
    value, unit = SLIPS[argument]
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            call(name, **{argument: value})
        except ValueError as error:
            assert unit in str(error)
            return
    [warning] = [w for w in caught if unit in str(w.message)]
    assert (warning.category, warning.filename) == (hh.RangeWarning, __file__)
    assert str(warning.message).startswith(f"{argument} = {value:g}")


@pytest.mark.parametrize("name", [n for n, a in ARGUMENTS if a == "flow" and (n, "diameter") in ARGUMENTS])
def test_a_flow_in_litres_is_too_fast_for_its_pipe(name):
    with pytest.warns(hh.RangeWarning, match="127 m/s.*L/s"):
        call(name, flow=[0.01, 1])


def test_values_with_units_by_hand():
    assert hh.reynolds(2 * u("m/s"), 25 * u.mm, 1 * u.cSt) == pytest.approx(50_000)
    assert hh.water_density(u.Quantity(86, "degF")) == pytest.approx(995.65, abs=0.01)  # IAPWS at 30 °C
    same(hh.area([[1 * u.m], [200 * u.cm]]), [[np.pi / 4], [np.pi]])
    same(hh.area(np.array([1000, 2000]) * u.mm), [np.pi / 4, np.pi])


@pytest.mark.parametrize(
    ("function", "value", "cause"),
    [
        (hh.area, [25 * u.mm, 50], "mixes"),
        (hh.area, [25 * u.mm, 50 * u.s], "in second"),
        (hh.area, u.mm, "must be a number"),
        (hh.ball_valve_k, 90 * u.percent, "in degree"),
        (hh.water_density, u.Quantity(20, "delta_degC"), "in °C"),
        (hh.area, np.ones(2).view(type("Other", (np.ndarray,), {"unit": "mm"})), "not pint's"),
    ],
)
def test_a_unit_that_could_be_misread_is_refused(function, value, cause):
    with pytest.raises(ValueError, match=cause):
        function(value)


def test_the_physics_does_not_load_pint():
    code = "import sys, hydro_helpers as hh; hh.area([0.1]); assert 'pint' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_design_problems_keep_the_index():
    heads = pd.Series([1.0, 2.0], index=["low", "high"])
    assert list(hh.flow_for_loss(heads, 100, 0.1, 0, 1e-6).index) == ["low", "high"]
    assert hh.diameter_for_loss([[1], [2]], [0.01, 0.02, 0.03], 100, 0, 1e-6).shape == (2, 3)


def test_a_pump_curve_takes_units():
    fitted = hh.PumpCurve.fit([0, 1, 2] * u("L/s"), [2000, 1900, 1600] * u.cm)
    for pump in (fitted, hh.PumpCurve(2000 * u.cm, 1 * u("m/(L/s)**2"))):
        assert (pump.shutoff_head, pump.droop) == pytest.approx((20, 1e6))
        assert pump.operating_flow(lambda q: (400 + 3e8 * q**2) * u.cm) == pytest.approx(0.002)
    with pytest.raises(ValueError, match="same index"):
        hh.PumpCurve.fit(pd.Series([0, 0.001]), pd.Series([19, 20], index=[1, 0]))
    with pytest.raises(ValueError, match="one head for each flow"):
        hh.PumpCurve.fit([0, 0.001], 20)


@pytest.mark.parametrize("lift", [0, 5, 19.9, 20, 25])
def test_the_operating_point_of_a_system_curve_that_fails_at_no_flow(lift):
    def system(q):
        v = hh.velocity(q, 0.05)
        return lift + hh.darcy_weisbach(hh.friction_factor(hh.reynolds(v, 0.05, 1e-6), 1e-3), 100, 0.05, v)

    q = PUMP.operating_flow(system)
    assert q == 0 if lift >= 20 else system(q) == pytest.approx(20 - 1e4 * q**2)


def test_the_operating_point_at_its_limits():
    assert PUMP.operating_flow(lambda q: 0) == pytest.approx((20 / 1e4) ** 0.5)
    assert PUMP.operating_flow(lambda q: 20) == 0
    with pytest.raises(ValueError, match="needs no pump"):
        PUMP.operating_flow(lambda q: -1)
    with pytest.raises(ValueError, match="one system curve"):
        PUMP.operating_flow(lambda q: [1, 2])
    with pytest.warns(hh.RangeWarning, match="mm"):
        PUMP.operating_flow(lambda q: 5 + hh.head_loss(q, 100, 50, 0, 1e-6))


def test_uncertainties_keep_their_units():
    assert hh.resolution_uncertainty(1 * u.mm).m_as("m") == pytest.approx(0.001 / 12**0.5)
    assert hh.resolution_uncertainty(u.Quantity(1.8, "degF")).m_as("K") == pytest.approx(1 / 12**0.5)
    budget = hh.propagate(hh.area, {"diameter": [10 * u.cm, 0.2 * u.m]}, {"diameter": 1 * u.mm})
    same(budget.uncertainty / budget.value, [0.02, 0.01])
    warm, step = {"temperature": u.Quantity(30, "degC")}, {"temperature": u.Quantity(1.8, "degF")}
    slope = (996.233 - 995.026) / 4  # IAPWS densities at 28 and 32 °C
    assert hh.propagate(hh.water_density, warm, step).uncertainty == pytest.approx(slope, rel=0.01)
    for value, size in [(25, 0.1 * u.mm), (25 * u.mm, 0.1), (25 * u.mm, 1 * u.percent), (1, 1 * u.percent)]:
        with pytest.raises(ValueError, match="same kind"):
            hh.propagate(hh.area, {"diameter": value}, {"diameter": size})


def test_propagation_takes_lists_and_refuses_differing_indexes():
    same(hh.propagate(lambda a, b: a * b, {"a": [1, 2], "b": [3, 4]}, {"a": 0.1}).uncertainty, [0.3, 0.4])
    with pytest.raises(ValueError, match="same index"):
        hh.propagate(lambda a, b: a * b, {"a": pd.Series([1]), "b": pd.Series([3], [1])}, {"a": 0.1})
