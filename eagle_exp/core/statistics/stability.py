"""How well communities recur in covers of the same graph, each without some of its vertices."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..structures.sets import Sets
from .incidence import matrix_of, restricted
from .matches import best_matches

LEFT_OUT = 0.2  # the share of the vertices that a rerun lacks
STABLE = 0.85  # a community recurs if its stability reaches this


class Recurrence(NamedTuple):
    """A value is NaN if no rerun kept the vertices that it is about.

    One vertex alone is no group that could recur, so it has no stability either.
    """

    stability: Array  # by community
    seen: Sets  # by community: its members, and every other vertex that one of its matches held
    frequency: Array  # by item of `seen.members`


def kept_vertices(n: int, runs: int, seed: int) -> Array:
    """Return a row for each rerun, which says whether it keeps each vertex."""
    places = np.tile(np.arange(n), (runs, 1))
    return np.random.default_rng(seed).permuted(places, axis=1) >= round(LEFT_OUT * n)


def recurrence(cover: Sets, reruns: Sequence[Sets], kept: Array) -> Recurrence:
    """Match each community with its best one in each rerun, on the vertices that the rerun kept."""
    n, jaccard, counted = kept.shape[1], np.zeros(len(cover)), np.zeros(len(cover))
    held = matrix_of(cover, n)  # the 1 for each member keeps those that no match holds
    for found, is_kept in zip(reruns, kept, strict=True):
        own = restricted(cover, is_kept[cover.members])
        best, _, f1 = best_matches(own, found, n)
        jaccard, counted = jaccard + f1 / (2 - f1), counted + (own.sizes > 0)
        with_none = Sets.concatenate([found, Sets.from_lists([[]])])
        held = held + matrix_of(with_none.take(best % len(with_none)), n)
    held.sort_indices()
    seen = Sets(held.indptr.astype(np.int64), held.indices.astype(np.int64))
    is_member = np.isin(seen.owners * n + seen.members, cover.owners * n + cover.members)
    with np.errstate(invalid="ignore"):
        frequency = (held.data - is_member) / kept.sum(axis=0)[seen.members]
        stability = np.where(cover.sizes > 1, jaccard / counted, np.nan)
        return Recurrence(stability.round(4), seen, frequency.round(4))
