"""A job's graph and ground truth."""

from pathlib import Path
from typing import Any

import igraph

from ...data import datasets
from ...data.covers import Cover, check_names, read_cover
from ...data.graphs import read_graph
from ...errors import InputError, spelled_as
from .job import Job


def load(job: Job) -> datasets.Dataset:
    """Read the graph and any ground truth."""
    config = job.readable
    options = {key: value for key, value in config["read"].items() if value is not None}
    options |= {"directed": config["directed"], "min_weight": config["min_weight"]}
    if config["input"]:
        graph, truth = read_graph(str(config["input"]), **options), None
    else:
        graph, truth = datasets.load(config["dataset"], options, not config["truth"])
    if config["truth"]:
        truth = _read_truth(config, graph, options)
    elif truth is not None:
        check_names(truth, graph.vs["name"])
    return datasets.Dataset(graph, truth)


def _read_truth(config: dict[str, Any], graph: igraph.Graph, read: dict[str, Any]) -> Cover:
    source, attributes = str(config["truth"]), graph.vs.attributes()
    if not Path(source).expanduser().exists():
        if source not in attributes:
            raise InputError(f"truth={source} is no file, nor a vertex attribute {attributes}")
        return read_cover(graph, attribute=source)
    own = {key: config["compare"][key] for key in ("format", "delimiter", "header", "columns")}
    shared = {key: read[key] for key in read.keys() & {"encoding", "max_bytes"}}
    with spelled_as({key: f"compare.{key}" for key in own}):
        return read_cover(source, graph=graph, **own, **shared)
