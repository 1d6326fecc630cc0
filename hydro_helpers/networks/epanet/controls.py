"""The simple controls that hold at time zero. Of two that set one link, the later wins."""

from dataclasses import replace

from ..model import Network
from ..parts import Link, NetworkError, listed
from . import valves
from .pressures import pressures_for_controls
from .records import Control, Junction, Records, Tank

_PRESSURE_TOLERANCE = 1.524e-4  # m: EPANET takes a pressure this near a control's as having reached it
_MAX_ROUNDS = 20


def _link(network: Network, name: str) -> Link:
    return network.pumps.get(name) or network.valves.get(name) or network.pipes[name]


def _apply(records: Records, network: Network, control: Control) -> None:
    name, setting = control.link, control.setting
    closed = setting in ("CLOSED", 0)
    if name in network.valves:
        network.valves[name] = valves.as_link(records, name, setting)
    elif name in network.pipes:
        network.pipes[name] = replace(network.pipes[name], closed=closed)
    elif closed:
        network.pumps[name] = replace(network.pumps[name], closed=True)
    else:
        speed = 1.0 if setting == "OPEN" else float(setting)
        network.pumps[name] = replace(network.pumps[name], speed=speed, closed=False)


def apply_controls(records: Records, network: Network, controls: list[Control]) -> list[Control]:
    """Apply the last control on each link, and return those that changed their link."""
    valves.refuse_if_activated(records, controls)
    changed = []
    for name, control in {control.link: control for control in controls}.items():
        before = _link(network, name)
        _apply(records, network, control)
        if _link(network, name) != before:
            changed.append(control)
    return changed


def _is_reached(control: Control, excess: float, tolerance: float = 0.0) -> bool:
    """`excess` is the level or pressure, less the control's."""
    return excess >= -tolerance if control.when == "ABOVE" else excess <= tolerance


def _holds_at_the_start(records: Records, control: Control) -> bool:
    if not control.node:
        return control.value == (records.options.clock_start if control.when == "CLOCKTIME" else 0)
    node = records.node(control.node)
    if isinstance(node, Tank) and node.diameter:
        return _is_reached(control, node.level - control.value)
    if not isinstance(node, Junction):
        raise NetworkError(
            f"the workbook does not model a control on the level of a reservoir ({control.node}) on line "
            f"{control.line}. EPANET applies it whatever the level, so give the link a status instead"
        )
    return False


def initial_controls(records: Records) -> list[Control]:
    """The controls on a time or a tank's level that hold at time zero. They need no solution."""
    return [control for control in records.controls if _holds_at_the_start(records, control)]


def settle_pressure_controls(records: Records, network: Network) -> None:
    """Solve, apply the controls on pressure that then hold, and repeat until they change no link."""
    controls = [control for control in records.controls if control.node in records.junctions]
    if not controls:
        return
    for _ in range(_MAX_ROUNDS):
        pressures, unit = pressures_for_controls(network), records.options.pressure
        due = [c for c in controls if _is_reached(c, pressures[c.node] - c.value * unit, _PRESSURE_TOLERANCE)]
        if not (changed := apply_controls(records, network, due)):
            return
    names = listed([f"{control.link} (line {control.line})" for control in changed])
    raise NetworkError(f"no steady state at time zero: controls on pressure switch link {names} by turns")
