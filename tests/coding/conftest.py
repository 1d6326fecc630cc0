import itertools
import linecache
import textwrap

import pytest

from hydro_helpers.coding import EXERCISES, check
from hydro_helpers.coding.exercises import PRELUDE

_cells = itertools.count()


@pytest.fixture
def answer():
    """The verdict on source text, run as a notebook runs a cell."""

    def verdict(key, source):
        source, name, names = textwrap.dedent(source).lstrip(), f"cell {next(_cells)}", {}
        linecache.cache[name] = (len(source), None, source.splitlines(keepends=True), name)
        exec(PRELUDE, names)
        exec(compile(source, name, "exec"), names)
        return check(key, names[EXERCISES[key].name])

    return verdict
