"""A solved line: its numbers at once, and its working only when that is asked for."""

from collections.abc import Sequence
from contextlib import suppress

from ..constants import G
from ..working.units import converted, spelled
from .cautions import cautions
from .energy import Model
from .grade_lines import grade_lines
from .mistakes import Verdict, check
from .parts import Machine, Part, Value
from .results import PartResult, headline, part_results
from .units import Reading, System, read, si_unit

_RESULTS = {
    "flow": "flow",
    "head_loss": "length",
    "power": "power",
    "shaft_power": "power",
    "power_lost": "power",
}


class Solved:
    """The answer to a line, in SI. Shown in a notebook, it is the whole working.

    `solved["crest"]`, `solved[2]` or `solved[part]` is the result for one part.

    Attributes:
        value: the unknown.
        flow: the flow rate, which is negative if it runs from the end of the line to its start.
        parts: a PartResult for each part.
        warnings: the doubts about the answer, as sentences.
    """

    def __init__(self, model: Model, value: float, others: Sequence[float] = ()) -> None:
        self._model, self._others, self.line = model, others, model.line
        self.value, self.flow = value, model.flow
        self.parts = part_results(model)
        self.warnings = cautions(model, self.parts)

    def __getitem__(self, which: int | str | Part) -> PartResult:
        if isinstance(which, int):
            return self.parts[which]
        found = [result for result in self.parts if which is result.part or which == result.part.name]
        if len(found) != 1:
            names = ", ".join(repr(part.name) for part in self.line.parts if part.name) or "none"
            raise ValueError(f"{len(found)} parts of the line are {which!r}; its names are {names}")
        return found[0]

    def to(self, unit: str) -> float:
        """The unknown in another unit, such as "L/s" or "psi"."""
        return converted(self.value, si_unit(self._model.field.kind), spelled(unit))

    @property
    def head_loss(self) -> float:
        """The head lost along the whole line, to walls and fittings."""
        return sum(result.wall_loss + result.minor_loss for result in self.parts)

    @property
    def power_lost(self) -> float:
        """The power that the head loss turns to heat."""
        return self._density() * G * abs(self.flow) * self.head_loss

    @property
    def power(self) -> float:
        """The power that the pumps give to the fluid, or that the turbines take from it."""
        return sum(result.power or 0.0 for result in self._machines())

    @property
    def shaft_power(self) -> float:
        """The power that drives the pumps, or that the turbines give out, by their efficiency."""
        return sum(result.shaft_power or 0.0 for result in self._machines())

    def _density(self) -> float:
        if "density" not in self.line.fluid.si:
            raise ValueError("a power needs the fluid's density")
        return self._model.density

    def _machines(self) -> list[PartResult]:
        self._density()
        machines = [result for result in self.parts if isinstance(result.part, Machine)]
        if not machines:
            raise ValueError("this line has no pump or turbine; power_lost is the power that its losses take")
        if len({type(result.part) for result in machines}) > 1:
            raise ValueError("this line has both a pump and a turbine; ask for one, as solved[place].power")
        return machines

    def _system(self, units: str | None) -> System:
        return System(units) if units else self.line.system

    def working(self, units: str | None = None) -> str:
        """The whole working as HTML, with LaTeX for MathJax, in "SI" or "US" units."""
        pieces = (f'<div style="margin: 0.5em 0">{html}</div>' for html in self._pieces(units))
        return f'<div class="hydro-line">{"".join(pieces)}</div>'

    def grade_lines(self, units: str | None = None) -> str:
        """The energy and hydraulic grade lines, as SVG."""
        return grade_lines(self._model, self.parts, self._system(units)).svg()

    def check(self, answer: Value, of: str | None = None) -> Verdict:
        """Say whether your own answer is right, or else which known mistake gives it.

        The answer is for the unknown, unless `of` is "flow", "head_loss", "power", "shaft_power",
        "power_lost", or the name of a Point, for its pressure. A pressure may be given as a head, a head as
        a pressure, and in a line of one bore, a flow rate as a velocity.
        """
        right = self._model
        wanted = right.field.kind if of is None else _RESULTS.get(of, "pressure")
        theirs, kind = self._read(answer, wanted, is_head=(of or right.key) in ("head", "head_loss"))

        def ask(model: Model, value: float) -> float:
            if of is not None:
                solved = Solved(model, value)
                found = getattr(solved, of) if of in _RESULTS else solved[of].pressure
                if found is None:
                    raise ValueError(
                        f"{of!r} has no pressure: that needs a Point, and a fluid with a density"
                    )
                value = found
            if kind == wanted:
                return value
            if kind in ("flow", "velocity"):
                return model.flow if kind == "flow" else model.states[model.layout.bores[0]].velocity
            return value * model.density * G if kind == "pressure" else value / (model.density * G)

        is_level = wanted == "pressure" or (of is None and right.key in ("elevation", "head"))
        point = self.parts.index(self[of]) if of is not None and of not in _RESULTS else None
        return check(right, theirs, kind, ask, is_level, point)

    def _read(self, answer: Value, wanted: str, is_head: bool) -> tuple[Reading, str]:
        """An answer and its kind, which is the one that is wanted or another form of it."""
        model, forms = self._model, {}
        if model.density > 0:
            forms = {"pressure": "length", "length": "pressure" if is_head else ""}
        if len({model.states[i].area for i in model.layout.bores}) == 1:
            forms |= {"flow": "velocity", "velocity": "flow"}
        try:
            return read("your answer", answer, si_unit(wanted)), wanted
        except ValueError as error:
            if other := forms.get(wanted):
                with suppress(ValueError):
                    return read("your answer", answer, si_unit(other)), other
            choices = ", ".join(map(repr, _RESULTS))
            raise ValueError(
                f"{error}. To check another result, give of={choices} or a Point's name"
            ) from None

    def _pieces(self, units: str | None) -> list[str]:
        from .working import working  # the typesetting is loaded only when it is needed

        return working(self.line, self.value, self._others, self.warnings, self._system(units))

    def _repr_html_(self) -> str:
        return self.working()

    def __str__(self) -> str:
        """The whole working, as plain text."""
        from .markup import plain

        return "\n".join(plain(html) for html in self._pieces(None) if "<img" not in html).strip()

    def __repr__(self) -> str:
        return " ".join([headline(self._model, self.value, self.line.system), *self.warnings])
