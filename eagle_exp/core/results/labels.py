"""The members that a community is named after."""

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..structures.sets import Sets

LABEL_NAMES = 3


class Ranking(NamedTuple):
    members: Sets  # each community's, the most characteristic first
    own_lead: Array  # by community: whether its first member leads none of its siblings


def ranked(sets: Sets, parents: Array, inner: Array, degrees: Array) -> Ranking:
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
    return Ranking(Sets(sets.offsets, members), own_lead)
