"""Choosing what a figure draws from a catalogue: its communities, levels and subgraphs."""

from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np

from .. import palette
from ..arrays import Array
from ..errors import InputError
from ..readers.convert import as_igraph, vertex_names
from ..readers.covers.objects import as_cover
from ..readers.modes import vertex_modes
from ..results.catalogue import Catalogue
from ..results.hierarchy import Hierarchy
from ..results.result import Result
from .plain_graph import PlainGraph


def catalogue_of(found: Any, graph: Any) -> Catalogue:
    """Catalogue any cover. Members that the graph lacks count as vertices without edges."""
    if isinstance(found, Result):
        names = frozenset(found.vertices)
    elif isinstance(found, Hierarchy):
        names = found.members
    else:
        names = frozenset().union(*(found := as_cover(found, graph)))
    if graph is not None and (absent := names.difference(known := vertex_names(as_igraph(graph)))):
        graph = as_igraph(graph).copy()
        graph.add_vertices(len(absent))
        graph.vs["name"] = [*known, *absent]
    return Catalogue(found, graph)


def own_nodes(catalogue: Catalogue, found: Any) -> Array:
    """Return the nodes of a cover's communities, or of a hierarchy's top division."""
    return children(catalogue, 0) if isinstance(found, Hierarchy) else catalogue.tree.own


def children(catalogue: Catalogue, node: int) -> Array:
    return np.array(catalogue.tree.children_of(node), np.int64)


def has_level_above(catalogue: Catalogue) -> bool:
    """Say whether a result's own communities are gathered into larger ones, as by eagle_plus."""
    return bool((catalogue.tree.levels[catalogue.tree.own] > 1).any())


def level(catalogue: Catalogue, depth: int) -> Array:
    """Return the communities at one depth and those that end above it, largest first."""
    ends_above = (catalogue.tree.levels < depth) & (catalogue.tree.counts == 0)
    nodes = np.flatnonzero((catalogue.tree.levels == depth) | ends_above)
    return nodes[np.lexsort((catalogue.tree.ids[nodes], -catalogue.tree.members.sizes[nodes]))]


def noticeable(catalogue: Catalogue, nodes: Array) -> Array:
    """Return the places of the nodes that are no specks beside the largest, largest first."""
    sizes = catalogue.tree.members.sizes[nodes]
    order = np.argsort(-sizes, kind="stable")
    return order[sizes[order] > sizes.max(initial=0) / 30]


def colours_suffice(catalogue: Catalogue, nodes: Array) -> bool:
    return len(noticeable(catalogue, nodes)) <= len(palette.COLOURS)


def groups_above(catalogue: Catalogue) -> Array:
    """Return the finest level above a result's communities that the colours suffice for.

    If they suffice for none, return the top level. Without a level above, return no nodes.
    """
    nodes = catalogue.tree.own[:0]
    for depth in range(catalogue.tree.levels[catalogue.tree.own].max(initial=0) - 1, 0, -1):
        if colours_suffice(catalogue, nodes := level(catalogue, depth)):
            break
    return nodes


def ancestors_among(catalogue: Catalogue, nodes: Array, groups: Array) -> Array:
    """Return, for each node, the one of `groups` that it lies in."""
    while (below := ~np.isin(nodes, groups) & (nodes > 0)).any():
        nodes = np.where(below, catalogue.tree.parents[nodes], nodes)
    return nodes


def number_of(catalogue: Catalogue, vertex: Hashable) -> int:
    if vertex not in catalogue.number:
        raise InputError(f"vertex {vertex!r} is not in the graph")
    return catalogue.number[vertex]


def holding(catalogue: Catalogue, nodes: Array, vertex: Hashable | None) -> Array:
    """Return those of the nodes that hold a vertex, in their order."""
    if vertex not in catalogue.number:
        return nodes[:0]
    sets = catalogue.tree.members
    return nodes[np.isin(nodes, sets.owners[sets.members == catalogue.number[vertex]])]


def near(catalogue: Catalogue, vertex: Hashable) -> Array:
    """Return the numbers of a vertex and of its neighbours."""
    (tails, heads), v = catalogue.edges, number_of(catalogue, vertex)
    return np.concatenate([[v], heads[tails == v], tails[heads == v]])


def size_of(catalogue: Catalogue, node: int) -> int:
    return len(catalogue.tree.members[node])


def second_mode(graph: Any) -> frozenset[Hashable]:
    """Return the names of a two-mode graph's second mode. Other graphs have none."""
    if (modes := vertex_modes(graph)) is None:
        return frozenset()
    return frozenset(name for name, mode in zip(vertex_names(graph), modes, strict=True) if mode)


def subgraph(catalogue: Catalogue, vertices: Iterable[int]) -> PlainGraph:
    """Return the graph among some vertex numbers."""
    chosen = np.unique(np.fromiter(vertices, np.int64))
    place = np.full(len(catalogue.names), -1)
    place[chosen] = np.arange(len(chosen))
    tails, heads = (place[ends] for ends in catalogue.edges)
    inside = (tails >= 0) & (heads >= 0)
    graph = PlainGraph(len(chosen), np.column_stack([tails[inside], heads[inside]]).tolist())
    graph.vs["name"] = [catalogue.names[v] for v in chosen.tolist()]
    return graph
