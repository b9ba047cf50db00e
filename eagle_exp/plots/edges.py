"""Edges: coloured inside a community, grey between communities, and fainter where they crowd."""

import igraph
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_rgba_array

from .. import palette
from ..arrays import Array
from ..core.structures.edges import edge_arrays
from .layouts import memberships

MOST_EDGES = 40_000
_AS_IMAGE_FROM = 3000  # edges; as vectors they would make a PDF large and slow to open
_INK = 0.22  # the share of the drawing that the edges of one kind may darken


def draw_edges(ax: Axes, graph: igraph.Graph, held: list[list[int]], points: Array) -> None:
    """Draw the edges, or a sample of `MOST_EDGES` of them."""
    sample = np.sort(np.random.default_rng(0).permutation(graph.ecount())[:MOST_EDGES])
    tails, heads = (ends[sample] for ends in edge_arrays(graph))
    members = memberships(held)
    common = members[tails] * members[heads]
    inner = np.diff(common.indptr) > 0
    colours = to_rgba_array([palette.line_colour(i) for i in range(len(palette.COLOURS))])
    colours = colours[common.indices[common.indptr[:-1][inner]] % len(colours)]

    lines = np.stack([points[tails], points[heads]], axis=1)
    width = float(np.clip(12 / np.sqrt(len(lines) + 1), 0.25, 0.7))
    grey = palette.LIGHT if any(held) else palette.GREY
    for gid, own, colour in (("between", lines[~inner], grey), ("within", lines[inner], colours)):
        if len(own):
            drawn = LineCollection(list(own), colors=colour, lw=width, gid=gid, zorder=1)
            drawn.set(alpha=_opacity(own, width), rasterized=len(lines) >= _AS_IMAGE_FROM)
            ax.add_collection(drawn, autolim=False)


def _opacity(lines: Array, width: float) -> float:
    """Compare the lines' ink with the area that they cross, counted in squares of 12 points."""
    ink = np.linalg.norm(lines[:, 0] - lines[:, 1], axis=1).sum() * width
    along = np.concatenate([lines[:, 0] * t + lines[:, 1] * (1 - t) for t in (0.2, 0.5, 0.8)])
    area = len(np.unique(along // 12 @ (1, 1j))) * 12**2
    return float(np.clip(_INK * area / (ink + 1e-9), 0.04, 1))
