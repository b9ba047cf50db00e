"""Two-mode graphs, such as authors and their papers: which vertex is of which mode."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import igraph
import numpy as np

from ..arrays import Array
from ..core.structures.edges import edge_arrays, new_igraph
from ..errors import InputError, counted, notice, option
from .records import Records
from .tables.kinds import may_be_two_kinds, stem, two_kinds
from .tables.titles import paired_titles

_SIDE_ATTRIBUTES = ("bipartite", "type")  # of networkx and of igraph
MODE_ATTRIBUTES = (*_SIDE_ATTRIBUTES, "mode")
_FLAGS = {"0": 0, "0.0": 0, "false": 0, "1": 1, "1.0": 1, "true": 1}  # as values or as their text


def vertex_modes(graph: igraph.Graph) -> Array | None:
    """Return the mode of each vertex, 0 or 1 in the graph's own order, or None if it has one mode.

    A graph has two modes if igraph's boolean attribute `type`, or networkx's `bipartite`, puts
    every vertex on one of two sides, and every edge runs between the sides.
    """
    marks = {title: graph.vs[title] for title in _SIDE_ATTRIBUTES if title in graph.vs.attributes()}
    return next(iter(_marked_modes(marks, *edge_arrays(graph)).values()), None) if marks else None


def mode_names(graph: igraph.Graph) -> tuple[str, str]:
    """Return what the two modes are called, such as ("author", "paper"), or else ("0", "1")."""
    modes = vertex_modes(graph)
    for attribute in ("mode", "bipartite"):
        if modes is not None and attribute in graph.vs.attributes():
            named = sorted(set(zip(modes.tolist(), map(str, graph.vs[attribute]), strict=True)))
            words = [word for _, word in named]
            if len(set(words)) == len(words) == 2 and words[0].lower() not in _FLAGS:
                return words[0], words[1]
    return "0", "1"


def with_modes(records: Records, two_mode: bool | None) -> Records:
    """Return the records with the vertex attribute `bipartite`, if they have two modes.

    None decides by what the file states, and by the titles of the two columns of vertices.
    """
    attributes, tails, heads = records.attributes, records.tails, records.heads
    marks = _marked_modes(attributes, tails, heads)
    if two_mode is False:
        return replace(records, attributes={t: attributes[t] for t in attributes if t not in marks})
    if marks or not len(tails):
        return records
    if records.two_mode or two_mode:
        return _by_columns(records) if records.two_mode else _as_two_modes(records)
    if "bipartite" in attributes:
        notice(
            "the vertices are read as one set, since the file's two modes do not divide the edges"
        )
    return _by_titles(records, *records.titles) if records.titles else records


def _marked_modes(
    attributes: Mapping[str, Sequence[Any]], tails: Array, heads: Array
) -> dict[str, Array]:
    """Return the modes by each of `_SIDE_ATTRIBUTES` that has two sides with all edges between."""
    found = {}
    for title in _SIDE_ATTRIBUTES:
        if title in attributes and len(tails):
            sides = _sides(attributes[title], any_two=title == "bipartite")
            if sides is not None and (sides[tails] != sides[heads]).all():
                found[title] = sides
    return found


def _sides(values: Sequence[Any], any_two: bool) -> Array | None:
    """Read false and true as 0 and 1. With `any_two`, two other values count, in sorted order."""
    texts = [str(value).lower() for value in values]
    distinct = sorted(set(texts))
    if all(text in _FLAGS for text in distinct):
        return np.array([_FLAGS[text] for text in texts], np.int64)
    if any_two and len(distinct) == 2 and None not in values:
        return np.array([text == distinct[1] for text in texts], np.int64)
    return None


def _by_titles(records: Records, first: str, second: str) -> Records:
    kinds = two_kinds(first, second)
    if not kinds and (not may_be_two_kinds(first, second) or paired_titles([first, second])):
        return records
    shared = np.intersect1d(records.tails, records.heads)
    if kinds and not len(shared):
        notice(
            f"the columns {first!r} and {second!r} are read as two modes; "
            f"{option('two_mode', False)} reads one set of vertices"
        )
        return _by_columns(records)
    if kinds:
        name = records.names[shared[0]]
        raise InputError(
            f"the columns {first!r} and {second!r} name two kinds of thing, but they share "
            f"{counted(len(shared), 'id')}, such as {name!r}; set {option('two_mode', True)} if "
            f"{kinds[0]} {name} and {kinds[1]} {name} are two vertices, or "
            f"{option('two_mode', False)} if they are one"
        )
    notice(
        f"the columns {first!r} and {second!r} are read as one set of vertices; if they hold two "
        f"kinds of thing, set {option('two_mode', True)}"
    )
    return records


def _as_two_modes(records: Records) -> Records:
    """Find the modes that the caller promised: in an attribute, the columns or the edges."""
    tails, heads = records.tails, records.heads
    for values in records.attributes.values():
        sides = _sides(values, any_two=True)
        if sides is not None and (sides[tails] != sides[heads]).all():
            return _marked(records, sides, values)
    shared = np.intersect1d(tails, heads)
    if not len(shared):
        return _by_columns(records)
    graph = new_igraph(len(records.names), tails, heads)
    is_bipartite, sides = graph.is_bipartite(return_types=True)
    if records.titles:  # words in both columns may only mean that edges are written either way
        are_ids = all(str(records.names[v]).isdecimal() for v in shared)
        if are_ids or not is_bipartite or two_kinds(*records.titles):
            return _by_columns(records)
    if not is_bipartite:
        raise InputError(
            f"{option('two_mode', True)} needs two sets of vertices with edges only between them, "
            "but this network has a cycle of odd length; leave the option out"
        )
    if (parts := sum(size > 1 for size in graph.connected_components().sizes())) > 1:
        notice(
            f"nothing says which vertices are of which mode, so in each of the {parts:,} "
            "components the vertex that is listed first is put in the first mode"
        )
    return _marked(records, np.array(sides, np.int64))


def _by_columns(records: Records) -> Records:
    """Make the sources one mode and the targets the other. A name in both becomes two vertices."""
    titles = records.titles or ("", "")
    kinds = two_kinds(*titles) or tuple(map(stem, titles))
    is_titled = all(kinds) and kinds[0] != kinds[1]
    sides = np.zeros(len(records.names), np.int64)
    sides[records.heads] = 1
    if sides[records.tails].any():
        (first, tails), (second, heads) = (
            np.unique(ends, return_inverse=True) for ends in (records.tails, records.heads)
        )
        prefixes = [f"{kind}_" for kind in kinds] if is_titled else ["L", "R"]
        sides = np.repeat([0, 1], [len(first), len(second)])
        vertices = zip(sides.tolist(), [*first, *second], strict=True)
        names = [f"{prefixes[side]}{records.names[v]}" for side, v in vertices]
        notice(
            f"the two modes share ids, so names get a prefix, as in {names[0]!r} and {names[-1]!r}"
        )
        records = replace(records, names=names, tails=tails, heads=heads + len(first))
    return _marked(records, sides, [kinds[side] for side in sides] if is_titled else None)


def _marked(records: Records, sides: Array, words: list[Any] | None = None) -> Records:
    named = {"mode": words} if words else {}
    return replace(records, attributes=named | records.attributes | {"bipartite": sides.tolist()})
