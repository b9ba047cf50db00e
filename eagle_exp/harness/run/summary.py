"""What a run says of its network and its result."""

from collections.abc import Hashable, Sequence
from pathlib import Path

import igraph
import numpy as np

from ...core.cliques.coverage import LEAST_SHARE, shares_by_k
from ...core.results.catalogue import Catalogue
from ...core.results.preview import WIDTH, first_names
from ...core.results.result import Result
from ...core.results.spelling import first_few
from ...data.covers import Cover
from ...errors import LimitError, counted
from ...store.matches import level_scores
from ...store.tables import stored_members
from ..console import Kind, Log
from .job import Job

_LISTED = 5
_WITHOUT_CLIQUES = {"eagle": "EAGLE is nearly Newman's algorithm", "cpm": "CPM finds little"}


def describe_network(job: Job, graph: igraph.Graph, log: Log, truth: Cover | None = None) -> None:
    log.say(
        f"Network    {job.dataset}: {counted(graph.vcount(), 'vertex', 'vertices')}, "
        f"{counted(graph.ecount(), 'arc' if graph.is_directed() else 'edge')}; "
        f"{graph['description']}",
        Kind.READING,
    )
    if "credit" in graph.attributes():
        log.say(f"Credit     {graph['credit']}")
    if truth is not None:
        source = f"{Path(str(job.config['truth'])).name}: " if job.config["truth"] else ""
        vertices = counted(len(frozenset().union(*truth)), "vertex", "vertices")
        how = f"; {truth.description}" if truth.description else ""
        log.say(f"Known      {source}{_communities(len(truth))} on {vertices}{how}", Kind.READING)


def summarise(job: Job, result: Result, log: Log, source: Catalogue | Path | None = None) -> None:
    """Say what was found.

    The order of each community's members comes from `source`: the catalogue of the result and its
    graph, or the folder of a finished run.
    """
    catalogue = source if isinstance(source, Catalogue) else Catalogue(result)
    metrics, tree = result.metrics, catalogue.tree
    seconds = "" if metrics.get("seconds") is None else f", {_seconds(metrics['seconds'])} s"
    log.say(f"Method     {job.title.removeprefix(job.dataset + ' ')}{seconds}")
    log.say(f"Result     {_outcome(result)}")
    stored = stored_members(source, _LISTED) if isinstance(source, Path) else None
    leading = zip(result.communities, stored or _leading_members(catalogue), strict=False)
    for i, (members, names) in enumerate(leading):
        log.say(f"  #{i}{len(members):>8,}  {first_names(names, len(members))}")
    if len(result.communities) > _LISTED:
        log.say(f"{'':14}and {len(result.communities) - _LISTED:,} more")
    if (catalogue.levels[catalogue.own] > 1).any():
        log.say(f"Above      joined into {_communities(tree.counts[0])}{_eq(tree.eq[0])}")
    elif result.hierarchy and result.communities:
        finest = counted(len(catalogue.finest), "finest community", "finest communities")
        log.say(f"Hierarchy  {counted(result.hierarchy.depth, 'level')}, {finest}")
    for i, (level, scores) in enumerate(level_scores(metrics, tree.depth).items()):
        listed = ", ".join(f"{measure} {score:.3f}" for measure, score in scores.items())
        log.say(f"{'' if i else 'Truth':11}{listed} ({level})")
    if catalogue.graph is not None and (advice := _advice_on_k(job, result, catalogue)):
        log.note(advice)


def _outcome(result: Result) -> str:
    if not result.communities:
        return "no communities"
    metrics = result.metrics
    text = _communities(len(result.communities)) + _eq(result.eq)
    if metrics.get("compression") is not None:
        text += f", compression {metrics['compression']:.3f}"
    text += f"; {counted(metrics['overlapping_vertices'], 'vertex', 'vertices')} in more than one"
    left_out = round((1 - metrics["coverage"]) * len(result.vertices))
    return text + f", {left_out:,} in none" * bool(left_out)


def _leading_members(catalogue: Catalogue) -> Sequence[Sequence[Hashable]]:
    sets = first_few(catalogue.ranking.members.take(catalogue.own[:_LISTED]), WIDTH // 3)
    numbers = np.split(sets.members, sets.offsets[1:-1])
    return [[catalogue.names[v] for v in members.tolist()] for members in numbers]


def _advice_on_k(job: Job, result: Result, catalogue: Catalogue) -> str | None:
    """Say so if a method that builds on k-cliques had hardly any."""
    k, n = job.labels["k"], len(result.vertices)
    if job.method_name not in _WITHOUT_CLIQUES or job.config["refine"] or not k or k < 3 or not n:
        return None
    share = result.metrics["coverage"]
    if result.dendrogram:  # the leaves are the cliques, and each other vertex alone
        share = 1 - np.count_nonzero(result.dendrogram._leaves.sizes == 1) / n
    if share >= LEAST_SHARE:
        return None
    some = f"only {_percent(share)} of the vertices are" if share else "no vertex is"
    fault = f"{some} in a clique of {k} or more, so {_WITHOUT_CLIQUES[job.method_name]}"
    try:
        shares = shares_by_k(n, *catalogue.edges)
    except LimitError:
        return f"{fault}; try a lower k"
    suitable = [low for low in sorted(shares, reverse=True) if low < k]
    suitable = [low for low in suitable if shares[low] >= LEAST_SHARE][:2]
    if not suitable:
        return f"{fault}; no k suits a network with so few triangles, so try method=leiden"
    return f"{fault}; try " + " or ".join(f"k={low} ({_percent(shares[low])})" for low in suitable)


def _communities(count: int) -> str:
    return counted(count, "community", "communities")


def _eq(value: float) -> str:
    return f", EQ {value:.4f}" if value == value else ""


def _seconds(value: float) -> str:
    return f"{value:.2g}" if value < 10 else f"{value:,.0f}"


def _percent(share: float) -> str:
    return f"{100 * share:.2g}%" if share < 0.1 else f"{share:.0%}"
