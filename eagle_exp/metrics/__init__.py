"""Measures of one cover, and of the agreement between two."""
