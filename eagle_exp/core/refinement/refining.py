"""From a start to the shortest cover, or on to the most probable one."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ..jit.kernels import progress_bar
from ..results.flat_tree import each_sorted
from ..structures.network import Network
from ..structures.sets import Sets
from .closure import MOST_PRICE, closes_triangles, price_for, with_triangles
from .consensus import consensus
from .length import length_of, without_singles
from .search import Search
from .start import GreedyEagle

CLOSURE, CONSENSUS = "closure", "consensus"  # the steps beyond the shortest cover

NOTHING = Sets.from_lists([])


def refined(
    network: Network,
    start: Sets,
    eagle: GreedyEagle,
    seed: int,
    *,
    rivals: Sequence[Sets] = (),
    without: Collection[str] = (),
) -> Sets:
    """Return the refined cover, whose communities have two or more vertices. There may be none.

    `without` names passes and steps to leave out. Without CLOSURE and CONSENSUS, the cover is no
    longer than any of the `rivals`. `eagle` gives the seeds and the splits.
    """
    if not len(network.tails):
        return NOTHING
    order = _by_community(start, network.n)
    place = np.argsort(order)
    near, first = _renumbered(network, order, place), each_sorted(start.renumbered(place))
    cliques = eagle.cliques.take(order).renumbered(place)
    plain = length_of(network, NOTHING)
    with progress_bar("Refining rounds", None, delay=1) as bar:
        search = Search(near, first, cliques, eagle.divider, seed, without, bar.update)
        found = _searched(search, plain, without)
    for cover in found:
        cover = each_sorted(cover.renumbered(order))
        if len(cover) and (length := length_of(network, cover)) < plain:
            break
    else:
        cover, length = NOTHING, plain
    for rival in map(without_singles, rivals):
        if (own := length_of(network, rival)) < length:
            cover, length = rival, own
    return cover


def _searched(search: Search, plain: float, without: Collection[str]) -> list[Sets]:
    """Return the answer, and covers to fall back on should it be longer than none.

    Closure is tested once the cover can be trusted to explain the triangles that it should: after
    one round where the communities are strong, else at the end.
    """
    search.begin()
    covers, price = [search.cover], 1.0
    early = CLOSURE not in without and _price(search, plain) == MOST_PRICE
    if early and closes_triangles(search.network, covers[0], search.random):
        search.set_price(price := MOST_PRICE)
    search.shorten(plain)
    covers.append(search.cover)
    late = CLOSURE not in without and not early and len(covers[-1]) > 0
    if late and closes_triangles(search.network, covers[-1], search.random):
        search.set_price(price := _price(search, plain))
        search.prune(plain)
    cover = search.cover if CONSENSUS in without else consensus(search.state, search.random)
    return [with_triangles(search.network, cover) if price > 1 else cover, *reversed(covers)]


def _price(search: Search, plain: float) -> float:
    cover = search.cover
    return price_for(cover, search.network.n, plain - length_of(search.network, cover))


def _by_community(cover: Sets, n: int) -> Array:
    """Return an order of the vertices in which neighbours lie close, for the cache's sake."""
    first = np.full(n, len(cover))
    np.minimum.at(first, cover.members, cover.owners)
    return np.argsort(first, kind="stable")


def _renumbered(network: Network, order: Array, place: Array) -> Network:
    tails, heads = np.sort(place[[network.tails, network.heads]], axis=0)
    edges = np.argsort(tails * network.n + heads)
    origin, weights = network.origin[order], network.weights[edges]
    return replace(network, origin=origin, tails=tails[edges], heads=heads[edges], weights=weights)
