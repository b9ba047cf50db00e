"""Which rungs matter: the fine one, the broad one, and any scales between them."""

import math

import numpy as np

from ..constants import (
    BROAD_RESOLUTION,
    CHANCE_MARGIN,
    INDEPENDENT_DEGREE,
    LEAST_BEND,
    LEAST_KEPT_EVIDENCE,
    LEAST_MODULARITY,
)
from .evidence import NONE, Partition
from .ladder import Ladder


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
    beta = np.sqrt(share.clip(0) * degree / INDEPENDENT_DEGREE)
    return int(np.argmax(evidence / _overdispersion(ladder) - beta * cost))


def _overdispersion(ladder: Ladder) -> float:
    """Return the factor by which heavy edges inflate the evidence.

    An edge that counts for three is still one observation. So is a pair of opposite arcs.
    """
    a = ladder.arcs.weight
    return max(1.0, float((a * a).sum() / a.sum())) if len(a) else 1.0


def broad_rung(ladder: Ladder) -> int:
    """Return the rung, from the fine one up, with the highest modularity at a low resolution.

    If the evidence bends near that rung, the bend marks the groups more exactly.
    """
    fine = fine_rung(ladder)
    modularity = [r.inner_share - BROAD_RESOLUTION * r.exposed_share for r in ladder.rungs[fine:]]
    broad = fine + int(np.argmax(modularity))
    return next((rung for rung in _bends(ladder, fine) if _are_near(ladder, rung, broad)), broad)


def are_slices(fine: Partition, broad: Partition) -> tuple[bool, str]:
    """Say whether the fine communities are mere slices of the broad ones, and why.

    The edges between true communities are a background without structure. Those between slices
    stay within the groups that were sliced, and the groups keep much of the slices' evidence.
    Both limits lie well on the side of the fine scale, since a wrong "broad" is the worse mistake.
    """
    if len(broad) >= len(fine):
        return False, "no broader division stands out"
    if (kept := broad.evidence / fine.evidence) < LEAST_KEPT_EVIDENCE:
        return False, f"the broad communities keep only {kept:.0%} of the fine ones' evidence"
    modularity = modularity_between(fine, broad)
    is_high = modularity > LEAST_MODULARITY
    return is_high, (
        f"the edges between fine communities {'clearly' if is_high else 'do not clearly'} stay "
        f"within broad ones (modularity beyond chance {modularity:.2f}; over {LEAST_MODULARITY} "
        "means broad)"
    )


def modularity_between(fine: Partition, broad: Partition) -> float:
    """Return the broad partition's modularity on the edges between fine communities, less a margin.

    A random graph of mean degree d has partitions with a modularity near 1/√d (Reichardt and
    Bornholdt 2006). Here d is that of the graph whose vertices are the fine communities.
    """
    arcs, small, large = fine.arcs, fine.labels, broad.labels
    tails = np.repeat(np.arange(len(small)), np.diff(arcs.start))
    between = small[tails] != small[arcs.head]
    if not between.any():
        return 0.0
    tails, heads, a = tails[between], arcs.head[between], arcs.weight[between]
    a = a / a.sum()
    volumes = np.bincount(large[tails] - NONE, a)
    modularity = a[large[tails] == large[heads]].sum() - (volumes**2).sum()
    chance = math.sqrt(np.count_nonzero(np.bincount(small[tails] - NONE)) / len(a))
    return float(modularity - CHANCE_MARGIN * chance)


def rungs_between(ladder: Ladder, fine: int, broad: int) -> list[int]:
    """Return the bends between two rungs that are near neither of them, nor one another."""
    taken = [fine, broad]
    for rung in _bends(ladder, fine):
        if rung < broad and not any(_are_near(ladder, rung, other) for other in taken):
            taken.append(rung)
    return sorted(taken[2:])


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
        if bend[rung] >= max(LEAST_BEND, bend[max(rung - 1, 0) : rung + 2].max())
    ]


def _are_near(ladder: Ladder, one: int, other: int) -> bool:
    return abs(ladder.rungs[one].cost - ladder.rungs[other].cost) <= _halving(ladder) / 2


def _halving(ladder: Ladder) -> float:
    """Return the nats by which the cost rises when every community is halved."""
    return math.log(2) * ladder.linked
