"""Blocks: the pieces into which a finer partition cuts the communities."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..jit.kernels import helper, kernel, run
from ..jit.structs import struct
from .evidence import NONE


@struct
class Blocks(NamedTuple):
    """Block b is `members[offsets[b]:offsets[b + 1]]`, all in one community."""

    offsets: Array
    members: Array
    of_vertex: Array


def blocks_of(labels: Array, finer: Array) -> Blocks:
    """Group the vertices that agree in both labels. Those in no community are left out."""
    n = len(labels)
    offsets, members, of_vertex, by_label = np.empty((4, n + 1), np.int32)
    blocks = Blocks(offsets, members, of_vertex)
    count = run(
        _group,
        labels,
        finer,
        blocks,
        by_label,
        np.empty(max(labels.max(), finer.max()) + 2, np.int32),
    )
    return blocks._replace(offsets=offsets[: count + 1])


def single_vertices(labels: Array) -> Blocks:
    """Make a block of each vertex that is in a community."""
    covered = labels != NONE
    members = np.flatnonzero(covered).astype(np.int32)
    offsets = np.arange(len(members) + 1, dtype=np.int32)
    return Blocks(offsets, members, np.cumsum(covered, dtype=np.int32) - 1)


@kernel
def _group(
    labels: Array, finer: Array, blocks: Blocks, by_label: Array, places: Array, control: Array
) -> int:
    """Sort the vertices by `finer` and then by `labels`, and count the blocks."""
    members, covered = blocks.members, 0
    for v in range(len(labels)):
        members[covered] = v
        covered += labels[v] != NONE
    _counting_sort(members, covered, labels, places, by_label)
    _counting_sort(by_label, covered, finer, places, members)
    count = 0
    for i in range(covered):
        v, before = members[i], members[max(i - 1, 0)]
        if i == 0 or finer[v] != finer[before] or labels[v] != labels[before]:
            blocks.offsets[count] = i
            count += 1
        blocks.of_vertex[v] = count - 1
    blocks.offsets[count] = covered
    return count


@helper
def _counting_sort(vertices: Array, count: int, keys: Array, places: Array, out: Array) -> None:
    for key in range(len(places)):
        places[key] = 0
    for i in range(count):
        places[keys[vertices[i]] + 1] += 1
    for key in range(1, len(places)):
        places[key] += places[key - 1]
    for i in range(count):
        key = keys[vertices[i]]
        out[places[key]] = vertices[i]
        places[key] += 1
