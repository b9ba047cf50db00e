"""How far an answer can be trusted: whether it recurs when some vertices are left out."""

import inspect
import warnings
from collections import Counter
from collections.abc import Callable
from typing import Any

import igraph
import numpy as np

from ..arrays import Array
from ..core.jit.kernels import progress_bar
from ..core.methods.eagle_plus import BROAD, FINE
from ..core.statistics.stability import Recurrence, kept_vertices, recurrence
from ..core.structures.edges import name_key
from ..core.structures.sets import Community, Sets
from ..errors import InputError, Notice, whole_number
from ..readers.convert import as_igraph, vertex_names
from ..readers.covers.cover import Cover
from ..readers.covers.objects import as_cover
from ..readers.names import numbers_of, sets_of
from ..results.result import Result
from ..results.stability import Stability
from ..threads import in_parallel, using_threads
from .custom import adapted
from .definition import Method
from .hints import HINTS, TooLittleKnownError, given_cover
from .parts import resolved
from .pruning import without_small
from .refine import refine_from, start_of
from .table import METHODS, choose


def stability(
    graph: Any,
    result: Any,
    runs: int = 10,
    *,
    method: Callable[[igraph.Graph], Any] | None = None,
    seed: int | None = None,
) -> Stability:
    """Run a result's method again and again, each time without a random fifth of the vertices.

    A community's *stability* is the mean of its best Jaccard index with a community of a rerun,
    on the vertices which that rerun kept. From 0.85 we say that it recurs. A membership's
    *frequency* is the share of the reruns that kept the vertex in which that best match holds it.

    Args:
        graph: The network, in any form that `eagle` takes.
        result: A result of a built-in method, or a function from an igraph graph to communities.
            With `method`, it may be any cover.
        runs: The number of reruns.
        method: The function that found `result`, if that is not a built-in method. Such a function
            is run on one thread, and with the weights and directions that the graph has.
        seed: Chooses the vertices that are left out. Calls without a seed repeat too.

    Returns:
        An object with two tables. `communities` has the columns `id` and `stability`, and
        `memberships` has `vertex`, `community` and `frequency`.

    Raises:
        InputError: The method behind the result is not known, or the result is of another graph.

    References:
        C. Hennig, "Cluster-wise assessment of cluster stability", Computational Statistics and
        Data Analysis 52, 258-271 (2007).

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("lfr", mu=0.1)
    >>> bool(ee.stability(graph, ee.cpm(graph), runs=3).communities["stability"].min() > 0.85)
    True
    """
    runs, seed = whole_number("runs", runs, 1), whole_number("seed", seed or 0, 0)
    if callable(result):
        result, method = None, result
    if method is not None:
        whole = as_igraph(graph)
        kinds = {"weighted": whole.is_weighted(), "directed": whole.is_directed()}
        chosen = Method(adapted(lambda own, **_: method(own)), kinds)
        if not isinstance(result, Result):
            given = chosen.run(graph) if result is None else as_cover(result, whole)
            names = tuple(sorted(vertex_names(whole), key=name_key))
            cover = list(as_cover(given))
            result = Result(method="", parameters={}, vertices=names, communities=cover, eq=0.0)
        return stability_of(graph, result, chosen, runs, seed)
    if not isinstance(result, Result) or result.method not in METHODS:
        raise InputError("the method behind these communities is not known; pass it as method=")
    options = result.parameters | result._options
    steps = {"refine": options.pop("refine", False), "min_size": options.pop("min_size", 1)}
    if steps["refine"]:  # the refinement has added its own options
        takes = inspect.signature(METHODS[result.method].function).parameters
        options = {key: value for key, value in options.items() if key in takes}
    return stability_of(graph, result, choose(result.method, options), runs, seed, **steps)


def stability_of(
    graph: Any,
    result: Result,
    method: Method,
    runs: int,
    seed: int,
    *,
    refine: bool = False,
    min_size: int = 1,
) -> Stability:
    """Rerun a method and the steps that followed it, and match what they find with `result`."""
    whole = as_igraph(graph, directed=bool(method.options.get("directed"))).copy()
    whole.vs["name"] = given = vertex_names(whole)
    names, number = result.vertices, numbers_of(result.vertices)
    if number.keys() != set(given):
        raise InputError("the result has other vertices than this graph")
    kept, places = kept_vertices(len(names), runs, seed), [number[name] for name in given]
    covers = _covers_among(method.options, whole)

    def rerun(is_kept: Array) -> tuple[list[Sets], str | None]:
        part = whole.induced_subgraph(np.flatnonzero(is_kept[places]).tolist())
        present = frozenset(part.vs["name"] if part.vcount() else ())
        cut = {key: [c & present for c in cover if c & present] for key, cover in covers.items()}
        own = Method(method.definition, method.options | cut)
        try:
            found = own.run(part)
        except TooLittleKnownError:  # in this part of the graph
            found = Method(own.definition, own.options | dict.fromkeys(covers.keys() & HINTS)).run(
                part
            )
        if refine:
            options = {key: result.parameters[key] for key in ("seed", "weighted")}
            found = refine_from(part, found, start_of(part, own, found), **options)
        levels = _levels(without_small(found, min_size), result.path.get("scale"))
        bar.update()
        return [sets_of(level, number) for level in levels], found.path.get("guess")

    # We cannot know whether a user's function may run in several threads at once.
    threads = None if method.definition.function in (x.function for x in METHODS.values()) else 1
    with (
        progress_bar("Reruns", runs, delay=1) as bar,
        warnings.catch_warnings(action="ignore", category=Notice),
        using_threads(threads),
    ):
        reruns, guesses = zip(*in_parallel(rerun, kept), strict=True)
    levels = [sets_of(level, number) for level in _levels(result, result.path.get("scale"))]
    parts = [recurrence(own, [r[i] for r in reruns], kept) for i, own in enumerate(levels)]
    values, seen, frequency = zip(*parts, strict=True)
    found = Recurrence(np.concatenate(values), Sets.concatenate(seen), np.concatenate(frequency))
    counts = dict(Counter(filter(None, guesses)))
    return Stability(runs, counts, names, Sets.concatenate(levels), len(levels[0]), found)


def _levels(result: Result, scale: str | None) -> list[list[Community]]:
    """Return the covers to match, the answer first. A scale is matched with the same scale."""
    if scale not in (FINE, BROAD):
        return [list(map(frozenset, result.communities))]
    return [result.scales.get(name, []) for name in (scale, BROAD if scale == FINE else FINE)]


def _covers_among(options: dict[str, Any], graph: igraph.Graph) -> dict[str, Cover]:
    """Return the options that name vertices, and so must be cut down for a rerun."""
    given = {key: options[key] for key in HINTS if options.get(key) is not None}
    leaves = resolved("leaves", options.get("leaves", "cliques"))
    if not isinstance(leaves, str) and not callable(leaves):
        given["leaves"] = leaves
    return {key: given_cover(value, graph) for key, value in given.items()}
