"""Two-mode graphs, such as authors and their papers: which vertex is of which mode."""

from collections.abc import Sequence
from typing import Any

import igraph
import numpy as np

from ..arrays import Array
from .convert import as_igraph
from .edges import edge_arrays

MODE_ATTRIBUTES = ("bipartite", "type", "mode")
_FLAGS = {"0": 0, "0.0": 0, "false": 0, "1": 1, "1.0": 1, "true": 1}  # as values or as their text


def vertex_modes(graph: Any) -> Array | None:
    """Return the mode of each vertex, 0 or 1 in the graph's own order, or None if it has one mode.

    A graph has two modes if igraph's boolean attribute `type`, or networkx's `bipartite`, puts
    every vertex on one of two sides, and every edge runs between the sides.
    """
    graph = as_igraph(graph)
    for attribute in ("bipartite", "type"):
        if attribute in graph.vs.attributes() and graph.ecount():
            modes = _sides(graph.vs[attribute], any_two=attribute == "bipartite")
            if modes is not None and _separates(modes, graph):
                return modes
    return None


def mode_names(graph: Any) -> tuple[str, str]:
    """Return what the two modes are called, such as ("author", "paper"), or else ("0", "1")."""
    graph = as_igraph(graph)
    modes = vertex_modes(graph)
    for attribute in ("mode", "bipartite"):
        if modes is not None and attribute in graph.vs.attributes():
            named = sorted(set(zip(modes.tolist(), map(str, graph.vs[attribute]), strict=True)))
            words = [word for _, word in named]
            if len(set(words)) == len(words) == 2 and words[0].lower() not in _FLAGS:
                return words[0], words[1]
    return "0", "1"


def _sides(values: Sequence[Any], any_two: bool) -> Array | None:
    """Read false and true as 0 and 1. With `any_two`, two other values count, in sorted order."""
    texts = [str(value).lower() for value in values]
    distinct = sorted(set(texts))
    if all(text in _FLAGS for text in distinct):
        return np.array([_FLAGS[text] for text in texts], np.int64)
    if any_two and len(distinct) == 2 and None not in values:
        return np.array([text == distinct[1] for text in texts], np.int64)
    return None


def _separates(modes: Array, graph: igraph.Graph) -> bool:
    tails, heads = edge_arrays(graph)
    return bool((modes[tails] != modes[heads]).all())
