"""A stand-in has the signatures and the faults that are hard to meet in the real CDlib."""

import random
import sys
from types import ModuleType, SimpleNamespace

import igraph
import networkx as nx
import numpy as np
import pytest

import eagle_exp as ee
from eagle_exp.harness.external import NotInstalledError
from eagle_exp.harness.external.cdlib import run_cdlib

from helpers import named


def clustering(communities):
    return SimpleNamespace(communities=[list(members) for members in communities])


def kclique(g_original, k):
    print("progress")
    assert list(g_original) == list(range(len(g_original)))
    return clustering(map(str, c) for c in nx.community.k_clique_communities(g_original, k))


def drawn(g_original, seed=None):
    draws = [*random.sample(range(23), 5)], np.random.permutation(23)[:6], [seed]
    return clustering(draws)


def heavy_links(g_original, weights=None):
    edges = g_original.edges(data=True)
    return clustering([(v, w)] for v, w, data in edges if data.get(weights, 0) > 1)


def around(g_original, seeds):
    return clustering([v, *g_original[v]] for v in seeds)


def broken(g_original, error):
    raise error


@pytest.fixture(autouse=True)
def stand_in(monkeypatch):
    algorithms = ModuleType("cdlib.algorithms")
    vars(algorithms).update({f.__name__: f for f in (kclique, drawn, heavy_links, around, broken)})
    monkeypatch.setitem(sys.modules, "cdlib.algorithms", algorithms)


def test_an_algorithm_is_one_line(found, schematic, capsys):
    result = found("cdlib", "method.algorithm=kclique", "+method.k=4", "seed=2")
    assert set(result.communities) == set(ee.cpm(schematic, 4).communities)
    assert (result.method, result.hierarchy) == ("cdlib_kclique", None)
    assert capsys.readouterr().out == ""


def test_a_hierarchy_only_when_asked_for(found, schematic):
    tree = found("cdlib", algorithm="kclique", k=4, recurse=True).hierarchy
    assert set(tree.finest()) == set(ee.hierarchy(schematic, "cpm").finest())


def test_runs_repeat_and_leave_the_generators_alone(found):
    states = random.getstate(), np.random.get_state()[1].tolist()
    covers = [found("cdlib", algorithm="drawn", seed=seed).communities for seed in (None, None, 1)]
    assert covers[0] == covers[1] != covers[2]
    assert (random.getstate(), np.random.get_state()[1].tolist()) == states


def test_weights_and_communities_of_edges(found, write):
    write("a b 1\nb c 2.5\nc d 0.5\n")
    result = found("cdlib", "input=graph.txt", "weighted=true", algorithm="heavy_links")
    assert set(result.communities) == named("bc")
    assert found("cdlib", "input=graph.txt", algorithm="heavy_links").communities == []
    with pytest.warns(ee.Notice, match="no option for weights"):
        found("cdlib", "input=graph.txt", "weighted=true", algorithm="kclique", k=2)


def test_arguments_name_vertices_as_the_user_does(found):
    result = found("cdlib", "seed=1", algorithm="around", seeds=[19])
    assert set(result.communities) == named([17, 18, 19, 22, 23])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "needs method.algorithm"),
        ({"algorithm": "kcliques"}, "closest are kclique"),
        ({"algorithm": "kclique"}, r"needs method.k="),
        ({"algorithm": "kclique", "size": 3}, "no option size; it has k"),
        ({"algorithm": "around", "seeds": [99]}, "'99' is not a vertex"),
        ({"algorithm": "broken", "error": KeyError(3)}, "broken failed: KeyError: 3"),
    ],
)
def test_failures_name_their_cause(found, options, message):
    with pytest.raises(ee.InputError, match=message):
        found("cdlib", **options)


def test_what_is_not_installed(found, monkeypatch):
    with pytest.raises(NotInstalledError, match="install torch"):
        found("cdlib", algorithm="broken", error=ModuleNotFoundError("install torch"))
    monkeypatch.setitem(sys.modules, "cdlib.algorithms", None)
    with pytest.raises(NotInstalledError, match="pip install cdlib"):
        found("cdlib", algorithm="kclique")


def test_the_fingerprint_follows_the_version(job, fingerprint, monkeypatch, tmp_path):
    chosen, seen = job("cdlib", algorithm="drawn"), set()
    for version in ("0.4.0", "0.4.1"):
        installed = tmp_path / version / f"cdlib-{version}.dist-info"
        installed.mkdir(parents=True)
        (installed / "METADATA").write_text(f"Name: cdlib\nVersion: {version}")
        monkeypatch.syspath_prepend(installed.parent)
        seen.add(fingerprint(chosen))
    assert len(seen) == 2


def by_mode(g_original):
    modes = nx.get_node_attributes(g_original, "bipartite")
    assert all((modes[v], modes[w]) == (0, 1) for v, w in g_original.edges)
    return clustering([v for v in g_original if modes[v] == mode] for mode in (0, 1))


@pytest.mark.parametrize(
    "mark", [("__module__", "cdlib.algorithms.bipartite_clustering"), ("__name__", "spectral")]
)
def test_an_algorithm_for_two_modes_gets_them(monkeypatch, schematic, mark):
    monkeypatch.setattr(by_mode, *mark)
    sys.modules["cdlib.algorithms"].by_mode = by_mode
    graph = igraph.Graph([(0, 1), (2, 1), (4, 3)], vertex_attrs={"name": list("abcde")})
    graph.vs["type"] = [False, True, False, True, False]
    assert set(run_cdlib(graph, algorithm="by_mode").communities) == named("ace", "bd")
    with pytest.raises(ee.InputError, match="needs a network with two modes"):
        run_cdlib(schematic, algorithm="by_mode")
