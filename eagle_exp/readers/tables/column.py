"""What one column of a table holds. The readers of edges, covers and attributes all ask this."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...arrays import Array
from .rows import (
    are_numbers,
    are_row_numbers,
    as_number,
    cell,
    is_amount,
    is_missing,
    without_point,
)


class Column:
    """The cells of one column, as text."""

    def __init__(self, index: int, title: str, rows: Sequence[Sequence[str]]) -> None:
        self.index, self.title = index, title
        self.cells = [cell(row, index) for row in rows]
        self.values = {text for text in set(self.cells) if not is_missing(text)}
        self.filled = sum(map(self.values.__contains__, self.cells))
        self.repeats = len(self.values) < self.filled
        self.few = 0 < 2 * len(self.values) <= self.filled

    def __str__(self) -> str:
        return f"column {self.index + 1}" + (f" ({self.title})" if self.title else "")

    @cached_property
    def numeric(self) -> bool:
        return are_numbers(self.values)

    @cached_property
    def fractions(self) -> bool:
        """Whether it holds measurements. A rare 1,2 among whole numbers is two labels."""
        if not self.numeric:
            return False
        broken = {v for v in self.values if not without_point(v).lstrip("+-").isdecimal()}
        mostly = 2 * sum(map(broken.__contains__, self.cells)) > self.filled
        return mostly or any("," not in text for text in broken)

    @cached_property
    def counts_rows(self) -> bool:
        return are_row_numbers(self.cells)

    @cached_property
    def mostly_numeric(self) -> bool:
        values = self.values - {"#"}
        return 2 * sum(map(is_amount, values)) > len(values)

    @cached_property
    def numbers(self) -> Array:
        """The cells of a numeric column, without the missing ones."""
        value = {text: as_number(text) for text in self.values}
        return np.clip([value[text] for text in self.cells if text in value], -1e30, 1e30)

    @cached_property
    def whole(self) -> bool:
        return self.numeric and bool((self.numbers == self.numbers.round()).all())
