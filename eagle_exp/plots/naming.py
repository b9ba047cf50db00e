"""From the catalogue of a result to what a figure draws: captions, sets and subgraphs."""

from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np

from ..arrays import Array
from ..core.results.catalogue import Catalogue
from ..core.results.hierarchy import Hierarchy
from ..core.results.result import Result
from ..core.structures.prepare import communities_of
from ..core.structures.sets import Community
from ..data.plain_graph import PlainGraph, plain_graph
from ..errors import InputError
from . import style


def as_sets(communities: Any) -> list[Community]:
    """Return the communities of a result, of a hierarchy's top division, or as they are given."""
    if isinstance(communities, Hierarchy):
        return [child.members for child in communities.children]
    return [frozenset(members) for members in communities_of(communities)]


def catalogue_of(found: Any, graph: Any) -> Catalogue:
    """Catalogue any cover. Members that the graph lacks count as vertices without edges."""
    if isinstance(found, Result):
        names = frozenset(found.vertices)
    elif isinstance(found, Hierarchy):
        names = found.members
    else:
        names = frozenset().union(*(found := as_sets(found)))
    if graph is not None:
        graph = plain_graph(graph)
        if absent := names.difference(graph.vs["name"] if graph.vcount() else ()):
            graph = graph.copy()
            graph.add_vertices(len(absent), {"name": list(absent)})
    return Catalogue(found, graph)


def top_nodes(catalogue: Catalogue, found: Any) -> Array:
    """Return the nodes of the communities that `as_sets` gives."""
    if isinstance(found, Hierarchy):
        return children(catalogue, 0)
    return catalogue.by_id[: catalogue.count]


def children(catalogue: Catalogue, node: int) -> Array:
    return np.array(catalogue.tree.children_of(node), np.int64)


def has_level_above(catalogue: Catalogue) -> bool:
    """Say whether a result's own communities are gathered into larger ones, as by eagle_plus."""
    return bool((catalogue.tree.parents[catalogue.by_id[: catalogue.count]] > 0).any())


def number_of(catalogue: Catalogue, vertex: Hashable) -> int:
    if vertex not in catalogue.number:
        raise InputError(f"vertex {vertex!r} is not in the graph")
    return catalogue.number[vertex]


def holding(catalogue: Catalogue, nodes: Array, vertex: Hashable | None) -> Array:
    """Return those of the nodes that hold a vertex, in their order."""
    if vertex not in catalogue.number:
        return nodes[:0]
    sets = catalogue.tree.members
    places = np.flatnonzero(sets.members == catalogue.number[vertex])
    return nodes[np.isin(nodes, np.searchsorted(sets.offsets, places, side="right") - 1)]


def near(catalogue: Catalogue, vertex: Hashable) -> Array:
    """Return the numbers of a vertex and of its neighbours."""
    (tails, heads), v = catalogue.edges, number_of(catalogue, vertex)
    return np.concatenate([[v], heads[tails == v], tails[heads == v]])


def size_of(catalogue: Catalogue, node: int) -> int:
    return len(catalogue.tree.numbers_of(node))


def id_of(catalogue: Catalogue, node: int) -> str:
    return f"#{catalogue.ids[node]}"


def labels(catalogue: Catalogue, node: int) -> tuple[str, str]:
    """Return a community's label, and its first name for where there is little room."""
    entry = catalogue.entry_at(node)
    label = entry.label.removesuffix(catalogue.suffix(node))  # the id is written anyway
    name = style.one_line(entry.name, 24)
    return style.one_line(label, 72) if len(entry.name) <= 24 else name, name


def captions(catalogue: Catalogue, node: int) -> tuple[str, ...]:
    """Return a community's id, label and size, in full and in short."""
    size = size_of(catalogue, node)
    return tuple(f"{id_of(catalogue, node)}: {text} ({size:,})" for text in labels(catalogue, node))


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
