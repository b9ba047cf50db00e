"""One parser for each family of graph files. Each returns `Records`."""
