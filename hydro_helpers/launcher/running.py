"""Which notebooks are running in this user's Jupyter servers, and so may hold typing that is not saved."""

import json
import urllib.request
from pathlib import Path
from typing import Any


def _sessions(server: dict[str, Any]) -> list[str]:
    """The server's own list of its notebooks, by their paths from its root."""
    request = urllib.request.Request(f"{server['url']}api/sessions")
    request.add_header("Authorization", f"token {server['token']}")
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with direct.open(request, timeout=5) as reply:
        return [session["path"] for session in json.load(reply)]


def _kernels(server: dict[str, Any]) -> list[str]:
    """The notebooks named in the files that Jupyter keeps for kernels, for a server that wants a password.

    A file that is older than the server was left by one that crashed.
    """
    from jupyter_core.paths import jupyter_runtime_dir

    runtime, notebooks = Path(jupyter_runtime_dir()), []
    record = runtime / f"jpserver-{server['pid']}.json"
    started = record.stat().st_mtime if record.exists() else 0
    for path in runtime.glob("kernel-*.json"):
        try:
            if path.stat().st_mtime >= started:
                notebooks.append(str(json.loads(path.read_bytes())["jupyter_session"]))
        except (OSError, ValueError, LookupError, TypeError):
            continue  # it has just stopped, or is no notebook's kernel
    return notebooks


def running_notebooks() -> set[Path]:
    """Their real paths. Every server is asked, since a link may lead from its root to any folder."""
    from jupyter_server.serverapp import list_running_servers

    running: set[Path] = set()
    for server in list_running_servers():
        try:
            notebooks = _sessions(server)
        except (OSError, ValueError, LookupError, TypeError) as error:
            has_stopped = isinstance(getattr(error, "reason", None), ConnectionRefusedError)
            notebooks = [] if has_stopped else _kernels(server)
        running |= {Path(server.get("root_dir", ""), notebook).resolve() for notebook in notebooks}
    return running
