"""From the arrays that core returns to a `Result`."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..core.hierarchy.levels import levels_above
from ..core.joining.agglomeration import agglomerate
from ..core.joining.cuts import Forest
from ..core.joining.leaves import leaves_from
from ..core.methods.count import cut_at
from ..core.structures.network import Network
from ..core.structures.sets import Sets
from ..readers.names import Names
from ..results.dendrogram import dendrogram_of
from ..results.flat_tree import FlatTree
from ..results.hierarchy import Hierarchy, root_of
from ..results.result import Result


def from_cover(
    method: str, parameters: dict[str, Any], network: Network, names: Names, cover: Sets
) -> Result:
    return Result(
        method=method,
        parameters=parameters,
        vertices=names,
        communities=cover.renumbered(network.origin).largest_first().named(names),
        eq=float(network.eq(cover)[0]),
        weighted=network.weighted,
    )


def from_forest(
    method: str,
    parameters: dict[str, Any],
    network: Network,
    names: Names,
    forest: Forest,
    count: int | None,
) -> Result:
    """Cut a dendrogram at `count` communities, or else at its best cut."""
    dendrogram = dendrogram_of(forest, network, names)
    if count is not None:
        parameters, cover = parameters | {"n_communities": count}, cut_at(network, forest, count)
        return replace(from_cover(method, parameters, network, names, cover), dendrogram=dendrogram)
    return Result(
        method=method,
        parameters=parameters,
        vertices=names,
        communities=dendrogram.cut(),
        eq=float(dendrogram.eq[-dendrogram.best_count]) if names else 0.0,
        dendrogram=dendrogram,
        weighted=network.weighted,
    )


def with_levels_above(
    method: str,
    parameters: dict[str, Any],
    network: Network,
    names: Names,
    cover: Sets,
    above: Sequence[Sets] | None = None,
) -> Result:
    """Return a cover with EAGLE's joins of it, and with a hierarchy whose ends are the cover.

    `above` has ever coarser covers, which need not be nested. By default it is the best cut of
    the joins.
    """
    result = from_cover(method, parameters, network, names, cover)
    if not len(cover):
        return replace(result, hierarchy=Hierarchy(frozenset(names), weighted=network.weighted))
    forest = agglomerate(network, leaves_from(network, cover), cliques=False)
    levels = levels_above(network, cover, [forest.best_cover()] if above is None else above)
    tree = FlatTree.from_levels(names, levels, network.weighted).led_by(result.communities)
    dendrogram = dendrogram_of(forest, network, names)
    return replace(result, dendrogram=dendrogram, hierarchy=root_of(tree))
