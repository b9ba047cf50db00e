"""Vertices and edges, coloured by community."""

from collections.abc import Hashable, Sequence
from typing import Any

import igraph
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from .. import palette
from ..arrays import Array
from ..core.results.catalogue import Catalogue
from ..core.results.hierarchy import Hierarchy
from ..core.structures.sets import Community
from ..data.edges import edge_arrays
from ..data.plain_graph import plain_graph
from ..errors import InputError, counted, whole_number
from . import key, naming, placing, style
from .boxes import boxes_apart
from .outlines import outline

_NAMES_UP_TO = 300
_NAME_SHARE = 0.36  # of the panel: names that fill more are crowded
_MOST_SHARE = 0.62  # and they never fill more than this


def cover(
    graph: Any,
    communities: Any = (),
    *,
    ax: Axes | None = None,
    layout: placing.Layout | None = None,
    focus: Hashable | None = None,
    labels: bool = True,
    most: int = 1000,
) -> Axes:
    """Draw a network with a colour for each community, and overlapping vertices in red.

    Edges between communities are light grey, and vertices in no community white.

    Args:
        graph: The network.
        communities: A result, or collections of vertex names. Or a hierarchy: its communities
            are outlined, and their own parts coloured.
        ax: Where to draw.
        layout: Positions from `layout`; by default one that follows the communities.
        focus: A vertex to mark, and always to name.
        labels: Name the vertices; those of highest degree if there is no room for all.
        most: The most vertices to draw. Those of the largest communities come first.
    """
    ax = style.axes_or_new(ax, style.PAGE, 5)
    outlined: list[Community] = []
    if isinstance(communities, Hierarchy):
        outlined = [child.members for child in communities.children]
        communities = [part.members for c in communities.children for part in c.children or [c]]
    graph = plain_graph(graph)
    if focus is not None and focus not in graph.vs["name"]:
        raise InputError(f"vertex {focus!r} is not in the graph")
    sets, most = naming.as_sets(communities), whole_number("most", most, 1)
    draw_cover(
        ax, graph, sets, outlined=outlined, layout=layout, focus=focus, labels=labels, most=most
    )
    return ax


def draw_cover(
    ax: Axes,
    whole: igraph.Graph,
    sets: list[Community],
    *,
    outlined: Sequence[Community] = (),
    layout: placing.Layout | None = None,
    focus: Hashable | None = None,
    labels: bool = True,
    most: int = 1000,
    foot: float = style.LINE + 2,
) -> None:
    """Draw a plain graph as `cover` does, above the lowest `foot` points of the panel."""
    graph = _at_most(whole, sets, most, focus)
    size = style.canvas(ax)
    if not graph.vcount():
        return
    names = graph.vs["name"]
    layout = layout or placing.layout(graph, [*sets, *outlined])
    if missing := [name for name in names if name not in layout]:
        raise InputError(f"the layout has no position for {missing[0]!r}")
    held = placing.holders(names, sets)
    marks = _Marks(graph, held, focus, size - (0, foot), labels)
    marks.place(np.array([layout[name] for name in names], float), 5.0 if labels else 0.0)
    marks.points[:, 1] += foot

    for members in outlined:
        outline(ax, marks.points, marks.half, np.array([name in members for name in names]))
    _edges(ax, graph, held, marks.points)
    marks.draw(ax)
    notes = [f"{len(names):,} of {whole.vcount():,} vertices"] * (len(names) < whole.vcount())
    if labels and (unnamed := int((~marks.named).sum())):
        notes.append(f"{counted(unnamed, 'name')} left out")
    style.footnote(ax, notes)


def draw_nodes(
    ax: Axes,
    catalogue: Catalogue,
    nodes: Array,
    graph: igraph.Graph,
    groups: Sequence[int] = (),
    **options: Any,
) -> None:
    """Draw part of a catalogue's graph, coloured by some of its communities, above their key.

    `groups` are the nodes to outline.
    """
    sets = [catalogue.tree.community(node) for node in nodes.tolist()]
    others = key.for_other_vertices(graph.vs["name"], sets) + key.for_groups(catalogue, groups)
    foot = key.draw(ax, key.for_nodes(catalogue, nodes), len(nodes), others)
    outlined = [catalogue.tree.community(node) for node in groups]
    draw_cover(ax, graph, sets, outlined=outlined, foot=foot, **options)


def around(
    graph: Any, communities: Any, vertex: Hashable, *, ax: Axes | None = None, most: int = 150
) -> Axes:
    """Draw the communities that hold one vertex, or its neighbours if none does.

    Args:
        graph, communities, ax: As for `cover`.
        vertex: Its name.
        most: The most vertices to draw. The nearest come first.
    """
    catalogue, most = naming.catalogue_of(communities, graph), whole_number("most", most, 1)
    naming.number_of(catalogue, vertex)
    ax = style.axes_or_new(ax, style.PAGE, 5)
    draw_around(ax, catalogue, naming.top_nodes(catalogue, communities), vertex, most)
    return ax


def draw_around(
    ax: Axes, catalogue: Catalogue, nodes: Array, vertex: Hashable, most: int = 150
) -> None:
    nodes = naming.holding(catalogue, nodes, vertex)
    chosen = catalogue.tree.members.take(nodes).members
    part = naming.subgraph(catalogue, chosen if len(nodes) else naming.near(catalogue, vertex))
    distance = part.distances(part.vs["name"].index(vertex))[0]
    nearest = np.sort(np.lexsort((-np.array(part.degree()), distance))[:most])
    draw_nodes(ax, catalogue, nodes, part.induced_subgraph(nearest.tolist()), focus=vertex)
    name = style.one_line(vertex)
    title = f"{counted(len(nodes), 'community', 'communities')} around {name}"
    if not len(nodes):
        title = f"No communities around {name}, only its neighbours"
    if len(nearest) < part.vcount():
        title += f": the nearest {len(nearest):,} of {part.vcount():,} vertices"
    style.heading(ax, title)


