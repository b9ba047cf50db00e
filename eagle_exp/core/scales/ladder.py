"""The ladder: partitions from the finest that the evidence supports to two communities."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ..constants import BLOCK_STEP, MOST_RUNGS, RUNG_STEP, STALL, VERTEX_SWEEPS
from ..jit.kernels import progress_bar
from ..structures.adjacency import Adjacency
from .blocks import blocks_of, single_vertices
from .evidence import Partition, singletons
from .joins import join_cheapest
from .moves import move_blocks

BLOCKS = "blocks"  # a step that can be left out, to measure what it is worth


@dataclass(frozen=True)
class StoredRung:
    """A rung: its labels, and what `Partition` measured of them."""

    labels: Array
    count: int
    evidence: float
    cost: float
    inner_share: float  # of the edges
    exposed_share: float


class Ladder:
    """The rungs of a graph, finest first. A graph without edges has none.

    The first rung comes from single vertices that move freely. Each further one joins the
    cheapest pairs of the last, and then moves blocks and vertices, so rungs are not nested.
    """

    def __init__(self, arcs: Adjacency, without: Collection[str] = ()) -> None:
        self.arcs, self._with_blocks = arcs, BLOCKS not in without
        self.linked = int(np.count_nonzero(np.diff(arcs.start)))  # the vertices with edges
        self.rungs: list[StoredRung] = []
        if not len(arcs.head):
            return
        partition = singletons(arcs)
        move_blocks(
            partition, single_vertices(partition.labels), sweeps=VERTEX_SWEEPS, may_empty=True
        )
        step = max(RUNG_STEP, len(partition) ** (1 / MOST_RUNGS))
        with progress_bar("Rungs", None, delay=1) as bar:
            while True:
                self._improve(partition, self.rungs)
                self.rungs.append(_stored(partition))
                bar.update()
                if len(partition) <= 2:
                    return
                fewer = max(2, min(len(partition) - 1, math.ceil(len(partition) / step)))
                stalls = len(self.rungs) > 3 and self.rungs[-4].count < STALL * len(partition)
                join_cheapest(partition, len(partition) - fewer, past_leaps=stalls)

    def at(self, rung: int) -> Partition:
        """Return the partition of the rung with this index."""
        return Partition(self.arcs, self.rungs[rung].labels)

    def renumber(self, arcs: Adjacency, place: Array) -> None:
        """Carry the rungs over to the same graph with other numbers. Its vertex v is `place[v]`."""
        self.arcs = arcs
        self.rungs = [replace(rung, labels=rung.labels[place]) for rung in self.rungs]

    def with_count(self, count: int) -> Partition:
        """Return the rung with `count` communities, or make one from the next finer rung.

        The count must lie between 1 and the number of vertices that have an edge.
        """
        finer = [rung for rung in self.rungs if rung.count >= count]
        partition = Partition(self.arcs, finer[-1].labels) if finer else singletons(self.arcs)
        while len(partition) > count:
            join_cheapest(partition, len(partition) - count)
            self._improve(partition, finer)
        return partition

    def _improve(self, partition: Partition, finer: list[StoredRung]) -> None:
        """Move blocks, from large to small, and then vertices.

        Every other size of blocks has its turn on every other rung, which halves the time.
        """
        cuts: list[StoredRung] = []
        for rung in reversed(finer if self._with_blocks else []):
            if rung.count >= BLOCK_STEP * (cuts[-1].count if cuts else len(partition)):
                cuts.append(rung)
        for rung in cuts[len(finer) % 2 :: 2]:
            move_blocks(partition, blocks_of(partition.labels, rung.labels))
        move_blocks(partition, single_vertices(partition.labels), sweeps=VERTEX_SWEEPS)


def _stored(partition: Partition) -> StoredRung:
    return StoredRung(
        labels=partition.labels.copy(),
        count=len(partition),
        evidence=partition.evidence,
        cost=partition.cost,
        inner_share=partition.inner_edges / partition.edges,
        exposed_share=partition.exposed_share,
    )
