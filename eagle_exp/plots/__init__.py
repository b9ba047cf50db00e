"""Figures of communities. Each function draws on `ax`, or on a new figure, and returns the axes.

`distributions` has four panels, and so returns a figure.

Text keeps its size in points, so make the figure as large as it will be printed. A red vertex or
link always means overlap.
"""

from .circles import community_graph
from .dendrograms import dendrogram
from .layouts import layout
from .network import around, cover
from .palla import distributions
from .rungs import scales
from .zooming import zoom

__all__ = [
    "around",
    "community_graph",
    "cover",
    "dendrogram",
    "distributions",
    "layout",
    "scales",
    "zoom",
]
