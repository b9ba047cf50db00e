"""Which rungs matter: the fine one, the broad one, and the natural scales."""

import math

import numpy as np

from .evidence import NONE
from .ladder import Ladder

_INDEPENDENT_DEGREE = 12  # the inner degree at which a nat of cost is worth a nat of evidence
_RESOLUTION = 0.5  # of the modularity that picks the broad rung
_LEAST_MODULARITY = 0.15  # of the edges between fine communities, above the margin for chance
_CHANCE_MARGIN = 1.5  # times what a random graph would reach
_LEAST_EVIDENCE = 1 / 3  # the share of the fine rung's evidence that the broad one must keep
_LEAST_BEND = 0.25  # the share by which the slope of the evidence falls at a natural scale


def has_structure(ladder: Ladder) -> bool:
    """Say whether any rung explains more than it costs. None does in a random graph."""
    discount = _overdispersion(ladder)
    return any(rung.evidence > discount * rung.cost for rung in ladder.rungs)


def fine_rung(ladder: Ladder) -> int:
    """Return the rung with the most evidence after its cost.

    The more edges a vertex has inside its community, the less each further one tells. So the cost
    counts with the root of that degree.
    """
    degree = ladder.arcs.weight.sum() / ladder.linked
    evidence, cost, share = np.array([(r.evidence, r.cost, r.inner_share) for r in ladder.rungs]).T
    beta = np.sqrt(share.clip(0) * degree / _INDEPENDENT_DEGREE)
    return int(np.argmax(evidence / _overdispersion(ladder) - beta * cost))


def _overdispersion(ladder: Ladder) -> float:
    """Return the factor by which heavy edges inflate the evidence.

    An edge that counts for three is still one observation. So is a pair of opposite arcs.
    """
    a = ladder.arcs.weight
    return max(1.0, float((a * a).sum() / a.sum())) if len(a) else 1.0


def fine_or_broad_rung(ladder: Ladder, fine: int) -> int:
    """Return the broad rung if the fine communities are mere slices of its groups.

    The edges between true communities are a background without structure. Those between slices
    stay within the groups that were sliced, and the groups keep much of the slices' evidence.
    If the evidence bends near the broad rung, the bend marks the groups more exactly.
    """
    modularity = [r.inner_share - _RESOLUTION * r.exposed_share for r in ladder.rungs[fine:]]
    broad = fine + int(np.argmax(modularity))
    keeps = ladder.rungs[broad].evidence >= _LEAST_EVIDENCE * ladder.rungs[fine].evidence
    if not keeps or modularity_between(ladder, fine, broad) <= _LEAST_MODULARITY:
        return fine
    return next((rung for rung in _bends(ladder, fine) if _are_near(ladder, rung, broad)), broad)


def modularity_between(ladder: Ladder, fine: int, broad: int) -> float:
    """Return the broad rung's modularity on the edges between fine communities, less a margin.

    A random graph of mean degree d has partitions with a modularity near 1/√d (Reichardt and
    Bornholdt 2006). Here d is that of the graph whose vertices are the fine communities.
    """
    arcs, small, large = ladder.arcs, ladder.rungs[fine].labels, ladder.rungs[broad].labels
    tails = np.repeat(np.arange(len(small)), np.diff(arcs.start))
    between = small[tails] != small[arcs.head]
    if not between.any():
        return 0.0
    tails, heads, a = (
        tails[between],
        arcs.head[between],
        arcs.weight[between] / arcs.weight[between].sum(),
    )
    volumes = np.bincount(large[tails] - NONE, a)
    modularity = a[large[tails] == large[heads]].sum() - (volumes**2).sum()
    chance = math.sqrt(np.count_nonzero(np.bincount(small[tails])) / len(a))
    return float(modularity - _CHANCE_MARGIN * chance)


def natural_rungs(ladder: Ladder, fine: int, chosen: int) -> list[int]:
    """Return the fine rung, the chosen one, and the other bends that are not too near to one."""
    natural = {fine, chosen}
    for rung in _bends(ladder, fine):
        if not any(_are_near(ladder, rung, other) for other in natural):
            natural.add(rung)
    return sorted(natural)


def _bends(ladder: Ladder, fine: int) -> list[int]:
    """Return the rungs from the fine one up at which the evidence bends, the sharpest first.

    The evidence is taken against the cost. A bend compares the slopes over one halving of the
    communities on either side.
    """
    halving = _halving(ladder)
    cost, evidence = np.array([(0, 0)] + [(r.cost, r.evidence) for r in ladder.rungs[::-1]]).T
    cost = np.maximum.accumulate(cost)
    at, height = cost[:0:-1], evidence[:0:-1]  # by rung
    low, high = (at - halving).clip(0), at + halving
    before = (height - np.interp(low, cost, evidence)) / (at - low).clip(1e-9)
    after = (np.interp(high, cost, evidence) - height) / halving
    bend = (before - after) / max(before.max(), 1e-9)
    return [
        rung
        for rung in (fine + np.argsort(-bend[fine:], kind="stable")).tolist()
        if bend[rung] >= max(_LEAST_BEND, bend[max(rung - 1, 0) : rung + 2].max())
    ]


def _are_near(ladder: Ladder, one: int, other: int) -> bool:
    return abs(ladder.rungs[one].cost - ladder.rungs[other].cost) <= _halving(ladder) / 2


def _halving(ladder: Ladder) -> float:
    """Return the nats by which the cost rises when every community is halved."""
    return math.log(2) * ladder.linked
