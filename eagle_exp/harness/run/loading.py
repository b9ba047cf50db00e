"""A job's graph, ground truth and attributes."""

from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import igraph

from ...datasets import named
from ...errors import InputError, spelled_as
from ...readers.attributes import read_attributes
from ...readers.covers import Cover, check_names, read_cover
from ...readers.graphs import read_graph
from .job import Job

if TYPE_CHECKING:
    import pandas as pd


class Inputs(NamedTuple):
    graph: igraph.Graph
    truth: Cover | None = None
    attributes: "pd.DataFrame | None" = None  # from a file; without one, the graph's own serve


def load(job: Job) -> Inputs:
    config = job.readable
    options = config["read"] | {key: config[key] for key in ("directed", "min_weight", "two_mode")}
    options = {key: value for key, value in options.items() if value is not None}
    if config["input"]:
        graph, truth = read_graph(str(config["input"]), **options), None
    else:
        graph, truth = named.load(config["dataset"], options, not config["truth"])
    for_all_files = {key: options[key] for key in options.keys() & {"encoding", "max_bytes"}}
    if config["truth"]:
        truth = _read_truth(config, graph, for_all_files)
    elif truth is not None:
        check_names(truth, graph.vs["name"])
    if not config["attributes"]:
        return Inputs(graph, truth)
    return Inputs(graph, truth, read_attributes(str(config["attributes"]), graph, **for_all_files))


def _read_truth(config: dict[str, Any], graph: igraph.Graph, read: dict[str, Any]) -> Cover:
    source, attributes = str(config["truth"]), graph.vs.attributes()
    if not Path(source).expanduser().exists():
        if source not in attributes:
            listed = ", ".join(attributes)
            raise InputError(f"truth={source} is neither a file nor a vertex attribute ({listed})")
        return read_cover(graph, attribute=source)
    own = {key: config["compare"][key] for key in ("format", "delimiter", "header", "columns")}
    with spelled_as({key: f"compare.{key}" for key in own}):
        return read_cover(source, graph=graph, **own, **read)
