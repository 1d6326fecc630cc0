"""An answer to each exercise by fluids, scipy or the book's physics, in another style than the solution's.

So the expected values are right, and the checker lets another method pass.
"""

import math
import statistics

import fluids
import numpy as np
import pytest
from scipy import constants, optimize, stats

import hydro_helpers as hh
from hydro_helpers import hammer, momentum
from hydro_helpers.coding import EXERCISES, check, checker

G = 9.81


def speed(q, d):
    return q / (math.pi * (d / 2) ** 2)


def loss(q, length, d, roughness, nu=1e-6, k=0):
    v = speed(q, d)
    f = fluids.friction_factor(v * d / nu, roughness / d)
    return fluids.head_from_K(fluids.K_from_f(f, length, d) + k, v, g=G)


def falls(readings, material, density):
    rows = [row for row in readings.itertuples() if row.material == material]
    return [
        statistics.mean(row.p1_psi - row.p6_psi for row in rows if row.opening_deg == opening)
        * (constants.psi / density / G)
        for opening in sorted({row.opening_deg for row in rows})
    ]


def friction_of_runs(volumes, times, falls_mm, length, d):
    runs = zip(volumes, times, falls_mm, strict=True)
    return tuple(h / 1e3 / fluids.head_from_K(length / d, speed(w * 1e-6 / t, d), g=G) for w, t, h in runs)


def roughness(re, f, d):
    def model(re, mm):
        return [fluids.friction.Clamond(x, mm / 1000 / d) for x in re]

    return optimize.curve_fit(model, re, f, p0=[0.1], bounds=(0, 50 * d))[0] / 1000  # an array of one


def pump_work(v, test_area, main_area, lift, lost, efficiency):
    outlet = v * test_area / main_area * constants.foot
    return (lift + outlet**2 / (2 * constants.g) / constants.foot + lost) / efficiency


def through_a_meter(head, d, throat, cd):
    def one(h):
        return fluids.flow_meter_discharge(d, throat, 1e6 + 1000 * G * h, 1e6, 1000, cd) / 1000

    return np.vectorize(one)(head)


def mean_cd(readings, meter, d, throat):
    rows = [row for row in readings.itertuples() if row.meter == meter]
    heads = [hh.manometer_head(abs(row.h1_cm - row.h2_cm) / 100) for row in rows]
    return np.mean([row.flow_l_min / 6e4 for row in rows] / through_a_meter(heads, d, throat, 1))


def duty(h0, a, z, length, d, e, k):
    pump = hh.PumpCurve(h0, a)
    q = pump.operating_flow(lambda q: z + loss(q, length, d, e, k=k))
    return [q, pump.head(q)]


def share_of_speed(q, count, h0, a, z, r):
    pumps = hh.PumpCurve(h0, a).in_parallel(count)
    return optimize.brentq(lambda s: pumps.at_speed(s).head(q) - z - r * q * q, 0.1, 3)


def shares(total, k):
    h = optimize.brentq(lambda h: sum((h / each) ** 0.5 for each in k) - total, 0, 1e4)
    return [(h / each) ** 0.5 for each in k]


def junction(levels, ks):
    def surplus(h):
        return sum(math.copysign((abs(z - h) / k) ** 0.5, z - h) for z, k in zip(levels, ks, strict=True))

    return optimize.brentq(surplus, min(levels), max(levels))


def correction(flows, ks, n):
    """One step of Newton's method, with a slope found by nudging."""

    def total(dq):
        return sum(math.copysign(k * abs(q + dq) ** n, q + dq) for q, k in zip(flows, ks, strict=True))

    return -total(0) / ((total(1e-6) - total(-1e-6)) / 2e-6)


def trial(flows, k, loops, n):
    new = list(flows)
    for row in loops:
        pipes = np.flatnonzero(row)
        dq = correction(row[pipes] * flows[pipes], k[pipes], n)
        for pipe in pipes:
            new[pipe] += row[pipe] * dq
    return new


def least_energy(flows, k, loops):
    """Of all the flows that balance at the nodes, the true ones make Σk|Q|³ least."""
    best = optimize.minimize(lambda dq: k @ abs(flows + dq @ loops) ** 3, np.zeros(len(loops)))
    return flows + best.x @ loops


def nudged(values, uncertainties, powers):
    names = [f"x{i}" for i in range(len(values))]
    budget = hh.propagate(
        lambda **x: math.prod(x[name] ** float(m) for name, m in zip(names, powers, strict=True)),
        dict(zip(names, values, strict=True)),
        dict(zip(names, uncertainties, strict=True)),
    )
    return 100 * math.hypot(*budget.parts.values()) / budget.value


def characteristics(h, v, at_valve, a, r):
    """Two linear equations at each point."""
    b, points = a / G, []
    for i in range(len(h)):
        down = ([1, b], h[i - 1] + (b - r * abs(v[i - 1])) * v[i - 1]) if i else ([1, 0], h[0])
        up = (
            ([1, -b], h[i + 1] - (b - r * abs(v[i + 1])) * v[i + 1]) if i < len(h) - 1 else ([0, 1], at_valve)
        )
        points.append(np.linalg.solve([down[0], up[0]], [down[1], up[1]]))
    return np.transpose(points)


