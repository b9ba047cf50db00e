"""From a start to the shortest cover, or on to the most probable one."""

from collections.abc import Collection, Sequence

import numpy as np

from ...arrays import Array
from ..jit.kernels import progress_bar
from ..structures.network import Network
from ..structures.sets import Sets
from .divisions import greedy_eagle
from .length import length_of, without_singles
from .sampling import probable_cover
from .search import Search

SAMPLING = "sampling"  # the one step beyond the shortest cover

NOTHING = Sets.from_lists([])


def refined(
    network: Network,
    start: Sets,
    seed: int,
    *,
    k: int = 4,
    rivals: Sequence[Sets] = (),
    without: Collection[str] = (),
) -> Sets:
    """Return the refined cover, whose communities have two or more vertices. There may be none.

    `without` names the passes to leave out. Without SAMPLING, the cover is no longer than any of
    the `rivals`. The splits come from cliques of `k` or more vertices.
    """
    if not len(network.tails):
        return NOTHING
    order = _by_community(start, network.n)
    place = np.argsort(order)
    near, first = network.reordered(order), start.renumbered(place).each_sorted()
    plain = length_of(network, NOTHING)
    with progress_bar("Refining rounds", None, delay=1) as bar:
        search = Search(near, first, greedy_eagle(network, k), seed, without, bar.update)
        search.shorten(plain)
        found = [search.cover]  # the fallback, if the probable cover is worse than no communities
        if SAMPLING not in without:
            found.insert(0, probable_cover(search.state, search.random))
    for cover in found:
        cover = cover.renumbered(order).each_sorted()
        if len(cover) and (length := length_of(network, cover)) < plain:
            break
    else:
        cover, length = NOTHING, plain
    for rival in map(without_singles, rivals):
        if (own := length_of(network, rival)) < length:
            cover, length = rival, own
    return cover


def _by_community(cover: Sets, n: int) -> Array:
    """Return an order of the vertices in which neighbours lie close, for the cache's sake."""
    first = np.full(n, len(cover))
    np.minimum.at(first, cover.members, cover.owners)
    return np.argsort(first, kind="stable")
