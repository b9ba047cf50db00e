"""Graphs and sets of vertices as flat arrays."""
