"""The built-in alternatives to the three parts of EAGLE: leaves, similarity and quality."""
