"""Where things go: layouts of graphs, and fitting them into a panel."""

from collections import defaultdict
from collections.abc import Hashable
from typing import Any

import igraph
import numpy as np

from ..arrays import Array
from ..core.structures.prepare import communities_of
from ..data.edges import edge_arrays
from ..data.plain_graph import plain_graph
from ..data.seeding import seeded_igraph

Layout = dict[Hashable, tuple[float, float]]

_CENTRES_FROM, _STRESS_UP_TO = 100, 500  # vertices
_POLISH_UP_TO = 3000  # vertices times edges


def layout(graph: Any, communities: Any = (), *, seed: int = 0) -> Layout:
    """Return a position for each vertex name. Pass it to `cover` to draw several panels alike.

    The vertices of each of `communities` are drawn together. The order of the graph's vertices
    and edges makes no difference.
    """
    graph = plain_graph(graph)
    held = holders(graph.vs["name"], communities)
    degree = graph.degree()

    def length(v: int, w: int) -> float:
        """Long between communities, and longer at hubs, which need room around them."""
        kind = 1.0 if held[v] == held[w] else 1.7 if set(held[v]) & set(held[w]) else 2.4
        return kind * (degree[v] + degree[w]) ** 0.25

    lengths = [length(v, w) for v, w in graph.get_edgelist()]
    points = spread_out(*_with_centres(graph, lengths, held), seed)[: graph.vcount()]
    if 0 < graph.ecount() * graph.vcount() <= _POLISH_UP_TO:
        points = _off_edges(points, *edge_arrays(graph))
    return {name: (x, y) for name, (x, y) in zip(graph.vs["name"], points.tolist(), strict=True)}


def _with_centres(
    graph: igraph.Graph, lengths: list[float], held: list[list[int]]
) -> tuple[igraph.Graph, list[float]]:
    """Tie each sparse community of a large graph to a hidden centre, or its arms would stray."""
    n, groups = graph.vcount(), defaultdict(list)
    for v, own in enumerate(held):
        if len(own) == 1:
            groups[own[0]].append(v)
    sparse = [
        members for members in groups.values()
        if len(members) > 4 and graph.induced_subgraph(members).ecount() < 2 * len(members)
    ]  # fmt: skip
    if not sparse or not _CENTRES_FROM <= n <= _STRESS_UP_TO - len(sparse):
        return graph, lengths
    ties = [(v, n + i) for i, members in enumerate(sparse) for v in members]
    reach = [0.42 * len(members) ** 0.5 for members in sparse for _ in members]
    return igraph.Graph(n + len(sparse), graph.get_edgelist() + ties), lengths + reach


def _off_edges(points: Array, tails: Array, heads: Array) -> Array:
    """Nudge vertices and the edges that graze them apart, so no edge seems to end early."""
    clearance = 0.04 * np.ptp(points, axis=0).max()
    for _ in range(150):
        along = points[heads] - points[tails]
        offset = points[:, None] - points[tails]
        t = (offset * along).sum(axis=2) / ((along**2).sum(axis=1) + 1e-12)
        away = offset - t[..., None] * along
        distance = np.linalg.norm(away, axis=2) + 1e-12
        depth = np.maximum(clearance - distance, 0) * ((t > 0.05) & (t < 0.95))
        push = 0.2 * away * (depth / distance)[..., None]
        points = points + push.sum(axis=1)
        np.subtract.at(points, tails, (push * (1 - t)[..., None]).sum(axis=0))
        np.subtract.at(points, heads, (push * t[..., None]).sum(axis=0))
    return points


def holders(names: list[Hashable], communities: Any) -> list[list[int]]:
    """Return, for each name, the indices of the communities that hold it."""
    held: dict[Hashable, list[int]] = {name: [] for name in names}
    for index, members in enumerate(communities_of(communities)):
        for name in held.keys() & set(members):
            held[name].append(index)
    return list(held.values())


def spread_out(graph: igraph.Graph, lengths: list[float], seed: int) -> Array:
    """Lay a graph out, with its longest extent horizontal."""
    n = graph.vcount()
    if n < 3:
        return np.array([[0.0, 0.0], [1.0, 0.0]])[:n]
    start = np.random.default_rng(seed).normal(size=(n, 2))
    with seeded_igraph(seed):
        found = graph.layout_fruchterman_reingold(
            weights=[length**-3 for length in lengths] or None,
            seed=start.tolist(),
            grid=False,
            niter=300,
        )
        if n <= _STRESS_UP_TO:
            # A hub that is left out afterwards keeps the components near each other.
            joined, parts = graph.copy(), graph.connected_components()
            spokes = [(n, part[0]) for part in parts] if len(parts) > 1 else []
            joined.add_vertices(bool(spokes))
            joined.add_edges(spokes)
            found = joined.layout_kamada_kawai(
                weights=lengths + [max(lengths, default=1.0)] * len(spokes),
                seed=found.coords + [[0.0, 0.0]] * bool(spokes),
            )
    points = np.array(found.coords)[:n]
    points -= points.mean(axis=0)
    points = points @ np.linalg.svd(points, full_matrices=False)[2].T
    return points * np.where(points[0] > 0, -1, 1)


def fitted(points: Array, half: Array, size: Array) -> Array:
    """Scale points so that boxes of the given half sizes fit, stretching one way by up to 1.6."""
    low, high = points.min(axis=0), points.max(axis=0)
    scale = np.maximum(size - 2 * half.max(axis=0), 1) / np.maximum(high - low, 1e-9)
    return (points - (low + high) / 2) * np.minimum(scale, 1.6 * scale.min()) + size / 2


def evened(points: Array) -> Array:
    """Move points halfway to an even spacing along each axis, to open up a crowded middle."""
    low, span = points.min(axis=0), np.ptp(points, axis=0)
    rank = points.argsort(axis=0, kind="stable").argsort(axis=0) / max(len(points) - 1, 1)
    return (points + low + span * rank) / 2
