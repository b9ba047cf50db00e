"""The sample that a table is judged by, and what speaks against a column of vertices."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...tables import titles as known
from ...tables.column import Column
from ...tables.rows import cell, is_number, is_time, without_point

SAMPLE_ROWS = 5_000
_RUN = 250  # neighbouring rows in a sample


class Sample(NamedTuple):
    """A table to be judged."""

    rows: Sequence[Sequence[str]]  # those that `sampled` picks
    titles: Sequence[str] | None = None
    commented: bool = False  # the titles come from a comment, which might be prose
    spaced: bool = False  # cells are separated by spaces, which names might hold too
    where: str = ""  # starts each error, such as "line 3: "
    settled: bool = False  # the format says that the vertices come first, and then the weight
    selectors: Sequence[int] = ()  # the columns by which the user chose the rows

    @property
    def start(self) -> str:
        """The first rows, to be shown in an error."""
        rows = [*([self.titles] if self.titles else []), *self.rows[:3]][:3]
        return ", ".join(str([text[:30] for text in row[:7]]) for row in rows)


def sampled(rows: int) -> list[int]:
    """Return the rows to judge a table by: evenly spaced runs, so that their order shows."""
    if rows <= SAMPLE_ROWS:
        return list(range(rows))
    runs = SAMPLE_ROWS // _RUN
    return [run * rows // runs + i for run in range(runs) for i in range(_RUN)]


class EdgeColumn(Column):
    """A column that may hold one end of the edges."""

    def __init__(self, sample: Sample, index: int) -> None:
        super().__init__(index, cell(sample.titles or (), index), sample.rows)
        self.rows, self.is_titled = sample.rows, index < len(sample.titles or ())

    @cached_property
    def names(self) -> list[str]:
        return list(map(without_point, self.cells)) if self.whole else self.cells

    @cached_property
    def uses(self) -> Counter[str]:
        return Counter(name for name in self.names if name not in ("", "-"))

    @cached_property
    def collision_rate(self) -> float:
        """The chance that two rows have the same cell."""
        rows = len(self.cells)
        return sum(n * (n - 1) for n in self.uses.values()) / max(1, rows * (rows - 1))

    @cached_property
    def objection(self) -> tuple[float, str]:
        """Points against this being a column of vertices, and what it seems to hold instead."""
        by_title, by_cells = self._by_title(), self._by_cells()
        return by_title[0] + by_cells[0], by_cells[1] or by_title[1]

    def _by_title(self) -> tuple[float, str]:
        if not self.is_titled:
            return 0, ""
        if known.is_untitled(self.title) and self.whole:
            return 15, "row numbers"
        if known.is_row_id(self.title) and len(self.uses) == len(self.cells):
            return 9, "row ids"
        role = known.other_role(self.title)
        if role == "kinds":  # a group or a class may well be a vertex
            return 2, role
        return (6, role) if role and self.numeric else (0, "")

    def _by_cells(self) -> tuple[float, str]:
        if 2 * self.uses.total() < len(self.cells):
            return 8, "mostly nothing"
        if all(map(is_time, self.values)) and self.values:
            return 8, "times"
        if not self.numeric:
            return self._by_words()
        if not self.whole:
            return 7, "fractions"
        low, high = self.numbers.min(), self.numbers.max()
        if low < 0:
            return 4, "signed numbers"
        if any(6e8 * unit < low and high < 2.2e9 * unit for unit in (1, 1e3, 1e6, 1e9)):
            return 5, "times"
        return self._by_order() if self.index == 0 and high < 2**53 else (0, "")

    def _by_words(self) -> tuple[float, str]:
        if len(self.uses) < 4 and not any(map(str.isalnum, "".join(self.uses))):
            return 8, "signs"
        few = len(self.uses) <= min(50, max(3, len(self.cells) / 4)) and self.collision_rate > 0
        between = self.index == 1 and len(self.rows[0]) > 2
        alike = between and is_number(self.rows[0][0]) == is_number(self.rows[0][2])
        if few and alike and not any(map(str.isdigit, "".join(self.uses))):
            return 3, "a few words"
        return 0, ""

    def _by_order(self) -> tuple[float, str]:
        """Sorted edge lists rise too, so rising alone says nothing."""
        steps = np.diff(self.numbers).astype(np.int64)
        if self.numbers.min() >= 1800 and self.numbers.max() <= 2100:
            return 3, "years"
        if len(self.values) < 2:
            return 0, ""
        if len(self.values) > 2 and np.mean(steps == 1) > 0.7:
            return 2, "row numbers"
        if (steps < 0).any():
            return 0, ""
        tick = int(np.gcd.reduce(steps))
        beside = [row[1] for row in self.rows[:50] if row[1:] and row[1].isdecimal()]
        if tick >= 5 and (not beside or any(int(text[-18:]) % tick for text in beside)):
            return 4 if len(self.values) > 2 else 2, "rising times"
        return (2, "rising numbers") if np.sum(steps > 0) > max(1, 0.6 * len(steps)) else (0, "")

    @property
    def is_aside(self) -> bool:
        """Whether there is a reason for it to stand before or between the vertices."""
        rising = self.whole and bool((np.diff(self.numbers) >= 0).all())
        few = len(self.uses) <= max(3, len(self.cells) / 10)
        return bool(self.objection[0]) or rising or few


def shared_names(a: EdgeColumn, b: EdgeColumn) -> set[str]:
    return a.uses.keys() & b.uses.keys()
