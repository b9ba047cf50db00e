"""Named datasets, each described by one file in conf/dataset."""

import warnings
from collections.abc import Mapping
from typing import Any, NamedTuple

import igraph
import yaml

from ..errors import InputError, Notice, one_of
from ..locations import CONF, choices
from ..readers.covers import Cover, read_cover
from ..readers.graphs import read_graph
from .download import fetch
from .lfr import Model, generate

Spec = Mapping[str, Any]


class Dataset(NamedTuple):
    graph: igraph.Graph
    truth: Cover | None


def load_dataset(name: str, **options: Any) -> igraph.Graph:
    """Return a named network, downloading it on first use.

    `graph["credit"]` names its source. A network of the suite also has `graph["family"]`, and
    `graph["weighted"]` says whether the suite uses its weights.

    Options go to `read_graph`, such as `directed=True` or `min_weight`. For "lfr" they are the
    generator's parameters, such as `mu` and `seed`.

    >>> load_dataset("karate").ecount()
    78
    """
    return _by_name(name, options, with_truth=False).graph


def load_truth(name: str, **options: Any) -> Cover:
    """Return the ground-truth communities of the network that `load_dataset` gives."""
    with warnings.catch_warnings(action="ignore", category=Notice):  # they are about the graph
        truth = _by_name(name, options, with_truth=True).truth
    if truth is None:
        raise InputError(f"dataset {name!r} has no ground truth")
    return truth


def spec_of(name: str) -> dict[str, Any]:
    path = CONF / "dataset" / f"{one_of('dataset', name, choices('dataset'))}.yaml"
    return dict(yaml.safe_load(path.read_text(encoding="utf-8")))


def suite() -> list[str]:
    """Return the names of the suite's networks, which are the datasets that have a family."""
    return [name for name in choices("dataset") if "family" in spec_of(name)]


def _by_name(name: str, options: dict[str, Any], with_truth: bool) -> Dataset:
    spec = spec_of(name)
    if spec["kind"] == "lfr":
        for option in options:
            one_of("lfr parameter", option, Model._fields)
        return load(spec | {"seed": None} | options, {}, with_truth)
    return load(spec, options, with_truth)


def load(spec: Spec, read_options: Spec, with_truth: bool = True) -> Dataset:
    """Build the dataset that a config describes."""
    kind = one_of("dataset kind", spec.get("kind"), ("file", "cliques", "famous", "lfr"))
    truth = None
    if kind == "file":
        graph = read_graph(fetch(spec["file"]), **{**spec.get("read", {}), **read_options})
    elif given := [name for name, value in read_options.items() if value and name != "directed"]:
        raise InputError(f"{given[0]} applies to files, and dataset {spec['name']!r} is built in")
    elif kind == "lfr":
        graph, planted = generate(Model(**{field: spec[field] for field in Model._fields}))
        truth = Cover(planted, description="planted by the generator")
    else:
        graph = _built_in(spec)
    graph["credit"] = spec.get("credit", "")
    for fact in spec.keys() & {"family", "weighted"}:
        graph[fact] = spec[fact]
    if with_truth and (source := spec.get("truth")):
        truth = _truth(source, graph)
    return Dataset(graph, truth)


def _built_in(spec: Spec) -> igraph.Graph:
    if spec["kind"] == "famous":
        graph = igraph.Graph.Famous(spec["famous"])
    else:
        cliques = spec["cliques"]
        pairs = {(v - 1, w - 1) for clique in cliques for v in clique for w in clique if v < w}
        graph = igraph.Graph(sorted(pairs))
    graph.vs["name"] = [str(v + 1) for v in range(graph.vcount())]
    graph["description"] = "built in"
    return graph


def _truth(source: Spec, graph: igraph.Graph) -> Cover:
    if "attribute" in source:
        return read_cover(graph, attribute=source["attribute"])
    if "file" in source:
        layout: dict[str, Any] = {key: source.get(key) for key in ("format", "columns")}
        has_names = layout["format"] != "labels"  # bare labels are matched with the graph's numbers
        return read_cover(fetch(source["file"]), graph=None if has_names else graph, **layout)
    listed = (frozenset(map(str, members)) for members in source["communities"])
    return Cover(listed, description="built in")
