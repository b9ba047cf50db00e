"""A user's functions of an igraph graph, called on the networks of core."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise
from typing import Any

import igraph
import numpy as np

from ..core.hierarchy.division import Divider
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

    def divider(_: Any, names: Names, options: Options) -> Divider:
        return Divider(partial(Subgraphs(names).cover, partial(function, **options), name))

    def whole(graph: Any, /, **options: Any) -> Result:
        network, names = prepare(graph, **{key: options[key] for key in _KINDS if key in options})
        cover = divider(graph, names, options).find(network)
        return from_cover(name, options, network, names, cover)

    return Definition(name, whole, divider, uses=_KINDS, warms_up=False)


@dataclass(frozen=True)
class Subgraphs:
    """Turns the parts of networks into igraph graphs, with the vertices in the order of `names`."""

    names: Names
    attributes: Mapping[str, Sequence[Any]] = field(default_factory=dict)  # in that order too

    def graph(self, network: Network, part: int = 0) -> igraph.Graph:
        origin = network.origin[slice(*network.bounds[part : part + 2])]
        place, indices = np.argsort(np.argsort(origin)), sorted(origin.tolist())
        tails, heads, weights = network.edges_of(part)
        graph = new_igraph(len(origin), place[tails], place[heads], directed=network.directed)
        for title, values in {**self.attributes, "name": self.names}.items():
            graph.vs[title] = [values[index] for index in indices]
        if network.weighted:
            graph.es["weight"] = (weights * network.unit).tolist()
        return graph

    def cover(self, function: Callable[[igraph.Graph], Any], name: str, network: Network) -> Sets:
        """Cover each part with a function that goes by `name` in errors."""
        covers = []
        for part, (begin, end) in enumerate(pairwise(network.bounds.tolist())):
            graph = self.graph(network, part)
            returned = function(graph.copy())  # it may change the graph that it gets
            indices = network.origin[begin:end].tolist()
            number = {self.names[index]: v for v, index in enumerate(indices, begin)}
            covers.append(numbered(as_cover(returned, graph, returned_by=name), number))
        return Sets.concatenate(covers)
