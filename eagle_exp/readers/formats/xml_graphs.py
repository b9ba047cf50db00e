"""GraphML, GEXF and XGMML."""

from collections.abc import Iterator
from itertools import count
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from ...errors import InputError, LimitError, notice, option
from ..records import Records, check_nesting
from ..tables.options import Options
from .node_link import Link, Values, from_links


def parse_graphml(text: str, options: Options) -> Records:
    root = _root(text, "graphml")
    graphs = root.findall("graph")
    if len(graphs) != 1:
        raise InputError(f"must hold one graph, and it has {len(graphs)}")
    if root.find(".//hyperedge") is not None:
        raise InputError("has hyperedges, which are not read; write them as edges")
    if root.find(".//locator") is not None:
        notice("parts that a <locator> keeps in other files are not read")
    # Data may hold any XML, and so elements with the names of GraphML's own.
    foreign = {inner for data in root.iter("data") if len(data) for inner in data.iter()}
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

    def edges() -> Iterator[Link]:
        outer = graphs[0].get("edgedefault")
        nested = {
            edge: graph.get("edgedefault", outer)
            for graph in graphs[0].iterfind(".//graph")
            for edge in graph.findall("edge")
        }
        for edge in root.iter("edge"):
            if edge not in foreign:
                way = edge.get("directed", nested.get(edge, outer))
                yield _link(edge, values_of(edge), way in ("true", "1", "directed"))

    nodes = [(n.get("id", ""), values_of(n)) for n in root.iter("node") if n not in foreign]
    return from_links("GraphML", nodes, edges(), options.label)


def parse_gexf(text: str, options: Options) -> Records:
    root = _root(text, "gexf")
    graph = root.find("graph")
    if graph is None:
        raise InputError("holds no <graph>")
    titles: dict[tuple[str, str | None], str] = {}
    defaults: dict[str, Values] = {"node": {}, "edge": {}}
    for group in graph.findall("attributes"):
        kind = group.get("class", "node")
        for attribute in group:
            title = titles[kind, attribute.get("id")] = attribute.get("title", "")
            if (default := attribute.findtext("default")) and kind in defaults:
                defaults[kind][title] = default
    if dynamic := graph.get("mode") == "dynamic":
        notice("times are ignored: all edges are read, each with the last weight that it lists")
    if len(kinds := {edge.get("kind") for edge in graph.iter("edge")}) > 1:
        notice(f"{len(kinds):,} kinds of edge are merged into one network")

    def listed(element: Element) -> Values:
        values: Values = {}
        for item in element.findall("attvalues/attvalue"):
            key = item.get("for") or item.get("id", "")
            values[titles.get((element.tag, key), key)] = item.get("value")
        return values

    def own(element: Element, title: str) -> Values:
        return {title: element.get(title)} if element.get(title) else {}

    def edges() -> Iterator[Link]:
        usual = graph.get("defaultedgetype")
        weighted = graph.find(".//edge[@weight]") is not None
        unstated: Values = {"weight": "1"} if weighted else {}  # Gephi leaves out a 1
        for edge in graph.iter("edge"):
            stated = [own(edge, "weight"), listed(edge)]  # a dynamic weight beats a static one
            layers = [unstated, defaults["edge"], *(stated if dynamic else stated[::-1])]
            values: Values = {t.lower(): w for layer in layers for t, w in layer.items() if w}
            yield _link(edge, values, edge.get("type", usual) == "directed")

    nodes = [
        (node.get("id", ""), defaults["node"] | listed(node) | own(node, "label"))
        for node in graph.iter("node")
    ]
    if options.label is None and all(values.get("label") for _, values in nodes) and nodes:
        options = Options(label="label")
    return from_links("GEXF", nodes, edges(), options.label)


def parse_xgmml(text: str, options: Options) -> Records:
    root = _root(text, "graph")

    def values_of(element: Element) -> Values:
        own: Values = {t: element.get(t) for t in ("label", "name", "weight") if element.get(t)}
        listed = (att for att in element.findall("att") if att.get("value") is not None)
        return own | {att.get("name", ""): att.get("value") for att in listed}

    def edges() -> Iterator[Link]:
        for edge in root.iter("edge"):
            if "source" in edge.attrib:  # the others only refer to an edge, as nodes do below
                own = (value for title, value in edge.items() if title.endswith("}directed"))
                yield _link(edge, values_of(edge), next(own, root.get("directed")) in ("1", "true"))

    nodes = [(n.attrib["id"], values_of(n)) for n in root.iter("node") if "id" in n.attrib]
    return from_links("XGMML", nodes, edges(), options.label)


def _link(edge: Element, values: Values, one_way: bool) -> Link:
    return Link(edge.get("source", ""), edge.get("target", ""), values, one_way)


def _root(text: str, tag: str) -> Element:
    try:
        root: Element = ElementTree.fromstring(text.lstrip())
    except ParseError as error:
        line = error.position[0] + text[: len(text) - len(text.lstrip())].count("\n")
        raise InputError(f"line {line}: not valid XML ({str(error).split(':')[0]})") from None
    except DefusedXmlException:
        raise LimitError("declares XML entities, and none are allowed; write them out") from None
    except (ValueError, LookupError) as error:
        raise InputError(f"not valid XML ({error})") from None
    level = [root]
    for depth in count(1):
        for element in level:
            element.tag = element.tag.rpartition("}")[2]
        if not (level := [child for element in level for child in element]):
            break
        check_nesting(depth)
    if root.tag != tag:
        raise InputError(f"its root element is <{root.tag}>, not <{tag}>; set {option('format')}")
    return root
