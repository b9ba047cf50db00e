"""Infomap (Rosvall and Bergstrom 2008), run by igraph."""

from functools import partial
from typing import Any

from ..core.hierarchy.division import Divider
from ..core.methods.infomap import infomap_cover
from ..errors import whole_number
from ..readers.names import Names
from ..readers.prepare import prepare
from ..results.result import Result
from .definition import Definition, Options
from .outcomes import from_cover


def infomap(
    graph: Any,
    *,
    seed: int | None = None,
    trials: int = 10,
    weighted: bool = False,
    directed: bool = False,
) -> Result:
    """Partition a graph so that a random walk on it has the shortest two-level code.

    The best of `trials` attempts is kept. Every seed gives a repeatable run, and so does None.
    The other arguments are those of `eagle`.

    References:
        M. Rosvall and C. T. Bergstrom, "Maps of random walks on complex networks reveal community
        structure", PNAS 105, 1118-1123 (2008).

    >>> import eagle_exp as ee
    >>> [len(community) for community in ee.infomap(ee.load_dataset("schematic")).communities]
    [11, 6, 6]
    """
    trials = whole_number("trials", trials, 1)
    network, names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
    parameters = {"seed": seed, "trials": trials, "weighted": weighted, "directed": directed}
    return from_cover("infomap", parameters, network, names, infomap_cover(network, seed, trials))


def _divider(_graph: Any, _names: Names, options: Options) -> Divider:
    return Divider(partial(infomap_cover, seed=options["seed"], trials=options["trials"]))


INFOMAP = Definition("infomap", infomap, _divider, uses=("seed", "weighted", "directed"))
