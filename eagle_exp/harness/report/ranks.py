"""Whether methods differ by more than chance, after Demšar (2006).

Friedman's test is on the methods' ranks within each network, and Nemenyi's critical difference
tells which pairs differ. Two methods get Wilcoxon's signed-rank test.
"""

import math
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import counted
from .measures import Measure
from .pivot import Pivot, PivotRow
from .settings import grouped

ALPHA = 0.05
LEAST_NETWORKS = 5
LEAST_FOR_A_PAIR = 6  # with fewer, not even winning every time reaches ALPHA


Merits = dict[str, float]  # by method, signed so that higher is better; -inf at a limit


class _Sample(NamedTuple):
    """A file or a generator. Its rows are not independent, so a test takes their mean."""

    rows: list[PivotRow]
    merits: Merits


@dataclass
class RankTest:
    """The methods and networks that have every score, and what a test says of them."""

    networks: int
    means: dict[str, float | None]  # None for a method that passed a limit
    ranks: dict[str, float] = field(default_factory=dict)  # best first; empty without a test
    verdict: str = ""
    caveats: list[str] = field(default_factory=list)
    p: float = 1.0
    critical_difference: float | None = None

    @property
    def sentences(self) -> list[str]:
        return [self.verdict] * bool(self.verdict) + self.caveats


def rank_test(pivot: Pivot, measure: Measure, family: str | None = None) -> RankTest | None:
    """Rank the methods by one measure, on all networks or on one family of them.

    Return None if nothing was measured, or if no value of the measure is better than another.
    """
    scored = {row: own for row in pivot.networks if (own := _merits(row, measure))}
    every = [
        _Sample(rows, _averaged([scored[row] for row in rows]))
        for rows in grouped(scored, lambda row: row.source).values()
    ]
    present = [
        c for c in pivot.columns if any(math.isfinite(s.merits.get(c, math.inf)) for s in every)
    ]
    methods, full = _full_block(present, every)
    samples = [sample for sample in full if family in (None, sample.rows[0].family)]
    if not measure.best or not methods or not samples:
        return None

    merits = np.array([[sample.merits[method] for method in methods] for sample in samples])
    means = [measure.best * mean if mean > -math.inf else None for mean in merits.mean(0).tolist()]
    test = RankTest(len(samples), dict(zip(methods, means, strict=True)))
    if len(methods) > 1 and len(samples) < _least(methods):
        shared = " with a score for each method" * (len(full) < len(every))
        have = f"{counted(len(samples), 'network')}{shared}, of {_least(methods)} needed"
        test.verdict = f"Too few networks to tell if the methods differ: {have}."
    elif len(methods) > 1:
        _test(test, methods, merits)

    left_out = [column for column in pivot.columns if column not in methods]
    left_out += [row.name for sample in every if sample not in full for row in sample.rows]
    if left_out and len(every) > 1:
        test.caveats.append(
            f"Left out of the means and ranks for missing scores: {', '.join(left_out)}."
        )
    if len(every) < len(scored):
        test.caveats.append(
            "The rows of one file or one generator count as one network, by their mean."
        )
    if test.ranks and np.isinf(merits).any():
        test.caveats.append("A method that passed a limit ranks last on that network.")
    return test


def _merits(network: PivotRow, measure: Measure) -> Merits:
    merits = {}
    for column, setting in network.picked.items():
        if network.is_complete(setting) and (estimate := setting.estimate(measure.of)):
            merits[column] = measure.best * estimate.mean
        elif any(row.status == "limit" for row in setting.failed):
            merits[column] = -math.inf
    return merits if any(map(math.isfinite, merits.values())) else {}


def _averaged(rows: list[Merits]) -> Merits:
    """Return the mean of each method that every row has."""
    shared = [method for method in rows[0] if all(method in row for row in rows)]
    return {method: round(sum(row[method] for row in rows) / len(rows), 9) for method in shared}


def _least(methods: list[str]) -> int:
    return LEAST_NETWORKS if len(methods) > 2 else LEAST_FOR_A_PAIR


def _full_block(methods: list[str], samples: list[_Sample]) -> tuple[list[str], list[_Sample]]:
    """Drop the methods with most gaps, or else the networks with gaps, to keep most scores."""

    def block(kept: list[str]) -> tuple[list[str], list[_Sample]]:
        return kept, [sample for sample in samples if sample.merits.keys() >= set(kept)]

    fullest = sorted(methods, key=lambda method: -sum(method in s.merits for s in samples))
    blocks = [block([m for m in methods if m in fullest[:n]]) for n in range(len(methods), 1, -1)]
    enough = [(kept, full) for kept, full in blocks if len(full) >= _least(kept)]
    return max(enough, key=lambda pair: len(pair[0]) * len(pair[1]), default=block(methods))


def _test(test: RankTest, methods: list[str], merits: Array) -> None:
    from scipy import stats

    places = stats.rankdata(-merits, axis=1)
    means = zip(methods, places.mean(axis=0).tolist(), strict=True)
    test.ranks = dict(sorted(means, key=lambda pair: pair[1]))
    if (places == places[:, :1]).all():
        test.verdict = f"The methods tie on all {test.networks} networks."
    elif len(methods) == 2:
        _wilcoxon(test, methods, *merits.T)
    else:
        _friedman(test, places)


def _wilcoxon(test: RankTest, methods: list[str], first: Array, second: Array) -> None:
    from scipy import stats

    differ = first != second  # a tie says nothing, and two limits are a tie
    gaps = (first[differ] - second[differ]).round(9)
    widest = 2 * np.abs(gaps[np.isfinite(gaps)]).max(initial=1)
    gaps = gaps.clip(-widest, widest)
    test.p = float(stats.wilcoxon(gaps).pvalue)
    ahead = methods[int(np.sign(gaps) @ stats.rankdata(np.abs(gaps)) < 0)]
    found = f"{ahead} is better" if test.p < ALPHA else "no difference is shown"
    test.verdict = f"Wilcoxon's test on {test.networks} networks, {_p(test.p)}: {found} at {ALPHA}."


def _friedman(test: RankTest, places: Array) -> None:
    from scipy import stats

    n, k = places.shape
    statistic, test.p = map(float, stats.friedmanchisquare(*places.T))
    test.critical_difference = distance = _studentized_range(k) * math.sqrt(k * (k + 1) / (12 * n))
    opening = f"Friedman's test on {n} networks, χ² = {statistic:.2f}, {_p(test.p)}"
    if test.p >= ALPHA:
        test.verdict = f"{opening}: no difference is shown at {ALPHA}."
        return
    first, best = next(iter(test.ranks.items()))
    behind = ", ".join(method for method, rank in test.ranks.items() if rank - best > distance)
    pairs = f"{first} is that far ahead of {behind}" if behind else "no pair is that far apart"
    test.verdict = (
        f"{opening}: the methods differ at {ALPHA}. "
        f"Nemenyi's critical difference in mean rank is {distance:.2f}; {pairs}."
    )


@cache
def _studentized_range(methods: int) -> float:
    from scipy import stats

    return float(stats.studentized_range.ppf(1 - ALPHA, methods, math.inf))


def _p(p: float) -> str:
    return "p < 0.0001" if p < 0.0001 else f"p = {p:.3g}" if p >= 0.01 else f"p = {p:.4f}"
