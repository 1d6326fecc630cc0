"""The reference page's tables: the package's own data, beside the other sources that the page compares."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import pandas as pd
from fluids.fittings import Darby3K

from .... import air, fittings, tables
from ....constants import G
from ....friction import fully_rough_friction_factor
from ....losses import ball_valve_k
from ....water import water_density, water_kinematic_viscosity, water_vapour_pressure, water_viscosity

IDELCHIK_MICRONS = {
    **dict.fromkeys(["copper", "brass", "glass"], (1.5, 10)),
    "steel": (20, 100),
    "cast iron, asphalted": (120, 300),
    "galvanised iron": (70, 150),
    "concrete, smooth": (250,),
    "concrete, rough": (2500,),
}
RISAL_C = {"PVC": (120, 140), "HDPE": (130,), "steel": (110,), "cast iron": (110,), "galvanised iron": (110,)}
# From the EPANET 2.2 manual.
OLDER_K = {
    "90° elbow, standard": 0.9,
    "90° elbow, long radius": 0.6,
    "45° elbow": 0.4,
    "180° return bend": 2.2,
    "tee, straight through": 0.6,
    "tee, through the branch": 1.8,
    "globe valve": 10,
    "angle valve": 5,
    "swing check valve": 2.5,
    "gate valve": 0.2,
}
# The names in Darby's table, as the `fluids` library has it.
DARBY_ELBOWS = ["Elbow, 90°, threaded, standard, (r/D = 1)", "Elbow, 90°, flanged, welded, bends, (r/D = 1)"]
DARBY_VALVES = {
    "globe valve": "Valve, Globe valve, standard, β = 1",
    "angle valve": "Valve, Angle valve, 90°, full line size, β = 1",
    "swing check valve": "Valve, Swing check",
    "gate valve": "Valve, Gate valve, standard, β = 1",
    "ball valve": "Valve, Ball valve, standard, β = 1",
}
_INCHES = {0.5: "½", 0.75: "¾", 1.25: "1¼", 1.5: "1½", 2.5: "2½"}


def _frame(first: str, headings: Sequence[str], rows: Mapping[Any, Sequence[str]]) -> pd.DataFrame:
    return pd.DataFrame(list(rows.values()), pd.Index(list(rows), name=first), list(headings))


def _number(value: float | None, scale: float = 1, figures: int = 5) -> str:
    """`value` times `scale`, with no trailing zeros. None is a blank."""
    return "" if value is None else f"{float(f'{value * scale:.{figures}g}'):,g}"


def _range(ends: Sequence[float], scale: float = 1) -> str:
    return " to ".join(_number(end, scale) for end in dict.fromkeys(ends))


def _inches(size: float) -> str:
    return _INCHES.get(size, f"{size:g}")


def water_flow_properties() -> pd.DataFrame:
    rows = {
        t: [
            f"{water_density(t):.1f}",
            f"{1e3 * water_viscosity(t):.3f}",
            f"{1e6 * water_kinematic_viscosity(t):.3f}",
        ]
        for t in tables.WATER_BULK_MODULUS
    }
    return _frame("T (°C)", ["ρ (kg/m³)", "µ (10⁻³ Pa·s)", "ν (10⁻⁶ m²/s)"], rows)


def water_pressure_properties() -> pd.DataFrame:
    rows = {}
    for t, modulus in tables.WATER_BULK_MODULUS.items():
        vapour = water_vapour_pressure(t)
        rows[t] = [
            f"{value:.2f}" for value in (vapour / 1000, vapour / (water_density(t) * G), modulus / 1e9)
        ]
    return _frame("T (°C)", ["vapour pressure (kPa)", "as a head (m)", "bulk modulus (GPa)"], rows)


def liquid_flow_properties() -> pd.DataFrame:
    rows = {
        name: [_number(rho), _number(mu, 1e3), _number(mu / rho, 1e6, 3)]
        for name, (rho, mu, _, _) in tables.LIQUIDS.items()
    }
    return _frame("Liquid", ["ρ (kg/m³)", "µ (cP)", "ν (cSt)"], rows)


def liquid_pressure_properties() -> pd.DataFrame:
    rows = {
        name: [_number(vapour), _number(modulus, 1e-9)]
        for name, (_, _, vapour, modulus) in tables.LIQUIDS.items()
        if vapour or modulus
    }
    return _frame("Liquid", ["vapour pressure (Pa)", "bulk modulus (GPa)"], rows)


def air_properties() -> pd.DataFrame:
    rows = {}
    for t in (-20, 0, 10, 15, 20, 25, 30, 40, 60, 80, 100):
        rho, mu = air.air_density(t), air.air_viscosity(t)
        rows[t] = [f"{rho:.3f}", f"{1e6 * mu:.1f}", f"{1e6 * mu / rho:.1f}"]
    return _frame("T (°C)", ["ρ (kg/m³)", "µ (10⁻⁶ Pa·s)", "ν (10⁻⁶ m²/s)"], rows)


def roughness() -> pd.DataFrame:
    rows = {
        name: [_number(value, 1e6), _range(IDELCHIK_MICRONS.get(name, ()))]
        for name, value in tables.ROUGHNESS.items()
    }
    return _frame("Wall", ["ε (µm)", "Idelchik's range (µm)"], rows)


def roughness_in_use() -> pd.DataFrame:
    return _frame(
        "Wall", ["ε (µm)"], {name: [_range(ends, 1e6)] for name, ends in tables.ROUGHNESS_IN_USE.items()}
    )


def hazen_williams_c() -> pd.DataFrame:
    rows = {name: [_range(c), _range(RISAL_C.get(name, ()))] for name, c in tables.HAZEN_WILLIAMS_C.items()}
    return _frame("New pipe", ["C", "In Risal's table"], rows)


def aged_cast_iron() -> pd.DataFrame:
    rows = {f"{years} years": [_range(c)] for years, c in tables.AGED_CAST_IRON_C.items()}
    return _frame("Bare cast iron, aged", ["C"], rows)


def entrances_and_exits() -> pd.DataFrame:
    return _frame("Where", ["K"], {name: [_number(k)] for name, k in tables.ENTRANCES_AND_EXITS.items()})


def elbows_and_tees() -> pd.DataFrame:
    rows = {name: [f"{k:.1f}" for k in (*ks, OLDER_K[name])] for name, ks in tables.ELBOWS_AND_TEES.items()}
    return _frame("Fitting", ["K, flanged", "K, threaded", "Older table"], rows)


def elbows_by_size() -> pd.DataFrame:
    """Darby's K of a standard 90° elbow in schedule 40 pipe, with water at 20 °C and 2 m/s."""
    rows = {}
    for size in (0.5, 1, 2, 4, 12):
        re = 2 * tables.INCH_PIPES[size][1] / water_kinematic_viscosity(20)
        rows[_inches(size)] = [f"{Darby3K(NPS=size, Re=re, name=elbow):.2f}" for elbow in DARBY_ELBOWS]
    return _frame("nominal size (in)", ["K, threaded", "K, flanged"], rows)


