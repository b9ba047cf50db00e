"""The paper's claims at k = 4, measured under our tie rule and under random tie orders."""

from collections.abc import Callable
from itertools import combinations
from typing import Any, NamedTuple

import igraph

from ...api.cpm import cpm
from ...api.eagle import eagle
from ...api.hierarchy import hierarchy
from ...api.newman import newman_fast
from ..markdown import table

ORDERS = 20
CLOSE = 0.05
PARISI = "PARISI_GIORGIO"


class Claim(NamedTuple):
    text: str
    paper: float | bool
    ours: float | bool
    decimals: int = 0  # as many as the paper gives


Measure = Callable[[igraph.Graph, int | None], list[Claim]]


def _size_claims(graph: igraph.Graph, n: int, m: int, clustering: float) -> list[Claim]:
    return [
        Claim("vertices", n, graph.vcount()),
        Claim("edges", m, graph.ecount()),
        Claim("mean clustering", clustering, graph.transitivity_avglocal_undirected("zero"), 2),
    ]


def _overlapping_pairs(communities: list[frozenset[Any]]) -> int:
    return sum(not a.isdisjoint(b) for a, b in combinations(communities, 2))


def word_claims(graph: igraph.Graph, seed: int | None) -> list[Claim]:
    root = hierarchy(graph, max_depth=4, seed=seed)
    top = [child.members for child in root.children]
    animals = root.path_to("LION")[2]
    themes = [{"RODENT", "RAT"}, {"LION", "MONKEY"}, {"DEER", "SHEEP"}, {"HORSE"}]
    found = [[theme <= part.members for part in animals.children] for theme in themes]
    apart = all(map(any, found)) and len({row.index(True) for row in found}) == len(themes)
    deer = animals.path_to("DEER")[1]
    large = [part.members for part in deer.children if 4 * len(part.members) >= len(deer.members)]
    return [
        *_size_claims(graph, 7207, 31784, 0.15),
        Claim("communities", 17, len(top)),
        Claim("pairs of them that overlap", 63, _overlapping_pairs(top)),
        Claim("words in the animal sub-community (the one with LION)", 112, len(animals.members)),
        Claim("its parts", 4, len(animals.children)),
        Claim("rodents, cats with primates, deer with sheep, and horses lie apart", True, apart),
        Claim("large parts of deer and sheep (a quarter of it or more)", 2, len(large)),
        Claim("ANIMAL bridges them", True, sum("ANIMAL" in part for part in large) > 1),
        Claim("small parts of deer and sheep", 3, len(deer.children) - len(large)),
    ]


def cond_mat_claims(graph: igraph.Graph, seed: int | None) -> list[Claim]:
    root, large, middle = hierarchy(graph, max_depth=3, seed=seed).path_to(PARISI)[:3]
    three = frozenset().union(*(child.members for child in root.children[:3]))
    inside = graph.induced_subgraph(middle.members)
    busier = sum(degree > inside.degree(PARISI) for degree in inside.degree())
    newman, count = newman_fast(graph, seed=seed).communities, len(root.children)
    percolated = sum(PARISI in members for members in cpm(graph).communities)
    return [
        *_size_claims(graph, 16662, 22446, 0.19),
        Claim("communities", 1754, count),
        Claim("EQ", 0.85, root.eq or 0.0, 2),
        Claim("% of the vertices in the three largest", 23.4, 100 * len(three) / graph.vcount(), 1),
        Claim("parts of one large community (the one with Parisi)", 26, len(large.children)),
        Claim("members of one of these (the one with Parisi)", 166, len(middle.members)),
        Claim("Parisi is a hub there (one of the three highest degrees)", True, busier < 3),
        Claim("Newman finds nearly as many (within 2%)", True, abs(len(newman) / count - 1) < 0.02),
        Claim("Newman's communities that hold Parisi", 1, sum(PARISI in c for c in newman)),
        Claim("clique percolation puts Parisi in several", True, percolated > 1),
    ]


def verdict(claim: Claim, spread: list[float]) -> str:
    if round(claim.ours, claim.decimals) == claim.paper:
        return "holds"
    if round(min(spread), claim.decimals) <= claim.paper <= round(max(spread), claim.decimals):
        return "within ties"
    near = abs(claim.ours - claim.paper) <= CLOSE * claim.paper
    return "close" if near else "**differs**"


def claims_table(graph: igraph.Graph, measure: Measure) -> str:
    others = [measure(graph, seed) for seed in range(ORDERS)]
    rows = []
    for i, claim in enumerate(measure(graph, None)):
        spread = [float(claims[i].ours) for claims in others]
        if isinstance(claim.paper, bool):
            cells = ["yes", "yes" if claim.ours else "no", f"yes in {sum(spread):.0f}"]
        else:
            places = claim.decimals + 1 if claim.decimals > 1 else claim.decimals
            ends = dict.fromkeys(f"{end:.{places}f}" for end in (min(spread), max(spread)))
            cells = [f"{claim.paper:g}", f"{claim.ours:.{places}f}", " to ".join(ends)]
        rows.append([claim.text, *cells, verdict(claim, spread)])
    return table(["claim", "paper", "ours", f"{ORDERS} tie orders", "verdict"], "lrrrl", rows)


def two_cuts(graph: igraph.Graph) -> str:
    """Compare our best cut of the word network with the cut that has the paper's count."""
    tree = eagle(graph).dendrogram
    assert tree is not None
    best, paper = tree.best_count, 17
    pairs = [_overlapping_pairs(tree.cut(count)) for count in (best, paper)]
    return (
        f"**{best} communities against {paper}.** Our best cut has {best} communities, EQ "
        f"{tree.eq[-best]:.6f} and {pairs[0]} overlapping pairs. The same dendrogram cut at "
        f"{paper} has EQ {tree.eq[-paper]:.6f} and {pairs[1]} overlapping pairs. The two differ by "
        f"{tree.eq[-best] - tree.eq[-paper]:.6f}, so a slight difference in rounding or in ties "
        "would be enough to choose the other. We report the maximum."
    )
