"""Each public physics function says what `fluids` would. Its example is run as a doctest."""

import importlib
import inspect
from pathlib import Path

import pytest

import hydro_helpers as hh

MODULES = [
    importlib.import_module(f"hydro_helpers.{path.stem}")
    for path in sorted(Path(hh.__file__).parent.glob("[a-z]*.py"))
]
FUNCTIONS = [
    function
    for module in MODULES
    for name, function in inspect.getmembers(module, inspect.isfunction)
    if function.__module__ == module.__name__ and not name.startswith("_")
]


@pytest.mark.parametrize("thing", [*FUNCTIONS, hh.PumpCurve, hh.hammer.Pipeline], ids=lambda f: f.__name__)
def test_a_docstring_has_an_equation_every_argument_a_range_an_example_and_a_source(thing):
    text = inspect.getdoc(thing)
    for section in ("\n::\n", "\nArgs:\n", "\nRange:\n", "\nExample:\n    >>> ", "\nSource:\n"):
        assert section in text
    for argument in inspect.signature(thing).parameters:
        assert f"\n    {argument}: " in text
