"""`hydro_helpers._lab`: the name by which Jupyter, and each user's settings, know the server extension."""

from hydro_helpers.launcher.extension import load as _load_jupyter_server_extension  # noqa: F401


def _jupyter_server_extension_points() -> list[dict[str, str]]:
    return [{"module": __name__}]
