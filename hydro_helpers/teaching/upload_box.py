"""The upload button, with the result for the last sheet and the questions about it."""

from collections.abc import Callable
from html import escape
from typing import Any

import anywidget
import ipywidgets
import traitlets

from ..sheets import SheetError, analyse
from ..sheets.cells.grid import MOST_BYTES
from ..sheets.errors import Choice
from ._page import STATIC, download_link


def _in_python(options: dict[str, Any]) -> str:
    return ", ".join(f"{name}={value!r}" for name, value in options.items())


class _FileButton(anywidget.AnyWidget):
    """Like ipywidgets.FileUpload, whose `value` it has, but static/upload.js sends the file in pieces."""

    _esm = (STATIC / "upload.js").read_text(encoding="utf-8")
    most_bytes = traitlets.Int(MOST_BYTES).tag(sync=True)
    value = traitlets.Any(())

    def __init__(self, refuse: Callable[[str], None]) -> None:
        """`refuse` is given the reason when a file does not arrive."""
        super().__init__()
        self._refuse = refuse
        self._pieces: list[bytes] = []
        self.on_msg(self._receive)

    def _receive(self, _: object, message: dict[str, Any], buffers: list[memoryview]) -> None:
        if message["kind"] == "start":
            self._pieces = []
        elif message["kind"] == "piece":
            self._pieces += map(bytes, buffers)
        else:
            try:
                self._finish(**message)
            finally:
                self.send({"finished": message["name"]})

    def _finish(self, kind: str, name: str, size: int = 0) -> None:
        content, self._pieces = b"".join(self._pieces), []
        self.value = ()  # so that the same file, chosen again, counts as a change
        if kind == "too large":
            self._refuse(
                f"{name} is over the limit of {MOST_BYTES // 10**6} MB. "
                "Save a copy without its pictures, or save the readings as CSV."
            )
        elif kind == "unreadable":
            self._refuse(f"the browser could not open {name}. Close it in other programs, and try again.")
        elif len(content) != size:
            self._refuse(f"only part of {name} arrived. Choose it again.")
        else:
            self.value = ({"name": name, "size": size, "content": memoryview(content)},)


def upload_box(options: dict[str, Any]) -> ipywidgets.VBox:
    result = ipywidgets.HTML().add_class("jp-RenderedHTMLCommon")
    choices = ipywidgets.VBox()

    def refuse(reason: str) -> None:
        result.value = f"<p><b>Not read:</b> {escape(reason)}</p>"
        choices.children = []

    def offer(
        label: str, answer: Callable[[], dict[str, Any]], steps: list[dict[str, Any]]
    ) -> ipywidgets.Button:
        pick = ipywidgets.Button(
            description=label, tooltip=label, layout={"width": "auto", "max_width": "100%"}
        )
        pick.on_click(lambda _: work([*steps, answer()]))
        return pick

    def row(choice: Choice, steps: list[dict[str, Any]]) -> ipywidgets.HBox:
        box = ipywidgets.Text(placeholder=f"such as {choice.asks[1]}" if choice.asks else "")
        pick = offer(choice.label, lambda: choice.added_to(steps[-1], box.value), steps)
        return ipywidgets.HBox([box, pick] if choice.asks else [pick])

    def work(steps: list[dict[str, Any]]) -> None:
        """`steps` are the options as they stood at first, and after each answer."""
        rows = []
        try:
            analysis = analyse(bytes(button.value[0]["content"]), **steps[-1])
        except SheetError as error:
            rows = [row(choice, steps) for choice in error.choices]
            stop = "" if error.question.endswith(("?", ".")) else "."
            heading = "A question" if rows else "Not read"
            result.value = f"<p><b>{heading}:</b> {escape(error.question)}{stop}</p>"
        except Exception as error:
            refuse(f"{type(error).__name__}: {error}")  # JupyterLab shows a widget's errors only in its log
            raise
        else:
            link = download_link("report.html", "text/html", analysis.to_html(), "Download the report")
            result.value = f"{analysis._repr_html_()}{analysis._plots}<p>{link}</p>"
        if len(steps) > 1:
            result.value += (
                f"<p>With your answers, the options are <code>{escape(_in_python(steps[-1]))}</code>.</p>"
            )
            rows.append(ipywidgets.HBox([offer("Undo the last answer", lambda: steps[-2], steps[:-2])]))
        choices.children = rows

    def start_afresh(_: object) -> None:
        result.value, choices.children = "", []
        if button.value:
            work([options])

    button = _FileButton(refuse)
    button.observe(start_afresh, "value")
    return ipywidgets.VBox([button, result, choices])
