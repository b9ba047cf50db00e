"""What each step of eagle_plus is worth: python experiments/ablation.py FOLDER."""

import random
import sys
import warnings
from collections.abc import Iterator
from itertools import combinations
from pathlib import Path
from typing import Any

import igraph
import numpy as np
import pandas as pd

import eagle_exp as ee
from eagle_exp.api.outcomes import with_levels_above
from eagle_exp.core.methods.eagle_plus import (
    BROAD,
    CHANCE,
    FINE,
    LEFTOVERS,
    NESTING,
    OVERLAP,
    REFINEMENT,
    Wish,
    answer_from,
)
from eagle_exp.core.methods.leiden import leiden_cover
from eagle_exp.core.refinement.refining import SAMPLING, refined
from eagle_exp.core.refinement.search import PASSES
from eagle_exp.core.scales.consensus import ladders_of
from eagle_exp.core.scales.ladder import BLOCKS
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.datasets.named import suite
from eagle_exp.metrics.comparison import SUITE_SCORING
from eagle_exp.readers.prepare import prepare

STEPS: tuple[str, ...] = ("nothing", BLOCKS, BROAD, OVERLAP, CHANCE, LEFTOVERS, NESTING, REFINEMENT)
STEPS += (*PASSES, SAMPLING)
SEEDS = range(3)
# The options of the generator, and the share of the edges that close triangles instead.
GENERATED: dict[str, tuple[dict[str, Any], float]] = {
    "mu 0.3": ({"mu": 0.3}, 0),
    "mu 0.7": ({"mu": 0.7}, 0),
    "sparse": ({"mu": 0.5, "mean_degree": 10}, 0),
    "sparse, mu 0.6": ({"mu": 0.6, "mean_degree": 10}, 0),
    "6 memberships": ({"memberships": 6}, 0),
    "closed": ({"mu": 0.2, "mean_degree": 10, "max_size": 100}, 0.4),
}

Case = tuple[str, int | None, igraph.Graph, Any]


def cases() -> Iterator[Case]:
    for name, (options, share) in GENERATED.items():
        for seed in SEEDS:
            graph = ee.load_dataset("lfr", seed=seed, **options)
            truth = ee.load_truth("lfr", seed=seed, **options)
            yield name, seed, with_closure(graph, share, seed), truth
    for seed in SEEDS:
        yield "nested", seed, *nested(seed)
    for degree in (4, 10):
        for seed in SEEDS:
            yield f"cliques in degree {degree}", seed, *cliques_in_noise(degree, seed)
    for name in suite():
        yield "suite", None, ee.load_dataset(name), ee.load_truth(name)


def nested(seed: int) -> tuple[igraph.Graph, list[range]]:
    """Return a graph with 40 communities of 30 vertices, five to a larger one, and those 40."""
    chance = np.full((40, 40), 0.002) + np.kron(np.eye(8), np.full((5, 5), 0.05)) + 0.3 * np.eye(40)
    with seeded_igraph(seed):
        graph = igraph.Graph.SBM(chance.tolist(), [30] * 40)
    return graph, [range(first, first + 30) for first in range(0, 1200, 30)]


def cliques_in_noise(degree: int, seed: int) -> tuple[igraph.Graph, list[range]]:
    """Return a random graph of 2,000 vertices with three cliques of 25 in it, and those cliques."""
    with seeded_igraph(seed):
        graph = igraph.Graph.Erdos_Renyi(n=2000, m=1000 * degree)
    cliques = [range(first, first + 25) for first in (0, 25, 50)]
    graph.add_edges([pair for clique in cliques for pair in combinations(clique, 2)])
    return graph.simplify(), cliques


def with_closure(graph: igraph.Graph, share: float, seed: int) -> igraph.Graph:
    """Replace a share of the edges by edges to a neighbour's neighbour, one after another."""
    pick, closed = random.Random(seed), graph.copy()
    closed.delete_edges(pick.sample(range(graph.ecount()), int(share * graph.ecount())))
    while closed.ecount() < graph.ecount():
        v, between = pick.sample(closed.es[pick.randrange(closed.ecount())].tuple, 2)
        w = pick.choice(closed.neighbors(between))
        if v != w and not closed.are_adjacent(v, w):
            closed.add_edge(v, w)
    return closed


def of_eagle_plus(case: Case) -> Iterator[dict[str, Any]]:
    name, seed, graph, _ = case
    weighted = name == "suite" and graph["weighted"]
    network, names = prepare(graph, seed=seed, weighted=weighted)
    usual = ladders_of(network, seed or 0, 1)
    for step in STEPS:
        ladders = ladders_of(network, seed or 0, 1, [step]) if step == BLOCKS else usual
        wish = Wish(FINE if step == BROAD else "auto")
        finest, above, _, path = answer_from(network, ladders, wish, seed or 0, without=[step])
        found = with_levels_above(
            "", {}, network, names, finest, above, from_top=path["scale"] == BROAD
        )
        yield row("eagle_plus", step, case, found.communities)


def of_refining_leiden(case: Case) -> Iterator[dict[str, Any]]:
    _, seed, graph, _ = case
    network, names = prepare(graph, seed=seed)
    start = leiden_cover(network, seed)
    for step in ("nothing", *PASSES):
        found = refined(network, start, seed or 0, without=[step, SAMPLING])
        yield row("leiden", step, case, found.renumbered(network.origin).named(names))


def row(method: str, step: str, case: Case, cover: Any) -> dict[str, Any]:
    name, _, graph, truth = case
    scoring = SUITE_SCORING if name == "suite" else {"min_size": 3}
    measures = ee.compare(cover, truth, graph=graph, **scoring)
    value = measures["score" if name == "suite" else "onmi"]
    return {"method": method, "graphs": name, "without": step, "value": value}


def main(folder: Path) -> None:
    warnings.simplefilter("ignore", ee.Notice)
    rows: list[dict[str, Any]] = []
    for case in cases():
        rows += of_eagle_plus(case)
        if case[0] in GENERATED:
            rows += of_refining_leiden(case)
    folder.mkdir(parents=True, exist_ok=True)
    pd.DataFrame(rows).to_csv(folder / "ablation.csv", index=False, float_format="%.4f")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
