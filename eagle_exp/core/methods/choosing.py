"""The steps of eagle_plus: from a graph's ladder to a result."""

from collections.abc import Collection
from dataclasses import replace
from functools import cached_property
from typing import Any

from ...data.convert import as_igraph, vertex_names
from ...data.edges import name_order
from ...data.modes import vertex_modes
from ...errors import flag
from ..refinement.assumptions import model_holds, nested_model_holds
from ..refinement.refining import CONSENSUS, NOTHING, refined
from ..refinement.search import CHANGING_THE_COUNT
from ..results.result import Result, Rung
from ..scales.choice import fine_or_broad_rung, fine_rung, has_structure, natural_rungs
from ..scales.evidence import Partition, arcs_of
from ..scales.ladder import Ladder
from ..scales.leftovers import without_leftovers
from ..scales.nesting import refined_within
from ..scales.overlap import with_overlap
from ..structures.prepare import prepare
from ..structures.sets import Sets
from .count import check_room
from .levels import with_levels_above

# Steps that can be left out, to measure what they are worth.
BROAD, OVERLAP, REFINEMENT, NESTING = "broad", "overlap", "refinement", "nesting"
_COARSER = 0.8  # a level above a cover has at most this share of its count


class Chooser:
    """A graph's ladder, and the results that can be taken from it.

    `without` names steps to leave out: those above, the passes of the refinement, or the blocks.
    """

    def __init__(
        self,
        graph: Any,
        *,
        seed: int | None,
        weighted: bool,
        directed: bool,
        k: int = 4,
        without: Collection[str] = (),
    ) -> None:
        graph = as_igraph(graph, directed=flag("directed", directed))
        modes = vertex_modes(graph)
        if modes is not None and graph.is_directed():  # the modes say all that directions could
            graph, directed = graph.as_undirected(mode="each"), False
        network, self._names = prepare(graph, seed=seed, weighted=weighted, directed=directed)
        if modes is not None:
            modes = modes[name_order(vertex_names(graph))[network.origin]]
        self._network, self._seed, self._k, self._without = network, int(seed or 0), k, without
        self._parameters = {"seed": seed, "weighted": weighted, "directed": directed}
        self._may_refine = modes is None and not network.directed and REFINEMENT not in without
        self._ladder = Ladder(arcs_of(network, modes), without)
        self._covers: dict[int, Sets] = {}

    @cached_property
    def rungs(self) -> tuple[Rung, ...]:
        """The ladder as a result stores it."""
        return tuple(
            Rung(rung.count, rung.evidence, rung.cost, i == self._chosen, i in self._natural)
            for i, rung in enumerate(self._ladder.rungs)
        )

    def best(self) -> Result:
        """Return the communities at the scale that suits the graph."""
        if not self._ladder.rungs:
            return self._result(NOTHING, {})
        if not self._has_structure:  # then only the description length can find something
            cover = self._refined(self._cover(self._fine)) if self._may_refine else NOTHING
        elif not self._fine_model_holds or not len(cover := self._refined(self._cover(self._fine))):
            cover = self._cover(self._chosen) if self._nested is None else self._nested
        return self._result(without_leftovers(self._network, cover), {})

    def shortest(self) -> Result:
        """Return the cover of an undirected graph with the shortest description found."""
        cover = self._refined(self._cover(0), CONSENSUS) if self._ladder.rungs else NOTHING
        return self._result(cover, {})

    def with_count(self, count: int) -> Result:
        """Return exactly that many communities."""
        check_room(count, self._ladder.linked, "vertices with edges")
        cover = self._overlapping(self._ladder.with_count(count))
        is_finer = count > self._ladder.rungs[self._chosen].count
        if self._model_holds(cover) or (is_finer and self._nested is not None):
            better = self._refined(cover, *CHANGING_THE_COUNT)
            cover = better if len(better) == count else cover
        return self._result(cover, {"n_communities": count})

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

    def _result(self, cover: Sets, more: dict[str, Any]) -> Result:
        """Return a cover under the natural scales that have clearly fewer communities."""
        most = _COARSER * len(cover)
        coarser = (rung for rung in self._natural if self._ladder.rungs[rung].count <= most)
        above = [self._ladder.at(rung).sets for rung in coarser]
        parameters = self._parameters | more
        result = with_levels_above(
            "eagle_plus", parameters, self._network, self._names, cover, above
        )
        return replace(result, rungs=self.rungs)
