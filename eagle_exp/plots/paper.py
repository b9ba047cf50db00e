"""The figures of `eagle-paper` that have several panels."""

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..core.structures.sets import Community
from ..errors import counted
from ..results.catalogue import Catalogue
from ..results.result import Result
from . import layouts, legends, selection, style
from .network import Drawing
from .zooming import draw_zoom


def four_covers(panels: Mapping[str, Drawing]) -> Figure:
    """Draw a small network under four titles."""
    figure = Figure(figsize=(style.PAGE, 5.2))
    figure.subplots_adjust(0.015, 0.0, 0.985, 0.955, wspace=0.06, hspace=0.08)
    for ax, (title, drawing) in zip(figure.subplots(2, 2).flat, panels.items(), strict=True):
        drawing.draw(ax)
        style.heading(ax, title)
    return figure


def zoom_slide(
    catalogue: Catalogue, steps: list[int], focus: Hashable, measure: str = "EQ"
) -> Figure:
    """Draw two steps as circles on the left of a slide, and one or two more with their vertices."""
    figure = Figure(figsize=style.SLIDE)
    boxes = [(0.01, 0.51, 0.29, 0.42), (0.01, 0.005, 0.29, 0.42)]
    spans = [(0.33, 0.66)] if len(steps) == 3 else [(0.32, 0.38), (0.715, 0.28)]
    axes = [figure.add_axes(box) for box in (*boxes, *((x, 0.005, w, 0.925) for x, w in spans))]
    draw_zoom(axes, catalogue, steps, focus, measure, plain=True)
    return figure


def neighbourhoods(
    graph: Any, results: Mapping[str, Result], vertices: Sequence[Hashable]
) -> Figure:
    """Draw a row for each method, and a column for each vertex with its neighbours.

    Colours show the communities that hold the vertex. The last method guides the layout.
    """
    figure = Figure(figsize=(style.PAGE, 2.95 * len(results)))
    head = 0.25 / figure.get_figheight()
    figure.subplots_adjust(0.01, 0.0, 0.99, 1 - head, wspace=0.04, hspace=0.08)
    axes = figure.subplots(len(results), len(vertices), squeeze=False)
    catalogues = [Catalogue(result, graph) for result in results.values()]
    for column, vertex in enumerate(vertices):
        counts = _column(axes[:, column].tolist(), catalogues, vertex)
        for row, (method, count) in enumerate(zip(results, counts, strict=True)):
            letter = chr(ord("a") + row * len(vertices) + column)
            found = counted(count, "community", "communities") if count else "no communities"
            style.heading(axes[row, column], f"({letter}) {method}: {vertex} is in {found}")
    return figure


def _column(axes: list[Axes], catalogues: list[Catalogue], vertex: Hashable) -> list[int]:
    """Draw one vertex under each method, and return how many communities hold it."""
    graph = selection.subgraph(catalogues[-1], selection.near(catalogues[-1], vertex))
    names = graph.vs["name"]
    nodes = [selection.holding(own, own.tree.by_id[: own.count], vertex) for own in catalogues]
    covers = [
        [own.tree.community(node).intersection(names) for node in held]
        for own, held in zip(catalogues, nodes, strict=True)
    ]
    layout = layouts.layout(graph, covers[-1])
    hues = [_matched(sets, covers[-1]) for sets in covers]
    foot = 0.0
    for ax, own, held, hue, sets in zip(axes, catalogues, nodes, hues, covers, strict=True):
        entries = [legends.for_node(own, *pair) for pair in zip(held.tolist(), hue, strict=True)]
        others = legends.for_other_vertices(names, sets)
        foot = max(foot, legends.draw_below(ax, entries, len(held), others))
    for ax, sets, hue in zip(axes, covers, hues, strict=True):
        by_hue = dict(zip(hue, sets, strict=True))
        coloured = [by_hue.get(i, frozenset()) for i in range(max(hue, default=-1) + 1)]
        Drawing(graph, layout, vertex, sets=coloured).draw(ax, foot)
    return [len(held) for held in nodes]


def _matched(sets: list[Community], guides: list[Community]) -> list[int]:
    """Give each set the colour of the guide that is most like it, or else a new one."""
    likeness = np.array([[len(a & b) / len(a | b) for b in guides] for a in sets])
    hues: dict[int, int] = {}
    for place in np.argsort(-likeness, axis=None, kind="stable").tolist():
        i, guide = divmod(place, len(guides))
        if i not in hues and guide not in hues.values() and len(sets[i] & guides[guide]) > 1:
            hues[i] = guide
    spare = iter(range(len(guides), len(guides) + len(sets)))
    return [hues[i] if i in hues else next(spare) for i in range(len(sets))]
