"""Student's t, for a standard deviation that was estimated from only a few readings."""

from scipy.special import stdtrit

from ..uncertainty import COVERAGE


def coverage_factor(degrees_of_freedom: float) -> float:
    """How many standard deviations either side of the mean hold 95%. It is never less than COVERAGE."""
    return max(COVERAGE, float(stdtrit(degrees_of_freedom, 0.975)))
