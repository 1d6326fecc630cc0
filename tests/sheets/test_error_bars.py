"""The error bars, by hand and by seeded simulation. `python -m benchmarks.error_bars` runs more sheets."""

import numpy as np
import pytest
from known import FITTING, HEAD, PUMP, RIG, T5, VH, H, Q, rows
from scipy import stats
from student import answered

from benchmarks.error_bars import SLIPS, WAYS, tally


@pytest.mark.slow
@pytest.mark.parametrize("way", WAYS)
def test_the_bars_hold_the_truth_and_few_good_sheets_are_warned(way):
    found = tally(way, 80)
    assert 0.90 <= found.covered <= 0.99
    assert found.warned <= 0.1


@pytest.mark.parametrize("slip", SLIPS)
def test_a_planted_slip_is_caught(slip):
    assert np.mean([tally(way, 4, slip, seed).warned for seed, way in enumerate(WAYS)]) >= 0.75


def test_repeats_give_the_pooled_scatter_of_their_mean():
    """Each row has s = 0.4 s. Six rows of three have 12 degrees of freedom."""
    analysis = answered(
        "V (L),t1 (s),t2 (s),t3 (s),hf (mm)\n"
        + rows(5, T5 + 0.4 * (-1) ** np.arange(6), T5, T5 - 0.4 * (-1) ** np.arange(6), H),
        RIG,
    )
    size = stats.t.ppf(0.975, 12) / 2 * 0.4 / 3**0.5
    assert any(f"time {size:.2f} s (its repeats)" in line for line in analysis.account)
    assert any("are from the repeats" in line for line in analysis.summary)


def test_with_exact_instruments_the_bar_is_the_scatter_about_a_straight_line():
    k = np.array([1.0, 1.05, 0.96, 1.02, 0.97, 1.03])
    exact = " --uncertainty flow=0% --uncertainty loss=0% --uncertainty diameter=0%"
    results = answered("Q (L/min),h (mm)\n" + rows(Q, k * VH), FITTING + exact).results
    misses = np.log(k) - np.polyval(np.polyfit(np.log(Q), np.log(k), 1), np.log(Q))
    share = stats.t.ppf(0.975, 4) / 2 * np.sqrt((misses**2).sum() / 4)
    assert list(results["k_uncertainty"]) == pytest.approx(share * k, rel=0.01)


def test_a_short_sheet_says_that_it_cannot_show_its_scatter():
    assert any("too few" in line for line in answered("Q (L/min),h (mm)\n" + rows(Q[:3], H[:3]), RIG).summary)


@pytest.mark.parametrize(
    ("options", "column", "truth", "heading", "exact"),
    [
        (FITTING, "k", 2.0, "h (mm)", 2 * VH),
        (
            '--experiment meter --diameter "16 mm" --throat "8 mm" --temperature 20',
            "cd",
            0.98,
            "h (mm)",
            15 * VH / 0.98**2,
        ),
        (PUMP, "head_m", HEAD, "H (m)", HEAD),
    ],
    ids=["fitting", "meter", "pump"],
)
def test_the_other_experiments_hold_too(options, column, truth, heading, exact):
    rng, held, warned = np.random.default_rng(1), [], 0
    for _ in range(100):
        sizes = options.replace("16 mm", f"{rng.normal(16, 0.1):.3f} mm").replace(
            '"8 mm', f'"{rng.normal(8, 0.05):.3f} mm'
        )
        sheet = f"V (L),t (s),{heading}\n" + rows(
            5, (T5 + rng.normal(0, 0.2, 6)).round(2), exact * rng.normal(1, 0.01, 6)
        )
        analysis = answered(sheet, sizes)
        held += list(abs(analysis.results[column] - truth) <= 2 * analysis.results[f"{column}_uncertainty"])
        warned += bool(analysis.warnings)
    assert 0.90 <= np.mean(held) <= 0.99
    assert warned <= 10
