"""The button at the top of a page saves its source, whether the site is served or opened from a folder."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.mark.parametrize("served", [True, False], ids=["server", "folder"])
@pytest.mark.parametrize("source", ["notebooks/01_flow_in_a_pipe.ipynb", "book/teachers.md"])
def test_the_source_is_saved_and_is_not_loaded_until_then(page, site, address, served, source):
    source, requests = Path(source), []
    page.on("request", lambda request: requests.append(request.url))
    # Some servers send a notebook as text, which a browser shows in a tab.
    page.context.route(f"**/{source.name}", lambda route: route.fulfill(body="{}", content_type="text/plain"))
    url = (address if served else f"{site.as_uri()}/") + source.with_suffix(".html").as_posix()
    page.goto(url)
    assert not any("_sources" in request for request in requests)

    page.get_by_role("button", name="Download this page").click()
    with page.expect_download() as saved:
        page.locator(".dropdown-download-buttons").get_by_text(source.suffix).click()
    assert saved.value.suggested_filename == source.name
    assert saved.value.path().read_bytes() == (ROOT / source).read_bytes()
    assert [tab.url for tab in page.context.pages] == [url]
