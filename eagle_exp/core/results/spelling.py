"""Many sets of vertices as text, without a set of names for each."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...arrays import Array
from ..jit.kernels import kernel, run
from ..structures.sets import Sets

# With fewer members in all, the kernel would save less than it takes to load.
MANY = 200_000


def picked(texts: Sequence[str], indices: Array) -> list[str]:
    return np.array(texts, object)[indices].tolist()


def joined(texts: Sequence[str], sets: Sets, separator: str) -> list[str]:
    """Return a string for each set: the texts of its members, and an ASCII separator between."""
    if len(sets.members) >= MANY:
        whole = f"{separator}\0".join([*texts, ""])
        data = np.frombuffer(whole.encode("utf-8", "surrogatepass"), np.uint8)
        if len(data) - np.count_nonzero(data) == len(texts):  # or a text has a NUL of its own
            return _spelt(data.copy(), sets, len(separator))
    flat, join = picked(texts, sets.members), separator.join
    return [join(flat[begin:end]) for begin, end in pairwise(sets.offsets.tolist())]


def numerals(sets: Sets) -> list[str]:
    """Return a string for each set: its numbers, none below 0, with commas between."""
    if len(sets.members) < MANY:
        flat = list(map(str, sets.members.tolist()))
        return [",".join(flat[begin:end]) for begin, end in pairwise(sets.offsets.tolist())]
    numbers = np.arange(sets.members.max() + 1)
    powers = 10 ** np.arange(len(str(numbers[-1])))[::-1]
    table = np.zeros((len(numbers), len(powers) + 2), np.uint8)
    table[:, :-2], table[:, -2] = numbers[:, None] // powers % 10 + ord("0"), ord(",")
    kept = np.ones(table.shape, bool)
    kept[:, : len(powers) - 1] = numbers[:, None] >= powers[:-1]
    return _spelt(table[kept], sets, 1)


def first_few(sets: Sets, most: int) -> Sets:
    """Return each set cut to its first members."""
    sizes = np.minimum(sets.sizes, most)
    shift = np.repeat(sets.offsets[:-1] - (np.cumsum(sizes) - sizes), sizes)
    return Sets.from_sizes(sizes, sets.members[shift + np.arange(len(shift))])


def _spelt(data: Array, sets: Sets, separator_size: int) -> list[str]:
    """Join texts that are given in UTF-8, each followed by the separator and a NUL."""
    starts = np.concatenate([[0], np.flatnonzero(data == 0) + 1])
    room = np.bincount(sets.members, minlength=len(starts) - 1) @ np.diff(starts) + len(sets)
    out = np.empty(room, np.uint8)
    size = run(_spell, data, starts, sets.offsets, sets.members, separator_size, out)
    return str(out[:size].data, "utf-8", "surrogatepass").split("\0")[:-1]


@kernel
def _spell(
    data: Array,
    starts: Array,
    offsets: Array,
    members: Array,
    separator_size: int,
    out: Array,
    control: Array,
) -> int:
    """Write each set's texts and a NUL, and count the bytes."""
    size = 0
    for part in range(len(offsets) - 1):
        for i in range(offsets[part], offsets[part + 1]):
            for byte in range(starts[members[i]], starts[members[i] + 1] - 1):
                out[size] = data[byte]
                size += 1
        if offsets[part + 1] > offsets[part]:
            size -= separator_size
        out[size] = 0
        size += 1
    return size
