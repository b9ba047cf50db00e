"""A setting is the jobs that differ only in their seeds."""

import math
import statistics
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

Item = TypeVar("Item")
Key = TypeVar("Key", bound=Hashable)


@dataclass(eq=False)
class Row:
    """One job of a report."""

    folder: Path
    keys: dict[str, Any]  # its labels, and its value of each key that varies
    status: str
    reason: str | None = None
    metrics: dict[str, Any] = field(default_factory=dict)
    config: dict[str, Any] = field(default_factory=dict)  # flat, as "compare.min_size"
    overrides: dict[str, set[Any]] = field(default_factory=dict)  # the values that led to it
    checksums: dict[str, str | None] = field(default_factory=dict)  # of input, truth and code
    page: Path | None = None  # its explorer, or else its log

    @property
    def graph(self) -> Any:
        """Which of a generator's graphs the job ran on. Any other network has only one."""
        seed = self.config.get("dataset.seed")
        return 0 if seed == "null" else seed


class Estimate(NamedTuple):
    """A metric over the seeds of a setting."""

    mean: float
    deviation: float  # 0 for a single run

    def texts(self, decimals: int) -> tuple[str, str]:
        """Return the mean, and the deviation if there is one."""
        if self.deviation < 1e-12:
            return f"{self.mean:z.{decimals}f}", ""
        return f"{self.mean:z.{decimals or 1}f}", f"{self.deviation:.{decimals or 1}f}"


class Setting:
    def __init__(self, rows: list[Row]) -> None:
        self.rows = rows
        self.keys = rows[0].keys
        self.done = [row for row in rows if row.status == "ok"]
        self.failed = [row for row in rows if row.status != "ok"]

    def estimate(self, value_of: Callable[[dict[str, Any]], float | None]) -> Estimate | None:
        """Pool a value over the finished runs that have it."""
        found = (value_of(row.metrics) for row in self.done)
        values = [value for value in found if isinstance(value, int | float)]
        if not values or not all(map(math.isfinite, values)):
            return None
        mean = statistics.fmean(values)
        squares = math.fsum((value - mean) ** 2 for value in values)
        return Estimate(mean, math.sqrt(squares / max(len(values) - 1, 1)))

    def metric(self, key: str) -> Estimate | None:
        return self.estimate(lambda metrics: metrics.get(key))

    def option(self, key: str) -> Any:
        """Return a value of the config, or None if the config lacks it or is lost."""
        return next((row.config.get(key) for row in self.rows if row.config), None)

    @property
    def problem(self) -> str:
        if not self.failed:
            return ""
        share = f" ({len(self.failed)} of {len(self.rows)})" if len(self.rows) > 1 else ""
        return f"{self.failed[0].status}{share}: {self.failed[0].reason}"

    @property
    def empty_runs(self) -> int:
        return sum(row.metrics.get("communities") == 0 for row in self.done)


def pooled(rows: list[Row], keys: list[str]) -> list[Setting]:
    """Return the settings, sorted by each key's values in the order in which they first ran."""
    order = {key: list(dict.fromkeys(row.keys[key] for row in rows)) for key in keys}
    groups = grouped(rows, lambda row: tuple(order[key].index(row.keys[key]) for key in keys))
    return [Setting(groups[place]) for place in sorted(groups)]


def grouped(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups
