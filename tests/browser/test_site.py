"""The built website, as a reader meets it."""

import gzip
import re
import zipfile
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from bs4 import BeautifulSoup
from fontTools.ttLib import TTFont
from playwright.sync_api import expect

import hydro_helpers
from hydro_helpers._shared.files import NOTEBOOKS
from hydro_helpers.teaching.answers import ANSWERS
from hydro_helpers.teaching.catalogue import PROBLEMS
from hydro_helpers.teaching.exercises import RIGHT

TOC = (Path(__file__).parents[2] / "book/_toc.yml").read_text(encoding="utf-8")
PAGES = re.findall(r"(?:root|file): (\S+)", TOC)
LECTURE = "notebooks/lecture_demos"
SOURCES = {
    f"notebooks/{path.stem}": "\n".join(cell.source for cell in nbformat.read(path, 4).cells)
    for path in sorted(NOTEBOOKS.glob("*.ipynb"))
}
EXERCISES = {name: re.findall(r'^exercise\("(.*)"\)', text, re.MULTILINE) for name, text in SOURCES.items()}
PAGE_OF = {key: name for name, keys in EXERCISES.items() for key in keys}
LIVE = ["book/index", *(name for name in PAGES if name != LECTURE and "explore(" in SOURCES.get(name, ""))]
PHONE, PAPER = 375, 680  # px. The second is A4, less its margins.

# What reaches past the right edge of the article, or of the window.
TOO_WIDE = """(selector) => {
  const article = document.querySelector("article.bd-article");
  const edge = Math.min(innerWidth, article.getBoundingClientRect().right);
  return [...document.querySelectorAll(selector)]
    .filter((each) => each.checkVisibility() && each.getBoundingClientRect().right > edge + 1)
    .map((each) => (each.closest("mjx-container, tr") ?? each).textContent.slice(0, 80));
}"""
CORRECTED = """() => {
  for (const heading of document.querySelectorAll(".hydro-table th")) {
    if (heading.textContent !== "corrected") continue;
    for (const row of heading.closest("table").rows) row.cells[heading.cellIndex].classList.add("corrected");
  }
}"""


