"""From covers of names to sets of numbers, where no graph gives the vertices."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from itertools import chain, count

import numpy as np

from ..core.structures.sets import Community, Sets


def number_together(*covers: Sequence[Community]) -> tuple[list[Sets], int]:
    """Return each cover as sorted sets, without empty ones, and the number of vertices in all."""
    number: dict[Hashable, int] = defaultdict(count().__next__)
    numbered = []
    for given in covers:
        cover = list(filter(None, given))
        sizes = np.fromiter(map(len, cover), np.int64, len(cover))
        flat = map(number.__getitem__, chain.from_iterable(cover))
        members = np.fromiter(flat, np.int64, sizes.sum())
        numbered.append(Sets.from_labels(np.repeat(np.arange(len(cover)), sizes), members))
    return numbered, len(number)
