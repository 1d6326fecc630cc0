"""Water hammer in one pipe: the wave speed, the closed forms, and the method of characteristics."""

from dataclasses import dataclass

import numpy as np

from ._arguments import KINDS, Kind, si, unit_warning
from ._units import as_quantity
from ._values import Values, finite, like, non_negative, one_way, positive, warn
from .constants import ATMOSPHERE, G
from .losses import darcy_weisbach
from .tables import WATER_BULK_MODULUS
from .water import water_density, water_vapour_pressure

BULK_MODULUS = WATER_BULK_MODULUS[20]  # Pa
_DENSITY = water_density(20)
BOILING_HEAD = float(water_vapour_pressure(20) - ATMOSPHERE) / (_DENSITY * G)  # m, gauge, at sea level
_MODULUS = Kind("Pa", least=1e5, if_less="is too soft for a pipe. Is it in GPa? Multiply by 1e9")
_MOST_VALUES = 10_000_000  # of head in one run: 80 MB


@si(slenderness="", modulus=_MODULUS)
def wave_speed(
    slenderness: Values, modulus: Values, *, bulk_modulus: Values = None, density: Values = None
) -> Values:
    """The speed of a pressure wave in a pipe full of liquid, in m/s.

    ::

        a = √(E_w/ρ) / √(1 + (E_w/E)·D/e), where E_w is the liquid's bulk modulus

    Args:
        slenderness: D/e, the inside diameter over the wall's thickness.
        modulus: E, Young's modulus of the wall, Pa.
        bulk_modulus: E_w, Pa. Give it and the density, or neither for water at 20 °C.
        density: ρ, kg/m³.

    Range:
        A liquid with no gas in it, in a thin-walled pipe that is free to stretch lengthwise.

    Example:
        >>> round(wave_speed(150 / 6, 200e9))
        1312

    Source:
        Korteweg's formula. Derived in chapter 14 of the workbook.
    """
    if bulk_modulus is None and density is None:
        bulk_modulus, density = BULK_MODULUS, _DENSITY
    one_way("a liquid other than water", {"bulk_modulus": bulk_modulus, "density": density})
    stiffness = positive("bulk_modulus", bulk_modulus)
    wall_term = stiffness / positive("modulus", modulus) * positive("slenderness", slenderness)
    return (stiffness / positive("density", density) / (1 + wall_term)) ** 0.5


@si(speed="m/s")
def joukowsky_head(speed: Values, velocity: Values) -> Values:
    """The rise in head when a flow is stopped suddenly, in m.

    ::

        ΔH = a·V/g

    Args:
        speed: a, the wave speed, m/s.
        velocity: V, the velocity that is lost, m/s.

    Range:
        A closure that takes less than 2L/a, the wave's round trip.

    Example:
        >>> round(joukowsky_head(981, 1.0))
        100

    Source:
        Joukowsky's equation. Derived in chapter 14 of the workbook.
    """
    return positive("speed", speed) * finite("velocity", velocity) / G


@si(speed="m/s", closing_time="s")
def closure_head(speed: Values, velocity: Values, length: Values, closing_time: Values) -> Values:
    """The greatest rise in head at a valve that closes in a given time, in m.

    ::

        ΔH = a·V/g          if t ≤ 2L/a
        ΔH = 2·L·V/(g·t)    if t > 2L/a

    Args:
        speed: a, the wave speed, m/s.
        velocity: V, the velocity before the valve moves, m/s.
        length: L, the length of the pipe, m.
        closing_time: t, s.

    Range:
        The flow rate falls linearly with time. Friction is neglected.

    Example:
        >>> round(closure_head(981, 1.0, 981, 4))
        50

    Source:
        Joukowsky's and Michaud's formulas. Derived in part 14B of the workbook.
    """
    round_trip = 2 * positive("length", length) / positive("speed", speed)
    effective_time = np.maximum(round_trip, non_negative("closing_time", closing_time))
    rise = joukowsky_head(speed, velocity) * round_trip / effective_time
    return like(np.asarray(rise), rise)


@dataclass(frozen=True)
class Surge:
    """Heads (m) and velocities (m/s): a row for each of `times` (s), a column for each of `places` (m).

    If the column `separates`, the record ends at that step, with the heads held at the boiling point.
    """

    times: np.ndarray
    places: np.ndarray
    heads: np.ndarray
    velocities: np.ndarray
    separates: bool


