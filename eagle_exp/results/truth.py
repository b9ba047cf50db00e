"""A caller's known communities, made ready to be matched with the found ones."""

from collections.abc import Hashable
from typing import Any, NamedTuple

from ..arrays import Array
from ..core.structures.sets import Sets
from ..readers.convert import comes_from
from ..readers.covers import Cover
from ..readers.covers.objects import as_cover
from ..readers.names import missing_vertex


class Matches(NamedTuple):
    """For each found community, the true one with which it has the highest F1."""

    best: Array  # into `truth`; −1 if it shares no vertex with any
    shared: Array
    f1: Array
    truth: Cover  # every community named
    found_sets: Sets  # both covers, as they were compared
    true_sets: Sets


def named_truth(truth: Any, graph: Any = None) -> Cover:
    """Return any cover with names. A community without one goes by its place, counted from 1.

    The communities of a result go by their ids.
    """
    cover = as_cover(truth, graph)
    if comes_from(truth, "eagle_exp") and hasattr(truth, "communities"):
        return Cover(cover, (f"#{place}" for place in range(len(cover))))
    names = [name or f"truth {place}" for place, name in enumerate(cover.names, 1)]
    return Cover(cover, names, cover.description)


def truth_within(truth: Cover, number: dict[Hashable, int]) -> Cover:
    """Return a truth cut down to some vertices, without the communities that have none of them."""
    vertices = frozenset(number)
    kept = [i for i, members in enumerate(truth) if not members.isdisjoint(vertices)]
    if any(truth) and not kept:
        raise missing_vertex(next(name for members in truth for name in members), number)
    return Cover((truth[i] & vertices for i in kept), (truth.names[i] for i in kept))
