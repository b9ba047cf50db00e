"""The graph of communities: a circle for each, linked where they overlap."""

from collections.abc import Callable, Hashable
from functools import partial
from typing import Any

import igraph
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Circle

from .. import palette
from ..arrays import Array
from ..core.statistics.incidence import matrix_of
from ..core.structures.sets import Sets
from ..errors import counted, whole_number
from ..results.catalogue import Catalogue
from . import captions, layouts, legends, selection, style
from .circle_labels import CircleLabels, CircleText
from .spacing import Shapes, roomiest, separate_shapes

_FILL = 0.24  # of the panel
_SPECKS_FROM = 100  # beside a community of this size, those of one or two vertices are not drawn
_TAGS = 12  # room is kept for so many labels that do not fit into their circles
_ALL_LINKS, _MEAN_LINKS = 70, 9  # overlaps are all drawn up to so many, and so many for a circle
_STRONGEST = 2  # among more overlaps, and among edges, each circle keeps so many


def community_graph(
    communities: Any,
    graph: Any = None,
    *,
    ax: Axes | None = None,
    focus: Hashable | None = None,
    most: int = 40,
) -> Axes:
    """Draw a circle for each community. Its area and the number in it give its size.

    A red link joins two communities that overlap, and is thicker if they share more vertices.
    Where that would make too many links, each circle keeps only its strongest.

    Args:
        communities: A result or any other cover. For a hierarchy, the top level is drawn.
        graph: The network. It gives the circles their labels. If no communities overlap, grey
            links then show where most edges run between them.
        ax: The axes to draw on. By default a new figure is made.
        focus: A vertex. The largest community that holds it is ringed, and always drawn.
        most: The most circles to draw. The largest come first.
    """
    catalogue, most = selection.catalogue_of(communities, graph), whole_number("most", most, 1)
    ax = style.axes_or_new(ax, style.COLUMN, style.COLUMN)
    draw_circles(ax, catalogue, selection.own_nodes(catalogue, communities), focus, most)
    return ax


def draw_circles(
    ax: Axes,
    catalogue: Catalogue,
    nodes: Array,
    focus: Hashable | None,
    most: int = 40,
    *,
    opens: str = "",
    groups: Array | None = None,
    plain: bool = False,
) -> None:
    """Draw some of a catalogue's communities as `community_graph` does.

    `opens` is written on the ringed circle. With `groups`, which are the nodes of a level above,
    each circle has the colour of its group. In a `plain` drawing, a link always means overlap, and
    only the ringed circle gets a tag.
    """
    size, tree = style.canvas(ax), catalogue.tree
    sizes = tree.members.sizes[nodes]
    order = np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes)]
    nodes, sizes = nodes[order], sizes[order]
    if not len(nodes):
        style.write(ax, size[0] / 2, size[1] / 2, "no communities", style.NORMAL)
        return
    holding = selection.holding(catalogue, nodes, focus)[:1]
    if sizes[0] >= _SPECKS_FROM:
        most = min(most, int(np.sum((sizes > 2) | np.isin(nodes, holding))))
    ranks = _chosen(tree.members.take(nodes), np.flatnonzero(np.isin(nodes, holding)), most)
    drawn = nodes[ranks]
    ringed = np.isin(drawn, holding)
    links, overlap, note = _links(catalogue, drawn, len(nodes) == len(drawn) or most > 2)
    if plain and not overlap:
        links, note = 0 * links, "none overlap" * note.startswith("none")
    words = [_words(catalogue, node) for node in drawn.tolist()]
    notes = ["each circle gives its number of vertices"] * (not plain) + [note] * bool(note)
    if left_out := len(nodes) - len(drawn):
        notes.append(f"{counted(left_out, 'smaller community', 'smaller communities')} left out")
    foot = style.footnote(ax, notes)
    fills = [palette.colour(rank) for rank in ranks.tolist()]
    if groups is not None:
        fills, foot = _colours_by_group(ax, catalogue, drawn, groups, foot)

    room = np.maximum(size - (0, foot + 3), 10)
    points, labels = _place(
        tree.members.sizes[drawn],
        links,
        room,
        partial(CircleLabels, words, ringed=ringed, opens=opens),
        0 if plain else _TAGS,
    )
    points[:, 1] += foot
    pairs = np.argwhere(links)
    strength = np.sqrt(links[links > 0] / max(links.max(), 8))
    lines = LineCollection(list(points[pairs]), lw=0.15 + 1.6 * strength)
    lines.set(color=palette.RED if overlap else palette.GREY, alpha=0.5, zorder=1)
    lines.set_gid("overlap" if overlap else "between")
    ax.add_collection(lines, autolim=False)
    for point, radius, fill, ring in zip(points, labels.radii, fills, ringed, strict=True):
        rim = 2.0 if ring else 0.35
        ax.add_artist(Circle(point, radius, fc=fill, ec=palette.INK, lw=rim, zorder=2))
    labels.draw(ax, points, fills)


