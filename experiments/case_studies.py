"""Small tables about eagle_plus on particular real networks, for the page that study.py writes."""

from collections import Counter
from itertools import combinations
from statistics import fmean

import eagle_exp as ee
from eagle_exp.harness.markdown import table
from eagle_exp.metrics.comparison import SUITE_SCORING, Scoring

PROTEIN_NETWORKS = ("krogan_core", "dip_core", "gavin", "biogrid")
DIRECTED_NETWORKS = ("polblogs", "email_eu_core")
WORD, SEEDS = "BRIGHT", (None, 0, 1, 2)


def directions_table() -> str:
    rows = []
    for name in DIRECTED_NETWORKS:
        truth = ee.load_truth(name)
        for directed in (False, True):
            graph = ee.load_dataset(name, directed=directed)
            own = ee.eagle_plus(graph, directed=directed)
            count = len(Scoring(**SUITE_SCORING).truth(list(truth), own, graph))
            told = ee.eagle_plus(graph, directed=directed, n_communities=count)
            row = [name, "used" if directed else "dropped"]
            for result in (own, told):
                scores = ee.compare(result, truth, graph=graph, **SUITE_SCORING)
                row.append(str(len(result.communities)))
                row += [f"{scores['score']:.3f}", f"{scores['onmi']:.3f}"]
            rows.append(row)
    titles = ["network", "directions", "own count", "score", "NMI", "true count", "score", "NMI"]
    return table(titles, "llrrrrrr", rows)


def proteins_table() -> str:
    rows = []
    for name in PROTEIN_NETWORKS:
        graph = ee.load_dataset(name)
        found = ee.eagle_plus(graph, weighted="weight" in graph.es.attributes()).communities
        largest, n = max(map(len, found)), graph.vcount()
        rows.append([name, f"{n:,}", len(found), largest, f"{largest / n:.1%}"])
    return table(["network", "proteins", "communities", "largest", "its share"], "lrrrr", rows)


def consensus_table() -> str:
    graph, rows = ee.load_dataset("word_association"), []
    for runs in (1, 8):
        found = [ee.eagle_plus(graph, seed=seed, runs=runs) for seed in SEEDS[1:]]
        rows.append([runs, f"{fmean(ee.onmi(*pair) for pair in combinations(found, 2)):.3f}"])
    return table(["`runs`", "NMI between two seeds"], "rr", rows)


def words_table() -> str:
    graph, rows = ee.load_dataset("word_association"), []
    for seed in SEEDS:
        found = ee.eagle_plus(graph, seed=seed).communities
        counts = Counter(word for community in found for word in community)
        several = sum(count > 1 for count in counts.values()) / graph.vcount()
        rows.append(["none" if seed is None else seed, len(found), f"{several:.1%}", counts[WORD]])
    return table(["seed", "communities", "words in several", f"with {WORD}"], "lrrr", rows)
