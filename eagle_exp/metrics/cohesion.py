"""How well each community holds together. Weights and directions are ignored."""

from typing import Any

import numpy as np

from ..arrays import Array
from ..core.statistics.cohesion import Cohesion, cohesion_of, inner_degrees
from ..core.structures.edges import edge_arrays, simplified
from ..core.structures.network import Network
from ..readers.convert import as_igraph, vertex_names
from ..readers.covers.objects import as_cover
from ..readers.names import numbers_of, sets_of


def cohesion(graph: Any, communities: Any) -> Cohesion:
    """Measure each community of a cover or a result, in its order, in the simple graph."""
    graph = as_igraph(graph)
    cover = as_cover(communities, graph)
    sets, n = sets_of(cover, numbers_of(vertex_names(graph))), graph.vcount()
    network = Network.of_edges(n, *simplified(*edge_arrays(graph), None, directed=False)[:2])
    return cohesion_of(sets, inner_degrees(sets, network), network.degrees)


def mean_cohesion(graph: Any, communities: Any) -> dict[str, float | None]:
    """Return the means over the communities that have a value, or None where none has."""
    _, density, conductance = cohesion(graph, communities)
    return {"mean_conductance": _mean(conductance), "mean_density": _mean(density)}


def _mean(values: Array) -> float | None:
    defined = values[~np.isnan(values)]
    return float(defined.mean()) if len(defined) else None
