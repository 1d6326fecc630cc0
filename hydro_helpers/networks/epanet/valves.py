"""The valves that are only a minor loss. Those that regulate a pressure or a flow rate are refused."""

from collections.abc import Mapping

from ..parts import NetworkError, Valve, listed
from .records import Control, Records, Setting
from .statuses import last_statuses
from .text import fault


def initial_settings(records: Records, controls: list[Control]) -> dict[str, Setting]:
    """The `controls` that hold at time zero overrule [STATUS], which overrules a valve's own line."""
    settings: dict[str, Setting] = {name: valve.setting for name, valve in records.valves.items()}
    defined_on = {name: valve.line for name, valve in records.valves.items()}
    settings |= {name: status.value for name, status in last_statuses(defined_on, records.statuses).items()}
    return settings | {control.link: control.setting for control in controls if control.link in settings}


def _regulates(kind: str, setting: Setting) -> bool:
    if kind == "TCV" or setting == "CLOSED":
        return False
    return kind == "GPV" or setting != "OPEN"  # an open GPV still follows its curve


def regulating(records: Records, settings: Mapping[str, Setting]) -> list[str]:
    """The valves that these settings leave active."""
    return [name for name, setting in settings.items() if _regulates(records.valves[name].kind, setting)]


def why_refused(records: Records, names: list[str]) -> str:
    kinds = sorted({records.valves[name].kind for name in names})
    return (
        f"An active {' or '.join(kinds)} regulates the flow. The workbook reads only a throttle valve (TCV), "
        "or a valve whose status is fixed"
    )


def as_link(records: Records, name: str, setting: Setting) -> Valve:
    """A TCV's numerical setting is its K, in place of the minor loss that it has when fully open."""
    valve = records.valves[name]
    minor_k = valve.minor_k if isinstance(setting, str) else setting
    if minor_k < 0:
        raise fault(valve.line, f"valve {name} is set to a negative loss coefficient, {minor_k:g}")
    diameter = valve.diameter * records.options.units.diameter
    return Valve(valve.start, valve.end, diameter, minor_k, closed=setting == "CLOSED")


def refuse_if_activated(records: Records, controls: list[Control]) -> None:
    """A control on pressure may give a fixed valve a setting, and so make it regulate."""
    on_valves = {control.link: control for control in controls if control.link in records.valves}
    if names := regulating(records, {name: control.setting for name, control in on_valves.items()}):
        raise NetworkError(
            f"the workbook does not model control valves ({listed(names)}), made active by the control on "
            f"line {on_valves[names[0]].line}. {why_refused(records, names)}. Solve this network in EPANET"
        )
