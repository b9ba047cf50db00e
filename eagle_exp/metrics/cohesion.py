"""How well each community holds together. Weights and directions are ignored."""

from typing import Any

import numpy as np

from ..arrays import Array
from ..core.results.flat_tree import numbers_of, sets_of
from ..core.statistics.cohesion import Cohesion, cohesion_of, inner_degrees
from ..data.convert import as_igraph, vertex_names
from ..data.covers.objects import as_cover
from ..data.edges import edge_arrays, simplified


def cohesion(graph: Any, communities: Any) -> Cohesion:
    """Measure each community of a cover or a result, in its order, in the simple graph."""
    graph = as_igraph(graph)
    cover = as_cover(communities, graph)
    sets, n = sets_of(cover, numbers_of(vertex_names(graph))), graph.vcount()
    tails, heads = simplified(*edge_arrays(graph), None, directed=False)[:2]
    degrees = np.bincount(np.concatenate([tails, heads]), minlength=n)
    return cohesion_of(sets, inner_degrees(sets, tails, heads, n), degrees)


def mean_cohesion(graph: Any, communities: Any) -> dict[str, float | None]:
    """Return the means over the communities that have a value, or None where none has."""
    _, density, conductance = cohesion(graph, communities)
    return {"mean_conductance": _mean(conductance), "mean_density": _mean(density)}


def _mean(values: Array) -> float | None:
    defined = values[~np.isnan(values)]
    return float(defined.mean()) if len(defined) else None
