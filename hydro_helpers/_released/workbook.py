"""`hydro_helpers.workbook`, which is now `hydro_helpers.launcher.folder`."""

from hydro_helpers.launcher.folder import copy_notebooks, open_lab

__all__ = ["copy_notebooks", "open_lab"]
