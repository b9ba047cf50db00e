"""Newman's fast algorithm: the same agglomeration, from single vertices."""

from typing import Any

from ..joining.agglomeration import from_vertices
from ..results.result import Result, from_dendrogram
from ..structures.prepare import prepare
from .definition import Definition


def newman_fast(
    graph: Any, *, seed: int | None = None, weighted: bool = False, directed: bool = False
) -> Result:
    """Partition a graph by always making the join that raises the modularity Q most.

    The arguments and errors are those of `eagle`. The result's `eq` is Q.

    >>> import eagle_exp as ee
    >>> round(ee.newman_fast(ee.load_dataset("schematic")).eq, 4)
    0.5101
    """
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    parameters = {"seed": seed, "weighted": weighted, "directed": directed}
    dendrogram = from_vertices(network).dendrogram(network, names)
    return from_dendrogram("newman", parameters, names, dendrogram)


NEWMAN = Definition(
    "newman",
    newman_fast,
    lambda network, *_: from_vertices(network).best_cover(),
    uses=("seed", "weighted", "directed"),
    splits=True,
)
