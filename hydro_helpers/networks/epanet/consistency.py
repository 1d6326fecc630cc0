"""The rules of the format that can be checked only when the whole file has been read."""

from itertools import chain

from ..rows import floats
from .records import Records, Tank
from .text import FormatError, fault, shown


def _check_pattern(records: Records, line: int, name: str) -> None:
    if name and name not in records.patterns:
        alike = [other for other in records.patterns if other.upper() == name.upper()]
        hint = f"; there is a pattern {alike[0]}, and capitals matter in a name" if alike else ""
        raise fault(line, f"pattern {name} is used but not defined{hint}")


def _check_tank(records: Records, name: str, tank: Tank) -> None:
    if tank.volume_curve and tank.volume_curve not in records.curves:
        raise fault(tank.line, f"curve {tank.volume_curve} is used but not defined")
    if not tank.diameter:
        return
    if not tank.lowest <= tank.level <= tank.highest:
        raise fault(tank.line, f"the level of tank {name} must lie between its lowest and its highest")
    points = records.curves.get(tank.volume_curve)
    if points and (tank.lowest < points[0].x or tank.highest > points[-1].x):
        raise fault(tank.line, f"the levels of tank {name} go beyond its volume curve, {tank.volume_curve}")


def _check_junctions(records: Records) -> None:
    junctions, pipes = records.junctions, records.pipes.columns
    unconnected = set(junctions).difference(pipes["start"], pipes["end"])
    for link in map(records.link, chain(records.pumps, records.valves)):
        unconnected -= {link.start, link.end}
    if unconnected:
        name = min(unconnected, key=junctions.indices.__getitem__)
        raise fault(junctions[name].line, f"junction {shown(name)} is disconnected: no pipe joins it")
    if set(junctions.columns["pattern"]).difference(records.patterns, [""]):
        for line, pattern in zip(junctions.columns["line"], junctions.columns["pattern"], strict=True):
            _check_pattern(records, line, pattern)


def _check_walls(records: Records) -> None:
    """A roughness of zero is a smooth pipe, as in EPANET 2.2. A Hazen–Williams C of zero has no meaning."""
    walls = floats(records.pipes.columns["wall"])
    if records.options.formula != "D-W" and not walls.all():
        name = list(records.pipes)[walls.argmin()]
        raise fault(
            records.pipes[name].line,
            f"roughness of pipe {name} must be a positive number under {records.options.formula}. "
            "Zero means a smooth pipe only with the option Headloss D-W",
        )


def check(records: Records) -> None:
    if not (records.junctions or records.fixed_heads):
        raise FormatError("it has no nodes, which go under [JUNCTIONS], [RESERVOIRS] and [TANKS]")
    if not (records.pipes or records.pumps or records.valves):
        raise FormatError("it has no pipes, which go under [PIPES]")
    _check_junctions(records)
    _check_walls(records)
    for name, node in records.fixed_heads.items():
        if isinstance(node, Tank):
            _check_tank(records, name, node)
        else:
            _check_pattern(records, node.line, node.pattern)
    for name, pump in records.pumps.items():
        _check_pattern(records, pump.line, pump.pattern)
        if pump.curve and pump.curve not in records.curves:
            raise fault(pump.line, f"curve {pump.curve} is used but not defined")
        if not (pump.curve or pump.points or pump.power):
            raise fault(pump.line, f"pump {name} needs HEAD and a curve, or POWER and a number")
    for demand in chain.from_iterable(records.demands.values()):
        _check_pattern(records, demand.line, demand.pattern)
    if not records.fixed_heads:
        raise FormatError("it has no reservoir or tank, so nothing fixes a head")
