"""Edges as arrays: to and from igraph, and made simple."""

from collections.abc import Hashable, Sequence
from itertools import chain
from typing import NamedTuple

import igraph
import numpy as np

from ...arrays import Array
from ...errors import counted


class SimpleEdges(NamedTuple):
    tails: Array
    heads: Array
    weights: Array | None
    dropped: str  # such as "2 self-loops and 1 repeated edge", or empty


def simplified(tails: Array, heads: Array, weights: Array | None, *, directed: bool) -> SimpleEdges:
    """Return sorted edges without loops or repeats. The weights of repeats are summed."""
    proper = tails != heads
    tails, heads = tails[proper].astype(np.int64), heads[proper].astype(np.int64)
    if not directed:
        tails, heads = np.minimum(tails, heads), np.maximum(tails, heads)
    width = int(max(tails.max(initial=0), heads.max(initial=0))) + 1
    keys = tails * width + heads
    if weights is None:
        keys.sort()
    else:  # sorted by weight too, so that sums do not depend on the order of a file's lines
        order = np.lexsort((weights[proper], keys))
        keys, weights = keys[order], weights[proper][order]
    starts = np.flatnonzero(np.diff(keys, prepend=-1))
    if weights is not None:
        weights = np.add.reduceat(weights, starts)
    loops, repeats = len(proper) - len(keys), len(keys) - len(starts)
    dropped = [counted(loops, "self-loop")] if loops else []
    if repeats:
        summed = "" if weights is None else " (weights summed)"
        dropped.append(counted(repeats, "repeated edge") + summed)
    tails, heads = np.divmod(keys[starts], width)
    return SimpleEdges(tails, heads, weights, " and ".join(dropped))


def edge_arrays(graph: igraph.Graph) -> tuple[Array, Array]:
    flat = np.fromiter(chain.from_iterable(graph.get_edgelist()), np.int64, 2 * graph.ecount())
    return flat[0::2], flat[1::2]


def new_igraph(n: int, tails: Array, heads: Array, *, directed: bool = False) -> igraph.Graph:
    """Build a graph. igraph reads an iterator of pairs several times faster than an array."""
    return igraph.Graph(n, zip(tails.tolist(), heads.tolist(), strict=True), directed=directed)


def name_key(name: Hashable) -> tuple[int, str]:
    """The order of names: shorter text first, then by code point. So 9 comes before 10."""
    return len(text := str(name)), text


def name_order(names: Sequence[Hashable]) -> Array:
    """Return the indices that sort names by `name_key`."""
    texts = list(map(str, names))
    order = np.array(sorted(range(len(texts)), key=texts.__getitem__), np.int64)
    lengths = np.fromiter(map(len, texts), np.int64, len(texts))
    return order[np.argsort(lengths[order], kind="stable")]
