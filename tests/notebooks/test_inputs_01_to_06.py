"""Chapters 1 to 6 with an input changed: the later results must move to values that are found another way."""

import math

import fluids
import pytest
from running import run

G = 9.81


def near(expected):
    """The working keeps four figures on the way and three in an answer."""
    return pytest.approx(expected, rel=0.005)


def test_1_four_times_the_fall_gives_twice_the_flow():
    book, page = run("01"), run("01", {'"z_1", 7,': '"z_1", 22,'})
    assert (page["Q"], page["Re"]) == near((2 * book["Q"], 2 * book["Re"]))
    assert (page["wall"], page["warming"]) == near((4 * book["wall"], 4 * book["warming"]))
    assert page["level"] == near(2)
    assert "accounted for" in page.shown("compare(total")


def test_1_a_wrong_line_changes_the_verdict():
    page = run("01", {"K_in + K_valve + K_out": "K_in + K_valve"})
    assert "do not agree" in page.shown("compare(level")


def test_3_a_changed_reading_and_bore_reach_the_total():
    doubled = "raw = risal.readings().eval('flow_m3_s = 2 * flow_m3_s')"
    page = run("03", {"raw = risal.readings()": doubled, '"D", 19,': '"D", 25,'})
    v = 2 * 5.42e-3 / 15 / (math.pi * 0.025**2 / 4)
    f = fluids.friction_factor(v * 0.025 / 8.415e-7, 70e-6 / 0.025)
    for k, name in ((0.3, "total"), (1.5, "threaded")):
        assert page[name] == near(fluids.head_from_K(f * 7.62 / 0.025 + 8 * k, v, G))
    assert f"{page['threaded']:.2f}" in page.shown("sources =")


def test_3_the_verdicts_follow_the_inputs():
    book, page = run("03"), run("03", {'"f_0", 0.03)': '"f_0", 0.003)', '"C", 130': '"C", 90'})
    assert "we stop" in book.shown("So we stop") and "repeat" in page.shown("So we stop")
    assert "good evidence" in book.shown("wall_hw") and "Look for" in page.shown("wall_hw")
