"""The real MCL and the real CDlib, through the configs that users run."""

import shutil
from importlib.util import find_spec

import pytest

import eagle_exp as ee

from helpers import named

needs_mcl = pytest.mark.skipif(not shutil.which("mcl"), reason="mcl is not on PATH")
needs_cdlib = pytest.mark.skipif(not find_spec("cdlib"), reason="CDlib is not installed")


@needs_mcl
def test_mcl_follows_the_weights_and_the_inflation(found, write):
    pairs = [(v, w) for v in "abcdef" for w in "abcdef" if v < w]
    write("".join(f"{v} {w} {9 if (v < 'd') == (w < 'd') else 0.5}\n" for v, w in pairs))
    assert set(found("mcl", "input=graph.txt").communities) == named("abcdef")
    assert set(found("mcl", "input=graph.txt", "weighted=true").communities) == named("abc", "def")
    counts = [len(found("mcl", "dataset=karate", inflation=i).communities) for i in (2, 5)]
    assert counts[0] == 2 < counts[1]


@needs_cdlib
def test_cdlibs_clique_percolation_is_ours(found, schematic):
    result = found("cdlib", "seed=2", algorithm="kclique", k=4)
    assert set(result.communities) == set(ee.cpm(schematic, 4).communities)


@needs_cdlib
def test_slpa_finds_planted_communities_and_repeats(found):
    graph = ["dataset=lfr", "dataset.n=200", "dataset.mu=0.1", "dataset.overlapping=0", "seed=1"]
    first, again = (found("slpa", *graph) for _ in range(2))
    assert first.communities == again.communities
    assert ee.onmi(first, ee.load_truth("lfr", n=200, mu=0.1, overlapping=0, seed=1)) > 0.9


@needs_cdlib
def test_a_clustering_of_cdlib_is_a_cover(found, schematic):
    found("cdlib", algorithm="kclique", k=4)  # imports CDlib quietly
    import cdlib

    ours = ee.cpm(schematic, 4)
    theirs = cdlib.NodeClustering(list(map(list, ours.communities)), None, overlap=True)
    assert ee.onmi(theirs, ours) == 1


@needs_cdlib
@pytest.mark.parametrize("method", ["link_communities", "bigclam", "demon", "lfm"])
def test_the_overlapping_peers_find_two_cliques_that_share_a_vertex(found, write, method):
    cliques = ("abcdefgh", "hijklmno")
    write("".join(f"{v} {w}\n" for own in cliques for v in own for w in own if v < w))
    options = {"dimensions": 2, "iterations": 500} if method == "bigclam" else {}
    result = found(method, "input=graph.txt", **options)
    assert (result.method, set(result.communities)) == (method, named(*cliques))
