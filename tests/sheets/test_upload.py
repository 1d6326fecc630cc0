"""The upload widget, driven as a browser would drive it."""

import datetime

import ipywidgets
import pytest

from hydro_helpers.teaching.upload import uploader


def upload(text, **options):
    widget = uploader(**options)
    content = memoryview(text.encode())
    file = {"name": "a.csv", "type": "", "size": len(content), "content": content}
    widget.children[0].value = [file | {"last_modified": datetime.datetime(2020, 1, 1, tzinfo=datetime.UTC)}]
    return widget


def click(widget, label, typed=""):
    (row,) = (row for row in widget.children[2].children if row.children[-1].description == label)
    if isinstance(row.children[0], ipywidgets.Text):
        row.children[0].value = typed
    row.children[-1].click()
    return widget.children[1].value


def test_each_question_is_answered_by_a_click_and_can_be_undone():
    """Antoni's last run, whose f is 0.0705 by hand."""
    widget = upload("Q,hf (mm)\n47.6,26\n", length="400 mm", temperature=30)
    assert "column A &quot;Q&quot; has no unit" in widget.children[1].value
    click(widget, "L/s")
    assert "has no unit" in click(widget, "Undo the last answer")
    assert "needs its diameter" in click(widget, "L/min")
    assert "needs a unit" in click(widget, "Give the inside diameter", "35.5")
    click(widget, "Undo the last answer")
    page = click(widget, "Give the inside diameter", "35.5 mm")
    assert "0.0705 ± " in page and "Download the report" in page


def test_sheet_text_stays_text_in_a_question_and_in_the_name_of_a_part():
    rig = {"experiment": "fitting", "diameter": "16 mm", "temperature": 20}
    asked = upload("Q (L/min),h (mm)\n9,<img src=x>\n13,47\n", **rig).children[1].value
    named = upload("Fitting,Q (L/min),h (mm)\n<i>elbow,9,23\n=tee,13,47\n", **rig).children[1].value
    assert "&lt;img src=x" in asked and "<img" not in asked
    assert "&lt;i&gt;elbow" in named and "<i>" not in named


SHEET = b"Q (L/min),hf (mm)\n47.6,26\n"
RIG = {"diameter": "35.5 mm", "length": "400 mm", "temperature": 30}


def receive(widget, message, *buffers):
    """One message from static/upload.js."""
    widget.children[0]._handle_custom_msg(message, [memoryview(buffer) for buffer in buffers])
    return widget.children[1].value


def in_pieces(widget, content):
    receive(widget, {"kind": "start"})
    for start in range(0, len(content), 10):
        receive(widget, {"kind": "piece"}, content[start : start + 10])
    return receive(widget, {"kind": "end", "name": "a.csv", "size": len(content)})


@pytest.mark.parametrize(
    ("message", "reason"),
    [
        ({"kind": "too large", "size": 20_000_001}, "over the limit of 20 MB"),
        ({"kind": "unreadable"}, "could not open"),
        ({"kind": "end", "size": 99}, "only part"),
    ],
)
def test_a_file_that_does_not_arrive_clears_the_last_result_and_the_next_is_read(message, reason):
    widget = uploader(**RIG)
    assert "0.0705 ± " in in_pieces(widget, SHEET)
    page = receive(widget, message | {"name": "<i>b.xlsx"})
    assert reason in page and "&lt;i&gt;b.xlsx" in page and "0.0705" not in page
    assert "has no unit" in in_pieces(widget, b"Q,hf (mm)\n47.6,26\n") and widget.children[2].children
    assert reason in receive(widget, message | {"name": "b.xlsx"}) and not widget.children[2].children
    receive(widget, {"kind": "piece"}, b"left by an upload that was cut off")
    assert "0.0705 ± " in in_pieces(widget, SHEET)


def test_an_empty_file_and_a_misspelt_option_each_get_a_message():
    assert "Not read" in in_pieces(uploader(**RIG), b"")
    widget = uploader(diametre="35.5 mm")
    in_pieces(widget, SHEET)
    assert "Not read" in widget.children[1].value and "diametre" in widget.children[1].value


def test_a_sheet_that_comes_in_pieces_is_read_whole():
    """By hand, V = 0.5305 m/s, and f = 0.031 × (0.02 / 1.5) × 2 × 9.81 / 0.5305² = 0.0288."""
    widget = uploader(diameter="20 mm", length="1.5 m", temperature=20)
    page = in_pieces(widget, b"Flow (L/min),Head loss (mm)\n10,31\n15,63\n20,104\n25,154\n30,212\n")
    assert "0.0288 ± " in page and "0.0219 ± " in page
