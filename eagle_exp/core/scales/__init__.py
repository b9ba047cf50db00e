"""Communities at every scale: a ladder of partitions, from fine to coarse."""
