"""The two notebooks of Risal's study, held to `risal.analyse`."""

import numpy as np
import pandas as pd
import pytest
from fluids.friction import Colebrook
from numpy.testing import assert_allclose
from study_runs import as_saved, own_file, panel, run

from hydro_helpers.studies import risal

GAUGES, FORMULAS = "study_risal_1_gauges", "study_risal_2_formulas"
DROPS = [f"drop{n}_pa" for n in (1, 2, 3)]
PRESSURES = [f"p{n}_pa" for n in range(1, 7)]
MAJORS = ["major_darcy_m", "major_hazen_williams_m"]
EACH_MAJOR = [f"major_{method}_m" for method in ["hazen_williams", *risal.METHODS]]
FACTORS = [f"f_{method}" for method in risal.METHODS]
ERRORS = [f"error_{method}_pct" for method in risal.METHODS]


def analysis(slips):
    table = risal.analyse(slips)
    return table.assign(
        f_colebrook=table["f_yardstick"],
        flow_l_s=1000 * table["flow_m3_s"],
        mean_drop_pa=table[DROPS].mean(axis=1),
    )


PRINTED, CORRECTED = analysis(risal.SLIPS), analysis("pi_3_14")


def assert_same(ours, theirs):
    assert_allclose(ours, theirs.loc[ours.index, ours.columns], rtol=1e-7, atol=1e-9)


def test_the_tables_are_the_analysis_as_printed_and_corrected():
    gauges, formulas = as_saved(GAUGES), as_saved(FORMULAS)
    assert not gauges.changed and not formulas.changed
    assert_same(gauges.cases, PRINTED)
    assert_same(gauges.table_1, PRINTED)
    assert_same(formulas.thesis, PRINTED)
    assert_same(formulas.right, CORRECTED)
    for notebook in (gauges, formulas):
        assert_same(notebook.rises_thesis, risal.rises(risal.SLIPS))
        assert_same(notebook.rises_right, risal.rises("pi_3_14"))


def test_between_them_they_show_every_printed_result():
    assert as_saved(GAUGES).compared | as_saved(FORMULAS).compared == set(as_saved(GAUGES).results.index)


def assert_plots(name, title, *series):
    """Each of `series` is (table, x, y), and has a line for PVC and then one for HDPE."""
    expected = [table.loc[pipe, [x, y]] for table, x, y in series for pipe in ("PVC", "HDPE")]
    assert_allclose([line.get_xydata() for line in panel(as_saved(name), title).lines], expected, rtol=1e-7)


@pytest.mark.parametrize(
    ("first", "x", "columns"),
    [
        (56, "flow_l_s", DROPS),
        (62, "flow_l_s", PRESSURES),
        (69, "reynolds", DROPS),
        (80, "minor_m", PRESSURES),
    ],
)
def test_the_graphs_of_pressure(first, x, columns):
    assert_plots(GAUGES, f"Gambar {first}:", *[(PRINTED, x, y) for y in columns])
    for number, y in enumerate(columns, first + 1):
        assert_plots(GAUGES, f"Gambar {number}:", (PRINTED, x, y))


@pytest.mark.parametrize(
    ("number", "x", "columns"),
    [
        (60, "flow_l_s", MAJORS),
        (61, "flow_l_s", ["total_darcy_m", "total_hazen_williams_m"]),
        (73, "velocity_m_s", EACH_MAJOR),
        (87, "reynolds", ["f_mean"]),
        (88, "mean_drop_pa", MAJORS),
        (95, "mean_drop_pa", EACH_MAJOR),
        (102, "mass_flow_kg_s", FACTORS),
    ],
)
def test_the_graphs_that_come_twice(number, x, columns):
    assert_plots(FORMULAS, f"Gambar {number}: as printed", *[(PRINTED, x, y) for y in columns])
    assert_plots(FORMULAS, f"Gambar {number}: corrected", *[(CORRECTED, x, y) for y in columns])


def test_the_graphs_of_one_method():
    pairs = {
        74: [("velocity_m_s", y) for y in EACH_MAJOR],
        89: [(x, y) for y in MAJORS for x in DROPS],
        103: [("mass_flow_kg_s", y) for y in FACTORS],
    }
    for first in pairs:
        for number, (x, y) in enumerate(pairs[first], first):
            assert_plots(FORMULAS, f"Gambar {number}:", (CORRECTED, x, y), (PRINTED, x, y))
    for number, y in enumerate(EACH_MAJOR, 96):
        assert_plots(FORMULAS, f"Gambar {number}:", *[(PRINTED, x, y) for x in DROPS])


@pytest.mark.parametrize(("number", "pipe"), [(108, "PVC"), (109, "HDPE")])
def test_the_graphs_of_error(number, pipe):
    for kind, table in [("as printed", PRINTED), ("corrected", CORRECTED)]:
        lines = panel(as_saved(FORMULAS), f"Gambar {number}: {pipe}, {kind}").lines
        expected = [table.loc[pipe, ["reynolds", y]] for y in ERRORS]
        assert_allclose([line.get_xydata() for line in lines], expected, atol=1e-9)


def assert_redraws(notebook, *moves):
    for control, value in moves:
        picture = bytes(notebook.picture.value)
        control.value = value
        assert bytes(notebook.picture.value) != picture


