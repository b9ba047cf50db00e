"""Newman's fast algorithm: the same agglomeration, from single vertices."""

from typing import Any

from ..core.hierarchy.division import Divider
from ..core.joining.agglomeration import from_vertices
from ..core.methods.count import checked_count
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition
from .hints import hint_of, only_one
from .outcomes import from_forest


def newman_fast(
    graph: Any,
    *,
    seed: int | None = None,
    weighted: bool = False,
    directed: bool = False,
    n_communities: int | None = None,
    known: Any = None,
    examples: Any = None,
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
    only_one(n_communities=count, known=known, examples=examples)
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    parameters = {"seed": seed, "weighted": weighted, "directed": directed}
    hint, told = hint_of(graph, network, names, known, examples)
    forest = from_vertices(network)
    return from_forest("newman", parameters | told, network, names, forest, count, hint)


NEWMAN = Definition(
    "newman",
    newman_fast,
    lambda *_: Divider(lambda network: from_vertices(network).best_cover(), splits=True),
    uses=("seed", "weighted", "directed"),
)
