"""The outline around a group of vertices."""

import igraph
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Polygon
from matplotlib.path import Path

from .. import palette
from ..arrays import Array
from . import style

_MARGIN = 4.0


def outline(ax: Axes, points: Array, half: Array, inside: Array) -> None:
    """Draw the convex hull of some marks or, if that would take in others, a band along them."""
    if not inside.any():
        return
    turn = np.linspace(0, 2 * np.pi, 32, endpoint=False)
    ring = np.column_stack([np.cos(turn), np.sin(turn)])
    own, half = points[inside], half[inside]
    rim = (own[:, None] + ring * (half[:, None] + _MARGIN)).reshape(-1, 2)
    hull = rim[igraph.convex_hull(rim.tolist())]
    if Path(hull).contains_points(points[~inside]).any():
        _band(ax, own, half)
        return
    shape = Polygon(hull, fc=palette.SHADE, ec=palette.GREY, gid="outline")
    shape.set(lw=0.5, ls=(0, (4, 2)), zorder=0)
    ax.add_artist(shape)


def _band(ax: Axes, points: Array, half: Array) -> None:
    """Stroke each mark, and the shortest tree between them, twice: as a rim and as a filling."""
    whole = igraph.Graph.Full(len(points))
    pairs = np.array(whole.get_edgelist(), np.int64).reshape(-1, 2)
    lengths = np.linalg.norm(points[pairs[:, 0]] - points[pairs[:, 1]], axis=1)
    links = points[pairs[whole.spanning_tree(lengths.tolist() or None, return_tree=False)]]
    along = np.maximum(half[:, :1] - half[:, 1:], 0.01) * (1, 0)
    strokes = [*np.stack([points - along, points + along], axis=1), *links]
    widths = np.concatenate([2 * half[:, 1] + 1.5 * _MARGIN, np.full(len(links), 3 * _MARGIN)])
    for colour, more, gid in ((palette.GREY, 1, "outline"), (style.shade(), 0, None)):
        lines = LineCollection(strokes, colors=colour, lw=widths + more, capstyle="round")
        lines.set(zorder=0, gid=gid, clip_on=False)
        ax.add_collection(lines, autolim=False)