def test_another_bore_reaches_the_gauges_notebook_and_its_controls_redraw():
    before, after, ratio = as_saved(GAUGES), run(GAUGES, ("D = 0.019", "D = 0.022")), 22 / 19
    assert_allclose(after.cases["reynolds"], PRINTED["reynolds"] / ratio)
    assert_allclose(before.mine["reynolds"], PRINTED["reynolds"] / ratio)
    assert_allclose(after.measured_K, before.measured_K * ratio**4)
    assert_allclose(panel(after, "Gambar 81:").lines[0].get_xdata(), PRINTED.loc["PVC", "minor_m"] / ratio**4)
    assert_redraws(after, (after.pipe, "HDPE"), (after.valve, 90))


def total_loss(flow, bore, roughness):
    v = flow / (np.pi * bore**2 / 4)
    return (Colebrook(v * bore / 8.4152e-7, roughness / bore) * 7.62 / bore + 8 * 0.3) * v**2 / 19.62


def test_another_bore_reaches_the_formulas_notebook_and_its_sliders_redraw():
    after, flow = run(FORMULAS, ("D = 0.019", "D = 0.025")), PRINTED.loc[("HDPE", 90), "flow_m3_s"]
    expected = total_loss(flow, 0.025, 70e-6)
    assert as_saved(FORMULAS).mine.loc[("HDPE", 90), "total_m"] == pytest.approx(expected)
    # The mean of the five formulas is within half a per cent of Colebrook's.
    assert after.right.loc[("HDPE", 90), "total_darcy_m"] == pytest.approx(expected, rel=0.005)
    hazen_williams = PRINTED.loc["PVC", "major_hazen_williams_m"] * (19 / 25) ** 4.85
    assert_allclose(panel(after, "Gambar 60: as printed").lines[2].get_ydata(), hazen_williams)

    assert_redraws(after, (after.wall, 0), (after.flow, 0.2), (after.valve, 90))
    assert after.flow.value == pytest.approx(PRINTED.xs(90, level="opening_deg")["flow_l_s"].mean())
    square = after.draw(90, 100, 0.4).axes[1].lines[-1]
    assert square.get_ydata()[0] == pytest.approx(total_loss(0.4e-3, 0.025, 100e-6))


def test_the_measured_k_is_several_times_the_assumed():
    """The thesis's Tabel 1 and its velocity for HDPE at 70°, by hand."""
    by_hand = pd.Series([1241.056, 2252.287, 1884.566]).mean() / (996.2 * 1.27506**2 / 2)
    measured = as_saved(GAUGES).measured_K
    assert measured["HDPE", 70] == pytest.approx(by_hand, rel=1e-5)
    assert measured.min() > 5 * 0.3


def test_where_the_thesis_formula_has_no_value_its_mean_has_none_and_the_notebook_goes_on():
    narrow = run(FORMULAS, ("D = 0.019", "D = 0.01"))
    assert narrow.thesis.loc["HDPE", ["f_serghides", "total_darcy_m"]].isna().all(axis=None)
    assert narrow.right.notna().all(axis=None)


def test_the_last_steps_that_the_thesis_prints_do_not_give_its_results():
    """The numbers of its section 4.1.3, for HDPE at 70°."""
    alpha, beta, reynolds = 5.76713, 29.10096, 28789
    assert ((alpha - (2 - np.log10(beta / reynolds))) / (1 + 2.18 / beta)) ** -2 == pytest.approx(
        1.94, abs=0.005
    )
    a, b, c = 5.17710, 5.16554, 5.16588
    bracket = (c - 2 * b + a) / (a - (b - a) ** 2)
    assert bracket**2 < 1e-5 and bracket**0.5 == pytest.approx(0.04793, abs=2e-5)
    assert -2 * np.log10(70e-6 / 0.019 / 3.7 + 12 / reynolds) > a + 0.5


def test_the_verdicts_on_the_conclusions():
    right = as_saved(FORMULAS).right
    assert (right.loc["HDPE", "total_darcy_m"] > right.loc["PVC", "total_darcy_m"]).all()
    assert (right.loc["PVC", "major_hazen_williams_m"] > right.loc["PVC", "major_darcy_m"]).all()
    assert right[ERRORS].max(axis=None) < 1.5
    assert right.loc["PVC", ERRORS].mean().idxmax() == "error_haaland_pct"

    mean_drop = PRINTED["mean_drop_pa"]
    assert mean_drop["HDPE", 50] > mean_drop["PVC", 50] and mean_drop["HDPE", 90] < mean_drop["PVC", 90]
    drops = as_saved(GAUGES).cases[DROPS].groupby("material").mean()
    between_pipes = abs(drops.loc["HDPE"].mean() - drops.loc["PVC"].mean())
    assert (drops.max(axis=1) - drops.min(axis=1)).max() > between_pipes


def test_no_graph_shows_a_columns_name():
    for figure in as_saved(GAUGES).figures + as_saved(FORMULAS).figures:
        (legend,) = figure.legends
        words = [ax.get_title() for ax in figure.axes] + [text.get_text() for text in legend.texts]
        assert "_" not in "".join(words)


def test_other_openings_and_flows_run_to_the_end_and_reach_the_sliders(tmp_path):
    def other(rows):
        return rows.assign(opening_deg=rows["opening_deg"] - 45, flow_m3_s=3 * rows["flow_m3_s"], p2_psi=9.0)

    own_file(tmp_path, "risal/readings.csv", other)
    assert run(GAUGES, folder=tmp_path).valve.options == (5, 15, 25, 35, 45)
    after = run(FORMULAS, folder=tmp_path)
    assert (after.valve.min, after.valve.max) == (5, 45)
    assert after.flow.value == pytest.approx(3 * PRINTED.xs(70, level="opening_deg")["flow_l_s"].mean())
