"""Evidence: the nats by which a community beats chance, after the cost of naming its members.

The members have K edge ends, of which a share f stays inside. If edges were drawn at random
between vertices of the same degrees, a share p would. By Chernoff's bound, the chance of f or more
is at most about exp(−K/2 · D(f, p)), where D is the Kullback-Leibler divergence. A method is free
to pick any set, so each set pays the length of its name. The chances of all sets then sum to 1 at
most, which is why searching a random graph harder does not help.
"""

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ..structures.network import Network
from ..structures.sets import Sets
from .cohesion import inner_weights, sums_by_mode, sums_of


def evidence_of(sets: Sets, graph: Network, inner: Array) -> Array:
    """Return each set's evidence, or 0 if it has none. `inner` is `inner_weights(sets, graph)`."""
    if not graph.weights.any():
        return np.zeros(len(sets))
    if (graph.weights == 1).all():
        surprise = _surprise(sets, graph, inner)
    else:
        versions = [_capped(graph, full) for full in _full_weights(graph.weights)]
        surprises = [_surprise(sets, version, inner_weights(sets, version)) for version in versions]
        surprise = np.max(surprises, axis=0) - np.log(len(versions))
    return np.maximum(surprise - _naming_cost(sets, graph), 0)


def _full_weights(weights: Array) -> list[float]:
    """Return the weights from which an edge may count as a whole one. Each set takes the better.

    The bound holds only if no edge counts for more than one. The upper quartile suits weights with
    a long tail, and the mean weighted by weight suits a few strong edges among many weak ones.
    """
    weights, top = weights[weights > 0], weights.max()
    return sorted({np.quantile(weights, 0.75), top * np.average(weights / top, weights=weights)})


def _capped(graph: Network, full: float) -> Network:
    return replace(graph, weights=np.minimum(graph.weights / full, 1))


def _surprise(sets: Sets, graph: Network, inner: Array) -> Array:
    """Return K/2 · D(f, p) where f > p, and 0 elsewhere."""
    from scipy.special import rel_entr

    everyone = Sets.whole(graph.n)
    expected = graph.weights.sum() * _exposure(sets, graph) / _exposure(everyone, graph)
    edges, most = sums_of(sets, inner) / 2, sums_of(sets, graph.degrees[sets.members]) / 2
    dense = (edges > expected) & (expected > 0) & (expected < most * (1 - 1e-9))
    surprise = rel_entr(edges, expected) + rel_entr(np.maximum(most - edges, 0), most - expected)
    return np.where(dense, surprise, 0)


def _exposure(sets: Sets, graph: Network) -> Array:
    """Return the sum of k_v · k_w over the pairs of members that an edge could join."""
    degrees = graph.degrees[sets.members].astype(float)
    volumes = sums_by_mode(sets, graph, degrees)
    if graph.modes is not None:
        return volumes[0] * volumes[1]
    return (volumes[0] ** 2 - sums_of(sets, degrees**2)) / 2


def _naming_cost(sets: Sets, graph: Network) -> Array:
    """Return the nats that name a set's size s, and then its s members among the n with edges."""
    from scipy.special import gammaln

    linked = (graph.degrees > 0).astype(np.int64)
    n, s = linked.sum(), np.maximum(sums_of(sets, linked[sets.members]), 2)
    return np.log(s * (s - 1.0)) + gammaln(n + 1) - gammaln(s + 1) - gammaln(n - s + 1)
