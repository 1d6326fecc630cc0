"""The notebook of Rahayu's study, held to `rahayu.analyse`."""

import numpy as np
import pytest
from fluids.friction import Colebrook
from numpy.testing import assert_allclose
from study_runs import as_saved, panel, run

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
    assert_allclose(notebook.totals["at one flow rate"], rahayu.analyse(flow_ft3_s=0.01238)["total_ft"])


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
        (notebook.flow, 0.018),
    ]:
        picture = bytes(notebook.picture.value)
        control.value = value
        assert bytes(notebook.picture.value) != picture
    (ax,) = notebook.redraw().axes
    assert sum(bars.datavalues for bars in ax.containers).max() < 0.85 * ax.get_ylim()[1]
    extra = ax.containers[1].datavalues - rahayu.analyse(flow_ft3_s=0.018)["fittings_ft"]
    assert_allclose(extra, (5.6 - 0.2) * 3**2 / (2 * 32.174))  # at 3 ft/s in the main
