"""Modules that a release offered at the top of the package, and that have since moved.

`hydro_helpers.__path__` includes this folder, so `hydro_helpers.cli` still imports, and runs with `-m`.
"""
