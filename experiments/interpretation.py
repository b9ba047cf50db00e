"""Do strengths, evidence and enrichment mean what they claim?

python experiments/interpretation.py [FOLDER]
"""

import sys
import warnings
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import igraph
import numpy as np
import pandas as pd

import eagle_exp as ee
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.harness.markdown import table
from eagle_exp.readers.attributes import read_attributes

METHODS: dict[str, Callable[..., ee.Result]] = {
    "eagle": lambda graph, weighted: ee.eagle(graph, cliques="greedy", weighted=weighted),
    "eagle_plus": ee.eagle_plus,
    "cpm": lambda graph, weighted: ee.cpm(graph),
    "leiden": ee.leiden,
    "infomap": lambda graph, weighted: ee.infomap(graph, trials=1, weighted=weighted),
}
SEEDS = range(3)
GENERATED = [{"mu": 0.3}, {"mu": 0.6}, {"mu": 0.3, "mean_degree": 7}]
STRENGTHS = [0, 0.2, 0.4, 0.6, 0.8, 1]
PROTEINS = ("krogan_core", "collins", "gavin", "biogrid")
SHUFFLES = 100

Row = list[object]


def run(method: str, graph: igraph.Graph) -> ee.Result:
    return METHODS[method](graph, weighted=graph.is_weighted())


def share(flags: "pd.Series[bool]") -> str:
    return f"{flags.mean():.0%} of {len(flags):,}" if len(flags) else "-"


def judged_memberships(graph: igraph.Graph, found: ee.Result, truth: Any) -> pd.DataFrame:
    """Return the memberships. One is right if the community's best match holds the vertex."""
    true = {str(i): members for i, members in enumerate(truth)}
    match = ee.community_table(graph, found, truth=true)["best_match"]
    rows = ee.memberships(graph, found).query("member")
    pairs = zip(rows["vertex"], rows["community"], strict=True)
    return rows.assign(right=[vertex in true[match[community]] for vertex, community in pairs])


def strength_rows() -> Iterator[Row]:
    cases = [options | {"seed": seed} for options in GENERATED for seed in SEEDS]
    networks = [(ee.load_dataset("lfr", **case), ee.load_truth("lfr", **case)) for case in cases]
    for method in METHODS:
        rows = pd.concat(judged_memberships(g, run(method, g), truth) for g, truth in networks)
        bins = pd.cut(rows["strength"].to_numpy(), STRENGTHS, include_lowest=True)
        yield [method, *(share(right) for _, right in rows["right"].groupby(bins, observed=False))]


def protein_rows() -> Iterator[Row]:
    truth = [members for members in ee.load_truth("collins") if len(members) >= 3]
    for name in PROTEINS:
        graph = ee.load_dataset(name)
        for method in ("eagle_plus", "infomap"):
            rows = ee.community_table(graph, run(method, graph).communities, truth=truth)
            rows = rows[rows["size"] >= 3]
            matched, some = rows["best_match_f1"] >= 0.5, rows["evidence"] > 0
            most = rows["evidence"] > rows["evidence"][some].median()
            largest = rows["size"].nlargest(most.sum()).index
            parts = (matched[~some], matched[some & ~most], matched[most], matched[largest])
            yield [name, method, *map(share, parts)]


def random_graphs(seed: int) -> dict[str, igraph.Graph]:
    with seeded_igraph(seed):
        rewired = igraph.Graph(ee.load_dataset("krogan_core").get_edgelist())
        rewired.rewire(20 * rewired.ecount())
        graphs = {
            "Erdős-Rényi, mean degree 2": igraph.Graph.Erdos_Renyi(1000, m=1000),
            "Erdős-Rényi, mean degree 10": igraph.Graph.Erdos_Renyi(1000, m=5000),
            "Erdős-Rényi, a third of all pairs": igraph.Graph.Erdos_Renyi(90, p=1 / 3),
            "power-law degrees": igraph.Graph.Static_Power_Law(1000, 3000, 2.2),
            "preferential attachment": igraph.Graph.Barabasi(1000, 2),
            "two modes": igraph.Graph.Random_Bipartite(200, 800, m=2500),
            "krogan_core, rewired": rewired,
            "log-normal weights": (sparse := igraph.Graph.Erdos_Renyi(1000, m=3000)),
            "complete, with exponential weights": (complete := igraph.Graph.Full(60)),
        }
    rng = np.random.default_rng(seed)
    sparse.es["weight"] = rng.lognormal(0, 2, sparse.ecount()).tolist()
    complete.es["weight"] = rng.exponential(1, complete.ecount()).tolist()
    return graphs


