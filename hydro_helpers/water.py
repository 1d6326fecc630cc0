"""Properties of liquid water at atmospheric pressure, from 0 to 100 °C."""

import numpy as np

from ._arguments import si
from ._values import Values, between


def _celsius(temperature: Values) -> Values:
    return between("temperature (°C)", temperature, 0, 100)


@si
def water_density(temperature: Values) -> Values:
    """The density of water, in kg/m³.

    ::

        ρ = (a₀ + a₁·t + … + a₅·t⁵)/(1 + b·t), with t in °C

    Args:
        temperature: of the water, °C.

    Range:
        0 to 100 °C, where it is within 0.01% of IAPWS-95.

    Example:
        >>> round(water_density(20), 1)
        998.2

    Source:
        Kell's equation (1975), as other works quote it.
    """
    t = _celsius(temperature)
    top = 999.83952 + 16.945176 * t - 7.9870401e-3 * t**2
    top += -46.170461e-6 * t**3 + 105.56302e-9 * t**4 - 280.54253e-12 * t**5
    return top / (1 + 16.879850e-3 * t)


@si
def water_viscosity(temperature: Values) -> Values:
    """The dynamic viscosity of water, in Pa·s.

    ::

        µ = Σ aᵢ·(T/300 K)^bᵢ, over four terms

    Args:
        temperature: of the water, °C.

    Range:
        0 to 100 °C, where it is within 0.1% of the full IAPWS formulation.

    Example:
        >>> round(water_viscosity(20), 6)
        0.001002

    Source:
        The IAPWS release on liquid water at 0.1 MPa, as the `iapws` library gives it.
    """
    t = (_celsius(temperature) + 273.15) / 300
    return 1e-6 * (280.68 * t**-1.9 + 511.45 * t**-7.7 + 61.131 * t**-19.6 + 0.45903 * t**-40)


@si
def water_kinematic_viscosity(temperature: Values) -> Values:
    """The kinematic viscosity of water, in m²/s.

    ::

        ν = µ/ρ

    Args:
        temperature: of the water, °C.

    Range:
        0 to 100 °C.

    Example:
        >>> round(water_kinematic_viscosity(20) * 1e6, 3)
        1.003

    Source:
        `water_viscosity` and `water_density`.
    """
    return water_viscosity(temperature) / water_density(temperature)


@si
def water_vapour_pressure(temperature: Values) -> Values:
    """The vapour pressure of water, in Pa, absolute.

    ::

        p_v = 611.21·exp((18.678 - t/234.5)·t/(257.14 + t)), with t in °C

    Args:
        temperature: of the water, °C.

    Range:
        0 to 100 °C, where it is within 0.2% of IAPWS.

    Example:
        >>> round(float(water_vapour_pressure(20)), -1)
        2340.0

    Source:
        The Arden Buck equation, as other works quote it.
    """
    t = _celsius(temperature)
    return 611.21 * np.exp((18.678 - t / 234.5) * t / (257.14 + t))
