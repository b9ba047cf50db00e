"""GraphML and GEXF."""

import math
from collections.abc import Iterator
from typing import Any
from xml.etree.ElementTree import Element, ParseError

import numpy as np
from defusedxml import DefusedXmlException, ElementTree

from ...errors import InputError, LimitError
from ..records import Records, weights_if_any
from .labels import names_from, number_ids
from .options import Options

Values = dict[str, str | None]


def parse_graphml(text: str, options: Options) -> Records:
    root = _root(text, "graphml")
    graphs = root.findall("graph")
    if len(graphs) != 1 or root.find(".//hyperedge") is not None:
        raise InputError(f"must hold one graph and no hyperedges; it has {len(graphs)} graphs")
    keys = root.findall("key")
    titles = {key.get("id"): key.get("attr.name") or key.get("id", "") for key in keys}
    defaults: dict[str, Values] = {"node": {}, "edge": {}}
    for key in keys:
        for kind, values in defaults.items():
            if key.get("for", "all") in (kind, "all") and key.findtext("default"):
                values[titles[key.get("id")]] = key.findtext("default")

    def values_of(element: Element) -> Values:
        values = dict(defaults[element.tag])
        for data in element.findall("data"):
            if (drawn := data.find(".//NodeLabel")) is not None:  # yEd
                values.setdefault("label", (drawn.text or "").strip())
            elif not len(data):
                values[titles.get(data.get("key"), data.get("key", ""))] = data.text
        return values

    def edges() -> Iterator[tuple[Element, Values, bool]]:
        usual = "true" if graphs[0].get("edgedefault") == "directed" else "false"
        for edge in root.iter("edge"):
            yield edge, values_of(edge), edge.get("directed", usual) in ("true", "1")

    nodes = [(node, values_of(node)) for node in root.iter("node")]
    return _records("GraphML", nodes, edges(), options)


def parse_gexf(text: str, options: Options) -> Records:
    root = _root(text, "gexf")
    graph = root.find("graph")
    if graph is None:
        raise InputError("holds no <graph>")
    titles = {
        (group.get("class"), attribute.get("id")): attribute.get("title", "")
        for group in graph.findall("attributes")
        for attribute in group
    }

    def values_of(element: Element, own: str) -> Values:
        values: Values = {}
        for item in element.findall("attvalues/attvalue"):
            key = item.get("for") or item.get("id", "")
            values[titles.get((element.tag, key), key)] = item.get("value")
        return values | ({own: element.get(own)} if own in element.attrib else {})

    def edges() -> Iterator[tuple[Element, Values, bool]]:
        usual = graph.get("defaultedgetype")
        weighted = graph.find(".//edge[@weight]") is not None
        for edge in graph.iter("edge"):
            values = values_of(edge, "weight")
            values.setdefault("weight", "1" if weighted else None)  # Gephi leaves out a 1
            yield edge, values, edge.get("type", usual) == "directed"

    nodes = [(node, values_of(node, "label")) for node in graph.iter("node")]
    if options.label is None and all(values.get("label") for _, values in nodes) and nodes:
        options = Options(label="label")
    return _records("GEXF", nodes, edges(), options)


def _root(text: str, tag: str) -> Element:
    try:
        root: Element = ElementTree.fromstring(text.lstrip())
    except ParseError as error:
        line = error.position[0] + text[: len(text) - len(text.lstrip())].count("\n")
        raise InputError(f"line {line}: not valid XML ({str(error).split(':')[0]})") from None
    except DefusedXmlException:
        raise LimitError("declares XML entities, and none are allowed; write them out") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    if root.tag != tag:
        raise InputError(f"its root element is <{root.tag}>, not <{tag}>; set format=")
    return root


def _records(
    description: str,
    nodes: list[tuple[Element, Values]],
    edges: Iterator[tuple[Element, Values, bool]],
    options: Options,
) -> Records:
    ids = [node.get("id", "") for node, _ in nodes]
    number = number_ids(ids)
    titles = dict.fromkeys(title for _, values in nodes for title in values)
    attributes: dict[str, list[Any]] = {t: [values.get(t) for _, values in nodes] for t in titles}
    ends, weights, one_way = [], [], []
    for edge, values, directed in edges:
        pair = edge.get("source", ""), edge.get("target", "")
        if unknown := [id_ for id_ in pair if id_ not in number]:
            raise InputError(f"the edge {pair} names {unknown[0]!r}, which is no node's id")
        weight = (values.get("weight") or values.get("Weight") or "").strip()
        try:
            weights.append(float(weight) if weight else math.nan)
        except ValueError:
            raise InputError(f"the weight {weight!r} of edge {pair} is not a number") from None
        ends.append([number[id_] for id_ in pair])
        one_way.append(directed)
    tails, heads = np.array(ends, np.int64).reshape(-1, 2).T
    names = names_from(ids, attributes, options.label)
    directions = np.array(one_way, bool)
    return Records(
        description, names, tails, heads, weights_if_any(weights), directions, attributes
    )
