"""The graph of communities: a circle for each, linked where they overlap."""

from collections.abc import Hashable
from typing import Any

import igraph
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Circle

from .. import palette
from ..arrays import Array
from ..core.results.catalogue import Catalogue
from ..core.structures.sets import Sets
from ..errors import counted, whole_number
from . import key, naming, placing, style
from .lettering import Lettering, Words
from .shapes import Shapes, roomiest, shapes_apart

_FILL = 0.3  # of the panel
_TAGS = 10  # room is kept for so many labels that do not fit into their circles
_STRONGEST = 3  # grey links for each circle


def community_graph(
    communities: Any,
    graph: Any = None,
    *,
    ax: Axes | None = None,
    focus: Hashable | None = None,
    most: int = 40,
) -> Axes:
    """Draw a circle for each community, with its id and size. Its area shows the size too.

    A red link joins two that overlap, thicker for more shared vertices.

    Args:
        communities: A result, a hierarchy (its top division), or collections of vertex names.
        graph: The network. With it circles are labelled, and if no communities overlap, grey
            links show where the most edges run between them.
        ax: Where to draw.
        focus: A vertex. The largest community that holds it is ringed, and always drawn.
        most: The most circles to draw, the largest first.
    """
    catalogue, most = naming.catalogue_of(communities, graph), whole_number("most", most, 1)
    ax = style.axes_or_new(ax, style.COLUMN, style.COLUMN)
    draw_circles(ax, catalogue, naming.top_nodes(catalogue, communities), focus, most)
    return ax


def draw_circles(
    ax: Axes,
    catalogue: Catalogue,
    nodes: Array,
    focus: Hashable | None,
    most: int = 40,
    *,
    opens: str = "",
    by_parent: bool = False,
) -> None:
    """Draw some of a catalogue's communities as `community_graph` does.

    `opens` is written on the ringed circle. `by_parent` gives siblings one colour, with a key.
    """
    size, tree = style.canvas(ax), catalogue.tree
    sizes = tree.members.sizes[nodes]
    nodes = nodes[np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes)]]
    if not len(nodes):
        style.write(ax, size[0] / 2, size[1] / 2, "no communities", style.NORMAL)
        return
    holding = naming.holding(catalogue, nodes, focus)[:1]
    ranks = _chosen(tree.members.take(nodes), np.flatnonzero(np.isin(nodes, holding)), most)
    drawn = nodes[ranks]
    ringed = np.isin(drawn, holding)
    links, overlap, note = _links(catalogue, drawn, len(nodes) == len(drawn) or most > 2)
    words = [_words(catalogue, node) for node in drawn.tolist()]
    numbers = any(own.name.isdecimal() for own in words)
    notes = ["circles give #id and size" + ", tags typical members" * numbers, *[note] * bool(note)]
    if left_out := len(nodes) - len(drawn):
        notes.append(f"{counted(left_out, 'smaller community', 'smaller communities')} left out")
    foot = style.footnote(ax, notes)
    fills = [palette.colour(rank) for rank in ranks.tolist()]
    if by_parent:
        fills, foot = _parents_colours(ax, catalogue, drawn, foot)

    room = np.maximum(size - (0, foot + 3), 10)
    points, lettering = _place(tree.members.sizes[drawn], links, room, words, ringed, opens)
    points[:, 1] += foot
    pairs = np.argwhere(links)
    strength = np.sqrt(links[links > 0] / max(links.max(), 8))
    lines = LineCollection(list(points[pairs]), lw=0.15 + 1.6 * strength)
    lines.set(color=palette.RED if overlap else palette.GREY, alpha=0.6, zorder=1)
    lines.set_gid("overlap" if overlap else "between")
    ax.add_collection(lines, autolim=False)
    for point, radius, fill, ring in zip(points, lettering.radii, fills, ringed, strict=True):
        rim = 2.0 if ring else 0.35
        ax.add_artist(Circle(point, radius, fc=fill, ec=palette.INK, lw=rim, zorder=2))
    lettering.draw(ax, points, fills)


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
    shared = np.bincount(sets.members)[sets.members] > 1
    if shared.any():
        columns = np.unique(sets.members[shared], return_inverse=True)[1]
        holds = np.zeros((count, columns.max() + 1), np.float32)
        holds[sets.owners[shared], columns] = 1
        return np.triu(holds @ holds.T, 1).astype(float), True, "red links show overlap"
    home = np.full(len(catalogue.names), count)
    home[sets.members] = sets.owners
    tails, heads = (home[ends] for ends in catalogue.edges)
    edges = np.bincount(tails * (count + 1) + heads, minlength=(count + 1) ** 2)
    edges = edges.reshape(count + 1, -1)[:count, :count]
    edges = (edges + edges.T) * (1 - np.eye(count))
    strong = (-edges).argsort(axis=1, kind="stable").argsort(axis=1) < _STRONGEST
    links = np.triu(edges * (strong | strong.T))
    notes = ["none overlap"] * (count > 1 and complete)
    if links.any():
        cut = f" (each circle's top {_STRONGEST})" * bool(2 * links.sum() < edges.sum())
        notes.append(f"grey links show edges{cut}")
    return links, catalogue.graph is None, ", so ".join(notes)


