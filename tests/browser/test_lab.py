"""The workbook in a real JupyterLab, started as a learner starts it."""

import http.client
import io
import re

import numpy as np
import openpyxl
import pytest
from openpyxl.drawing.image import Image as Picture
from PIL import Image
from playwright.sync_api import expect

from benchmarks.browser import cells_that_call, jupyter_lab, open_notebook, run_all_cells
from hydro_helpers._shared.files import NOTEBOOKS
from hydro_helpers.teaching import example_sheet
from hydro_helpers.teaching.answers import ANSWERS

FIRST, OWN_DATA = "01_flow_in_a_pipe.ipynb", "12b_your_own_sheet.ipynb"
SLOW = 120_000  # ms, for a kernel to start and run a chapter


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    with jupyter_lab(tmp_path_factory.mktemp("lab")) as record:
        yield record


def reveal(page, notebook, call):
    return next(cells_that_call(page, NOTEBOOKS / notebook, call))


def test_the_server_is_local_and_wants_its_token(server):
    assert server["hostname"] == "localhost" and server["token"]
    for query, status in [("", 403), (f"?token={server['token']}", 200)]:
        connection = http.client.HTTPConnection("localhost", server["port"])
        connection.request("GET", f"/api/contents{query}")
        assert connection.getresponse().status == status
        connection.close()


def test_the_first_visit_opens_on_the_start_page_whose_links_work(page, server):
    page.goto(f"{server['url']}?token={server['token']}")
    expect(page.get_by_role("heading", name="Start here")).to_be_visible(timeout=SLOW)
    page.get_by_role("link", name="glossary", exact=True).click()
    expect(page.get_by_role("heading", name="Glossary")).to_be_in_viewport()
    page.get_by_role("link", name="chapter 6", exact=True).first.click()
    expect(page.get_by_role("heading", name=re.compile(r"^6\. "))).to_be_visible(timeout=SLOW)


def test_a_picture_until_it_is_run_and_then_a_slider_and_an_answer_box(page, server):
    open_notebook(page, server, FIRST)
    expect(reveal(page, FIRST, "explore").locator("img")).to_be_visible(timeout=SLOW)
    run_all_cells(page)
    form = reveal(page, FIRST, "check|exercise").locator("form")
    answer = ANSWERS[form.get_attribute("data-exercise", timeout=SLOW)]().value
    form.locator("input").fill(f"{answer:.3g}")
    form.locator("input").press("Enter")
    expect(form.locator("output")).to_have_text("Right.")

    explorer = reveal(page, FIRST, "explore").locator(".hydro-explorer")
    flow, line = explorer.locator("dd").first, explorer.locator("polyline").first
    before, points = flow.inner_text(), line.get_attribute("points")
    handle = explorer.get_by_role("slider").first
    handle.scroll_into_view_if_needed()
    expect(handle).to_be_in_viewport(ratio=1)  # not clipped by its box
    readout = explorer.locator(".widget-readout").first
    opening = readout.inner_text()
    handle.press("ArrowLeft")  # closes the valve a little
    expect(readout).not_to_have_text(opening)
    expect(flow).not_to_have_text(before)
    expect(line).not_to_have_attribute("points", points)
    assert float(flow.inner_text().split()[0]) < float(before.split()[0])


def sheet_with_a_photo(path):
    """Antoni's last run, whose f is 0.0705 by hand, in a file above the server's limit for one message."""
    book, photo = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Flow (L/min)", "Head loss (mm)"])
    book.active.append([47.6, 26])
    noise = np.random.default_rng(0).integers(0, 255, (1950, 1950, 3), dtype="uint8")
    Image.fromarray(noise).save(photo, "png", compress_level=0)
    book.active.add_image(Picture(photo), "E2")
    book.save(path)
    assert path.stat().st_size > 10 * 2**20
    return path


def test_sheets_of_any_size_are_uploaded_and_a_question_is_answered_by_a_click(page, server, tmp_path):
    result = page.locator(".widget-html-content")

    def upload(sheet, reply):
        with page.expect_file_chooser(timeout=SLOW) as chooser:
            page.get_by_role("button", name="Choose a sheet").click(timeout=SLOW)
        chooser.value.set_files(sheet)
        expect(result).to_contain_text(reply, timeout=SLOW)

    open_notebook(page, server, OWN_DATA)
    run_all_cells(page)
    reveal(page, OWN_DATA, "upload_sheet")
    upload(sheet_with_a_photo(tmp_path / "photo.xlsx"), "0.0705 ±")
    (tmp_path / "huge.xlsx").write_bytes(bytes(20_000_001))
    upload(tmp_path / "huge.xlsx", "over the limit of 20 MB")
    expect(result).not_to_contain_text("0.0705")

    sheet = tmp_path / "mine.csv"
    sheet.write_bytes(example_sheet("pipe").read_bytes())
    upload(sheet, "Fanning")
    sheet.write_text("Q,dh (mm)\n47.6,26\n")  # the same file, chosen again after an edit
    upload(sheet, "has no unit")
    page.get_by_role("button", name="L/min").click()
    expect(result).to_contain_text("0.0705 ±", timeout=SLOW)
