"""Communities as attributes of vertices: on a graph in memory, or in GraphML."""

import math
import os
import re
from collections.abc import Iterable
from typing import Any

import igraph

from ..atomic import write_text
from ..interpretation.frames import catalogue_for
from ..readers.convert import as_igraph, vertex_names
from ..readers.modes import vertex_modes
from ..results.catalogue import Catalogue
from ..results.flat_tree import NONE
from .paths import new_file

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})


def with_communities(graph: Any, communities: Any) -> Any:
    """Return a copy of a graph, with its communities as attributes of the vertices.

    Each vertex gets four attributes. `community` is the id of the first community that holds it,
    or -1, and `community_label` is the label of that community. `communities` has the ids of all
    that hold it, separated by spaces so that every file format can store them, and `memberships`
    is their number. With a hierarchy, a vertex gets the same four for the finest communities, with
    `finest_` in front.

    Args:
        graph: The network, in any form that `eagle` takes.
        communities: A result, a hierarchy, or any other cover.

    Returns:
        A networkx graph if you gave one, and otherwise an igraph graph.

    >>> import eagle_exp as ee
    >>> graph = ee.load_dataset("schematic")
    >>> ee.with_communities(graph, ee.eagle(graph)).vs.find("3")["communities"]
    '0 1'
    """
    converted = as_igraph(graph)
    attributes = _attributes(Catalogue(communities, graph))
    if hasattr(graph, "add_nodes_from"):
        copy = graph.copy()
        for key, values in attributes.items():
            for name, value in zip(graph, values, strict=True):
                copy.nodes[name][key] = value
        return copy
    copy = converted.copy()
    for key, values in attributes.items():
        copy.vs[key] = values
    return copy


def write_graphml(
    graph: Any, communities: Any, path: str | os.PathLike[str], *, overwrite: bool = False
) -> None:
    """Write a graph with its communities as a GraphML file, for Cytoscape and Gephi.

    Each vertex gets `name` and `label`, the attributes of `with_communities`, and in a two-mode
    graph its `mode`.

    Args:
        graph: The network, in any form that `eagle` takes.
        communities: A result, a hierarchy, or any other cover.
        path: The file to write.
        overwrite: Replace the file if it exists.

    Raises:
        InputError: The file exists and `overwrite` is false, or its folder does not exist.
    """
    write_text(new_file(path, overwrite), graphml_text(catalogue_for(graph, communities)))


def graphml_text(catalogue: Catalogue) -> str:
    attributes = _attributes(catalogue)
    if (modes := vertex_modes(catalogue.graph)) is not None:
        attributes["mode"] = [catalogue.mode_names[mode] for mode in modes]
    return "\n".join(_graphml_lines(catalogue.graph, attributes)) + "\n"


def _attributes(catalogue: Catalogue) -> dict[str, list[Any]]:
    """Return the values of each attribute, in the order of the graph's vertices."""
    covers = {"": catalogue.tree.own} | (
        {"finest_": catalogue.tree.finest} if catalogue.nested else {}
    )
    ids, attributes = catalogue.tree.ids.tolist(), dict[str, list[Any]]()
    for prefix, nodes in covers.items():
        sets = catalogue.tree.members.take(nodes)
        holders: list[list[int]] = [[] for _ in range(len(catalogue.names) + 1)]  # last: NONE
        for v, node in zip(sets.members.tolist(), nodes[sets.owners].tolist(), strict=True):
            holders[v].append(node)
        held = [holders[v] for v in catalogue.vertex_numbers.tolist()]
        attributes |= {
            f"{prefix}community": [ids[own[0]] if own else NONE for own in held],
            f"{prefix}communities": [" ".join([str(ids[node]) for node in own]) for own in held],
            f"{prefix}memberships": list(map(len, held)),
            f"{prefix}community_label": [catalogue.labels[own[0]] if own else "" for own in held],
        }
    return attributes


def _graphml_lines(graph: igraph.Graph, attributes: dict[str, list[Any]]) -> Iterable[str]:
    """igraph's own writer has no integer attributes, and Gephi colours by those."""
    names = list(map(str, vertex_names(graph)))
    attributes = {"name": names, "label": names} | attributes
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for key in attributes:
        kind = "int" if key.endswith(("community", "memberships")) else "string"
        yield f'<key id="{key}" for="node" attr.name="{key}" attr.type="{kind}"/>'
    weighted = "weight" in graph.es.attributes()
    if weighted:
        yield '<key id="weight" for="edge" attr.name="weight" attr.type="double"/>'
    yield f'<graph edgedefault="{"" if graph.is_directed() else "un"}directed">'
    for v, values in enumerate(zip(*attributes.values(), strict=True)):
        yield f'<node id="n{v}">{"".join(map(_data, attributes, values))}</node>'
    weights = graph.es["weight"] if weighted else [math.nan] * graph.ecount()
    for (v, w), weight in zip(graph.get_edgelist(), weights, strict=True):
        known = weight is not None and weight == weight
        data = _data("weight", float(weight)) if known else ""
        yield f'<edge source="n{v}" target="n{w}">{data}</edge>'
    yield "</graph></graphml>"


def _data(key: str, value: object) -> str:
    if isinstance(value, str):
        value = _NOT_XML.sub(lambda odd: ascii(odd[0])[1:-1], value).translate(_ESCAPES)
    return f'<data key="{key}">{value}</data>'
