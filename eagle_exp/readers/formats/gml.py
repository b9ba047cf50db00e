"""GML, parsed by igraph."""

import html
import math
import re
from itertools import accumulate, pairwise
from typing import Any

import igraph
import numpy as np

from ...core.structures.edges import edge_arrays
from ...errors import InputError, notice
from ..records import Records, check_nesting, weights_if_any
from ..tables.options import Options
from ..tables.rows import is_number
from .igraph_readers import read_with
from .node_link import names_from, other_weight
from .snapshots import mention_edge_snapshots

_ASIDE = re.compile(r'"[^"]*"|^[ \t]*#.*', re.MULTILINE)
_TOKEN = re.compile(r'"[^"]*"|#.*|[\[\]]|[^\s\[\]"]+')


def parse_gml(text: str, options: Options) -> Records:
    _check_brackets(text)
    # igraph knows only five entities, and reads a bare label 007 as the number 7.
    text = text.replace("&", "&amp;")
    text = re.sub(r'("[^"]*"|#.*)|\b(label|name)(\s+)([-+.\d][-+.\w]*)', _quoted, text)
    spelled: dict[str, str] = {}
    try:
        graph = read_with(igraph.Graph.Read_GML, text, "GML")
    except InputError:
        text, spelled = _made_strict(text)
        graph = read_with(igraph.Graph.Read_GML, text, "GML")
    graph, one_way = _directions(graph, text)
    attributes = {title: list(map(_text, graph.vs[title])) for title in graph.vs.attributes()}
    given = attributes.pop("id", [None] * graph.vcount())
    ids = [spelled.get(id_, id_) if id_ else f"#{v}" for v, id_ in enumerate(given)]
    keys = sorted(graph.es.attributes())
    mention_edge_snapshots(keys, lambda i: map(_text, graph.es[keys[i]]))
    titles = {title.lower(): title for title in keys}
    numeric = [t for t in titles.values() if isinstance(graph.es[0][t], float)] if graph.es else []
    title = titles.get("weight") or titles.get("value") or other_weight(numeric)
    try:
        weights = (
            weights_if_any([w if w != "" else math.nan for w in graph.es[title]]) if title else None
        )
    except ValueError as error:
        if "weight" in titles:
            raise InputError(f"an edge's weight is not a number: {error}") from None
        weights = None
    names = names_from(ids, attributes, options.label)
    return Records("GML", names, *edge_arrays(graph), weights, one_way, attributes)


def _check_brackets(text: str) -> None:
    # A literal starts each branch, so that `re` can skip ahead. A leading \b would forbid that.
    marks = re.findall(r"graph(?<!\wgraph)\s*\[|\[|\]", _ASIDE.sub("", text))
    depths = list(accumulate(-1 if mark == "]" else 1 for mark in marks))
    check_nesting(max(depths, default=0))
    graphs = sum(len(mark) > 1 and depth == 1 for mark, depth in zip(marks, depths, strict=True))
    if graphs > 1:
        notice(f"only the first of {graphs:,} graphs is read")


def _directions(graph: igraph.Graph, text: str) -> tuple[igraph.Graph, bool | np.ndarray]:
    """Let an edge's own `directed` overrule the graph's. Return a graph with its ends in order."""
    usual = graph.is_directed()
    if "directed" not in graph.es.attributes():
        return graph, usual
    stated = map(_text, graph.es["directed"])
    one_way = np.array([way.lower() in ("1", "true") if way else usual for way in stated], bool)
    if usual or not one_way.any():
        return graph, one_way
    tokens = (token for token in _TOKEN.finditer(text) if not token[0].startswith("#"))
    for key, mark in pairwise(tokens):
        if (key[0], mark[0]) == ("graph", "["):
            text = f"{text[: mark.end()]} directed 1 {text[mark.end() :]}"
            return read_with(igraph.Graph.Read_GML, text, "GML"), one_way
    return graph, one_way


def _made_strict(text: str) -> tuple[str, dict[str, str]]:
    """Mend what igraph refuses: text ids, bare words, and numbers such as `.5` and `1.E-05`.

    Return the text with numbers for ids, and the id that each number stands for.
    """
    numbers: dict[str, str] = {}
    path: list[str] = []
    key = ""

    def mended(match: re.Match[str]) -> str:
        nonlocal key
        token = match[0]
        if token.startswith("#"):
            return ""
        if token == "]":
            del path[-1:]
        elif token == "[":
            path.append(key)
        elif not key:
            key = token
            return re.sub(r"\W", "_", token, flags=re.ASCII)
        elif (*path[1:], key) in (("node", "id"), ("edge", "source"), ("edge", "target")):
            id_ = _text(token.strip('"').replace("&amp;", "&")) or ""
            token = numbers.setdefault(id_, str(len(numbers)))
        elif key == "directed" and token.lower() in ("true", "false"):
            token = str(int(token.lower() == "true"))
        elif not token.startswith('"') and ("," in token or not is_number(token)):
            token = f'"{token}"'
        elif not token.startswith('"'):
            token = re.sub(r"\.(?!\d)", ".0", re.sub(r"(?<!\d)\.", "0.", token))
        key = ""
        return token

    return _TOKEN.sub(mended, text), {number: id_ for id_, number in numbers.items()}


def _quoted(match: re.Match[str]) -> str:
    return match[1] or f'{match[2]}{match[3]}"{match[4]}"'


def _text(value: Any) -> str | None:
    if isinstance(value, float):
        return None if math.isnan(value) else str(int(value) if value.is_integer() else value)
    return re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), str(value)) or None