OTHERS = {
    "C1": lambda q, d: np.float32(speed(q * constants.liter / constants.minute, d * constants.milli)),
    "C2": np.vectorize(lambda q, d, nu: fluids.Reynolds(V=abs(speed(q, d)), D=d, nu=nu)),
    "C3": lambda v, f, length, d, ks: fluids.head_from_K(fluids.K_from_f(f, length, d) + math.fsum(ks), v),
    "C4": fluids.friction.Clamond,
    "C5": lambda res, rr: [fluids.Haaland(x, rr) if x > 2000 else fluids.friction_laminar(x) for x in res],
    "C6": falls,
    "C7": hh.hazen_williams,
    "C8": fluids.Serghides_1,
    "C9": friction_of_runs,
    "C10": roughness,
    "C11": pump_work,
    "C12": lambda cm, v, n: hh.manometer_head(cm / 100) / fluids.head_from_K(n, v, g=G),
    "C13": lambda q, y: stats.linregress(q**1.75, y).intercept,
    "C14": momentum.bend_force,
    "C15": through_a_meter,
    "C16": mean_cd,
    "C17": lambda q, h: optimize.curve_fit(lambda q, h0, a: h0 - a * q**2, q, h, p0=[30, 1e4])[0],
    "C18": duty,
    "C19": share_of_speed,
    "C20": shares,
    "C21": junction,
    "C22": correction,
    "C23": trial,
    "C24": least_energy,
    "C25": lambda x: (statistics.fmean(x), stats.sem(x)),
    "C26": nudged,
    "C27": lambda h, *pipe: optimize.brentq(lambda q: loss(q, *pipe) - h, 1e-9, 10, xtol=1e-14),
    "C28": lambda ds, q, length, e, h: min(d for d in ds if speed(q, d) <= 2 and loss(q, length, d, e) <= h),
    "C29": lambda v, t, length, d, e, young: hammer.closure_head(
        hammer.wave_speed(d / e, young), v, length, t
    ),
    "C30": characteristics,
}


@pytest.mark.parametrize("key", EXERCISES)
def test_another_method_passes(key):
    verdict = check(key, OTHERS[key])
    assert verdict.status == "right", verdict


def test_the_step_of_water_hammer_is_that_of_the_books_simulator():
    pipe = hammer.Pipeline(length=600, diameter=0.15, speed=400, velocity=1, head=60, friction_factor=0.03)
    surge = pipe.close(2, duration=6, reaches=3)
    step = checker._Book(EXERCISES["C30"]).function(EXERCISES["C30"].solution)
    h, v = surge.heads[0], surge.velocities[0]
    for at_valve in surge.velocities[1:, -1]:
        h, v = step(h, v, at_valve, 400, 0.03 * 200 / (2 * G * 0.15))
    assert h == pytest.approx(surge.heads[-1]) and v == pytest.approx(surge.velocities[-1])


def test_the_trial_on_nurcholiss_network_makes_the_papers_corrections():
    exercise = EXERCISES["C23"]
    flows = checker._Book(exercise).results(exercise.solution)[exercise.cases[1]]
    assert (round(flows[0] - 63), round(flows[4] - 38)) == (3, 9)


@pytest.mark.parametrize(
    ("key", "source"),
    [
        ("C1", "def mean_velocity(Q, D, pi=3.14): return Q / 60000 / (pi * (D / 2000) ** 2)"),
        (
            "C3",
            """
            def total_loss(velocity, f, length, diameter, k_values):
                total = f * length / diameter
                for k in k_values:
                    total += k
                    print(total)
                return total * velocity * velocity / 2 / 9.80665
            """,
        ),
        (
            "C4",
            """
            import math
            def colebrook(re, relative_roughness, x=7):
                new = -2 * math.log10(relative_roughness / 3.7 + 2.51 * x / re)
                return new**-2 if abs(new - x) < 1e-5 else colebrook(re, relative_roughness, new)
            """,
        ),
        (
            "C18",
            """
            def duty_point(h0, a, z, length, d, e, k):
                if z >= h0:
                    return 0, h0
                low, high = 0, (h0 / a) ** 0.5
                for _ in range(25):
                    q = (low + high) / 2
                    if h0 - a * q**2 > z + hh.head_loss(q, length, d, e, 1e-6, k):
                        low = q
                    else:
                        high = q
                return q, h0 - a * q**2
            """,
        ),
        (
            "C24",
            """
            def solve_network(flows, k, loops):
                q = flows.copy()
                for _ in range(30):
                    for row in loops:  # each loop starts from the last one's correction
                        q -= row * sum(row * k * q * abs(q)) / sum(2 * k * abs(row * q))
                return q
            """,
        ),
    ],
    ids=["a rounded pi", "prints as well", "recursion", "bisection", "one loop at a time"],
)
def test_a_beginners_own_way_passes(answer, key, source):
    verdict = answer(key, source)
    assert verdict.status == "right", verdict


@pytest.mark.parametrize(
    ("formula", "name"), [(fluids.Swamee_Jain_1976, "Swamee"), (fluids.Haaland, "Haaland")]
)
def test_an_explicit_formula_does_not_pass_for_colebrook(formula, name):
    assert name in check("C4", formula).message
