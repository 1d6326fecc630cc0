"""The notebook of Nurcholis's paper, held to its three examples in `studies.nurcholis`."""

import pandas as pd
import pytest
from numpy.testing import assert_allclose
from study_runs import as_saved, own_file, panel, run

from hydro_helpers import Network
from hydro_helpers.studies import data_file, nurcholis

NAME = "study_nurcholis"


def by_pipe(flows):
    return pd.Series(flows).sort_index()


def drawn_flows(ax):
    return by_pipe({int(t[1]): float(t[2]) for t in (t.get_text().split() for t in ax.texts) if "pipe" in t})


def by_newton(pipes, demands):
    """The flows in L/s from the book's solver, whose Hazen–Williams constants are rounded otherwise."""
    network = Network()
    for name, demand in demands.items():
        network.add_junction(name, demand=demand / 1000)
    for name, p in pipes.iterrows():
        network.add_pipe(str(name), p["start"], p["end"], p["length_m"], p["diameter_m"], c=p["c"])
    return 1000 * pd.Series(network.solve("newton").flows)


def with_own_file(tmp_path, name, *edits):
    text = data_file(f"nurcholis/{name}").read_text(encoding="utf-8")
    for old, new in edits:
        text = text.replace(old, new)
    (tmp_path / "data/nurcholis").mkdir(parents=True)
    (tmp_path / "data/nurcholis" / name).write_text(text)
    return run(NAME, folder=tmp_path)


def test_its_tables_are_the_examples_as_printed_and_corrected():
    notebook, trials = as_saved(NAME), nurcholis.example_3(nurcholis.SLIPS)
    assert not notebook.changed
    assert notebook.compared == set(notebook.printed.index)
    assert_allclose(notebook.example_1, nurcholis.example_1(passes=4))
    assert_allclose(notebook.example_2_paper, nurcholis.example_2(nurcholis.SLIPS))
    assert_allclose(notebook.example_2_right, nurcholis.example_2())
    assert_allclose(notebook.example_3, trials.drop(columns="correction_l_s"))
    assert_allclose(
        notebook.sums["correction_l_s"], trials["correction_l_s"].groupby(["trial", "loop"]).first()
    )
    settled = nurcholis.example_3(trials=12).loc[12, "flow_l_s"].abs().groupby("pipe").first()
    assert_allclose(by_pipe(notebook.converged), settled)


def test_its_figures_show_the_papers_flows():
    notebook = as_saved(NAME)
    assert list(drawn_flows(panel(notebook, "The first guess"))) == [63, 25, 37, 62, 38, 26, 37]
    assert list(drawn_flows(panel(notebook, "After the second"))) == [
        68.5,
        20.2,
        31.5,
        56.5,
        48.3,
        36.3,
        26.7,
    ]


def test_hardy_cross_agrees_with_newtons_method_for_another_diameter():
    notebook = as_saved(NAME)
    assert_allclose(by_pipe(notebook.my_flows), by_newton(notebook.my_pipes, notebook.demand), atol=0.01)


def test_a_readers_own_demands_reach_the_flows_even_if_one_reverses(tmp_path):
    after = with_own_file(tmp_path, "junctions.csv", ("F,63", "F,0"), ("C,12", "C,75"))
    assert after.converged[6] < 0
    assert_allclose(by_pipe(after.converged), by_newton(after.pipes, after.demand), atol=0.01)


def test_demands_that_do_not_balance_are_refused(tmp_path):
    with pytest.raises(AssertionError, match="supply at A"):
        with_own_file(tmp_path, "junctions.csv", ("C,12", "C,20"))


def test_a_wrong_sign_in_a_loop_is_caught():
    with pytest.raises(AssertionError, match="Continuity is broken"):
        run(NAME, ("7: -1, 2: -1}", "7: -1, 2: +1}"), ("Q_total = 0.2", "Q_total = 0.3"))


def test_every_slider_redraws_and_one_c_for_all_pipes_leaves_the_split_alone():
    notebook = as_saved(NAME)
    for control, value in [(notebook.c_7, 60), (notebook.c_others, 60), (notebook.supply, 250)]:
        picture = bytes(notebook.picture.value)
        control.value = value
        assert bytes(notebook.picture.value) != picture
    assert_allclose(drawn_flows(notebook.redraw().axes[0]), 2 * by_pipe(notebook.converged), atol=0.05)


def test_hardy_cross_takes_a_readers_own_loops():
    """Two pipes in parallel, one with four times the resistance."""
    flows = as_saved(NAME).hardy_cross({"a": 5, "b": 5}, {"a": 1, "b": 4}, {"only": {"a": +1, "b": -1}})
    assert flows["a"] / flows["b"] == pytest.approx(4**0.54, rel=1e-5)


def test_the_sliders_start_from_a_readers_own_files(tmp_path):
    own_file(tmp_path, "nurcholis/pipes.csv", lambda rows: rows.assign(c=140))
    own_file(tmp_path, "nurcholis/junctions.csv", lambda rows: rows.assign(demand_l_s=4 * rows["demand_l_s"]))
    after = run(NAME, folder=tmp_path)
    assert (after.c_7.value, after.c_others.value, after.supply.value) == (140, 140, 500)
    assert_allclose(drawn_flows(after.redraw().axes[0]), by_pipe(after.converged), atol=0.05)
