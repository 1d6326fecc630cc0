"""The book's tables, as plain data in SI. The reference page shows them, and says how far sources differ.

A pair of numbers is a range, low then high, unless its comment says otherwise.
"""

from typing import NamedTuple


class Liquid(NamedTuple):
    """A liquid at 20 °C and the pressure of the atmosphere. None is a value for which we have no source."""

    density: float  # kg/m³
    viscosity: float  # dynamic, Pa·s
    vapour_pressure: float | None  # Pa, absolute
    bulk_modulus: float | None  # Pa


# Water has a module of its own. Bulk moduli are from the Engineering ToolBox, but methanol's from CoolProp.
LIQUIDS = {
    # From the CoolProp library. The sea water has 35 g of salt in a kilogram.
    "sea water": Liquid(1025, 1.09e-3, 2280, 2.34e9),
    "ethanol": Liquid(789, 1.19e-3, 5880, 1.06e9),
    "methanol": Liquid(791, 0.585e-3, 13_000, 0.99e9),
    # From the thermo library.
    "ethylene glycol": Liquid(1113, 20.8e-3, 7.6, None),
    "glycerine": Liquid(1261, 1.55, 0.013, 4.35e9),
    "carbon tetrachloride": Liquid(1593, 0.975e-3, 12_100, 1.32e9),
    "mercury": Liquid(13_546, 1.57e-3, 0.17, 28.5e9),
    # The rest are blends, so only typical. Petrol is at 15.6 °C, from a textbook's table (see references.md).
    "petrol": Liquid(680, 0.31e-3, 55_000, 1.3e9),
    # From the table of fluids in the repository ddjokic/PipingSystemCalculationLibrary-Python.
    "kerosene": Liquid(804, 1.93e-3, None, 1.3e9),
    "light fuel oil": Liquid(910, 15.0e-3, None, None),
    "olive oil": Liquid(910, 83.3e-3, None, None),
    "SAE 10W oil": Liquid(870, 0.100, None, None),
    "SAE 30 oil": Liquid(890, 0.312, None, 1.5e9),
    "castor oil": Liquid(960, 0.976, None, None),
}

# Pa, by temperature in °C: ρc² from IAPWS-95, the stiffness that a pressure wave meets.
WATER_BULK_MODULUS = {
    0: 1.97e9, 5: 2.03e9, 10: 2.09e9, 15: 2.15e9, 20: 2.19e9, 25: 2.23e9, 30: 2.27e9, 35: 2.30e9,
    40: 2.32e9, 50: 2.35e9, 60: 2.37e9, 70: 2.36e9, 80: 2.35e9, 90: 2.32e9, 100: 2.28e9,
}  # fmt: skip

# ε of new, clean pipe, m. From Risal (2023), appendix 7, which credits Chaurette (2003).
ROUGHNESS = {
    "PVC": 1.5e-6,
    "HDPE": 1.5e-6,
    "copper": 1.5e-6,
    "brass": 1.5e-6,
    "glass": 1.5e-6,
    "steel": 45e-6,
    "cast iron, asphalted": 122e-6,
    "galvanised iron": 152e-6,
    "cast iron": 254e-6,
    "concrete, smooth": 305e-6,
    "concrete, rough": 3050e-6,
}
# ε of pipe in use, m. From Idelchik's Handbook of Hydraulic Resistance, as the fluids library lists it.
ROUGHNESS_IN_USE = {
    "steel, slightly corroded": (100e-6, 300e-6),
    "steel, moderately corroded": (300e-6, 700e-6),
    "steel, badly corroded": (800e-6, 1500e-6),
    "cast iron, corroded": (1000e-6, 1500e-6),
    "cast iron, with thick deposits": (2000e-6, 4000e-6),
}

# Hazen–Williams C of new pipe. From the EPANET 2.2 manual.
HAZEN_WILLIAMS_C = {
    "PVC": (140, 150),
    "HDPE": (140, 150),
    "steel": (140, 150),
    "cast iron": (130, 140),
    "concrete": (120, 140),
    "galvanised iron": (120, 120),
}
# C of bare cast iron, by its age in years. From the Engineering ToolBox.
AGED_CAST_IRON_C = {10: (107, 113), 20: (89, 100), 30: (75, 90), 40: (64, 83)}

