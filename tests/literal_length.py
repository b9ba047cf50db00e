"""The description length and the greedy cliques, as their definitions read."""

from collections import Counter
from itertools import combinations
from math import comb, expm1, factorial, log

import numpy as np
from scipy.optimize import minimize


class Length:
    """One cover of a graph on the vertices 0 to n − 1. `weights` maps each edge to its weight."""

    def __init__(self, n, weights, cover):
        self.n, self.cover = n, [sorted(c) for c in cover]
        full = np.quantile(list(weights.values()), 0.75) if weights else 1
        self.a = {edge: min(1, weight / full) for edge, weight in weights.items()}
        k = [sum(a for edge, a in self.a.items() if v in edge) for v in range(n)]
        self.held = [sum(v in c for c in self.cover) for v in range(n)]
        w = [k[v] / max(self.held[v], 1) for v in range(n)]
        groups = [(list(range(n)), k)] + [(c, w) for c in self.cover]
        self.exposed = np.array([self._exposure(c, x) for c, x in groups])
        rows = [[x[u] * x[v] * (u in c and v in c) for c, x in groups] for u, v in self.a]
        self.units = np.array(rows).reshape(len(self.a), len(groups))

    @staticmethod
    def _exposure(members, x):
        pairs = list(combinations(members, 2))
        return (1 + 1 / (2 * len(pairs))) * sum(x[u] * x[v] for u, v in pairs) if pairs else 0.0

    def at(self, rates):
        """L at the given ε and ω's."""
        return self._edges(np.array(rates)) + self._cover()

    def least(self):
        if not self.a:
            return self._cover()
        scale, a = np.maximum(self.exposed, 1e-9), np.array(list(self.a.values()))

        def slope(counts):
            return (
                self.exposed + self.units.T @ (a / np.expm1(-self.units @ (counts / scale)))
            ) / scale

        found = minimize(
            lambda counts: self._edges(counts / scale),
            np.full(len(scale), a.sum() / len(scale)),
            jac=slope,
            bounds=[(0.5, None)] + [(0, None)] * len(self.cover),
            method="L-BFGS-B",
            options={"ftol": 1e-15, "gtol": 1e-9, "maxiter": 10_000},
        )
        return found.fun + self._cover()

    def _edges(self, rates):
        odds = [x + log(-expm1(-x)) for x in self.units @ rates]
        return rates @ self.exposed - sum(a * x for a, x in zip(self.a.values(), odds, strict=True))

    def _cover(self):
        sizes = list(map(len, self.cover))
        if not sizes:
            return 0.0
        t, b = sum(sizes), len(sizes)
        below = [b, *sizes, *self.held, *Counter(self.held).values()]
        above = log(factorial(t)) + log(comb(t - 1, b - 1)) + log(factorial(self.n))
        rates = sum(log(1 + comb(size, 2)) for size in sizes) / 2
        return above - sum(log(factorial(x)) for x in below) + rates


def grown_clique(neighbours, v):
    clique, common = {v}, set(neighbours[v])
    while common:
        best = max(sorted(common), key=lambda u: len(neighbours[u] & common))
        clique, common = clique | {best}, common & neighbours[best]
    return frozenset(clique)


def greedy_cliques(graph, k):
    neighbours = list(map(set, graph.get_adjlist()))
    grown = {grown_clique(neighbours, v) for v in range(graph.vcount())}
    kept, covered = [], set()
    for clique in sorted(grown, key=lambda c: (-len(c), sorted(c))):
        if len(clique) >= k and not clique <= covered:
            kept.append(clique)
            covered |= clique
    return kept
