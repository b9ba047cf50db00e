"""A scale that the user chooses: by a number of communities, or by a hint."""

import math

import numpy as np

from ...arrays import Array
from ...errors import InputError, counted, key, notice, option, whole_number
from ..joining.cuts import Forest, cover_after
from ..statistics.hints import Hint
from ..structures.edges import new_igraph
from ..structures.network import Network
from ..structures.sets import Sets

_TINY = 0.1  # of the mean size of the communities
_CUT_STEP = 1.05


def checked_count(n_communities: int | None) -> int | None:
    return None if n_communities is None else whole_number("n_communities", n_communities, 1)


def check_room(count: int, most: int, what: str) -> None:
    if count > most:
        raise InputError(f"{key('n_communities')} is {count:,}, but there are only {most:,} {what}")


def counted_vertices(network: Network, count: int) -> Array:
    """Say which vertices lie in components that are large enough to take one of `count` places."""
    graph = new_igraph(network.n, network.tails, network.heads)
    component = np.array(graph.connected_components().membership, np.int64)
    sizes = np.bincount(component)[component]
    return sizes > max(1, _TINY * np.count_nonzero(sizes > 1) / count)


def cut_at(network: Network, forest: Forest, count: int) -> Sets:
    """Return the first cut with `count` communities outside the tiny components, without those."""
    vertices = counted_vertices(network, count)
    counts = vertices[forest.leaves.firsts].tolist()  # by node of the dendrogram
    left, joins = sum(counts), 0
    check_room(count, left, "leaves to join")
    for one, other in forest.merges.tolist():
        if left == count:
            break
        counts.append(counts[one] or counts[other])
        left, joins = left - (counts[one] and counts[other]), joins + 1
    cover = cover_after(forest.leaves, forest.merges, np.arange(joins))
    return cover.take(np.flatnonzero(np.bincount(cover.owners, vertices[cover.members])))


def hinted_cut(forest: Forest, hint: Hint) -> Sets:
    """Return the cut that agrees best with a hint. Among equals, take that of the highest quality.

    Of a large dendrogram, only cuts whose counts lie about 5% apart are tried.
    """
    s, curve = len(forest.eq), forest.eq if forest.quality is None else forest.quality
    counts = np.round(_CUT_STEP ** np.arange(math.log(s, _CUT_STEP))).astype(np.int64)

    def cut(joins: int) -> Sets:
        return cover_after(forest.leaves, forest.merges, np.arange(joins))

    tried = sorted({0, int(curve.argmax()), *(s - counts).tolist()})
    return cut(max(tried, key=lambda joins: (hint.merit(cut(joins)), curve[joins])))


def note_left_out(network: Network, cover: Sets) -> None:
    """Say so if a cover with a given count lacks vertices that have edges."""
    is_left = (network.degrees > 0) & (np.bincount(cover.members, minlength=network.n) == 0)
    if left := int(is_left.sum()):
        notice(
            f"{option('n_communities', len(cover))} leaves {counted(left, 'vertex', 'vertices')} "
            "with edges in no community, since a count is not spent on every separate component"
        )
