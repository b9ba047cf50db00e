"""How large a cover's communities are, how much they overlap, and how well they hold together."""

from typing import Any

import numpy as np

from ..core.statistics.incidence import matrix_of, row_blocks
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
        "overlapping_pairs": _overlapping_pairs(sets, covered),
        "top3_share": len(distinct(three.members)) / max(n, 1),
    }


def _overlapping_pairs(sets: Sets, n: int) -> int:
    matrix = matrix_of(sets, n)
    holders = matrix.T.tocsr()
    meetings = sum((matrix[rows] @ holders).nnz for rows in row_blocks(matrix, matrix))
    return int(meetings - len(sets)) // 2
