"""The explorers' machinery. What each one shows is tested with its chapter."""

import itertools
import re
from dataclasses import replace

import nbformat
import pytest

from hydro_helpers._shared.files import NOTEBOOKS
from hydro_helpers.teaching.explorer import Explorer, Frame, Panel, Slider, Switch
from hydro_helpers.teaching.explorers import EXPLORERS, explore
from hydro_helpers.teaching.front_ends import live, precomputed
from hydro_helpers.teaching.marks import Dots, Label


@pytest.mark.parametrize("name", EXPLORERS)
def test_the_corners_are_finite_and_a_widget_sends_its_frame(name):
    found = EXPLORERS[name]()
    for setting in itertools.product(*([0, len(axis.values) - 1] for axis in found.axes.values())):
        assert not re.search(r"\b(nan|inf)\b", str(found.pieces(setting)))
    _, controls, view = live(found).children
    first = found.controls[0]
    controls.children[0].value = moved = type(controls.children[0].value)(first.first == 0)
    assert view.data == found.pieces([int(moved), *found.start[1:]]) != found.pieces(found.start)


def test_the_lecture_notebook_has_every_explorer_once():
    cells = nbformat.read(NOTEBOOKS / "lecture_demos.ipynb", 4).cells
    found = re.findall(r'explore\("(\w+)", lecture=True\)', "".join(cell.source for cell in cells))
    assert sorted(found) == sorted(EXPLORERS)


def toy(count):
    def draw(ax):
        ax.figure.set_layout_engine("none")
        ax.set(position=(0, 0, 1, 1), xlim=(0, 4), ylim=(1, 100), yscale="log")

    def compute(x):
        return Frame([[Dots(x, 10), Label(0, 1, "<b>")]], {"x": f"<{x}>"})

    return Explorer("toy", "", "", [Slider("x", "x", range(count), 0)], [Panel("", draw)], compute)


def test_a_mark_lands_where_the_axes_say_and_text_stays_text():
    """The picture is 5.4 by 3.7 in, or 388.8 by 266.4 points."""
    data = precomputed(toy(3))
    (dot, label), (readout,), _ = ([data["pool"][i] for i in place[1]] for place in data["places"])
    assert 'cx="97.2" cy="133.2"' in dot
    assert "&lt;b&gt;" in label and readout == "&lt;1&gt;"


def test_the_page_holds_the_first_frame_and_a_still_says_its_settings():
    plain = toy(3)
    assert 'cx="0.0" cy="133.2"' in plain.html() and "<dd>&lt;0&gt;</dd>" in plain.html()
    controls = [Slider("x", "Cost", range(3), 2, "${}"), Switch("slip", "Slip", start=False)]
    switched = replace(plain, controls=controls, compute=lambda x, slip: plain.compute(x))
    assert switched.still().get_supxlabel().startswith("Cost: $2; Slip: off.\n")


def test_refusals():
    with pytest.raises(ValueError, match="the most is 3000"):
        precomputed(toy(3001))
    with pytest.raises(ValueError, match="unknown explorer 'mody'"):
        explore("mody")


def readers(slider, compute):
    return Explorer("", "", "", [slider], [Panel("", lambda ax: None)], compute)


def test_a_readers_start_survives_round_off_and_a_readout_may_be_a_number():
    slider = Slider("q", "Q", [0.1, 0.1 + 0.2], 0.3, "{} L/s")
    assert slider.texts[slider.first] == "0.3 L/s"
    assert readers(slider, lambda q: Frame([[]], {"h": q / 9})).pieces([1])[1] == ["0.03333"]


@pytest.mark.parametrize(
    ("start", "compute", "words"),
    [
        (30, lambda q: Frame([[]], {}), "'q' starts at 30, which is not one of its values: 1, 2"),
        (1, lambda q: Frame([Dots(1, 1)], {}), "two pairs of brackets"),
        (1, lambda q: Frame([[], []], {}), "this explorer has 1"),
        (1, lambda q: None, "must return a Frame"),
        (1, lambda q: Frame([[Dots([1], [1], [2])]], {}), "Dots takes one x and one y"),
    ],
)
def test_a_readers_mistake_is_named(start, compute, words):
    with pytest.raises((ValueError, TypeError), match=words):
        live(readers(Slider("q", "Q", [1, 2], start), compute))
