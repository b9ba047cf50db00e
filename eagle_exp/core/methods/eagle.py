"""EAGLE's three steps: the leaves, their joins, and the quality of each cut."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ...arrays import Array
from ...errors import LimitError, notice, one_of, whole_number
from ..cliques.greedy import greedy_cliques
from ..cliques.maximal import CliqueSearch, dense_parts, maximal_cliques, most_unless_dense
from ..jit.kernels import progress_bar
from ..joining.agglomeration import agglomerate, forest_of
from ..joining.cuts import Forest
from ..joining.leaves import leaves_from, without_subordinates
from ..joining.plain import Similarity, plain_joins
from ..structures.network import Network
from ..structures.sets import Sets
from ..variants.leaves import Leaves
from ..variants.qualities import Quality, quality_curve

MAX_LEAVES = 20_000


@dataclass(frozen=True)
class Eagle:
    """EAGLE with its options, which `eagle` explains. A part that is None is the paper's."""

    search: CliqueSearch
    subordinate: str = "threshold"
    cliques: str = "maximal"
    leaves: Leaves | None = None
    similarity: Similarity | None = None
    quality: Quality | None = None
    max_leaves: int = MAX_LEAVES

    def __post_init__(self) -> None:
        one_of("subordinate", self.subordinate, ("threshold", "exact"))
        one_of("cliques", self.cliques, ("maximal", "greedy"))
        whole_number("max_leaves", self.max_leaves, 1)

    @property
    def is_variant(self) -> bool:
        return any(part is not None for part in (self.leaves, self.similarity, self.quality))

    def forest(self, network: Network, *, advise: bool = False) -> Forest:
        """Build the dendrograms. A variant takes only a network of one part."""
        leaves = self._leaves_of(network, advise)
        if not len(leaves):
            return agglomerate(network, leaves)
        if (self.similarity or self.quality) and len(leaves) > self.max_leaves:
            raise LimitError(
                f"there are {len(leaves):,} leaves, and any similarity or quality but the paper's "
                f"takes at most {self.max_leaves:,}, since its time grows with their square; "
                "raise max_leaves, or get fewer with subordinate=exact or cliques=greedy"
            )
        if self.similarity is None:
            forest = agglomerate(network, leaves, cliques=self.leaves is None)
        else:
            forest = forest_of(network, leaves, plain_joins(network, leaves, self.similarity))
        if self.quality is None:
            return forest
        return replace(forest, quality=quality_curve(network, leaves, forest.merges, self.quality))

    def cover(self, network: Network) -> Sets:
        """Return the best cut of each part."""
        if not self.is_variant:
            return self.forest(network).best_cover()
        covers = []
        with progress_bar("Communities", network.parts, delay=1) as bar:
            for part, (begin, end) in enumerate(pairwise(network.bounds.tolist())):
                cover = self.forest(network.select(np.array([part]))).best_cover()
                covers.append(cover.renumbered(np.arange(begin, end)))
                bar.update()
        return Sets.concatenate(covers)

    def dense(self, network: Network) -> Array:
        """Say which parts have so many cliques that the joins would be slow."""
        if self.cliques == "greedy" or self.leaves is not None:
            return np.zeros(network.parts, np.bool_)
        return dense_parts(network, self.search.k)

    def _leaves_of(self, network: Network, advise: bool) -> Sets:
        if self.leaves is None:
            sets = self._cliques_of(network)
        else:
            sets = self.leaves(network)
            sets = sets.take(np.flatnonzero(sets.are_first_of_kind()))
        if self.subordinate == "exact":
            sets = without_subordinates(sets, network.n)
        elif advise and self.leaves is None and len(sets) > most_unless_dense(network.n):
            notice(
                f"{len(sets):,} cliques on {network.n:,} vertices: subordinate=exact is much "
                "faster on such graphs, and often reaches a higher EQ; so is cliques=greedy"
            )
        return leaves_from(network, sets)

    def _cliques_of(self, network: Network) -> Sets:
        if self.cliques == "greedy":
            return greedy_cliques(network, self.search.k)
        try:
            return maximal_cliques(network, self.search)
        except LimitError as error:
            raise LimitError(f"{error}; or set cliques=greedy, which has no such limit") from None