def soup(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def shown(explorer):
    places = explorer.locator(".hydro-panel svg svg, .hydro-readouts")
    return places.evaluate_all("places => places.map(place => place.innerHTML)")


def open_without_maths(page, url):
    """Typesetting takes most of a chapter's loading time, and the controls do not need it."""
    page.route("**/mathjax/**", lambda route: route.fulfill(body="", content_type="text/javascript"))
    page.goto(url)


def awake(explorer):
    explorer.scroll_into_view_if_needed()
    expect(explorer).not_to_have_attribute("aria-busy", "true")
    return explorer


def test_every_notebook_is_in_the_contents():
    assert set(SOURCES) - set(PAGES) == set()


@pytest.mark.parametrize("name", PAGES)
def test_a_page_loads_whole_and_light_and_fits_a_phone_and_a_sheet_of_paper(page, address, name):
    responses = []
    page.on("response", lambda response: responses.append(response))
    page.set_viewport_size({"width": PHONE, "height": 700})
    page.goto(f"{address}{name}.html")
    page.evaluate("window.MathJax?.startup?.promise")
    if name != LECTURE:  # any other page is light even with every frame of its explorers
        for explorer in page.locator(".hydro-explorer").all():
            awake(explorer)
    page.evaluate("document.querySelectorAll('article details').forEach((fold) => (fold.open = true))")
    page.wait_for_load_state("networkidle")
    page.evaluate("document.fonts.ready.then(() => {})")
    assert [response.url for response in responses if not response.ok] == []
    assert sum(len(gzip.compress(response.body(), 6)) for response in responses) <= 1_000_000
    assert page.locator("mjx-merror, .math:not(:has(mjx-container))").count() == 0
    for alt in page.locator("article img").evaluate_all("images => images.map(image => image.alt)"):
        assert len(alt.split()) >= 4, alt

    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE
    assert page.evaluate(TOO_WIDE, "article mjx-math") == []
    page.evaluate(CORRECTED)
    assert page.evaluate(TOO_WIDE, ".corrected") == []
    if "reference_" in name:
        assert page.evaluate(TOO_WIDE, "article :is(th, td)") == []

    page.set_viewport_size({"width": PAPER, "height": 1000})
    page.emulate_media(media="print")
    assert page.evaluate(TOO_WIDE, "article :is(mjx-math, img, th, td)") == []


def test_the_code_is_hidden_until_the_box_is_ticked(page, address):
    open_without_maths(page, f"{address}{PAGE_OF['1.1']}.html")
    code = page.locator(".cell_input").filter(visible=True)
    expect(code).to_have_count(0)
    expect(page.locator(".hydro-step").first).to_be_visible()
    page.get_by_label("Show the Python code").check()
    expect(code).to_have_count(page.locator(".cell_input").count())
    assert code.count() > 5


def test_a_number_keeps_its_unit_in_prose_but_code_is_left_alone(site):
    chapter = soup(site / f"{PAGE_OF['1.1']}.html").select_one("article")
    assert "a bore of 50\xa0mm" in chapter.text and "20\xa0°C" in chapter.text
    assert re.search(r"\d minutes", chapter.text)  # "min" is a unit, but only as a whole word
    assert not any("\xa0" in each.text for each in chapter.select("pre, script, .math"))


def idle_switches(explorer):
    """The checkboxes that change nothing."""
    before, idle = shown(explorer), set()
    for number, switch in enumerate(explorer.locator("input[type=checkbox]").all()):
        switch.press("Space")
        if shown(explorer) == before:
            idle.add(number)
        switch.press("Space")
    return idle


@pytest.mark.parametrize("name", LIVE)
def test_every_control_answers_the_keyboard(page, address, name):
    open_without_maths(page, f"{address}{name}.html")
    explorers = page.locator(".hydro-explorer").all()
    assert explorers
    for explorer in map(awake, explorers):
        for control in explorer.locator("input[type=range]").all():
            start = int(control.input_value())
            control.press("Home")
            low = shown(explorer), control.get_attribute("aria-valuetext")
            control.press("End")
            assert shown(explorer) != low[0] and control.get_attribute("aria-valuetext") != low[1]
            control.fill(str(start))
        idle = idle_switches(explorer)
        for choice in explorer.locator("input[type=radio]:checked").all():
            before = shown(explorer)
            choice.press("ArrowRight")
            assert shown(explorer) != before
        assert not idle & idle_switches(explorer)  # some slips belong to one pipe only


def test_the_front_page_works_from_a_file_and_its_three_sliders_are_free(page, site):
    page.goto((site / "index.html").as_uri())
    wall, valve = (page.locator(".hydro-readouts dd").nth(i) for i in (0, 1))
    page.get_by_label("Flow Q").press("End")
    expect(valve).to_have_text("2.62 m")  # 5.5 velocity heads of 0.4759 m
    before = wall.inner_text()
    page.get_by_label("Valve opening").press("End")
    expect(valve).to_have_text("0.02 m")
    expect(wall).to_have_text(before)
    page.get_by_label("Roughness ε").press("End")
    expect(wall).not_to_have_text(before)
    expect(page.get_by_label("Flow Q")).to_have_attribute("aria-valuetext", "6.0 L/s")


def test_sliders_that_share_a_name_move_together(page, address):
    open_without_maths(page, f"{address}{LECTURE}.html")
    rig = page.locator(".hydro-explorer").filter(has=page.get_by_label("Q (moves with the valve)"))
    rig.get_by_label("Valve opening").press("End")
    flow = rig.get_by_label("Q (moves with the valve)")
    readings = hydro_helpers.studies.risal.readings()
    mean = readings.query("opening_deg == 90")["flow_m3_s"].mean()
    expect(flow).to_have_attribute("aria-valuetext", f"{1000 * mean:.3f} L/s")
    flow.press("Home")
    expect(rig.get_by_label("Valve opening")).to_have_attribute("aria-valuetext", "50°")


def test_frames_that_do_not_come_are_owned_up_to_and_tried_again(page, address):
    page.route("**/frames/*", lambda route: route.abort())
    page.goto(f"{address}book/index.html")
    page.get_by_label("Flow Q").press("End")
    expect(page.locator(".hydro-note")).to_contain_text("could not be loaded")
    expect(page.locator(".hydro-readouts")).to_have_css("opacity", "0.25")
    page.wait_for_load_state("networkidle")
    page.unroute("**/frames/*")
    page.get_by_label("Valve opening").press("End")
    expect(page.locator(".hydro-readouts dd").nth(1)).to_have_text("0.02 m")
    expect(page.locator(".hydro-readouts")).to_have_css("opacity", "1")


def test_every_icon_that_a_page_shows_is_in_the_cut_font(page, site, address):
    (path,) = site.glob("_static/vendor/fontawesome/*/webfonts/icons.woff")
    page.goto(f"{address}{PAGE_OF['1.1']}.html")
    glyphs = page.evaluate("""() => [...document.querySelectorAll("*")]
      .flatMap((each) => ["::before", "::after"].map((part) => [each, part, getComputedStyle(each, part)]))
      .filter(([each, part, style]) => /Awesome/.test(style.fontFamily)
        && (style.content != "none" || (part == "::before" && each.matches(".fas, .fa-solid"))))
      .map(([, , style]) => style.content)""")
    assert len(glyphs) > 5 and "none" not in glyphs
    assert {ord(letter) for glyph in glyphs for letter in glyph.strip('"')} <= set(TTFont(path).getBestCmap())


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_marks_lie_exactly_over_their_axes(page, address, theme):
    page.emulate_media(color_scheme=theme)
    page.goto(f"{address}book/index.html")
    expect(page.locator("html")).to_have_attribute("data-theme", theme)
    axes, marks = page.locator(".hydro-panel > img").first, page.locator(".hydro-panel > svg").first
    assert axes.bounding_box() == marks.bounding_box()
    expect(axes).to_have_css("padding", "0px")  # which the box includes


def answer(page, number, typed):
    form = page.locator(f'form[data-exercise="{number}"]')
    form.locator("input").first.fill(typed)
    form.locator("input").first.press("Enter")
    return form.locator("output").inner_text()


@pytest.mark.parametrize("name", sorted({PAGE_OF.get(key, f"no page sets {key}") for key in ANSWERS}))
def test_every_answer_box_knows_its_answer_and_its_slips(page, address, name):
    open_without_maths(page, f"{address}{name}.html")
    numbers = [key for key in EXERCISES[name] if key in ANSWERS]
    assert len(numbers) == page.locator("form.hydro-answer").count()
    assert len(EXERCISES[name]) == page.locator(".hydro-question").count()
    for number in numbers:
        known = ANSWERS[number]()
        if line := PROBLEMS[number].variant().faulty_line:
            page.locator(f'form[data-exercise="{number}"] select').select_option(str(line))
        assert answer(page, number, f"{known.value:.3g}") == RIGHT
        for why, value in known.slips.items():
            assert why in answer(page, number, f"{value:.3g}")


def test_an_answer_may_be_typed_as_people_type(page, address):
    open_without_maths(page, f"{address}{PAGE_OF['2.1']}.html")
    for typed in ("0,0533", " 5.33 x 10^-2 ", ".0533"):  # 64/1200
        assert answer(page, "2.1", typed) == RIGHT
    assert "Type a number" in answer(page, "2.1", "<b>f</b>")
    page.goto(f"{address}{PAGE_OF['1.1']}.html")
    assert answer(page, "1.2", "15,800") == answer(page, "1.1", "1,019") == RIGHT


def test_no_link_is_broken(site):
    pages = {(site / f"{name}.html"): soup(site / f"{name}.html") for name in PAGES}
    anchors = {path: {tag["id"] for tag in html.select("[id]")} | {""} for path, html in pages.items()}
    for path, html in pages.items():
        for link in html.select("a[href]"):
            url = urlsplit(link["href"])
            if not url.scheme:
                target = (path.parent / unquote(url.path)).resolve() if url.path else path
                assert target.is_file(), (path.name, link["href"])
                assert target not in anchors or url.fragment in anchors[target], (path.name, link["href"])


def test_the_downloads_are_the_notebooks_and_the_data(site):
    with zipfile.ZipFile(site / "downloads/notebooks.zip") as archive:
        for path in NOTEBOOKS.glob("*.ipynb"):
            assert archive.read(path.name) == (site / "_sources/notebooks" / path.name).read_bytes()
            assert archive.read(path.name) == path.read_bytes()
    with zipfile.ZipFile(site / "downloads/data.zip") as archive:
        assert {"data/README.md", "data/risal/readings.csv"} <= set(archive.namelist())


def test_the_api_page_has_every_public_name(site):
    documented = {tag["id"] for tag in soup(site / "book/api.html").select("dt[id]")}
    assert {name for name in hydro_helpers.__all__ if f"hydro_helpers.{name}" not in documented} == {"G"}
