"""Code exercises and their checker. They need only numpy and the physics; `teaching` shows them."""

from .checker import Verdict, check
from .exercises import EXERCISES, Exercise, find

__all__ = ["EXERCISES", "Exercise", "Verdict", "check", "find"]
