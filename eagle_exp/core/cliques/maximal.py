"""Maximal cliques, listed within stated limits."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, Self

import numpy as np

from ...arrays import Array
from ...errors import LimitError, whole_number
from ..structures.edges import new_igraph
from ..structures.network import Network
from ..structures.sets import Sets, distinct
from .bron_kerbosch import NO_LIMIT, count_cliques, list_cliques, new_listing
from .pruning import pruned_arcs

MAX_CLIQUES = 1_000_000
MAX_CLIQUE_MEMBERS = 20_000_000

# A part with no more edges than this is not checked for being clique-dense.
_NEVER_DENSE = 200
# igraph's time is quadratic in the vertices, so it gets the parts in groups of about this many.
_GROUP = 2000
_IGRAPH_UP_TO = 50_000  # vertices; a larger network goes to our own search
# igraph cannot stop at a total of members, and may not answer Ctrl-C for long. So cliques that
# might have more members than this are counted first.
_UNCOUNTED_MEMBERS = 2_000_000


@dataclass(frozen=True)
class CliqueSearch:
    """Which cliques are wanted, and how many may be listed in the search for them."""

    k: int = 4
    max_cliques: int = MAX_CLIQUES
    max_clique_members: int = MAX_CLIQUE_MEMBERS

    def __post_init__(self) -> None:
        for name, least in (("k", 2), ("max_cliques", 1), ("max_clique_members", 1)):
            object.__setattr__(self, name, whole_number(name, getattr(self, name), least))

    @classmethod
    def of(cls, options: Mapping[str, Any]) -> Self:
        return cls(options["k"], options["max_cliques"], options["max_clique_members"])

    def check(self, cliques: int, members: int) -> None:
        """Refuse so many cliques, with so many members in all, if they pass a limit."""
        if cliques > self.max_cliques:
            raise _too_many(f"{self.max_cliques:,} maximal cliques", "max_cliques")
        if members > self.max_clique_members:
            what = f"{self.max_clique_members:,} vertices in all its maximal cliques"
            raise _too_many(what, "max_clique_members")


def most_unless_dense(n: int | Array) -> Any:
    """Return the cliques above which a graph is clique-dense, and the paper's method is slow."""
    return np.maximum(5 * n, 10_000)


def dense_parts(network: Network, k: int) -> Array:
    """Say for each part whether it is clique-dense, without listing all its cliques."""
    vertices, tails, heads = pruned_arcs(network, k)
    starts = np.searchsorted(vertices, network.bounds)
    checked = np.diff(np.searchsorted(tails, starts)) > 2 * _NEVER_DENSE
    most = np.where(checked, most_unless_dense(np.diff(network.bounds)), -1)
    counts, _ = count_cliques(new_listing(tails, heads, len(vertices)), starts, most)
    return checked & (counts > most)


def maximal_cliques(network: Network, search: CliqueSearch) -> Sets:
    """Return the maximal cliques of at least k vertices.

    An edge in fewer than k − 2 triangles is in none of them, and is removed first. The smaller
    cliques that remain count towards the limits: the search has to walk through them too, and
    uncounted they could keep it busy for ever.
    """
    vertices, tails, heads = pruned_arcs(network, search.k)
    starts, n = np.searchsorted(vertices, network.bounds), len(vertices)
    cuts = distinct(np.append(starts[np.diff(starts // _GROUP, prepend=-1) > 0], n))
    found, count, members = [], 0, 0
    for begin, end in pairwise(cuts.tolist() if n <= _IGRAPH_UP_TO else [0, n]):
        arcs = slice(*np.searchsorted(tails, [begin, end]))
        group = _cliques_of(
            end - begin, tails[arcs] - begin, heads[arcs] - begin, search, count, members
        )
        count, members = count + len(group), members + len(group.members)
        found.append(group.renumbered(vertices[begin:end]))
    cliques = Sets.concatenate(found)
    return cliques.take(np.flatnonzero(cliques.sizes >= min(search.k, network.n + 1)))


def _cliques_of(
    n: int, tails: Array, heads: Array, search: CliqueSearch, count: int, members: int
) -> Sets:
    """List the maximal cliques of one graph, after `count` others with so many `members`."""
    most = min(search.max_cliques - count, NO_LIMIT)
    room = min(search.max_clique_members - members, NO_LIMIT)
    graph = None
    if n <= _IGRAPH_UP_TO:
        graph = new_igraph(n, tails[tails < heads], heads[tails < heads])
        largest = max(graph.coreness()) + 1
        safe = min(most, min(room, _UNCOUNTED_MEMBERS) // largest)
        if len(cliques := graph.maximal_cliques(max_results=safe + 1)) <= safe:
            return Sets.from_lists(cliques)
    listing = new_listing(tails, heads, n)
    (own_count,), own_members = count_cliques(listing, np.array([0, n]), np.array([most]), room)
    search.check(count + own_count, members + own_members)
    if graph is None:
        return list_cliques(listing, own_count, own_members)
    return Sets.from_lists(graph.maximal_cliques())


def _too_many(what: str, option: str) -> LimitError:
    return LimitError(
        f"the graph has more than {what}; try a higher k, drop weak edges with min_weight, "
        f"or raise {option}"
    )
