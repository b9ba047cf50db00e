"""How much a cover shortens the description of its graph."""

from functools import partial
from typing import Any

from ..core.refinement.length import length_of
from ..core.structures.network import Network
from ..core.structures.sets import Sets
from ..readers.covers.objects import as_cover
from ..readers.names import numbered, vertex_numbers
from ..readers.prepare import undirected
from ..threads import in_parallel


def description_length(graph: Any, communities: Any, *, weighted: bool = False) -> float:
    """Return the nats that it takes to describe a cover, and then the graph's edges given it.

    Of two covers of one graph, the shorter explains it better. A pair is an edge with probability
    1 − exp(−λ), where λ adds a background and a term for each community that holds both; see
    docs/algorithm.md. Communities under 2 vertices are left out, and directions are dropped.

    Args:
        graph: As for `eagle`.
        communities: A result, or a cover in any form that docs/truth.md lists. It may be empty.
        weighted: Count an edge by its weight over the upper quartile of the weights, at most 1.

    Raises:
        InputError: A community names a vertex that is not in the graph.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> [round(description_length(graph, cover), 2) for cover in ([], ee.cpm(graph))]
    [137.53, 98.55]
    """
    network, names = undirected(graph, weighted=weighted)
    cover = numbered(as_cover(communities, graph), vertex_numbers(network, names))
    return length_of(network, cover)


def compression(network: Network, cover: Sets) -> float:
    """Return 1 − L(cover) / L(no communities), or 0 for a graph with no edges."""
    plain, length = in_parallel(partial(length_of, network), [Sets.from_lists([]), cover])
    return 1 - length / plain if plain > 0 else 0.0
