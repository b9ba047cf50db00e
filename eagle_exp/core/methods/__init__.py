"""Each method from a network to a cover, in arrays."""