def random_rows() -> Iterator[Row]:
    drawn = [random_graphs(seed) for seed in SEEDS]
    for kind in drawn[0]:
        graphs = [graphs[kind] for graphs in drawn]
        tables = [ee.community_table(g, run(method, g)) for g in graphs for method in METHODS]
        evidence = np.concatenate([rows["evidence"] for rows in tables])
        yield [kind, f"{len(evidence):,}", np.count_nonzero(evidence)]


def shuffle_rows() -> Iterator[Row]:
    krogan, eurosis = ee.load_dataset("krogan_core"), ee.load_dataset("eurosis")
    degrees = pd.DataFrame({"vertex": krogan.vs["name"], "degree": krogan.degree()})
    cases = [
        ("eurosis", "countries", eurosis, ee.load_truth("eurosis")),
        ("krogan_core", "known complexes", krogan, ee.load_truth("krogan_core")),
        ("krogan_core", "degrees, by ranks", krogan, degrees),
    ]
    rng = np.random.default_rng(0)
    for name, what, graph, source in cases:
        cover, values = run("infomap", graph).communities, read_attributes(source, graph)
        counts = []
        for _ in range(SHUFFLES):
            shuffled = values.iloc[rng.permutation(len(values))].set_axis(values.index)
            counts.append(len(ee.enrichment(graph, cover, shuffled)))
        true = len(ee.enrichment(graph, cover, values))
        yield [name, what, true, f"{np.mean(counts):.2f}", np.count_nonzero(counts)]


def page() -> str:
    bins = [f"up to {bound}" for bound in STRENGTHS[1:]]
    by_evidence = ["no evidence", "less evidence", "more evidence", "largest"]
    shuffled = ["rows", "mean rows when shuffled", f"shuffles of {SHUFFLES} with any row"]
    return f"""# Strengths, evidence and enrichment, put to the test

`make interpretation` rebuilds this page. [The manual](../../docs/interpretation.md)
defines the three measures. Here EAGLE starts from greedy cliques, and Infomap makes one trial.
Weights are used where a network has them.

## Are stronger memberships more often right?

A membership is right if the vertex is in the true community that best matches the found one. Each
cell has the share that is right, by strength, on LFR graphs with mu 0.3, mu 0.6, and mu 0.3 with a
mean degree of 7, for {len(SEEDS)} seeds each. Where a method joins two true communities, the
members of one count as wrong, however well they are tied in.

{table(["method", *bins], "lrrrrr", strength_rows())}

## Do communities with more evidence match known complexes?

Each cell has the share of the communities of three or more proteins that reach an F1 of 0.5 with a
complex of CYC2008 (Pu et al. 2009). The communities that have evidence are split into two halves at
its median. Since evidence grows with size, the last column is a control: it takes as many
communities as the upper half has, but chooses the largest.

{table(["network", "method", *by_evidence], "llrrrr", protein_rows())}

## Does anything in a random graph have evidence?

Each of the {len(METHODS)} methods of the first table ran on {len(SEEDS)} graphs of each kind. The
table counts the communities that they returned, at every level.

{table(["graphs", "communities", "with evidence"], "lrr", random_rows())}

## Do shuffled attributes give anything?

These are the rows of the enrichment table for Infomap's communities, with the true attributes and
after shuffling them among the vertices. At q = 0.05, up to one shuffle in twenty may give a row.

{table(["network", "attribute", *shuffled], "llrrr", shuffle_rows())}
"""


def main(folder: Path) -> None:
    warnings.simplefilter("ignore", ee.Notice)
    text = page()
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "README.md").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else "results/interpretation"))