def room_for_names(names: Sequence[Hashable]) -> float:
    """Return the square inches in which all these names can be drawn without crowding."""
    widths = (style.text_width(style.one_line(name), style.SMALL) + 6 for name in names)
    return sum(widths) * (1.44 * style.SMALL + 2) / _NAME_SHARE / 72**2


def _at_most(
    graph: igraph.Graph, sets: list[Community], most: int, focus: Hashable | None
) -> igraph.Graph:
    if graph.vcount() <= most:
        return graph
    names = graph.vs["name"]
    size = [max((len(sets[i]) for i in own), default=0) for own in placing.holders(names, sets)]
    order = np.lexsort((graph.degree(), size, [name == focus for name in names]))
    return graph.induced_subgraph(order[-most:].tolist())


class _Marks:
    """A mark for each vertex: a dot, a disc with a short name, or a box with a long one."""

    def __init__(
        self, graph: igraph.Graph, held: list[list[int]], focus: Any, size: Array, labels: bool
    ) -> None:
        n, area = graph.vcount(), float(np.prod(size))
        self.held, self.size = held, size
        self.texts = [style.one_line(name) for name in graph.vs["name"]]
        self.is_focus = np.array([name == focus for name in graph.vs["name"]])
        self.dot = float(np.clip(np.sqrt(area / n) / 7, 1.2, 4))
        self.discs = max(map(len, self.texts)) <= 2
        self.font = style.NORMAL if area / n > 2500 else style.SMALL
        several = [len(own) > 1 for own in held]
        self.order = np.lexsort((graph.degree(), np.array(several), self.is_focus))[::-1]

        self.half = np.full((n, 2), self.dot)
        self.named = np.zeros(n, bool)
        room = _MOST_SHARE * area
        wanted = (_NAMES_UP_TO if n <= _NAMES_UP_TO else 25) if labels else self.is_focus.sum()
        for v in self.order[:wanted]:
            width = (
                self.font * 0.92
                if self.discs
                else style.text_width(self.texts[v], self.font) / 2 + 2
            )
            half = (width, width if self.discs else self.font * 0.72)
            if (room := room - 4 * (half[0] + 1) * (half[1] + 1)) < 0:
                break
            self.half[v], self.named[v] = half, True

    def place(self, points: Array, margin: float) -> None:
        room = self.size - 2 * margin
        points = placing.evened(points) if len(points) > 30 else points
        points = placing.fitted(points, self.half + 1, room)
        movable = self.order if len(points) <= _NAMES_UP_TO else self.order[: self.named.sum()]
        gap = 2.2 if 4 * (self.half + 2.2).prod(axis=1).sum() < _NAME_SHARE * room.prod() else 1.0
        points[movable], homeless = boxes_apart(points[movable], self.half[movable] + gap, room)
        self.named[movable[homeless]] = False
        self.points = points + margin

    def draw(self, ax: Axes) -> None:
        fills = np.array(
            [
                palette.RED if own[1:] else palette.colour(own[0]) if own else "white"
                for own in self.held
            ]
        )
        shapes = np.array([style.marker(own[0]) if len(own) == 1 else "o" for own in self.held])
        rims = np.where(self.is_focus, 1.6, 0.35)
        radius = np.where(self.named, self.half[:, 0], self.dot)
        for shape in dict.fromkeys(shapes):
            chosen = (shapes == shape) & (self.discs | ~self.named)
            if not chosen.any():
                continue
            area = (2 * radius[chosen]) ** 2 * (0.6 if shape == "D" else 1)
            xs, ys = self.points[chosen].T
            ax.scatter(
                xs, ys, s=area, c=fills[chosen], marker=shape,
                edgecolors=palette.INK, linewidths=rims[chosen], zorder=3, gid="vertices",
            )  # fmt: skip
        named = np.flatnonzero(self.named)
        if len(named) and not self.discs:
            boxes = self.points[named], self.half[named], fills[named].tolist()
            style.rounded_boxes(ax, *boxes, lw=rims[named], gid="vertices")
        for v in named:
            (x, y), ink = self.points[v], palette.ink_on(fills[v])
            style.write(ax, x, y, self.texts[v], self.font, color=ink, zorder=5, gid="name")


def _edges(ax: Axes, graph: igraph.Graph, held: list[list[int]], points: Array) -> None:
    tails, heads = edge_arrays(graph)
    common = [set(held[v]) & set(held[w]) for v, w in zip(tails, heads, strict=True)]
    inner = np.array(list(map(bool, common)), bool)
    lines = np.stack([points[tails], points[heads]], axis=1)
    width = float(np.clip(12 / np.sqrt(len(lines) + 1), 0.2, 0.7))
    outer = palette.LIGHT if any(held) else palette.GREY
    colours = [palette.line_colour(min(own)) for own in common if own]
    ax.add_collection(LineCollection(list(lines[~inner]), colors=outer, lw=width, gid="between"))
    ax.add_collection(LineCollection(list(lines[inner]), colors=colours, lw=width, gid="within"))
