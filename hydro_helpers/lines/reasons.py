"""Why a line has no solution, or more than one, in the problem's own terms."""

from ..constants import G
from ..flow import LAMINAR_LIMIT, regime
from . import search, solving
from .energy import Model
from .parts import Fitting, Jet, Pump, Turbine


class LineError(ValueError):
    """A line has no solution, or more than one. `values` are its solutions, in SI."""

    def __init__(self, message: str, values: tuple[float, ...] = ()) -> None:
        super().__init__(message)
        self.values = values


# What is tried last when the line loses too much, and when it loses too little.
_EVEN = {
    "roughness": ("even a smooth pipe loses more than that", "even the roughest wall loses less than that"),
    "length": ("even with no length, the rest of the line loses more than that", ""),
    "friction_factor": ("even with no wall friction, the line loses more than that", ""),
    "c": ("even with no wall friction, the line loses more than that", "no wall loses as much as that"),
    "k": ("even with K = 0, the line loses more than that", ""),
    "minor_k": ("even with ΣK = 0, the line loses more than that", ""),
    "opening": (
        "even with the valve fully open, the line loses more than that",
        "even at the smallest opening in the valve's table, the line loses less than that",
    ),
    "kv": ("even with no valve, the line loses more than that", "no valve loses as much as that"),
    "diameter": ("no bore is wide enough", "no bore loses as much as that"),
    "area": ("even a round pipe of that perimeter loses more than that", "no area loses as much as that"),
    "perimeter": ("even a round pipe of that area loses more than that", "no duct loses as much as that"),
    "viscosity": ("even the thinnest fluid loses more than that", "no fluid loses as much as that"),
}
_EVEN["kinematic_viscosity"] = _EVEN["viscosity"]


def misfit(model: Model, i: int) -> str:
    before, after = (model.line.system.words(model.bore(j), "bore") for j in model.layout.sides[i])
    return f"{model.layout.label(i)} cannot lead from a bore of {before} to one of {after}"


def _no_effect(model: Model) -> str:
    reynolds = [model.states[place].reynolds for place in model.places if place >= 0]
    if model.flow == 0:
        why = "nothing flows, so nothing is lost"
    elif model.key == "roughness" and all(re and re <= LAMINAR_LIMIT for re in reynolds):
        why = "the flow is laminar, and laminar friction does not depend on the roughness"
    elif model.key == "efficiency":
        why = "the efficiency sets only the shaft power, so give that power in place of the head or the curve"
    elif "viscosity" in model.key:
        why = "no pipe between the two known sections takes its f from a roughness"
    else:
        why = (
            "it makes no difference to the energy equation between the two sections whose pressure is stated"
        )
    return f"{model.line.unknown_words} cannot be found: {why}"


def _greatest_power(model: Model, i: int) -> str:
    def power(value: float) -> float:
        head = model.balance(value) - model.states[i].head
        return model.numbers[i].get("efficiency", 1.0) * model.density * G * model.flow * head

    value, most = max(search.survey(power, *solving.limits(model)), key=lambda point: point[1])
    words, label = model.line.system.words, model.layout.label(i)
    if model.balance(solving.limits(model)[0]) - model.states[i].head < 0 or most <= 0:
        return f"the line has no head to spare for {label}, at any flow rate"
    return (
        f"{label} cannot give {words(model.numbers[i]['power'], 'power')}. The most that this line can give "
        f"is {words(most, 'power')}, at {words(value, model.field.kind)}: a greater flow loses too much head"
    )


def _no_flow(model: Model) -> str:
    layout, words = model.layout, model.line.system.words
    for i in model.between:
        if isinstance(model.parts[i], Turbine) and "power" in model.numbers[i]:
            return _greatest_power(model, i)
    at_rest = model.balance(solving.limits(model)[0])
    if at_rest >= 0:
        return (
            "nothing limits the flow: at any flow rate, the line loses less head than it has. No loss is "
            "implied, so is one missing, such as the exit's K = 1?"
        )
    pumped = sum(model.states[i].head for i in model.between if isinstance(model.parts[i], Pump))
    if layout.pumps():
        return (
            f"the pump cannot drive any flow. At no flow it gives {words(pumped)}, and the line needs "
            f"{words(pumped - at_rest)} before anything moves"
        )
    short = f"the head at {layout.label(layout.first)} is {words(-at_rest)} too low to drive any flow"
    blocker = layout.one_way_part()
    if blocker is None:
        return f"{short}, and no loss limits a flow the other way. Is one missing, such as the exit's K = 1?"
    if isinstance(model.parts[blocker], Fitting):
        return (
            f"{short}. The flow would run backwards, which {layout.label(blocker)} is not made for. If it "
            "should, write the line the other way round"
        )
    return (
        f"{short} {'out of' if isinstance(model.parts[blocker], Jet) else 'through'} {layout.label(blocker)}"
    )


