"""From records to the network as it stands at time zero, in SI units."""

import math

import numpy as np

from ..export import EPANET_VISCOSITY, HORSEPOWER
from ..model import Network
from ..parts import NetworkError, Node, Pipe, Pump, listed
from ..pump_laws import curve_fault
from ..rows import Rows, floats
from . import valves
from .controls import apply_controls, initial_controls, settle_pressure_controls
from .records import Records, Tank
from .statuses import last_statuses
from .text import FormatError, fault


def _refuse_what_is_not_modelled(records: Records, regulating_valves: list[str]) -> None:
    named = {
        "control valves": {name: records.valves[name].line for name in regulating_valves},
        "emitters": records.emitters,
        "leakage": records.leaks,
    }
    found = [
        f"{feature} ({listed(list(lines))}) from line {min(lines.values())}"
        for feature, lines in named.items()
        if lines
    ]
    if records.options.formula == "C-M":
        found.append(f"the Chezy–Manning (C-M) head-loss formula on line {records.options.formula_line}")
    if line := records.options.pressure_driven_line:
        found.append(f"pressure-driven demand (PDA) on line {line}")
    if found:
        sentences = [f"the workbook does not model {'; '.join(found)}"]
        if regulating_valves:
            sentences.append(valves.why_refused(records, regulating_valves))
        raise NetworkError(". ".join([*sentences, "Solve this network in EPANET"]))


def _viscosity(records: Records) -> float:
    """EPANET takes a value above 0.001 as relative to water's, and any other as m²/s or ft²/s."""
    given, units = records.options.viscosity, records.options.units
    if not (viscosity := given * (EPANET_VISCOSITY if given > 1e-3 else units.length**2)):
        raise FormatError(f"its viscosity, {given:g}, is too small to work with")
    return viscosity


def _multipliers(records: Records) -> dict[str, float]:
    period = records.options.pattern_start // records.options.pattern_step
    return {name: values[period % len(values)] for name, values in records.patterns.items()}


def _junctions(records: Records) -> Rows[Node]:
    options, units, junctions = records.options, records.options.units, records.junctions
    multiplier, column = _multipliers(records), junctions.columns
    multiplier[""] = multiplier.get(options.default_pattern, 1.0)  # it need not be defined
    demands = floats(column["base"]) * np.fromiter(map(multiplier.get, column["pattern"]), float)
    for name, parts in records.demands.items():
        demands[junctions.indices[name]] = sum(part.base * multiplier[part.pattern] for part in parts)
    demands *= options.demand_multiplier * units.flow
    for i in np.flatnonzero(~np.isfinite(demands)):
        raise fault(column["line"][i], f"the demand of node {list(junctions)[i]} is too large to work with")
    elevations, positions = floats(column["elevation"]) * units.length, map(records.positions.get, junctions)
    nodes, heads = Rows(Node), [None] * len(junctions)
    full = empty = [False] * len(junctions)
    nodes.extend(junctions.indices, demands, elevations, heads, positions, full, empty)
    return nodes


def _fixed_heads(records: Records) -> dict[str, Node]:
    """Reservoirs, then tanks, whatever the order of their sections."""
    length, multiplier, nodes = records.options.units.length, _multipliers(records), {}
    for name, node in sorted(records.fixed_heads.items(), key=lambda item: isinstance(item[1], Tank)):
        full = empty = False
        if isinstance(node, Tank):
            elevation, head = node.elevation * length, (node.elevation + node.level) * length
            if node.diameter:
                full, empty = node.level >= node.highest and not node.overflows, node.level <= node.lowest
        else:
            elevation = head = node.head * multiplier.get(node.pattern, 1.0) * length
        if not math.isfinite(head):
            raise fault(node.line, f"the head of node {name} is too large to work with")
        nodes[name] = Node(0.0, elevation, head, records.positions.get(name), full, empty)
    return nodes


def _pipes(records: Records) -> Rows[Pipe]:
    units, darcy, column = records.options.units, records.options.formula == "D-W", records.pipes.columns
    length, diameter = floats(column["length"]) * units.length, floats(column["diameter"]) * units.diameter
    roughness = floats(column["wall"]) * units.roughness if darcy else np.zeros(len(length))
    for i in np.flatnonzero((length == 0) | (diameter <= roughness)):
        name, line = list(records.pipes)[i], column["line"][i]
        if not length[i] or not diameter[i]:
            raise fault(line, f"pipe {name} is too small to work with")
        raise NetworkError(
            f"line {line}: the roughness of pipe {name}, {1000 * roughness[i]:g} mm, is no smaller "
            f"than its diameter, {1000 * diameter[i]:g} mm. Is the diameter a placeholder, or the "
            "roughness a Hazen–Williams C?"
        )
    closed = [status == "CLOSED" for status in column["status"]]
    check_valve = [status == "CV" for status in column["status"]]
    # A number in [STATUS] is a speed or a setting. A pipe has neither, and stays as it was.
    open_or_closed = [status for status in records.statuses if isinstance(status.value, str)]
    if any(status.last is not None or status.first in records.pipes for status in open_or_closed):
        defined_on = dict(zip(records.pipes, column["line"], strict=True))
        for name, last in last_statuses(defined_on, open_or_closed).items():
            index = records.pipes.indices[name]
            closed[index] = last.value == "CLOSED" and not check_valve[index]  # a range skips check valves
    pipes, absent = Rows(Pipe), [None] * len(length)
    walls = (absent, roughness) if darcy else (column["wall"], absent)
    sizes = [length, diameter, *walls, column["minor_k"]]
    pipes.extend(records.pipes.indices, column["start"], column["end"], *sizes, closed, check_valve, absent)
    return pipes


def _pumps(records: Records) -> dict[str, Pump]:
    """A speed in a pattern overrules [STATUS], which overrules the pump's own line."""
    units, multiplier = records.options.units, _multipliers(records)
    statuses = last_statuses({name: pump.line for name, pump in records.pumps.items()}, records.statuses)
    pumps = {}
    for name, pump in records.pumps.items():
        points = records.curves.get(pump.curve, pump.points)
        curve = tuple((point.x * units.flow, point.y * units.length) for point in points)
        if curve and (cause := curve_fault(curve)):
            which = f"curve {pump.curve}" if pump.curve else "the curve in the old form, with no keywords,"
            raise fault(points[0].line, f"{which} cannot be used for pump {name}: {cause}")
        power = None if curve else pump.power * (1000 if units.metric else HORSEPOWER)
        setting = multiplier.get(pump.pattern, statuses[name].value if name in statuses else pump.speed)
        speed = {"OPEN": 1.0, "CLOSED": pump.speed}[setting] if isinstance(setting, str) else setting
        if speed < 0:
            raise fault(pump.line, f"pattern {pump.pattern} gives pump {name} a negative speed")
        pumps[name] = Pump(pump.start, pump.end, curve, power, speed, setting == "CLOSED" or not speed)
    return pumps


@np.errstate(all="ignore")  # a demand that overflows is refused by name
def network_at_time_zero(records: Records) -> Network:
    controls = initial_controls(records)
    settings = valves.initial_settings(records, controls)
    _refuse_what_is_not_modelled(records, valves.regulating(records, settings))
    network = Network(_viscosity(records))
    # Not through `add_pipe` and the rest: their checks are made above, with lines, and far faster.
    network.nodes = _junctions(records)
    network.nodes.update(_fixed_heads(records))
    network.pipes, network.pumps = _pipes(records), _pumps(records)
    network.valves = {name: valves.as_link(records, name, setting) for name, setting in settings.items()}
    apply_controls(records, network, controls)
    settle_pressure_controls(records, network)
    return network
