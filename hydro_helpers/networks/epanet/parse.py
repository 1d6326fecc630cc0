"""From lines to records, with one function for each section.

As in EPANET, a node or link must be defined above any line that uses it. Patterns, curves and options
may come anywhere, a section may come more than once, and words after a line's last field are ignored.
"""

from collections.abc import Callable, Iterable

from .columns import read_by_columns
from .consistency import check
from .options import DAY, hours
from .records import (
    Control,
    Demand,
    Junction,
    PipeRecord,
    Point,
    PumpRecord,
    Records,
    Reservoir,
    Setting,
    Status,
    Tank,
    ValveRecord,
)
from .text import MAX_NAME, Block, InputLine, Rule, as_number, fault, keyword, shown

_PIPE_STATUSES = ["OPEN", "CLOSED", "CV"]
_VALVE_KINDS = ["PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV"]
_DEFAULT_WALL = {"H-W": 130.0, "D-W": 0.0005, "C-M": 0.01}


def _word(line: InputLine, index: int) -> str:
    return line.words[index] if index < len(line.words) else ""


def _name(line: InputLine) -> str:
    if not 0 < len(name := line.words[0]) <= MAX_NAME:
        raise line.fault(f"a name has 1 to {MAX_NAME} characters, got {shown(name)}")
    return name


def _new_node(records: Records, line: InputLine) -> str:
    if records.has_node(name := _name(line)):
        raise line.fault(f"duplicate node name {name}, first used on line {records.node(name).line}")
    return name


def _undefined(records: Records, line: InputLine, kind: str, name: str) -> Exception:
    for other in [*records.junctions, *records.fixed_heads] if kind == "node" else records.pipes:
        if name in other and not other.isprintable():  # as in text pasted from a web page
            cause = f"the name {shown(other)} holds a hidden character, such as a no-break space; retype it"
            return fault((records.node(other) if kind == "node" else records.link(other)).line, cause)
    section = "[JUNCTIONS], [RESERVOIRS] and [TANKS]" if kind == "node" else "[PIPES], [PUMPS] and [VALVES]"
    return line.fault(
        f"{kind} {shown(name)} is not defined above this line. Check its spelling and capitals, "
        f"and put {section} before [{line.section}]"
    )


def _known_node(records: Records, line: InputLine, index: int) -> str:
    if not records.has_node(name := line.words[index]):
        raise _undefined(records, line, "node", name)
    return name


def _known_link(records: Records, line: InputLine, index: int = 0) -> str:
    if not records.has_link(name := line.words[index]):
        raise _undefined(records, line, "link", name)
    return name


def _is_check_valve(records: Records, link: str) -> bool:
    return link in records.pipes and records.pipes.columns["status"][records.pipes.indices[link]] == "CV"


def _new_link(records: Records, line: InputLine, kind: str) -> tuple[str, str, str]:
    line.need(3, "a name and two nodes")
    name, start, end = _name(line), _known_node(records, line, 1), _known_node(records, line, 2)
    if records.has_link(name):
        raise line.fault(f"duplicate {kind} name {name}, first used on line {records.link(name).line}")
    if start == end:
        raise line.fault(f"{kind} {name} starts and ends at the same node, {start}")
    return name, start, end


def _junction(records: Records, line: InputLine) -> None:
    """name (elevation) (demand) (pattern)"""
    name, count = _new_node(records, line), len(line.words)
    elevation = line.number(1, "elevation of node {}") if count > 1 else 0.0
    demand = line.number(2, "demand of node {}") if count > 2 else 0.0
    records.junctions[name] = Junction(line.at, elevation, demand, _word(line, 3))


def _fixed_head(records: Records, line: InputLine) -> None:
    """name head (pattern), or name elevation level lowest highest diameter (volume) (curve) (overflow)

    The number of words tells a reservoir from a tank, whichever of the two sections it is in.
    """
    line.need(2, "a name and a head or elevation")
    name, count = _new_node(records, line), len(line.words)
    if count <= 3:
        records.fixed_heads[name] = Reservoir(line.at, line.number(1, "head of node {}"), _word(line, 2))
        return
    line.need(6, "a name and a head, or a name, an elevation, three levels and a diameter")
    elevation = line.number(1, "elevation of tank {}")
    fields = ["level", "lowest level", "highest level", "diameter", "least volume"][: count - 2]
    level, lowest, highest, diameter, *_ = (
        line.number(index, field + " of tank {}", "zero or a positive number")
        for index, field in enumerate(fields, 2)
    )
    curve = "" if _word(line, 7).startswith("*") else _word(line, 7)
    overflows = count > 8 and line.choice(8, "overflow of tank {}", ["YES", "NO"]) == "YES"
    records.fixed_heads[name] = Tank(line.at, elevation, level, lowest, highest, diameter, curve, overflows)