@dataclass(frozen=True)
class Pipeline:
    """A level pipe from a reservoir to a valve, for the method of characteristics.

    ::

        H ± (a/g)·V is constant, apart from friction, along dx/dt = ±a

    Args:
        length: L, m.
        diameter: D, the inside diameter, m.
        speed: a, the wave speed, m/s.
        velocity: V, the mean velocity before the valve moves, m/s.
        head: of the reservoir's surface above the pipe, m.
        friction_factor: f, the Darcy friction factor.

    Range:
        Water at 20 °C, until the column separates.

    Example:
        >>> surge = Pipeline(length=981, diameter=0.2, speed=981, velocity=0.5, head=60).close(0, duration=4)
        >>> round(float(surge.heads.max()), 6)
        110.0

    Source:
        Derived in part 14B of the workbook.
    """

    length: float
    diameter: float
    speed: float
    velocity: float
    head: float
    friction_factor: float = 0.0

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            kind = Kind("m/s") if name == "speed" else KINDS[name]
            check = non_negative if name == "friction_factor" else positive
            object.__setattr__(self, name, _one(name, check(name, value, kind.unit)))
            if as_quantity(name, value) is None and (text := unit_warning(name, getattr(self, name), kind)):
                warn(text)
        if self._wall_loss >= self.head:
            raise ValueError(
                f"a head of {self.head:g} m cannot drive {self.velocity:g} m/s: "
                f"the wall alone would lose {self._wall_loss:.3g} m"
            )

    @property
    def _wall_loss(self) -> float:
        f = self.friction_factor
        return darcy_weisbach(f, self.length, self.diameter, self.velocity) if f else 0.0

    def close(self, closing_time: float, duration: float, reaches: int = 20) -> Surge:
        """Follow `duration` s by the method of characteristics, on a pipe cut into `reaches` equal parts.

        The valve takes the flow away at a steady rate over `closing_time` s. Friction is that of steady
        flow, so the waves die away more slowly than real ones. Vapour cavities are not modelled.
        """
        closing_time = _one("closing_time", non_negative("closing_time", closing_time, "s"))
        duration = _one("duration", positive("duration", duration, "s"))
        if not isinstance(reaches, int | np.integer) or reaches < 1:
            raise ValueError(f"reaches must be a whole number from 1 up, got {reaches!r}")
        dt = self.length / reaches / self.speed
        b = self.speed / G
        if duration / dt * (reaches + 1) > _MOST_VALUES:
            raise ValueError(f"{duration:g} s in steps of {dt:.3g} s is too many; use fewer reaches")
        resistance = self._wall_loss / reaches / self.velocity**2  # a reach loses resistance·V·|V|
        if resistance * self.velocity > b / 2:
            raise ValueError("each reach loses too much to friction for a stable run; use more reaches")

        times = dt * np.arange(np.ceil(duration / dt) + 1)
        places = np.linspace(0, self.length, reaches + 1)
        at_valve = self.velocity * np.clip(1 - times / max(closing_time, dt), 0, 1)
        h, v = np.empty((2, len(times), reaches + 1))
        h[0], v[0] = self.head - self._wall_loss * places / self.length, self.velocity
        for now in range(1, len(times)):
            velocity_term = v[now - 1] * (b - resistance * abs(v[now - 1]))  # B·V, less a reach's friction
            c_plus = (h[now - 1] + velocity_term)[:-1]  # H + B·V, carried one reach downstream
            c_minus = (h[now - 1] - velocity_term)[1:]  # H - B·V, carried one reach upstream
            h[now, 1:-1] = (c_plus[:-1] + c_minus[1:]) / 2
            v[now, 1:-1] = (c_plus[:-1] - c_minus[1:]) / (2 * b)
            h[now, 0], v[now, 0] = self.head, (self.head - c_minus[0]) / b  # the reservoir
            h[now, -1], v[now, -1] = c_plus[-1] - b * at_valve[now], at_valve[now]  # the valve

        boiling = np.flatnonzero(h.min(axis=1) < BOILING_HEAD)
        if not boiling.size:
            return Surge(times, places, h, v, separates=False)
        end = boiling[0] + 1
        warn(f"the column separates at {times[end - 1]:.3g} s, so the record ends; a higher peak may follow")
        return Surge(times[:end], places, np.maximum(h[:end], BOILING_HEAD), v[:end], separates=True)


def _one(name: str, value: Values) -> float:
    if np.ndim(value):
        raise ValueError(f"{name} must be one number, as a run follows one pipe")
    return float(value)
