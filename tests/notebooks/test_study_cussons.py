"""The two notebooks of the CUSSONS thesis, held to the tables of `studies.cussons`."""

import numpy as np
import pandas as pd
import pytest
from fluids.friction import Colebrook
from numpy.testing import assert_allclose
from study_runs import as_saved, own_file, panel, run

from hydro_helpers.studies import cussons, data_file

FITTINGS, METERS = "study_cussons_1_fittings", "study_cussons_2_meters_pump"


def darcy_weisbach(flow_l_min, bore, roughness, k=0):
    v = flow_l_min / 60_000 / (np.pi * bore**2 / 4)
    return (Colebrook(997 * v * bore / 8.93e-4, roughness / bore) * 3 / bore + k) * v**2 / 19.62


def assert_same_columns(ours, theirs):
    assert list(ours.index) == list(theirs.index)
    assert_allclose(ours, theirs[ours.columns])


def test_between_them_they_show_every_printed_result():
    first, second = as_saved(FITTINGS), as_saved(METERS)
    assert not first.changed and not second.changed
    assert first.compared | second.compared == set(first.printed.index)


def test_the_pipe_and_fittings_are_the_analysis_as_printed_and_corrected():
    notebook = as_saved(FITTINGS)
    assert_same_columns(notebook.line_thesis, cussons.line_i(cussons.SLIPS))
    assert_same_columns(notebook.line_right, cussons.line_i())
    thesis = pd.concat(notebook.thesis)
    assert_allclose(thesis.pop("k_corrected"), cussons.fittings()["k"])
    assert_same_columns(thesis, cussons.fittings(cussons.SLIPS))
    assert_same_columns(pd.concat(notebook.right), cussons.fittings())
    assert_allclose(notebook.summary["corrected"], cussons.means(cussons.fittings()["k"]))


def test_the_meters_and_pump_are_the_analysis_as_printed_and_corrected():
    notebook = as_saved(METERS)
    meters = notebook.thesis.drop(columns=["h1_cm", "h2_cm"])
    assert_allclose(meters.pop("cd_corrected"), cussons.meters()["cd"])
    assert_same_columns(meters, cussons.meters(cussons.SLIPS))
    assert_allclose(notebook.mean_cd["mean_cd_corrected"], cussons.means(cussons.meters()["cd"]))
    assert_same_columns(notebook.pump, cussons.pump())


@pytest.mark.parametrize(
    ("title", "names"),
    [
        ("Gambar 4.3", ["45° elbow", "long-radius elbow", "standard elbow"]),
        ("Gambar 4.4", ["enlargement", "contraction"]),
        ("Gambar 4.6", ["ball valve 1", "ball valve 2", "ball valve 3"]),
    ],
)
def test_the_graphs_of_k_plot_the_analysis(title, names):
    lines = panel(as_saved(FITTINGS), title).lines
    for name, thesis, corrected in zip(names, lines[::2], lines[1::2], strict=True):
        assert thesis.get_label() == name
        assert_allclose(thesis.get_xydata(), cussons.fittings(cussons.SLIPS).loc[name, ["reynolds", "k"]])
        assert_allclose(corrected.get_xydata(), cussons.fittings().loc[name, ["reynolds", "k"]])


def test_the_other_graphs_plot_the_analysis():
    thesis, corrected, _ = panel(as_saved(FITTINGS), "Gambar 4.2").lines
    assert_allclose(thesis.get_xydata(), cussons.line_i(cussons.SLIPS)[["reynolds", "f"]])
    assert_allclose(corrected.get_xydata(), cussons.line_i()[["reynolds", "f"]])

    lines = panel(as_saved(METERS), "Gambar 4.5").lines
    for name, thesis, corrected in zip(["orifice", "venturi"], lines[::2], lines[1::2], strict=True):
        assert_allclose(thesis.get_xydata(), cussons.meters(cussons.SLIPS).loc[name, ["reynolds", "cd"]])
        assert_allclose(corrected.get_ydata(), cussons.meters().loc[name, "cd"])

    ax = panel(as_saved(METERS), "Gambar 4.7")
    head, line_i, line_ii = ax.lines
    assert_allclose(head.get_xydata(), cussons.pump()["head_m"].reset_index())
    assert_allclose(ax.figure.axes[1].lines[0].get_ydata(), cussons.pump()["efficiency_pct"])
    systems = cussons.system_curves(line_i.get_xdata())
    assert_allclose([line_i.get_ydata(), line_ii.get_ydata()], systems.T)


