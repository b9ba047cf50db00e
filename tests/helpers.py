"""What tests share: graphs, reference data and the command line."""

import csv
import os
import random
import subprocess
import sys
from functools import cache
from itertools import combinations
from pathlib import Path

import igraph
import pytest
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.datasets.download import find
from eagle_exp.datasets.named import spec_of
from eagle_exp.results.catalogue import Catalogue
from eagle_exp.store.exports import exports

ROOT = Path(__file__).parent.parent
QUICK = ["figures=false", "explorer=false"]


@cache
def dataset(name, **options):
    """Load a dataset, or skip: tests never download."""
    spec = spec_of(name)
    if not all(find(part["file"]) for part in (spec, spec.get("truth", {})) if "file" in part):
        pytest.skip(f"dataset {name} is not downloaded, nor in EAGLE_EXP_DATA")
    return ee.load_dataset(name, **options)


def reference(path):
    """Return a path inside EAGLE_EXP_DATA, or skip."""
    folder = os.environ.get("EAGLE_EXP_DATA")
    if not folder or not Path(folder, path).exists():
        pytest.skip(f"{path} is not in EAGLE_EXP_DATA")
    return Path(folder, path).resolve()


def named(*communities):
    return {frozenset(map(str, members)) for members in communities}


def edge_set(graph):
    names = graph.vs["name"]
    pair = tuple if graph.is_directed() else frozenset
    return {pair((names[v], names[w])) for v, w in graph.get_edgelist()}


def clumpy_graph(seed, n, directed=False):
    """A few overlapping cliques, some noise, and often several components."""
    pick = random.Random(seed)
    pairs = set()
    for _ in range(pick.randint(0, n // 2)):
        first = pick.randrange(n)
        near = range(first, min(first + 9, n))
        pairs.update(combinations(sorted(pick.sample(near, min(len(near), pick.randint(2, 6)))), 2))
    density = pick.choice([0, 0, 1 / n, 3 / n, 6 / n])
    pairs.update(pair for pair in combinations(range(n), 2) if pick.random() < density)
    edges = sorted(pairs)
    if directed:
        ways = [[(v, w)] if pick.random() < 0.6 else [(v, w), (w, v)] for v, w in edges]
        edges = [
            arc[:: pick.choice([1, -1])] if len(way) == 1 else arc for way in ways for arc in way
        ]
    return igraph.Graph(n, edges, directed=directed)


def graphs(most=18, directed=False):
    return st.builds(clumpy_graph, st.integers(0, 10**6), st.integers(1, most), st.just(directed))


def multipartite(parts):
    """Parts of 3 with all edges between them: 3 ** parts maximal cliques."""
    return igraph.Graph([(v, w) for v, w in combinations(range(3 * parts), 2) if v // 3 != w // 3])


def program(name="eagle-exp"):
    return str(Path(sys.executable).with_name(name))


def shell(*arguments, cwd, name="eagle-exp", status=0, **options):
    done = subprocess.run(
        [program(name), *map(str, arguments)], cwd=cwd, capture_output=True, text=True, **options
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done


def read_csv(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def cover_text(cover):
    """Return a cover as a run writes it to communities.txt."""
    return dict(exports(Catalogue(cover)))["communities.txt"]


def entry_of(catalogue, community):
    """Return the entry of a set of vertices or of a node; the lowest id if there are several."""
    members = getattr(community, "members", community)
    nodes = (node for node in catalogue.tree.by_id if catalogue.tree.community(node) == members)
    return catalogue.entry_at(next(nodes))
