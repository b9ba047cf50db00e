"""A job's graph, ground truth and attributes."""

from collections.abc import Mapping
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple

import igraph
import numpy as np

from ...api.hints import HINTS
from ...core.structures.sets import Community
from ...datasets import named
from ...errors import InputError, spelled_as, whole_number
from ...readers.attributes import read_attributes
from ...readers.covers import Cover, check_names, read_cover
from ...readers.graphs import read_graph
from .job import Job
from .method import scoring_of

if TYPE_CHECKING:
    import pandas as pd


class Inputs(NamedTuple):
    graph: igraph.Graph
    truth: Cover | None = None
    attributes: "pd.DataFrame | None" = None  # from a file; without one, the graph's own serve
    hints: Mapping[str, Any] = MappingProxyType({})  # `known` or `examples`, if one is given


def load(job: Job) -> Inputs:
    config = job.readable
    options = config["read"] | {key: config[key] for key in ("directed", "min_weight", "two_mode")}
    options = {key: value for key, value in options.items() if value not in (None, {})}
    if config["input"]:
        graph, truth = read_graph(str(config["input"]), **options), None
    else:
        graph, truth = named.load(config["dataset"], options, not config["truth"])
    for_all_files = {key: options[key] for key in options.keys() & {"encoding", "max_bytes"}}
    if config["truth"]:
        own = {key: config["compare"][key] for key in ("format", "delimiter", "header", "columns")}
        with spelled_as({key: f"compare.{key}" for key in own}):
            truth = _read_cover("truth", config, graph, own | for_all_files)
    elif truth is not None:
        check_names(truth, graph.vs["name"])
    attributes = None
    if config["attributes"]:
        attributes = read_attributes(str(config["attributes"]), graph, **for_all_files)
    hints = {
        key: _drawn(key, job, graph, truth)
        if isinstance(config[key], int)
        else _read_cover(key, config, graph, for_all_files)
        for key in HINTS
        if config[key] is not None
    }
    return Inputs(graph, truth, attributes, hints)


def _read_cover(
    key: str, config: dict[str, Any], graph: igraph.Graph, read: dict[str, Any]
) -> Cover:
    source, attributes = str(config[key]), graph.vs.attributes()
    if Path(source).expanduser().exists():
        return read_cover(source, graph=graph, **read)
    if source not in attributes:
        listed = ", ".join(attributes)
        raise InputError(f"{key}={source} is neither a file nor a vertex attribute ({listed})")
    return read_cover(graph, attribute=source)


def _drawn(key: str, job: Job, graph: igraph.Graph, truth: Cover | None) -> list[Community]:
    """Draw a hint from the truth as it is scored, to measure what such a hint is worth."""
    count, random = (
        whole_number(key, job.config[key], 1),
        np.random.default_rng(job.config["seed"] or 0),
    )
    groups = list(scoring_of(job).truth(truth, graph=graph)) if truth else []
    if not groups:
        raise InputError(f"{key}={count} draws from the truth, and there is none; give a file")
    if key == "examples":
        sizes = np.array([len(members) for members in groups])
        chosen = random.choice(len(groups), min(count, len(groups)), False, sizes / sizes.sum())
        return [groups[i] for i in chosen]
    names = sorted(frozenset().union(*groups))
    known = {names[v] for v in random.permutation(len(names))[: min(count, len(names) // 2)]}
    return [members & known for members in groups if members & known]
