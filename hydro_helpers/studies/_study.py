"""What the studies have in common: their data files and their switches."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from .._shared.files import DATA

Results = dict[tuple[str, str], float]  # (quantity, case) to a value in the printed unit


@dataclass(frozen=True)
class Slip:
    """One switch.

    A `rounding` is needed to match the last printed digits, but is no mistake. If it is `kept`, it is a
    choice that later steps start from, so the ledger's corrected values make it too. An `unknown` only
    puts in a number that we cannot derive, so whatever it bears on stays unexplained.
    """

    cause: str
    clue: str = ""
    rounding: bool = False
    kept: bool = False
    unknown: bool = False


class Slips(dict[str, Slip]):
    """A study's switches, by name."""

    def select(self, names: Iterable[str]) -> frozenset[str]:
        """The given names, checked."""
        chosen = frozenset([names] if isinstance(names, str) else names)
        if unknown := sorted(chosen - self.keys()):
            raise ValueError(f"unknown slip {unknown[0]!r}; choose from {', '.join(self)}")
        return chosen

    def without(self, *names: str) -> frozenset[str]:
        """Every switch but the named ones."""
        return frozenset(self) - self.select(names)


PI_3_14 = Slip("π is taken as 3.14", rounding=True)


def data_file(name: str) -> Path:
    """The path of a data file, such as "risal/readings.csv".

    It is your own copy if the folder `data` beside your notebook has one, and otherwise the book's.
    """
    for folder in (Path("data"), DATA):
        if (folder / name).is_file():
            return folder / name
    known = ", ".join(sorted(path.relative_to(DATA).as_posix() for path in DATA.glob("*/*.csv")))
    raise FileNotFoundError(f"there is no data file {name!r}. The book's are: {known}")


def load(study: str, table: str, **options: object) -> pd.DataFrame:
    return pd.read_csv(DATA / study / f"{table}.csv", encoding="utf-8", **options)


def by_case(table: pd.DataFrame, case: str) -> Results:
    """Every number of `table`, keyed by its column and by the template `case` filled with its index."""
    return {
        (quantity, case.format(*(key if isinstance(key, tuple) else [key]))): float(value)
        for quantity, column in table.select_dtypes("number").items()
        for key, value in column.items()
    }
