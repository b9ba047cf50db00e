"""Qualities other than EQ, by which a cut can be chosen. None of them uses directions."""

from collections.abc import Callable

import numpy as np

from ...arrays import Array
from ..jit.kernels import progress_bar
from ..refinement.length import cover_length, length_of, without_singles
from ..statistics.cohesion import inner_degrees, inner_weights, sums_of
from ..structures.network import Network
from ..structures.sets import Sets, distinct

# A quality is given a network, and returns a function that measures its covers. Higher is better.
Quality = Callable[[Network], Callable[[Sets], float]]


def quality_curve(network: Network, leaves: Sets, merges: Array, quality: Quality) -> Array:
    """Measure the cover after 0, 1, ... joins, in a network of one part."""
    measure, cover, nodes = quality(network), leaves, np.arange(len(leaves))
    values = [measure(cover)]
    with progress_bar("Measuring cuts", len(merges), delay=1) as bar:
        for node, pair in enumerate(merges, len(leaves)):
            places = np.searchsorted(nodes, pair)
            union = Sets.from_lists([distinct(cover.take(places).members).tolist()])
            kept = np.delete(np.arange(len(nodes)), places)
            cover, nodes = Sets.concatenate([cover.take(kept), union]), np.append(nodes[kept], node)
            values.append(measure(cover))
            bar.update()
    return np.array(values, float)


def partition_density(network: Network) -> Callable[[Sets], float]:
    """The partition density of Ahn, Bagrow and Lehmann (2010), as their own program computes it.

        D = 2/m · Σ over communities of e·(e − n + 1) / ((n − 2)·(n − 1))

    A community has n vertices and e inner edges, and adds nothing if n < 3. Weights are ignored.
    """
    graph = network.undirected()

    def measure(cover: Sets) -> float:
        n, e = cover.sizes, sums_of(cover, inner_degrees(cover, graph)) / 2
        terms = e * (e - n + 1) / np.maximum((n - 2) * (n - 1), 1)
        return float(2 * terms[n > 2].sum() / max(len(graph.tails), 1))

    return measure


def overlapping_modularity(network: Network) -> Callable[[Sets], float]:
    """The modularity of Lázár, Ábel and Vicsek (2010), as CDlib documents it.

    A member scores its inner edges minus its outer ones, over its degree and its number of
    communities. A community scores the mean of its members times its density, and the cover scores
    the mean of its communities. Weights count for the members, but not for the density.
    """
    graph = network.undirected()

    def measure(cover: Sets) -> float:
        n, degrees = cover.sizes, graph.degrees[cover.members]
        edges = inner_degrees(cover, graph)
        inner = inner_weights(cover, graph) if graph.weighted else edges
        holders = np.bincount(cover.members)[cover.members]
        members = (inner - (degrees - inner)) / (np.where(degrees > 0, degrees, 1) * holders)
        density = sums_of(cover, edges) / np.maximum(n * (n - 1), 1)
        return float(np.mean(sums_of(cover, members) / n * density))

    return measure


def description_length(network: Network) -> Callable[[Sets], float]:
    """Minus the description length, so that the shortest description is the best.

    Lengths are capped well above that of the last cut. The cap cannot win, and it spares fitting
    the early cuts, whose memberships alone cost more than that.
    """
    graph = network.undirected()
    cap = 1.5 * length_of(graph, Sets.whole(graph.n)) + 1

    def measure(cover: Sets) -> float:
        is_hopeless = cover_length(without_singles(cover), graph.n) >= cap
        return -cap if is_hopeless else -min(length_of(graph, cover), cap)

    return measure


QUALITIES: dict[str, Quality | None] = {
    "eq": None,  # it is always computed, along with the joins
    "partition_density": partition_density,
    "overlapping_modularity": overlapping_modularity,
    "description_length": description_length,
}