def _pipe(records: Records, line: InputLine) -> None:
    """name start end (length) (diameter) (wall) (minor loss) (status), or a status with no minor loss"""
    name, start, end = _new_link(records, line, "pipe")
    count, options = len(line.words), records.options
    # EPANET picks the defaults by the options that it has read so far.
    length, diameter = (100.0, 254.0) if options.units.metric else (330.0, 10.0)
    wall, minor_k, status = _DEFAULT_WALL[options.formula], 0.0, "OPEN"
    if count > 3:
        length = line.number(3, "length of pipe {}", "a positive number")
    if count > 4:
        diameter = line.number(4, "diameter of pipe {}", "a positive number")
    if count > 5:
        wall = line.number(5, "roughness of pipe {}", "zero or a positive number")
    if count == 7 and (status_word := keyword(line.words[6], _PIPE_STATUSES)):
        status = status_word
    elif count > 6:
        minor_k = line.number(6, "minor loss of pipe {}", "zero or a positive number")
    if count > 7:
        status = line.choice(7, "status of pipe {}", _PIPE_STATUSES)
    records.pipes[name] = PipeRecord(line.at, start, end, length, diameter, wall, minor_k, status, count < 6)


def _old_form_pump(line: InputLine, pump: PumpRecord) -> PumpRecord:
    """power, or head flow, or shutoff_head head flow head flow (highest flow)

    This is the form of EPANET 1, with no keywords. EPANET 2.2 still reads it, and 2.3 does not.
    """
    what = "each value of pump {}, in the old form with no keywords,"
    match [line.number(index, what, "zero or a positive number") for index in range(3, len(line.words))]:
        case [power]:
            return pump._replace(power=power)
        case [head, flow]:
            points = [(flow, head)]
        case [shutoff_head, head_1, flow_1, head_2, flow_2, *_]:
            points = [(0.0, shutoff_head), (flow_1, head_1), (flow_2, head_2)]
        case _:
            raise line.fault(
                f"pump {line.words[0]} is in the old form with no keywords, which takes a power, or a head "
                "and a flow, or a shutoff head and two pairs of head and flow"
            )
    return pump._replace(points=tuple(Point(line.at, flow, head) for flow, head in points))


def _pump(records: Records, line: InputLine) -> None:
    """name start end, then any of HEAD curve, POWER power, SPEED speed and PATTERN pattern"""
    name, start, end = _new_link(records, line, "pump")
    pump = PumpRecord(line.at, start, end)
    if as_number(_word(line, 3)) is not None:
        records.pumps[name] = _old_form_pump(line, pump)
        return
    for index in range(4, len(line.words), 2):
        match line.choice(index - 1, "a keyword of pump {}", ["HEAD", "POWER", "SPEED", "PATT"]):
            case "HEAD":
                pump = pump._replace(curve=line.words[index])
            case "POWER":
                pump = pump._replace(power=line.number(index, "power of pump {}", "a positive number"))
            case "SPEED":
                pump = pump._replace(
                    speed=line.number(index, "speed of pump {}", "zero or a positive number")
                )
            case _:
                pump = pump._replace(pattern=line.words[index])
    records.pumps[name] = pump


def _valve(records: Records, line: InputLine) -> None:
    """name start end diameter kind (setting) (minor loss)"""
    name, start, end = _new_link(records, line, "valve")
    line.need(5, "a name, two nodes, a diameter and a type")
    diameter = line.number(3, "diameter of valve {}", "a positive number")
    kind, setting, minor_k = line.choice(4, "type of valve {}", _VALVE_KINDS), 0.0, 0.0
    if len(line.words) > 5 and kind != "GPV":  # whose setting is the name of a curve
        setting = line.number(5, "setting of valve {}")
    if len(line.words) > 6:
        minor_k = line.number(6, "minor loss of valve {}", "zero or a positive number")
    records.valves[name] = ValveRecord(line.at, start, end, diameter, kind, setting, minor_k)


def _demand(records: Records, line: InputLine) -> None:
    """node demand (pattern)"""
    line.need(2, "a node and a demand")
    name, base = _known_node(records, line, 0), line.number(1, "demand of node {}")
    if name in records.junctions:
        records.demands.setdefault(name, []).append(Demand(line.at, base, _word(line, 2)))


