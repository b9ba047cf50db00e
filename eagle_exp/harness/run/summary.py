"""What a run says of its network and its result."""

from pathlib import Path
from typing import Any

import numpy as np

from ...errors import counted
from ...results.catalogue import Catalogue
from ...results.preview import WIDTH, first_names, printable
from ...results.result import Result
from ..console import LineKind, Log
from .job import Job
from .loading import Inputs

_LISTED = 5
_MOST_ATTRIBUTES = 8


def describe_inputs(job: Job, inputs: Inputs, log: Log) -> None:
    """Say how the network, the truth and the attributes were read."""
    graph, truth, attributes = inputs
    edges = counted(graph.ecount(), "arc" if graph.is_directed() else "edge")
    size = f"{_vertices(graph.vcount())}, {edges}"
    log.say(f"Network    {job.dataset}: {size}; {graph['description']}", LineKind.READING)
    if "credit" in graph.attributes() and graph["credit"]:
        log.say(f"Credit     {graph['credit']}")
    if truth is not None:
        source = f"{Path(str(job.config['truth'])).name}: " if job.config["truth"] else ""
        size = f"{_communities(len(truth))} on {_vertices(len(frozenset().union(*truth)))}"
        how = f"; {truth.description}" if truth.description else ""
        log.say(f"Truth      {source}{size}{how}", LineKind.READING)
    if attributes is not None:
        titles = [printable(title) for title in attributes.columns]
        listed = ", ".join(titles[:_MOST_ATTRIBUTES]) + ", ..." * (len(titles) > _MOST_ATTRIBUTES)
        source, known = Path(str(job.config["attributes"])).name, attributes.notna().any(axis=1)
        log.say(f"Attributes {source}: {listed}, for {_vertices(known.sum())}", LineKind.READING)


def summarise(job: Job, result: Result, catalogue: Catalogue, log: Log) -> None:
    """Say what was found."""
    metrics = result.metrics
    seconds = "" if metrics.get("seconds") is None else f", {_seconds(metrics['seconds'])} s"
    log.say(f"Method     {job.title.removeprefix(job.dataset + ' ')}{seconds}")
    if "score" in metrics:
        log.say(f"Score      {score_text(metrics)}")
    if own := [
        f"{k} {metrics[k]:.4g}" for k in job.config["metrics"] if metrics.get(k) is not None
    ]:
        log.say(f"Metrics    {', '.join(own)}")
    log.say(f"Result     {_outcome(result)}")
    for node in catalogue.tree.own[:_LISTED].tolist():
        log.say(_community_line(catalogue, node))
    if catalogue.count > _LISTED:
        log.say(f"{'':14}and {catalogue.count - _LISTED:,} more")
    if catalogue.count:
        log.say(f"Evidence   {_evidence(catalogue)}")
    if catalogue.count and catalogue.nested:
        log.say(f"Hierarchy  {_levels(catalogue, metrics)}")
    if result.rungs:
        log.say(f"Scales     {_scales(result)}")


def score_text(metrics: dict[str, Any]) -> str:
    parts = "NMI {onmi:.3f}, F1 {f1:.3f} and Omega {omega:.3f}".format_map(metrics)
    return f"{metrics['score']:.3f}, the mean of {parts}"


def _outcome(result: Result) -> str:
    if not result.communities:
        return "no communities"
    metrics = result.metrics
    text = _communities(len(result.communities)) + f", EQ {result.eq:.4f}" * (
        result.eq == result.eq
    )
    if metrics.get("compression") is not None:
        text += f", compression {metrics['compression']:.3f}"
    text += f"; {_vertices(metrics['overlapping_vertices'])} in more than one"
    left_out = round((1 - metrics["coverage"]) * len(result.vertices))
    return text + f", {left_out:,} in none" * bool(left_out)


def _community_line(catalogue: Catalogue, node: int) -> str:
    """Return a community's id, size, any enriched value, and its most characteristic members."""
    members = catalogue.member_order.members[node]
    names = first_names((catalogue.names[v] for v in members[:WIDTH].tolist()), len(members))
    theme = f"{printable(catalogue.themes[node])}: " if node in catalogue.themes else ""
    return f"  #{catalogue.tree.ids[node]}{len(members):>8,}  {theme}{names}"


def _evidence(catalogue: Catalogue) -> str:
    real = np.count_nonzero(catalogue.evidence[catalogue.tree.own] > 0)
    if not real:
        return "no community is denser than chance can explain"
    verb = "is" if real == 1 else "are"
    return f"{real:,} of {_communities(catalogue.count)} {verb} denser than chance can explain"


def _levels(catalogue: Catalogue, metrics: dict[str, Any]) -> str:
    """Describe the levels above the method's cover, or else those below it."""
    tree, deepest = catalogue.tree, catalogue.tree.levels[catalogue.tree.own].max()
    if deepest > 1:
        ends = catalogue.tree.levels[tree.counts == 0]
        sizes = [
            (catalogue.tree.levels == i).sum() + (ends < i).sum() for i in range(deepest - 1, 0, -1)
        ]
        text = f"they join into {_communities(sizes[0])}"
        text += "".join(f", then {size:,}" for size in sizes[1:])
        which, score = "the top level", metrics.get("upper_score")
    elif tree.depth > 1:
        text = f"they divide into {len(catalogue.tree.finest):,} over {tree.depth} levels"
        which, score = "the finest cover", metrics.get("finest_score")
    else:
        return "a single level: no community lies inside another"
    return text if score is None else f"{text}; {which} scores {score:.3f}"


def _scales(result: Result) -> str:
    natural = sorted(rung.n_communities for rung in result.rungs if rung.natural)
    others = [count for count in natural if count != len(result.communities)]
    if not others:
        return "no other number of communities stands out; n_communities=N asks for any"
    listed = " and ".join(filter(None, [", ".join(map(str, natural[:-1])), str(natural[-1])]))
    how = f"ask for one with n_communities={others[0]}"
    return f"the network divides naturally into {listed} communities; {how}"


def _communities(count: int) -> str:
    return counted(count, "community", "communities")


def _vertices(count: int) -> str:
    return counted(count, "vertex", "vertices")


def _seconds(value: float) -> str:
    return f"{value:.2g}" if value < 10 else f"{value:,.0f}"
