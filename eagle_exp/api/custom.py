"""A user's function, adapted to the shape of a built-in method."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

import igraph
import numpy as np

from ..core.structures.edges import new_igraph
from ..core.structures.network import Network
from ..core.structures.sets import Sets
from ..readers.covers.objects import as_cover
from ..readers.names import Names, numbered
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition, Options
from .outcomes import from_cover

_KINDS = ("weighted", "directed")


def adapted(function: Callable[..., Any]) -> Definition:
    """Define a method by a function from an igraph graph, and options, to communities."""
    name = getattr(function, "__name__", "custom")

    def cover(network: Network, names: Names, options: Options) -> Sets:
        covers = []
        for part, (begin, end) in enumerate(pairwise(network.bounds.tolist())):
            graph = _graph_of(network, part, names, bool(options.get("weighted")))
            returned = function(graph.copy(), **options)  # it may change the graph that it gets
            number = {vertex: v for v, vertex in enumerate(graph.vs["name"])}
            found = numbered(as_cover(returned, graph, returned_by=name), number)
            covers.append(found.renumbered(np.arange(begin, end)))
        return Sets.concatenate(covers)

    def whole(graph: Any, /, **options: Any) -> Result:
        network, names = prepare(graph, **{key: options[key] for key in _KINDS if key in options})
        return from_cover(name, options, network, names, cover(network, names, options))

    return Definition(name, whole, cover, uses=_KINDS, warms_up=False)


def _graph_of(network: Network, part: int, names: Names, weighted: bool) -> igraph.Graph:
    begin, end = network.bounds[part : part + 2].tolist()
    tails, heads, weights = network.edges_of(part)
    graph = new_igraph(end - begin, tails, heads, directed=network.directed)
    graph.vs["name"] = [names[v] for v in network.origin[begin:end].tolist()]
    if weighted:
        graph.es["weight"] = (weights * network.unit).tolist()
    return graph
