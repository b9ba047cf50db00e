"""Running a job's method and hierarchy, and measuring what they find."""

import warnings
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

import igraph
import numpy as np

from ...api.definition import Method
from ...api.eagle_plus import eagle_plus
from ...api.hierarchy import divided_further, hierarchy_of
from ...api.hints import TOLD
from ...api.pruning import without_small
from ...api.refine import refine_from, start_of
from ...api.stability import stability_of
from ...core.cliques.maximal import most_unless_dense
from ...core.hierarchy.growth import Stopping
from ...core.statistics.stability import STABLE
from ...core.structures.network import Network
from ...core.structures.sets import Sets
from ...errors import LimitError, Notice, notice
from ...metrics.compression import compression
from ...metrics.modularity import extended_modularity
from ...metrics.statistics import cover_metrics
from ...readers.names import Names, numbered, vertex_numbers
from ...readers.prepare import undirected
from ...results.hierarchy import flat_tree, root_of
from ...results.result import Result
from .job import Job
from .meter import peak_memory_mb, reset_peak_memory, timed
from .method import method_of, stopping_of

Costs = dict[str, float | None]

_RERUNS, _RERUN_UP_TO = 10, 100_000  # by default, in a single run of eagle_plus up to these edges


class _Numbered(NamedTuple):
    """A result's cover, on the arrays of its graph."""

    network: Network
    names: Names
    cover: Sets


def measured_result(
    job: Job, graph: igraph.Graph, count: int | None = None, hints: Mapping[str, Any] = {}
) -> Result:
    """Return the method's result, with its hierarchy and every metric that needs no truth.

    `count` is the number of communities to ask for.
    """
    method, least = method_of(job, count, hints), job.config["min_size"]
    kinds = {kind: job.config[kind] for kind in ("weighted", "directed")}
    unused = [kind for kind, wanted in kinds.items() if wanted and not method.uses(kind)]
    seen = _as_seen(graph, method, unused)
    if method.definition.warms_up and not job.users_parts:
        _warm_up(method)
    result, costs = _timed_run(method, seen)
    if job.config["refine"]:
        result, costs = _timed_refinement(job, graph, seen, method, result, costs)
    result = without_small(result, least)
    eq = result.eq
    if unused or least > 1 or (job.config["refine"] and kinds["directed"]):
        eq = extended_modularity(graph, result.communities, **kinds)
        result = replace(result, weighted=kinds["weighted"])
    metrics: dict[str, Any] = {"vertices": graph.vcount(), "edges": graph.ecount(), "eq": eq}
    with warnings.catch_warnings(action="ignore", category=Notice):  # they were shown already
        own = _numbered(*method.prepare(seen), result)
        modelled = own
        weighs_otherwise = method.options.get("weighted", False) != kinds["weighted"]
        if unused or own.network.directed or weighs_otherwise:
            modelled = _numbered(*undirected(graph, weighted=kinds["weighted"]), result)
    metrics["compression"] = compression(modelled.network, modelled.cover)
    metrics |= cover_metrics(graph, result.communities) | costs
    metrics |= {f"{name}_communities": len(cover) for name, cover in result.scales.items()}
    result = _with_hierarchy(job, method, seen, own, replace(result, eq=eq, metrics=metrics))
    return _with_stability(job, method, seen, result)


def _with_stability(job: Job, method: Method, graph: igraph.Graph, result: Result) -> Result:
    runs = job.config["stability"]
    if runs is None and method.definition.function is eagle_plus and not job.sweep:
        runs = _RERUNS * (graph.ecount() <= _RERUN_UP_TO)
    if not runs or not result.communities:
        return result
    steps = {key: job.config[key] for key in ("refine", "min_size")}
    found = stability_of(graph, result, method, int(runs), job.config["seed"] or 0, **steps)
    values = found._of(result.communities)
    sizes = np.array(list(map(len, result.communities))) * ~np.isnan(values)
    metrics: dict[str, float] = {"stable_communities": int((values >= STABLE).sum())}
    metrics |= {"mean_stability": float(np.nansum(values * sizes) / max(sizes.sum(), 1))}
    return replace(result, stability=found, metrics=result.metrics | metrics)


