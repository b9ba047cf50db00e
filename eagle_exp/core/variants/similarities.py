"""Similarities other than the paper's, for the plain engine."""

import numpy as np

from ...arrays import Array
from ..joining.plain import Pairs, Similarity, modularity


def cosine(pairs: Pairs) -> Array:
    """The edges beyond chance, over the geometric mean of the two sums of degrees."""
    norm = np.sqrt(pairs.degree1 * pairs.degree2)
    return modularity(pairs) * pairs.total / np.where(norm > 0, norm, 1)


def jaccard(pairs: Pairs) -> Array:
    """The shared vertices over those of the union.

    That is 0 for all neighbours that share only edges. They follow in the order of the paper's
    similarity, since the order of ties alone would join them blindly.
    """
    index = pairs.shared / (pairs.size1 + pairs.size2 - pairs.shared)
    return np.where(pairs.shared > 0, index, modularity(pairs) - 1)


SIMILARITIES: dict[str, Similarity | None] = {
    "modularity": None,  # the fast engine has it
    "cosine": cosine,
    "jaccard": jaccard,
}
