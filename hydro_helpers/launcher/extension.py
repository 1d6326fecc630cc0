"""A Jupyter server extension, so that a reopened chapter shows still pictures and not dead widgets.

A saved widget is only the address of an object in a kernel. Once that kernel has gone, JupyterLab shows
"Error displaying widget", although the output also holds a picture or a line of text. So the address is
left out when a notebook is saved, and when one that was saved with it is opened.

Installing the package switches this on, through extension.json, however the server is started.
"""

import functools
import inspect
from collections.abc import Awaitable
from typing import Any

from tornado.ioloop import IOLoop

WIDGET = "application/vnd.jupyter.widget-view+json"


def drop_widgets(model: Any) -> Any:
    """Take the addresses of widgets out of a file's `model`, if it is a notebook that uses the helper."""
    try:
        notebook = model["content"]
        code = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
        if not any("hydro_helpers" in "".join(cell["source"]) for cell in code):
            return model
        for data in (output.get("data", {}) for cell in code for output in cell["outputs"]):
            if WIDGET in data:
                del data[WIDGET]
                data.setdefault("text/plain", "Choose Run > Run All Cells to see it.")
    except (AttributeError, KeyError, TypeError):
        pass  # not a notebook, or a damaged one, which must still open and save
    return model


async def _drop_when_read(model: Awaitable[Any]) -> Any:
    return drop_widgets(await model)


def _wrap(files: Any) -> None:
    """Jupyter has no hook for opening a file, and not every contents manager runs its hook for saving."""
    read, write = files.get, files.save

    @functools.wraps(read)
    def get(*args: Any, **kwargs: Any) -> Any:
        model = read(*args, **kwargs)
        return _drop_when_read(model) if inspect.isawaitable(model) else drop_widgets(model)

    @functools.wraps(write)
    def save(model: Any, *args: Any, **kwargs: Any) -> Any:
        return write(drop_widgets(model), *args, **kwargs)

    files.get, files.save = get, save


def load(server: Any) -> None:
    """Wait until every extension has loaded, since one such as jupytext replaces the contents manager."""
    IOLoop.current().add_callback(lambda: _wrap(server.web_app.settings["contents_manager"]))
