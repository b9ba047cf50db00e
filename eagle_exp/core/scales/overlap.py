"""From a partition to a cover: vertices that belong to a second community as well."""

import numpy as np

from ..constants import LEAST_FOLD, LEAST_TIE
from ..structures.sets import Sets
from .evidence import NONE, Partition


def with_overlap(partition: Partition) -> Sets:
    """Let each vertex join the other communities that it is closely tied to.

    It needs more than one edge into such a community, half as many as into its own, and 8 times
    what the background predicts. With B < 8 communities no vertex could have that, so B times do.
    """
    arcs, labels, sums = partition.arcs, partition.labels, partition.communities
    tails = np.repeat(np.arange(len(labels)), np.diff(arcs.start))
    inner = labels[tails] == labels[arcs.head]
    own = np.bincount(tails[inner], arcs.weight[inner], len(labels))
    keys = tails[~inner] * len(partition) + labels[arcs.head[~inner]]
    keys, pair, links = np.unique(keys, return_inverse=True, return_counts=True)
    (v, c), edges = (
        np.divmod(keys, len(partition)),
        np.bincount(pair, arcs.weight[~inner], len(keys)),
    )
    exposure = arcs.k_out[v] * sums["k_in"][c] + arcs.k_in[v] * sums["k_out"][c]
    least = min(LEAST_FOLD, len(partition)) * partition.background * exposure
    joins = (links > 1) & (edges > 1) & (edges >= LEAST_TIE * own[v]) & (edges >= least)
    covered = np.flatnonzero(labels != NONE)
    return Sets.from_labels(np.append(labels[covered], c[joins]), np.append(covered, v[joins]))
