"""Repeated readings, across the page or down it: their mean, and the uncertainty that they show."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
import pandas as pd

from ...uncertainty import COVERAGE
from ..errors import Choice, Remarks, SheetError, both, row_list
from ..student_t import coverage_factor
from ..words.roles import AMOUNTS, READINGS, ROLES
from .values import Source, Sources
from .vetting import OWN


def values_of(sources: list[Source]) -> pd.DataFrame:
    return pd.concat([source.value for source in sources], axis=1)


def mean_of(repeats: list[Source], role: str) -> Source:
    """Their scatter is pooled over the rows, as an amount or as a share: whichever fits better."""
    values = values_of(repeats)
    mean, count, variance = values.mean(axis=1), values.count(axis=1), values.var(axis=1)
    freedom = (count - 1).clip(lower=0).where(mean != 0, 0)
    size = pd.Series(1.0, mean.index)
    table = repeats[0].table.assign(
        value=mean, step=pd.concat([s.table["step"] for s in repeats], axis=1).min(axis=1)
    )
    if (variance * freedom).sum() > 0:
        pooled, as_share = ((each * freedom).sum() / freedom.sum() for each in (variance, variance / mean**2))
        typical = np.exp((np.log(mean[freedom > 0] ** 2) * freedom).sum() / freedom.sum())
        if role != "time" and as_share * typical < pooled:
            pooled, size = as_share, abs(mean)
        table["repeats"] = (
            coverage_factor(freedom.sum()) / COVERAGE * size * np.sqrt(pooled / count.clip(lower=1))
        )
    columns = [column for source in repeats for column in source.columns]
    for column in columns:
        column.fate = f"one of {len(repeats)} repeats of the {ROLES[role].meaning}, which are averaged"
    return replace(repeats[0], role=role, columns=columns, table=table)


def alike(sources: list[Source]) -> bool:
    """Repeats lie near their mean, and none is well to one side of it in every row."""
    values = values_of(sources)
    gaps = values.div(values.mean(axis=1), axis=0) - 1
    one_sided = (abs(np.sign(gaps).sum()) == gaps.count()) & (gaps.count() > 2)
    return not (abs(gaps.median()) > np.where(one_sided, 0.02, 0.1)).any()


def as_role(role: str, sources: list[Source]) -> dict[str, str]:
    return {column.key: role for source in sources for column in source.columns}


def _numbered(sources: list[Source]) -> list[Source]:
    """Those that look like repeats: the user's choice, or else the largest set in one unit."""
    if chosen := [source for source in sources if source.chosen]:
        return chosen
    by_unit = defaultdict(list)
    for source in sources:
        if not source.tags & {"mean", "calculated"}:
            by_unit[source.unit, source.columns[0].words.unknown].append(source)
    group = max(by_unit.values(), key=len, default=[])
    words = [source.columns[0] for source in group]
    numbered = all(c.words.number or "repeat" in c.tags for c in words)
    return group if numbered or len({c.heading.casefold() for c in words}) == 1 else []


def pair_amounts(by_role: Sources) -> None:
    """Where each repeat has its own volume and its own time, scale each time to the mean volume."""
    times = _numbered(by_role.get("time", []))
    for role in AMOUNTS:
        amounts = _numbered(by_role.get(role, []))
        if len(amounts) == len(times) > 1:
            mean = values_of(amounts).mean(axis=1)
            for amount, time in zip(amounts, times, strict=True):
                by_role["time"][by_role["time"].index(time)] = time.with_table(
                    value=time.value * (mean / amount.value).where(mean > 0, 1)
                )
                by_role[role][by_role[role].index(amount)] = amount.with_table(value=mean)
            return


def merge(role: str, sources: list[Source], remarks: Remarks) -> list[Source]:
    repeats = _numbered(sources)
    if len(repeats) < 2 or role in OWN:
        return sources
    if not repeats[0].chosen and not alike(repeats):
        choices = [
            Choice(f"Use {source} alone", {"column": as_role("ignore", repeats) | as_role(role, [source])})
            for source in repeats
        ]
        if len(repeats) == 2 and role in (*AMOUNTS, "time"):
            ends = as_role(f"start {role}", repeats[:1]) | as_role(f"end {role}", repeats[1:])
            choices.append(Choice("They are the readings at the start and the end", {"column": ends}))
        raise SheetError(
            f"{both(repeats)} could each be {role}, and they differ more than repeats should",
            [*choices, Choice("They are repeats: average them", {"column": as_role(role, repeats)})],
        )
    if role == "power" and not alike(repeats):
        remarks.warn(
            f"The powers in {both(repeats)} were averaged. If they are from wattmeters on different "
            "phases, put their sum in one column."
        )
    values = values_of(repeats)
    if (short := values.isna().any(axis=1) & values.notna().any(axis=1)).any():
        remarks.say(f"In {row_list(short.index[short])}, a repeat is missing, so the others are averaged.")
    spread = values.max(axis=1) - values.min(axis=1)
    odd = (spread > 0.15 * abs(values.median(axis=1))) & (
        spread > 5 * max(spread.median(), repeats[0].table["step"].min())
    )
    if odd.any():
        remarks.warn(
            f"In {row_list(odd.index[odd])}, the repeats in {both(repeats)} are far apart. Look for a slip."
        )
    return [mean_of(repeats, role), *(source for source in sources if source not in repeats)]


def pair_taps(by_role: Sources) -> None:
    """Where both tubes were read in each repeat, it is their differences that repeat."""
    ups, downs = (_numbered(by_role.get(role, [])) for role in ("upstream", "downstream"))
    if len(ups) == len(downs) > 1 and len({source.unit for source in ups + downs}) == 1:
        falls = [
            replace(
                up.with_table(value=up.value - down.value, step=2**0.5 * up.table["step"]),
                columns=up.columns + down.columns,
                tags=set(),
            )
            for up, down in zip(ups, downs, strict=True)
        ]
        if alike(falls):
            del by_role["upstream"], by_role["downstream"]
            by_role.setdefault("loss", []).insert(0, mean_of(falls, "loss"))


def fold_rows(sources: Sources, empty: pd.Series, remarks: Remarks) -> Sources:
    """Average repeats that go down the page: rows with an `empty` cell, and otherwise like the row above."""
    values = values_of([source for role in READINGS for source in sources.get(role, [])])
    change = abs(values / values.ffill().shift() - 1)
    again = empty & (change.max(axis=1) < 0.08)
    if again.sum() < 2:
        return sources
    run = (~again).cumsum()
    turn, firsts = run.groupby(run).cumcount(), again.index[~again]
    if turn.max() > 20:
        return sources

    def folded(source: Source) -> Source:
        tables = [
            source.table[turn == n].set_axis(run[turn == n]).reindex(run[~again]).set_axis(firsts)
            for n in range(turn.max() + 1)
        ]
        filled = [replace(source, table=table) for table in tables if table["value"].notna().any()]
        return replace(mean_of(filled, source.role), columns=source.columns) if len(filled) > 1 else filled[0]

    remarks.say(f"Averaged with the row above, as repeats: {row_list(again.index[again])}.")
    return {role: list(map(folded, each)) for role, each in sources.items()}
