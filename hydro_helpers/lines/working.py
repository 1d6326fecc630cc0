"""The whole working of a solved line, in the order of the chapters."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from ..flow import LAMINAR_LIMIT
from ..pumps import PumpCurve
from ..working import notation
from ..working.lines import collected, emit
from . import methods
from .energy import FLUID, LINE, Model
from .grade_lines import grade_lines
from .markup import inline, maths, paragraph, sentence, table, text
from .parts import Conduit, Jet, Machine, Point, Pump, Tank, Turbine
from .quantities import Quantities, total
from .results import PartResult, headline, part_results
from .units import System, figures, si_unit

if TYPE_CHECKING:
    from .line import Line

_DEFAULTS = {"pressure": 0.0, "minor_k": 0.0, "count": 1.0}  # not worth listing


def _data(q: Quantities, i: int) -> Iterator[str]:
    """Each number of a part, as it was given and in the units of the working."""
    owner = q.model.line.owners[i]
    for key, si in owner.si.items():
        field, reading, as_given = owner.field(key), owner.readings.get(key), getattr(owner, key)
        if key in owner.unknown:
            yield maths(q.unknown_symbol + r" = \text{?}")
        elif si != _DEFAULTS.get(key) or isinstance(owner, Point):
            term = q.constant(q.symbol(field.symbol, i), si, field.kind)
            sides = [term.symbol, term.shown + notation.unit(term.unit)]
            if reading and si and (unit := reading.unit or si_unit(field.kind)) != term.unit:
                number = notation.number(notation.as_typed(reading.number))
                sides.insert(1, number + notation.unit(unit.replace("_", " ")))
            name = f" ({text(as_given)})" if not reading and isinstance(as_given, str) else ""
            yield maths(" = ".join(sides)) + name
    if isinstance(owner, Pump) and isinstance(owner.curve, PumpCurve):
        yield "the curve " + maths(rf"{q.symbol('H', i)} = H_0 - a\,Q^2")
    elif isinstance(owner, Pump) and owner.points:
        points = (
            f"{q.system.words(h, digits=4)} at {q.system.words(flow, 'flow', 4)}" for flow, h in owner.points
        )
        yield f"straight lines through {', '.join(points)}"


def _list_data(q: Quantities) -> None:
    paragraph("Pressures are gauge pressures.", "The data.")
    for i in range(len(q.parts)):
        listed = ", ".join(_data(q, i))
        paragraph(f"<em>{sentence(q.layout.label(i))}{':' if listed else '.'}</em> {listed}")
    paragraph(f"<em>{sentence(q.model.line.fluid.name or 'the fluid')}:</em> {', '.join(_data(q, FLUID))}")
    gravity = maths(f"g = {q.g.shown}{notation.unit(q.g.unit)}")
    paragraph(f"<em>The whole line:</em> {', '.join([*_data(q, LINE), gravity])}")


def _equation(q: Quantities, in_full: bool) -> str:
    pieces = []
    for i, kind in ((q.start, Pump), (q.end, Turbine)):
        n = f"{{{q.tags[i]}}}"
        terms = [f"z_{n}"]
        if in_full or q.has(i, "pressure"):
            terms.append(rf"\frac{{p_{n}}}{{ρg}}")
        alpha = rf"α_{n}\," if q.has(i, "alpha") else ""
        if in_full:
            terms.append(rf"{alpha}\frac{{V_{n}^2}}{{2g}}")
        elif not isinstance(q.parts[i], Tank) and not q.velocities_cancel:
            terms.append(rf"{alpha}\frac{{{q.symbol('V', q.bore(i))}^2}}{{2g}}")
        terms += [q.symbol("H", j) for j in q.between if isinstance(q.parts[j], kind)]
        pieces += [("" if i == q.start else "{} = ") + terms[0], *(f"{{}} + {term}" for term in terms[1:])]
    return maths(*pieces, "{} + h")


def _what_cancels(q: Quantities) -> Iterator[str]:
    for i in (q.start, q.end):
        n = f"{{{q.tags[i]}}}"
        part, label, no_pressure = q.parts[i], sentence(q.layout.label(i)), inline(f"p_{n} = 0")
        if isinstance(part, Tank):
            open_to_air = "" if q.has(i, "pressure") else f" It is open to the air, so {no_pressure}."
            yield f"{label} has a still surface, so {inline(f'V_{n} = 0')}.{open_to_air}"
        elif isinstance(part, Jet):
            yield f"{label} is in the open air, so {no_pressure}, but it carries its velocity head away."
        elif q.bore(i) != i and not q.velocities_cancel:
            yield f"{label} has the velocity in {text(q.layout.label(q.layout.bore_of[i]))}."
    if q.velocities_cancel:
        yield "Both sections have the same bore, so their velocity heads cancel."


def _assumptions(q: Quantities) -> Iterator[str]:
    """What a reader might have expected to be implied."""
    states, pipes = q.model.states, [i for i in q.between if isinstance(q.parts[i], Conduit)]
    outlet = range(pipes[-1], q.end, q.sign) if pipes else ()
    if outlet and isinstance(q.parts[q.end], Tank) and q.model.flow and q.model.exit_k(outlet) < 1:
        yield (
            "No exit loss was given, so none is counted. Into a tank it would be one velocity head: "
            f"{q.system.words(states[pipes[-1]].velocity_head)}, beside the {q.system.words(q.model.loss)} "
            "of losses that are counted."
        )
    laminar = any(0 < (states[i].reynolds or 0) <= LAMINAR_LIMIT for i in pipes)
    moving = [i for i in (q.start, q.end) if not isinstance(q.parts[i], Tank) and not q.has(i, "alpha")]
    if laminar and moving and not q.velocities_cancel:
        yield f"We take {inline('α = 1')}, since none was given. In laminar flow it is really 2."


def _energy_equation(q: Quantities) -> None:
    start, end = (f"section {q.tags[i]} ({text(q.layout.label(i))})" for i in (q.start, q.end))
    backwards = (
        "The flow runs from the end of the line to its start, so we follow it that way. "
        if q.sign < 0
        else ""
    )
    paragraph(
        f"{backwards}Go from {start} to {end}. The head loss between them is {inline('h')}.",
        "The energy equation.",
    )
    paragraph(_equation(q, in_full=True))
    if reasons := " ".join(_what_cancels(q)):
        paragraph(f"{reasons} That leaves")
        paragraph(_equation(q, in_full=False))
    if assumptions := " ".join(_assumptions(q)):
        paragraph(assumptions)


def _check(q: Quantities) -> None:
    assert q.trial is not None
    value = inline(f"{q.trial.symbol} = {q.trial.shown}{notation.unit(q.trial.unit)}")
    paragraph(f"Put {value} back, and work out each side of the energy equation.", "Check.")
    sides = q.sides()
    left, right = (
        q.step(rf"\text{{{name}}}", total(terms))
        for name, terms in zip(("left", "right"), sides, strict=True)
    )
    gap = abs(float(left) - float(right))
    agree = gap <= 0.002 * max(abs(term) for terms in sides for term in terms) + 1e-12
    q.faithful &= agree
    paragraph(
        "They agree." if not gap else "They agree, to within the rounding." if agree else "They do not agree."
    )


def _pressure(q: Quantities, i: int, result: PartResult) -> None:
    paragraph(
        f"Find the total head there, from that at section {q.tags[q.start]}. Then take off the height and "
        "the velocity head.",
        f"The pressure at {text(q.layout.label(i))}.",
    )
    downstream = (i - q.start) * q.sign > 0
    passed = range(min(i, q.start), max(i, q.start))[:: q.sign]
    lost = q.losses(passed) + q.machine_heads(passed, Turbine)
    gained = q.machine_heads(passed, Pump)
    gained, lost = (gained, lost) if downstream else (lost, gained)
    head = q.step(q.symbol("H", i), total(q.static_heads(q.start) + q.kinetic_heads(q.start) + gained, lost))
    symbol, formula = q.symbol("p", i), total([head], [q.number(i, "elevation"), *q.kinetic_heads(i)])
    if result.pressure is None:
        q.result(rf"\frac{{{symbol}}}{{ρg}}", formula, "length", result.pressure_head or 0.0)
    else:
        q.result(symbol, q.pressure(i, formula), "pressure", result.pressure)


def _power(q: Quantities, i: int, result: PartResult) -> None:
    label, is_pump = text(q.layout.label(i)), isinstance(q.parts[i], Pump)
    paragraph(
        f"This is what it {'gives to' if is_pump else 'takes from'} the fluid.", f"The power of {label}."
    )
    formula = q.weight * q.flow() * q.machine_head(i)
    if not q.has(i, "efficiency"):
        q.result("P", formula, "power", result.power or 0.0)
        return
    power, efficiency = q.step("P", formula, "power"), q.number(i, "efficiency")
    paragraph(f"Its shaft {'needs more' if is_pump else 'gives less'}, by its efficiency.")
    q.result(
        "P_shaft", power / efficiency if is_pump else efficiency * power, "power", result.shaft_power or 0.0
    )


def _summary(q: Quantities, results: list[PartResult]) -> None:
    def cell(value: float | None, kind: str = "number") -> str:
        return figures(q.system.number(abs(value), kind)) if value else ""

    length, velocity = q.system.unit("length"), q.system.unit("velocity")
    least = 1e-9 * max(abs(result.total_head) + result.wall_loss + result.minor_loss for result in results)
    heads = [result.total_head if abs(result.total_head) > least else 0.0 for result in results]
    paragraph("The total head is that at the far end of each part.", "Along the line.")
    rows = (
        [
            sentence(q.layout.label(i).removeprefix("the ")),
            *(
                cell(result.velocity, "velocity"),
                cell(result.reynolds),
                cell(result.friction_factor),
                cell(result.k),
            ),
            *(cell(result.wall_loss, "length"), cell(result.minor_loss, "length")),
            figures(q.system.number(heads[i], "length"), q.digits),
        ]
        for i, result in enumerate(results)
    )
    table(
        [
            "part",
            f"V ({velocity})",
            "Re",
            "f",
            "K",
            f"wall ({length})",
            f"fittings ({length})",
            f"total head ({length})",
        ],
        rows,
    )


def _write(q: Quantities, value: float, others: Sequence[float], warnings: list[str]) -> None:
    results = part_results(q.model)
    chart = grade_lines(q.model, results, q.system)
    paragraph("", text(headline(q.model, value, q.system)))
    for other in others:
        paragraph(f"The equation also balances at {q.system.words(other, q.model.field.kind)}.")
    for warning in warnings:
        paragraph(text(warning), "Warning.")
    _list_data(q)
    _energy_equation(q)
    methods.find(q, value)
    _check(q)
    for i, (part, result) in enumerate(zip(q.parts, results, strict=True)):
        if isinstance(part, Point) and "pressure" not in part.si:
            _pressure(q, i, result)
        elif isinstance(part, Machine) and result.power and "power" not in part.si:
            _power(q, i, result)
    _summary(q, results)
    lumped = any(isinstance(result.part, Conduit) and result.k for result in results)
    caption = "The grade lines, with a dot at each known height."
    caption += " A pipe's ΣK is drawn at its inlet, except for an exit loss into a tank." if lumped else ""
    emit(f"<p>{chart.image()}<br><small>{caption}</small></p>")


def working(
    line: "Line", value: float, others: Sequence[float], warnings: list[str], system: System
) -> list[str]:
    """The HTML of each paragraph and step. Steps keep four figures, or more if the results need them."""
    for digits in range(4, 9):
        model = Model(line)
        model.balance(value)
        quantities = Quantities(model, system, digits)
        with collected() as pieces:
            _write(quantities, value, others, warnings)
        if quantities.faithful:
            return pieces
    return [
        *pieces,
        "<p>This problem is very sensitive to rounding. Trust the answer at the top over these steps.</p>",
    ]
