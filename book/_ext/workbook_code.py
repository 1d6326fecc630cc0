"""A Sphinx extension for notebooks that are read for their code."""

from sphinx.application import Sphinx

SWITCH = '<label class="hydro-code-switch"><input type="checkbox"'


def _unfold_code(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """Start with the code shown, if the notebook's metadata has `"code_in_view": true`."""
    if "body" in context and app.env.metadata.get(page, {}).get("code_in_view") == "True":
        context["body"] = context["body"].replace(SWITCH, f"{SWITCH} checked", 1)


def _drop_widget_scripts(app: Sphinx, page: str, template: str, context: dict, tree: object) -> None:
    """MyST-NB would embed each widget's state, and fetch scripts to draw it. `with_still` shows a picture."""
    getattr(app.env, "nb_metadata", {}).get(page, {}).pop("js_files", None)


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_css_file("code.css")
    app.connect("html-page-context", _unfold_code, priority=600)  # after workbook_site has added the switch
    app.connect("html-page-context", _drop_widget_scripts, priority=400)  # before MyST-NB adds them
    return {"parallel_read_safe": True}
