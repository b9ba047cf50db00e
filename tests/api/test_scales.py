"""The ladder as a user sees it: its table, a given count, the levels, directions and two modes."""

import random
from itertools import combinations, product

import igraph
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.errors import Notice
from eagle_exp.threads import using_threads

from helpers import dataset, graphs, reference

COUNTED = [ee.eagle_plus, ee.eagle, ee.newman_fast, ee.leiden]


def blocks(count, size):
    return [frozenset(range(first, first + size)) for first in range(0, count * size, size)]


def nested(sizes, degrees, seed=0):
    """Each vertex has about degrees[i] edges within its block of sizes[i] vertices."""
    pick, n, edges = random.Random(seed), sizes[-1], set()
    for size, degree in zip(sizes, degrees, strict=True):
        for block in blocks(n // size, size):
            ends = pick.sample(sorted(block) * degree, size * degree)
            edges |= {(min(pair), max(pair)) for pair in zip(ends[::2], ends[1::2], strict=True)}
    return igraph.Graph(n, sorted(edges)).simplify()


def level_scores(result, truth):
    return [ee.onmi([node.members for node in level], truth) for level in result.hierarchy.levels()]


def test_the_table_falls_to_two_and_marks_the_rung_of_eagle_plus():
    graph = dataset("email_eu_core")
    ladder, result = ee.scales(graph), ee.eagle_plus(graph)
    table = ladder.to_frame()
    assert (np.diff(table["n_communities"]) < 0).all() and table["n_communities"].iloc[-1] == 2
    (count,) = table["n_communities"][table["chosen"]]
    assert ladder.at(count).communities == result.communities
    assert result.rungs == ladder.rungs and f"{count}" in repr(ladder)


def test_a_graph_without_edges_has_no_rungs():
    ladder = ee.scales(igraph.Graph(4))
    assert ladder.to_frame().empty and "no edges" in repr(ladder)
    with pytest.raises(ee.InputError, match="only 0 vertices with edges"):
        ladder.at(2)


@settings(max_examples=80)
@given(graphs(40), st.integers(1, 40))
def test_any_count_is_met_exactly_and_ends_the_hierarchy(graph, count):
    linked = np.count_nonzero(graph.degree())
    assume(linked)
    count = 1 + (count - 1) % linked
    result = ee.eagle_plus(graph, n_communities=count)
    assert len(set(result.communities)) == len(result.communities) == count
    assert set(result.hierarchy.finest()) == set(result.communities)
    for node in (node for level in result.hierarchy.levels() for node in level):
        assert all(child.members <= node.members for child in node.children)


def test_a_count_is_met_where_the_method_finds_nothing():
    with seeded_igraph(1):
        graph = igraph.Graph.Erdos_Renyi(n=300, m=2000)
    assert not ee.eagle_plus(graph).communities
    assert len(ee.eagle_plus(graph, n_communities=5).communities) == 5


@pytest.mark.parametrize("kind", ["uneven weights", "opposite arcs"])
def test_heavy_edges_make_no_communities_in_a_random_graph(kind):
    with seeded_igraph(1):
        graph = igraph.Graph.Erdos_Renyi(n=500, m=3000)
    graph.es["weight"] = np.random.default_rng(0).lognormal(0, 2, 3000).tolist()
    if kind == "uneven weights":
        assert ee.eagle_plus(graph, weighted=True).communities == []
    else:
        assert ee.eagle_plus(graph.as_directed("mutual"), directed=True).communities == []


@pytest.mark.parametrize("method", COUNTED)
def test_tiny_components_do_not_use_up_the_count(method):
    graph = nested([60, 180], [12, 1]) + igraph.Graph(13, [(0, 1), (2, 3), (4, 5), (5, 6), (7, 8)])
    found = method(graph, n_communities=3).communities
    assert len(found) == 3 and ee.f1(found, blocks(3, 60)) > 0.95


@pytest.mark.parametrize("method", COUNTED)
@pytest.mark.parametrize("count", [0, 2.5, "3", True, 35])
def test_a_bad_count_is_named(karate, method, count):
    with pytest.raises(ee.InputError, match="n_communities"):
        method(karate, n_communities=count)


def test_two_communities_of_blogs_are_left_and_right():
    graph = dataset("polblogs")
    result = ee.eagle_plus(graph, n_communities=2)
    scores = ee.compare(result, ee.load_truth("polblogs"), graph=graph, vertices="linked")
    assert scores["onmi"] > 0.65


def test_both_levels_of_the_hierarchical_benchmark():
    folder = reference("lfr/hier_N2000_on100_om2")
    result = ee.eagle_plus(ee.read_graph(folder / "network.dat"))
    small, large = (
        ee.read_cover(folder / f"community_{level}_level.dat", format="lfr")
        for level in ("first", "second")
    )
    assert ee.onmi(result, small) > 0.95 and level_scores(result, large)[1] > 0.98


@pytest.mark.parametrize("degrees", [(14, 4, 2), (10, 8, 2)])
def test_small_communities_are_the_answer_under_the_large_ones(degrees):
    result = ee.eagle_plus(nested([30, 150, 900], degrees))
    assert ee.onmi(result, blocks(30, 30)) > 0.9
    assert level_scores(result, blocks(6, 150))[1] > 0.95


def test_there_is_a_level_for_each_natural_scale():
    result = ee.eagle_plus(nested([20, 80, 320, 1280], [16, 3, 2, 1]))
    for truth in (blocks(4, 320), blocks(16, 80), blocks(64, 20)):
        assert max(level_scores(result, truth)) > 0.9


def test_slices_of_a_few_large_groups_are_not_the_answer():
    with seeded_igraph(1):
        rings = [igraph.Graph.Watts_Strogatz(1, 400, 5, 0.1) for _ in range(3)]
        noise = igraph.Graph.Erdos_Renyi(n=1200, m=200)
    result = ee.eagle_plus(igraph.disjoint_union(rings) | noise)
    assert ee.onmi(result, blocks(3, 400)) > 0.9
    assert max(rung.n_communities for rung in result.rungs if rung.natural) > 12


@pytest.mark.parametrize("name", ["krogan_core", "dip_core", "gavin", "biogrid"])
def test_no_bin_of_leftovers_in_a_protein_network(name):
    graph = dataset(name)
    for weighted in {False, "weight" in graph.es.attributes()}:
        largest = max(map(len, ee.eagle_plus(graph, weighted=weighted).communities))
        assert largest < 0.15 * graph.vcount()


def test_words_have_several_senses():
    graph = dataset("word_association")
    counts = ee.eagle_plus(graph).to_frame()["vertex"].value_counts()
    assert counts["BRIGHT"] > 1 and (counts > 1).sum() > 0.05 * graph.vcount()


def test_groups_that_show_only_with_directions():
    """Every pair is equally likely to be linked, so without directions the graph is random.

    Within a group, edges lead either way. Between the two groups, they all lead one way.
    """
    pick, edges = random.Random(0), []
    for v, w in combinations(range(200), 2):
        if pick.random() < 0.3:
            edges.append((w, v) if v // 100 == w // 100 and pick.random() < 0.5 else (v, w))
    graph, truth = igraph.Graph(200, edges, directed=True), blocks(2, 100)
    assert ee.onmi(ee.eagle_plus(graph, directed=True), truth) > 0.9
    assert ee.eagle_plus(graph).communities == []
    assert ee.onmi(ee.eagle_plus(graph, n_communities=2), truth) < 0.1


def test_the_shortest_cover_drops_directions_with_a_notice(karate):
    with pytest.warns(Notice, match="directions are dropped"):
        result = ee.eagle_plus(karate.as_directed("acyclic"), shortest=True, directed=True)
    assert result.communities == ee.eagle_plus(karate, shortest=True).communities


def test_communities_of_two_modes():
    pick, truth = random.Random(0), blocks(4, 50)
    pairs = product(range(0, 200, 2), range(1, 200, 2))
    edges = [(v, w) for v, w in pairs if pick.random() < (0.4 if v // 50 == w // 50 else 0.02)]
    graph = igraph.Graph(200, edges, vertex_attrs={"bipartite": [0, 1] * 100})
    assert ee.onmi(ee.eagle_plus(graph), truth) > 0.9


@pytest.mark.parametrize("options", [{}, {"n_communities": 4}, {"directed": True}], ids=str)
def test_the_order_of_lines_and_the_threads_change_nothing(write, options):
    lines = [f"{v} {w}\n" for v, w in nested([20, 80, 240], [10, 6, 1]).get_edgelist()]
    results = []
    for threads in (1, 3):
        random.Random(threads).shuffle(lines)
        graph = ee.read_graph(write("".join(lines)), directed="directed" in options)
        with using_threads(threads):
            results.append(ee.eagle_plus(graph, **options))
    assert results[0] == results[1] and results[0].communities
