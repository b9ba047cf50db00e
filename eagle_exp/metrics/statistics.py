"""How large a cover's communities are, how much they overlap, and how well they hold together."""

from typing import Any

import numpy as np

from ..arrays import Array
from ..core.jit.kernels import DONE, STOP, kernel, run
from ..core.structures.sets import Sets, distinct
from ..readers.covers.objects import as_cover
from .cohesion import mean_cohesion
from .numbering import number_together


def cover_metrics(graph: Any, communities: Any) -> dict[str, Any]:
    """Return every statistic of a cover of an igraph graph. docs/metrics.md defines each key."""
    return cover_statistics(communities, graph.vcount()) | mean_cohesion(graph, communities)


def cover_statistics(communities: Any, n: int) -> dict[str, Any]:
    """Describe the sizes and overlaps in a cover of a graph with `n` vertices."""
    (sets,), covered = number_together(as_cover(communities))
    sizes, held = sets.sizes, np.bincount(sets.members, minlength=covered)
    three = sets.take(np.argsort(-sizes, kind="stable")[:3])
    return {
        "communities": len(sizes),
        "largest_size": int(sizes.max(initial=0)),
        "median_size": float(np.median(sizes)) if len(sizes) else 0.0,
        "mean_size": float(sizes.mean()) if len(sizes) else 0.0,
        "coverage": covered / max(n, 1),
        "overlapping_vertices": int((held > 1).sum()),
        "overlapping_pairs": _overlapping_pairs(sets, held),
        "top3_share": len(distinct(three.members)) / max(n, 1),
    }


def _overlapping_pairs(sets: Sets, held: Array) -> int:
    holders = Sets.from_sizes(held, sets.owners[np.argsort(sets.members, kind="stable")])
    arrays = (sets.offsets, sets.members, holders.offsets, holders.members)
    met = np.full(len(sets), -1)
    return int(run(_count_meetings, *arrays, met, label="Overlaps", total=len(sets)))


@kernel
def _count_meetings(
    offsets: Array, members: Array, start: Array, holder: Array, met: Array, control: Array
) -> int:
    """Count the pairs of sets that share a vertex. Holders ascend, and `met` starts at -1."""
    pairs = 0
    for community in range(len(met)):
        if control[STOP]:
            break
        control[DONE] = community
        for i in range(offsets[community], offsets[community + 1]):
            place = start[members[i]]
            while holder[place] < community:
                if met[holder[place]] != community:
                    met[holder[place]] = community
                    pairs += 1
                place += 1
    return pairs
