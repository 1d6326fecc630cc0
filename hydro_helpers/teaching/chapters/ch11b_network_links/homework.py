"""A network typed in as a textbook sets it, in the textbook's units, and its trials as they are written."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import wraps
from inspect import signature
from typing import NamedTuple, ParamSpec, TypeVar

import pandas as pd

from ...._values import finite, positive
from ....constants import FOOT
from ....networks import Network, NetworkError, Solution
from ....networks.inputs import in_si, name_of
from ....networks.parts import listed
from ....pumps import PumpCurve
from ...tables import table
from ...working import say


class Units(NamedTuple):
    """The m³/s or m in one of each, and the decimals that a flow is written to."""

    flow: float
    length: float
    bore: float
    length_name: str
    decimals: int


UNITS = {
    "L/s": Units(1e-3, 1.0, 1e-3, "m", 2),
    "m³/s": Units(1.0, 1.0, 1e-3, "m", 5),
    "ft³/s": Units(FOOT**3, FOOT, FOOT / 12, "ft", 3),
    "gal/min": Units(231 * (FOOT / 12) ** 3 / 60, FOOT, FOOT / 12, "ft", 1),
}
_SPELLINGS = {unit.lower(): unit for unit in UNITS} | {"cfs": "ft³/s", "gpm": "gal/min"}
STOP_BELOW = 0.05  # the trials stop once every correction is under this fraction of the smallest flow
_FASTEST = 25  # m/s. Even a poor guess stays far below this, unless a unit is wrong.
_LARGEST_PUMP = 20  # m³/s


class HomeworkError(NetworkError):
    """A mistake in a problem that a reader typed in."""

    def _render_traceback_(self) -> list[str]:
        """What a notebook shows in place of the traceback: the message alone."""
        return [f"Check your network: {self}"]


Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")


def _without_traceback(method: Callable[Arguments, Returned]) -> Callable[Arguments, Returned]:
    """Turn a method's complaints about its input into a `HomeworkError`."""

    @wraps(method)
    def guarded(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Returned:
        try:
            signature(method).bind(*args, **kwargs)
        except TypeError as error:  # a setting is left out or misspelt
            line = "Homework" if method.__name__ == "__init__" else method.__name__
            raise HomeworkError(f"a {line}(...) line is wrong: {error}") from None
        try:
            return method(*args, **kwargs)
        except NetworkError as error:
            raise HomeworkError(str(error)) from None

    return guarded


def _checked_finite(what: str, value: float) -> float:
    return in_si(finite, what, value, "")


def _checked_positive(what: str, value: float) -> float:
    return in_si(positive, what, value, "")


def _decimals(value: float, figures: int) -> int:
    """How many decimals show `value` to so many significant figures."""
    exponent = int(f"{value:e}".partition("e")[2])
    return max(0, figures - 1 - exponent)


class Homework:
    """A problem, with its own loops and first guess. Every number is a plain one, in the problem's units.

    With `flows_in` "L/s" or "m³/s", heads and lengths are in m, and diameters in mm.
    With "ft³/s" or US "gal/min", they are in feet and inches.

    >>> mine = Homework("L/s")
    >>> mine.node("A", demand=-30)
    >>> mine.node("B", demand=30)
    >>> mine.pipe("1", "A", "B", guess=15, k=0.01)
    >>> mine.pipe("2", "A", "B", guess=15, k=0.04)
    >>> mine.loop("I", ["1", "2"])
    >>> print(round(1000 * mine.solve().flows["1"], 3))
    20.0
    """

    @_without_traceback
    def __init__(self, flows_in: str) -> None:
        spelling = str(flows_in).lower().replace("3", "³").replace("^", "").replace(" ", "")
        if spelling not in _SPELLINGS:
            raise NetworkError(f"flows_in must be one of {', '.join(UNITS)}, got {flows_in!r}")
        self.unit = _SPELLINGS[spelling]
        self.network, self._units = Network(), UNITS[self.unit]
        self._guess: dict[str, float] = {}
        self._loops: dict[str, list[str]] = {}

    @_without_traceback
    def node(self, name: str, demand: float = 0, elevation: float = 0) -> None:
        """A junction. Its `demand` is negative where water enters."""
        flow = _checked_finite(f"demand of node {name}", demand) * self._units.flow
        height = _checked_finite(f"elevation of node {name}", elevation) * self._units.length
        self.network.add_junction(name, flow, height)

    @_without_traceback
    def reservoir(self, name: str, level: float) -> None:
        """A fixed head."""
        self.network.add_fixed_head(name, _checked_finite(f"level of {name}", level) * self._units.length)

    @_without_traceback
    def pipe(
        self,
        name: str,
        start: str,
        end: str,
        *,
        guess: float,
        k: float | None = None,
        n: float | None = None,
        length: float | None = None,
        diameter: float | None = None,
        f: float | None = None,
        c: float | None = None,
        check_valve: bool = False,
        **unknown: object,
    ) -> None:
        """Give `k`, and `n` if it is not 2. Or give `length` and `diameter`, with Darcy's `f` or a `c`."""
        if unknown:
            raise NetworkError(
                f"pipe {name} has no setting called {listed(list(unknown))}. The settings, all in small "
                "letters, are guess, k, n, length, diameter, f, c and check_valve"
            )
        units, guess = self._units, _checked_finite(f"guess for pipe {name}", guess)
        if k is not None and (length, diameter, f, c) == (None,) * 4:
            n = _checked_finite(f"n of pipe {name}", 2 if n is None else n)
            if not 1 <= n <= 3:
                raise NetworkError(f"n of pipe {name} must be from 1 to 3, got {n:g}")
            k = _checked_positive(f"k of pipe {name}", k) * units.length / units.flow**n
            self.network.add_resistance(name, start, end, k, n, check_valve=check_valve)
        elif (
            (k, n) == (None, None)
            and length is not None
            and diameter is not None
            and (f is None) != (c is None)
        ):
            length = _checked_positive(f"length of pipe {name}", length) * units.length
            bore = self._bore(name, _checked_positive(f"diameter of pipe {name}", diameter), guess)
            f = f if f is None else _checked_positive(f"f of pipe {name}", f)
            self.network.add_pipe(
                name, start, end, length, bore, friction_factor=f, c=c, check_valve=check_valve
            )
        else:
            raise NetworkError(
                f"pipe {name} needs either k, with n if that is not 2, or else a length, a diameter and "
                "one of f and c"
            )
        self._guess[name_of(name)] = guess

    def _bore(self, name: str, diameter: float, guess: float) -> float:
        """The diameter in m, unless it or the guess must be in the wrong unit."""
        units = self._units
        bore, unit = diameter * units.bore, "mm" if units.length == 1 else "inches"
        if bore < 1e-3:
            raise NetworkError(f"the diameter of pipe {name} must be in {unit}, got {diameter:g}")
        speed = abs(guess) * units.flow / (math.pi * bore**2 / 4)
        if speed > _FASTEST:
            raise NetworkError(
                f"the guess for pipe {name} would move at {speed / units.length:,.0f} {units.length_name}/s. "
                f"Is its diameter, {diameter:g}, in {unit}? Is its guess, {guess:g}, in {self.unit}?"
            )
        return bore

    @_without_traceback
    def pump(self, name: str, start: str, end: str, *, guess: float, shutoff_head: float, a: float) -> None:
        """A pump from `start` to `end`, whose head is H = shutoff_head - a·Q²."""
        units, guess = self._units, _checked_finite(f"guess for pump {name}", guess)
        head, a = (
            _checked_positive(f"shutoff_head of pump {name}", shutoff_head),
            _checked_positive(f"a of pump {name}", a),
        )
        most = math.sqrt(head / a)
        if most * units.flow > _LARGEST_PUMP or guess > 10 * most:
            raise NetworkError(
                f"the head of pump {name} falls to zero at {most:,.4g} {self.unit}, and its guess is "
                f"{guess:g}. Are a and the guess both for flows in {self.unit}?"
            )
        curve = PumpCurve(head * units.length, a * units.length / units.flow**2)
        self.network.add_pump(name, start, end, curve)
        self._guess[name_of(name)] = guess

    @_without_traceback
    def loop(self, name: str, links: Sequence[str], *loose: str) -> None:
        """A loop, or a path between two reservoirs, as its links in the order of the walk.

        With only one or two links the order cannot tell the way, and the walk follows the first link.
        """
        if loose or isinstance(links, str | int):
            raise NetworkError(f'list the pipes of loop {name} in square brackets, like ["1", "2", "3"]')
        if name_of(name) in self._loops:
            raise NetworkError(f"there are two loops named {name}")
        self._loops[name_of(name)] = [name_of(link) for link in links]

    def _check_continuity(self) -> None:
        """Here, and not in the solver, so that the message is in the problem's units."""
        nodes = self.network.nodes
        surplus = {name: -node.demand / self._units.flow for name, node in nodes.items()}
        for name, link in self.network.links.items():
            for node, sign in ((link.start, -1), (link.end, 1)):
                if node not in surplus:
                    raise NetworkError(
                        f"{link.kind} {name} joins an unknown node, {node!r}. Check its spelling, or add "
                        "a line for that node"
                    )
                surplus[node] += sign * self._guess[name]
        allowed = 1e-9 * max(map(abs, self._guess.values()), default=0)
        net = sum(node.demand for node in nodes.values()) / self._units.flow
        if abs(net) > allowed and all(node.head is None for node in nodes.values()):
            way = "leaves the network than enters" if net > 0 else "enters the network than leaves"
            raise NetworkError(
                f"the demands do not add up to zero: {abs(net):.6g} {self.unit} more {way}. "
                "Where water enters, the demand is negative"
            )
        wrong = []
        for name, flow in surplus.items():
            if abs(flow) > allowed and nodes[name].head is None:
                way = "arrives than leaves" if flow > 0 else "leaves than arrives"
                wrong.append(f"{name} ({abs(flow):.6g} {self.unit} more {way})")
        if wrong:
            raise NetworkError(f"the first guess breaks continuity at node {listed(wrong)}")

    def _check_loops(self) -> None:
        for name, links in self._loops.items():
            if unknown := [repr(link) for link in links if link not in self._guess]:
                raise NetworkError(
                    f"loop {name} lists {listed(unknown)}, but no pipe has such a name. Choose from "
                    f"{listed([repr(link) for link in self._guess])}, with a comma between each two"
                )
            if links and not any(self._guess[link] for link in links):
                raise NetworkError(
                    f"every guess in loop {name} is zero, so it has no h/Q to start from. Guess some flow"
                )

    @_without_traceback
    def solve(self) -> Solution:
        """The solution, in SI units."""
        self._check_continuity()
        self._check_loops()
        start = {name: flow * self._units.flow for name, flow in self._guess.items()}
        return self.network.solve("hardy_cross", loops=self._loops, start=start)

    @property
    def decimals(self) -> int:
        """How many a flow is written to: the unit's usual number, or more if all the flows are small."""
        largest = max(map(abs, self._guess.values()), default=0)
        return max(self._units.decimals, _decimals(largest, 3)) if largest else self._units.decimals

    def _flows(self, flows: pd.Series) -> pd.Series:
        return (flows / self._units.flow).map(f"{{:+z.{self.decimals}f}}".format, na_action="ignore")

    @_without_traceback
    def trial(self, solution: Solution, number: int) -> pd.DataFrame:
        """A trial as text. Each loop ends in its two sums and its correction."""
        trial, units = solution.trial(number), self._units
        losses, slopes = trial["h (m)"] / units.length, trial["n·h/Q (s/m²)"] * units.flow / units.length
        decimals = 3 if trial.empty else _decimals(slopes.max(), 4)
        head_decimals = 3 if trial.empty else max(3, _decimals(losses.abs().max(), 3))
        columns = {
            f"Q ({self.unit})": self._flows(trial["Q (m³/s)"]),
            f"h ({units.length_name})": losses.map(f"{{:+z.{head_decimals}f}}".format),
            "slope G": slopes.map(f"{{:.{decimals}f}}".format, na_action="ignore"),
            "ΔQ": self._flows(trial["ΔQ (m³/s)"]),
        }
        names = [{"Σ": f"Σ, {loop}", "fixed heads": "levels"}.get(pipe, pipe) for loop, pipe in trial.index]
        return pd.DataFrame(columns).set_axis(pd.Index(names, name="link"))

    def show_later_trials(self, solution: Solution) -> int:
        """Show the trials from the second on, until one passes the stopping rule. Return its number."""
        if solution.iterations < 2:
            say("The loop is already balanced, so there is no need for a second trial.")
            return solution.iterations
        for number in range(2, solution.iterations + 1):
            table(self.trial(solution, number), digits=None)
            correction = solution.trial(number)["ΔQ (m³/s)"].abs().max()
            smallest = solution.flows_after(number - 1).abs().min()
            if correction < STOP_BELOW * smallest:
                say(f"This correction is under {STOP_BELOW:.0%} of the smallest flow, so apply it and stop.")
                break
            if number < solution.iterations:
                say(f"""This correction is over {STOP_BELOW:.0%} of the smallest flow, which is too much to
                    stop on. Here is trial {number + 1}.""")
        return number

    @_without_traceback
    def show(self, trials: int = 2) -> None:
        """Show the first `trials` tables, the flows after each, and the settled flows and heads."""
        if not isinstance(trials, int) or trials < 0:
            raise NetworkError(f"trials must be a whole number from 0 up, got {trials!r}")
        solution = self.solve()
        # A trial has no table if there is no loop, as in a branched network or once a link has shut.
        numbers = [n for n in range(1, min(trials, solution.iterations) + 1) if not solution.trial(n).empty]
        if max(Counter(link for loop in self._loops.values() for link in loop).values(), default=0) > 2:
            say("""Three of these loops share a pipe, and correcting them together may never settle. So each
                loop starts from the flows that the loop before it has left.""")
        for number in numbers:
            say(f"**Trial {number}.** A flow is positive if it runs the way that its loop is walked.")
            table(self.trial(solution, number), digits=None)
        stages = {"guess": 0} | {f"trial {number}": number for number in numbers}
        flows = {name: self._flows(solution.flows_after(number)) for name, number in stages.items()}
        flows["settled"] = self._flows(solution.flows)
        say("**The flows** after each trial. Each is positive from its link's first end to its second.")
        table(pd.DataFrame(flows).rename_axis(f"Q ({self.unit})"), digits=None)
        if solution.shut:
            say("""The trials settle with water going backwards through a pump or a check valve. That link is
                then shut, and the rest are solved again for the last column.""")
        heads = (solution.heads / self._units.length).map("{:z.2f}".format)
        caption = "**The heads,** once the flows have settled."
        if solution.pressures.isna().all():
            caption += " No level was given, so they are measured from the head at the largest supply."
        say(caption)
        table(heads.rename(f"head ({self._units.length_name})"), digits=None)
