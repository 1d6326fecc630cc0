"""Finding a reader's mistake, by making each known one and seeing which gives their number."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from html import escape

from ..constants import G
from ..flow import LAMINAR_LIMIT, TURBULENT_LIMIT
from ..friction import colebrook, fully_rough_friction_factor
from . import solving
from .energy import FLUID, Model, friction_law
from .parts import Duct, Fluid, Jet, Pump, Tank
from .units import SIZES, Reading, System, si_unit

_SAME, _CLOSE = 0.005, 0.03  # shares of the answer: rounding on the way, and reading a chart
Change = Callable[[Model], None]
Ask = Callable[[Model, float], float]


@dataclass(frozen=True)
class Verdict:
    """Whether an answer is `right`, the known `mistakes` that give it, and a `text` that says so."""

    right: bool
    mistakes: tuple[str, ...]
    text: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return f"<p>{escape(self.text)}</p>"


def _rules(**rules: object) -> Change:
    def change(model: Model) -> None:
        model.rules = model.rules._replace(**rules)  # type: ignore[arg-type]

    return change


def _edit(key: str, new: Callable[[float], float]) -> Change:
    def change(model: Model) -> None:
        for numbers in model.numbers:
            if key in numbers:
                numbers[key] = new(numbers[key])

    return change


def _water(model: Model) -> None:
    model.numbers[FLUID] = dict(Fluid.named("water").si)


def _still_ends(model: Model) -> None:
    for i in (model.layout.first, model.layout.last):
        model.numbers[i]["alpha"] = 0.0


def _known(model: Model) -> Iterator[tuple[str, Change]]:
    """The mistakes that could be made in this line, the commonest first. Each ends "You get that if you"."""
    end, kinds = model.parts[-1], {type(part) for part in model.parts}
    rough = [
        state.reynolds or 0.0
        for n, state in zip(model.numbers, model.states, strict=False)
        if "roughness" in n
    ]
    if not any("c" in numbers for numbers in model.numbers):
        yield "put Fanning's f, a quarter of Darcy's, into the Darcy–Weisbach equation", _rules(wall=0.25)
        yield "put Darcy's f into the equation made for Fanning's, with 4fL/D", _rules(wall=4.0)
    yield "use the radius for the diameter throughout", _rules(diameter=0.5, area=0.25)
    yield "use the radius for the diameter in L/D, Re and ε/D", _rules(diameter=0.5)
    if rough:
        yield "use the radius for the diameter in L/D", _rules(wall=2.0)
    yield "use the diameter for the radius in the area, πD² for πD²/4", _rules(area=4.0)
    if model.conduits and isinstance(end, Tank) and model.exit_k() >= 1:
        yield "forget the exit loss, K = 1", _rules(extra_k=-1.0)
    if model.conduits and isinstance(end, Tank | Jet):
        twice = isinstance(end, Jet) or model.exit_k() >= 1
        how = (
            "count the last velocity head twice, with an extra exit loss"
            if twice
            else "add an exit loss of K = 1, which this line does not have"
        )
        yield how, _rules(extra_k=1.0)
    ends = [i for i in (model.layout.first, model.layout.last) if not isinstance(model.parts[i], Tank)]
    if ends:
        yield f"leave out the velocity head of {' and '.join(map(model.layout.label, ends))}", _still_ends
    yield "leave out the fittings' losses", _rules(minor=0.0)
    yield "leave out the wall's friction", _rules(wall=0.0)
    yield "leave out every loss", _rules(wall=0.0, minor=0.0)
    if rough and min(rough) < TURBULENT_LIMIT:
        turbulent = _rules(law=lambda re, rr: float(colebrook(max(re, 100.0), rr)))
        yield "take the wrong regime: Colebrook's f, though the flow is not turbulent", turbulent
    if rough and max(rough) > LAMINAR_LIMIT:
        yield (
            "take the wrong regime: f = 64/Re, though the flow is not laminar",
            _rules(law=friction_law("laminar")),
        )
        yield "take the pipe as smooth", _edit("roughness", lambda _: 0.0)
        fully_rough = _rules(law=lambda re, rr: float(fully_rough_friction_factor(max(rr, 1e-30))))
        yield "take the flow as fully rough, so that f ignores Re", fully_rough
        yield "divide a roughness in mm by a diameter in m", _edit("roughness", lambda e: 1000 * e)
    if rough:
        yield "stop at a first guess of f = 0.02", _rules(law=lambda re, rr: 0.02)
    if rough and model.density > 0:
        rho, law = model.density, model.rules.law
        yield (
            "use the dynamic viscosity for the kinematic one in Re",
            _rules(law=lambda re, rr: law(re / rho, rr)),
        )
    if Duct in kinds:
        yield "use the hydraulic radius, A/P, for the hydraulic diameter", _rules(diameter=0.25)
        yield (
            "find the duct's velocity from its hydraulic diameter, not its true area",
            _rules(round_ducts=True),
        )
    yield "write V²/g for V²/2g", _rules(wall=2.0, minor=2.0, kinetic=2.0)
    yield "put the losses on the wrong side of the energy equation", _rules(wall=-1.0, minor=-1.0)
    yield "leave out the difference in elevation", _edit("elevation", lambda _: 0.0)
    yield (
        "mix an absolute pressure with a gauge one",
        _edit("pressure", lambda p: p + model.atmosphere if p else p),
    )
    if FLUID not in model.places:
        yield "use the properties of water at 20 °C", _water


def _made(right: Model, ask: Ask) -> Iterator[tuple[str, float, float]]:
    """Each known mistake, with the answer and the flow rate that it gives."""
    for name, change in _known(right):
        model = Model(right.line)
        change(model)
        for value in solving.solutions(model):
            model.balance(value)
            yield name, ask(model, value), model.flow


def _at_the_end(model: Model, truth: float, kind: str, theirs: Reading) -> Iterator[tuple[str, float]]:
    """Mistakes in the last step, each with the number that it gives."""
    if kind == "bore":
        yield "give the radius for the diameter", truth / 2
    if kind == "number" and model.key == "friction_factor":
        yield "give Fanning's f for Darcy's", truth / 4
    if kind == "pressure":
        yield "give the absolute pressure, where the gauge pressure is wanted", truth + model.atmosphere
        yield "give the pressure head for the pressure", truth / (model.density * G)
    if kind == "power":
        yield "leave g out of ρgQH", truth / G
        for part, numbers in zip(model.parts, model.numbers, strict=False):
            if efficiency := numbers.get("efficiency"):
                share = efficiency if isinstance(part, Pump) else 1 / efficiency
                yield "mix up the shaft power and the fluid's power", truth * share
                yield "mix up the shaft power and the fluid's power", truth / share
                yield "apply the efficiency the wrong way round", truth * share**2
    yield "take the wrong sign", -truth
    if not theirs.unit:
        others = {"flow": ["L/s", "L/min"], "bore": ["mm"], "pressure": ["kPa"], "power": ["kW"]}
        for other in [*others.get(kind, []), model.line.system.unit(kind)]:
            how = f"give it in {other}, where a bare number is in {si_unit(kind)}: add its unit"
            yield how, truth / SIZES[other]
    elif theirs.number:
        for factor in (1000, 0.001):
            yield "lose a factor of 1000 in a change of unit", truth * factor
        for other in (System(name).unit(kind) for name in ("SI", "US")):
            factor = theirs.si / theirs.number / SIZES[other]
            if not any(math.isclose(factor, plain) for plain in (1, 1000, 0.001)):
                yield f"find it in {other}, and write {theirs.unit} after it", truth * factor


def check(model: Model, theirs: Reading, kind: str, ask: Ask, is_level: bool, point: int | None) -> Verdict:
    """`ask` gets the wanted number from a balanced model and its unknown. A level has an arbitrary zero.

    `point` is the place of the section whose pressure is wanted, if that is not the unknown.
    """
    truth, words = ask(model, model.value), model.line.system.words
    if not math.isfinite(theirs.si):
        raise ValueError(f"your answer must be a finite number, got {theirs.si}")
    typed = Decimal(f"{theirs.number:.12g}").normalize()
    last_place = 10.0 ** min(int(typed.as_tuple().exponent), typed.adjusted() - 2)  # three figures at least
    rounding = abs(theirs.si / theirs.number) * last_place / 2 if theirs.number else 0.0
    first, last = model.layout.first, model.layout.last
    moving = model.loss + abs(model.kinetic_head(first) - model.kinetic_head(last))
    lift = abs(model.numbers[first]["elevation"] - model.numbers[last]["elevation"])
    heads = max(moving, 0.4 * lift)  # so that taking water's density as 1000 kg/m³ is no mistake
    per_metre = model.density * G if kind == "pressure" else 1.0

    def gap(value: float) -> float:
        """Beyond rounding, as a share of the value, or for a level of the heads in the line."""
        scale = heads * per_metre if is_level else abs(value)
        if value != truth:  # a mistake is judged on its own scale
            scale = min(abs(value), max(scale, abs(value - truth)))
        return max(0.0, abs(theirs.si - value) - rounding) / (scale or 1e-9)

    if gap(truth) <= _SAME:
        return Verdict(True, (), f"Right: it is {words(truth, kind)}.")
    wrong = list(_at_the_end(model, truth, kind, theirs))
    if point is not None:
        name = f"leave out the velocity head at {model.layout.label(point)}"
        wrong.append((name, truth + per_metre * model.kinetic_head(point)))
    far_off = False  # a pressure on the way hardly feels a gross mistake, which may match by chance
    for name, value, flow in _made(model, ask):
        if point is None or math.isclose(flow, model.flow, rel_tol=0.2):
            wrong.append((name, value))
        elif gap(value) <= _SAME:
            far_off = True
    matches = [(name, value) for name, value in wrong if gap(value) <= _SAME]
    names = tuple(dict.fromkeys(name for name, _ in sorted(matches, key=lambda match: gap(match[1]))))
    close = gap(truth) <= _CLOSE
    if names:
        chart = " It is close, though, so reading f from a chart could explain it too." if close else ""
        return Verdict(
            False, names, f"Not yet. You get that number if you {'; or if you '.join(names)}.{chart}"
        )
    if far_off and not close:
        return Verdict(False, (), "Not yet. Check your flow rate first, since this pressure rests on it.")
    if close:
        return Verdict(
            False, (), "Close. Rounding early, or reading f from a chart, could explain the difference."
        )
    side = "high" if theirs.si > truth else "low"
    return Verdict(
        False,
        (),
        f"Not yet: that is too {side}, and none of the known mistakes gives it. Compare your steps with the "
        "working.",
    )
