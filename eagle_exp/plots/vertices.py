"""Two ways to draw the vertices: with their names in a small graph, as dots in a large one."""

from collections import Counter
from collections.abc import Hashable, Mapping

import igraph
import numpy as np
from matplotlib.axes import Axes

from .. import palette
from ..arrays import Array
from . import layouts, style
from .spacing import separate_boxes, separate_dots

_ALL_NAMES, _SOME_NAMES = 0.36, 0.16  # of the panel: if all names need more, some fill this much
_HUBS = 12  # vertices that are named before all others


class VertexMarks:
    """What both ways know about each vertex. Points and half sizes are in points of type."""

    points: Array
    half: Array
    named: Array

    def __init__(
        self,
        graph: igraph.Graph,
        held: list[list[int]],
        focus: Hashable | None,
        squares: frozenset[Hashable],
    ) -> None:
        names = graph.vs["name"]
        self.graph, self.held, self.degrees = graph, held, np.array(graph.degree())
        self.texts = [style.one_line(name) for name in names]
        self.is_focus = np.array([name == focus for name in names])
        self.is_square = np.array([name in squares for name in names])
        self.overlaps = np.array([len(own) > 1 for own in held])
        colours = [palette.colour(own[0]) if own else "white" for own in held]
        self.fills = np.where(self.overlaps, palette.RED, colours)


class NamedVertices(VertexMarks):
    """Discs with short names, or boxes with long ones. Those that lack room are dots."""

    def place(self, points: Array, size: Array, labels: bool) -> None:
        n, margin = len(points), 5.0 * labels
        self.dot = float(np.clip(np.sqrt(size.prod() / n) / 9, 1.2, 4))
        self.discs = max(map(len, self.texts)) <= 2
        self.font = style.NORMAL if size.prod() / n > 2500 else style.SMALL
        order = self._by_importance()
        self._choose_names(order if labels else order[: self.is_focus.sum()], size.prod())

        room = size - 2 * margin
        points = layouts.fitted(layouts.evened(points) if n > 30 else points, self.half + 1, room)
        gap = 2.2 if 4 * (self.half + 2.2).prod(axis=1).sum() < _ALL_NAMES * room.prod() else 1.0
        points[order], homeless = separate_boxes(points[order], self.half[order] + gap, room)
        self.named[order[homeless]] = False
        self.points = points + margin

    def draw(self, ax: Axes) -> None:
        shapes = np.array([style.marker(own[0]) if len(own) == 1 else "o" for own in self.held])
        if self.is_square.any():
            shapes = np.where(self.is_square, "s", "o")
        rims = np.where(self.is_focus, 1.6, 0.35)
        areas = (2 * np.where(self.named, self.half[:, 0], self.dot)) ** 2
        areas *= np.where(shapes == "D", 0.6, 1)
        boxed = self.named & (not self.discs)
        for shape in dict.fromkeys(shapes[~boxed]):
            chosen = (shapes == shape) & ~boxed
            xs, ys = self.points[chosen].T
            dots = ax.scatter(xs, ys, areas[chosen], self.fills[chosen], marker=shape)
            dots.set(edgecolor=palette.INK, lw=rims[chosen], zorder=3, gid="vertices")
        if boxed.any():
            corners = np.where(self.is_square, 0, self.half[:, 1]) if self.is_square.any() else 2.3
            corners = np.broadcast_to(corners, len(boxed))[boxed]
            boxes = style.boxes(ax, self.points[boxed], self.half[boxed], corners)
            boxes.set(facecolor=self.fills[boxed].tolist(), lw=rims[boxed], gid="vertices")
        for v in np.flatnonzero(self.named):
            (x, y), ink = self.points[v], palette.ink_on(self.fills[v])
            style.write(ax, x, y, self.texts[v], self.font, color=ink, zorder=5, gid="name")

    def _by_importance(self) -> Array:
        """Put the focus first, then the hubs of the largest communities, then all by degree."""
        hubs = {own[0]: v for v in np.argsort(self.degrees) if (own := self.held[v])}
        sizes = Counter(own[0] for own in self.held if own)
        largest = [hubs[index] for index, size in sizes.most_common(_HUBS) if size > 1]
        leads = np.isin(np.arange(len(self.held)), largest)
        return np.lexsort((self.overlaps, self.degrees, leads, self.is_focus))[::-1]

    def _choose_names(self, wanted: Array, area: float) -> None:
        half = np.full((len(wanted), 2), 0.92 * self.font)
        if not self.discs:
            half[:, 0] = [style.text_width(self.texts[v], self.font) / 2 + 2 for v in wanted]
            half[:, 1] = 0.72 * self.font
        shares = np.cumsum(4 * (half + 1).prod(axis=1)) / area
        fits = shares <= (_ALL_NAMES if shares.max(initial=0) <= _ALL_NAMES else _SOME_NAMES)
        self.half = np.full((len(self.held), 2), self.dot)
        self.half[wanted[fits]] = half[fits]
        self.named = np.isin(np.arange(len(self.held)), wanted[fits])


