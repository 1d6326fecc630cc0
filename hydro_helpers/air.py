"""Properties of dry air, as an ideal gas."""

from ._arguments import si
from ._values import Values, between, positive
from .constants import ATMOSPHERE

GAS_CONSTANT = 287.06  # J/(kg·K)


def _kelvin(temperature: Values) -> Values:
    return between("temperature (°C)", temperature, -50, 250) + 273.15


@si
def air_density(temperature: Values, absolute_pressure: Values = ATMOSPHERE) -> Values:
    """The density of dry air, in kg/m³.

    ::

        ρ = p/(R·T), with R = 287.06 J/(kg·K) and T in kelvin

    Args:
        temperature: of the air, °C.
        absolute_pressure: p, Pa. The default is the standard atmosphere.

    Range:
        -50 to 250 °C. It is within 0.2% of real air at one atmosphere, and 2% at ten.

    Example:
        >>> round(air_density(20), 3)
        1.204

    Source:
        The ideal gas law. R is the US Standard Atmosphere's (1976), as the `fluids` library gives it.
    """
    return positive("absolute_pressure", absolute_pressure) / (GAS_CONSTANT * _kelvin(temperature))


@si
def air_viscosity(temperature: Values) -> Values:
    """The dynamic viscosity of dry air, in Pa·s. It hardly depends on the pressure.

    ::

        µ = 1.458e-6·T^1.5/(T + 110.4), with T in kelvin

    Args:
        temperature: of the air, °C.

    Range:
        -50 to 250 °C, where it is within 2% of real air at one atmosphere.

    Example:
        >>> round(air_viscosity(20) * 1e6, 1)
        18.1

    Source:
        Sutherland's law in the US Standard Atmosphere (1976), as the `fluids` library gives it.
    """
    t = _kelvin(temperature)
    return 1.458e-6 * t**1.5 / (t + 110.4)
