"""What may be wrong with an answer: a bare number in the wrong unit, or a formula beyond its range."""

import math
from collections.abc import Iterator, Sequence
from itertools import takewhile

from .._arguments import FASTEST, KINDS, unit_warning
from ..constants import G
from ..flow import LAMINAR_LIMIT, TURBULENT_LIMIT
from ..friction import CORRELATIONS
from ..pumps import PumpCurve
from . import solving
from .energy import FLUID, LINE, Model, friction_law
from .layout import is_named
from .parts import Conduit, Fitting, Jet, Numbers, Point, Pump, Tank, Turbine
from .results import PartResult
from .units import figures

GAS_DENSITY = 60.0  # kg/m³: lighter than any liquid
LOW_PRESSURE = 10e3  # Pa, absolute: water boils here at 46 °C
_smooth = friction_law("colebrook")


def _bare(owner: Numbers, key: str) -> float:
    """A number that was typed with no unit. Any other is nan, which fails every test of its size."""
    reading = owner.readings.get(key)
    return reading.si if reading and not reading.unit else math.nan


def _fluid_units(model: Model) -> Iterator[str]:
    fluid = model.line.fluid
    for owner, key in ((model.line, "atmosphere"), (fluid, "absolute_pressure")):
        if key in owner.readings and (text := unit_warning(key, _bare(owner, key), KINDS[key])):
            yield text
    if not fluid.readings:
        return
    rho, mu, nu = (_bare(fluid, key) for key in ("density", "viscosity", "kinematic_viscosity"))
    density = fluid.si.get("density", math.nan)
    dynamic = fluid.si.get("viscosity", fluid.si.get("kinematic_viscosity", math.nan) * density)
    like_a_gas = 1.05 < rho < 1.35 if math.isnan(dynamic) else 5e-6 < dynamic < 1e-4
    water_in_cp = 990 < density < 1005 and 0.25 < dynamic < 1.9
    if rho < 20 and not like_a_gas:
        yield f"density = {rho:g} kg/m³ is too light for a liquid. Is it in g/cm³? For a gas, give its unit."
    elif (mu < 3e-5 and density > 400) or mu < 3e-6:
        yield f"viscosity = {mu:g} Pa·s is too thin for this fluid. Is it the kinematic one, in m²/s?"
    elif mu > 0 and water_in_cp:
        yield f"viscosity = {mu:g} Pa·s is a thousand times water's. Is it in mPa·s or cP?"
    elif nu > 0.05 or nu < 1e-8 or (nu > 0 and water_in_cp):
        yield f"kinematic_viscosity = {nu:g} m²/s is unlikely. Is it in cSt or stokes, or the dynamic one?"


def _sizes(model: Model) -> Iterator[str]:
    for i, part in enumerate(model.parts):
        for key, (value, _, unit) in part.readings.items():
            text = ""
            if unit or not value:
                continue
            if key in ("diameter", "length", "elevation", "c"):
                if not KINDS[key].least <= abs(value) <= KINDS[key].most:
                    text = unit_warning(key, value, KINDS[key])
            elif key == "roughness":
                if value > 0.03 or value / model.states[i].diameter > (0.02 if value > 0.01 else 0.05):
                    text = f"roughness = {value:g} m is too rough. Is it in mm? Divide by 1000."
            elif key in ("pressure", "power") and abs(value) < 1000:
                text = _kilo(model, i, key)
            if text:
                yield f"In {model.layout.label(i)}, {text}"


def _kilo(model: Model, i: int, key: str) -> str:
    """A small bare pressure or power is likely in a gas or a fine tube, but not in a pipe of liquid."""
    if model.density < GAS_DENSITY or any(state.diameter < 0.01 for state in model.states):
        return ""
    value = model.numbers[i][key]
    if key == "pressure" and not any(abs(_bare(part, key)) >= 1000 for part in model.parts):
        return f"pressure = {value:g} Pa is very small. Is it in kPa, bar or psi? Give its unit."
    creeps = model.layout.bores and max(abs(state.velocity) for state in model.states) < 0.1
    if key == "power" and (creeps or abs(model.states[i].head) < 0.5):
        return f"power = {value:g} W is very small for this line. Is it in kW or hp? Give its unit."
    return ""


