"""What EPANET 2.2 reads and 2.3 refuses. The recorded values are those of the 2.2 engine."""

import numpy as np
import pytest
from scipy.optimize import brentq

from hydro_helpers import NetworkError, read_network
from hydro_helpers.networks.epanet import columns

US_UNITS = [("LPS", "GPM"), ("400 150", "400 6")]


@pytest.mark.parametrize("fewest_lines", [0, 10**9], ids=["by columns", "by lines"])
def test_a_roughness_of_zero_is_a_smooth_pipe(fewest_lines, case, method, monkeypatch):
    monkeypatch.setattr(columns, "FEWEST_LINES", fewest_lines)
    loss = read_network(case("smooth_pipe")).solve(method).head_losses["pvc"]
    speed = 0.012 / (np.pi * 0.1**2 / 4)
    reynolds = speed * 0.1 / (1.1e-5 * 0.3048**2)
    f = brentq(lambda f: f**-0.5 + 2 * np.log10(2.51 / (reynolds * f**0.5)), 0.005, 0.1)
    assert loss == pytest.approx(f * (1000 / 0.1) * speed**2 / (2 * 9.81))
    assert loss == pytest.approx(50 - 30.44, rel=0.01)  # the engine uses Swamee–Jain


@pytest.mark.parametrize("fewest_lines", [0, 10**9], ids=["by columns", "by lines"])
@pytest.mark.parametrize("edit", [("D-W", "H-W"), ("Headloss D-W", ""), ("100 0", "100 -1")])
def test_a_c_of_zero_or_a_negative_roughness_is_refused(edit, fewest_lines, case, monkeypatch):
    monkeypatch.setattr(columns, "FEWEST_LINES", fewest_lines)
    with pytest.raises(NetworkError, match="line 8: roughness of pipe pvc must be"):
        read_network(case("smooth_pipe", edit))


@pytest.mark.filterwarnings("ignore:the power of pump lift is read in kW")
@pytest.mark.parametrize(
    ("numbers", "litres_per_second", "gallons_per_minute"),
    [
        ("30 20", 23.636, 28.251),
        ("5", 20.652, 595.92),
        ("40 30 20 10 35", 23.689, 28.435),
        ("40 30 20 10 35 50", 23.689, 28.435),
    ],
)
def test_a_pump_with_no_keywords(numbers, litres_per_second, gallons_per_minute, case):
    metric = read_network(case("bare_pump_numbers", ("30 20", numbers))).solve()
    assert 1000 * metric.flows["lift"] == pytest.approx(litres_per_second, rel=0.001)
    us = read_network(case("bare_pump_numbers", ("30 20", numbers), *US_UNITS)).solve()
    assert us.flows["lift"] / 6.30902e-5 == pytest.approx(gallons_per_minute, rel=0.001)


@pytest.mark.parametrize("numbers", ["40 30 20", "30 20 SPEED 1", "20 30 20 10 35", "30 0", "-5"])
def test_a_bad_pump_with_no_keywords_is_named_as_the_old_form(numbers, case):
    with pytest.raises(NetworkError, match="line 11: .*old form"):
        read_network(case("bare_pump_numbers", ("30 20", numbers)))