def _no_machine(model: Model) -> str:
    i, words = model.places[0], model.line.system.words
    label, is_pump = model.layout.label(i), isinstance(model.parts[i], Pump)
    spare = model.balance(1.0) - model.states[i].head
    if is_pump and spare >= 0:
        return f"the line needs no pump: at this flow rate it has {words(spare)} of head to spare"
    if not is_pump and spare <= 0:
        return f"no head is left for {label}: at this flow rate the line is {words(-spare)} short without it"
    needed = words(model.density * G * model.flow * abs(spare), "power")
    return (
        f"{label} would be more than 100% efficient: the flow {'needs' if is_pump else 'gives it'} {needed}"
    )


def no_solution(model: Model) -> str:
    words = model.line.system.words
    if model.key in ("flow", "velocity"):
        model.balance(1.0)
        wrong_way = solving.misfit(model)
        return _no_flow(model) if wrong_way is None else misfit(model, wrong_way)
    if solving.has_no_effect(model):
        return _no_effect(model)
    if model.key in ("head", "power", "efficiency"):
        return _no_machine(model)
    points = (
        [(0.0, 0.0)] if solving.is_linear(model) else search.survey(model.balance, *solving.limits(model))
    )
    for root in search.roots(model.balance, points):
        model.balance(root)
        wrong_way = solving.misfit(model)
        if wrong_way is None:  # so it was passed over because any value near it would do
            return _no_effect(model)
        return f"the equation balances at {words(root, model.field.kind)}, but {misfit(model, wrong_way)}"
    spare = model.balance(min(points, key=lambda point: abs(point[1]))[0])
    spare = -spare if model.flow < 0 else spare
    available = model.loss + spare
    if available <= solving.noise(model):
        return (
            f"no {model.field.words} will do: there is no head to drive this flow. Even with no loss at all, "
            f"the line is {words(-available)} short"
        )
    general = f"no {model.field.words} makes the line lose that"
    even = _EVEN.get(model.key, (general, general))[spare > 0]
    return f"the line has {words(available)} of head to lose, and {even}: it loses {words(model.loss)}"


def several(model: Model, values: list[float]) -> str:
    """The solutions, why there are several, and how to choose."""
    listed, regimes, steady = [], [], []
    for value in values:
        model.balance(value)
        regimes.append(" and ".join(dict.fromkeys(regime(s.reynolds) for s in model.states if s.reynolds)))
        listed.append(model.line.system.words(value, model.field.kind, 4))
        if not (model.layout.pumps() and solving.is_unstable(model)):
            steady.append(value)
    is_flow = model.key in ("flow", "velocity")
    if is_flow and any(isinstance(part, Turbine) and "power" in part.si for part in model.parts):
        why = (
            "A turbine gives the same power from a small flow at a high head as from a large flow at a low "
            "one"
        )
    elif is_flow and any(pump.points for pump in model.layout.pumps()):
        why = (
            "The pump's curve crosses the system's more than once, and is unstable where it rises the faster"
        )
    elif len(set(regimes)) > 1 and "transitional" in "".join(regimes):
        listed = [f"{text} ({name})" if name else text for text, name in zip(listed, regimes, strict=True)]
        why = "The friction factor rises through the transition, so different regimes can lose the same head"
    elif "velocity" in model.line.si:
        why = "At a given velocity a wider bore loses less itself, but sends more flow through the rest"
    elif model.key == "density":
        why = "A denser fluid has less pressure head, but also a higher Re and so a lower f"
    elif model.layout.sides and model.key == "diameter":
        why = "A wider bore loses less at its wall, but more at the change of bore"
    else:
        why = "The pressure that is regained as the flow slows can make up for a greater loss"
    return (
        f"{model.line.unknown_words} has {len(values)} solutions: {', '.join(listed[:-1])} and {listed[-1]}. "
        f"{why}. Choose one with solve(near={(steady or values)[0]:.4g})"
    )
