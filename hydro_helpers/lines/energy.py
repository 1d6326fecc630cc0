"""The energy equation of a line, for any value of its unknown."""

import bisect
import inspect
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from .. import flow, friction, losses, profiles
from ..constants import ATMOSPHERE, G
from ..flow import LAMINAR_LIMIT, TURBULENT_LIMIT
from ..pumps import PumpCurve
from .parts import Conduit, Fitting, Machine, Pump

if TYPE_CHECKING:
    from .line import Line

# The parts have checked their numbers, so the physics is called without its own conversions.
_area = inspect.unwrap(flow.area)
_velocity_head = inspect.unwrap(flow.velocity_head)
_reynolds = inspect.unwrap(flow.reynolds)
_hydraulic_diameter = inspect.unwrap(profiles.hydraulic_diameter)
_hazen_williams = inspect.unwrap(losses.hazen_williams)
_FORMULAS = {name: inspect.unwrap(entry.formula) for name, entry in friction.CORRELATIONS.items()}
METHODS = [*_FORMULAS, "laminar"]
FLUID, LINE = -2, -1  # their places in `Model.numbers`, after the parts


def friction_law(method: str) -> Callable[[float, float], float]:
    """f from Re and ε/D."""
    if method == "laminar":
        return lambda re, rr: float(friction.any_regime(1.0, 0.0)) / re
    formula = _FORMULAS[method]
    return lambda re, rr: float(
        formula(re, rr) if re >= TURBULENT_LIMIT else friction.any_regime(re, rr, formula)
    )


class Rules(NamedTuple):
    """How the equation is worked. The defaults are right; each other value is somebody's mistake."""

    law: Callable[[float, float], float]
    wall: float = 1.0  # each of these multiplies what it names
    minor: float = 1.0
    kinetic: float = 1.0
    area: float = 1.0
    diameter: float = 1.0
    extra_k: float = 0.0  # on the velocity in the last pipe
    round_ducts: bool = False


@dataclass(slots=True)
class State:
    """The flow in one part. Its velocity and its losses have the sign of the flow."""

    area: float = math.inf
    diameter: float = math.nan  # the hydraulic one
    velocity: float = 0.0
    velocity_head: float = 0.0
    reynolds: float | None = None
    friction_factor: float | None = None
    k: float = 0.0
    wall: float = 0.0
    minor: float = 0.0
    head: float = 0.0  # what a pump adds; negative for a turbine
    found_for: tuple[float, float | None] | None = None  # the velocity and viscosity of a pipe's last losses
    unit_reynolds: float | None = None  # at 1 m/s


def segment(points: Sequence[tuple[float, float]], q: float) -> Sequence[tuple[float, float]]:
    """The two points of a curve between which a flow lies, or else the nearest two."""
    after = min(max(bisect.bisect_left(points, (q, -math.inf)), 1), len(points) - 1)
    return points[after - 1 : after + 1]


