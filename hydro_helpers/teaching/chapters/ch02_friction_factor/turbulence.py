"""A warning for any worked example that goes on to use a formula for turbulent flow."""

from ....flow import TURBULENT_LIMIT
from ...working import say


def warn_unless_turbulent(*reynolds: float) -> None:
    """Say so if any of these Reynolds numbers is too low. Otherwise show nothing."""
    if min(reynolds) < TURBULENT_LIMIT:
        say(f"""**The formulas for $f$ that follow are for turbulent flow.** They do not apply below
            $Re$ = {TURBULENT_LIMIT:,.0f}.""")