# K, on the velocity in the pipe. From Crane's Technical Paper 410, as the fluids library gives it.
ENTRANCES_AND_EXITS = {
    "entrance, projecting": 0.78,
    "entrance, sharp": 0.5,
    "entrance, slightly rounded": 0.28,  # to a radius of 0.02 D
    "entrance, well rounded": 0.04,  # to 0.15 D or more
    "exit": 1.0,
}
# K when flanged, and when threaded. From the Engineering ToolBox, as are the three tables of valves.
ELBOWS_AND_TEES = {
    "90° elbow, standard": (0.3, 1.5),
    "90° elbow, long radius": (0.2, 0.7),
    "45° elbow": (0.2, 0.4),
    "180° return bend": (0.2, 1.5),
    "tee, straight through": (0.2, 0.9),
    "tee, through the branch": (1.0, 2.0),
}
GATE_VALVE = {0.25: 17.0, 0.5: 2.1, 0.75: 0.26, 1.0: 0.15}  # K, by the share that is open
BALL_VALVE = {30: 200.0, 60: 5.5, 90: 0.05}  # K, by the handle's angle in degrees
OPEN_VALVES = {
    "globe valve": 10.0,
    "angle valve": 2.0,
    "swing check valve": 2.0,
    "gate valve": GATE_VALVE[1.0],
    "ball valve": BALL_VALVE[90],
}
# Every fitting above that has one K, by name.
FITTINGS = {
    **ENTRANCES_AND_EXITS,
    **{f"{name}, flanged": flanged for name, (flanged, _) in ELBOWS_AND_TEES.items()},
    **{f"{name}, threaded": threaded for name, (_, threaded) in ELBOWS_AND_TEES.items()},
    **OPEN_VALVES,
}

# n in Crane's K = n·f_T, as the fluids library gives it. `fittings.crane_k` turns n into K.
BENDS = {1: 20, 1.5: 14, 2: 12, 3: 12, 4: 14, 6: 17, 8: 24, 10: 30, 12: 34, 14: 38, 16: 42, 20: 50}  # by r/D
CHECK_VALVES = {
    "swing check valve, straight": 50,
    "swing check valve, angled": 100,  # an inclined seat
    "lift check valve, straight": 600,  # a globe valve's body
    "lift check valve, angled": 55,  # a Y-pattern
    "foot valve, hinged disc": 75,  # a foot valve's n includes its strainer
    "foot valve, poppet disc": 420,
}

# By nominal size in inches: the outside diameter, then the bore in schedules 40 and 80, m.
# From ASME B36.10M, as the fluids library lists it.
INCH_PIPES = {
    0.5: (0.0213, 0.01576, 0.01384),
    0.75: (0.0267, 0.02096, 0.01888),
    1: (0.0334, 0.02664, 0.0243),
    1.25: (0.0422, 0.03508, 0.0325),
    1.5: (0.0483, 0.04094, 0.03814),
    2: (0.0603, 0.05248, 0.04922),
    2.5: (0.073, 0.06268, 0.05898),
    3: (0.0889, 0.07792, 0.07366),
    4: (0.1143, 0.10226, 0.09718),
    6: (0.1683, 0.15408, 0.14636),
    8: (0.2191, 0.20274, 0.1937),
    10: (0.273, 0.25446, 0.24282),
    12: (0.3238, 0.30318, 0.28884),
}
# By SDR, then by outside diameter: the least wall. Both are in mm. From Vesbo's PE100 brochure.
HDPE_WALLS = {
    17: {32: 2.0, 40: 2.4, 50: 3.0, 63: 3.8, 75: 4.5, 90: 5.4, 110: 6.6, 160: 9.5, 200: 11.9, 250: 14.8},
    11: {
        20: 2.0, 25: 2.3, 32: 3.0, 40: 3.7, 50: 4.6, 63: 5.8,
        75: 6.8, 90: 8.2, 110: 10.0, 160: 14.6, 200: 18.2, 250: 22.7,
    },
}  # fmt: skip
# The bore of every pipe above, m, by a name such as "2 in schedule 40" or "63 mm SDR 11".
BORES = {
    **{f"{size:g} in schedule 40": bore for size, (_, bore, _) in INCH_PIPES.items()},
    **{f"{size:g} in schedule 80": bore for size, (_, _, bore) in INCH_PIPES.items()},
    **{
        f"{outside} mm SDR {sdr}": round(outside - 2 * wall, 1) / 1000
        for sdr, walls in HDPE_WALLS.items()
        for outside, wall in walls.items()
    },
}
