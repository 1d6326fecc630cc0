"""Parts by name, kept as a column for each field.

The reader and the solvers work on whole columns. Making an object for each of 10,000 pipes, and then taking
them all apart again, would cost more than solving the network.
"""

from array import array
from collections.abc import Callable, Iterable, Iterator, Mapping, MutableMapping, Sequence
from dataclasses import fields
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from .parts import Link, Pipe, Pump, Resistance, Valve

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Row = TypeVar("Row", bound="DataclassInstance")


def floats(column: Sequence[Any]) -> np.ndarray:
    """A column as a new array, with NaN for None."""
    if column and column[-1] is None and column.count(None) == len(column):
        return np.full(len(column), np.nan)
    return np.array(column) if isinstance(column, array) else np.fromiter(column, float, len(column))


class Rows(MutableMapping[str, Row]):
    """Acts as a dict of frozen dataclasses of one `kind`.

    Attributes:
        indices: the index of each name in the columns.
        columns: a list for each field of `kind`, or an `array` for a field that is always a float.
    """

    def __init__(self, kind: type[Row]) -> None:
        self._kind: Callable[..., Row] = kind
        self.indices: dict[str, int] = {}
        self.columns: dict[str, Any] = {
            field.name: array("d") if field.type is float else [] for field in fields(kind)
        }

    def extend(self, indices: dict[str, int], *columns: Iterable[Any]) -> None:
        """Add new names, numbered on from the last, with a column for each field."""
        self.indices.update(indices)
        for column, values in zip(self.columns.values(), columns, strict=True):
            if isinstance(column, array):
                column.frombytes(np.asarray(values, dtype=float).tobytes())
            else:
                column.extend(values.tolist() if isinstance(values, np.ndarray) else values)

    def __getitem__(self, name: str) -> Row:
        index = self.indices[name]
        return self._kind(*[column[index] for column in self.columns.values()])

    def __setitem__(self, name: str, row: Row) -> None:
        index = self.indices.setdefault(name, len(self.indices))
        for field, column in self.columns.items():
            if index < len(column):
                column[index] = getattr(row, field)
            else:
                column.append(getattr(row, field))

    def __delitem__(self, name: str) -> None:
        index = self.indices.pop(name)
        self.indices = {other: i for i, other in enumerate(self.indices)}
        for column in self.columns.values():
            del column[index]

    def __contains__(self, name: object) -> bool:
        return name in self.indices

    def __iter__(self) -> Iterator[str]:
        return iter(self.indices)

    def __len__(self) -> int:
        return len(self.indices)

    def __reversed__(self) -> Iterator[str]:
        return reversed(self.indices)

    def copy(self) -> dict[str, Row]:
        return dict(self)

    __copy__ = copy

    def __or__(self, other: Mapping[str, Row]) -> dict[str, Row]:
        return {**self, **other}

    def __ror__(self, other: Mapping[str, Row]) -> dict[str, Row]:
        return {**other, **self}

    def popitem(self) -> tuple[str, Row]:
        """The last, as a dict gives."""
        name = next(reversed(self), "")
        return name, self.pop(name)

    def clear(self) -> None:
        self.indices.clear()
        for column in self.columns.values():
            del column[:]

    def __repr__(self) -> str:
        return repr(dict(self))


class Links(Mapping[str, Link]):
    """The pipes of a network, and then its few other links."""

    def __init__(self, pipes: Rows[Pipe], others: dict[str, Resistance | Pump | Valve]) -> None:
        self.pipes, self.others = pipes, others

    def column(self, field: str) -> list[Any]:
        """A field that every link has."""
        return self.pipes.columns[field] + [getattr(link, field) for link in self.others.values()]

    def __getitem__(self, name: str) -> Link:
        return self.others[name] if name in self.others else self.pipes[name]

    def __iter__(self) -> Iterator[str]:
        return chain(self.pipes, self.others)

    def __len__(self) -> int:
        return len(self.pipes) + len(self.others)

    def __repr__(self) -> str:
        return repr(dict(self))
