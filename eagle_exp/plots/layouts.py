"""Where things go: layouts of graphs, and fitting them into a panel."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any

import igraph
import numpy as np
from scipy import sparse

from ..arrays import Array
from ..core.statistics.incidence import matrix_of
from ..core.structures.edges import edge_arrays
from ..core.structures.seeding import seeded_igraph
from ..core.structures.sets import Community, Sets
from ..readers.covers.objects import as_cover
from . import forces
from .plain_graph import plain_graph

Layout = dict[Hashable, tuple[float, float]]

SMALL_UP_TO = 250  # vertices; a larger graph is drawn as clouds of dots
_CENTRES_FROM = 100  # vertices
_POLISH_UP_TO = 3000  # vertices times edges


def layout(graph: Any, communities: Any = (), *, seed: int = 0) -> Layout:
    """Return a position for each vertex name. Pass it to `cover` to draw several panels alike.

    The order of the graph's vertices and edges makes no difference.

    Args:
        graph: The network.
        communities: Any cover. The vertices of each community are placed together.
        seed: Another seed gives another arrangement.
    """
    sets, graph = as_cover(communities, graph), plain_graph(graph)
    held = holders(graph.vs["name"], sets)
    points = (_clouds if graph.vcount() > SMALL_UP_TO else _by_distances)(graph, held, seed)
    return {name: (x, y) for name, (x, y) in zip(graph.vs["name"], points.tolist(), strict=True)}


def memberships(held: list[list[int]]) -> sparse.csr_array:
    """Return the 0/1 matrix of vertices by communities."""
    sets = Sets.from_lists(held)
    return matrix_of(sets, sets.members.max(initial=0) + 1).astype(float)


def _clouds(graph: igraph.Graph, held: list[list[int]], seed: int) -> Array:
    """Lay out a large graph. Edges between communities pull less than those inside."""
    tails, heads = np.concatenate([ends := edge_arrays(graph), ends[::-1]], axis=1)
    adjacency = sparse.csr_array((np.ones(len(tails)), (tails, heads)), (graph.vcount(),) * 2)
    # A vertex in several communities leans to those in which it has most neighbours.
    members = memberships(held)
    shares = members * (adjacency @ members) ** 2 + 0.1 * members
    shares = sparse.diags_array(1 / np.maximum(shares.sum(axis=1), 0.1)) @ shares
    alike, is_uncovered = (shares[tails] * shares[heads]).sum(axis=1), members.sum(axis=1) == 0
    pull = np.where(is_uncovered[tails] | is_uncovered[heads], 1, 0.25 + 0.75 * alike)
    springs = sparse.csr_array((pull, (tails, heads)), adjacency.shape)

    groups = shares
    if np.count_nonzero(members.sum(axis=0)) < 2:  # any dense parts make a better start than none
        with seeded_igraph(seed):
            groups = memberships([[group] for group in graph.community_multilevel().membership])
    scatter = np.random.default_rng(seed).normal(scale=0.05, size=(graph.vcount(), 2))
    return forces.relaxed(_first_places(adjacency, groups, seed) + scatter, springs, shares)


def _first_places(adjacency: sparse.csr_array, shares: sparse.csr_array, seed: int) -> Array:
    """Put each vertex at its communities' places: large ones by their links, the rest around."""
    sizes = shares.sum(axis=0)
    large = np.argsort(-sizes, kind="stable")[: min(np.count_nonzero(sizes), 200)]
    large = large[sizes[large] > sizes.max() / 50]
    edges = (shares[:, large].T @ adjacency @ shares[:, large]).toarray()
    links = np.triu(edges / np.sqrt(np.outer(sizes[large], sizes[large])), 1)
    pairs = np.argwhere(links)
    lengths = (links[links > 0] / links.max(initial=1e-9)) ** -0.3
    found = evened(spread_out(igraph.Graph(len(large), pairs.tolist()), lengths.tolist(), seed))
    turns = np.random.default_rng(seed).uniform(0, 2 * np.pi, len(sizes))
    centres = np.column_stack([np.cos(turns), np.sin(turns)]) * (1.3, 0.9)
    centres[large] = fitted(found, np.zeros((1, 2)), np.array([1.6, 1.0])) - (0.8, 0.5)
    return shares @ centres


def _by_distances(graph: igraph.Graph, held: list[list[int]], seed: int) -> Array:
    """Lay out a small graph so that distances on the page follow those along its edges."""
    degree = graph.degree()

    def length(v: int, w: int) -> float:
        """Long between communities, and longer at hubs, which need room around them."""
        kind = 1.0 if held[v] == held[w] else 1.7 if set(held[v]) & set(held[w]) else 2.4
        return kind * (degree[v] + degree[w]) ** 0.25

    lengths = [length(v, w) for v, w in graph.get_edgelist()]
    points = spread_out(*_with_centres(graph, lengths, held), seed)[: graph.vcount()]
    if 0 < graph.ecount() * graph.vcount() <= _POLISH_UP_TO:
        points = _off_edges(points, *edge_arrays(graph))
    return points


def _with_centres(
    graph: igraph.Graph, lengths: list[float], held: list[list[int]]
) -> tuple[igraph.Graph, list[float]]:
    """Tie each sparse community to a hidden centre, or its arms would stray."""
    n, groups = graph.vcount(), defaultdict(list)
    for v, own in enumerate(held):
        if len(own) == 1:
            groups[own[0]].append(v)
    loose = [
        members for members in groups.values()
        if len(members) > 4 and graph.induced_subgraph(members).ecount() < 2 * len(members)
    ]  # fmt: skip
    if not loose or n < _CENTRES_FROM:
        return graph, lengths
    ties = [(v, n + i) for i, members in enumerate(loose) for v in members]
    reach = [0.42 * len(members) ** 0.5 for members in loose for _ in members]
    return igraph.Graph(n + len(loose), graph.get_edgelist() + ties), lengths + reach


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


def holders(names: list[Hashable], communities: Sequence[Community]) -> list[list[int]]:
    """Return, for each name, the indices of the communities that hold it."""
    held: dict[Hashable, list[int]] = {name: [] for name in names}
    for index, members in enumerate(communities):
        for name in filter(held.__contains__, members):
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
