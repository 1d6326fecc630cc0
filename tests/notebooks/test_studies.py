"""What every study's notebook promises, and the three functions that they share."""

import re

import ipywidgets as widgets
import pandas as pd
import pytest
from matplotlib.figure import Figure
from study_runs import STUDY_NOTEBOOKS

from hydro_helpers.teaching import _page, beside, fingerprint, with_still


@pytest.mark.parametrize("name", STUDY_NOTEBOOKS)
def test_a_study_is_worked_in_view(name):
    notebook = STUDY_NOTEBOOKS[name]
    assert notebook.metadata.code_in_view is True
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        assert "jupyter" not in cell.metadata and "tags" not in cell.metadata, cell.source
        assert "analyse(" not in cell.source
        assert "beside(" not in cell.source or "assert " in cell.source, cell.source
        for data in (output.get("data", {}) for output in cell.outputs):
            assert not re.search(r"<t[dh]>\.\.\.</t[dh]>", data.get("text/html", "")), "rows are hidden"
            assert "Box(children" not in data.get("text/plain", "")
            if "image/png" in data and "with_still(" not in cell.source:
                assert len(cell.metadata.mystnb.image.alt.split()) >= 4


@pytest.fixture
def shown(monkeypatch):
    outputs = []
    monkeypatch.setattr(_page, "display", lambda data, **_: outputs.append(data))
    return outputs


def one_number(ours, printed, **more):
    rows = pd.DataFrame([{"quantity": "f", "case": "run 1", "printed": printed, **more}])
    return beside(pd.Series({1: ours}, name="f"), rows, "run {}")


@pytest.mark.parametrize(
    ("ours", "printed", "more", "agrees", "text"),
    [
        (0.02549, "0.0254", {}, True, "<em>0.0254<"),  # cut short
        (0.02551, "0.0254", {}, False, "≠ 0.0254"),
        (0.02549, "0.02540", {}, False, "≠ 0.02540"),  # a last zero counts
        (330900.0, "3.30E+05", {}, True, "<em>3.30E+05<"),
        (0.0259, "0.0254", {"tolerance": "2%"}, True, "≈ 0.0254"),
        (0.0261, "0.0254", {"tolerance": "2%"}, False, "≠ 0.0254"),
        (float("nan"), "0.0254", {}, False, "≠ 0.0254"),
        (0.0254, "0.0254", {"ruling": "chance"}, True, "? 0.0254"),
        (0.03, "0.0254", {"ruling": "inconsistent"}, True, "† 0.0254"),
        (0.0254, "0.0254", {"case": "run 2"}, False, "prints none"),  # nothing compared is no agreement
    ],
)
def test_agreement_is_to_a_unit_in_the_last_printed_digit(shown, ours, printed, more, agrees, text):
    assert one_number(ours, printed, **more) is agrees
    assert text in shown[0]["text/html"]


def test_printed_numbers_that_have_lost_their_digits_are_refused():
    with pytest.raises(TypeError, match="dtype=str"):
        one_number(0.0254, 0.0254)


def test_a_readers_labels_stay_text(shown):
    printed = pd.DataFrame([{"quantity": "f", "case": "a", "printed": "1"}])
    beside(pd.DataFrame({"<b>": ["<i>"]}, index=["<u>"]), printed)
    assert not re.search("<[biu]>", shown[0]["text/html"])


def test_a_fingerprint_changes_with_any_input():
    table = pd.DataFrame({"h": [1.0, 2.0]})
    inputs = [(0.4, table), (0.41, table), (0.4, table + 1e-9), (0.4, table[::-1]), ({"PVC": 0.4}, table)]
    assert len({fingerprint(*each) for each in inputs}) == len(inputs)
    assert fingerprint(0.4, table.copy()) == fingerprint(0.4, table)


def test_controls_come_with_a_still_and_the_site_gets_only_the_still(shown, monkeypatch):
    figure = Figure((1, 1))
    with_still(widgets.IntSlider(), figure, "A plot.")
    assert {"application/vnd.jupyter.widget-view+json", "image/png"} <= set(shown.pop())
    monkeypatch.setenv("HYDRO_SITE", "1")
    with_still(widgets.IntSlider(), figure, "A plot.")
    assert list(shown[0]) == ["text/html"] and 'alt="A plot. This is a still' in shown[0]["text/html"]
