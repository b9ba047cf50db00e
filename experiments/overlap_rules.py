"""Rules that put a vertex into further communities, measured against the hubs."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

import igraph
import pandas as pd

import eagle_exp as ee
from eagle_exp.harness.markdown import table
from eagle_exp.metrics.comparison import SUITE_SCORING, in_several

Cover = list[set[Any]]
LEAST_TRUE_SHARE = 0.02


def covers(graph: igraph.Graph, result: ee.Result) -> Iterator[tuple[str, Cover]]:
    """Yield the cover that each rule makes. The result must have its stability."""
    rows = ee.memberships(graph, result)
    homes = rows[rows.member].drop_duplicates("vertex")

    def with_more(pairs: Iterable[tuple[Any, int]]) -> Cover:
        cover: Cover = [set() for _ in result.communities]
        for vertex, community in chain(zip(homes.vertex, homes.community, strict=True), pairs):
            cover[community].add(vertex)
        return cover

    yield "none", (parts := with_more([]))
    yield "that of eagle_plus", list(map(set, result.communities))
    for least in (0.2, 0.4):
        often = rows[rows.frequency >= least]
        yield (
            f"a frequency of {least} or more",
            with_more(zip(often.vertex, often.community, strict=True)),
        )
    for k in (4, 6):
        yield f"a clique of {k} with members", with_more(by_cliques(graph, parts, k))


def by_cliques(graph: igraph.Graph, parts: Cover, k: int) -> Iterator[tuple[Any, int]]:
    """Yield each vertex that makes a clique of k with the members of another community."""
    names = graph.vs["name"]
    home = {name: index for index, members in enumerate(parts) for name in members}
    for v, near in enumerate(graph.get_adjlist()):
        for index, count in Counter(home.get(names[w]) for w in near).items():
            if count >= k - 1 and index is not None and index != home.get(names[v]):
                among = graph.induced_subgraph([w for w in near if home.get(names[w]) == index])
                if among.cliques(k - 1, k - 1, max_results=1):
                    yield names[v], index


def overlap_table(cases: Iterable[tuple[igraph.Graph, Any, ee.Result]]) -> tuple[int, str]:
    """Return the number of networks with overlap in their truth, and a row for each rule."""
    rows, count = [], 0
    for graph, truth, result in cases:
        covered, true = frozenset().union(*truth), in_several(truth)
        count += (overlaps := len(true) >= LEAST_TRUE_SHARE * len(covered))
        degree = dict(zip(graph.vs["name"], graph.degree(), strict=True))
        hubs = sorted(covered, key=lambda name: (-degree[name], name))
        for rule, cover in covers(graph, result):
            score = ee.compare(cover, truth, graph=graph, **SUITE_SCORING)["score"]
            row, ours = {"rule": rule, "score": score}, in_several(cover) & covered
            if overlaps:
                row["found"] = len(ours & true) / len(true)
            if overlaps and ours:
                row["right"] = len(ours & true) / len(ours)
                row["hubs"] = len(true.intersection(hubs[: len(ours)])) / len(ours)
            rows.append(row)
    lines = []
    for rule, own in pd.DataFrame(rows).groupby("rule", sort=False):
        shares = (
            f"{own[key].mean():.0%}".replace("nan%", "") for key in ("right", "hubs", "found")
        )
        duels = f"{(own.right > own.hubs).sum()} to {(own.right < own.hubs).sum()}"
        lines.append([rule, *shares, duels * bool(own.right.count()), f"{own.score.mean():.3f}"])
    titles = ["rule", "right", "hubs", "true ones found", "wins against the hubs", "score"]
    return count, table(titles, "lrrrrr", lines)
