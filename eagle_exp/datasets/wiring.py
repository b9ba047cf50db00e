"""The edges of an LFR graph, given its communities and each vertex's degrees in and out of them."""

import random
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import cycle

import igraph
import numpy as np

from ..arrays import Array

Edge = tuple[int, int]
Seats = dict[int, int]  # a community, with each member's number of edges in it

SWAPS = 300
_SCALINGS = 200


class Wiring:
    """A simple graph that grows. If it is directed, a degree means an in-degree."""

    def __init__(self, directed: bool, pick: random.Random) -> None:
        self.directed, self.pick = directed, pick
        self.edges: set[Edge] = set()

    def link_inside(self, members: Seats) -> None:
        """Give a community a random graph with its inner degrees."""
        degrees = Counter(members)
        if degrees.total() % 2 and not self.directed:
            degrees[self.pick.choice([v for v in members if degrees[v]])] -= 1
        while not igraph.is_graphical(*self._sequences(degrees)):
            for _ in range(1 if self.directed else 2):
                degrees[degrees.most_common(1)[0][0]] -= 1
        graph = igraph.Graph.Realize_Degree_Sequence(*self._sequences(degrees))
        if graph.ecount() > 1 and len(members) > 3:
            graph.rewire(10 * graph.ecount())
        vertices = list(members)
        self._add([(vertices[v], vertices[w]) for v, w in graph.get_edgelist()], int.__ne__)

    def link_across(self, degrees: Seats, homes: Sequence[set[int]]) -> None:
        """Link vertices at random with these degrees, but none that have a home in common."""
        stubs = [v for v, degree in degrees.items() for _ in range(degree)]
        self.pick.shuffle(stubs)
        pairs = zip(stubs[0::2], stubs[1::2], strict=False)
        if self.directed:
            tails = self.pick.sample(list(degrees), len(degrees))
            pairs = zip(cycle(tails), stubs, strict=False)
        self._add(list(pairs), lambda v, w: homes[v].isdisjoint(homes[w]))

    def _sequences(self, degrees: Counter[int]) -> list[list[int]]:
        """Return the degrees. With directions, nearly equal out-degrees come first."""
        if not self.directed:
            return [list(degrees.values())]
        each, more = divmod(degrees.total(), len(degrees))
        return [
            [each + (i >= len(degrees) - more) for i in range(len(degrees))],
            list(degrees.values()),
        ]

    def _add(self, pairs: list[Edge], allowed: Callable[[int, int], bool]) -> None:
        """Add pairs. One that is repeated or not allowed swaps an end with another."""

        def free(v: int, w: int) -> bool:
            return allowed(v, w) and self._edge(v, w) not in self.edges

        good, bad = [], []
        for v, w in pairs:
            if free(v, w):
                self.edges.add(self._edge(v, w))
                good.append((v, w))
            else:
                bad.append((v, w))
        budget = SWAPS * 100 + 20 * len(pairs)
        for v, w in bad if good else []:
            for _ in range(min(SWAPS, budget)):
                budget -= 1
                at = self.pick.randrange(len(good))
                x, y = good[at] if self.pick.random() < 0.5 or self.directed else good[at][::-1]
                one, other = ((v, y), (x, w)) if self.directed else ((v, x), (w, y))
                if free(*one) and free(*other) and self._edge(*one) != self._edge(*other):
                    self.edges.remove(self._edge(x, y))
                    self.edges.update([self._edge(*one), self._edge(*other)])
                    good[at] = one
                    good.append(other)
                    break

    def _edge(self, v: int, w: int) -> Edge:
        return (v, w) if v < w or self.directed else (w, v)


def homes_of(communities: Iterable[Iterable[int]], n: int) -> list[set[int]]:
    """Return the communities of each vertex."""
    homes: list[set[int]] = [set() for _ in range(n)]
    for index, members in enumerate(communities):
        for v in members:
            homes[v].add(index)
    return homes


def fitted_weights(edges: Array, is_inner: Array, strengths: Array, mu: float) -> Array:
    """Return weights under which each vertex has about its strength, with the share mu outside.

    Each edge is scaled again and again by the geometric mean of what its two ends lack.
    """
    weights = np.ones(len(edges))
    for kind, wanted in ((is_inner, (1 - mu) * strengths), (~is_inner, mu * strengths)):
        ends, own = edges[kind], weights[kind]
        for _ in range(_SCALINGS):
            have = np.bincount(ends.ravel(), np.repeat(own, 2), len(strengths))
            own = own * np.sqrt((wanted[ends] / have[ends]).prod(axis=1))
        weights[kind] = np.maximum(own, 1e-3)
    return weights.round(6)
