"""The definitions, word for word and slowly, in exact fractions. The fast code is held to these."""

import math
from collections import Counter
from fractions import Fraction
from itertools import combinations

import networkx as nx

# A slack below any true difference of similarities: exact, but ties may fall either way.
NO_TIE_RULE = Fraction(1, 10**40)


class Literal:
    def __init__(self, graph, weighted=False):
        self.n = graph.vcount()
        self.plain = nx.empty_graph(self.n)
        self.plain.add_edges_from(graph.get_edgelist())
        self.a = Counter()
        for edge in graph.es:
            weight = Fraction(edge["weight"]) if weighted else 1
            self.a[edge.tuple] += weight
            if not graph.is_directed():
                self.a[edge.tuple[::-1]] += weight
        self.total = sum(self.a.values())
        self.k_out, self.k_in = Counter(), Counter()
        for (v, w), weight in self.a.items():
            self.k_out[v] += weight
            self.k_in[w] += weight

    def excess(self, v, w):
        """total² times (A_vw − k_v·k_w / total) / total."""
        return self.total * self.a[v, w] - self.k_out[v] * self.k_in[w]

    def leaves(self, k, exact=False):
        every = [frozenset(c) for c in nx.find_cliques(self.plain)]
        cliques = [c for c in every if len(c) >= k]
        if exact:
            larger = {c: set().union(*(d for d in every if len(d) > len(c))) for c in cliques}
            cliques = [c for c in cliques if not c <= larger[c]]
        alone = [frozenset([v]) for v in range(self.n) if not any(v in c for c in cliques)]
        return sorted(cliques + alone, key=lambda c: (len(c), sorted(c)))

    def similarity(self, one, other):
        pairs = [(v, w) for v in one for w in other if v != w]
        both_ways = sum(self.excess(v, w) + self.excess(w, v) for v, w in pairs)
        return Fraction(both_ways, 2 * self.total**2) if self.total else 0

    def neighbours(self, one, other):
        return bool(one & other) or any(self.plain.has_edge(v, w) for v in one for w in other)

    def eq(self, cover):
        held = Counter(v for members in cover for v in members)
        terms = (
            Fraction(self.excess(v, w), held[v] * held[w]) for c in cover for v in c for w in c
        )
        return sum(terms) / self.total**2 if self.total else 0

    def check(self, dendrogram, slack=0):
        """Replay every join, and return the covers. With no slack the tie rule must hold too."""
        live, scores = {}, {}

        def add(node, members):
            for old, other in live.items():
                if self.neighbours(members, other):
                    scores[node, old] = self.similarity(members, other)
            live[node] = members

        for node, members in enumerate(dendrogram.leaves):
            add(node, members)
        covers = [list(live.values())]
        for node, (old, young) in enumerate(dendrogram.merges.tolist(), len(live)):
            if not scores:
                assert slack or {old, young} == self._two_lightest(live)
            elif slack:
                assert scores[young, old] >= max(scores.values()) - slack
            else:
                assert (young, old) == min(scores, key=lambda pair: (-scores[pair], pair))
            scores = {pair: s for pair, s in scores.items() if not {old, young} & set(pair)}
            add(node, live.pop(old) | live.pop(young))
            covers.append(list(live.values()))
        assert len(live) == 1
        return covers

    def _two_lightest(self, live):
        weight = {node: sum(self.k_out[v] for v in members) for node, members in live.items()}
        return set(sorted(live, key=lambda node: (weight[node], node))[:2])


def hierarchy(graph, members, method):
    """Return (members, eq, children) by plain recursion. `graph` has names."""
    part = graph.induced_subgraph([v.index for v in graph.vs if v["name"] in members])
    result = method(part)
    if len(result.communities) < 2 or members in result.communities:
        return members, None, []
    return members, result.eq, [hierarchy(graph, c, method) for c in result.communities]


def onmi(a, b, variant):
    n = len(set().union(*a, *b))

    def h(count):
        return -count / n * math.log2(count / n) if count else 0

    def entropy(x):
        return h(len(x)) + h(n - len(x))

    def given(x, cover):
        options = [entropy(x)]
        for y in cover:
            agree, differ = h(len(x & y)) + h(n - len(x | y)), h(len(x - y)) + h(len(y - x))
            if agree >= differ:
                options.append(agree + differ - entropy(y))
        return min(options)

    if variant == "lfk":
        left = [sum(given(x, t) / entropy(x) for x in s) / len(s) for s, t in ((a, b), (b, a))]
        return 1 - sum(left) / 2
    mutual = sum(entropy(x) - given(x, t) for s, t in ((a, b), (b, a)) for x in s) / 2
    return mutual / max(sum(map(entropy, a)), sum(map(entropy, b)))


def omega(a, b):
    pairs = list(combinations(set().union(*a, *b), 2))
    in_a, in_b = ([sum(v in c and w in c for c in cover) for v, w in pairs] for cover in (a, b))
    seen = Fraction(sum(i == j for i, j in zip(in_a, in_b, strict=True)), len(pairs))
    chance = Fraction(sum(in_a.count(j) * in_b.count(j) for j in set(in_a)), len(pairs) ** 2)
    return 1 if seen == 1 else (seen - chance) / (1 - chance)


def f1(a, b):
    def one_way(s, t):
        return sum(max(2 * len(x & y) / (len(x) + len(y)) for y in t) for x in s) / len(s)

    return (one_way(a, b) + one_way(b, a)) / 2
