"""EAGLE: from the leaves to their dendrogram."""

from ...errors import LimitError, notice, one_of
from ..cliques.greedy import greedy_cliques
from ..cliques.maximal import CliqueSearch, maximal_cliques, most_unless_dense
from ..joining.agglomeration import agglomerate
from ..joining.cuts import Forest
from ..joining.leaves import leaves_from, without_subordinates
from ..structures.network import Network


def eagle_forest(
    network: Network, search: CliqueSearch, subordinate: str, kind: str, *, advise: bool = False
) -> Forest:
    exact = one_of("subordinate", subordinate, ("threshold", "exact")) == "exact"
    greedy = one_of("cliques", kind, ("maximal", "greedy")) == "greedy"
    try:
        cliques = greedy_cliques(network, search.k) if greedy else maximal_cliques(network, search)
    except LimitError as error:
        raise LimitError(f"{error}; or set cliques=greedy, which has no such limit") from None
    if exact:
        cliques = without_subordinates(cliques, network.n)
    elif advise and len(cliques) > most_unless_dense(network.n):
        notice(
            f"{len(cliques):,} cliques on {network.n:,} vertices: subordinate=exact is much "
            "faster on such graphs, and often reaches a higher EQ; so is cliques=greedy"
        )
    return agglomerate(network, leaves_from(network, cliques))
