"""Graphs and covers in and out: readers, writers, datasets and generators."""
