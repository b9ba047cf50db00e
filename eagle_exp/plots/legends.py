"""The legend of a panel, below it or beside it: which colour is which community."""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes

from .. import palette
from ..arrays import Array
from ..core.structures.sets import Community
from ..errors import counted
from ..readers.modes import mode_names, vertex_modes
from ..results.catalogue import Catalogue
from . import captions, layouts, selection, style

MOST = 30  # communities
_MOST_GROUPS = 6
_SHARE = 0.2  # of the panel's height, at most
_SIDE_SHARE = 0.33  # of its width
_FULL_ROWS = 4  # a longer legend has short labels
_INDENT, _GAP = 8.0, 7.0


class LegendEntry(NamedTuple):
    texts: tuple[str, ...]  # in full, and shorter
    colour: str | None
    marker: str = "o"
    size: str = ""  # a community's number of vertices

    def text(self, form: int, width: float) -> str:
        """Return one of the texts, with the size, in small type no wider than `width`."""
        size = f" ({self.size})" if self.size else ""
        width -= style.text_width(size, style.SMALL)
        return style.fitting(self.texts[form:], style.SMALL, width) + size


def for_node(catalogue: Catalogue, node: int, hue: int) -> LegendEntry:
    size = f"{selection.size_of(catalogue, node):,}"
    return LegendEntry(
        captions.with_id(catalogue, node), palette.colour(hue), style.marker(hue), size
    )


def for_other_vertices(names: list[Hashable], sets: list[Community]) -> list[LegendEntry]:
    """Explain red and white, if any of the vertices is so."""
    counts = set(map(len, layouts.holders(names, sets))) if sets else {1}
    several, none = (
        LegendEntry(("in several",), palette.RED),
        LegendEntry(("in none of these",), "white"),
    )
    return [several] * (max(counts, default=0) > 1) + [none] * (0 in counts)


def for_modes(graph: Any) -> list[LegendEntry]:
    """Explain the two shapes of a two-mode graph."""
    if vertex_modes(graph) is None:
        return []
    names = [f"mode {name}" if name.isdecimal() else name for name in mode_names(graph)]
    return [
        LegendEntry((name,), palette.LIGHT, shape) for name, shape in zip(names, "os", strict=True)
    ]


def for_groups(catalogue: Catalogue, coloured: Array, groups: Sequence[int]) -> list[LegendEntry]:
    """Say which of the coloured communities each outline gathers."""
    entries, homes = [], selection.ancestors_among(catalogue, coloured, np.array(groups))
    for node in groups[:_MOST_GROUPS]:
        parts = [captions.id_of(catalogue, part) for part in coloured[homes == node].tolist()]
        listed = " + ".join(parts[:3]) + f" + {len(parts) - 3:,} more" * (len(parts) > 3)
        entries.append(
            LegendEntry((f"{captions.id_of(catalogue, node)} = {listed}",), style.shade(), "s")
        )
    more = len(groups) - len(entries)
    return entries + [LegendEntry((f"and {counted(more, 'more outline')}",), None)] * bool(more)


def draw_below(
    ax: Axes,
    entries: list[LegendEntry],
    total: int,
    others: Sequence[LegendEntry],
    foot: float = 10.0,
) -> float:
    """List entries in columns above `foot`, and return the height that is now taken.

    Labels are shortened, and then the last of the `total` communities left out, until all fits.
    """
    width, height = style.canvas(ax)
    in_full = [(len(entries), 0)] * (len(entries) <= 3 * _FULL_ROWS)
    for count, form in [*in_full, *((n, -1) for n in range(len(entries), -1, -1))]:
        shown = [*entries[:count], *_more(total - count), *others]
        texts = [entry.text(form, width - _INDENT) for entry in shown]
        widths = np.array([style.text_width(text, style.SMALL) for text in texts]) + _INDENT + _GAP
        rows, lefts = _columns(widths, width + _GAP)
        if rows <= min(_most_rows(height), _FULL_ROWS if form == 0 else np.inf):
            break
    column, row = np.divmod(np.arange(len(shown)), max(rows, 1))
    _write(ax, shown, texts, lefts[column], foot + (rows - row - 0.5) * style.LINE, style.SMALL)
    return foot + rows * style.LINE


def most_height(ax: Axes) -> float:
    """Return the most that `draw_below` takes."""
    return 10.0 + _most_rows(style.canvas(ax)[1]) * style.LINE


def draw_beside(
    ax: Axes, entries: list[LegendEntry], total: int, others: Sequence[LegendEntry], font: float
) -> float:
    """List entries in a column on the right, with their sizes in another. Return the width."""
    width, height = style.canvas(ax)
    step, margins = 1.6 * font, 7.5 * font  # for the gap, the swatch and the size
    entries = entries[: max(int(height / step) - len(others) - 3, 0)]
    shown = [*entries, *_more(total - len(entries)), *others]
    texts = [
        style.fitting(entry.texts[-1:], font, _SIDE_SHARE * width - margins) for entry in shown
    ]
    room = max(style.text_width(text, font) for text in texts) + margins
    ys = height / 2 + step * (len(shown) / 2 - 1 - np.arange(len(shown)))
    _write(ax, shown, texts, np.full(len(shown), width - room + 2 * font), ys, font)
    sizes = ["vertices", *(entry.size for entry in entries)]
    for size, y in zip(sizes, [ys[0] + step, *ys], strict=False):
        style.write(ax, width - 2, y, size, font, ha="right", color=palette.GREY, gid="size")
    return room


def most_width(ax: Axes) -> float:
    """Return the most that `draw_beside` takes."""
    return float(_SIDE_SHARE * style.canvas(ax)[0])


def _more(count: int) -> list[LegendEntry]:
    return [LegendEntry((f"and {count:,} more",), None)] * (count > 0)


def _most_rows(height: float) -> int:
    return max(int(_SHARE * height / style.LINE), 3)


def _write(
    ax: Axes, entries: list[LegendEntry], texts: list[str], xs: Array, ys: Array, font: float
) -> None:
    scale = font / style.SMALL
    for text, x, y in zip(texts, xs, ys, strict=True):
        style.write(ax, x + _INDENT * scale, y, text, font, ha="left", gid="legend")
    for marker in dict.fromkeys(entry.marker for entry in entries if entry.colour):
        chosen = [i for i, entry in enumerate(entries) if entry.colour and entry.marker == marker]
        colours = [entries[i].colour or "" for i in chosen]
        dots = ax.scatter(
            xs[chosen] + 3.2 * scale, ys[chosen], 26 * scale**2, colours, marker=marker
        )
        dots.set(edgecolor=palette.INK, lw=0.35, gid="swatches")


def _columns(widths: Array, room: float) -> tuple[int, Array]:
    """Return the fewest rows in which the columns fit, and where each column starts."""
    rows, columns = 0, widths
    for rows in range(1, len(widths) + 1):
        columns = np.maximum.reduceat(widths, np.arange(0, len(widths), rows))
        if columns.sum() <= room:
            break
    return rows, np.cumsum(columns) - columns + max(room - columns.sum(), 0) / 2
