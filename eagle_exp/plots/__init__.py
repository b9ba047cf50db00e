"""Figures of communities. Each function draws on `ax`, or on a new figure, and returns the axes.

Sizes are set in points, to be legible in print. Red always means overlap.
"""

from .circles import community_graph
from .curve import dendrogram
from .network import around, cover
from .placing import layout
from .zooming import zoom

__all__ = ["around", "community_graph", "cover", "dendrogram", "layout", "zoom"]
