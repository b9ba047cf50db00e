"""The levels from the broad communities down to the fine ones, as an icicle plot."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from .. import palette
from ..arrays import Array
from ..errors import counted
from ..results.catalogue import Catalogue
from . import captions, selection, style

_GAP = 3.0  # points between two columns
_MOST_BARS, _FEWEST_TOPS = 50, 8  # in the last column, and in the first
_HEAD = 12.0  # points above them, for their counts


def levels_figure(catalogue: Catalogue, ends: Array, coloured: Array) -> Figure:
    """Draw a column for each level, in which a community stands beside the one that holds it.

    The last column has the nodes `ends`. `coloured` has the nodes that take the colours, in order.
    Their parts share them.
    """
    depth = int(catalogue.tree.levels[ends].max())
    height = float(np.clip(1.0 + 0.2 * len(ends), 2.0, 6.0))
    figure, ax = style.page(min(2.3 * depth, style.PAGE), height)
    width, height = style.canvas(ax) - (0, _HEAD)
    tops, notes = selection.children(catalogue, 0), ["each bar gives its number of vertices"]
    shown = _largest(catalogue, ends, tops)
    if len(shown) < len(tops):
        notes.append(f"only the {len(shown)} largest of the first column are drawn")
    foot = style.footnote(ax, notes)
    step = (width + _GAP) / depth
    for level in range(1, depth + 1):
        nodes = ends if level == depth else selection.level(catalogue, level)
        count = counted(len(nodes), "community", "communities")
        if catalogue.scales:
            count = {1: "broad: ", depth: "fine: "}.get(level, "") + count
        x, y = step * (level - 0.5) - _GAP / 2, height + _HEAD / 2
        style.write(ax, x, y, count, style.NORMAL, gid="count")

    nodes = np.flatnonzero((catalogue.tree.levels > 0) & (catalogue.tree.levels <= depth))
    nodes = nodes[np.isin(selection.ancestors_among(catalogue, nodes, tops), shown)]
    nodes = nodes[np.isin(nodes, ends) | (selection.ancestors_among(catalogue, nodes, ends) == 0)]
    spans = _spans(catalogue)[:, nodes]
    highs, lows = height - (height - foot) * spans / spans.max()
    lefts = step * (catalogue.tree.levels[nodes] - 1)
    rights = np.where(np.isin(nodes, ends), width, lefts + step - _GAP)
    hues = {node: palette.colour(hue) for hue, node in enumerate(coloured.tolist())}
    homes = selection.ancestors_among(catalogue, nodes, coloured).tolist()
    fills = [hues.get(home, palette.LIGHT) for home in homes]
    _draw_bars(ax, catalogue, nodes, np.column_stack([lefts, lows, rights, highs]), fills)
    place = "last" if np.array_equal(ends, catalogue.tree.own) else "first"
    style.heading(ax, f"The levels of the hierarchy; the {place} is the result")
    return figure


def _largest(catalogue: Catalogue, ends: Array, tops: Array) -> Array:
    """Return the first of the top communities, as many as leave room to label their parts."""
    homes = selection.ancestors_among(catalogue, ends, tops)
    bars = np.cumsum(np.bincount(homes, minlength=len(catalogue.tree))[tops])
    return tops[: max(np.count_nonzero(bars <= _MOST_BARS), _FEWEST_TOPS)]


def _spans(catalogue: Catalogue) -> Array:
    """Return where each node begins and ends, from 0 to 1. Children share a parent by size."""
    tree, spans = catalogue.tree, np.zeros((2, len(catalogue.tree)))
    spans[1, 0] = 1
    for node in np.flatnonzero(tree.counts).tolist():
        children, (begin, end) = selection.children(catalogue, node), spans[:, node]
        sums = np.cumsum([0, *tree.members.sizes[children]])
        bounds = begin + (end - begin) * sums / max(sums[-1], 1)
        spans[:, children] = bounds[:-1], bounds[1:]
    return spans


def _draw_bars(
    ax: Axes, catalogue: Catalogue, nodes: Array, boxes: Array, fills: list[str]
) -> None:
    """Draw boxes (left, bottom, right, top), with a label and a size in those that have room."""
    heights = boxes[:, 3] - boxes[:, 1]
    bars = PolyCollection(list(boxes[:, [[0, 1], [2, 1], [2, 3], [0, 3]]]), gid="bars")
    bars.set(facecolor=fills, edgecolor="white", lw=np.minimum(heights / 5, 0.8))
    ax.add_collection(bars, autolim=False)
    for i in np.flatnonzero(heights >= 1.1 * style.SMALL).tolist():
        (left, bottom, right, top), ink = boxes[i], palette.ink_on(fills[i])
        size, y = f"{selection.size_of(catalogue, nodes[i]):,}", (bottom + top) / 2
        room = right - left - style.text_width(size, style.SMALL) - 10
        label = style.fitting(captions.with_id(catalogue, int(nodes[i])), style.SMALL, room)
        style.write(ax, left + 3, y, label, style.SMALL, ha="left", color=ink, gid="label")
        style.write(ax, right - 3, y, size, style.SMALL, ha="right", color=ink, gid="size")
