"""What a run says of its network and its result."""

from collections.abc import Iterator
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np

from ...core.methods.eagle_plus import BROAD, FINE
from ...core.statistics.stability import STABLE
from ...core.structures.sets import Community
from ...errors import counted
from ...results.catalogue import Catalogue
from ...results.preview import WIDTH, first_names, printable
from ...results.result import Result
from ...results.stability import Stability
from ..console import LineKind, Log
from .job import Job
from .loading import Inputs

_LISTED = 5
_MOST_ATTRIBUTES = 8


def describe_inputs(job: Job, inputs: Inputs, log: Log) -> None:
    """Say how the network, the truth and the attributes were read."""
    graph, truth, attributes, hints = inputs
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
    for key, cover in hints.items():
        size = f"{counted(len(cover), 'group')} on {_vertices(len(frozenset().union(*cover)))}"
        how = getattr(cover, "description", "drawn from the truth")
        log.say(f"{key.capitalize():11}{size}" + f"; {how}" * bool(how), LineKind.READING)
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
    if result.stability:
        log.say(f"Stability  {_stability(result, result.stability)}")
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
    if result.scales:
        log.say("Scales     " + f"\n{'':11}".join(_scales(result)))
        if (finest := len(catalogue.tree.finest)) > len(result.scales[FINE]):
            log.say(f"Hierarchy  the fine communities divide further, into {finest:,}")
    elif catalogue.count and catalogue.nested:
        log.say(f"Hierarchy  {_levels(catalogue, metrics)}")
    if job.focus is not None:
        log.say("\n".join(_focus(catalogue, job.focus)))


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
    facts = _in_brackets(stability=catalogue.stability[node])
    theme = f"{printable(catalogue.themes[node])}: " if node in catalogue.themes else ""
    return f"  #{catalogue.tree.ids[node]}{len(members):>8,}  {theme}{names}{facts}"


def _in_brackets(**values: float) -> str:
    known = ", ".join(f"{name} {value:.2f}" for name, value in values.items() if value == value)
    return f" ({known})" * bool(known)


def _focus(catalogue: Catalogue, name: str) -> Iterator[str]:
    """List the communities of one vertex, the strongest first."""
    members = catalogue.tree.members
    items = np.flatnonzero(
        (members.members == catalogue.number[name]) & np.isin(members.owners, catalogue.tree.own)
    )
    held = _communities(len(items)) if len(items) else "no community"
    yield f"Focus      {printable(name)} is in {held}"
    for item in items[np.argsort(-catalogue.strengths[items], kind="stable")].tolist():
        node = members.owners[item]
        facts = _in_brackets(
            strength=catalogue.strengths[item], frequency=catalogue.frequencies[item]
        )
        label = printable(catalogue.labels[node])
        yield f"  #{catalogue.tree.ids[node]}{members.sizes[node]:>8,}  {label}{facts}"


def _evidence(catalogue: Catalogue) -> str:
    real = int(np.count_nonzero(catalogue.evidence[catalogue.tree.own] > 0))
    some = f"{real:,} of {_communities(catalogue.count)}" if real else "no community"
    text = f"{some} {'are' if real > 1 else 'is'} too dense for a random graph with these degrees"
    return text + "; an evidence of 0 does not mean false" * (real < catalogue.count)


def _stability(result: Result, found: Stability) -> str:
    (count, share), total = _recurring(result, found, result.communities), len(result.communities)
    text = f"{count:,} of {_communities(total)} {'recurs' if count == 1 else 'recur'}"
    text += f", with {_percent(share)} of the vertices" * (0 < count < total)
    reruns = counted(found.runs, "rerun")
    return f"{text} (a stability of {STABLE} or more, in {reruns} without a fifth of the vertices)"


def _recurring(result: Result, found: Stability, cover: list[Community]) -> tuple[int, float]:
    """Return the number of a cover's stable communities, and the share of all vertices in them."""
    stable = list(compress(cover, found._of(cover) >= STABLE))
    return len(stable), len(frozenset().union(*stable)) / len(result.vertices)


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


def _scales(result: Result) -> Iterator[str]:
    """Give the count of each scale, the guess with its reason, and whether the reruns agree."""
    path, found = result.path, result.stability
    if set(result.scales[FINE]) == set(result.scales[BROAD]):
        yield "the fine and the broad scale are the same here"
    else:
        for name, cover in result.scales.items():
            text = f"{name}: {_communities(len(cover))}"
            if f"{name}_score" in result.metrics:
                text += f", score {result.metrics[f'{name}_score']:.3f}"
            if found:
                count, share = _recurring(result, found, cover)
                text += (
                    f"; those that recur hold {_percent(share)} of the vertices"
                    if count
                    else "; none recurs"
                )
            yield text + (" (the result)" if name == path["scale"] else f" (scale={name} takes it)")
        yield f"eagle_plus guessed {path['guess']}, since {path['why']}"
    other = BROAD if path["guess"] == FINE else FINE
    if found and (flips := found.guesses.get(other)):
        yield f"the guess flips: {flips} of {counted(found.runs, 'rerun')} guessed {other}"


def _communities(count: int) -> str:
    return counted(count, "community", "communities")


def _vertices(count: int) -> str:
    return counted(count, "vertex", "vertices")


def _percent(share: float) -> str:
    return f"{share:.0%}" if share >= 0.01 else "under 1%"


def _seconds(value: float) -> str:
    return f"{value:.2g}" if value < 10 else f"{value:,.0f}"
