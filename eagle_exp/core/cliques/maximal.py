"""Maximal cliques, listed within stated limits."""

from collections.abc import Mapping
from dataclasses import astuple, dataclass
from typing import Any, Self

import numpy as np

from ...arrays import Array
from ...errors import LimitError, whole_number
from ..jit.kernels import run
from ..structures.network import Network
from ..structures.sets import Sets
from .listing import Listing, list_cliques, new_found, new_listing
from .pruning import prune

MAX_CLIQUES = 1_000_000
MAX_CLIQUE_MEMBERS = 20_000_000

# A part with no more edges than this is not checked for being clique-dense.
_NEVER_DENSE = 200
# Members of cliques for each arc that there is room for at first. Unused room costs no memory.
_FIRST_ROOM = 32
_NO_LIMIT = 2**62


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
    """Return the cliques above which a graph is clique-dense, and the paper's method labours."""
    return np.maximum(5 * n, 10_000)


def dense_parts(network: Network, k: int) -> Array:
    """Say for each part whether it is clique-dense, without listing all its cliques."""
    vertices, graph = network.handed_on["listing", k] = _listing(network, k)
    starts = np.searchsorted(vertices, network.bounds)
    checked = np.diff(graph.start[starts]) > 2 * _NEVER_DENSE
    most = np.where(checked, most_unless_dense(np.diff(network.bounds)), -1)
    counts = most.copy()
    run(list_cliques, graph, starts, counts, _NO_LIMIT, _NO_LIMIT, new_found(0), label="Cliques")
    return checked & (counts > most)


def maximal_cliques(network: Network, search: CliqueSearch) -> Sets:
    """Return the maximal cliques of at least k vertices, in no set order.

    An edge in fewer than k − 2 triangles is in none of them, and is removed first. The smaller
    cliques that remain count towards the limits: the search has to walk through them too, and
    uncounted they could keep it busy for ever.
    """
    vertices, graph = _listing(network, search.k)
    bounds = np.array([0, len(vertices)])
    k, most, most_members = (min(limit, _NO_LIMIT) for limit in astuple(search))
    room = min(most_members, _FIRST_ROOM * len(graph.near))
    while True:  # twice, if the cliques are within the limits but not within the first guess
        found = new_found(room)
        arguments = (graph, bounds, np.array([most]), most_members, k, found)
        run(list_cliques, *arguments, label="Cliques", total=len(vertices))
        cliques, members, kept, kept_members = found.tally[0].tolist()
        search.check(cliques, members)
        if kept_members <= room:
            return Sets.from_sizes(found.sizes[:kept], vertices[found.members[:kept_members]])
        room = kept_members


def _listing(network: Network, k: int) -> tuple[Array, Listing]:
    if ready := network.handed_on.pop(("listing", k), None):
        return ready
    vertices, tails, heads = pruned_arcs(network, k)
    return vertices, new_listing(tails, heads, len(vertices))


def pruned_arcs(network: Network, k: int) -> tuple[Array, Array, Array]:
    """Return the vertices that can be in a k-clique, and their arcs as indices into them."""
    graph = network.adjacency
    alive = np.ones(len(graph.head), np.bool_)
    run(prune, graph, min(k - 2, network.n), alive, np.zeros(network.n, np.int64))
    arcs = np.flatnonzero(alive)
    tails, heads = graph.head[graph.reverse[arcs]], graph.head[arcs]
    left = np.zeros(network.n, np.bool_)
    left[tails] = True
    number = np.cumsum(left) - 1
    return np.flatnonzero(left), number[tails], number[heads]


def _too_many(what: str, option: str) -> LimitError:
    return LimitError(
        f"the graph has more than {what}; try a higher k, drop weak edges with min_weight, "
        f"or raise {option}"
    )
