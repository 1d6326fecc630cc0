"""Seeded random lines that balance, and each of their numbers made the unknown in turn."""

import random
import warnings
from dataclasses import replace

from hydro_helpers import PumpCurve
from hydro_helpers.lines import UNKNOWN, Duct, Fitting, Fluid, Jet, Line, Pipe, Point, Pump, Tank, Turbine
from hydro_helpers.lines.parts import FIELDS


def quietly(line, **options):
    with warnings.catch_warnings(action="ignore"):
        return line.solve(**options)


def random_line(seed):
    """The parts, and the line's other arguments. The first elevation is solved for, so that it balances."""
    rng = random.Random(seed)

    def about(low, high):
        return float(f"{low * (high / low) ** rng.random():.3g}")

    def conduit(bore):
        walls = [{"roughness": bore * about(1e-5, 0.02)}] * 3
        wall = rng.choice([*walls, {"friction_factor": about(0.015, 0.05)}, {"c": about(80, 150)}])
        length, k = bore * about(30, 3000), rng.choice([0, about(0.3, 10)])
        if rng.random() < 0.2:
            return Duct(length, 0.785 * bore**2, bore * about(3.5, 6), minor_k=k, **wall)
        return Pipe(length, bore, minor_k=k, **wall)

    bore, speed = about(0.01, 1), about(0.2, 4)
    flow, head = float(f"{speed * 0.785 * bore**2:.3g}"), about(2, 50)
    power = 9000 * flow * head
    machines = [
        Pump(head, efficiency=0.7),
        Pump(curve=PumpCurve(1.3 * head, 0.3 * head / flow**2)),
        Pump(curve=[(0, 1.3 * head), (0.8 * flow, 1.1 * head), (2 * flow, 0.3 * head)]),
        Pump(power=power, efficiency=0.8),
        Turbine(head),
        Turbine(power=power, efficiency=0.9),
    ]
    pressure = rng.choice([0, about(1e4, 5e5)])
    parts = [rng.choice([Tank(UNKNOWN, pressure), Point(UNKNOWN, pressure, alpha=rng.choice([None, 1.05]))])]
    parts.append(conduit(bore))
    parts += rng.choice([[], [Fitting(about(0.2, 5), count=rng.choice([1, 3]))], [Point(about(1, 5))]])
    parts += rng.choice([[], [rng.choice(machines)]])
    wider, narrower = float(f"{1.5 * bore:.3g}"), float(f"{0.7 * bore:.3g}")
    parts += rng.choice(
        [
            [],
            [conduit(bore)],
            [conduit(wider)],
            [Pipe(0, bore), Fitting("sudden enlargement"), conduit(wider)],
            [
                Pipe(0, bore),
                Fitting("sudden contraction", contraction=rng.choice([None, 0.65])),
                conduit(narrower),
            ],
        ]
    )
    level = about(1, 20)
    parts.append(
        rng.choice([Tank(level, about(1e3, 1e5)), Point(level, 0), Jet(level), Jet(level, bore / 2)])
    )
    fluid = rng.choice([Fluid(998, 1e-3), Fluid(880, about(0.003, 1)), Fluid(850, kinematic_viscosity=1e-5)])
    rest = {"fluid": fluid, **rng.choice([{"flow": flow}] * 3 + [{"velocity": speed}])}
    parts[0] = replace(parts[0], elevation=quietly(Line(*parts, **rest)).value)
    return parts, rest


def each_unknown(parts, rest):
    """(the field, the line with that number unknown, the number)"""
    for i, part in enumerate(parts):
        for key in part.readings:
            is_idle = key == "efficiency" and part.power is None
            if FIELDS[key].solvable and not is_idle and (key, part.si[key]) != ("length", 0):
                yield (
                    key,
                    Line(*parts[:i], replace(part, **{key: UNKNOWN}), *parts[i + 1 :], **rest),
                    part.si[key],
                )
    for key, value in rest["fluid"].si.items():
        yield key, Line(*parts, **rest | {"fluid": replace(rest["fluid"], **{key: UNKNOWN})}), value
    for key in rest.keys() - {"fluid"}:
        yield key, Line(*parts, **rest | {key: UNKNOWN}), rest[key]
