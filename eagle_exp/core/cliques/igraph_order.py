"""Maximal cliques in igraph's order, which settles that of CPM's communities where sizes tie."""

from itertools import pairwise

import igraph
import numpy as np

from ...arrays import Array
from ...data.edges import collector_paused, new_igraph
from ..structures.network import Network
from ..structures.sets import Sets, distinct
from .maximal import CliqueSearch, pruned_arcs

# igraph's listing takes time quadratic in the vertices, so parts go to it in groups of this size.
_GROUP = 2000


def cliques_in_igraph_order(network: Network, search: CliqueSearch) -> Sets:
    """Return what `maximal_cliques` does, within the same limits."""
    vertices, tails, heads = pruned_arcs(network, search.k)
    tails, heads = tails[tails < heads], heads[tails < heads]
    starts = np.searchsorted(vertices, network.bounds)
    cuts = distinct(np.append(starts[np.diff(starts // _GROUP, prepend=-1) > 0], len(vertices)))
    found, count, size = [], 0, 0
    for begin, end in pairwise(cuts.tolist()):
        group = _listed(_between(tails, heads, begin, end), search, count, size)
        count, size = count + len(group), size + len(group.members)
        found.append(group.renumbered(vertices[begin:end]))
    cliques = Sets.concatenate(found)
    return cliques.take(np.flatnonzero(cliques.sizes >= min(search.k, network.n + 1)))


def _between(tails: Array, heads: Array, begin: int, end: int) -> igraph.Graph:
    edges = slice(*np.searchsorted(tails, [begin, end]))
    return new_igraph(end - begin, tails[edges] - begin, heads[edges] - begin)


def _listed(graph: igraph.Graph, search: CliqueSearch, count: int, size: int) -> Sets:
    """List one graph's cliques, after `count` others of total `size`.

    igraph can stop at a number of cliques but not at their total size. So ask for a number that
    is sure to fit, and if that was too few, for as many as their mean size suggests.
    """
    most, room = search.max_cliques - count, search.max_clique_members - size
    asked = room // (max(graph.coreness()) + 1)
    while True:
        asked = min(asked, most, 2**31) + 1
        with collector_paused():
            cliques = Sets.from_lists(graph.maximal_cliques(max_results=asked))
        search.check(count + len(cliques), size + len(cliques.members))
        if len(cliques) < asked:
            return cliques
        asked = int(asked * min(3, 1.1 * room / len(cliques.members)))
