"""What is written in the circles of communities, and on tags at their rims."""

import re
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from .. import palette
from ..arrays import Array
from . import style
from .spacing import Shapes

_TAG_HEIGHT = 8.4
_TAG_WIDTH = 56.0  # a label that is any wider gives way to its first name
_LEADING = 1.2 * style.SMALL


class CircleText(NamedTuple):
    id: str
    size: str
    label: str
    name: str
    theme: str


class _Tag(NamedTuple):
    circle: int
    text: str
    offset: Array
    half: Array
    opens: bool = False


class CircleLabels:
    """Each circle holds its size and, if they fit, its id and label.

    Of the circles that lack room for these, the first `tags` and the ringed one get a tag.
    """

    def __init__(
        self, words: list[CircleText], radii: Array, tags: int, ringed: Array, opens: str
    ) -> None:
        self.radii = np.maximum(radii, [_radius_for([own.size]) for own in words] + 1.0 * ringed)
        self.inside = list(map(_inside, words, self.radii - 1.5 * ringed))
        self.tags = [self._tag(i, opens, 1) for i in np.flatnonzero(ringed & bool(opens)).tolist()]
        lacking = [i for i, lines in enumerate(self.inside) if len(lines) == 1]
        for i in [i for rank, i in enumerate(lacking) if rank < tags or ringed[i]]:
            own = words[i]
            short = own.name.isdecimal() and style.text_width(own.label, style.SMALL) <= _TAG_WIDTH
            text = f"{own.id}: {own.label if short else own.name}".removesuffix(": ").removeprefix(
                ": "
            )
            self.tags.append(self._tag(i, text, -1))
        self.shapes = Shapes.circles(self.radii)
        for tag in self.tags:
            self.shapes = self.shapes.with_box(tag.circle, tag.offset, tag.half)

    def draw(self, ax: Axes, points: Array, fills: list[str]) -> None:
        for (x, y), lines, fill in zip(points, self.inside, fills, strict=True):
            ink = palette.ink_on(fill)
            style.write(ax, x, y, "\n".join(lines), style.SMALL, color=ink, zorder=3, gid="inside")
        if not self.tags:
            return
        places = np.array([points[tag.circle] + tag.offset for tag in self.tags])
        grounds = [palette.INK if tag.opens else "white" for tag in self.tags]
        halves = np.array([tag.half for tag in self.tags])
        style.boxes(ax, places, halves, np.full(len(places), 2.3)).set(facecolor=grounds, lw=0)
        for (x, y), tag, ground in zip(places, self.tags, grounds, strict=True):
            ink, gid = palette.ink_on(ground), "opens" if tag.opens else "tag"
            style.write(ax, x, y, tag.text, style.SMALL, color=ink, zorder=5, gid=gid)

    def _tag(self, i: int, text: str, side: int) -> _Tag:
        """Return a tag below a circle or, for the note that says where it is opened, above."""
        half = np.array([style.text_width(text, style.SMALL) / 2 + 1.5, _TAG_HEIGHT / 2])
        return _Tag(i, text, np.array([0, side * (self.radii[i] + half[1] + 0.8)]), half, side > 0)


def _inside(words: CircleText, radius: float) -> list[str]:
    """Return the most lines that a circle has room for."""
    theme = [words.theme] * bool(words.theme)
    if words.name.isdecimal():  # it would be read as the size
        names = [theme] * bool(theme)
    elif theme:
        names = [re.split(", |: ", words.label), [*dict.fromkeys([*theme, words.name])], theme]
    else:
        names = [words.label.split(", "), [words.name]] if words.name else [[]]
    options = [[*filter(None, [words.id]), *lines, words.size] for lines in names]
    roomy = (lines for lines in options if len(lines) * _LEADING / 2 < radius >= _radius_for(lines))
    return next(roomy, [words.size])


def _radius_for(lines: list[str]) -> float:
    heights = np.abs(np.arange(len(lines)) - (len(lines) - 1) / 2) * _LEADING + 2.2
    widths = np.array([style.text_width(line, style.SMALL) for line in lines])
    return float(np.hypot(widths / 2, heights).max()) + 1
