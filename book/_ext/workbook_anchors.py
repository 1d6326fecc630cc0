"""A Sphinx extension that names headings as JupyterLab does, so that one link to a section works in both."""

from sphinx.application import Sphinx


def slug(heading: str) -> str:
    return heading.replace(" ", "-")


def setup(app: Sphinx) -> dict[str, bool]:
    """Nothing to connect: loading the extension lets `myst_heading_slug_func` import it."""
    return {"parallel_read_safe": True}
