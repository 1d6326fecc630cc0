"""The notebook of Antoni's study, held to `antoni.analyse`."""

import numpy as np
import pandas as pd
import pytest
from fluids.friction import Colebrook
from numpy.testing import assert_allclose
from study_runs import as_saved, own_file, panel, run

from hydro_helpers.studies import antoni, data_file

NAME = "study_antoni"
RESULTS = ["head_loss_m", "pressure_drop_pa", "flow_m3_s", "velocity_m_s", "reynolds", "f"]


def test_its_tables_are_the_analysis_as_printed_and_corrected():
    notebook = as_saved(NAME)
    assert not notebook.changed
    assert notebook.compared == set(notebook.printed.index)
    assert_allclose(
        pd.concat([notebook.pitch4, notebook.pitch5])[RESULTS], antoni.analyse(antoni.SLIPS)[RESULTS]
    )
    assert_allclose(pd.concat(notebook.corrected)[RESULTS], antoni.analyse("quarter_pi_rounded")[RESULTS])


@pytest.mark.parametrize(
    ("title", "pitches"), [("Gambar 4.1", [4]), ("Gambar 4.2", [5]), ("Gambar 4.3", [4, 5])]
)
def test_its_figures_plot_the_analysis(title, pitches):
    lines = panel(as_saved(NAME), title).lines
    for number, pitch in enumerate(pitches):
        assert_allclose(
            lines[number].get_xydata(), antoni.analyse(antoni.SLIPS).loc[pitch, ["reynolds", "f"]]
        )


def test_another_bore_reaches_the_tables_and_figures_and_every_slider_redraws():
    before, after, ratio = as_saved(NAME), run(NAME, ("D = 0.0355", "D = 0.04")), 0.04 / 0.0355
    assert_allclose(after.pitch4["f"], before.pitch4["f"] * ratio**5)
    assert_allclose(after.table_4_14["reynolds"], before.table_4_14["reynolds"] / ratio)
    assert_allclose(panel(after, "Gambar 4.2").lines[0].get_ydata(), before.pitch5["f"] * ratio**5)
    assert_allclose(before.mine["f"], before.pitch5["f"] * (0.033 / 0.0355) ** 5)
    for control, value in [(after.pipe, 4), (after.valve, 10), (after.roughness, 14), (after.flow, 0.2)]:
        picture = bytes(after.picture.value)
        control.value = value
        assert bytes(after.picture.value) != picture


def test_a_readers_own_readings_reach_the_tables(tmp_path):
    text = data_file("antoni/readings.csv").read_text(encoding="utf-8")
    (tmp_path / "data/antoni").mkdir(parents=True)
    (tmp_path / "data/antoni/readings.csv").write_text(text.replace("4,1,70,66", "4,1,74,66"))
    assert run(NAME, folder=tmp_path).pitch4.loc[1, "f"] == pytest.approx(2 * 0.091335028)


def test_a_changed_formula_is_stopped_with_a_hint():
    with pytest.raises(AssertionError, match="set changed = True"):
        run(NAME, ("area = pi * D**2 / 4", "area = np.pi * D**2 / 4"))


def test_the_sliders_curve_is_colebrook_and_darcy_weisbach():
    flow, loss = as_saved(NAME).draw(4, 1, 1.0, 0.5).axes[0].lines[1].get_xydata()[0]
    v = 0.5e-3 / (np.pi * 0.0355**2 / 4)
    expected = Colebrook(v * 0.0355 / 8.009e-7, 1 / 35.5) * (0.4 / 0.0355) * v**2 / 19.62
    assert (flow, loss) == pytest.approx((0.5, 1000 * expected), rel=1e-5)


def test_a_formula_changed_in_only_one_of_its_two_places_is_stopped():
    with pytest.raises(AssertionError, match="both in its step above and in work_out"):
        run(NAME, ('pitch4["f"] = 2 *', 'pitch4["f"] = 0.5 *'), ("L = 0.4", "L = 0.5"))


def test_a_level_that_rises_downstream_is_refused(tmp_path):
    own_file(tmp_path, "antoni/readings.csv", lambda rows: rows.replace({"h2_mm": {66: 76}}))
    with pytest.raises(AssertionError, match="h1 must be above h2"):
        run(NAME, folder=tmp_path)


def test_the_sliders_follow_fewer_settings_and_larger_readings(tmp_path):
    def larger(rows):
        return rows.assign(h1_mm=rows["h1_mm"] + 300, volume_ml=3 * rows["volume_ml"]).query("setting <= 8")

    own_file(tmp_path, "antoni/readings.csv", larger)
    after = run(NAME, folder=tmp_path)
    assert after.valve.options == tuple(range(1, 9))
    (ax,) = after.redraw().axes
    flows, losses = ax.lines[2].get_data()
    assert 300 < max(losses) < ax.get_ylim()[1]
    assert after.flow.min < min(flows) < max(flows) < after.flow.max
