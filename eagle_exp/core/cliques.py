"""Maximal cliques, listed by igraph within stated limits."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ..data.edges import collector_paused, new_igraph
from ..errors import LimitError, whole_number
from .kernels.graph import prune
from .kernels.jit import Array, run
from .network import Network
from .sets import Sets, distinct

MAX_CLIQUES = 1_000_000
MAX_CLIQUE_MEMBERS = 20_000_000

# igraph's listing takes time quadratic in the vertices, so parts go to it in groups of this size.
_GROUP = 2000


@dataclass(frozen=True)
class CliqueSearch:
    """Which cliques are wanted, and how many may be listed in the search for them."""

    k: int = 4
    max_cliques: int = MAX_CLIQUES
    max_clique_members: int = MAX_CLIQUE_MEMBERS

    def __post_init__(self) -> None:
        for name, least in (("k", 2), ("max_cliques", 1), ("max_clique_members", 1)):
            object.__setattr__(self, name, whole_number(name, getattr(self, name), least))


def maximal_cliques(network: Network, search: CliqueSearch) -> Sets:
    """Return the maximal cliques of at least k vertices, in no set order.

    An edge in fewer than k − 2 triangles is in none of them, and is removed first. The smaller
    cliques that remain count towards the limits: igraph has to walk through them too, and
    uncounted they could keep it busy for ever.
    """
    graph = network.adjacency
    alive = np.ones(len(graph.head), np.bool_)
    run(prune, graph, min(search.k - 2, network.n), alive, np.zeros(network.n, np.int64))
    tails = np.repeat(np.arange(network.n), np.diff(graph.start))[alive]
    heads = graph.head[alive]
    vertices = distinct(tails)
    number = np.empty(network.n, np.int64)
    number[vertices] = np.arange(len(vertices))
    tails, heads = number[tails[tails < heads]], number[heads[tails < heads]]

    starts = np.searchsorted(vertices, network.bounds)
    cuts = distinct(np.append(starts[np.diff(starts // _GROUP, prepend=-1) > 0], len(vertices)))
    found, count, size = [], 0, 0
    for begin, end in pairwise(cuts.tolist()):
        edges = slice(*np.searchsorted(tails, [begin, end]))
        group = _listed(
            end - begin, tails[edges] - begin, heads[edges] - begin, search, count, size
        )
        count, size = count + len(group), size + len(group.members)
        found.append(group.renumbered(vertices[begin:end]))
    cliques = Sets.concatenate(found)
    return cliques.take(np.flatnonzero(cliques.sizes >= min(search.k, network.n + 1)))


def _listed(
    n: int, tails: Array, heads: Array, search: CliqueSearch, count: int, size: int
) -> Sets:
    """List one graph's cliques, after `count` others of total `size`.

    igraph can stop at a number of cliques but not at their total size. So ask for a number that
    is sure to fit, and if that was too few, for as many as their mean size suggests.
    """
    graph = new_igraph(n, tails, heads)
    most, room = search.max_cliques - count, search.max_clique_members - size
    asked = room // (max(graph.coreness()) + 1)
    while True:
        asked = min(asked, most, 2**31) + 1
        with collector_paused():
            cliques = Sets.from_lists(graph.maximal_cliques(max_results=asked))
        if len(cliques) > most:
            raise _too_many(f"{search.max_cliques:,} maximal cliques", "max_cliques")
        if len(cliques.members) > room:
            what = f"{search.max_clique_members:,} vertices in all its maximal cliques"
            raise _too_many(what, "max_clique_members")
        if len(cliques) < asked:
            return cliques
        asked = int(asked * min(3, 1.1 * room / len(cliques.members)))


def _too_many(what: str, option: str) -> LimitError:
    return LimitError(
        f"the graph has more than {what}; try a higher k, drop weak edges with min_weight, "
        f"or raise {option}"
    )