def _status(records: Records, line: InputLine) -> None:
    """link value, or first last value"""
    line.need(2, "a link and a status")
    words = line.words
    value = keyword(words[-1], ["OPEN", "CLOSED"]) or as_number(words[-1])
    if value is None or (isinstance(value, float) and value < 0):
        raise line.fault(f"a status must be Open, Closed or a number from 0 up, got {shown(words[-1])}")
    is_one_link = len(words) == 2 or not (records.pipes or records.pumps or records.valves)
    if is_one_link and _is_check_valve(records, _known_link(records, line)):
        raise line.fault(f"pipe {words[0]} is a check valve, whose status cannot be set")
    records.statuses.append(Status(line.at, words[0], words[1] if len(words) > 2 else None, value))


def _pattern(records: Records, line: InputLine) -> None:
    """name multiplier ..., carried on by any later line of the same name"""
    line.need(2, "a name and a multiplier")
    values = [line.number(index, "a multiplier of pattern {}") for index in range(1, len(line.words))]
    records.patterns.setdefault(_name(line), []).extend(values)


def _curve(records: Records, line: InputLine) -> None:
    """name x y"""
    line.need(3, "a name, an x and a y")
    point = Point(line.at, line.number(1, "x of curve {}"), line.number(2, "y of curve {}"))
    points = records.curves.setdefault(_name(line), [])
    if points and point.x <= points[-1].x:
        raise line.fault(f"x of curve {line.words[0]} must rise from each point to the next")
    points.append(point)


def _coordinates(records: Records, line: InputLine) -> None:
    """node x y. These are only for drawings, so a bad line is ignored."""
    x, y = as_number(_word(line, 1)), as_number(_word(line, 2))
    if x is not None and y is not None:
        records.positions[line.words[0]] = (x, y)


def _emitter(records: Records, line: InputLine) -> None:
    """node coefficient, where zero means no emitter"""
    line.need(2, "a node and a coefficient")
    if (name := _known_node(records, line, 0)) in records.junctions:
        records.emitters.pop(name, None)
        if line.number(1, "emitter coefficient of node {}", "zero or a positive number"):
            records.emitters[name] = line.at


def _leak(records: Records, line: InputLine) -> None:
    """pipe area expansion, where two zeros mean no leak"""
    line.need(3, "a pipe, a leak's area and its expansion")
    records.leaks.pop(name := _known_link(records, line), None)
    if sum(line.number(index, "leakage of pipe {}", "zero or a positive number") for index in (1, 2)):
        records.leaks[name] = line.at


def _control(records: Records, line: InputLine) -> None:
    """LINK link setting, then AT TIME time, AT CLOCKTIME time or IF NODE node ABOVE|BELOW value"""
    if disabled := keyword(line.words[-1], ["DISABLED"]):
        line = line._replace(words=line.words[:-1])
    line.need(6, "a link, a setting and a condition, like LINK 9 OPEN AT TIME 2")
    words, link, node = line.words, _known_link(records, line, 1), ""
    if _is_check_valve(records, link):
        raise line.fault(f"pipe {link} is a check valve, which no control can set")
    setting: Setting | None = keyword(words[2], ["OPEN", "CLOSED"])
    if setting is None:
        rule: Rule = "a number" if link in records.valves else "zero or a positive number"
        setting = line.number(2, "a setting other than Open or Closed", rule)
    if when := keyword(words[4], ["TIME", "CLOCKTIME"]):
        if len(words) > 7 or (time := hours(*words[5:])) is None or not 0 <= time < 1e9:
            raise line.fault(f"cannot read the time in {shown(' '.join(words[3:]))}")
        value: float = int(3600 * time) % DAY if when == "CLOCKTIME" else int(3600 * time)
    else:
        line.need(8, "a condition like IF NODE 2 BELOW 110")
        node, when = _known_node(records, line, 5), line.choice(6, "a condition", ["ABOVE", "BELOW"])
        value = line.number(7, "a control's level or pressure")
    if not disabled:
        records.controls.append(Control(line.at, link, setting, when, node, value))


_SECTIONS: dict[str, Callable[[Records, InputLine], None]] = {
    "JUNCTIONS": _junction,
    "RESERVOIRS": _fixed_head,
    "TANKS": _fixed_head,
    "PIPES": _pipe,
    "PUMPS": _pump,
    "VALVES": _valve,
    "DEMANDS": _demand,
    "STATUS": _status,
    "PATTERNS": _pattern,
    "CURVES": _curve,
    "COORDINATES": _coordinates,
    "EMITTERS": _emitter,
    "LEAKAGE": _leak,
    "CONTROLS": _control,
    "OPTIONS": lambda records, line: records.options.read_option(line),
    "TIMES": lambda records, line: records.options.read_time(line),
}


def parse(blocks: Iterable[Block]) -> Records:
    """The records of a valid file. The first fault raises a FormatError."""
    records = Records()
    for block in blocks:
        if not read_by_columns(records, block):
            for line in block.lines():
                _SECTIONS[line.section](records, line)
    check(records)
    return records
