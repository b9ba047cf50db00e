"""A given number of communities, for the methods that would spend it on tiny components."""

from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Array
from ...data.edges import new_igraph
from ...errors import InputError, key, whole_number
from ..joining.agglomeration import Forest
from ..results.dendrogram import cover_after
from ..results.result import Result, from_cover, from_dendrogram
from ..structures.network import Network
from ..structures.prepare import Names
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


def from_forest(
    method: str,
    parameters: dict[str, Any],
    network: Network,
    names: Names,
    forest: Forest,
    count: int | None,
) -> Result:
    """Cut a dendrogram at `count` communities, or else where its EQ is highest."""
    dendrogram = forest.dendrogram(network, names)
    if count is None:
        return from_dendrogram(method, parameters, names, dendrogram)
    parameters, cover = parameters | {"n_communities": count}, _cut_at(network, forest, count)
    return replace(from_cover(method, parameters, network, names, cover), dendrogram=dendrogram)


def _cut_at(network: Network, forest: Forest, count: int) -> Sets:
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
