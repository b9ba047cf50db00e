"""Write the page on stability and overlap: python experiments/trust.py FOLDER."""

import sys
import warnings
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from typing import Any

import igraph
import numpy as np
import pandas as pd
from overlap_rules import overlap_table
from publishing import publish
from scipy import stats

import eagle_exp as ee
from eagle_exp.core.statistics.stability import STABLE
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.datasets.named import suite
from eagle_exp.harness.markdown import table
from eagle_exp.metrics.comparison import SUITE_SCORING, Scoring

SEEDS = range(3)
BANDS = {"under 0.6": 0.0, f"0.6 to {STABLE}": 0.6, f"{STABLE} or more": STABLE}

PAGE = """\
# Which communities can be trusted

`make trust` rebuilds this page. [What the communities mean](../../docs/interpretation.md) defines
stability and evidence. Every stability here comes from 10 reruns.

## Stability tells noise from groups

The first four kinds of graph have no groups, but they are far from random graphs with the same
degrees. So their communities have evidence, and only the reruns give them away. Each figure is the
mean over {seeds} graphs, or over {seeds} seeds on a real network. EAGLE has `cliques="greedy"`.

{noise}

Stability is not low on noise alone. A method that cuts a real cloud into pieces gets pieces that do
not recur. Large groups with vague borders have it low too, as the table below shows, so a community
that does not recur is doubtful and not disproved.

## Stable communities are more often true

These are the communities that eagle_plus returns on the 35 networks of the suite, cut down as for
the [score](../../docs/metrics.md#which-vertices-count). One counts as true if it has a Jaccard
index of 0.5 or more with a true community. Each cell gives the share that are true, and their
number.

{bands}

The next table gives the chance that a true community has a higher value than a false one of the
same network, as a mean over the networks that have both. A measure that tells nothing would give
0.5.

{areas}

## Overlap on real networks

This table is about the {overlapping} networks of the suite on which at least 2% of the scored
vertices truly lie in several communities. Each rule adds memberships to the same partition, which
has each vertex in its strongest community of eagle_plus. *Right* is the share of the vertices that
a rule puts in several communities which truly lie in several. *Hubs* is the same for as many
vertices of the highest degree. The figures are means over those networks, and the *score* is the
mean over the whole suite.

{overlap}

A new rule would have to beat the hubs without lowering the score. Cliques find more of the
overlapping vertices, but they cost score, and so eagle_plus keeps its rule. The frequencies cannot
be a default in any case, because the answer must not depend on whether the reruns are made.
"""


def correlations(random: np.random.Generator) -> igraph.Graph:
    links = np.corrcoef(random.normal(size=(300, 10))) > 0.6
    return igraph.Graph.Adjacency(links.tolist(), "undirected", loops=False)


def clouds(count: int, random: np.random.Generator) -> igraph.Graph:
    angles = np.arange(600) % count * 2 * np.pi / count
    points = random.normal(size=(600, 2)) + 6 * np.column_stack([np.cos(angles), np.sin(angles)])
    return ee.read_graph(pd.DataFrame(points, columns=["x", "y"]), values="features")


def teams(random: np.random.Generator) -> igraph.Graph:
    drawn = (random.choice(400, random.integers(2, 7), replace=False) for _ in range(300))
    return igraph.Graph(400, [pair for team in drawn for pair in combinations(team, 2)]).simplify()


def geometric(random: np.random.Generator) -> igraph.Graph:
    with seeded_igraph(int(random.integers(2**31))):
        return igraph.Graph.GRG(600, 0.08)


GRAPHS: dict[str, Callable[[np.random.Generator], igraph.Graph]] = {
    "correlations over 0.6 among 300 independent variables, in 10 samples": correlations,
    "the 10 nearest neighbours in one cloud of 600 points": lambda random: clouds(1, random),
    "400 people in 300 random teams": teams,
    "a random geometric graph": geometric,
    "the 10 nearest neighbours in five clouds": lambda random: clouds(5, random),
    "football": lambda _: ee.load_dataset("football"),
    "olympics": lambda _: ee.load_dataset("olympics"),
    "usps": lambda _: ee.load_dataset("usps"),
}


