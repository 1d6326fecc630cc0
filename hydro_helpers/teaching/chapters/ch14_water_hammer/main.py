"""The name under which b638ad2's notebooks import `water_main`."""

from .water_main import WALLS
from .water_main import water_main as main

__all__ = ["WALLS", "main"]
