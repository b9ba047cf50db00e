"""The ladder of docs/algorithm.md, with every sum counted afresh from pairs of vertices."""

import math
from itertools import permutations

import numpy as np

NONE = -1


class Graph:
    """Vertices 0 to n − 1, and a dict from each edge (v, w) to its weight."""

    def __init__(self, n, weights, directed=False, modes=None):
        quartile = np.quantile(list(weights.values()), 0.75)
        self.n, self.a = n, np.zeros((n, n))
        self.k_out, self.k_in = np.zeros(n), np.zeros(n)
        for (v, w), weight in weights.items():
            ratio = weight / quartile
            a = ratio if ratio <= 1 else 1 + math.log(ratio)
            self.a[v, w] += a
            self.a[w, v] += a
            for tail, head in [(v, w)] if directed else [(v, w), (w, v)]:
                if modes is None or modes[tail] == 0:
                    self.k_out[tail] += a
                    self.k_in[head] += a
        self.linked = [v for v in range(n) if self.a[v].any()]
        self.all_edges, self.all_exposure = self.edges(self.linked), self.exposure(self.linked)

    def neighbours(self, vertices):
        return [w for v in vertices for w in np.flatnonzero(self.a[v]).tolist()]

    def edges(self, vertices):
        return sum(self.a[v, w] for v, w in permutations(vertices, 2)) / 2

    def exposure(self, vertices):
        return sum(self.k_out[v] * self.k_in[w] for v, w in permutations(vertices, 2))

    def background(self, labels):
        edges = self.all_edges - sum(map(self.edges, communities(labels)))
        exposure = self.all_exposure - sum(map(self.exposure, communities(labels)))
        return max(edges, 0.5) / max(exposure, 1e-12 * self.all_exposure)

    def evidence(self, vertices, background):
        edges, expected = self.edges(vertices), background * self.exposure(vertices)
        return edges * math.log(edges / expected) - edges + expected if edges > expected > 0 else 0

    def total_evidence(self, labels):
        inner = [(self.edges(c), self.exposure(c)) for c in communities(labels)]
        outer = self.all_edges - sum(edges for edges, _ in inner)
        own = sum(edges * math.log(edges / exposure) for edges, exposure in inner if edges)
        plain = self.all_edges * math.log(self.all_edges / self.all_exposure)
        return own + outer * math.log(self.background(labels)) - plain

    def cost(self, labels):
        n, sizes = len(self.linked), [len(c) for c in communities(labels)]
        sizes += [n - sum(sizes)] if sum(sizes) < n else []
        ways = math.factorial(n) * math.comb(n - 1, len(sizes) - 1) * math.prod(sizes)
        alike = math.prod(map(math.factorial, sizes)) * math.factorial(len(sizes))
        return math.log(ways) - math.log(alike)


def members(labels, label):
    return [v for v, own in enumerate(labels) if own == label]


def communities(labels):
    return [members(labels, label) for label in sorted(set(labels) - {NONE})]


def consecutive(labels):
    used = sorted(set(labels) - {NONE})
    return [NONE if label == NONE else used.index(label) for label in labels]


def single_vertices(labels):
    return [[v] for v, label in enumerate(labels) if label != NONE]


def blocks_of(labels, finer):
    pairs = list(zip(labels, finer, strict=True))
    keys = sorted({pair for pair in pairs if pair[0] != NONE}, key=lambda pair: pair[::-1])
    return [members(pairs, key) for key in keys]


def move(graph, labels, blocks, sweeps=1, may_empty=False):
    labels, background, due = list(labels), graph.background(labels), [True] * len(blocks)

    def evidence(vertices):
        return graph.evidence(vertices, background)

    for sweep in range(sweeps):
        for b, block in enumerate(blocks):
            own = members(labels, labels[block[0]])
            is_due, due[b] = due[b], False
            if not is_due or (own == block and not may_empty):
                continue
            best, most = None, evidence(own) - evidence([v for v in own if v not in block])
            for label in dict.fromkeys(labels[w] for w in graph.neighbours(block) if w not in own):
                other = members(labels, label)
                if (rise := evidence(other + block) - evidence(other)) > most + 1e-7:
                    best, most = label, rise
            if best is None:
                continue
            labels = [best if v in block else label for v, label in enumerate(labels)]
            outside = {w for w in graph.neighbours(block) if labels[w] != best}
            for other, vertices in enumerate(blocks):
                due[other] |= sweep + 1 < sweeps and not outside.isdisjoint(vertices)
    return consecutive(labels)


def join(graph, labels, most):
    background, sets, joins = graph.background(labels), communities(labels), []
    own = [graph.evidence(vertices, background) for vertices in sets]
    for c, vertices in enumerate(sets):
        near = [d for d in dict.fromkeys(labels[w] for w in graph.neighbours(vertices)) if d != c]
        joins += [] if near else [(own[c], c, NONE)]
        for d in (d for d in near if d > c):
            joins.append((own[c] + own[d] - graph.evidence(vertices + sets[d], background), c, d))
    into, used, last = {}, set(), math.inf
    for loss, c, d in sorted(joins, key=lambda join: join[0]):
        if used.isdisjoint({c, d}):
            if len(into) == most or loss > 2 * max(last, 10):
                break
            into[c], used, last = d, used | {c, d} - {NONE}, loss
    return consecutive([into.get(label, label) for label in labels])


def ladder(graph):
    """Return the labels of each rung."""
    labels = consecutive([v if v in graph.linked else NONE for v in range(graph.n)])
    labels, rungs = move(graph, labels, single_vertices(labels), 5, may_empty=True), []
    while True:
        cuts, count = [], max(labels) + 1
        for rung in reversed(rungs):
            if max(rung) + 1 >= 3 * (max(cuts[-1]) + 1 if cuts else count):
                cuts.append(rung)
        for rung in cuts[len(rungs) % 2 :: 2]:
            labels = move(graph, labels, blocks_of(labels, rung))
        rungs.append(labels := move(graph, labels, single_vertices(labels), 5))
        if count <= 2:
            return rungs
        labels = join(graph, labels, count - max(2, min(count - 1, math.ceil(count / 1.13))))
