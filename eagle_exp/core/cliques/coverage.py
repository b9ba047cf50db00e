"""How much of a network lies in cliques, which decides whether a k suits it."""

import numpy as np

from ..structures.network import Network
from .maximal import CliqueSearch, maximal_cliques

# With a smaller share of the vertices in cliques, EAGLE starts from little but single vertices.
# The paper's own cond-mat network has 7.9% at its k of 4.
LEAST_SHARE = 0.05


def shares_by_k(network: Network) -> dict[int, float]:
    """Return the share of the vertices in a k-clique, for each k from 3 that has one.

    Raises:
        LimitError: There are too many cliques to list.
    """
    cliques, largest = maximal_cliques(network, CliqueSearch(3)), np.zeros(network.n, np.int64)
    np.maximum.at(largest, cliques.members, np.repeat(cliques.sizes, cliques.sizes))
    return {k: float((largest >= k).mean()) for k in range(3, int(largest.max(initial=0)) + 1)}