def crane_friction_factors() -> pd.DataFrame:
    rows = {
        bore: [f"{fully_rough_friction_factor(tables.ROUGHNESS['steel'] / (bore / 1000)):.4f}"]
        for bore in (15, 25, 50, 100, 200, 300, 600)
    }
    return _frame("bore (mm)", ["fT"], rows)


def _multiples(first: str, multiples: Mapping[Any, int]) -> pd.DataFrame:
    rows = {
        str(name): [str(n), *(_number(fittings.crane_k(n, bore), figures=2) for bore in (0.025, 0.1))]
        for name, n in multiples.items()
    }
    return _frame(first, ["n", "K, 25 mm", "K, 100 mm"], rows)


def bends() -> pd.DataFrame:
    return _multiples("r/D", tables.BENDS)


def check_valves() -> pd.DataFrame:
    return _multiples("Valve", tables.CHECK_VALVES)


def _cones(k: Callable[..., float]) -> pd.DataFrame:
    ratios = (0.2, 0.4, 0.6, 0.8)
    rows = {
        f"{angle}°": [f"{k(ratio, 1, angle):.2f}" for ratio in ratios]
        for angle in (10, 15, 20, 30, 45, 60, 90, 180)
    }
    return _frame("θ", [f"d/D {ratio}" for ratio in ratios], rows)


def diffusers() -> pd.DataFrame:
    return _cones(fittings.diffuser_k)


def reducers() -> pd.DataFrame:
    return _cones(fittings.reducer_k)


def open_valves() -> pd.DataFrame:
    rows = {}
    for name, k in tables.OPEN_VALVES.items():
        darby = Darby3K(NPS=2, Re=1e5, name=DARBY_VALVES[name])
        rows[name] = [_number(k), _number(OLDER_K.get(name)), f"{darby:.{1 if darby > 1 else 2}f}"]
    return _frame("Fully open", ["K", "Older table", "Darby, 2 in"], rows)


def gate_valve() -> pd.DataFrame:
    words = {1: "fully open", 0.75: "a quarter closed", 0.5: "half closed", 0.25: "three quarters closed"}
    return _frame("Gate valve", ["K"], {name: [_number(tables.GATE_VALVE[x])] for x, name in words.items()})


def ball_valve() -> pd.DataFrame:
    words = {90: ", fully open", 60: ", one third closed", 30: ", two thirds closed"}
    rows = {
        f"{angle}°{words.get(angle, '')}": [_number(ball_valve_k(angle), figures=2)]
        for angle in range(90, 20, -10)
    }
    return _frame("Ball valve's opening", ["K"], rows)


def inch_pipes() -> pd.DataFrame:
    rows = {_inches(size): [f"{1000 * d:.1f}" for d in sizes] for size, sizes in tables.INCH_PIPES.items()}
    return _frame(
        "nominal size (in)", ["outside (mm)", "bore, schedule 40 (mm)", "bore, schedule 80 (mm)"], rows
    )


def hdpe_pipes() -> pd.DataFrame:
    rows = {}
    for outside in tables.HDPE_WALLS[11]:
        bores = [tables.BORES.get(f"{outside} mm SDR {sdr}") for sdr in (17, 11)]
        rows[outside] = [f"{1000 * bore:.1f}" if bore else "" for bore in bores]
    return _frame("outside (mm)", ["bore, SDR 17 (mm)", "bore, SDR 11 (mm)"], rows)
