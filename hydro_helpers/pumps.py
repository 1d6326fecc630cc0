"""Centrifugal pumps: power, the head curve, the operating point and suction."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ._arguments import si
from ._roots import root_between
from ._values import (
    RangeWarning,
    Values,
    finite,
    gauge_pressure,
    non_negative,
    one_way,
    positive,
    together,
    warn,
)
from .constants import ATMOSPHERE
from .manometers import head_to_pressure, pressure_to_head
from .water import water_density, water_vapour_pressure


@si
def hydraulic_power(flow: Values, head: Values, density: Values) -> Values:
    """The power that a pump gives to the liquid, in W.

    ::

        P = ρ·g·Q·H

    Args:
        flow: Q, the flow rate, m³/s.
        head: H, the pump's head, m.
        density: ρ, kg/m³.

    Range:
        Incompressible flow. Divide by the pump's efficiency for the shaft power.

    Example:
        >>> round(hydraulic_power(0.01, 20, 1000))
        1962

    Source:
        Taught in chapter 9 of the workbook.
    """
    return non_negative("flow", flow) * head_to_pressure(head, density)


def _warn_of_boiling(margin: Values) -> None:
    if np.any(margin < -1e-9):
        warn(
            f"the pressure at the pump's inlet is {-np.min(margin):.3g} m of head below the vapour pressure, "
            "so the liquid would boil, and the pump could not draw it"
        )


@si
def npsh_available(
    suction_pressure: Values,
    velocity_head: Values,
    temperature: Values = None,
    *,
    density: Values = None,
    vapour_pressure: Values = None,
    atmosphere: Values = ATMOSPHERE,
) -> Values:
    """The net positive suction head at a pump's inlet, in m: its margin above vapour pressure.

    ::

        NPSH = (p_atm + p - p_v)/ρg + V²/2g

    Args:
        suction_pressure: p, the gauge pressure at the inlet, Pa. A vacuum is negative.
        velocity_head: V²/2g at the inlet, m.
        temperature: of water, °C. For any other liquid, give the next two instead.
        density: ρ, kg/m³.
        vapour_pressure: p_v, Pa, absolute.
        atmosphere: p_atm, Pa. The default is that at sea level.

    Range:
        Any liquid. It gives a RangeWarning if the liquid at the inlet would boil.

    Example:
        >>> round(float(npsh_available(0, 0, 20)), 1)
        10.1

    Source:
        The definition of NPSH. Taught in part 9C of the workbook.
    """
    one_way(
        "the liquid", {"temperature": temperature}, {"density": density, "vapour_pressure": vapour_pressure}
    )
    if temperature is not None:
        density, vapour_pressure = water_density(temperature), water_vapour_pressure(temperature)
    absolute = positive("atmosphere", atmosphere) + gauge_pressure(
        "suction_pressure", suction_pressure, atmosphere
    )
    margin = pressure_to_head(absolute - non_negative("vapour_pressure", vapour_pressure), density)
    _warn_of_boiling(margin)
    return margin + non_negative("velocity_head", velocity_head)


@si(lift="m", loss="m", tank_pressure="Pa")
def npsh_from_tank(
    lift: Values,
    loss: Values,
    temperature: Values = None,
    *,
    density: Values = None,
    vapour_pressure: Values = None,
    atmosphere: Values = ATMOSPHERE,
    tank_pressure: Values = 0.0,
) -> Values:
    """The net positive suction head of a pump that draws from a tank, in m.

    ::

        NPSH = (p_atm + p - p_v)/ρg - z - h

    Args:
        lift: z, the height of the pump's inlet above the surface, m. It is negative for a pump below it.
        loss: h, the head loss in the suction pipe, m.
        temperature: of water, °C. For any other liquid, give the next two instead.
        density: ρ, kg/m³.
        vapour_pressure: p_v, Pa, absolute.
        atmosphere: p_atm, Pa. The default is that at sea level.
        tank_pressure: p, the gauge pressure above the surface, Pa. The default is an open tank.

    Range:
        Any liquid. It gives a RangeWarning if the liquid would boil, in the tank or at the inlet.

    Example:
        >>> round(float(npsh_from_tank(3, 0.5, 20)), 1)
        6.6

    Source:
        The energy equation. Derived in part 9C of the workbook.
    """
    pressure = gauge_pressure("tank_pressure", tank_pressure, positive("atmosphere", atmosphere))
    at_surface = npsh_available(
        pressure, 0.0, temperature, density=density, vapour_pressure=vapour_pressure, atmosphere=atmosphere
    )
    npsh = at_surface - finite("lift", lift) - non_negative("loss", loss)
    _warn_of_boiling(npsh)
    return npsh


@si(speed="rpm")
def specific_speed(speed: Values, flow: Values, head: Values) -> Values:
    """A pump's specific speed. Pumps of one shape share one value.

    ::

        n_q = n·√Q/H^(3/4)

    Args:
        speed: n, rpm.
        flow: Q, the flow rate, m³/s.
        head: H, the head of one stage, m.

    Range:
        At the best-efficiency point. The number has units, and differs in books that use gpm and feet.

    Example:
        >>> round(specific_speed(1450, 0.04, 16), 2)
        36.25

    Source:
        The affinity laws. Taught in part 9C of the workbook.
    """
    return positive("speed", speed) * positive("flow", flow) ** 0.5 / positive("head", head) ** 0.75


def _is_sweep_from_zero(flow: Values) -> bool:
    flows = np.ravel(flow)
    return flows.size > 10 and np.allclose(flows, np.linspace(0, flows[-1], flows.size), atol=0)


@dataclass(frozen=True)
class PumpCurve:
    """A centrifugal pump's head curve, as a parabola.

    ::

        H = H₀ - a·Q²

    Args:
        shutoff_head: H₀, the head at zero flow, m.
        droop: a, the curve's coefficient, m/(m³/s)².

    Range:
        From zero flow to the runout flow √(H₀/a). A fitted curve holds only near the measured points.

    Example:
        >>> PumpCurve(20, 1e6).in_parallel(2).head(0.002)
        19.0

    Source:
        Taught in chapter 9 and part 9B of the workbook.
    """

    shutoff_head: float
    droop: float

    def __post_init__(self) -> None:
        for name, unit in (("shutoff_head", "m"), ("droop", "m/(m³/s)²")):
            object.__setattr__(self, name, positive(name, getattr(self, name), unit))
        together(vars(self))

    @classmethod
    @si
    def fit(cls, flow: Values, head: Values) -> "PumpCurve":
        """The least-squares curve through measured flows and heads."""
        squares = np.atleast_1d(non_negative("flow", flow)) ** 2
        if len(np.unique(squares)) < 2:
            raise ValueError("a pump curve needs at least two different flows")
        if np.shape(head) != squares.shape:
            raise ValueError("a pump curve needs one head for each flow")
        slope, intercept = np.polyfit(squares, finite("head", head), 1)
        if slope >= 0:
            raise ValueError("the head does not fall as the flow rises, so no pump curve fits")
        return cls(float(intercept), float(-slope))

    @si
    def head(self, flow: Values) -> Values:
        """The head in m at `flow` in m³/s.

        A flow past the end of the curve gives a RangeWarning, except in an even sweep from zero flow:
        that is for drawing the whole curve, and shows where it ends.
        """
        head = self._head(non_negative("flow", flow))
        if np.any(head < -1e-9 * self.shutoff_head) and not _is_sweep_from_zero(flow):
            warn(
                f"the pump's curve ends at {np.min(self._runout):.4g} m³/s, where its head is zero. "
                "A negative head, beyond that, means only that the pump cannot give this flow"
            )
        return head

    def _head(self, flow: Values) -> Values:
        """`head` without its checks, for solvers."""
        return self.shutoff_head - self.droop * flow**2

    @property
    def _runout(self) -> Values:
        """The flow rate at zero head."""
        return (self.shutoff_head / self.droop) ** 0.5

    @si
    def at_speed(self, ratio: float) -> "PumpCurve":
        """The curve at `ratio` times the speed. By the affinity laws Q goes as speed, H as its square."""
        return PumpCurve(self.shutoff_head * positive("ratio", ratio) ** 2, self.droop)

    @si
    def in_series(self, count: int) -> "PumpCurve":
        """`count` such pumps one after another: their heads add."""
        return PumpCurve(self.shutoff_head * positive("count", count), self.droop * count)

    @si
    def in_parallel(self, count: int) -> "PumpCurve":
        """`count` such pumps side by side: their flows add."""
        return PumpCurve(self.shutoff_head, self.droop / positive("count", count) ** 2)

    def operating_flow(self, system_head: Callable[[float], float]) -> float:
        """The flow in m³/s at which the pump gives `system_head(flow)`; zero if it cannot lift the water.

        `system_head` is never asked about a flow of zero, where there is no friction factor.
        """

        def spare_head(flow: float) -> float:
            spare = self.head(flow) - finite("the system's head", system_head(flow), "m")
            if np.size(spare) != 1:
                raise ValueError("operating_flow takes one pump and one system curve at a time")
            return np.asarray(spare).item()

        runout = float(np.max(self._runout)) * (1 + 1e-14)  # just past zero head
        with warnings.catch_warnings(action="ignore", category=RangeWarning):  # trial flows may be wild
            if spare_head(runout) > 0:
                raise ValueError(
                    "the system needs no pump: it carries more than the pump can by gravity alone"
                )
            low, high = runout / 2, runout
            while spare_head(low) <= 0 and low > runout * 1e-9:  # halve until the root is bracketed
                low, high = low / 2, low
            cannot_lift = spare_head(low) <= 0
            flow = low if cannot_lift else root_between(spare_head, low, high)
        spare_head(flow)  # once more, so that a warning about the answer itself is heard
        return 0.0 if cannot_lift else flow
