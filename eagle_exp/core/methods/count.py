"""A given number of communities, for the methods that would spend it on tiny components."""

import numpy as np

from ...arrays import Array
from ...errors import InputError, key, whole_number
from ..joining.cuts import Forest, cover_after
from ..structures.edges import new_igraph
from ..structures.network import Network
from ..structures.sets import Sets

_TINY = 0.1  # of the mean size of the communities


def checked_count(n_communities: int | None) -> int | None:
    return None if n_communities is None else whole_number("n_communities", n_communities, 1)


def check_room(count: int, most: int, what: str) -> None:
    if count > most:
        raise InputError(f"{key('n_communities')} is {count:,}, but there are only {most:,} {what}")


def counted_vertices(network: Network, count: int) -> Array:
    """Say which vertices lie in components that are large enough to take one of `count` places."""
    graph = new_igraph(network.n, network.tails, network.heads)
    component = np.array(graph.connected_components().membership, np.int64)
    sizes = np.bincount(component)[component]
    return sizes > max(1, _TINY * np.count_nonzero(sizes > 1) / count)


def cut_at(network: Network, forest: Forest, count: int) -> Sets:
    """Return the first cut with `count` communities outside the tiny components, without those."""
    vertices = counted_vertices(network, count)
    counts = vertices[forest.leaves.firsts].tolist()  # by node of the dendrogram
    left, joins = sum(counts), 0
    check_room(count, left, "leaves to join")
    for one, other in forest.merges.tolist():
        if left == count:
            break
        counts.append(counts[one] or counts[other])
        left, joins = left - (counts[one] and counts[other]), joins + 1
    cover = cover_after(forest.leaves, forest.merges, np.arange(joins))
    return cover.take(np.flatnonzero(np.bincount(cover.owners, vertices[cover.members])))
