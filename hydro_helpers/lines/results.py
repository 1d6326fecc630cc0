"""What happens in each part of a solved line."""

import math
from dataclasses import dataclass
from itertools import accumulate

from ..constants import G
from ..profiles import wall_shear
from .energy import Model
from .parts import Machine, Part, Pump, Section
from .units import System


@dataclass
class PartResult:
    """One part of a solved line, in SI. What does not apply to the part is None."""

    part: Part
    distance: float  # along the line, to the part's far end
    total_head: float  # at its far end
    velocity: float | None
    reynolds: float | None
    friction_factor: float | None
    k: float  # of all its fittings
    wall_loss: float
    minor_loss: float
    density: float | None
    elevation: float | None = None
    pressure_head: float | None = None
    head: float | None = None  # that a pump adds, or a turbine takes
    power: float | None = None  # given to the fluid, or taken from it
    shaft_power: float | None = None

    @property
    def pressure(self) -> float | None:
        """The gauge pressure at a tank, a point or a jet."""
        return (
            None if self.pressure_head is None or not self.density else self.density * G * self.pressure_head
        )

    @property
    def wall_shear(self) -> float | None:
        """The shear stress on the wall of a pipe or a duct."""
        if not self.friction_factor or not self.density:
            return None
        return wall_shear(self.friction_factor, self.velocity, self.density)


def part_results(model: Model) -> list[PartResult]:
    """From the model's last balance."""
    first, last = model.layout.first, model.layout.last
    density = None if math.isnan(model.density) else model.density
    gains = list(accumulate(model.gain(i) for i in range(len(model.parts))))
    start, distance, results = model.total_head(first) - gains[first], 0.0, []
    for i, (part, numbers, state) in enumerate(zip(model.parts, model.numbers, model.states, strict=False)):
        distance += numbers.get("length", 0.0)
        velocity = None if isinstance(part, Machine) else state.velocity
        flow = (velocity, state.reynolds, state.friction_factor, state.k, abs(state.wall), abs(state.minor))
        result = PartResult(part, distance, start + gains[i], *flow, density)
        if isinstance(part, Section):
            result.elevation = numbers["elevation"]
            result.pressure_head = result.total_head - result.elevation - model.kinetic_head(i)
            if i in (first, last):  # as stated, with no rounding
                result.pressure_head = numbers.get("pressure", 0.0) / ((density or 1.0) * G)
        elif isinstance(part, Machine):
            result.head = state.head if isinstance(part, Pump) else -state.head
            if density:
                efficiency = numbers.get("efficiency", 1.0)
                result.power = density * G * model.flow * result.head
                result.shaft_power = (
                    result.power / efficiency if isinstance(part, Pump) else result.power * efficiency
                )
        results.append(result)
    return results


def headline(model: Model, value: float, system: System) -> str:
    unknown = model.line.unknown_words
    return f"T{unknown[1:]} is {system.words(value, model.field.kind)}."
