"""Extended modularity of any cover."""

from typing import Any

from ..readers.covers.objects import as_cover
from ..readers.names import numbered, vertex_numbers
from ..readers.prepare import prepare


def extended_modularity(
    graph: Any,
    communities: Any,
    *,
    weighted: bool = False,
    directed: bool = False,
) -> float:
    """Return EQ = 1/2m · Σ_i Σ over v, w in C_i of (A_vw − k_v·k_w / 2m) / (O_v·O_w).

    O_v is the number of communities that hold v. On a partition this is Newman's Q. A vertex in
    no community adds nothing, and a graph with no edges has EQ 0. `weighted` puts strengths in
    place of degrees, and `directed` uses the Leicht-Newman null model.

    Raises:
        InputError: A community names a vertex that is not in the graph.

    >>> import igraph
    >>> extended_modularity(igraph.Graph([(0, 1), (2, 3)]), [[0, 1], [2, 3]])
    0.5
    """
    network, names = prepare(graph, weighted=weighted, directed=directed)
    cover = numbered(as_cover(communities, graph), vertex_numbers(network, names))
    return float(network.eq(cover)[0])
