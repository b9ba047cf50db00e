"""The clique percolation method (Palla, Derényi, Farkas and Vicsek 2005)."""

from functools import partial
from typing import Any

from ..core.cliques.maximal import MAX_CLIQUE_MEMBERS, MAX_CLIQUES, CliqueSearch
from ..core.hierarchy.division import Divider
from ..core.methods.cpm import cpm_cover
from ..readers.convert import as_igraph
from ..readers.names import Names
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition, Options
from .eagle import note_two_modes
from .outcomes import from_cover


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

    References:
        G. Palla, I. Derényi, I. Farkas and T. Vicsek, "Uncovering the overlapping community
        structure of complex networks in nature and society", Nature 435, 814-818 (2005).

    >>> import eagle_exp as ee
    >>> [len(community) for community in ee.cpm(ee.load_dataset("schematic"), k=4).communities]
    [8, 7, 6, 6]
    """
    search = CliqueSearch(k, max_cliques, max_clique_members)
    graph = as_igraph(graph)
    note_two_modes(graph, search.k)
    network, names = prepare(graph)
    return from_cover("cpm", {"k": search.k}, network, names, cpm_cover(network, search))


def _divider(_graph: Any, _names: Names, options: Options) -> Divider:
    search = CliqueSearch.of(options)
    return Divider(partial(cpm_cover, search=search), smallest=search.k + 1)  # two k-cliques


CPM = Definition("cpm", cpm, _divider)