def _flows(model: Model) -> Iterator[str]:
    typed, pumps = [_bare(model.line, "flow")], model.layout.pumps()
    for pump in pumps:
        if isinstance(pump.curve, tuple):
            typed += [q for q, _ in pump.curve if isinstance(q, int | float)]
    widest = max((model.states[i].area for i in model.conduits), default=math.inf)
    most = min(widest * (340 if model.density < GAS_DENSITY else FASTEST), KINDS["flow"].most)
    if too_fast := [q for q in typed if abs(q) > most]:
        yield f"A flow of {too_fast[0]:g} m³/s is too much for this line. Is it in L/s or L/min?"
    for curve in (pump.curve for pump in pumps):
        if isinstance(curve, PumpCurve) and 0 < curve.droop * (10 * most) ** 2 < curve.shutoff_head:
            yield (
                f"The pump's curve runs out at {figures(math.sqrt(curve.shutoff_head / curve.droop))} m³/s, "
                "far too much for this line. Is its droop for a flow in L/s? Multiply it by 1e6."
            )


def wrong_units(model: Model) -> list[str]:
    """Bare numbers that are probably not in SI."""
    return [*_sizes(model), *_fluid_units(model), *_flows(model)]


def _friction(model: Model, i: int) -> Iterator[str]:
    numbers, state, method = model.numbers[i], model.states[i], model.line.method
    re, f = state.reynolds, state.friction_factor
    if not re or not f or not numbers["length"]:
        return
    flow_is = ""
    if method == "laminar" and "roughness" in numbers and re > LAMINAR_LIMIT:
        flow_is = "not laminar, though you asked for f = 64/Re"
    elif LAMINAR_LIMIT * (1 + 1e-9) < re < TURBULENT_LIMIT:
        flow_is = "transitional, so no friction factor is reliable, and the answer is only a rough one"
    elif re < TURBULENT_LIMIT:
        if "c" in numbers:
            flow_is = "laminar, where the Hazen–Williams formula does not hold"
        elif "area" in numbers and "roughness" in numbers and "laminar_constant" not in numbers:
            flow_is = (
                "laminar, where 64/Re is only for a round pipe. Give the duct's laminar_constant: 57 for a "
                "square, and up to 96 for a wide slot"
            )
        elif "friction_factor" in numbers and not 45 < f * re < 100:
            flow_is = f"laminar, so f should be 64/Re = {figures(64 / re)}, and not {figures(f)}"
    elif "friction_factor" in numbers:
        if f <= 0.01 and f < 0.75 * _smooth(re, 0.0) and not math.isclose(f * re, 64, rel_tol=0.02):
            flow_is = (
                f"turbulent, and even a smooth pipe has f = {figures(_smooth(re, 0.0))}. Is {figures(f)} a "
                "Fanning factor? Darcy's is four times as large"
            )
    elif "c" in numbers:
        if not 0.3e-6 < (model.kinematic_viscosity or 0.0) < 2e-6:
            flow_is = "not of water, which is all that the Hazen–Williams formula is made for"
    else:
        _, least, most, roughest = CORRELATIONS[method]
        relative = numbers["roughness"] / state.diameter
        if relative > roughest * (1 + 1e-9):
            yield (
                f"In {model.layout.label(i)}, ε/D = {figures(relative)} is beyond the range of {method}, "
                f"which ends at {roughest:g}."
            )
        if not least <= re <= most:
            flow_is = f"beyond the range of {method}, which is Re from {least:g} to {most:g}"
    if flow_is:
        yield f"In {model.layout.label(i)}, Re = {figures(re)}: the flow is {flow_is}."


