"""eagle_plus: EAGLE on greedy cliques, refined by description length."""

from collections.abc import Collection
from typing import Any

from ...errors import flag, whole_number
from ..refinement.boundary import undirected
from ..refinement.refining import CLOSURE, CONSENSUS, NOTHING, refined
from ..refinement.start import GreedyEagle
from ..results.result import Result
from ..structures.network import Network
from ..structures.sets import Sets
from .definition import Definition
from .levels import with_level_above

START = "start"


def eagle_plus(
    graph: Any,
    k: int = 4,
    *,
    seed: int | None = None,
    weighted: bool = False,
    shortest: bool = False,
) -> Result:
    """Find overlapping communities by description length, with nothing to tune.

    EAGLE on greedy cliques gives the start. Vertices then move, and communities merge, vanish,
    appear and split, while that shortens `description_length`. The answer has the memberships
    that are probable near the shortest cover. docs/algorithm.md explains each step.

    `communities` may leave vertices out, and is empty if no cover describes the graph more
    briefly than none. `hierarchy` has them as its ends, under the best cut of EAGLE's joins of
    them; `dendrogram` has those joins. Directions are dropped.

    Args:
        graph: As for `eagle`.
        k: The smallest clique that is a leaf in the start. It matters little.
        seed: The order of ties, and the noise. Runs without one repeat too.
        weighted: Use the edge attribute "weight", as `description_length` does.
        shortest: Return the shortest cover that was found. It is less accurate.

    Raises:
        InputError: An option or the graph is not valid.

    >>> import eagle_exp as ee
    >>> [len(community) for community in ee.eagle_plus(ee.load_dataset("schematic")).communities]
    [8, 7, 6, 6]
    """
    k, shortest = whole_number("k", k, 2), flag("shortest", shortest)
    network, names = undirected(graph, seed=seed, weighted=weighted)
    cover = eagle_plus_cover(network, k, int(seed or 0), (CLOSURE, CONSENSUS) if shortest else ())
    parameters = {"k": k, "seed": seed, "weighted": weighted, "shortest": shortest}
    return with_level_above("eagle_plus", parameters, network, names, cover)


def eagle_plus_cover(network: Network, k: int, seed: int, without: Collection[str]) -> Sets:
    """Return the cover. `without` names steps to leave out, to measure what each is worth."""
    if not len(network.tails):
        return NOTHING
    eagle = GreedyEagle(network, k)
    start = NOTHING if START in without else eagle.start()
    return refined(network, start, eagle, seed, without=without)


EAGLE_PLUS = Definition("eagle_plus", eagle_plus, None, uses=("seed", "weighted"))