def _as_seen(graph: igraph.Graph, method: Method, unused: list[str]) -> igraph.Graph:
    """Remove the weights or directions that were asked for, but that the method cannot use."""
    if not unused:
        return graph
    ignored = " and ".join(f"{kind}=true" for kind in unused)
    notice(f"{method.name} ignores {ignored}, but its cover is measured with that setting")
    seen = graph.as_undirected(combine_edges="sum") if "directed" in unused else graph.copy()
    if "weighted" in unused and "weight" in seen.es.attributes():
        del seen.es["weight"]
    return seen


def _timed_run(method: Method, graph: igraph.Graph) -> tuple[Result, Costs]:
    reset_peak_memory()
    with timed() as watch:
        result = method.run(graph)
    costs = {"seconds": watch.seconds, "peak_memory_mb": peak_memory_mb()}
    costs |= {key: result.metrics[key] for key in costs if key in result.metrics}  # its own timing
    return result, costs if method.definition.timed else dict.fromkeys(costs)


def _timed_refinement(
    job: Job, graph: igraph.Graph, seen: igraph.Graph, method: Method, found: Result, costs: Costs
) -> tuple[Result, Costs]:
    """Refine a method's cover, and add that to those of its costs that are known."""
    options = {key: job.config[key] for key in ("seed", "weighted")}
    with timed() as watch:
        result = refine_from(graph, found, start_of(seen, method, found), **options)
    seconds, memory = costs["seconds"], costs["peak_memory_mb"]
    return result, {
        "seconds": None if seconds is None else seconds + watch.seconds,
        "peak_memory_mb": None if memory is None else peak_memory_mb(),
    }


def _numbered(network: Network, names: Names, result: Result) -> _Numbered:
    return _Numbered(network, names, numbered(result, vertex_numbers(network, names)))


def _warm_up(method: Method) -> None:
    """Run a method once on a small graph, so that start-up costs are not timed.

    The graph has four cliques with tails. eagle_plus does not refine a graph with so many sparse
    vertices, and so the warm-up does not compile what most real networks never need.
    """
    graph = (igraph.Graph.Full(8) + 2 + [(0, 8), (1, 9)]) * 4 + [(8, 10), (18, 20), (28, 30)]
    graph.es["weight"] = 1
    with warnings.catch_warnings(action="ignore"), suppress(LimitError):
        _without_count(method).run(graph)


def _without_count(method: Method) -> Method:
    """Return a built-in method that is free to choose the number of communities."""
    options = {key: value for key, value in method.options.items() if key not in TOLD}
    return replace(method, options=options)


def _with_hierarchy(
    job: Job, method: Method, graph: igraph.Graph, own: _Numbered, result: Result
) -> Result:
    """Grow the levels below the cover, unless the result came with levels of its own."""
    tree, costs = result.hierarchy if stopping_of(job) else None, {}
    if job.is_built_in:
        method = _without_count(method)
    # Any other method would look for the same number of communities inside each community.
    divides = method.definition.divider and (
        job.is_built_in or all(job.config[key] is None for key in TOLD)
    )
    if not result.hierarchy and divides and (rule := _rule_for(job, result)):
        with timed() as watch:
            divider, seed = method.divider(graph, own.names), job.config["seed"]
            tree = hierarchy_of(own.network, own.names, divider, rule, seed, own.cover)
        costs = {"hierarchy_seconds": watch.seconds}
    elif tree and result.path and (rule := stopping_of(job)) and rule.stop == "significant":
        with timed() as watch:
            tree = divided_further(result, own.network, own.names, rule, job.config["seed"])
        costs = {"hierarchy_seconds": watch.seconds}
    if tree is None:
        return replace(result, hierarchy=None)
    flat = replace(flat_tree(tree, result.vertices), weighted=result.weighted)
    if job.config["min_size"] > 1:
        flat = flat.without_small(job.config["min_size"]).led_by(result.communities)
    finest = len(flat.finest) if flat.depth else min(len(result.communities), 1)
    metrics = result.metrics | {"depth": flat.depth, "finest_communities": finest} | costs
    return replace(result, hierarchy=root_of(flat), metrics=metrics)


def _rule_for(job: Job, result: Result) -> Stopping | None:
    rule, leaves = stopping_of(job), len(result.dendrogram.eq) if result.dendrogram else 0
    dense = leaves > most_unless_dense(len(result.vertices))
    if dense and job.config["hierarchy"].get("skip_if_dense") and rule and rule.max_depth is None:
        notice(
            "no hierarchy is built, since with so many cliques that can take hours; to get one, "
            "set cliques=greedy, subordinate=exact, hierarchy.max_depth=N or "
            "hierarchy.skip_if_dense=false"
        )
        return None
    return rule
