"""Newman's fast algorithm: the same agglomeration, from single vertices."""

from typing import Any

from ..core.hierarchy.division import Divider
from ..core.joining.agglomeration import from_vertices
from ..core.methods.count import checked_count
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition
from .outcomes import from_forest


def newman_fast(
    graph: Any,
    *,
    seed: int | None = None,
    weighted: bool = False,
    directed: bool = False,
    n_communities: int | None = None,
) -> Result:
    """Partition a graph by always making the join that raises the modularity Q most.

    The arguments and errors are those of `eagle`. The result's `eq` is Q.

    References:
        M. E. J. Newman, "Fast algorithm for detecting community structure in networks", Physical
        Review E 69, 066133 (2004).

    >>> import eagle_exp as ee
    >>> round(ee.newman_fast(ee.load_dataset("schematic")).eq, 4)
    0.5101
    """
    count = checked_count(n_communities)
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    parameters = {"seed": seed, "weighted": weighted, "directed": directed}
    return from_forest("newman", parameters, network, names, from_vertices(network), count)


NEWMAN = Definition(
    "newman",
    newman_fast,
    lambda *_: Divider(lambda network: from_vertices(network).best_cover(), splits=True),
    uses=("seed", "weighted", "directed"),
)
