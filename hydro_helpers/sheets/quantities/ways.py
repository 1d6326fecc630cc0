"""A sheet may give one quantity in several ways. One is used, and the others are checked against it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..._values import Values
from ..errors import Choice, Remarks, SheetError, both, row_list
from ..words.roles import AMOUNTS
from .formulas import Inputs
from .heads import AS_MERCURY, MERCURY
from .values import Source, Sources

AGREE, CONFLICT = 0.05, 0.15  # two ways that differ by more get a warning, and a question


@dataclass(eq=False)
class Way:
    sources: dict[str, Source]
    formula: Callable[[Inputs], Values]
    rig: Inputs

    def _with(self, **changed: pd.Series) -> pd.Series:
        return self.formula({**self.rig, **{role: s.value for role, s in self.sources.items()}, **changed})

    @cached_property
    def value(self) -> pd.Series:
        return self._with().replace([np.inf, -np.inf], np.nan)

    @cached_property
    def rounding(self) -> pd.Series:
        """The most that the written digits could move it."""
        return sum(
            abs(self._with(**{r: s.value + s.table["step"] / 2}) - self.value)
            for r, s in self.sources.items()
        )

    @property
    def chosen(self) -> bool:
        return any(source.chosen for source in self.sources.values())

    @property
    def heights(self) -> bool:
        return all(s.unit.kind == "length" and not s.unit.liquid for s in self.sources.values())

    def instead_of(self, other: "Way") -> dict[str, str]:
        own = [c for source in self.sources.values() for c in source.columns]
        return {c.key: "ignore" for source in other.sources.values() for c in source.columns if c not in own}

    def __str__(self) -> str:
        return " with ".join(map(str, self.sources.values()))


def _ways(
    sources: Sources, needs: list[tuple[str, ...]], formula: Callable[[Inputs], Values], rig: Inputs
) -> Iterator[Way]:
    for roles in needs:
        lacks = {"tank_rise": "tank_area", "velocity": "diameter"}.get(roles[0])
        if all(role in sources for role in roles) and (lacks is None or lacks in rig):
            first = {role: sources[role][0] for role in roles}
            yield Way(first, formula, rig)
            if len(roles) > 1 and len(sizes := {len(sources[role]) for role in roles}) == 1:
                yield from (
                    Way({r: sources[r][i] for r in roles}, formula, rig) for i in range(1, max(sizes))
                )
            else:
                yield from (Way(first | {r: other}, formula, rig) for r in roles for other in sources[r][1:])


def _near(ratio: float, to: float, within: float = 0.035) -> bool:
    return bool(abs(ratio / to - 1) < within)


def _compare(used: Way, other: Way, name: str, extra: Values, remarks: Remarks) -> bool:
    """Whether `other` agrees with `used`, perhaps once it has the `extra` that the experiment adds."""
    ours, theirs = abs(used.value), abs(other.value)
    shared = ours.notna() & theirs.notna()
    if not (shared & (ours > 0)).any():
        return True
    ratio = (theirs / ours)[ours > 0].median()
    gap = (
        np.minimum(abs(theirs - ours), abs(theirs - abs(used.value + extra))) - used.rounding - other.rounding
    )
    off = gap > AGREE * ours
    mercury = any(np.all(abs(source.by) == MERCURY) for source in used.sources.values())
    if mercury and other.heights and _near(ratio, MERCURY):  # the other is in m of water already
        return False
    if mercury and (_near(ratio, 13.6 / 12.6, 0.02) or (other.heights and _near(ratio, 13.6))):
        remarks.warn(f"The likely slip in {other} is 13.6 for 12.6: the water above the mercury pushes back.")
        return False
    unclear = any(c.words.unknown for source in used.sources.values() for c in source.columns)
    if (off if unclear else gap > CONFLICT * ours)[shared].mean() >= 0.5 and not (
        used.chosen and not other.chosen
    ):
        hidden = not mercury and used.heights and (_near(ratio, MERCURY, 0.06) or _near(ratio, 13.6, 0.06))
        hint = ", as it would be if the manometer held mercury" if hidden else ""
        hint = ". Check the diameter too" if "velocity" in other.sources else hint
        pairs = [
            (role, a, b) for role, a in used.sources.items() if (b := other.sources.get(role, a)) is not a
        ]
        ends = [
            Choice(
                "They are the readings before and after",
                {"column": {a.columns[0].key: f"start {role}", b.columns[0].key: f"end {role}"}},
            )
            for role, a, b in pairs
            if role in (*AMOUNTS, "time") and a.unit == b.unit and len(a.columns + b.columns) == 2
        ]
        ends += [
            Choice(
                "They are the two tubes, so the loss is their difference",
                {"column": {a.columns[0].key: "upstream", b.columns[0].key: "downstream"}},
            )
            for role, *legs in pairs
            for a, b in [sorted(legs, key=lambda leg: leg.columns[0].index)]
            if role == "loss" and not hidden and a.unit == b.unit and len(a.columns + b.columns) == 2
        ]
        raise SheetError(
            f"{used} and {other} could each be {name}, but the second is {ratio:.3g} times the first{hint}",
            [AS_MERCURY] * hidden
            + [
                Choice(f"Use {one}", {"column": one.instead_of(two)})
                for one, two in ((used, other), (other, used))
                if one.instead_of(two)
            ]
            + ends,
        )
    if off.any():
        remarks.warn(
            f"In {row_list(off.index[off])}, the {name} from {other} is about "
            f"{(theirs / ours)[off].median():.3g} "
            f"times that from {used}, which was used."
        )
    else:
        remarks.say(f"The {name} from {other} agrees with that from {used}.")
    return off[shared].mean() < 0.5


def _fill(used: Way, other: Way, remarks: Remarks) -> Way:
    """Where one gauge has no reading and another has, as with a gauge for each range."""
    gaps = used.value.isna() & other.value.notna()
    if len(used.sources) > 1 or not gaps.any():
        return used
    ((role, source),) = used.sources.items()
    slope = Way({role: source.with_table(value=1.0)}, used.formula, used.rig).value
    sign = -1 if used.value.median() * other.value.median() < 0 else 1
    table = source.table.copy()
    table.loc[gaps, "value"], table.loc[gaps, "step"] = sign * other.value / slope, 2 * other.rounding / slope
    remarks.say(f"In {row_list(gaps.index[gaps])}, {other} stands in for {source}, which has no reading.")
    for column in (c for each in other.sources.values() for c in each.columns):
        column.fate = f"used where {source} has no reading"
    return Way({role: replace(source, table=table, mixed=True)}, used.formula, used.rig)


def choose(
    sources: Sources,
    needs: list[tuple[str, ...]],
    formula: Callable[[Inputs], Values],
    rig: Inputs,
    name: str,
    remarks: Remarks,
    extra: Values = 0.0,
) -> dict[str, Source]:
    """The sources of the best way: the user's choice, or else the fullest and then the rawest."""
    ways = list(_ways(sources, needs, formula, rig))
    if not ways:
        return {}

    def rank(way: Way) -> tuple[bool, int, bool, bool, float]:
        worked = any(source.tags & {"mean", "calculated"} for source in way.sources.values())
        size = abs(way.value).median() if way.heights and len(way.sources) == 1 else 0
        return (
            not way.chosen,
            -way.value.count(),
            not way.heights,
            worked,
            round(np.log(size) / 2) if size > 0 else -99,
        )

    used, *others = sorted(ways, key=rank)
    for other in others:
        for column in (c for source in other.sources.values() for c in source.columns):
            column.fate = f"checked against {both(used.sources.values())}"
        if _compare(used, other, name, extra, remarks):
            used = _fill(used, other, remarks)
    return used.sources
