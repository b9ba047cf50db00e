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
from . import abcd, lfr
from .download import fetch

Spec = Mapping[str, Any]

_GENERATORS: dict[str, Any] = {"lfr": lfr, "abcd": abcd}


class Dataset(NamedTuple):
    graph: igraph.Graph
    truth: Cover | None


def load_dataset(name: str, **options: Any) -> igraph.Graph:
    """Return a named network, downloading it on first use.

    `graph["credit"]` names its source. A network of either suite also has `graph["family"]`, and
    `graph["weighted"]` says whether the suite uses its weights.

    Options go to `read_graph`, such as `directed=True` or `min_weight`. For a generated network,
    such as "lfr", they are the generator's parameters, such as `mu` and `seed`.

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
    spec = dict(yaml.safe_load(path.read_text(encoding="utf-8")))
    return spec_of(spec.pop("defaults")[0]) | spec if "defaults" in spec else spec


def suite(test: bool = False) -> list[str]:
    """Return the names of the suite's networks, or those of the test suite."""
    specs = {name: spec_of(name) for name in choices("dataset")}
    return [name for name, spec in specs.items() if "family" in spec and ("suite" in spec) == test]


def _by_name(name: str, options: dict[str, Any], with_truth: bool) -> Dataset:
    spec = spec_of(name)
    if generator := _GENERATORS.get(spec["kind"]):
        for option in options:
            one_of(f"{name} parameter", option, [k for k in generator.Model._fields if k in spec])
        return load(spec | {"seed": None} | options, {}, with_truth)
    return load(spec, options, with_truth)


def load(spec: Spec, read_options: Spec, with_truth: bool = True) -> Dataset:
    """Build the dataset that a config describes."""
    kinds = ("file", "cliques", "famous", *_GENERATORS)
    kind, truth = one_of("dataset kind", spec.get("kind", "file"), kinds), None
    if kind == "file":
        graph = read_graph(fetch(spec.get("file")), **{**spec.get("read", {}), **read_options})
    elif given := [name for name, value in read_options.items() if value and name != "directed"]:
        raise InputError(f"{given[0]} applies to files, and dataset {spec['name']!r} is built in")
    elif generator := _GENERATORS.get(kind):
        model = generator.Model
        given_values = dict.fromkeys(model._fields) | model._field_defaults | dict(spec)
        graph, planted = generator.generate(model(*(given_values[key] for key in model._fields)))
        truth = Cover(planted, description="planted by the generator")
    else:
        graph = _built_in(spec)
    graph["credit"] = spec.get("credit", "")
    for fact in spec.keys() & {"family", "weighted"}:
        graph[fact] = spec[fact]
    if with_truth and (source := spec.get("truth")):
        truth = _truth({"file": source} if isinstance(source, str) else source, graph)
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
        needs_graph = layout["format"] in (None, "labels")  # to guess, or to match bare labels
        return read_cover(fetch(source["file"]), graph=graph if needs_graph else None, **layout)
    if "communities" not in source:
        raise InputError("a dataset's truth needs a file, an attribute or communities")
    listed = (frozenset(map(str, members)) for members in source["communities"])
    return Cover(listed, description="built in")
