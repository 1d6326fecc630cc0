"""The last line of [STATUS] that applies to each link.

A line may name a range of links. Trying every range on every link would take time in proportion to
their product, so the links are sorted, and the ranges are taken last first, each visiting only
the links that no later range has claimed.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import TypeVar

from .records import Status

_Key = TypeVar("_Key", int, str)
_LEADING_NUMBER = re.compile(r"[+-]?[0-9]+")


def _number(name: str) -> int:
    """The whole number that a name begins with, or zero: 12a counts as 12."""
    return int(match[0]) if (match := _LEADING_NUMBER.match(name)) else 0


def _is_numeric(status: Status) -> bool:
    return _number(status.first) > 0 and _number(status.last or "") > 0


def _claims(
    names: Iterable[str], ranges: list[Status], key: Callable[[str], _Key]
) -> Iterator[tuple[str, Status]]:
    """Each name that a range covers, with the last range that does."""
    if not ranges:
        return
    order = sorted(names, key=key)
    keys = [key(name) for name in order]
    next_free = list(range(len(order) + 1))  # a union-find: leads from any index to the next unclaimed one
    for status in reversed(ranges):
        index, stop = bisect_left(keys, key(status.first)), bisect_right(keys, key(status.last or ""))
        while index < stop:
            if next_free[index] == index:
                yield order[index], status
                next_free[index] = index + 1
            next_free[index] = next_free[next_free[index]]  # path compression
            index = next_free[index]


def last_statuses(defined_on: Mapping[str, int], statuses: list[Status]) -> dict[str, Status]:
    """The status that stands for each link that has one, given the line that defines each link.

    A range is by number if both its ends begin with one above zero, and otherwise alphabetical.
    It does not reach a link that is defined below it.
    """
    ranges = [status for status in statuses if status.last is not None]
    claims = [(status.first, status) for status in statuses if status.last is None]
    claims += _claims(defined_on, [status for status in ranges if _is_numeric(status)], _number)
    claims += _claims(defined_on, [status for status in ranges if not _is_numeric(status)], str)
    claims.sort(key=lambda claim: claim[1].line)
    return {name: status for name, status in claims if defined_on.get(name, status.line) < status.line}
