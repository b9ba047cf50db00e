"""Refinement of any cover, or of any method's."""

from functools import partial
from typing import Any

from ..core.refinement.divisions import start_from
from ..core.refinement.refining import SAMPLING, refined
from ..core.scales.evidence import arcs_of
from ..core.scales.ladder import Ladder
from ..core.scales.nesting import fine_cover
from ..core.structures.sets import Community
from ..readers.covers.objects import as_cover
from ..readers.names import numbered, vertex_numbers
from ..readers.prepare import undirected
from ..results.result import Result
from .definition import Method
from .outcomes import with_levels_above


def refine(
    graph: Any, communities: Any, *, seed: int | None = None, weighted: bool = False
) -> Result:
    """Improve any cover by shortening its description length.

    Vertices move, and communities merge, vanish and split.

    The result's `description_length` is never longer than that of `communities`. Its communities
    have two or more vertices, and there are none if that is shortest. Its hierarchy has
    them at the bottom, under the best cut of EAGLE's joins of them. Directions are dropped.

    Args:
        graph: As for `eagle`.
        communities: A result, or collections of vertex names. There may be none.
        seed: The order of ties, and the noise. Runs without one repeat too.
        weighted: Use the edge attribute "weight", as `description_length` does.

    Raises:
        InputError: An option or the graph is not valid, or a vertex is not in the graph.

    References:
        T. P. Peixoto, "Model selection and hypothesis testing for large-scale network models
        with overlapping groups", Physical Review X 5, 011033 (2015).

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> better = ee.refine(graph, ee.eagle(graph))
    >>> len(better.communities), round(ee.description_length(graph, better), 2)
    (4, 98.55)
    """
    cover = as_cover(communities, graph)
    return _refined(graph, cover, cover, "refine", {}, seed, weighted)


def start_of(graph: Any, method: Method, found: Result) -> list[Community]:
    """Go a few levels down a method's own hierarchy, if it has one, from the cover it found."""
    if method.definition.divider is None:
        return found.communities
    network, names = method.prepare(graph)
    top, divider = numbered(found, vertex_numbers(network, names)), method.divider(graph, names)
    return start_from(network, top, divider).renumbered(network.origin).named(names)


def refine_from(
    graph: Any, found: Result, start: list[Community], *, seed: int | None, weighted: bool
) -> Result:
    """Refine a method's result from `start`. The description is no longer than that of `found`."""
    parameters = found.parameters | {"refine": True}
    return _refined(graph, found, start, found.method, parameters, seed, weighted)


def _refined(
    graph: Any,
    given: Any,
    start: Any,
    name: str,
    parameters: dict[str, Any],
    seed: int | None,
    weighted: bool,
) -> Result:
    network, names = undirected(graph, seed=seed, weighted=weighted)
    number = vertex_numbers(network, names)
    first = numbered(given, number)
    shortest = partial(refined, network, seed=int(seed or 0), without=[SAMPLING])
    cover = shortest(first if start is given else numbered(start, number), rivals=[first])
    if not len(cover):  # no first community pays while it is alone
        cover = shortest(fine_cover(Ladder(arcs_of(network))))
    parameters = parameters | {"seed": seed, "weighted": weighted}
    return with_levels_above(name, parameters, network, names, cover)
