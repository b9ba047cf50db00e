"""From files and Python objects to graphs, covers and attributes, and on to the arrays of core."""
