"""Two-mode graphs, such as authors and their papers: which vertex is of which mode."""

from typing import Any

from ..arrays import Array
from .convert import as_igraph
from .edges import edge_arrays
from .two_mode import FLAGS, SIDE_ATTRIBUTES, marked_modes

MODE_ATTRIBUTES = (*SIDE_ATTRIBUTES, "mode")


def vertex_modes(graph: Any) -> Array | None:
    """Return the mode of each vertex, 0 or 1 in the graph's own order, or None if it has one mode.

    A graph has two modes if igraph's boolean attribute `type`, or networkx's `bipartite`, puts
    every vertex on one of two sides, and every edge runs between the sides.
    """
    graph = as_igraph(graph)
    marks = {title: graph.vs[title] for title in SIDE_ATTRIBUTES if title in graph.vs.attributes()}
    return next(iter(marked_modes(marks, *edge_arrays(graph)).values()), None) if marks else None


def mode_names(graph: Any) -> tuple[str, str]:
    """Return what the two modes are called, such as ("author", "paper"), or else ("0", "1")."""
    graph = as_igraph(graph)
    modes = vertex_modes(graph)
    for attribute in ("mode", "bipartite"):
        if modes is not None and attribute in graph.vs.attributes():
            named = sorted(set(zip(modes.tolist(), map(str, graph.vs[attribute]), strict=True)))
            words = [word for _, word in named]
            if len(set(words)) == len(words) == 2 and words[0].lower() not in FLAGS:
                return words[0], words[1]
    return "0", "1"
