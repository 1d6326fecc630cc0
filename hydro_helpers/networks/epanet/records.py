"""What a file says, in its own units. Each record keeps its line, for messages."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..rows import Rows
from .options import Options

Setting = str | float  # OPEN, CLOSED, or a pump's speed or a valve's setting


class Demand(NamedTuple):
    line: int
    base: float
    pattern: str  # empty for the default pattern


@dataclass(frozen=True)
class Junction:
    line: int
    elevation: float
    base: float  # with its pattern, the demand that the junction's own line gives
    pattern: str


class Reservoir(NamedTuple):
    line: int
    head: float
    pattern: str  # empty for none


class Tank(NamedTuple):
    line: int
    elevation: float
    level: float
    lowest: float
    highest: float
    diameter: float  # zero for a tank that never fills or empties
    volume_curve: str  # empty for none
    overflows: bool


@dataclass(frozen=True)
class PipeRecord:
    line: int
    start: str
    end: str
    length: float
    diameter: float
    wall: float  # C or roughness, by the file's formula
    minor_k: float
    status: str  # OPEN, CLOSED or CV
    incomplete: bool  # some of its sizes are EPANET's defaults


class Point(NamedTuple):
    line: int
    x: float
    y: float


class PumpRecord(NamedTuple):
    line: int
    start: str
    end: str
    curve: str = ""  # the name of its curve, if it has one under [CURVES]
    points: tuple[Point, ...] = ()  # its curve, if that is on its own line
    power: float = 0.0
    speed: float = 1.0
    pattern: str = ""  # of speeds


class Control(NamedTuple):
    line: int
    link: str
    setting: Setting
    when: str  # TIME or CLOCKTIME, with `value` in s; or ABOVE or BELOW, with a level or a pressure
    node: str
    value: float


class ValveRecord(NamedTuple):
    line: int
    start: str
    end: str
    diameter: float
    kind: str  # PRV, TCV and so on
    setting: float
    minor_k: float  # when fully open


class Status(NamedTuple):
    line: int
    first: str
    last: str | None  # given for a range of links
    value: Setting


@dataclass
class Records:
    options: Options = field(default_factory=Options)
    junctions: Rows[Junction] = field(default_factory=lambda: Rows(Junction))
    fixed_heads: dict[str, Reservoir | Tank] = field(default_factory=dict)
    pipes: Rows[PipeRecord] = field(default_factory=lambda: Rows(PipeRecord))
    pumps: dict[str, PumpRecord] = field(default_factory=dict)
    valves: dict[str, ValveRecord] = field(default_factory=dict)
    demands: dict[str, list[Demand]] = field(default_factory=dict)  # these replace a junction's own
    statuses: list[Status] = field(default_factory=list)
    controls: list[Control] = field(default_factory=list)
    patterns: dict[str, list[float]] = field(default_factory=dict)
    curves: dict[str, list[Point]] = field(default_factory=dict)
    positions: dict[str, tuple[float, float]] = field(default_factory=dict)
    # Of these only a name and a line are kept, which is all that a refusal needs.
    emitters: dict[str, int] = field(default_factory=dict)
    leaks: dict[str, int] = field(default_factory=dict)

    def has_node(self, name: str) -> bool:
        return name in self.junctions.indices or name in self.fixed_heads

    def has_link(self, name: str) -> bool:
        return name in self.pipes.indices or name in self.pumps or name in self.valves

    def node(self, name: str) -> Junction | Reservoir | Tank:
        return self.fixed_heads.get(name) or self.junctions[name]

    def link(self, name: str) -> PipeRecord | PumpRecord | ValveRecord:
        return self.pumps.get(name) or self.valves.get(name) or self.pipes[name]