def _pump(model: Model, i: int, pump: Pump) -> Iterator[str]:
    words, label = model.line.system.words, model.layout.label(i)
    if model.states[i].head < 0:
        yield (
            f"The flow is past the end of the curve of {label}: its head is negative, so it only holds the "
            "flow back."
        )
    elif pump.points and not pump.points[0][0] * (1 - 1e-9) <= model.flow <= pump.points[-1][0] * (1 + 1e-9):
        ends = [words(pump.points[end][0], "flow") for end in (0, -1)]
        yield (
            f"At {words(model.flow, 'flow')}, {label} is off its curve, which runs from {ends[0]} to "
            f"{ends[1]}. The curve was extended in a straight line, so the answer is only a guess."
        )
    elif pump.points and solving.is_unstable(model):
        yield (
            f"This operating point is unstable: the curve of {label} rises faster here than the system's, so "
            "the flow would run away from it."
        )


def _reducer(model: Model, i: int) -> Iterator[str]:
    """A K between a wide bore and a narrow one may have been meant for either."""
    before, after = model.layout.bore_of[i], i + 1
    is_next = before < i and after in model.layout.bores and not isinstance(model.parts[after], Fitting)
    if is_next and model.states[i].k and model.states[after].area < 0.99 * model.states[before].area:
        yield (
            f"The K of {model.layout.label(i)} was taken on the velocity in the wider bore, before it. A "
            "reducer's or a nozzle's is on the narrower one. Give the fitting a diameter, to say which you "
            "mean."
        )


def _pressures(model: Model, results: Sequence[PartResult]) -> Iterator[str]:
    words, is_gas = model.line.system.words, model.density < GAS_DENSITY
    vapour = model.numbers[FLUID].get("vapour_pressure", 0.0)
    absolute = {}
    for i, result in enumerate(results):
        if result.pressure_head is None:
            continue
        density = 1000.0 if math.isnan(model.density) else model.density
        p = absolute[i] = model.atmosphere + density * G * result.pressure_head
        if p < 0:
            yield (
                f"At {model.layout.label(i)} the pressure would be {words(-p, 'pressure')} below a perfect "
                f"vacuum. {'' if is_gas else 'The liquid boils first. '}This flow cannot happen as stated."
            )
        elif p < vapour * (1 - 1e-6) and not is_gas and model.states[i].velocity:
            yield (
                f"At {model.layout.label(i)} the absolute pressure is {words(p, 'pressure')}, below the "
                f"vapour pressure of {words(vapour, 'pressure')}. The liquid boils there, so this flow is "
                "not reached."
            )
        elif p < LOW_PRESSURE and not (vapour or is_gas or "pressure" in model.numbers[i]):
            yield (
                f"At {model.layout.label(i)} the absolute pressure is only {words(p, 'pressure')}, and the "
                "liquid may boil. To check that, give the Fluid its vapour_pressure."
            )
    if not is_gas or max(absolute.values()) <= 0:
        return
    highest = max(absolute.values())
    change = max(highest - min(absolute.values()), model.density * G * model.loss) / highest
    mach = max(abs(state.velocity) for state in model.states) / math.sqrt(1.4 * highest / model.density)
    first, last = (model.numbers[i]["elevation"] for i in (model.layout.first, model.layout.last))
    if abs(first - last) > 0.1 * model.loss:
        yield (
            "The gas's weight matters here, and both gauge pressures count from one atmosphere. If the gas "
            "is air in open air, the air outside balances that weight: give both ends the same elevation."
        )
    tabulated = model.numbers[FLUID].get("absolute_pressure")
    if tabulated and not 0.9 * min(absolute.values()) < tabulated < 1.1 * highest:
        yield (
            f"The gas's density is that at {words(tabulated, 'pressure')} absolute, but in this line it is "
            f"at {words(highest, 'pressure')}. Give Fluid.named the absolute_pressure."
        )
    if change > 0.1 or mach > 0.3:
        why = (
            f"its absolute pressure changes by {change:.0%}"
            if change > 0.1
            else f"it reaches Mach {mach:.2f}"
        )
        yield f"The gas cannot be taken as incompressible: {why}. The limits are 10% and Mach 0.3."


