"""A network, coloured by its communities."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import igraph
import numpy as np
from matplotlib.axes import Axes

from .. import palette
from ..arrays import Array
from ..core.structures.sets import Community
from ..errors import InputError, counted, whole_number
from ..readers.covers.objects import as_cover
from ..results.catalogue import Catalogue
from ..results.hierarchy import Hierarchy
from ..results.result import Result
from . import captions, layouts, legends, selection, style
from .edges import MOST_EDGES, draw_edges
from .outlines import outline
from .plain_graph import plain_graph
from .vertices import Dots, NamedVertices

MOST_VERTICES = 10_000
_MOST_TAGS = 14


def cover(
    graph: Any,
    communities: Any = (),
    *,
    ax: Axes | None = None,
    layout: layouts.Layout | None = None,
    focus: Hashable | None = None,
    labels: bool = True,
    most: int = MOST_VERTICES,
    legend: bool | Sequence[str] = True,
) -> Axes:
    """Draw a network with a colour for each community.

    Vertices in several communities are red, and those in none are white. Edges between
    communities are grey. In a two-mode graph, the second mode is drawn as squares.

    Up to 250 vertices are drawn with their names, as far as there is room. A larger network is
    drawn as clouds of dots, and only its largest communities are named.

    Args:
        graph: The network.
        communities: A result or any other cover. For a hierarchy of a small network, the top
            communities are outlined and their parts are coloured.
        ax: The axes to draw on. By default a new figure is made.
        layout: Positions from `layout`. By default each community is placed together.
        focus: A vertex to mark, and always to name.
        labels: Whether to write names on the network.
        most: The most vertices to draw. Those of the largest communities come first.
        legend: Whether to list the communities, or your own names for them, in their order.
    """
    most, names = whole_number("most", most, 1), []
    if not isinstance(communities, Result | Hierarchy):
        communities = as_cover(communities, graph)
        names = [name if name and not name.isdecimal() else "" for name in communities.names]
    catalogue, graph = selection.catalogue_of(communities, graph), plain_graph(graph)
    if focus is not None and focus not in graph.vs["name"]:
        raise InputError(f"vertex {focus!r} is not in the graph")
    is_small = min(graph.vcount(), most) <= layouts.SMALL_UP_TO
    nodes, groups = selection.own_nodes(catalogue, communities), []
    if isinstance(communities, Hierarchy) and is_small:
        groups = nodes.tolist()
        parts = (catalogue.tree.children_of(group) or [group] for group in groups)
        nodes = np.array([node for part in parts for node in part], np.int64)
    if not isinstance(legend, bool):
        names = [legend] if isinstance(legend, str) else list(map(str, legend))
        if len(names) != len(nodes):
            raise InputError(f"legend needs a name for each of the {len(nodes):,} communities")

    ax = style.axes_or_new(ax, *((style.PAGE, 5) if is_small else style.SLIDE))
    drawing = Drawing(graph, layout=layout, focus=focus, labels=labels, most=most)
    draw_nodes(ax, catalogue, nodes, drawing, groups, names=names, legend=legend is not False)
    return ax


def around(
    graph: Any, communities: Any, vertex: Hashable, *, ax: Axes | None = None, most: int = 150
) -> Axes:
    """Draw the communities that hold one vertex. If none does, draw its neighbours.

    Args:
        graph: The network.
        communities: A result, a hierarchy or any other cover.
        vertex: The name of the vertex.
        ax: The axes to draw on. By default a new figure is made.
        most: The most vertices to draw. The nearest come first.
    """
    catalogue, most = selection.catalogue_of(communities, graph), whole_number("most", most, 1)
    selection.number_of(catalogue, vertex)
    ax = style.axes_or_new(ax, style.PAGE, 5)
    draw_around(ax, catalogue, selection.own_nodes(catalogue, communities), vertex, most)
    return ax


def draw_around(
    ax: Axes, catalogue: Catalogue, nodes: Array, vertex: Hashable, most: int = 150
) -> None:
    nodes = selection.holding(catalogue, nodes, vertex)
    chosen = catalogue.tree.members.take(nodes).members
    part = selection.subgraph(
        catalogue, chosen if len(nodes) else selection.near(catalogue, vertex)
    )
    distance = part.distances(part.vs["name"].index(vertex))[0]
    nearest = np.sort(np.lexsort((-np.array(part.degree()), distance))[:most])
    draw_nodes(ax, catalogue, nodes, Drawing(part.induced_subgraph(nearest.tolist()), focus=vertex))
    name = style.one_line(vertex)
    title = f"{counted(len(nodes), 'community', 'communities')} around {name}"
    if not len(nodes):
        title = f"No communities around {name}, only its neighbours"
    if len(nearest) < part.vcount():
        title += f": the nearest {len(nearest):,} of {part.vcount():,} vertices"
    style.heading(ax, title)


@dataclass
class Drawing:
    """A plain graph, with the options of `cover` and all else that decides how it looks."""

    graph: igraph.Graph
    layout: layouts.Layout | None = None
    focus: Hashable | None = None
    labels: bool = True
    most: int = MOST_VERTICES
    sets: list[Community] = field(default_factory=list)  # the i-th has the i-th colour
    groups: list[Community] = field(default_factory=list)  # kept together, and outlined if small
    tags: Mapping[int, str] = field(default_factory=dict)  # names for some sets, among dots
    squares: frozenset[Hashable] = frozenset()

    @property
    def is_small(self) -> bool:
        return min(self.graph.vcount(), self.most) <= layouts.SMALL_UP_TO

    def draw(self, ax: Axes, foot: float = style.LINE + 2, right: float = 0.0) -> None:
        """Draw on a canvas, but for the points at its foot and on its right."""
        size, (graph, notes) = style.canvas(ax), self._shown()
        if not graph.vcount():
            return
        names = graph.vs["name"]
        layout = self.layout or layouts.layout(graph, [*self.sets, *self.groups])
        if missing := [name for name in names if name not in layout]:
            raise InputError(f"the layout has no position for {missing[0]!r}")
        held = layouts.holders(names, self.sets)
        vertices = (NamedVertices if self.is_small else Dots)(graph, held, self.focus, self.squares)
        points = np.array([layout[name] for name in names], float)
        vertices.place(points, size - (right, foot), self.labels)
        vertices.points[:, 1] += foot

        draw_edges(ax, graph, held, vertices.points)
        vertices.draw(ax)
        if isinstance(vertices, Dots):
            present = set().union(*held) if self.labels else set()
            tags = {index: text for index, text in self.tags.items() if index in present}
            vertices.draw_tags(ax, tags, style.slide_font(size), foot)
        else:
            for members in self.groups:
                outline(ax, vertices.points, vertices.half, np.array([v in members for v in names]))
            if self.labels and not vertices.named.all():
                notes.append(f"the {vertices.named.sum():,} best-connected vertices are named")
        style.footnote(ax, notes)

    def _shown(self) -> tuple[igraph.Graph, list[str]]:
        """Return the part of the graph that is drawn, and notes on what is not."""
        graph, notes = self.graph, []
        if not self.is_small and graph.ecount():
            linked = [v for v in graph.vs if v.degree() or v["name"] == self.focus]
            if isolated := graph.vcount() - len(linked):
                notes.append(f"{counted(isolated, 'vertex', 'vertices')} without edges not drawn")
                graph = graph.induced_subgraph(linked)
        if graph.vcount() > self.most:
            names = graph.vs["name"]
            held = layouts.holders(names, self.sets)
            size = [max((len(self.sets[i]) for i in own), default=0) for own in held]
            order = np.lexsort((graph.degree(), size, [name == self.focus for name in names]))
            graph = graph.induced_subgraph(order[-self.most :].tolist())
            notes = [f"{self.most:,} of {self.graph.vcount():,} vertices"]
        if graph.ecount() > MOST_EDGES:
            notes.append(f"a sample of {MOST_EDGES:,} of the {graph.ecount():,} edges")
        return graph, notes


def draw_nodes(
    ax: Axes,
    catalogue: Catalogue,
    nodes: Array,
    drawing: Drawing,
    groups: Sequence[int] = (),
    *,
    names: Sequence[str] = (),
    legend: bool = True,
) -> None:
    """Colour a drawing by some of a catalogue's communities, and draw it with their legend.

    `groups` are other nodes to keep together. `names` replace the labels where they are not empty.
    """
    drawing.sets = [catalogue.tree.community(node) for node in nodes.tolist()]
    drawing.groups = [catalogue.tree.community(node) for node in groups]
    drawing.squares = selection.second_mode(catalogue.graph)
    least = 2 if len(nodes) > len(palette.COLOURS) else 1  # members, for a place in the legend
    listed = np.flatnonzero(catalogue.tree.members.sizes[nodes] >= least)[: legends.MOST]
    if not drawing.is_small:
        listed = selection.noticeable(catalogue, nodes)[: len(palette.COLOURS)]

    entries, tags = [], {}
    for i, node in zip(listed.tolist(), nodes[listed].tolist(), strict=True):
        entry, tags[i] = legends.for_node(catalogue, node, i), captions.tag(catalogue, node)
        if names and names[i]:
            tags[i] = style.one_line(names[i])
            entry = entry._replace(texts=(tags[i],))
        by_colour_alone = drawing.squares or not drawing.is_small
        entries.append(entry._replace(marker="o") if by_colour_alone else entry)
    drawing.tags = dict(list(tags.items())[:_MOST_TAGS])
    if not legend:
        drawing.draw(ax)
        return

    graph, size = drawing.graph, style.canvas(ax)
    shown = graph.vs if drawing.is_small else graph.vs.select(_degree_gt=0)
    others = legends.for_other_vertices(shown["name"], drawing.sets) if len(shown) else []
    others += legends.for_modes(catalogue.graph)
    if drawing.is_small:
        others += legends.for_groups(catalogue, nodes, [g for g in groups if g not in nodes])
    # Panels that share a layout must have the same room, however long their legends are.
    if not drawing.is_small and size[0] > max(1.3 * size[1], 320) and len(entries) > 1:
        right = legends.draw_beside(ax, entries, len(nodes), others, style.slide_font(size))
        drawing.draw(ax, right=legends.most_width(ax) if drawing.layout else right)
    else:
        foot = legends.draw_below(ax, entries, len(nodes), others)
        drawing.draw(ax, legends.most_height(ax) if drawing.layout else foot)
