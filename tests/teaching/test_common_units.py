import pint
import pytest

from hydro_helpers.working.units import COMMON


@pytest.mark.parametrize("unit", COMMON)
def test_a_common_unit_is_as_pint_has_it(unit):
    one = pint.Quantity(1.0, unit).to_base_units()
    size, powers = COMMON[unit]
    assert size == pytest.approx(one.magnitude, rel=1e-14)
    assert powers == tuple(one.dimensionality[base] for base in ("[length]", "[mass]", "[time]"))