def _missing_exit(model: Model) -> Iterator[str]:
    """A problem may neglect the exit's loss, so it is asked for only where that cannot be meant."""
    layout, states = model.layout, model.states
    if not (model.flow > 0 and layout.bores and isinstance(model.parts[layout.last], Tank)):
        return
    outlet = states[layout.bores[-1]]
    same_bore = [i for i in model.between if states[i].area == outlet.area]
    ends_in_turbine = any(isinstance(part, Turbine) for part in model.parts[layout.bores[-1] :])
    if model.exit_k(same_bore) >= 1 or model.exit_k() >= 1 or ends_in_turbine:
        return
    if any(state.k for state in states):  # minor losses are not neglected
        matters = outlet.velocity_head > 0.1 * model.loss and model.key not in ("k", "minor_k")
    else:  # an unknown level may stand for the wall's loss alone
        matters = outlet.velocity_head > 0.5 * model.loss and model.key != "elevation"
    if matters or model.kinetic_head(layout.first) > model.loss:
        words = model.line.system.words
        yield (
            f"This answer rests on a velocity head of {words(outlet.velocity_head)} being regained in the "
            f"tank, where it would really be lost. All the losses counted are {words(model.loss)}. No loss "
            'is implied: add Fitting("exit"), or for a pipe alone, use two Points.'
        )


def _doubled_exit(model: Model, i: int) -> Iterator[str]:
    parts = model.parts
    again = [i] if model.numbers[i]["count"] > 1 and not any(is_named(p, "entrance") for p in parts) else []
    for j in takewhile(lambda j: not isinstance(parts[j], Conduit), range(i + 1, len(parts))):
        still_moves = isinstance(parts[j], Point) and model.states[j].area == model.states[i].area
        if still_moves or isinstance(parts[j], Jet) or is_named(parts[j], "exit"):
            again.append(j)
    if again:
        yield (
            f"An exit loses the whole velocity head, and {model.layout.label(again[0])} counts that a second "
            "time. List an exit once, and only before a Tank."
        )


def _wide_jet(model: Model, i: int) -> Iterator[str]:
    before = model.layout.bores[-2] if model.layout.bores[1:] and model.layout.bores[-1] == i else i
    has_loss = any(isinstance(part, Fitting) for part in model.parts[before:])
    if model.states[i].area > 1.05 * model.states[before].area and not has_loss:
        yield (
            "The jet is wider than the bore before it, so it regains head with no loss. Check its diameter, "
            "or list the diffuser."
        )


def _laminar_alpha(model: Model) -> Iterator[str]:
    """α is 1 unless given, but laminar flow carries twice its mean velocity's kinetic energy."""
    omitted = 0.0
    for sign, i in ((-1, model.layout.first), (1, model.layout.last)):
        pipes = [model.states[j] for j in model.conduits if model.states[j].area == model.states[i].area]
        if "alpha" not in model.numbers[i] and any(0 < (p.reynolds or 0) <= LAMINAR_LIMIT for p in pipes):
            omitted += sign * model.states[i].velocity_head
    if abs(omitted) > 0.05 * abs(model.loss):
        yield (
            "The flow is laminar, so α is 2, but it was taken as 1. That leaves out "
            f"{model.line.system.words(abs(omitted))} of head. Give the Point or the Jet alpha=2."
        )


def cautions(model: Model, results: Sequence[PartResult]) -> list[str]:
    """Every warning about a solved line. A wrong unit is the likely cause of any other, so it comes first."""
    fluid = list(_fluid_units(model))
    found = [*_sizes(model), *fluid, *_flows(model)]
    if model.flow < 0 and model.places == (LINE,):
        found.append(
            "The flow runs backwards, from the end of the line to its start, so it is negative. Check that "
            "the entrance and exit losses still suit."
        )
    for i, part in enumerate(model.parts):
        if isinstance(part, Conduit):
            found += _friction(model, i)
        elif isinstance(part, Pump):
            found += _pump(model, i, part)
        elif isinstance(part, Fitting) and not part.named:
            found += _reducer(model, i)
        elif isinstance(part, Jet):
            found += _wide_jet(model, i)
        elif is_named(part, "exit"):
            found += _doubled_exit(model, i)
    found += [*_missing_exit(model), *_laminar_alpha(model)]
    return found if fluid else [*found, *_pressures(model, results)]  # they need the fluid to be right
