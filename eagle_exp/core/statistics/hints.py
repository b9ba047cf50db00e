"""How well a cover agrees with what the user knows, so that this can choose among scales."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..structures.sets import Sets, distinct
from .incidence import matrix_of
from .matches import best_matches

_MOST_KNOWN = 2000  # of more known vertices, a sample is compared


class Hint(NamedTuple):
    kind: str  # "known" for the groups of some vertices, or "examples" for a few whole groups
    groups: Sets
    n: int

    def merit(self, cover: Sets) -> float:
        """Return the known vertices' adjusted Rand index, or the examples' mean best Jaccard."""
        if self.kind == "examples":
            f1 = best_matches(self.groups, cover, self.n)[2]
            return round(float(np.mean(f1 / (2 - f1))), 12)
        true, found = self.together(self.groups), self.together(cover)
        chance = true.mean() * found.mean()
        both, most = (true & found).mean(), (true.mean() + found.mean()) / 2
        return round(float((both - chance) / (most - chance)), 12)

    def together(self, cover: Sets) -> Array:
        """Say for each pair of known vertices whether they share a community."""
        known = distinct(self.groups.members)
        if len(known) > _MOST_KNOWN:
            known = np.random.default_rng(0).choice(known, _MOST_KNOWN, replace=False)
        held = matrix_of(cover, self.n)[:, known]
        return (held.T @ held).toarray()[np.triu_indices(len(known), 1)] > 0
