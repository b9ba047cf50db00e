"""What the edges, the attributes and a known truth say about sets of vertices."""
