"""Graphs in JSON: nodes and links as networkx, D3 and Cytoscape write them, or plain lists."""

import json
from collections.abc import Sequence
from itertools import count
from typing import Any

from ...errors import InputError, option
from ..records import MAX_NESTING, Records, check_nesting
from ..tables.options import Options
from ..tables.rows import table_of_rows
from ..tables.titles import find_columns
from .adjacency_lists import from_neighbours
from .edge_list import parse_table
from .node_link import Link, Values, from_links

_NODES, _LINKS = ("nodes", "vertices"), ("links", "edges")


def parse_json(text: str, options: Options) -> Records:
    data = _loaded(text)
    while isinstance(data, dict) and _part(data, _LINKS) is None and "adjacency" not in data:
        inner = _part(data, ("elements", "graph", "graphs", "network", "data"))
        if isinstance(inner, list) and len(inner) == 1 and "graphs" in data:
            inner = inner[0]
        if not inner or _is_neighbour_map(data):
            break
        if "elements" in data and isinstance(inner, dict):  # Cytoscape
            inner = {"edges": [], "directed": data.get("directed")} | inner
        data = inner
    if isinstance(data, list):
        return _from_list(data, options)
    if isinstance(data, dict):
        nodes, links = _part(data, _NODES), _part(data, _LINKS)
        if isinstance(nodes, list) and isinstance(data.get("adjacency"), list):
            links = _adjacent(nodes, data["adjacency"], data.get("directed") is True)
        if isinstance(links, list):
            others = [part for part in data.values() if part is not links and _has_ids(part)]
            return _node_link(nodes, links, data.get("directed"), options, others)
        if _is_neighbour_map(data):
            return _from_neighbour_map(data, options)
    raise InputError(
        "is JSON, but not a network that we know: it needs nodes and links or edges, Cytoscape's "
        "elements, a list of edges, or an object from each vertex to its neighbours"
    )


def _loaded(text: str) -> Any:
    try:
        data = json.loads(text)
    except RecursionError:
        check_nesting(MAX_NESTING + 1)
    except json.JSONDecodeError as error:
        if error.msg == "Extra data" and error.colno == 1:  # a value on each line
            return _loaded("[" + ",\n".join(filter(str.strip, text.split("\n"))) + "]")
        raise InputError(
            f"line {error.lineno}: not valid JSON ({error.msg}); for an edge list, set "
            f"{option('format', 'edges')}"
        ) from None
    except ValueError:
        raise InputError("holds a number too long to be read") from None
    level = [data]
    for depth in count():
        if not (level := [item for item in level if isinstance(item, dict | list)]):
            break
        check_nesting(depth)
        level = [v for item in level for v in (item.values() if isinstance(item, dict) else item)]
    return data


def _part(data: dict[str, Any], titles: tuple[str, ...]) -> Any:
    """Return the list or object under the first of `titles` that has one, in any case."""
    parts = (data[key] for title in titles for key in data if key.lower() == title)
    return next((part for part in parts if isinstance(part, dict | list)), None)


def _has_ids(part: Any) -> bool:
    return isinstance(part, list) and all(isinstance(item, dict) and "id" in item for item in part)


def _from_list(items: list[Any], options: Options) -> Records:
    if all(isinstance(item, list) for item in items):
        rows = ([_text(cell) or "" for cell in _weighted(item)] for item in items)
        return parse_table(table_of_rows(enumerate(rows, 1), "in JSON"), options, None)
    if not all(isinstance(item, dict) for item in items):
        raise InputError("is a JSON list, but not of edges")
    if any("numberVerification" in item or "CXVersion" in item for item in items):
        raise InputError("is in NDEx's CX format, which is not read; export GraphML instead")
    if all(isinstance(item.get("data"), dict) for item in items):  # Cytoscape's elements
        nodes = [item for item in items if "target" not in item["data"]]
        return _node_link(
            nodes, [item for item in items if "target" in item["data"]], None, options
        )
    return _node_link([], items, None, options)


def _weighted(edge: list[Any]) -> list[Any]:
    """Turn networkx's `[a, b, {"weight": 2}]` into `[a, b, 2]`."""
    return [*edge[:2], edge[2].get("weight")] if edge[2:] and isinstance(edge[2], dict) else edge


