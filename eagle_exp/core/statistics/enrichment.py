"""Enrichment: the values of attributes that are over-represented in each community."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ..structures.sets import Sets
from .incidence import Matrix, matrix_of, row_blocks

MAX_Q = 0.05


class Attribute(NamedTuple):
    """Either categories, such as countries, or amounts, such as ages."""

    name: str
    known: Array  # by vertex: whether it has a value
    categories: list[str]
    holders: Sets  # the vertices of each category
    amounts: Array | None  # by vertex


class Enrichment(NamedTuple):
    """A row for each pair of a set and a value."""

    node: Array  # the index of the set
    attribute: Array
    value: Array  # "high" or "low" where amounts were ranked
    count: Array  # type: ignore[assignment]  # the members with the value, or beyond the median
    share: Array  # theirs, of the members that have any value
    fold: Array  # that share, over the same among all vertices
    p: Array
    q: Array
    ranked: Array  # whether the row is about high or low amounts

    def take(self, rows: Array) -> "Enrichment":
        return Enrichment(*(column[rows] for column in self))


def enriched(sets: Sets, attributes: Sequence[Attribute], n: int, max_q: float) -> Enrichment:
    """Return the rows with q ≤ `max_q`, by set and then by p.

    Vertices without a value count neither in a set nor in the background. The correction counts
    every test, also those that give no row since the value is rare or absent in the set.
    """
    from scipy.stats import false_discovery_control

    members, tests = matrix_of(sets, n), 0
    none = np.empty(0, np.int64)
    parts = [_Tested("", none, members, none, n).rows(none, none, none, none, none, ranked=False)]
    for attribute in attributes:
        sizes, population = members @ attribute.known, int(attribute.known.sum())
        nodes = np.flatnonzero((sizes >= 2) & (sizes < population))
        if not len(nodes):
            continue
        tested = _Tested(attribute.name, nodes, members[nodes], sizes[nodes], population)
        if attribute.amounts is None:
            totals = attribute.holders.sizes
            values = np.flatnonzero((totals >= 2) & (totals < population))
            tests += len(nodes) * len(values)
            parts += _by_counts(tested, attribute, values)
        else:
            tests += len(nodes) * 2
            parts += _by_ranks(tested, attribute.amounts)
    found = Enrichment(*map(np.concatenate, zip(*parts, strict=True)))
    if len(found.p):
        q = false_discovery_control(found.p) * (tests / len(found.p))
        found = found._replace(q=np.minimum(q, 1))
    found = found.take(np.flatnonzero(found.q <= max_q))
    return found.take(np.lexsort((-found.fold, found.p, found.node)))


class _Tested(NamedTuple):
    """The sets that can be tested for one attribute."""

    attribute: str
    nodes: Array
    members: Matrix
    sizes: Array  # counting only the members that have a value
    population: int  # all vertices that have one

    def rows(
        self, sets: Array, value: Array, count: Array, total: Array, p: Array, *, ranked: bool
    ) -> Enrichment:
        """Return rows for some of the sets. `total` is `count` for the whole population."""
        names, flags = np.full(len(sets), self.attribute, object), np.full(len(sets), ranked)
        share, p = count / self.sizes[sets], p.astype(float)
        fold = share * self.population / total
        return Enrichment(
            self.nodes[sets], names, value.astype(object), count, share, fold, p, p, flags
        )


def _by_counts(tested: _Tested, attribute: Attribute, values: Array) -> Iterator[Enrichment]:
    """The hypergeometric test, for each value that two or more members share."""
    holders = attribute.holders.take(values)
    matrix, words = matrix_of(holders, len(attribute.known)), np.array(attribute.categories, object)
    for block in row_blocks(tested.members, matrix):
        counts = (tested.members[block] @ matrix.T).tocoo()
        rows, total = counts.row + block.start, holders.sizes[counts.col]
        over = (counts.data >= 2) & (counts.data * tested.population > tested.sizes[rows] * total)
        rows, count, total = rows[over], counts.data[over], total[over]
        p = _at_least(count, tested.sizes[rows], total, tested.population)
        yield tested.rows(rows, words[values[counts.col[over]]], count, total, p, ranked=False)


def _by_ranks(tested: _Tested, amounts: Array) -> Iterator[Enrichment]:
    """The rank-sum test of the members against all others, once in each direction.

    Its normal approximation fails if most vertices have one value, such as 0. Then the members
    beyond that value are counted instead.
    """
    from scipy.stats import norm, rankdata

    known, sizes, population = ~np.isnan(amounts), tested.sizes, tested.population
    median, ranks = np.median(amounts[known]), np.zeros(len(amounts))
    ranks[known] = rankdata(amounts[known]) - (population + 1) / 2
    spread = np.sqrt(ranks[known].var() * sizes * (population - sizes) / (population - 1))
    mostly_tied = (amounts == median).sum() > population / 2
    for value, sign, beyond in (("high", 1, amounts > median), ("low", -1, amounts < median)):
        count, total = tested.members @ beyond, int(beyond.sum())
        rows = np.flatnonzero((count >= 2) & (count * population > sizes * total))
        count, totals = count[rows], np.full(len(rows), total)
        if mostly_tied:
            p = _at_least(count, sizes[rows], totals, population)
        else:
            p = norm.sf((sign * (tested.members @ ranks)[rows] - 0.5) / spread[rows])
        yield tested.rows(rows, np.full(len(rows), value), count, totals, p, ranked=True)


def _at_least(count: Array, size: Array, total: Array, population: int) -> Array:
    """Return the chance that `size` vertices include `count` or more out of `total`."""
    from scipy.stats import hypergeom

    # Most cases occur many times, and each is slow.
    _, pair = np.unique(count * (population + 1) + size, return_inverse=True)
    keys = pair * (population + 1) + total
    _, first, case = np.unique(keys, return_index=True, return_inverse=True)
    return np.asarray(hypergeom.sf(count[first] - 1, population, total[first], size[first]))[case]
