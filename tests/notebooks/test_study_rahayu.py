"""The notebook of Rahayu's study, held to `rahayu.analyse`."""

import numpy as np
import pytest
from fluids.friction import Colebrook
from numpy.testing import assert_allclose
from study_runs import as_saved, own_file, panel, run

from hydro_helpers.studies import data_file, rahayu

NAME = "study_rahayu"
PARTS = ["wall_ft", "fittings_ft", "enlargement_ft", "contraction_ft"]


def test_its_tables_are_the_analysis_as_printed_and_corrected():
    notebook, as_printed, corrected = as_saved(NAME), rahayu.analyse(rahayu.SLIPS), rahayu.analyse()
    assert not notebook.changed
    assert notebook.compared == set(notebook.printed.index)
    assert_allclose(notebook.at_tenfold_re, as_printed.pop("fanning"))
    assert_allclose(notebook.paper[as_printed.columns], as_printed)
    assert_allclose(notebook.right[corrected.columns], corrected)
    assert_allclose(notebook.losses(notebook.readings, notebook.Q, 0.046)[PARTS], corrected[PARTS])


@pytest.mark.parametrize(
    ("title", "column"),
    [
        ("Gambar 4", "flow_ft3_s"),
        ("Gambar 5", "reynolds"),
        ("Gambar 6", "wall_ft"),
        ("Gambar 7", "fittings_ft"),
        ("Gambar 8", "contraction_ft"),
        ("Gambar 9", "enlargement_ft"),
        ("Gambar 10", "total_ft"),
    ],
)
def test_its_graphs_plot_the_analysis(title, column):
    lines = panel(as_saved(NAME), title).lines
    assert_allclose(lines[0].get_xdata(), [0.622, 0.824, 1.049], atol=0.001)  # Lampiran 1
    assert_allclose(lines[0].get_ydata(), rahayu.analyse(rahayu.SLIPS)[column])
    assert_allclose(lines[-1].get_ydata(), rahayu.analyse()[column])


@pytest.mark.parametrize(("title", "slips"), [("paper", rahayu.SLIPS), ("corrected", ())])
def test_its_bars_are_the_four_losses(title, slips):
    bars = panel(as_saved(NAME), f"Gambar 11: {title}").containers
    assert_allclose([each.datavalues for each in bars], rahayu.analyse(slips)[PARTS].T)


def test_a_readers_own_readings_reach_the_tables_and_graphs(tmp_path):
    before, text = as_saved(NAME), data_file("rahayu/readings.csv").read_text(encoding="utf-8")
    (tmp_path / "data/rahayu").mkdir(parents=True)
    (tmp_path / "data/rahayu/readings.csv").write_text(text.replace(",10,", ",5,"))
    after = run(NAME, folder=tmp_path)
    assert_allclose(panel(after, "Gambar 10").lines[0].get_ydata(), 4 * before.paper["total_ft"])
    assert_allclose(after.mine["fittings_ft"], 4 * before.mine["fittings_ft"])


def test_another_bore_loses_what_a_hand_calculation_gives():
    bore, flow, nu = 0.493 / 12, 0.01238, 0.8926e-6 / 0.3048**2

    def wall(length, d, area):
        v = flow / area
        return Colebrook(v * d / nu, 46e-6 / 0.3048 / d) * length / d * v**2 / (2 * 32.174)

    expected = wall(3.117, bore, np.pi * bore**2 / 4) + wall(3.2154 + 11.4835, 0.0874, 0.006)
    assert as_saved(NAME).mine.loc["mine", "wall_ft"] == pytest.approx(expected, rel=1e-4)


def test_every_slider_redraws_and_the_tallest_bar_fits():
    notebook = as_saved(NAME)
    for control, value in [
        (notebook.valve, "half-open valve"),
        (notebook.roughness, 0.3),
        (notebook.flow, 0.0174),
    ]:
        picture = bytes(notebook.picture.value)
        control.value = value
        assert bytes(notebook.picture.value) != picture
    (ax,) = notebook.redraw().axes
    assert sum(bars.datavalues for bars in ax.containers).max() < 0.85 * ax.get_ylim()[1]
    extra = ax.containers[1].datavalues - rahayu.analyse(flow_ft3_s=0.0174)["fittings_ft"]
    assert_allclose(extra, (5.6 - 0.2) * 2.9**2 / (2 * 32.174))  # at 2.9 ft/s in the main


@pytest.mark.parametrize(("flows", "flow"), [("measured flows", None), ("one flow", 0.01238)])
@pytest.mark.parametrize(("place", "slips"), [("main", ()), ("test section", "fittings_at_test_velocity")])
def test_the_narrowest_loses_most_wherever_the_fittings_are(flows, flow, place, slips):
    totals = as_saved(NAME).totals[f"{flows}, fittings in {place}"]
    assert_allclose(totals, rahayu.analyse(slips, flow_ft3_s=flow)["total_ft"])
    assert totals.idxmax() == "1/2 in"


def test_no_one_roughness_gives_the_chart_readings():
    first, _, last = (Colebrook(reynolds, 0) / 4 for reynolds in (3.3e5, 2.8e5, 2.4e5))
    assert first > 0.0035 and last < 0.004  # the paper reads 0.003 and 0.005


def test_the_papers_re_is_a_few_per_cent_above_ten_times_ours():
    excess = np.array([3.3e5, 2.8e5, 2.4e5]) / as_saved(NAME).paper["reynolds"]
    assert excess.between(1.02, 1.07).all()


def test_a_formula_changed_in_only_one_of_its_two_places_is_stopped():
    with pytest.raises(AssertionError, match="both in its step above and in losses"):
        run(NAME, ("velocity_head(V_main)  # our assumption", "velocity_head(V)"))


def test_a_test_section_wider_than_the_main_is_refused(tmp_path):
    own_file(tmp_path, "rahayu/readings.csv", lambda rows: rows.replace({"bore_ft": {0.0686: 0.1}}))
    with pytest.raises(AssertionError, match="exceeds the main"):
        run(NAME, folder=tmp_path)


def test_the_sliders_follow_another_roughness_and_a_narrower_pipe(tmp_path):
    narrower = {"bore_ft": {0.0518: 0.0411}, "area_ft2": {0.00211: 0.00133}}
    own_file(tmp_path, "rahayu/readings.csv", lambda rows: rows.replace(narrower))
    after = run(NAME, ("roughness_mm = 0.046", "roughness_mm = 0.4"), folder=tmp_path)
    assert after.roughness.value == 0.4
    (ax,) = after.draw("half-open valve", after.roughness.max, after.flow.max).axes
    assert 11 < sum(bars.datavalues for bars in ax.containers).max() < ax.get_ylim()[1]
