"""The methods as a caller meets them: they check options, convert the graph and call core."""
