"""Figures of communities. Each function draws on `ax`, or on a new figure, and returns the axes.

Text keeps its size in points, so make the figure as large as it will be printed. A red vertex or
link always means overlap.
"""

from .circles import community_graph
from .dendrograms import dendrogram
from .layouts import layout
from .network import around, cover
from .rungs import scales
from .zooming import zoom

__all__ = ["around", "community_graph", "cover", "dendrogram", "layout", "scales", "zoom"]
