"""The steps of eagle_plus: from a graph's ladder to a cover."""

from collections.abc import Collection
from functools import cached_property
from typing import NamedTuple

from ..refinement.assumptions import model_holds, nested_model_holds
from ..refinement.refining import CONSENSUS, NOTHING, refined
from ..refinement.search import CHANGING_THE_COUNT
from ..scales.choice import fine_or_broad_rung, fine_rung, has_structure, natural_rungs
from ..scales.evidence import Partition, arcs_of
from ..scales.ladder import Ladder
from ..scales.leftovers import without_leftovers
from ..scales.nesting import refined_within
from ..scales.overlap import with_overlap
from ..structures.network import Network
from ..structures.sets import Sets
from .count import check_room

# Steps that can be left out, to measure what they are worth.
BROAD, OVERLAP, REFINEMENT, NESTING = "broad", "overlap", "refinement", "nesting"
_COARSER = 0.8  # a level above a cover has at most this share of its count


class Rung(NamedTuple):
    """A summary of one partition in the series that `scales` finds."""

    n_communities: int
    evidence: float  # the nats by which it explains the edges better than no communities do
    cost: float  # the nats that it takes to name each vertex's community
    chosen: bool  # whether eagle_plus starts from it
    natural: bool  # whether it stands out from the rungs around it


class Chooser:
    """A graph's ladder, and the covers that can be taken from it.

    `without` names steps to leave out: those above, the passes of the refinement, or the blocks.
    """

    def __init__(
        self, network: Network, seed: int | None, k: int = 4, without: Collection[str] = ()
    ) -> None:
        self._network, self._seed, self._k, self._without = network, int(seed or 0), k, without
        is_plain = network.modes is None and not network.directed
        self._may_refine = is_plain and REFINEMENT not in without
        self._ladder = Ladder(arcs_of(network), without)
        self._covers: dict[int, Sets] = {}

    @cached_property
    def rungs(self) -> tuple[Rung, ...]:
        """The ladder as a result stores it."""
        return tuple(
            Rung(rung.count, rung.evidence, rung.cost, i == self._chosen, i in self._natural)
            for i, rung in enumerate(self._ladder.rungs)
        )

    def best(self) -> Sets:
        """Return the communities at the scale that suits the graph."""
        if not self._ladder.rungs:
            return NOTHING
        if not self._has_structure:  # then only the description length can find something
            cover = self._refined(self._cover(self._fine)) if self._may_refine else NOTHING
        elif not self._fine_model_holds or not len(cover := self._refined(self._cover(self._fine))):
            cover = self._cover(self._chosen) if self._nested is None else self._nested
        return without_leftovers(self._network, cover)

    def shortest(self) -> Sets:
        """Return the cover of an undirected graph with the shortest description found."""
        return self._refined(self._cover(0), CONSENSUS) if self._ladder.rungs else NOTHING

    def with_count(self, count: int) -> Sets:
        """Return exactly that many communities."""
        check_room(count, self._ladder.linked, "vertices with edges")
        cover = self._overlapping(self._ladder.with_count(count))
        is_finer = count > self._ladder.rungs[self._chosen].count
        if self._model_holds(cover) or (is_finer and self._nested is not None):
            better = self._refined(cover, *CHANGING_THE_COUNT)
            cover = better if len(better) == count else cover
        return cover

    def above(self, cover: Sets) -> list[Sets]:
        """Return the natural scales that have clearly fewer communities than a cover."""
        most = _COARSER * len(cover)
        coarser = (rung for rung in self._natural if self._ladder.rungs[rung].count <= most)
        return [self._ladder.at(rung).sets for rung in coarser]

    @cached_property
    def _has_structure(self) -> bool:
        return has_structure(self._ladder)

    @cached_property
    def _fine(self) -> int:
        return fine_rung(self._ladder)

    @cached_property
    def _fine_model_holds(self) -> bool:
        return self._model_holds(self._cover(self._fine))

    @cached_property
    def _chosen(self) -> int:
        if BROAD in self._without or not self._has_structure:
            return self._fine
        rung = fine_or_broad_rung(self._ladder, self._fine)
        return self._fine if rung == self._fine or self._fine_model_holds else rung

    @cached_property
    def _nested(self) -> Sets | None:
        """The communities within those of the chosen rung, if the model holds for the two."""
        if NESTING in self._without or not self._may_refine:
            return None
        network, large, seed = self._network, self._cover(self._chosen), self._seed
        if not nested_model_holds(network, large, self._cover(0), seed):
            return None
        return refined_within(network, large, seed, k=self._k, without=self._without)

    @cached_property
    def _natural(self) -> list[int]:
        return natural_rungs(self._ladder, self._fine, self._chosen) if self._has_structure else []

    def _cover(self, rung: int) -> Sets:
        """Return a rung with its overlap. The fine, chosen and first rung are often the same."""
        if rung not in self._covers:
            self._covers[rung] = self._overlapping(self._ladder.at(rung))
        return self._covers[rung]

    def _overlapping(self, partition: Partition) -> Sets:
        return partition.sets if OVERLAP in self._without else with_overlap(partition)

    def _model_holds(self, cover: Sets) -> bool:
        return self._may_refine and model_holds(self._network, cover, self._seed)

    def _refined(self, cover: Sets, *without: str) -> Sets:
        without = (*without, *self._without)
        return refined(self._network, cover, self._seed, k=self._k, without=without)