def _parents_colours(
    ax: Axes, catalogue: Catalogue, nodes: Array, foot: float
) -> tuple[list[str], float]:
    """Colour communities as the top level that they lie in is coloured, and draw the key."""
    tops = nodes
    while (deep := catalogue.tree.parents[tops] > 0).any():
        tops = np.where(deep, catalogue.tree.parents[tops], tops)
    groups = np.unique(tops[tops != nodes]).tolist()
    colour = {top: palette.colour(top - 1) for top in groups}
    entries = [key.Entry(naming.captions(catalogue, top), colour[top]) for top in groups]
    alone = [key.Entry(("joined with no other",), "white")] * bool((tops == nodes).any())
    alone.append(key.Entry(("colours: the level above",), None))
    foot = key.draw(ax, entries, len(entries), alone, foot)
    return [colour.get(top, "white") for top in tops.tolist()], foot + 3


def _words(catalogue: Catalogue, node: int) -> Words:
    label, name = ("", "") if catalogue.graph is None else naming.labels(catalogue, node)
    return Words(naming.id_of(catalogue, node), f"{naming.size_of(catalogue, node):,}", label, name)


def _place(
    sizes: Array, links: Array, size: Array, words: list[Words], ringed: Array, opens: str
) -> tuple[Array, Lettering]:
    radii = np.sqrt(sizes)
    radii *= min(
        np.sqrt(_FILL * size.prod() / (np.pi * radii @ radii)), size.min() / 4.5 / radii[0]
    )
    radii = np.maximum(radii, 1.2)
    gap = min(16, 45 / np.sqrt(len(sizes)))
    points = _first_places(radii, links, size, gap)
    for attempt in range(20):  # with smaller circles and fewer labels, until all has room
        lettering = Lettering(words, radii, max(_TAGS - attempt // 2 * 2, 0), ringed, opens)
        points, apart = shapes_apart(points, lettering.shapes, size, gap)
        if apart:
            break
        radii, gap = radii * 0.95, gap * 0.85
    lettering.fill_gaps(points, size)
    return points, lettering


def _first_places(radii: Array, links: Array, size: Array, gap: float) -> Array:
    """The linked circles take their share of the panel, and the others fill the gaps."""
    pairs = np.argwhere(links)
    linked = np.unique(pairs).tolist()
    points = np.zeros((len(radii), 2))
    if linked:
        graph = igraph.Graph(np.searchsorted(linked, pairs).tolist())
        lengths = radii[pairs].sum(axis=1) / radii[0] + links[links > 0] ** -0.5
        box = size * np.sqrt(np.sum((radii[linked] + 4) ** 2) / np.sum((radii + 4) ** 2))
        found = placing.evened(placing.spread_out(graph, lengths.tolist(), seed=0))
        found = placing.fitted(found, np.full((1, 2), radii[linked].mean()), box) + (size - box) / 2
        points[linked] = found
    if others := sorted(set(range(len(radii))) - set(linked)):
        if linked:
            circles = Shapes.circles(radii[linked])
            points[linked], _ = shapes_apart(points[linked], circles, size, gap)
        for i in others:
            points[i] = roomiest(points[linked], radii[linked], radii[i], size)
            linked.append(i)
    return points
