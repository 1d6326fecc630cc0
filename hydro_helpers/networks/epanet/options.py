"""The [OPTIONS] and [TIMES] sections. Keywords are given as the stems that EPANET matches."""

from dataclasses import dataclass
from typing import NamedTuple

from ...constants import FOOT
from .text import InputLine, Rule, as_number, keyword, shown


class Units(NamedTuple):
    """What a file's numbers are multiplied by, to give m³/s and m."""

    flow: float
    length: float
    diameter: float

    @property
    def metric(self) -> bool:
        return self.length == 1

    @property
    def roughness(self) -> float:
        return self.length / 1000  # millimetres, or thousandths of a foot


DAY = 86_400  # s
_INCH = FOOT / 12
_US_GALLON, _IMPERIAL_GALLON, _ACRE_FOOT = 231 * _INCH**3, 4.54609e-3, 43_560 * FOOT**3  # m³
_US_FLOWS = {
    "CFS": FOOT**3,
    "GPM": _US_GALLON / 60,
    "MGD": 1e6 * _US_GALLON / DAY,
    "IMGD": 1e6 * _IMPERIAL_GALLON / DAY,
    "AFD": _ACRE_FOOT / DAY,
}
_METRIC_FLOWS = {
    "LPS": 1e-3,
    "LPM": 1e-3 / 60,
    "MLD": 1e3 / DAY,
    "CMS": 1.0,
    "CMH": 1 / 3600,
    "CMD": 1 / DAY,
    "SI": 1e-3,
}
_UNITS = {name: Units(flow, FOOT, _INCH) for name, flow in _US_FLOWS.items()}
_UNITS |= {name: Units(flow, 1.0, 1e-3) for name, flow in _METRIC_FLOWS.items()}

# The feet of water in one of each, as EPANET has them. The first three depend on the specific gravity.
_PRESSURES = {"PSI": 1 / 0.4333, "KPA": 1 / (0.4333 * 6.895), "BAR": 1 / (0.4333 * 0.068948)}
_HEADS = {"METERS": 1 / FOOT, "FEET": 1.0}

# Options that steer EPANET's own solver, water quality or reports, or a feature that is refused anyway.
_FREE_TEXT = ["QUAL", "MAP", "VERI", "SEGM", "HYDR"]
_CHOICES = {"UNBA": ["STOP", "CONT"], "PRESSURE": [*_PRESSURES, *_HEADS]}
_POSITIVE = ["TRIAL", "ACCU", "HTOL", "QTOL", "RQTOL", "CHECKFREQ", "MAXCHECK", "SPEC", "EMIT"]
_NOT_NEGATIVE = ["TOLER", "DIFF", "FLOWCHANGE", "HEADERROR", "MINI", "REQ"]
_NUMBERS: dict[str, Rule] = {"DAMPLIMIT": "a number", "PRESSURE": "zero or a positive number"}
_NUMBERS |= dict.fromkeys(_POSITIVE, "a positive number")
_NUMBERS |= dict.fromkeys(_NOT_NEGATIVE, "zero or a positive number")

_OPTIONS = ["UNIT", "HEADL", "VISC", "PATT", "DEMAND", "BACK", *_FREE_TEXT, *_CHOICES, *_NUMBERS]
_TWO_WORDS = ["DEMAND", "BACK", "SPEC", "EMIT", "MINI", "REQ"]

_TIMES = ["PATT", "REPO", "STAT", "DURA", "HYDR", "QUAL", "RULE", "MINI", "STAR"]
_STATISTICS = ["NO", "AVERAGE", "MINIMUM", "MAXIMUM", "RANGE"]
_HOURS_IN = {"SEC": 1 / 3600, "MIN": 1 / 60, "HOU": 1.0, "DAY": 24.0}
_MAX_SECONDS = 2**31  # what EPANET can hold on every system


def hours(time: str, unit: str = "") -> float | None:
    """The hours in 1.5, 1:30, 1:30:00, 90 MIN or 1:30 AM. None if it is not a time."""
    pieces = [as_number(piece) for piece in time.split(":") if piece]
    parts = [piece for piece in pieces if piece is not None]
    if not 1 <= len(parts) == len(pieces) <= 3:
        return None
    value = sum(part / 60**i for i, part in enumerate(parts))
    if not unit:
        return value
    if len(parts) == 1 and (stem := keyword(unit, _HOURS_IN)):
        return value * _HOURS_IN[stem]
    if (half := keyword(unit, ["AM", "PM"])) and 0 <= value < 13:
        return value % 12 + (12 if half == "PM" else 0)
    return None


