"""From the arrays that core returns to a `Result`."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..core.hierarchy.levels import levels_above
from ..core.joining.agglomeration import agglomerate, forest_of
from ..core.joining.cuts import Forest
from ..core.joining.leaves import leaves_from
from ..core.joining.plain import modularity, plain_joins
from ..core.methods.count import cut_at, hinted_cut, note_left_out
from ..core.statistics.hints import Hint
from ..core.structures.network import Network
from ..core.structures.sets import Sets
from ..readers.names import Names
from ..results.dendrogram import dendrogram_of
from ..results.flat_tree import FlatTree
from ..results.hierarchy import Hierarchy, root_of
from ..results.result import Result

# Leaves times edges. Up to here the plain engine is quick, and the fast one need not be compiled.
_LITTLE_WORK = 1_000_000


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
    hint: Hint | None = None,
) -> Result:
    """Cut a dendrogram at `count` communities, or where a hint says, or else at its best cut."""
    dendrogram = dendrogram_of(forest, network, names)
    if count is not None or hint:
        cover = hinted_cut(forest, hint) if hint else cut_at(network, forest, count or 1)
        note_left_out(network, cover)
        parameters = parameters | ({} if hint else {"n_communities": count})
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
    *,
    from_top: bool = False,
) -> Result:
    """Return a cover with EAGLE's joins of it, and with a hierarchy whose ends are the cover.

    `above` has ever coarser covers, which need not be nested. By default it is the best cut of
    the joins. With `from_top`, the result's communities are the top level of that hierarchy.
    """
    if not len(cover):
        root = Hierarchy(frozenset(names), weighted=network.weighted)
        return replace(from_cover(method, parameters, network, names, cover), hierarchy=root)

    def joins_of(own: Sets) -> Forest:
        leaves = leaves_from(network, own)
        if len(leaves) * len(network.tails) > _LITTLE_WORK:
            return agglomerate(network, leaves, cliques=False)
        merges = plain_joins(replace(network, unit=1.0), leaves, modularity)  # so none overflows
        return forest_of(network, leaves, merges)

    forest = joins_of(cover) if above is None else None
    levels = levels_above(network, cover, [forest.best_cover()] if forest else above or [])
    if from_top:
        cover = levels[1].members.renumbered(np.argsort(network.origin)).each_sorted()
    result = from_cover(method, parameters, network, names, cover)
    tree = FlatTree.from_levels(names, levels, network.weighted).led_by(result.communities)
    dendrogram = dendrogram_of(forest or joins_of(cover), network, names)
    return replace(result, dendrogram=dendrogram, hierarchy=root_of(tree))
