"""One step of a hierarchy: a method's best cover of each part, and its EQ."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import LimitError
from ...threads import in_parallel
from ..joining.cuts import EQ_NOISE
from ..structures.network import Network
from ..structures.sets import Sets

Finder = Callable[[Network], Sets]

_BATCH_EDGES = 50_000


class Divider(NamedTuple):
    """What a hierarchy needs of a method."""

    find: Finder  # covers every part of a network
    smallest: int = 2  # it divides no set of fewer vertices
    dense: Callable[[Network], Array] | None = None  # marks the parts on which it is slow
    splits: bool = False  # whether threads may call both at once, each with some of the parts


class Division(NamedTuple):
    cover: Sets
    eq: Array  # by part; NaN where the part alone passes a limit


def divide(network: Network, find: Finder) -> Division:
    """Cover every part. If the parts together pass a limit, cover each half by itself."""
    try:
        cover = find(network)
    except LimitError:
        if network.parts == 1:
            return Division(Sets.from_lists([]), np.array([np.nan]))
        halves = np.array_split(np.arange(network.parts), 2)
        return _together(network, halves, [divide(network.select(half), find) for half in halves])
    eq = network.eq(cover)
    return Division(cover, np.where(np.abs(eq) < EQ_NOISE, 0.0, eq))


def divide_level(network: Network, divider: Divider) -> Division:
    """Like `divide`, but in batches that threads can share, and that fit the processor's cache.

    The batches do not depend on the number of threads. Weights that are not whole stay in one,
    since the order in which they are summed, and so the last bit, depends on the other parts.
    """
    cuts = np.flatnonzero(np.diff(network.edge_bounds[:-1] // _BATCH_EDGES)) + 1
    if not divider.splits or not len(cuts) or network.weights.dtype.kind == "f":
        return divide(network, divider.find)
    batches = np.split(np.arange(network.parts), cuts)
    divisions = in_parallel(lambda parts: divide(network.select(parts), divider.find), batches)
    return _together(network, batches, divisions)


def _together(network: Network, batches: list[Array], divisions: list[Division]) -> Division:
    """Put together the divisions of consecutive runs of parts."""
    covers = [
        Sets(cover.offsets, cover.members + network.bounds[parts[0]])
        for parts, (cover, _) in zip(batches, divisions, strict=True)
    ]
    return Division(Sets.concatenate(covers), np.concatenate([eq for _, eq in divisions]))


def truly_divided(network: Network, cover: Sets) -> Array:
    """Say for each part whether it has two or more communities, none of them the whole part."""
    part = network.part_of[cover.firsts]
    divided = np.bincount(part, minlength=network.parts) > 1
    divided[part[cover.sizes == np.diff(network.bounds)[part]]] = False
    return divided
