"""The key at the foot of a panel: which colour is which community."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes

from .. import palette
from ..arrays import Array
from ..core.results.catalogue import Catalogue
from ..core.structures.sets import Community
from ..errors import counted
from . import naming, placing, style

_MOST, _MOST_GROUPS = 30, 6
_SHARE = 0.2  # of the panel's height, at most
_FULL_ROWS = 4  # a longer key has short labels
_INDENT, _GAP = 8.0, 7.0


class Entry(NamedTuple):
    texts: tuple[str, ...]  # in full, and shorter
    colour: str | None
    marker: str = "o"


def for_nodes(
    catalogue: Catalogue, nodes: Array, hues: Iterable[int] = range(_MOST)
) -> list[Entry]:
    """Return the entries of the first communities, by default coloured by their place."""
    return [
        Entry(naming.captions(catalogue, node), palette.colour(hue), style.marker(hue))
        for node, hue in zip(nodes[:_MOST].tolist(), hues, strict=False)
    ]


def for_other_vertices(names: list[Hashable], sets: list[Community]) -> list[Entry]:
    """Explain red and white, if any of the vertices is so."""
    counts = set(map(len, placing.holders(names, sets))) if sets else {1}
    several, none = Entry(("in several",), palette.RED), Entry(("in none of these",), "white")
    return [several] * (max(counts) > 1) + [none] * (0 in counts)


def for_groups(catalogue: Catalogue, groups: Sequence[int]) -> list[Entry]:
    """Say which communities each outline gathers."""
    entries = []
    for node in groups[:_MOST_GROUPS]:
        parts = [naming.id_of(catalogue, part) for part in catalogue.tree.children_of(node)]
        listed = " + ".join(parts[:3]) + f" + {len(parts) - 3:,} more" * (len(parts) > 3)
        entries.append(Entry((f"{naming.id_of(catalogue, node)} = {listed}",), style.shade(), "s"))
    more = len(groups) - len(entries)
    return entries + [Entry((f"and {counted(more, 'more outline')}",), None)] * bool(more)


def draw(
    ax: Axes, entries: list[Entry], total: int, others: Sequence[Entry], foot: float = 10.0
) -> float:
    """List entries in columns above `foot`, and return the height that is now taken.

    Labels are shortened, and then the last of the `total` communities left out, until all fits.
    """
    width, height = style.canvas(ax)
    in_full = [(len(entries), 0)] * (len(entries) <= 3 * _FULL_ROWS)
    for count, form in [*in_full, *((n, -1) for n in range(len(entries), -1, -1))]:
        more = [Entry((f"and {total - count:,} more",), None)] * (count < total)
        shown = [*entries[:count], *more, *others]
        texts = [style.fitting(entry.texts[form:], style.SMALL, width - _INDENT) for entry in shown]
        widths = np.array([style.text_width(text, style.SMALL) for text in texts]) + _INDENT + _GAP
        rows, lefts = _columns(widths, width + _GAP)
        if rows <= (_FULL_ROWS if form == 0 else max(_SHARE * height / style.LINE, 3)):
            break
    column, row = np.divmod(np.arange(len(shown)), max(rows, 1))
    xs, ys = lefts[column], foot + (rows - row - 0.5) * style.LINE
    for text, x, y in zip(texts, xs, ys, strict=True):
        style.write(ax, x + _INDENT, y, text, style.SMALL, ha="left", gid="key")
    for marker in dict.fromkeys(entry.marker for entry in shown if entry.colour):
        chosen = [i for i, entry in enumerate(shown) if entry.colour and entry.marker == marker]
        colours = [shown[i].colour or "" for i in chosen]
        look: dict[str, Any] = {"edgecolors": palette.INK, "linewidths": 0.35, "gid": "swatches"}
        ax.scatter(xs[chosen] + 3.2, ys[chosen], s=26, c=colours, marker=marker, **look)
    return foot + rows * style.LINE


def _columns(widths: Array, room: float) -> tuple[int, Array]:
    """Return the fewest rows in which the columns fit, and where each column starts."""
    rows, columns = 0, widths
    for rows in range(1, len(widths) + 1):
        columns = np.maximum.reduceat(widths, np.arange(0, len(widths), rows))
        if columns.sum() <= room:
            break
    return rows, np.cumsum(columns) - columns + max(room - columns.sum(), 0) / 2
