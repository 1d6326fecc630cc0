"""The files that the website's build writes."""

import re
import zipfile
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup
from site_pages import PAGE_OF, PAGES, SOURCES

import hydro_helpers
from hydro_helpers._shared.files import NOTEBOOKS


def soup(path):
    return BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")


def test_every_notebook_is_in_the_contents():
    assert set(SOURCES) - set(PAGES) == set()


def test_a_number_keeps_its_unit_in_prose_but_code_is_left_alone(site):
    chapter = soup(site / f"{PAGE_OF['1.1']}.html").select_one("article")
    assert "a bore of 50\xa0mm" in chapter.text and "20\xa0°C" in chapter.text
    assert re.search(r"\d minutes", chapter.text)  # "min" is a unit, but only as a whole word
    assert not any("\xa0" in each.text for each in chapter.select("pre, script, .math"))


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
