"""The energy and hydraulic grade lines of a solved line."""

from .._shared.svg import BLUE, GREY, RED, XY, Chart
from .energy import Model
from .parts import Conduit, Jet, Point, Section, Tank
from .results import PartResult
from .units import System


def grade_lines(model: Model, results: list[PartResult], system: System) -> Chart:
    """A pipe's ΣK is drawn where the flow enters it, except for an exit loss of 1 into a tank."""
    order = list(range(len(results)))
    has_length = results[-1].distance > 0
    edges = [0.0, *(result.distance if has_length else i + 1.0 for i, result in enumerate(results))]
    heads = [results[0].total_head, *(result.total_head for result in results)]
    step = -1 if model.flow < 0 else 1
    energy: list[XY] = []
    hydraulic: list[XY] = []
    pipe: list[XY] = []
    dots = []

    def at(x: float, head: float) -> XY:
        return system.number(x, "length"), system.number(head, "length")

    for i in order[::step]:
        part, result, kinetic = model.parts[i], results[i], model.kinetic_head(i)
        (start, end), (before, after) = edges[i : i + 2][::step], heads[i : i + 2][::step]
        if isinstance(part, Conduit):
            has_exit = result.k >= 1 and isinstance(model.parts[i + step], Tank)
            last = after + kinetic if has_exit else after
            ends = [(start, last + result.wall_loss), (end, last)]
            energy += [at(start, before), *(at(x, head) for x, head in ends), at(end, after)]
            hydraulic += [at(x, head - kinetic) for x, head in ends]
            continue
        energy += [at(start, before), at(end, after)]
        if isinstance(part, Section):
            hydraulic += [at(start, after - kinetic), at(end, after - kinetic)]
            height = at((start + end) / 2, model.numbers[i]["elevation"])
            dots.append((height, part.name or model.layout.label(i).removeprefix("the ")))
            if isinstance(part, Point | Jet):
                pipe.append(height)
    unit = system.unit("length")
    chart = Chart(
        "The energy and hydraulic grade lines along the line",
        f"distance along the line ({unit})" if has_length else "",
        f"height or head ({unit})",
    )
    if len(pipe) > 1:
        chart.line(pipe, "the pipe", GREY, width=4)
    chart.line(energy, "energy grade line", BLUE)
    chart.line(hydraulic, "hydraulic grade line", RED, dashed=True)
    for dot in dots:
        chart.dot(*dot)
    return chart