class Dots(VertexMarks):
    """A dot for each vertex, larger for a hub, under a few tags."""

    def place(self, points: Array, size: Array, labels: bool) -> None:
        self.size, spacing = size, np.sqrt(size.prod() / len(points))
        growth = ((self.degrees + 1) / (self.degrees.mean() + 1)) ** 0.3
        radii = min(spacing / 5.6, 3.4) * np.minimum(growth, 2.6)
        self.half = np.column_stack([radii, radii])
        points = separate_dots(layouts.fitted(points, self.half + 3, size), radii + spacing / 30)
        self.points, self.named = np.clip(points, self.half, size - self.half), self.is_focus.copy()

    def draw(self, ax: Axes) -> None:
        rims = np.where(self.overlaps, "white", "#00000066")
        rims = np.where(self.is_focus, palette.INK, rims)
        widths = np.where(self.is_focus, 1.2, self.half[:, 0] / 7)
        for shape, chosen, scale in (("o", ~self.is_square, 4), ("s", self.is_square, 3.2)):
            (xs, ys), areas = self.points[chosen].T, scale * self.half[chosen, 0] ** 2
            dots = ax.scatter(xs, ys, areas, self.fills[chosen], marker=shape)
            dots.set(edgecolor=rims[chosen], lw=widths[chosen], zorder=3, gid="vertices")

    def draw_tags(self, ax: Axes, tags: Mapping[int, str], font: float, foot: float) -> None:
        """Name the focus, and the communities in `tags`. Under two of those, name the hubs."""
        vertices = np.flatnonzero(self.is_focus).tolist()
        if len(tags) == 1:
            tags, vertices = {}, [*vertices, *np.argsort(-self.degrees)[:_HUBS].tolist()]
        vertices = list(dict.fromkeys(vertices))
        texts = [*(self.texts[v] for v in vertices), *tags.values()]
        if not texts:
            return
        rims = [*[palette.INK] * len(vertices), *map(palette.line_colour, tags)]
        half = np.array([[style.text_width(text, font) / 2 + 3, 0.75 * font] for text in texts])
        wanted = [self.points[v] + (0, self.half[v, 1] + 0.75 * font) for v in vertices]
        wanted += [
            self._place_of(*tag, foot) for tag in zip(tags, half[len(wanted) :], strict=True)
        ]
        points, homeless = separate_boxes(np.array(wanted) - (0, foot), half + 1, self.size)
        points[:, 1] += foot
        shown = np.flatnonzero(~homeless)
        boxes = style.boxes(ax, points[shown], half[shown], np.full(len(shown), font / 3))
        boxes.set(facecolor="#FFFFFFE6", edgecolor=[rims[i] for i in shown], lw=font / 10)
        for i in shown:
            gid = "name" if i < len(vertices) else "tag"
            style.write(ax, points[i, 0], points[i, 1], texts[i], font, zorder=5, gid=gid)

    def _place_of(self, index: int, half: Array, foot: float) -> Array:
        """Return the middle of a community or, if a tag would hide much of it, a place at its rim.

        Of those places it takes the one whose surroundings hold the fewest vertices of others.
        """
        holds = np.array([index in held for held in self.held])
        points = self.points[own if (own := holds & ~self.overlaps).any() else holds]
        middle = np.median(points, axis=0)
        if np.median(np.linalg.norm(points - middle, axis=1)) > 2.8 * half[1]:
            return middle
        reach = np.quantile(np.abs(points - middle), 0.85, axis=0) + half + 1
        places = middle + reach * [(0, 1), (0, -1), (1, 0), (-1, 0)]
        places = np.clip(places, np.add(half, (0, foot)), np.add(self.size - half, (0, foot)))
        offsets = np.abs(self.points - places[:, None])
        hidden = (offsets < half + np.where(holds, 0, 4)[:, None]).all(axis=2)
        return places[hidden.sum(axis=1).argmin()]


def room_for_names(names: list[Hashable]) -> float:
    """Return the square inches in which all these names can be drawn."""
    widths = (style.text_width(style.one_line(name), style.SMALL) + 6 for name in names)
    return sum(widths) * (1.44 * style.SMALL + 2) / _ALL_NAMES / 72**2
