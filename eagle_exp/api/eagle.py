"""EAGLE: agglomeration of maximal cliques (Shen, Cheng, Cai and Hu 2009)."""

from collections.abc import Callable
from dataclasses import asdict, replace
from typing import Any

from ..core.cliques.maximal import (
    MAX_CLIQUE_MEMBERS,
    MAX_CLIQUES,
    CliqueSearch,
)
from ..core.hierarchy.division import Divider
from ..core.methods.count import checked_count
from ..core.methods.eagle import MAX_LEAVES
from ..errors import flag, notice
from ..readers.convert import as_igraph
from ..readers.modes import vertex_modes
from ..readers.names import Names
from ..readers.prepare import prepare
from ..results.result import Result, Unstored
from .definition import Definition, Options
from .hints import hint_of, only_one
from .outcomes import from_forest
from .parts import PARTS, eagle_of, name_of, resolved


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
    leaves: Any = "cliques",
    similarity: str | Callable[[Any], Any] = "modularity",
    quality: str | Callable[[Any, Any], float] = "eq",
    max_leaves: int = MAX_LEAVES,
    known: Any = None,
    examples: Any = None,
) -> Result:
    """Find overlapping communities with EAGLE.

    The leaves are the maximal cliques of at least k vertices, and each other vertex alone. The
    two neighbouring communities with the highest

        M = 1/2m · Σ over v in C1, w in C2, v ≠ w of (A_vw − k_v·k_w / 2m)

    are joined until one is left. The result is the cut with the highest extended modularity.
    The paper does not say how ties fall or how components meet; docs/algorithm.md does.

    `leaves`, `similarity` and `quality` each replace one of these three steps, as docs/variants.md
    explains. A function may also be given by its name, as in "my_module.my_function".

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
        leaves: "cliques" as in the paper, "ego" for each vertex with its neighbours, any cover or a
            file that holds one, or a function from an igraph graph to a cover.
        similarity: "modularity" is the paper's M, and the others are "cosine" and "jaccard". A
            function gets an object with the arrays `edges`, `products`, `shared`, `size1`,
            `size2`, `degree1` and `degree2`, and the number `total`. Each array has an item for
            each pair of communities, and so must the array that the function returns.
        quality: What chooses the cut: "eq" as in the paper, "partition_density",
            "overlapping_modularity", "description_length", or a function from an igraph graph
            and a cover to a number. Higher is better.
        max_leaves: The most leaves with any similarity or quality but the paper's.
        known: The groups of some vertices, as in `{"ann": "red", ...}`. The dendrogram is then cut
            where it agrees with them best.
        examples: A few whole groups, which choose the cut likewise.

    Raises:
        InputError: An option or the graph is not valid, or a function returned no valid answer.
        LimitError: The graph has too many cliques or leaves.

    References:
        H. Shen, X. Cheng, K. Cai and M.-B. Hu, "Detect overlapping and hierarchical community
        structure in networks", Physica A 388, 1706-1712 (2009).

    >>> import eagle_exp as ee
    >>> result = ee.eagle(ee.load_dataset("schematic"), k=4)
    >>> [len(community) for community in result.communities], round(result.eq, 4)
    ([12, 6, 6], 0.4779)
    >>> per_degree = lambda p: p.edges / (p.degree1 * p.degree2)
    >>> len(ee.eagle(ee.load_dataset("karate"), similarity=per_degree).communities)
    4
    """
    search = CliqueSearch(k, max_cliques, max_clique_members)
    count = checked_count(n_communities)
    only_one(n_communities=count, known=known, examples=examples)
    converted = as_igraph(graph, directed=flag("directed", directed))
    network, names = prepare(converted, seed=seed, weighted=weighted, directed=directed)
    parts = {"leaves": leaves, "similarity": similarity, "quality": quality}
    options = {"subordinate": subordinate, "cliques": cliques, "max_leaves": max_leaves}
    steps = eagle_of(graph, names, asdict(search) | options | parts)
    if steps.leaves is None:
        note_two_modes(converted, search.k)
    parameters = {"k": search.k, "seed": seed, "subordinate": subordinate}
    parameters |= {"weighted": weighted, "directed": directed}
    if cliques != "maximal":  # the paper's method stores only the parameters above
        parameters["cliques"] = cliques
    if steps.is_variant:
        parameters |= {part: name_of(value) for part, value in parts.items()}
    hint, told = hint_of(graph, network, names, known, examples)
    forest = steps.forest(network, advise=True)
    result = from_forest("eagle", parameters | told, network, names, forest, count, hint)
    if steps.quality and not (count or hint) and len(result.communities) == len(forest.leaves) > 1:
        notice(f"{name_of(quality)} is highest before any join, so the leaves are the answer")
    return replace(result, _options=Unstored(asdict(search) | options | parts))


def note_two_modes(graph: Any, k: int) -> None:
    if k > 2 and vertex_modes(graph) is not None:
        notice(
            "a two-mode graph has no cliques of 3 or more vertices, on which EAGLE and clique "
            "percolation build; eagle_plus takes the two modes into account"
        )


def _divider(graph: Any, names: Names, options: Options) -> Divider:
    steps = eagle_of(graph, names, options)
    return Divider(steps.cover, dense=steps.dense, splits=not steps.is_variant)


def _check(options: Options) -> None:
    for part in options.keys() & PARTS.keys():
        resolved(part, options[part])


EAGLE = Definition("eagle", eagle, _divider, uses=("seed", "weighted", "directed"), check=_check)
