import random
from itertools import combinations

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.core.refinement import state
from eagle_exp.core.refinement.assumptions import model_holds
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.readers.names import numbered, vertex_numbers
from eagle_exp.readers.prepare import prepare
from eagle_exp.threads import using_threads

from helpers import dataset, graphs, named, reference


def score(result, truth):
    vertices = set(result.vertices)
    covers = (result.communities, [vertices & c for c in truth])
    return ee.onmi(*([c for c in cover if len(c) > 2] for cover in covers))


def planted(**options):
    return ee.load_dataset("lfr", **options), ee.load_truth("lfr", **options)


def test_the_schematic_network_has_four_communities_under_the_papers_three(schematic):
    result = ee.eagle_plus(schematic)
    inner = [[3, *range(7, 14)], [10, 11, 12, *range(14, 18)]]
    assert set(result.communities) == named(range(1, 7), *inner, range(18, 24))
    assert [node.members for node in result.hierarchy.children] == ee.eagle(schematic).communities
    assert result.hierarchy.children[0].eq == pytest.approx(0.2103, abs=1e-4)
    assert result.eq == pytest.approx(ee.extended_modularity(schematic, result))


@pytest.mark.parametrize(
    "make",
    [
        lambda: igraph.Graph.Erdos_Renyi(n=500, m=1000),
        lambda: igraph.Graph.Erdos_Renyi(n=300, m=4000),
        lambda: igraph.Graph.Barabasi(1000, 4),
        lambda: igraph.Graph.Full(12),
        lambda: igraph.Graph.Star(30),
        lambda: igraph.Graph(5),
        igraph.Graph,
    ],
)
def test_a_graph_without_structure_has_no_communities(make):
    with seeded_igraph(1):
        result = ee.eagle_plus(make())
    assert (result.communities, result.eq, result.dendrogram) == ([], 0, None)
    assert not result.hierarchy.children


@pytest.mark.parametrize(("count", "size"), [(2000, 5), (30, 4), (200, 10)])
def test_a_ring_gives_each_clique(count, size):
    cliques = [range(first, first + size) for first in range(0, count * size, size)]
    edges = [pair for clique in cliques for pair in combinations(clique, 2)]
    edges += [(clique[-1], (clique[-1] + 1) % (count * size)) for clique in cliques]
    assert set(ee.eagle_plus(igraph.Graph(edges)).communities) == set(map(frozenset, cliques))


def test_the_reference_benchmarks():
    folders = sorted(reference("lfr").glob("N*"))
    found = [ee.eagle_plus(ee.read_graph(folder / "network.dat")) for folder in folders]
    truths = [ee.read_cover(folder / "community.dat", format="lfr") for folder in folders]
    assert len(found) == 5 and np.mean(list(map(score, found, truths))) > 0.975


def test_hard_graphs():
    cases = [planted(mu=0.7, seed=seed) for seed in range(5)]
    assert np.mean([score(ee.eagle_plus(graph), truth) for graph, truth in cases]) > 0.65


def test_real_networks():
    names = ["football", "polbooks", "email_eu_core", "facebook_414", "collins", "krogan_core"]
    assert np.mean([score(ee.eagle_plus(dataset(n)), ee.load_truth(n)) for n in names]) > 0.45


def test_a_vertex_finds_its_six_communities():
    graph, truth = planted(memberships=6, seed=3)
    result = ee.eagle_plus(graph)
    assert result.to_frame()["vertex"].value_counts().max() >= 6
    assert score(result, truth) > 0.7


@settings(max_examples=40)
@given(graphs(40), st.integers(0, 10**6), st.booleans())
def test_refining_never_lengthens_and_the_tree_ends_in_the_cover(graph, seed, weighted):
    pick, n = random.Random(seed), graph.vcount()
    graph.es["weight"] = [pick.choice([1, 3, 0.1]) for _ in graph.es]
    noise = [pick.sample(range(n), pick.randint(0, n)) for _ in range(3)]
    given = pick.choice([noise, graph.maximal_cliques(), ee.eagle(graph, 3), ee.eagle_plus(graph)])
    result = ee.refine(graph, given, weighted=weighted)
    before, after, none = (
        ee.description_length(graph, cover, weighted=weighted) for cover in (given, result, [])
    )
    assert after <= min(before, none) + 1e-6
    if result.communities:
        assert set(result.hierarchy.finest()) == set(result.communities)
        for node in (node for level in result.hierarchy.levels() for node in level):
            assert all(child.members <= node.members for child in node.children)
        top = [node.members for node in result.hierarchy.children]
        eq = ee.extended_modularity(graph, top, weighted=weighted)
        assert result.hierarchy.eq == pytest.approx(eq)


def test_refining_nothing_finds_the_communities():
    graph, truth = planted(n=400, overlapping=20)
    assert score(ee.refine(graph, []), truth) > 0.95


def test_the_order_of_lines_changes_nothing_and_a_seed_repeats(write):
    graph, _ = planted(n=300, mu=0.55, overlapping=30)
    lines = [f"{v} {w}\n" for v, w in graph.get_edgelist()]
    first = ee.read_graph(write("".join(lines)))
    random.Random(0).shuffle(lines)
    second = ee.read_graph(write("".join(" ".join(line.split()[::-1]) + "\n" for line in lines)))
    assert ee.eagle_plus(first) == ee.eagle_plus(second)
    assert ee.eagle_plus(first, seed=4) == ee.eagle_plus(second, seed=4)
    assert ee.eagle_plus(first, seed=4).communities != ee.eagle_plus(first, seed=5).communities


def test_the_path_for_large_graphs_is_accurate_for_any_number_of_threads(monkeypatch):
    monkeypatch.setattr(state, "THOROUGH_UP_TO", 0)
    graph, truth = planted(mu=0.5)
    results = []
    for count in (1, 3):
        with using_threads(count):
            results.append(ee.eagle_plus(graph))
    assert results[0] == results[1] and score(results[0], truth) > 0.9


def test_weights_show_what_the_edges_alone_do_not():
    graph = igraph.Graph.Full(30)
    graph.es["weight"] = [1 if v // 10 == w // 10 else 0.02 for v, w in graph.get_edgelist()]
    assert ee.eagle_plus(graph).communities == []
    found = ee.eagle_plus(graph, weighted=True).communities
    assert set(found) == {frozenset(range(first, first + 10)) for first in (0, 10, 20)}


def test_closure_is_seen_only_where_triangles_were_closed():
    graph, truth = planted(n=500, mean_degree=10, overlapping=0)
    pick, closed = random.Random(0), graph.copy()
    closed.add_edges([pick.sample(graph.neighbors(v), 2) for v in [*range(500)] * 2])
    for candidate in (graph, closed):
        network, names = prepare(candidate)
        cover = numbered(truth, vertex_numbers(network, names))
        assert model_holds(network, cover, 0) == (candidate is graph)


@pytest.mark.parametrize(
    "options", [{"k": 1}, {"seed": -1}, {"weighted": True}, {"shortest": "no"}], ids=str
)
def test_bad_options_are_named(karate, options):
    with pytest.raises(ee.InputError, match=next(iter(options))):
        ee.eagle_plus(karate, **options)


def test_a_poor_start_does_not_end_in_no_communities(karate):
    for start in ([], ee.cpm(karate), [karate.vs["name"]]):
        assert ee.description_length(karate, ee.refine(karate, start)) < 165
