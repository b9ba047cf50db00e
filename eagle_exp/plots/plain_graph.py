"""The form of a graph that figures and pages are drawn from."""

from typing import Any

import igraph
import numpy as np

from ..core.structures.edges import edge_arrays, name_order, simplified
from ..readers.convert import as_igraph, vertex_names


class PlainGraph(igraph.Graph):
    """A simple undirected graph, named and sorted by name."""


def plain_graph(graph: Any) -> PlainGraph:
    """Return a plain copy of any graph. One that is plain already is not copied again."""
    if isinstance(graph, PlainGraph):
        return graph
    graph = as_igraph(graph)
    names = vertex_names(graph)
    order = name_order(names)
    tails, heads = (np.argsort(order)[ends] for ends in edge_arrays(graph))
    edges = simplified(tails, heads, None, directed=False)
    plain = PlainGraph(len(names), zip(edges.tails.tolist(), edges.heads.tolist(), strict=True))
    plain.vs["name"] = [names[v] for v in order.tolist()]
    return plain
