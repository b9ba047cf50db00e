"""Whether methods differ by more than chance, after Demšar (2006).

Friedman's test is on the methods' ranks within each network, and Nemenyi's critical difference
tells which pairs differ. Two methods get Wilcoxon's signed-rank test.
"""

import math
from dataclasses import dataclass, field
from functools import cache

import numpy as np
import pandas as pd

from ...arrays import Array
from ...errors import counted
from .measures import Measure
from .pivot import Pivot

ALPHA = 0.05
LEAST_NETWORKS = 5
LEAST_FOR_A_PAIR = 6  # with fewer, not even winning every time reaches ALPHA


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
    if not measure.best:
        return None
    # A merit is signed so that higher is better, and is -inf at a limit.
    merit = (measure.best * pivot.values(measure)).where(pivot.places.complete)
    scored = pivot.grid(merit.mask(pivot.settings.fact.at_limit, -math.inf))
    scored = scored[np.isfinite(scored).any(axis=1)]
    # The rows of one file or one generator are not independent, so a test takes their mean.
    source = pivot.networks.source[scored.index]
    means = {own: rows.to_numpy().mean(0).round(9) for own, rows in scored.groupby(source)}
    every = pd.DataFrame(list(means.values()), list(means), pivot.columns, float)
    full = _full_block(every.loc[:, np.isfinite(every).any()])
    chosen = pivot.networks.source[pivot.networks.family == family]
    merits, methods = full[full.index.isin(chosen)] if family else full, list(full)
    if merits.empty:
        return None

    overall = zip(methods, merits.to_numpy().mean(0).tolist(), strict=True)
    test = RankTest(
        len(merits), {m: measure.best * x if x > -math.inf else None for m, x in overall}
    )
    if len(methods) > 1 and len(merits) < _least(methods):
        shared = " with a score for each method" * (len(full) < len(every))
        have = f"{counted(len(merits), 'network')}{shared}, of {_least(methods)} needed"
        test.verdict = f"Too few networks to tell if the methods differ: {have}."
    elif len(methods) > 1:
        _test(test, methods, merits.to_numpy())

    left_out = [column for column in pivot.columns if column not in methods]
    left_out += list(source.index[~source.isin(full.index)])
    if left_out and len(every) > 1:
        test.caveats.append(
            f"Left out of the means and ranks for missing scores: {', '.join(left_out)}."
        )
    if len(every) < len(scored):
        test.caveats.append(
            "The rows of one file or one generator count as one network, by their mean."
        )
    if test.ranks and np.isinf(merits).any(axis=None):
        test.caveats.append("A method that passed a limit ranks last on that network.")
    return test


def _least(methods: list[str]) -> int:
    return LEAST_NETWORKS if len(methods) > 2 else LEAST_FOR_A_PAIR


def _full_block(merits: pd.DataFrame) -> pd.DataFrame:
    """Drop the methods with most gaps, or else the networks with gaps, to keep most scores."""
    fullest = merits.count().sort_values(ascending=False, kind="stable").index
    kept = (merits.columns.isin(fullest[:n]) for n in range(len(fullest), 1, -1))
    blocks = (merits.loc[:, methods].dropna() for methods in kept)
    enough = [block for block in blocks if len(block) >= _least(list(block))]
    return max(enough, key=lambda block: block.size, default=merits.dropna())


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
