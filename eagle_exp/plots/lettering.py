"""What is written in the circles of communities, and on tags at their rims."""

from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from .. import palette
from ..arrays import Array
from . import style
from .shapes import Shapes, clearances

_TAG_HEIGHT = 8.4
_TUCKED = 1.2  # how far a tag reaches into its circle
_TAG_WIDTH = 56.0  # a label that is any wider gives way to its first name


class Words(NamedTuple):
    id: str
    size: str
    label: str
    name: str


class _Tag(NamedTuple):
    circle: int
    text: str
    offset: Array
    half: Array
    opens: bool = False


class Lettering:
    """Each circle holds as much as fits, and `tags` of those that lack their label get a tag.

    The ringed one always does.
    """

    def __init__(
        self, words: list[Words], radii: Array, tags: int, ringed: Array, opens: str
    ) -> None:
        self.words, self.radii = words, radii
        self.inside = list(map(_inside, words, radii - 1.5 * ringed))
        self.tags: list[_Tag] = []
        self.shapes = Shapes.circles(radii)
        self.lacking = [i for i in range(len(words)) if self._text_beside(i)]
        for i in np.flatnonzero(ringed & bool(opens)).tolist():
            self._add(self._tag(i, opens, 1)._replace(opens=True))
        for i in [i for rank, i in enumerate(self.lacking) if rank < tags or ringed[i]]:
            if self.inside[i] == [words[i].id] and len(words[i].size) <= len(words[i].id):
                self.inside[i] = [words[i].size]  # the tag has room for the id
            self._add(self._tag(i, self._text_beside(i), -1))
            self.lacking.remove(i)

    def fill_gaps(self, points: Array, size: Array) -> None:
        """Give a tag to each other circle that has room for one, below or above."""
        for i in self.lacking:
            for side in (-1, 1):
                tag = self._tag(i, self._text_beside(i), side)
                shapes = self.shapes.with_box(i, tag.offset, tag.half)
                clear = clearances(points, shapes, slice(-1, None))[0].min()
                centre = points[i] + tag.offset
                if clear >= 2 and (tag.half + 1 <= np.minimum(centre, size - centre)).all():
                    self._add(tag)
                    break

    def draw(self, ax: Axes, points: Array, fills: list[str]) -> None:
        for (x, y), lines, fill in zip(points, self.inside, fills, strict=True):
            if lines:
                ink = palette.ink_on(fill)
                style.write(
                    ax, x, y, "\n".join(lines), style.SMALL, color=ink, zorder=3, gid="inside"
                )
        if not self.tags:
            return
        places = np.array([points[tag.circle] + tag.offset for tag in self.tags])
        grounds = [palette.INK if tag.opens else "white" for tag in self.tags]
        style.rounded_boxes(ax, places, np.array([tag.half for tag in self.tags]), grounds, lw=0.35)
        for (x, y), tag, ground in zip(places, self.tags, grounds, strict=True):
            ink, gid = palette.ink_on(ground), "opens" if tag.opens else "tag"
            style.write(ax, x, y, tag.text, style.SMALL, color=ink, zorder=5, gid=gid)

    def _text_beside(self, i: int) -> str:
        own, lines = self.words[i], self.inside[i]
        if len(lines) > 2:
            return ""
        short = own.name.isdecimal() and style.text_width(own.label, style.SMALL) <= _TAG_WIDTH
        text = own.label if short else own.name
        return text if own.id in lines else f"{own.id}: {text}".removesuffix(": ")

    def _tag(self, i: int, text: str, side: int) -> _Tag:
        half = np.array([style.text_width(text, style.SMALL) / 2 + 2, _TAG_HEIGHT / 2])
        tucked = min(_TUCKED, self.radii[i] / 4)
        return _Tag(i, text, np.array([0, side * (self.radii[i] + half[1] - tucked)]), half)

    def _add(self, tag: _Tag) -> None:
        self.tags.append(tag)
        self.shapes = self.shapes.with_box(tag.circle, tag.offset, tag.half)


def _inside(words: Words, radius: float) -> list[str]:
    """Return the most lines that a circle has room for."""
    options = [[words.id, words.size], [words.id], [words.size]]
    if words.name and not words.name.isdecimal():  # a number would be read as the size
        options[:0] = [
            [words.id, *names, words.size] for names in (words.label.split(", "), [words.name])
        ]
    for lines in options:
        heights = np.abs(np.arange(len(lines)) - (len(lines) - 1) / 2) * 1.2 * style.SMALL + 2.2
        if heights[0] < radius:
            widths = np.array([style.text_width(line, style.SMALL) for line in lines])
            if np.hypot(widths / 2, heights).max() < radius - 0.4:
                return lines
    return []