def _node_link(
    nodes: Any, links: list[Any], directed: Any, options: Options, others: Sequence[Any] = ()
) -> Records:
    """Without `nodes`, the vertices are the first list in `others` that has the links' ends."""
    edges, numbered = _edges(links, directed if isinstance(directed, bool) else None, options)
    ends = dict.fromkeys(end for edge in edges for end in edge[:2])
    if not nodes:
        fitting = (part for part in others if ends.keys() <= {_text(node["id"]) for node in part})
        nodes = next(fitting, [])
    if isinstance(nodes, dict):  # the JSON Graph Format
        nodes = [(n if isinstance(n, dict) else {}) | {"id": id_} for id_, n in nodes.items()]
    vertices = [_values(node) if isinstance(node, dict) else {"id": _text(node)} for node in nodes]
    if not vertices:
        return from_links("JSON", [(end, {}) for end in ends], edges, options.label)
    ids = None
    for title in ("id", "key", "name", "label"):
        given = [values.get(title) or "" for values in vertices]
        if all(given) and ids is None:
            ids = given
        if all(given) and ends.keys() <= set(given) and (title in ("id", "key") or not numbered):
            ids = given
            break
    else:
        places = [str(v) for v in range(len(vertices))]
        if ends.keys() <= set(places) or ids is None:  # D3 once gave places in the list of nodes
            own = [values.get("id") or "" for values in vertices]
            ids = own if all(own) else places
            id_at = dict(zip(places, ids, strict=True))
            edges = [Link(id_at.get(v, v), id_at.get(w, w), x, way) for v, w, x, way in edges]
    for values in vertices:
        values.pop("id", None)
    return from_links("JSON", list(zip(ids, vertices, strict=True)), edges, options.label)


def _edges(links: list[Any], directed: bool | None, options: Options) -> tuple[list[Link], bool]:
    """Return the edges, and whether their ends are all written as whole numbers."""
    edges, numbered = [], True
    keys: list[str] = []
    for number, link in enumerate(links, 1):
        if isinstance(link, list):
            link = dict(zip(("source", "target", "weight"), _weighted(link), strict=False))
        fields = _fields(link) if isinstance(link, dict) else {}
        if not keys:
            titles = list(fields)
            keys = [titles[i] for i in find_columns(titles, options.columns) or ()]
        ends = [fields.get(key) for key in keys[:2]]
        ends = [
            e.get("id", e.get("name", e.get("index"))) if isinstance(e, dict) else e for e in ends
        ]
        if not ends or None in ends:
            raise InputError(
                f"edge {number} has no source and target among {list(fields)[:8]}; name its keys "
                f"with {option('columns')}"
            )
        numbered = numbered and all(isinstance(end, int) for end in ends)
        if options.columns is None:
            values = {t: value for t, value in _values(fields).items() if t not in keys[:2]}
        else:
            values = {"weight": _text(fields.get(keys[2]))} if keys[2:] else {}
        edges.append(Link(_text(ends[0]) or "", _text(ends[1]) or "", values, directed))
    return edges, numbered


def _adjacent(nodes: list[Any], adjacency: list[Any], directed: bool) -> list[Any] | None:
    """Turn networkx's `adjacency_data`, which has an undirected edge at both ends, into links."""
    if len(nodes) != len(adjacency) or not all(isinstance(node, dict) for node in nodes):
        return None
    links, done = [], set()
    for node, others in zip(nodes, adjacency, strict=True):
        if not isinstance(others, list) or not all(isinstance(other, dict) for other in others):
            return None
        new = (other for other in others if directed or _text(other.get("id")) not in done)
        links += [{"source": node.get("id"), "target": other.get("id")} | other for other in new]
        done.add(_text(node.get("id")))
    return links


def _is_neighbour_map(data: dict[str, Any]) -> bool:
    """Tell {vertex: neighbours} from {community: members} in that most neighbours are keys."""
    if not all(isinstance(others, dict | list) for others in data.values()):
        return False
    named = {_text(other) for others in data.values() for other in others}
    return 2 * len(named & data.keys()) > len(named)


def _from_neighbour_map(data: dict[str, Any], options: Options) -> Records:
    if not all(isinstance(others, dict) for others in data.values()):
        rows = ([_text(name) or "" for name in (v, *others)] for v, others in data.items())
        return from_neighbours("adjacency list (in JSON)", rows)
    links = [[v, w, value] for v, others in data.items() for w, value in others.items()]
    nodes = dict.fromkeys([*data, *(link[1] for link in links)])
    return _node_link(list(nodes), links, None, options)


def _fields(item: dict[str, Any]) -> dict[str, Any]:
    """Lift the fields that Cytoscape and others keep one level down."""
    fields = dict(item)
    for title in ("data", "attributes", "metadata", "properties"):
        if isinstance(fields.get(title), dict):
            inner = fields.pop(title)
            fields = inner | fields
    return fields


def _values(item: dict[str, Any]) -> Values:
    fields = _fields(item).items()
    return {_text(t) or "": _text(value) for t, value in fields if not isinstance(value, dict)}


def _text(value: Any) -> str | None:
    if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
        value = int(value)
    if value is None:
        return None
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return text if text.isascii() else text.encode(errors="replace").decode()  # lone surrogates
