"""Communities as attributes of vertices: on a graph in memory, or in GraphML."""

import numbers
import os
import re
from collections.abc import Iterable
from typing import Any

import igraph
import numpy as np

from ..atomic import write_text
from ..core.structures.sets import Sets
from ..interpretation.frames import catalogue_for
from ..readers.convert import as_igraph, vertex_names
from ..readers.modes import vertex_modes
from ..results.catalogue import Catalogue
from ..results.flat_tree import NONE
from .paths import new_file

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;", '"': "&quot;"})


def with_communities(graph: Any, communities: Any) -> Any:
    """Return a copy of a graph, with its communities as attributes of the vertices.

    `community` is the id of the largest community that holds a vertex, or -1, and `communities` has
    the ids of all that hold it. `strongest_community` is the one to which it belongs most firmly,
    and is the one to colour by. docs/outputs.md lists all the attributes. A list is text, with
    spaces between its items, so that every file format can store it.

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

    Each vertex gets `name` and `label`, the attributes of `with_communities`, in a two-mode graph
    its `mode`, and the attributes that it has in the graph.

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
    graph, names = catalogue.graph, list(map(str, vertex_names(catalogue.graph)))
    assert graph is not None
    attributes = {"name": names, "label": names} | _attributes(catalogue)
    if (modes := vertex_modes(graph)) is not None:
        attributes["mode"] = [catalogue.mode_names[mode] for mode in modes]
    for title, values in catalogue.given_attributes().items():
        if title not in ("name", "id") and values != attributes.get(title):
            while title in attributes:
                title = f"given_{title}"
            attributes[title] = values
    return "\n".join(_graphml_lines(graph, attributes)) + "\n"


def _attributes(catalogue: Catalogue) -> dict[str, list[Any]]:
    """Return the values of each attribute, in the order of the graph's vertices."""
    tree, attributes = catalogue.tree, dict[str, list[Any]]()
    # One more item stands for "no community", and has the index NONE.
    owners, labels = np.append(tree.members.owners, 0).tolist(), ["", *catalogue.labels[1:]]
    ids = tree.ids.tolist()
    for prefix, nodes in [("finest_", tree.finest)] * catalogue.nested + [("", tree.own)]:
        items = Sets(tree.members.offsets, np.arange(len(owners) - 1)).take(nodes).members
        by_vertex: list[list[int]] = [[] for _ in range(len(catalogue.names) + 1)]
        for item, v in zip(items.tolist(), tree.members.members[items].tolist(), strict=True):
            by_vertex[v].append(item)
        held = [by_vertex[v] for v in catalogue.vertex_numbers.tolist()]
        firsts = [owners[own[0] if own else NONE] for own in held]
        attributes = {
            f"{prefix}community": [ids[node] for node in firsts],
            f"{prefix}communities": [" ".join(str(ids[owners[i]]) for i in own) for own in held],
            f"{prefix}memberships": list(map(len, held)),
            f"{prefix}community_label": [labels[node] for node in firsts],
        } | attributes

    strengths = np.append(catalogue.strengths, 0).round(3).tolist()
    best = [max(own, key=catalogue.strengths.__getitem__, default=NONE) for own in held]
    homes = np.array(owners)[best]
    attributes |= {
        "strongest_community": tree.ids[homes].tolist(),
        "strongest_label": [labels[node] for node in homes],
        "strength": [strengths[item] for item in best],
        "strengths": [" ".join(str(strengths[item]) for item in own) for own in held],
        "evidence": np.where(homes > 0, catalogue.evidence[homes], 0).round(2).tolist(),
        "parent": tree.ids[tree.parents[homes].clip(0)].tolist(),
    }
    if catalogue.reruns:
        frequencies = np.append(catalogue.frequencies, np.nan).tolist()
        attributes["stability"] = catalogue.stability[homes].tolist()
        attributes["frequency"] = [frequencies[item] for item in best]
        attributes["frequencies"] = [" ".join(str(frequencies[i]) for i in own) for own in held]
    return attributes


def _graphml_lines(graph: igraph.Graph, attributes: dict[str, list[Any]]) -> Iterable[str]:
    """igraph's own writer has no integer attributes, and Gephi colours by those."""
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    keys = [
        title if re.fullmatch(r"[a-z_]+", title) and title != "weight" else f"a{index}"
        for index, title in enumerate(attributes)
    ]
    for key, (title, values) in zip(keys, attributes.items(), strict=True):
        yield f'<key id="{key}" for="node" attr.name="{_text(title)}" attr.type="{_kind(values)}"/>'
    weighted = "weight" in graph.es.attributes()
    if weighted:
        yield '<key id="weight" for="edge" attr.name="weight" attr.type="double"/>'
    yield f'<graph edgedefault="{"" if graph.is_directed() else "un"}directed">'
    for v, row in enumerate(zip(*attributes.values(), strict=True)):
        yield f'<node id="n{v}">{"".join(map(_data, keys, row))}</node>'
    weights = graph.es["weight"] if weighted else [None] * graph.ecount()
    for (v, w), weight in zip(graph.get_edgelist(), weights, strict=True):
        data = _data("weight", None if weight is None else float(weight))
        yield f'<edge source="n{v}" target="n{w}">{data}</edge>'
    yield "</graph></graphml>"


def _kind(values: list[Any]) -> str:
    known = [value for value in values if value is not None]
    if any(isinstance(x, bool) or not isinstance(x, numbers.Real) for x in known):
        return "string"
    is_whole = all(isinstance(x, numbers.Integral) and abs(int(x)) < 2**31 for x in known)
    return "int" if is_whole else "double"


def _data(key: str, value: object) -> str:
    """A missing value has no element."""
    return "" if value is None or value != value else f'<data key="{key}">{_text(value)}</data>'


def _text(value: object) -> str:
    return _NOT_XML.sub(lambda odd: ascii(odd[0])[1:-1], str(value)).translate(_ESCAPES)