class Model:
    """A line's numbers. `balance` tries a value of the unknown, and leaves the parts' `states` behind."""

    def __init__(self, line: "Line") -> None:
        self.line, self.parts, self.layout = line, line.parts, line.layout
        self.numbers = [dict(owner.si) for owner in line.owners]
        self.key, self.places = line.unknown_key, line.unknown_places
        self.field = line.owners[self.places[0]].field(self.key)
        self.rules = Rules(friction_law(line.method))
        self.between = range(self.layout.first + 1, self.layout.last)
        self.flow, self.states = math.nan, [State() for _ in self.parts]
        self.conduits = [i for i, part in enumerate(self.parts) if isinstance(part, Conduit)]
        self._machines = [i for i, part in enumerate(self.parts) if isinstance(part, Machine)]
        self._fittings = [(i, part.named) for i, part in enumerate(self.parts) if isinstance(part, Fitting)]

    @property
    def value(self) -> float:
        """The unknown, as in the last balance."""
        return self.numbers[self.places[0]][self.key]

    @property
    def density(self) -> float:
        return self.numbers[FLUID].get("density", math.nan)

    @property
    def kinematic_viscosity(self) -> float | None:
        fluid = self.numbers[FLUID]
        return (
            fluid["viscosity"] / fluid["density"]
            if "viscosity" in fluid
            else fluid.get("kinematic_viscosity")
        )

    @property
    def atmosphere(self) -> float:
        return self.numbers[LINE].get("atmosphere", ATMOSPHERE)

    def balance(self, value: float) -> float:
        """The head that is left over from the first section to the last, if the unknown has this value."""
        for place in self.places:
            self.numbers[place][self.key] = value
        self._velocities()
        nu = self.kinematic_viscosity
        for i in self.conduits:
            state = self.states[i]
            if i in self.places or state.found_for is None or state.found_for[1] != nu:
                state.unit_reynolds = _reynolds(1.0, state.diameter, nu) if nu else None
            elif state.found_for[0] == state.velocity:
                continue
            self._friction(self.numbers[i], state)
            state.found_for = (state.velocity, nu)
        for i, named in self._fittings:
            numbers, state = self.numbers[i], self.states[i]
            if named and ("k" not in numbers or i in self.places or self.key in ("diameter", "area")):
                bores = sorted(self.bore(j) for j in self.layout.sides.get(i, (i, i)))
                numbers["k"] = float(named.k(numbers, *bores))
            state.k = numbers["count"] * numbers["k"]
            state.minor = self._lost(self.rules.minor * state.k, state)
        for i in self._machines:
            self.states[i].head = self._machine_head(i)
        if self.rules.extra_k:
            last = self.states[self.conduits[-1]]
            last.minor = self._lost(last.k + self.rules.extra_k, last)
        gained = sum([self.gain(i) for i in self.between])
        return self.total_head(self.layout.first) - self.total_head(self.layout.last) + gained

    def gain(self, i: int) -> float:
        """The rise in total head across a part."""
        state = self.states[i]
        return state.head - state.wall - state.minor

    def bore(self, i: int) -> float:
        """The diameter of a round pipe with the same area as a part."""
        return math.sqrt(self.states[i].area / _area(1.0))

    def kinetic_head(self, i: int) -> float:
        return self.rules.kinetic * self.numbers[i].get("alpha", 1.0) * self.states[i].velocity_head

    def total_head(self, i: int) -> float:
        """Of a section whose pressure is stated."""
        pressure = self.numbers[i].get("pressure")
        pressure_head = pressure / (self.density * G) if pressure else 0.0
        return self.numbers[i]["elevation"] + pressure_head + self.kinetic_head(i)

    @property
    def loss(self) -> float:
        """The head lost between the two stated sections, whichever way the flow runs."""
        return abs(sum(self.states[i].wall + self.states[i].minor for i in self.between))

    def exit_k(self, places: Iterable[int] | None = None) -> float:
        """The sum of those K that could hold an exit's: by default, from the last pipe on."""
        if places is None:
            places = range(max(self.conduits, default=0), len(self.parts))
        others = [i for i, named in self._fittings if named and named.name != "exit"]
        return sum(self.states[i].k for i in places if i not in others)

    def _velocities(self) -> None:
        states, layout, rules = self.states, self.layout, self.rules
        for i in layout.bores:
            numbers, state = self.numbers[i], states[i]
            if state.area < math.inf and i not in self.places:
                continue  # it is as in the last balance
            if "area" in numbers:
                diameter = _hydraulic_diameter(numbers["area"], numbers["perimeter"])
                state.area = _area(diameter) if rules.round_ducts else numbers["area"]
            else:
                diameter = numbers["diameter"]
                state.area = _area(diameter) * rules.area
            state.diameter = diameter * rules.diameter
        line = self.numbers[LINE]
        self.flow = line["flow"] if "flow" in line else line["velocity"] * states[layout.bores[0]].area
        for i in layout.bores:
            state = states[i]
            state.velocity = self.flow / state.area
            state.velocity_head = _velocity_head(state.velocity)
        for i, j in layout.bore_of.items():
            if j != i:
                state, bore = states[i], states[j]
                state.area, state.diameter = bore.area, bore.diameter
                state.velocity, state.velocity_head = bore.velocity, bore.velocity_head

    @staticmethod
    def _lost(velocity_heads: float, state: State) -> float:
        return velocity_heads * math.copysign(state.velocity_head, state.velocity)

    def _friction(self, numbers: dict[str, float], state: State) -> None:
        d, v = state.diameter, state.velocity
        re = state.reynolds = abs(v) * state.unit_reynolds if state.unit_reynolds else None
        f = numbers.get("friction_factor")
        if "roughness" in numbers and re:
            f = self.rules.law(re, min(numbers["roughness"] / d, 0.5))
            if "laminar_constant" in numbers and self.line.method == "laminar":
                f *= numbers["laminar_constant"] / 64
            elif "laminar_constant" in numbers and re < TURBULENT_LIMIT:
                laminar_share = min(1.0, (TURBULENT_LIMIT - re) / (TURBULENT_LIMIT - LAMINAR_LIMIT))
                f += laminar_share * (numbers["laminar_constant"] - 64) / min(re, LAMINAR_LIMIT)
        elif "c" in numbers and state.velocity_head:  # the f that loses as much, so that a duct needs no more
            f = _hazen_williams(abs(v) * _area(d), d, d, numbers["c"]) / state.velocity_head
        state.friction_factor, state.k = f, numbers["minor_k"]
        state.wall = self._lost(self.rules.wall * (f or 0.0) * numbers["length"] / d, state)
        state.minor = self._lost(self.rules.minor * state.k, state)

    def _machine_head(self, i: int) -> float:
        part, numbers, q = self.parts[i], self.numbers[i], self.flow
        if isinstance(part, Pump) and isinstance(part.curve, PumpCurve):
            return part.curve._head(q)
        if isinstance(part, Pump) and part.points:
            (q1, h1), (q2, h2) = segment(part.points, q)
            return h1 + (h2 - h1) * (q - q1) / (q2 - q1)
        if "head" in numbers:
            return numbers["head"] if isinstance(part, Pump) else -numbers["head"]
        head, efficiency = numbers["power"] / (self.density * G * q), numbers.get("efficiency", 1.0)
        return head * efficiency if isinstance(part, Pump) else -head / efficiency