def noise_rows() -> Iterator[list[str]]:
    for name, make in GRAPHS.items():
        counts = []
        for seed in SEEDS:
            graph = make(np.random.default_rng(seed))
            results = ee.eagle_plus(graph, seed=seed), ee.eagle(graph, seed=seed, cliques="greedy")
            own = [measured(graph, result) for result in results]
            counts.append([(len(x), sum(x.evidence > 0), sum(x.stability >= STABLE)) for x in own])
        yield [name, *(f"{mean:.1f}" for mean in np.mean(counts, axis=0).ravel())]


def measured(graph: igraph.Graph, result: ee.Result) -> pd.DataFrame:
    """Return the table of a result's own communities, with their stability."""
    result = replace(result, stability=ee.stability(graph, result))
    return result.to_frame(graph).head(len(result.communities))


def on_suite(name: str) -> tuple[pd.DataFrame, Any]:
    """Return a row for each community that is scored, and what the overlap rules need."""
    graph = ee.load_dataset(name)
    truth = Scoring(**SUITE_SCORING).truth(ee.load_truth(name), graph=graph)
    result = ee.eagle_plus(graph, weighted=graph["weighted"])
    result = replace(result, stability=ee.stability(graph, result))
    rows, covered = result.to_frame(graph).head(len(result.communities)), frozenset().union(*truth)
    cut = [members & covered for members in result.communities]
    best = [max(len(own & true) / len(own | true) for true in truth) for own in cut]
    rows = rows.assign(network=name, family=graph["family"], true=np.array(best) >= 0.5)
    return rows[[len(own) > 2 for own in cut]], (graph, truth, result)


def bands_table(rows: pd.DataFrame) -> str:
    band = pd.cut(rows.stability, [*BANDS.values(), 2], right=False, labels=list(BANDS))
    lines = []
    for family, own in [*rows.groupby("family"), ("all", rows)]:
        parts = (own.true[band[own.index] == label] for label in BANDS)
        lines.append(
            [family, *(f"{x.mean():.0%} of {len(x):,}" if len(x) else "none" for x in parts)]
        )
    return table(["stability", *BANDS], "lrrr", lines)


def areas_table(rows: pd.DataFrame) -> str:
    def area(own: pd.DataFrame, measure: str) -> float:
        true, false = own[measure][own.true], own[measure][~own.true]
        return float(stats.mannwhitneyu(true, false).statistic / (len(true) * len(false)))

    lines = []
    for family, own in rows.groupby("family"):
        mixed = [part for _, part in own.groupby("network") if part.true.nunique() == 2]
        means = (np.mean([area(part, key) for part in mixed]) for key in ("stability", "evidence"))
        lines.append([family, len(mixed), *(f"{mean:.2f}" for mean in means)])
    return table(["family", "networks", "stability", "evidence"], "lrrr", lines)


def main(folder: Path) -> None:
    tables, cases = zip(*map(on_suite, suite()), strict=True)
    rows, (count, overlap) = pd.concat(tables, ignore_index=True), overlap_table(cases)
    titles = [
        text
        for m in ("eagle_plus", "EAGLE")
        for text in (f"{m} finds", "with evidence", "that recur")
    ]
    text = PAGE.format(
        seeds=len(SEEDS),
        noise=table(["graph", *titles], "l" + "r" * 6, noise_rows()),
        bands=bands_table(rows),
        areas=areas_table(rows),
        overlapping=count,
        overlap=overlap,
    )
    publish(folder, {"README.md": text}, {})


if __name__ == "__main__":
    warnings.simplefilter("ignore", ee.Notice)
    main(Path(sys.argv[1]))