def _chosen(sets: Sets, ringed: Array, most: int) -> Array:
    """Choose the largest sets and the ringed one, and if none of these overlap, some that do."""
    chosen = np.union1d(ringed, np.setdiff1d(np.arange(len(sets)), ringed)[: most - len(ringed)])
    shared = np.bincount(sets.members)[sets.members] > 1
    if not shared.any() or np.bincount(sets.take(chosen).members).max() > 1:
        return chosen
    # Members follow their sets, so these pairs come with the largest set first.
    vertices, owners = sets.members[shared], sets.owners[shared]
    pairs = [owners[vertices == v][:2] for v in vertices[: max(most // 8, 1)]]
    wanted = dict.fromkeys(np.concatenate([ringed, *pairs, chosen]).tolist())
    return np.sort(list(wanted)[:most]) if most > 2 else chosen


def _links(catalogue: Catalogue, nodes: Array, complete: bool) -> tuple[Array, bool, str]:
    """Count shared vertices by pair or, if there are none, edges; say which, also in words.

    `complete` says that any overlap among the communities would be among these.
    """
    sets, count = catalogue.tree.members.take(nodes), len(nodes)
    holds = matrix_of(sets, len(catalogue.names))
    overlaps = (holds @ holds.T).toarray() * (1 - np.eye(count))
    if overlaps.any():
        if np.count_nonzero(overlaps) <= min(2 * _ALL_LINKS, _MEAN_LINKS * count):
            return np.triu(overlaps), True, "red links show overlap"
        return _strongest(overlaps), True, "red links show each circle's largest overlaps"
    home = np.full(len(catalogue.names), count)
    home[sets.members] = sets.owners
    tails, heads = (home[ends] for ends in catalogue.edges)
    edges = np.bincount(tails * (count + 1) + heads, minlength=(count + 1) ** 2)
    edges = edges.reshape(count + 1, -1)[:count, :count]
    links = _strongest((edges + edges.T) * (1 - np.eye(count)))
    notes = ["none overlap"] * (count > 1 and complete)
    notes += ["grey links show where most edges run"] * bool(links.any())
    return links, catalogue.graph is None, "; ".join(notes)


def _strongest(counts: Array) -> Array:
    """Keep each circle's strongest links, as an upper triangle."""
    strong = (-counts).argsort(axis=1, kind="stable").argsort(axis=1) < _STRONGEST
    return np.triu(counts * (strong | strong.T))


def _colours_by_group(
    ax: Axes, catalogue: Catalogue, nodes: Array, groups: Array, foot: float
) -> tuple[list[str], float]:
    """Colour communities by the group that each lies in, and draw the legend."""
    homes, hues = selection.ancestors_among(catalogue, nodes, groups).tolist(), {}
    for hue, group in enumerate(groups.tolist()):
        if group in homes:
            hues[group] = hue
    entries = [
        legends.for_node(catalogue, group, hue)._replace(marker="o")
        for group, hue in list(hues.items())[: legends.MOST]
    ]
    foot = legends.draw_below(ax, entries, len(hues), [], foot)
    return [palette.colour(hues[home]) for home in homes], foot + 3


def _words(catalogue: Catalogue, node: int) -> CircleText:
    label, name = ("", "") if catalogue.graph is None else captions.labels(catalogue, node)
    size = f"{selection.size_of(catalogue, node):,}"
    return CircleText(
        captions.id_of(catalogue, node), size, label, name, captions.theme(catalogue, node)
    )


def _place(
    sizes: Array,
    links: Array,
    size: Array,
    labelled: Callable[[Array, int], CircleLabels],
    tags: int,
) -> tuple[Array, CircleLabels]:
    radii = np.sqrt(sizes)
    radii *= min(
        np.sqrt(_FILL * size.prod() / (np.pi * radii @ radii)), size.min() / 4.5 / radii[0]
    )
    gap = min(16, 45 / np.sqrt(len(sizes)))
    points = _first_places(radii, links, size, gap)
    for attempt in range(20):  # with smaller circles and fewer labels, until all has room
        labels = labelled(radii, max(tags - attempt // 2 * 2, 0))
        points, apart = separate_shapes(points, labels.shapes, size, gap)
        if apart:
            break
        radii, gap = radii * 0.95, gap * 0.85
    return points, labels


def _first_places(radii: Array, links: Array, size: Array, gap: float) -> Array:
    """The linked circles take their share of the panel, and the others fill the gaps."""
    pairs = np.argwhere(links)
    linked = np.unique(pairs).tolist()
    points = np.zeros((len(radii), 2))
    if linked:
        graph = igraph.Graph(np.searchsorted(linked, pairs).tolist())
        lengths = radii[pairs].sum(axis=1) / radii[0] + links[links > 0] ** -0.5
        box = size * np.sqrt(np.sum((radii[linked] + 4) ** 2) / np.sum((radii + 4) ** 2))
        found = layouts.evened(layouts.spread_out(graph, lengths.tolist(), seed=0))
        found = layouts.fitted(found, np.full((1, 2), radii[linked].mean()), box) + (size - box) / 2
        points[linked] = found
    if others := sorted(set(range(len(radii))) - set(linked)):
        if linked:
            circles = Shapes.circles(radii[linked])
            points[linked], _ = separate_shapes(points[linked], circles, size, gap)
        for i in others:
            points[i] = roomiest(points[linked], radii[linked], radii[i], size)
            linked.append(i)
    return points