def test_other_bores_reach_the_fittings_and_every_slider_redraws():
    before = as_saved(FITTINGS)
    after = run(FITTINGS, ("D = 0.01905", "D = 0.021"), ("D_line = 0.0381", "D_line = 0.035"))
    k = before.right["standard elbow"]["k"] * (0.021 / 0.01905) ** 4
    assert_allclose(before.mine["standard elbow"]["k"], k)
    assert_allclose(after.thesis["standard elbow"]["k_corrected"], k)
    assert_allclose(panel(after, "Gambar 4.3").lines[-1].get_ydata(), k)
    assert_allclose(
        panel(after, "Gambar 4.2").lines[0].get_ydata(), before.line_thesis["f"] * (35 / 38.1) ** 5
    )
    assert_allclose(
        after.thesis["standard elbow"]["k"], before.thesis["standard elbow"]["k"] * (21 / 19.05) ** 4
    )
    for notebook, sign in [
        (before, -1),
        (after, +1),
    ]:  # the side of the textbook's values depends on the bore
        assert (np.sign(notebook.table_4_1["corrected"] - notebook.table_4_1["literature"]) == sign).all()
        assert notebook.table_4_1["corrected"].is_monotonic_increasing
    assert after.wall["mean_roughness_mm"].isna().all()  # f is now below a smooth pipe's

    for control, value in [(after.roughness, 300), (after.flow, 70), (after.zero_error, 3)]:
        picture = bytes(after.picture.value)
        control.value = value
        assert bytes(after.picture.value) != picture
    (marker,) = after.redraw().axes[0].lines[1].get_ydata()
    assert marker == pytest.approx(1000 * darcy_weisbach(70, 0.035, 300e-6) / 12.6 + 3)


def test_another_throat_and_a_readers_own_pump_readings_reach_the_graphs(tmp_path):
    before, text = as_saved(METERS), data_file("cussons/pump.csv").read_text(encoding="utf-8")
    (tmp_path / "data/cussons").mkdir(parents=True)
    (tmp_path / "data/cussons/pump.csv").write_text(text.replace("70,32,", "70,22,"))
    after = run(METERS, ("d = 0.009525", "d = 0.0097"), folder=tmp_path)
    factor = (9.525 / 9.7) ** 2 * np.sqrt((1 - (9.7 / 19.05) ** 4) / (1 - 0.5**4))
    assert_allclose(before.mine["my_cd"], factor * before.right["cd"])
    assert_allclose(panel(after, "Gambar 4.5").lines[-1].get_ydata(), before.mine.loc["venturi", "my_cd"])
    assert panel(after, "Gambar 4.7").lines[0].get_ydata()[-1] == pytest.approx(23.30 - 7.05, abs=0.01)

    for control, value in [(after.valve, 60), (after.roughness, 500), (after.flow, 70)]:
        picture = bytes(after.picture.value)
        control.value = value
        assert bytes(after.picture.value) != picture
    curve = after.redraw().axes[0].lines[1].get_ydata()
    assert curve[-1] == pytest.approx(darcy_weisbach(70, 0.01905, 500e-6, k=5.5))


def test_one_row_fewer_nearly_gives_the_printed_roughness():
    nearly = as_saved(FITTINGS).wall.loc["one row fewer"]
    assert nearly["mean_relative_roughness"] == pytest.approx(0.000658, rel=0.003)
    assert round(nearly["mean_roughness_mm"], 3) == 0.025


def test_a_new_fitting_and_other_flow_rates_reach_the_summary_and_a_graph(tmp_path):
    def with_a_tee(rows):
        tee = rows.query("fitting == 'standard elbow'").assign(fitting="tee")
        return pd.concat([rows, tee]).eval("flow_l_min = flow_l_min + 1")

    own_file(tmp_path, "cussons/fittings.csv", with_a_tee)
    edits = [('"line I": 45,', '"line I": 45, "tee": 30,'), ("plot_k(elbows,", 'plot_k([*elbows, "tee"],')]
    after = run(FITTINGS, *edits, folder=tmp_path)
    assert_allclose(after.summary.loc["tee"], after.summary.loc["standard elbow"])
    assert panel(after, "Gambar 4.3").lines[-2].get_label() == "tee"


def test_a_throat_wider_than_its_pipe_is_refused():
    with pytest.raises(AssertionError, match="narrower than the pipe"):
        run(METERS, ("d = 0.009525", "d = 0.02"))
