"""The `hydro-workbook` command: the learner's folder, its updates, and JupyterLab on it."""
