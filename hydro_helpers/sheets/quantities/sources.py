"""Columns that belong together: a start and an end, a reading and its ±, taps along a pipe."""

from dataclasses import replace

from ..errors import Choice, Remarks, SheetError, both
from ..words.roles import AMOUNTS, ROLES
from .repeats import alike, as_role, mean_of, merge, pair_amounts, pair_taps, values_of
from .values import PURE, Source, Sources

_LEVELS = ("upstream", "downstream", "tap")


def _attach_uncertainties(found: list[Source]) -> list[Source]:
    kept = [source for source in found if not source.tags & {"uncertainty", "resolution"}]
    for doubt in [source for source in found if source not in kept]:
        column = doubt.columns[0]
        owners = [i for i, source in enumerate(kept) if source.role == doubt.role]
        column.fate = f"the uncertainty of the {ROLES[doubt.role].meaning}" if owners else "not used"
        for i in owners:
            size = abs(doubt.value) / (12**0.5 if "resolution" in doubt.tags else 1)
            if doubt.unit.kind == "share":
                kept[i] = kept[i].with_table(stated=size * abs(kept[i].value))
            elif doubt.unit == PURE or doubt.unit.kind == kept[i].unit.kind:
                kept[i] = kept[i].with_table(stated=size * (kept[i].unit.factor if doubt.unit == PURE else 1))
    return kept


def _taps_or_repeats(by_role: Sources) -> None:
    """h1, h2 and h3 may be three taps, or one loss read three times."""
    levels = sorted((s for role in _LEVELS for s in by_role.get(role, [])), key=lambda s: s.columns[0].index)
    if len(levels) < 2:
        return
    if any(source.chosen for source in levels + by_role.get("loss", [])):
        for source in by_role.pop("tap", []):
            source.columns[0].fate = "not used, as you chose other columns"
        return
    mean = values_of(levels).mean(axis=1)
    averaged = any(
        "mean" in loss.tags
        and (abs(loss.value - mean) <= loss.table["step"] + 0.005 * abs(mean)).mean() > 0.7
        for loss in by_role.get("loss", [])
    )
    if averaged or (all("repeat" in source.tags for source in levels) and alike(levels)):
        for role in _LEVELS:
            by_role.pop(role, None)
        by_role.setdefault("loss", []).insert(0, mean_of(levels, "loss"))
        return
    gap = (levels[0].value - levels[1].value).dropna()
    wavers = len(levels) == 2 and min((gap >= 0).sum(), (gap <= 0).sum()) > max(1, len(gap) / 4)
    wavers = wavers and mean.max() - mean.min() > 5 * abs(gap).max()
    if "tap" not in by_role and not wavers:
        return
    if len(levels) == 2 and not wavers:  # such as h3 and h4
        for role in _LEVELS:
            by_role.pop(role, None)
        by_role |= {role: [replace(s, role=role)] for role, s in zip(_LEVELS, levels, strict=False)}
        return
    pairs = dict.fromkeys([(0, len(levels) - 1), *((i, i + 1) for i in range(len(levels) - 1))])
    raise SheetError(
        f"{both(levels)} could be repeats of one reading, or taps along the flow. If they are taps, "
        "which two lie at the ends of the length or the fitting under test?",
        [Choice("They are repeats of the loss", {"column": as_role("loss", levels)})]
        + [
            Choice(
                f"Taps: from {levels[a]} to {levels[b]}",
                {
                    "column": as_role("ignore", levels)
                    | as_role("upstream", [levels[a]])
                    | as_role("downstream", [levels[b]])
                },
            )
            for a, b in pairs
        ],
    )


def _ask_for_partner(role: str, lone: Source, rest: list[Source]) -> None:
    """Beside "Empty bucket", a larger mass may be the full bucket's or the water's alone."""
    first = "start" in lone.tags
    side, sign = ("end", 1) if first else ("start", -1)
    partners = [s for s in rest if s.unit == lone.unit and (sign * (s.value - lone.value)).min() > 0]
    if partners and not any(source.chosen for source in rest):
        sets = [[source] for source in partners] + [partners] * (first and len(partners) > 1)
        raise SheetError(
            f"{lone} is a {'first' if first else 'last'} reading. Which is its partner?",
            [
                Choice(f"Take the difference from {both(each)}", {"column": as_role(f"{side} {role}", each)})
                for each in sets
            ]
            + [lone.columns[0].ignored(f"None: use {both(rest)} with nothing taken off")],
        )


def _start_and_end(role: str, sources: list[Source]) -> list[Source]:
    starts, ends = ([s for s in sources if tag in s.tags] for tag in ("start", "end"))
    if role == "temperature" and starts and ends:
        return [mean_of(starts + ends, role)]
    if role == "gauge_height" and [source.columns[0].words.number for source in sources] == ["1", "2"]:
        first, second = sources
        return [
            replace(
                second.with_table(value=second.value - first.value), columns=first.columns + second.columns
            )
        ]
    if role not in (*AMOUNTS, "time") or not starts + ends:
        return sources
    rest = [source for source in sources if source not in starts + ends]
    if len(starts) == len(ends) or (len(starts) == 1 and ends):
        for start, end in zip(starts * len(ends), ends, strict=False):
            start.columns[0].fate, end.columns[0].fate = (
                f"the {word} reading for the {ROLES[role].meaning}" for word in ("first", "last")
            )
            table = end.table.assign(
                value=abs(end.value - start.value),
                step=2**0.5 * end.table["step"],
                stated=2**0.5 * end.table["stated"],
            )
            rest.insert(0, replace(end, columns=start.columns + end.columns, table=table, tags={"separate"}))
        return rest
    lone = (starts + ends)[0].columns[0]
    if len(starts + ends) == 1 and not lone.chosen:
        _ask_for_partner(role, (starts + ends)[0], rest)
    if not rest and not lone.chosen:
        raise SheetError(
            f"{lone} is a first or a last reading, and has no partner",
            [
                lone.taken_as(f"separate {role}", "It starts from zero in each run"),
                lone.taken_as(f"cumulative {role}", "It runs on from row to row"),
            ],
        )
    return rest or sources


def _minutes_and_seconds(by_role: Sources) -> None:
    times = by_role.get("time", [])
    if [source.unit.name for source in times] == ["min", "s"]:
        minutes, seconds = times
        if not (minutes.value % 60 > 0).any() and not (seconds.value >= 60).any():
            whole = seconds.with_table(value=minutes.value.add(seconds.value, fill_value=0))
            by_role["time"] = [replace(whole, columns=minutes.columns + seconds.columns)]


def gather(found: list[Source], remarks: Remarks) -> Sources:
    by_role: Sources = {}
    for source in _attach_uncertainties(found):
        if source.value.notna().any():
            by_role.setdefault(source.role, []).append(source)
        else:
            source.columns[0].fate = "not used, as it holds no numbers"
    _taps_or_repeats(by_role)
    legs = [source for role in _LEVELS for source in by_role.get(role, [])]
    for leg in legs:  # a tube that stands at 90 is read as finely as its neighbour at 83.5
        leg.table["step"] = min(other.table["step"].min() for other in legs if other.unit == leg.unit)
    pair_taps(by_role)
    _minutes_and_seconds(by_role)
    by_role = {role: _start_and_end(role, sources) for role, sources in by_role.items()}
    pair_amounts(by_role)
    by_role = {role: merge(role, sources, remarks) for role, sources in by_role.items()}
    for sources in by_role.values():
        sources.sort(
            key=lambda s: (
                not s.chosen,
                bool(s.columns[0].words.unknown),
                bool(s.tags & {"mean", "calculated"}),
            )
        )
    return by_role
