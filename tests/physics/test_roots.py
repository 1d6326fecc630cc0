import math

import pytest

from hydro_helpers._roots import root_between


@pytest.mark.parametrize(
    ("function", "low", "high", "root"),
    [
        (lambda x: x**2 - 2, 0, 2, math.sqrt(2)),
        (lambda x: 5 - math.exp(x), 30, -30, math.log(5)),
        (lambda x: (x - 1) ** 9, 0, 5, 1),
        (lambda x: -1 if x < 0.3 else 1, 0, 1, 0.3),
        (lambda x: x**3, -1, 2, 0),
        (lambda x: x - 1, 1, 2, 1),
    ],
)
def test_it_finds_the_root(function, low, high, root):
    assert root_between(function, low, high) == pytest.approx(root, rel=1e-12, abs=1e-30)


@pytest.mark.parametrize("function", [lambda x: x + 1, lambda x: math.nan])
def test_it_needs_a_change_of_sign(function):
    with pytest.raises(ValueError, match="does not change sign"):
        root_between(function, 0, 1)
