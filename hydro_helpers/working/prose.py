"""The book's own Markdown, with $maths$, as HTML that both JupyterLab and the website typeset."""

from inspect import cleandoc

import mistune

_markdown = mistune.create_markdown(plugins=["math", "table"])


def to_html(markdown: str, *, inline: bool = False) -> str:
    html = str(_markdown(cleandoc(markdown))).strip()
    return html.removeprefix("<p>").removesuffix("</p>") if inline else html
