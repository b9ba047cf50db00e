"""The Leiden algorithm (Traag, Waltman and van Eck 2019), run by igraph."""

from functools import partial
from typing import Any

from ..core.hierarchy.division import Divider
from ..core.methods.count import checked_count, note_left_out
from ..core.methods.leiden import leiden_cover, leiden_with_count
from ..readers.names import Names
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition, Options
from .outcomes import from_cover


def leiden(
    graph: Any,
    *,
    seed: int | None = None,
    weighted: bool = False,
    directed: bool = False,
    n_communities: int | None = None,
) -> Result:
    """Partition a graph by Leiden's optimisation of modularity, with igraph's two iterations.

    Every seed gives a repeatable run, and so does None. The other arguments are those of `eagle`.
    With `n_communities`, the resolution of the modularity is searched for that count. If no
    resolution gives it, the nearest count comes back with a notice.

    References:
        V. A. Traag, L. Waltman and N. J. van Eck, "From Louvain to Leiden: guaranteeing
        well-connected communities", Scientific Reports 9, 5233 (2019).

    >>> import eagle_exp as ee
    >>> len(ee.leiden(ee.load_dataset("karate")).communities)
    4
    """
    count = checked_count(n_communities)
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    parameters = {"seed": seed, "weighted": weighted, "directed": directed}
    if count is None:
        return from_cover("leiden", parameters, network, names, leiden_cover(network, seed))
    parameters["n_communities"] = count
    note_left_out(network, cover := leiden_with_count(network, seed, count))
    return from_cover("leiden", parameters, network, names, cover)


def _divider(_graph: Any, _names: Names, options: Options) -> Divider:
    return Divider(partial(leiden_cover, seed=options["seed"]))


LEIDEN = Definition("leiden", leiden, _divider, uses=("seed", "weighted", "directed"))
