"""A fluid's property by the fluid's name, as in `density="glycerine"`."""

import numpy as np

from . import air, tables, water
from ._values import Values

_AT_20_CELSIUS = {
    "water": tables.Liquid(
        water.water_density(20),
        water.water_viscosity(20),
        float(water.water_vapour_pressure(20)),
        tables.WATER_BULK_MODULUS[20],
    ),
    "air": tables.Liquid(air.air_density(20), air.air_viscosity(20), None, None),
    **tables.LIQUIDS,
}


def look_up(argument: str, name: str) -> float:
    """The value of `argument` for the fluid of this name, at 20 °C."""
    fluid = {known.lower(): fluid for known, fluid in _AT_20_CELSIUS.items()}.get(name.lower())
    if fluid is None:
        raise ValueError(f"{argument} must be a number or one of {', '.join(_AT_20_CELSIUS)}; got {name!r}")
    properties = fluid._asdict()
    properties["kinematic_viscosity"] = fluid.viscosity / fluid.density
    properties["relative_density"] = fluid.density / 1000
    if properties[argument] is None:
        raise ValueError(f"the tables have no {argument} for {name}; give it as a number")
    return float(properties[argument])


def is_waters_viscosity(values: Values) -> Values:
    """Whether each value is water's µ in Pa·s: from 15 to 30 °C, or as on a row of the book's table."""
    rows = water.water_viscosity(list(tables.WATER_BULK_MODULUS))
    on_a_row = np.isclose(np.expand_dims(values, -1), rows, rtol=0.005, atol=0).any(axis=-1)
    return on_a_row | ((values > 0.79e-3) & (values < 1.15e-3))
