"""The clique percolation method (Palla, Derényi, Farkas and Vicsek 2005)."""

from typing import Any

from ..cliques.igraph_order import cliques_in_igraph_order
from ..cliques.maximal import MAX_CLIQUE_MEMBERS, MAX_CLIQUES, CliqueSearch
from ..cliques.percolation import new_flood, percolate
from ..jit.kernels import run
from ..results.result import Result, from_cover
from ..structures.network import Network
from ..structures.prepare import prepare
from ..structures.sets import Sets
from .definition import Definition


def cpm(
    graph: Any,
    k: int = 4,
    *,
    max_cliques: int = MAX_CLIQUES,
    max_clique_members: int = MAX_CLIQUE_MEMBERS,
) -> Result:
    """Find the unions of k-cliques that are linked by overlaps of k − 1 vertices.

    A vertex in no k-clique is in no community. The answer is exact, and memory is linear in the
    maximal cliques. The arguments and errors are those of `eagle`.

    >>> import eagle_exp as ee
    >>> [len(community) for community in ee.cpm(ee.load_dataset("schematic"), k=4).communities]
    [8, 7, 6, 6]
    """
    search = CliqueSearch(k, max_cliques, max_clique_members)
    network, names = prepare(graph)
    return from_cover("cpm", {"k": search.k}, network, names, cpm_cover(network, search))


def cpm_cover(network: Network, search: CliqueSearch) -> Sets:
    cliques = cliques_in_igraph_order(network, search)
    if not len(cliques):
        return cliques
    flood = new_flood(cliques.offsets, cliques.members, network.n)
    run(percolate, flood, search.k, label="Percolating", total=len(cliques))
    return Sets.from_labels(flood.label[cliques.owners], cliques.members)


CPM = Definition(
    "cpm",
    cpm,
    lambda network, _, options: cpm_cover(network, CliqueSearch.of(options)),
    smallest=lambda options: CliqueSearch.of(options).k + 1,  # two k-cliques
)