@dataclass
class Options:
    """The options that bear on time zero, starting at EPANET's defaults. A later line wins."""

    units: Units = _UNITS["GPM"]
    formula: str = "H-W"
    formula_line: int = 0
    pressure_driven_line: int | None = None
    viscosity: float = 1.0
    default_pattern: str = "1"
    demand_multiplier: float = 1.0
    pattern_start: int = 0  # s
    pattern_step: int = 3600  # s
    clock_start: int = 0  # s after midnight
    pressure_unit: str = ""  # empty for the one that goes with the flow units
    specific_gravity: float = 1.0

    @property
    def pressure(self) -> float:
        """What a pressure is multiplied by, to give m of head."""
        unit = self.pressure_unit or ("METERS" if self.units.metric else "PSI")
        feet = _HEADS[unit] if unit in _HEADS else _PRESSURES[unit] / self.specific_gravity
        return FOOT * feet

    def read_option(self, line: InputLine) -> None:
        words = line.words
        stem = keyword(words[0], _OPTIONS)
        exponent = stem == "PRESSURE" and len(words) > 1 and keyword(words[1], ["EXP"])
        index = 2 if stem in _TWO_WORDS or exponent else 1
        name = " ".join(words[:index])
        if len(words) <= index:  # an option with no value keeps its default
            # EPANET would pass over Units=LPS or Demand 1.5 too, which is never what was meant.
            if (len(words) == 1 or stem == "DEMAND") and not "".join(words).isalpha():
                raise line.fault(f"an option needs its name, a space and its value, got {shown(name)}")
            return
        if stem in _FREE_TEXT:
            return
        if stem is None:
            raise line.fault(f"unknown option {shown(words[0])}")
        if stem == "UNIT":
            self.units = _UNITS[line.choice(1, name, _UNITS)]
        elif stem == "HEADL":
            self.formula, self.formula_line = line.choice(1, name, ["H-W", "D-W", "C-M"]), line.at
        elif stem == "VISC":
            self.viscosity = line.number(1, name, "a positive number")
        elif stem == "PATT":
            self.default_pattern = words[1]
        elif stem == "DEMAND" and keyword(words[1], ["MODEL"]):
            self.pressure_driven_line = line.at if line.choice(2, name, ["DDA", "PDA"]) == "PDA" else None
        elif stem == "DEMAND":  # whatever its second word
            self.demand_multiplier = line.number(2, name, "a positive number")
        elif stem == "BACK":
            line.choice(2, name, ["YES", "NO"])
        elif stem == "SPEC":
            self.specific_gravity = line.number(2, name, "a positive number")
        elif stem == "PRESSURE" and not exponent:
            self.pressure_unit = line.choice(1, name, _CHOICES[stem])
        elif stem in _CHOICES and not exponent:
            line.choice(1, name, _CHOICES[stem])
        else:
            line.number(index, name, _NUMBERS[stem])

    def read_time(self, line: InputLine) -> None:
        """The first words name the option and the last give the time, so Time Step may be two words."""
        line.need(2, "an option and a time")
        words = line.words
        if (stem := keyword(words[0], _TIMES)) is None:
            raise line.fault(f"unknown time option {shown(words[0])}")
        if stem == "STAT":
            line.choice(-1, "{}", _STATISTICS)
            return
        if (value := hours(words[-1])) is None and (value := hours(words[-2], words[-1])) is None:
            forms = "1.5, 1:30, 90 MIN or 1:30 PM"
            raise line.fault(f"cannot read the time in {shown(' '.join(words))}; write it like {forms}")
        which = line.choice(1, "the word after {}", ["TIME", "STAR"]) if stem in ("PATT", "REPO") else None
        if stem not in ("PATT", "STAR"):
            return
        if not 0 <= 3600 * value < _MAX_SECONDS:
            raise line.fault(f"the time in {shown(' '.join(words))} is negative or too long")
        seconds = int(3600 * value + 0.5)
        if stem == "STAR":
            self.clock_start = seconds % DAY
        elif which == "STAR":
            self.pattern_start = seconds
        else:
            self.pattern_step = seconds or 3600
