"""EAGLE: agglomeration of maximal cliques (Shen, Cheng, Cai and Hu 2009)."""

from typing import Any

import numpy as np

from ..arrays import Array
from ..core.cliques.maximal import (
    MAX_CLIQUE_MEMBERS,
    MAX_CLIQUES,
    CliqueSearch,
    dense_parts,
)
from ..core.methods.count import checked_count
from ..core.methods.eagle import eagle_forest
from ..core.structures.network import Network
from ..core.structures.sets import Sets
from ..errors import flag, notice
from ..readers.convert import as_igraph
from ..readers.modes import vertex_modes
from ..readers.names import Names
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition, Options
from .outcomes import from_forest


def eagle(
    graph: Any,
    k: int = 4,
    *,
    seed: int | None = None,
    subordinate: str = "threshold",
    weighted: bool = False,
    directed: bool = False,
    max_cliques: int = MAX_CLIQUES,
    max_clique_members: int = MAX_CLIQUE_MEMBERS,
    cliques: str = "maximal",
    n_communities: int | None = None,
) -> Result:
    """Find overlapping communities with EAGLE.

    The leaves are the maximal cliques of at least k vertices, and each other vertex alone. The
    two neighbouring communities with the highest

        M = 1/2m · Σ over v in C1, w in C2, v ≠ w of (A_vw − k_v·k_w / 2m)

    are joined until one is left. The result is the cut with the highest extended modularity.
    The paper does not say how ties fall or how components meet; docs/algorithm.md does.

    Args:
        graph: An igraph or networkx graph, a pandas edge table or a SciPy sparse matrix.
        k: The smallest clique that becomes a leaf.
        seed: Break ties in a random order, not in that of the vertex names.
        subordinate: "threshold" relies on k alone, as the paper does. "exact" also drops each
            clique whose vertices all lie in larger ones.
        weighted: Use the edge attribute "weight". Not in the paper.
        directed: Use directions, with the Leicht-Newman null model. Not in the paper.
        max_cliques: The most maximal cliques to list.
        max_clique_members: The most vertices that they may hold in all.
        cliques: "maximal" takes them all, as the paper does. "greedy" grows one from each vertex
            and keeps those that add a vertex to the larger ones, so no limit applies.
        n_communities: Cut the dendrogram where it has this many communities. Tiny components do
            not use up the count, and are left out.

    Raises:
        InputError: An option or the graph is not valid.
        LimitError: The graph has too many cliques.

    References:
        H. Shen, X. Cheng, K. Cai and M.-B. Hu, "Detect overlapping and hierarchical community
        structure in networks", Physica A 388, 1706-1712 (2009).

    >>> import eagle_exp as ee
    >>> result = ee.eagle(ee.load_dataset("schematic"), k=4)
    >>> [len(community) for community in result.communities], round(result.eq, 4)
    ([12, 6, 6], 0.4779)
    """
    search = CliqueSearch(k, max_cliques, max_clique_members)
    count = checked_count(n_communities)
    graph = as_igraph(graph, directed=flag("directed", directed))
    note_two_modes(graph, search.k)
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    forest = eagle_forest(network, search, subordinate, cliques, advise=True)
    parameters = {"k": search.k, "seed": seed, "subordinate": subordinate}
    parameters |= {"weighted": weighted, "directed": directed}
    if cliques != "maximal":  # the paper's method stores the parameters that it always has
        parameters["cliques"] = cliques
    return from_forest("eagle", parameters, network, names, forest, count)


def note_two_modes(graph: Any, k: int) -> None:
    if k > 2 and vertex_modes(graph) is not None:
        notice(
            "a two-mode graph has no cliques of 3 or more vertices, on which EAGLE and clique "
            "percolation build; eagle_plus takes the two modes into account"
        )


def _cover(network: Network, _: Names, options: Options) -> Sets:
    search = CliqueSearch.of(options)
    return eagle_forest(network, search, options["subordinate"], options["cliques"]).best_cover()


def _dense(network: Network, options: Options) -> Array:
    if options["cliques"] == "greedy":
        return np.zeros(network.parts, np.bool_)
    return dense_parts(network, CliqueSearch.of(options).k)


EAGLE = Definition(
    "eagle", eagle, _cover, uses=("seed", "weighted", "directed"), dense=_dense, splits=True
)
