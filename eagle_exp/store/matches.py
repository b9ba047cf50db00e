"""Communities beside a ground truth: the best match of each, and the scores of each level."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..core.results.catalogue import NONE, Catalogue, as_cover
from ..core.results.flat_tree import missing_vertex, sets_of
from ..core.structures.sets import Sets
from ..data.covers import Cover

MEASURES = {"onmi": "NMI", "omega": "Omega", "f1": "F1", "mmr": "MMR"}


class Matches(NamedTuple):
    """For each node of a catalogue, the true community with which it has the highest F1."""

    truth: Cover  # every community named
    best: Array  # into `truth`; NONE if it shares no vertex with any
    shared: Array
    f1: Array


def named_truth(truth: Any) -> Cover:
    """Return a truth in which a community without a name goes by its place, counted from 1.

    Besides what `read_cover` returns, it may be a result, a dict from names to members, or any
    collections of vertices.
    """
    names = getattr(truth, "names", None)
    if isinstance(truth, Mapping):
        names, truth = list(map(str, truth)), truth.values()
    communities = as_cover(truth)
    given = names or [None] * len(communities)
    own = [name or f"truth {place}" for place, name in enumerate(given, 1)]
    return Cover(communities, own, getattr(truth, "description", ""))


def truth_within(truth: Any, catalogue: Catalogue) -> Cover:
    """Return a caller's truth, named and cut to the catalogue's vertices."""
    truth, vertices = named_truth(truth), frozenset(catalogue.names)
    kept = [i for i, members in enumerate(truth) if not members.isdisjoint(vertices)]
    if any(truth) and not kept:
        raise missing_vertex(next(name for members in truth for name in members), catalogue.number)
    return Cover((truth[i] & vertices for i in kept), (truth.names[i] for i in kept))


def best_matches(catalogue: Catalogue, truth: Cover, *, only_covered: bool = False) -> Matches:
    """Match every community with a named truth on the same vertices. Ties go to the earlier.

    With `only_covered`, the vertices in no true community do not count against a match.
    """
    from scipy import sparse

    from ..metrics.incidence import row_blocks

    def matrix(sets: Sets) -> Any:
        ones, shape = np.ones(len(sets.members), np.int64), (len(sets), len(catalogue.names))
        return sparse.csr_array((ones, sets.members, sets.offsets), shape=shape)

    true_sets = sets_of(truth, catalogue.number)
    found, true = matrix(catalogue.tree.members), matrix(true_sets)
    sizes = found @ (true.sum(axis=0) > 0) if only_covered else catalogue.tree.members.sizes
    index, shared, f1 = np.full(len(sizes), NONE), np.zeros_like(sizes), np.zeros(len(sizes))
    for block in row_blocks(found, true):
        common = (found[block] @ true.T).tocoo()
        rows = common.row + block.start
        scores = 2 * common.data / (sizes[rows] + true_sets.sizes[common.col])
        np.maximum.at(f1, rows, scores)
        best = np.flatnonzero(scores == f1[rows])
        best = best[np.lexsort((common.col[best], rows[best]))]
        best = best[np.diff(rows[best], prepend=-1) > 0]
        index[rows[best]], shared[rows[best]] = common.col[best], common.data[best]
    return Matches(truth, index, shared, f1)


def level_scores(metrics: Mapping[str, Any], depth: int) -> dict[str, dict[str, float]]:
    """Return a run's scores against the truth, by level and measure, named for a reader."""
    levels = {"": "top cover"} | ({"finest_": "finest cover"} if depth > 1 else {})
    if "upper_onmi" in metrics:
        levels = {"": "communities", "upper_": "level above"}
    return {
        level: {title: metrics[prefix + key] for key, title in MEASURES.items() if key in metrics}
        for prefix, level in levels.items()
        if f"{prefix}onmi" in metrics
    }
