"""Chapters 13 and 14 with an input changed: later results must move to values that are found another way."""

import math

import fluids
import pytest
from running import run
from scipy.optimize import brentq

from hydro_helpers.studies import risal


def near(expected):
    """The working keeps four figures on the way and three in an answer."""
    return pytest.approx(expected, rel=0.005)


def line_loss(flow, bore, length=400, roughness=1.5e-6):
    v = 4 * flow / (math.pi * bore**2)
    f = fluids.friction_factor(v * bore / 0.8926e-6, roughness / bore)
    return fluids.head_from_K(f * length / bore + 8, v, 9.81)


def test_13_a_larger_village_reaches_the_bore_the_table_and_the_verdicts():
    page = run("13", {'", 36)': '", 72)', '"L", 400': '"L", 300', "0.0012": "0.003"})
    assert page["needed"] == near(1000 * brentq(lambda d: line_loss(0.002, d, 300) - 5, 0.01, 0.2))
    assert f"{line_loss(0.002, 0.05248, 300):.2f}" in page.shown("sizes =")
    assert "the 2½ in pipe" in page.shown("sizes =") and "keeps the second" in page.shown("sizes =")
    assert page["passing"] == ["1½", "2", "2½"]  # 0.6 to 2 m/s is a bore of 35.7 to 65.1 mm


def test_13_no_pipe_passes_if_the_spring_is_too_small():
    assert "No pipe can pass" in run("13", {'", 36)': '", 72)'}).shown("passing =")


def test_13b_works_the_line_of_chapter_13():
    design, costs = run("13"), run("13b")
    for name in ("volume", "Q", "L", "K", "nu", "Q_spring", "V_min", "V_max"):
        assert costs[name] == design[name]
    assert "design is 1½ in PVC, with pump C" in costs.shown("rivals")


def test_13b_a_shorter_line_and_other_prices_reach_the_costs_and_the_pump():
    page = run("13b", {'"L", 400': '"L", 300', '"p", 0.1': '"p", 0.3', '"i", 0.08': '"i", 0'})
    energy = 0.3 * 3650 * 997 * 9.81 * 0.001 * (12 + line_loss(0.001, 0.04094, 300)) / 0.4 / 1000
    total = energy + 0.08 * 40.94 * 300 / 20
    assert (page["total"], page["costs"]["total"]["1½"]) == near((total, total))
    assert page["H_old"] == near(13 + line_loss(0.001, 0.04094, 300, 50e-6))
    duty = brentq(lambda q: 23.5 - 4e6 * q**2 - 12 - line_loss(q, 0.04094, 300), 1e-4, 2e-3)
    assert f"B, new {1000 * duty:.2f}" in page.shown("rows =")
    assert "with pump B" in page.shown("rivals")


def test_13b_a_narrow_pipe_is_not_approved():
    page = run("13b", {'"D", 40.94': '"D", 35.08'})
    assert "Change that to 40.94" in page.shown("passing =")
    assert "No pump gives enough" in page.shown("enough =") and "breaks the first" in page.shown("rivals")


def test_14_a_stiffer_wall_reaches_the_table_and_boils_the_water():
    page = run("14", {'"e", 8': '"e", 20'})
    speed = (998.2 * (1 / 2.19e9 + 0.15 / (0.02 * 2.8e9))) ** -0.5
    rise = speed * 0.02 / (math.pi * 0.15**2 / 4) / 9.81
    assert (page["rise"], float(page["columns"]["PVC"]["ΔH (m)"])) == near((rise, rise))
    assert "water boils" in page.shown("boiling =") and "does not boil" in run("14").shown("boiling =")


def test_14_takes_the_velocities_of_risals_pipes():
    page = run("14")
    fully_open = risal.readings().query("opening_deg == 90").groupby("material")["flow_m3_s"].mean()
    speeds = page.after("s_pvc").speed, page["speed"]
    assert speeds == near(tuple(fully_open[["PVC", "HDPE"]] / (math.pi * 0.019**2 / 4)))


def test_14b_starts_from_the_main_of_chapter_14():
    sudden, slow = run("14"), run("14b")
    assert [slow[name] for name in ("H0", "L", "D", "V0", "a")] == [
        sudden[name] for name in ("H0", "L", "D", "V", "a")
    ]


def test_14b_a_slower_wave_makes_the_closure_fast():
    page = run("14b", {'"a", 374.1': '"a", 140'})
    joukowsky = 140 * 1.132 / 9.81
    plotted = page.figures[0].axes[0].lines[1].get_ydata().max()
    assert (page["rise"], page["peak"], plotted) == near((joukowsky,) * 3)
    assert "any closing time" in page.shown("allowed =") and "methods agree" in page.shown("peak =")


def test_14b_the_verdicts_follow_the_inputs():
    page = run("14b", {'"H_0", 50': '"H_0", 90', '"V_0", 0.87': '"V_0", 0.4'})
    assert "no closure is slow enough" in page.shown("allowed =")
    assert "hold together" in page.shown("fall =") and "separate" in run("14b").shown("fall =")
