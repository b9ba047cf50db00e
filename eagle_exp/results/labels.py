"""What a community is named after: its most characteristic members, and any theme."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..core.statistics.enrichment import Enrichment
from ..core.structures.sets import Sets

LABEL_NAMES = 3
LEAST_FOLD = 1.5  # of a theme; a value that nearly every vertex has says little

_WORD = re.compile(r"[^\W\d_]{2}")
_ANSWERS = {"yes", "no", "true", "false", "none", "other", "unknown", "high", "medium", "low"}


class MemberOrder(NamedTuple):
    members: Sets  # each community's, the most characteristic first
    own_lead: Array  # by community: whether its first member leads none of its siblings


def order_members(sets: Sets, parents: Array, inner: Array, degrees: Array) -> MemberOrder:
    """Order each community's members by how characteristic they are.

    A member scores its edges inside the community, times their share of all its edges: a hub of
    the community beats both a minor member and a hub of the whole network. Ties go by name. Then
    each community is led by its best member that leads no sibling. Where several want the same,
    the earliest has it, and the others choose in their order.
    """
    scores = (inner * inner / np.maximum(degrees, 1)[sets.members]).astype(np.float32)
    # The bits of floats that are not negative sort as the floats do.
    keys = (sets.owners << 32) - scores.view(np.int32)
    members = sets.members[np.argsort(keys, kind="stable")]
    filled, family = np.flatnonzero(sets.sizes), (parents + 1) * len(degrees)
    leads, winners = np.unique(family[filled] + members[sets.offsets[filled]], return_index=True)
    own_lead = np.zeros(len(sets), bool)
    own_lead[filled[winners]] = True
    losers = np.flatnonzero(~own_lead)
    taken = set(leads[np.isin(leads // max(len(degrees), 1), parents[losers] + 1)].tolist())
    spans = (losers, family[losers], sets.offsets[losers], sets.offsets[losers + 1])
    for i, base, begin, end in zip(*(span.tolist() for span in spans), strict=True):
        own = members[begin:end].tolist()
        for rank, v in enumerate(own):
            if base + v not in taken:
                taken.add(base + v)
                members[begin : begin + rank + 1] = [v, *own[:rank]]
                own_lead[i] = True
                break
    return MemberOrder(Sets(sets.offsets, members), own_lead)


def themes_of(found: Enrichment, sizes: Array) -> dict[int, str]:
    """Return the theme of each community that has one, such as "Estonia" or "department=4".

    It is the most significant enriched value that a quarter of the members have, and over half of
    those with any value. A value that means something without its attribute's name is preferred.
    """
    usual = (found.share > 0.5) & (4 * found.count >= sizes[found.node])
    common = found.take(np.flatnonzero(usual & (found.fold >= LEAST_FOLD) & ~found.ranked))
    words, codes = dict[int, str](), dict[int, str]()
    for node, name, value in zip(common.node.tolist(), common.attribute, common.value, strict=True):
        if _WORD.search(value) and value.lower() not in _ANSWERS:
            words.setdefault(node, value)
        else:
            codes.setdefault(node, f"{name}={value}")
    return codes | words


def first_few(sets: Sets, most: int) -> Sets:
    """Return each set cut to its first members."""
    sizes = np.minimum(sets.sizes, most)
    shift = np.repeat(sets.offsets[:-1] - (np.cumsum(sizes) - sizes), sizes)
    return Sets.from_sizes(sizes, sets.members[shift + np.arange(len(shift))])


def joined(texts: Sequence[str], sets: Sets, separator: str) -> list[str]:
    """Return a string for each set: the texts of its members, with a separator between."""
    flat = np.array(texts, object)[sets.members].tolist()
    return [separator.join(flat[begin:end]) for begin, end in pairwise(sets.offsets.tolist())]
