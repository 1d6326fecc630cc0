"""The values of a line's unknown that balance its energy equation."""

import math
from itertools import pairwise

from . import search
from .energy import Model
from .parts import Fitting

# The equation is a straight line in each of these.
_LINEAR = {"elevation", "pressure", "length", "friction_factor", "minor_k", "k", "head", "power"}
_RANGES = {
    "velocity": (1e-12, 1e4),
    "c": (1.0, 1e4),
    "kv": (1e-5, 1e7),
    "contraction": (1e-3, 1.0),
    "efficiency": (1e-6, 1.0),
    "density": (1e-3, 1e5),
    "viscosity": (1e-8, 1e6),
    "kinematic_viscosity": (1e-10, 1e3),
}
_ABSURD = 340.0  # m/s. A second root at such a speed is the equation's, and not the pipe's.
_NOISE = 1e-14  # of the heads in the equation


def limits(model: Model) -> tuple[float, float]:
    """The least and the greatest value that are tried, for an unknown that is not linear."""
    owners = [model.numbers[place] for place in model.places]
    if model.key == "flow":
        return 1e-18, 1e6
    if model.key == "diameter":
        narrowest = 1e-4 if any(isinstance(part, Fitting) and part.named for part in model.parts) else 1e-6
        return max(narrowest, *(2 * numbers.get("roughness", 0.0) for numbers in owners)), 1e3
    if model.key == "roughness":
        model.balance(0.0)
        return 1e-15, min(model.states[place].diameter for place in model.places) / 2
    if model.key == "area":
        circle = owners[0]["perimeter"] ** 2 / (4 * math.pi)
        return 1e-6 * circle, circle
    if model.key == "perimeter":
        circle = math.sqrt(4 * math.pi * owners[0]["area"])
        return circle, 1e4 * circle
    if model.key == "opening":
        openings = model.parts[model.places[0]].named.openings  # type: ignore[attr-defined]
        return openings[0][0], openings[-1][0]
    return _RANGES[model.key]


def noise(model: Model) -> float:
    """A head so small that it may be only the rounding of the heads in the last balance."""
    ends = (model.layout.first, model.layout.last)
    heads = [abs(model.total_head(i)) + abs(model.numbers[i]["elevation"]) for i in ends]
    return _NOISE * (sum(heads) + model.loss + sum(abs(state.head) for state in model.states))


def has_no_effect(model: Model) -> bool:
    """Whether the unknown is absent from the equation, as roughness is in laminar flow."""
    if model.key in _LINEAR:
        return model.balance(1.0) == model.balance(1e6)
    low, high = limits(model)
    trials = [low, *(low * (high / low) ** share for share in (0.5, 0.9)), high]
    balances = [model.balance(x) for x in trials]
    return max(balances) == min(balances)


def straight_line_root(model: Model) -> float:
    """The value of a linear unknown, even if it is one that no such part can have."""
    at_zero = model.balance(0.0)
    if abs(at_zero) <= noise(model):
        return 0.0
    slope = (model.balance(1e6) - at_zero) / 1e6
    value = -at_zero / slope
    return value - model.balance(value) / slope


def is_linear(model: Model) -> bool:
    return model.key in _LINEAR


def misfit(model: Model) -> int | None:
    """A change of bore that goes the other way from its name, in the last balance."""
    for i, (before, after) in model.layout.sides.items():
        part, change = model.parts[i], model.states[after].area / model.states[before].area - 1
        if (
            isinstance(part, Fitting)
            and part.named
            and abs(change) > 1e-9
            and (change > 0) != part.named.widens
        ):
            return i
    return None


def _flow_is_single(model: Model) -> bool:
    """Whether more flow always leaves less head over, judged from the last balance."""
    first, last = model.layout.first, model.layout.last
    spent = model.kinetic_head(last) + sum(model.states[i].minor for i in model.between)
    humped = any(b[1] > a[1] for pump in model.layout.pumps() for a, b in pairwise(pump.points))
    return model.kinetic_head(first) <= spent and not humped


def is_unstable(model: Model) -> bool:
    """Whether a little more than the unknown flow of the last balance would leave head over."""
    if model.key not in ("flow", "velocity"):
        return False
    value = model.value
    return model.balance(1.000001 * value) > model.balance(value) + noise(model)


def _diameter_is_single(model: Model) -> bool:
    """Whether a wider bore always leaves more head over."""
    first, last = model.layout.first, model.layout.last
    if any(place in sides for sides in model.layout.sides.values() for place in model.places):
        return False
    if model.layout.bore_of.get(first) not in model.places:
        return True
    return model.layout.bore_of.get(last) in model.places and model.kinetic_head(first) <= model.kinetic_head(
        last
    )


def _surveyed(model: Model, sign: float = 1.0) -> list[float]:
    def balance(size: float) -> float:
        return model.balance(sign * size)

    found, corners = [], [q for pump in model.layout.pumps() for q, _ in pump.points if model.key == "flow"]
    for root in search.roots(balance, search.survey(balance, *limits(model), corners)):
        is_flat = abs(balance(max(0.99 * root, limits(model)[0])) - balance(root)) <= noise(model)
        if misfit(model) is None and not is_flat:
            found.append((sign * root, max(abs(state.velocity) for state in model.states)))
    return [root for root, fastest in found if fastest < _ABSURD] or [root for root, _ in found]


def _flows(model: Model) -> list[float]:
    if any("power" in numbers for numbers in model.numbers):
        return _surveyed(model)
    at_rest = model.balance(0.0)
    is_level = abs(at_rest) <= noise(model)
    trial = min(state.area for state in model.states) if model.key == "flow" else 1.0  # 1 m/s
    trial = trial if math.isfinite(trial) else 1.0
    used = at_rest - model.balance(trial)
    if not _flow_is_single(model):
        found = [] if is_level and used > 0 else _surveyed(model)
        found = [root for root in found if not is_level or root > 1e-4 * trial]
    elif at_rest > 0 and not is_level:
        root = search.quick_root(model.balance, [(0.0, at_rest), (trial, at_rest - used)], 2, *limits(model))
        found = _surveyed(model) if root is None else [root]
    else:
        found = []
    if found:
        return found
    if is_level:
        return [0.0] if used else []
    return _surveyed(model, -1.0) if at_rest < 0 and model.layout.one_way_part() is None else []


def solutions(model: Model) -> list[float]:
    """Every value of the unknown that balances the equation, smallest first.

    A flow from the end to the start is looked for only if there is none the other way.
    """
    if model.key in ("flow", "velocity"):
        return _flows(model)
    if model.key == "diameter" and model.line.si.get("flow", 0.0) > 0:
        low, high = limits(model)
        guess = max(math.sqrt(model.line.si["flow"]), 2 * low)  # about 1 m/s
        tried = [(x, model.balance(x)) for x in (guess, 0.7 * guess)]
        if _diameter_is_single(model) and (
            root := search.quick_root(model.balance, tried, -5, low, 20 * guess)
        ):
            return [root]
    if has_no_effect(model):
        return []
    if is_linear(model):
        value = straight_line_root(model)
        return [value] if model.field.rule.allows(value) else []
    edges = limits(model) if model.key in ("opening", "efficiency", "contraction") else ()
    for edge in (0.0,) if model.key == "roughness" else edges:
        if abs(model.balance(edge)) <= noise(model):
            return [edge]
    return _surveyed(model)
