import threading
from functools import partial
from itertools import combinations

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.core.cliques.maximal import CliqueSearch, dense_parts, maximal_cliques
from eagle_exp.core.hierarchy import division
from eagle_exp.core.hierarchy.division import Divider
from eagle_exp.core.hierarchy.rewire import rewired
from eagle_exp.core.hierarchy.significance import NullModel
from eagle_exp.core.joining.agglomeration import from_vertices
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.core.structures.sets import Sets
from eagle_exp.readers.prepare import prepare
from eagle_exp.threads import using_threads

import literal
from helpers import clumpy_graph, dataset, graphs, multipartite, named, reference

METHODS = {"eagle": partial(ee.eagle, k=3), "newman": ee.newman_fast, "cpm": partial(ee.cpm, k=3)}


def assert_same(node, expected):
    members, eq, children = expected
    assert node.members == members
    assert node.eq == (None if eq is None else pytest.approx(eq, abs=1e-9))
    for child, other in zip(node.children, children, strict=True):
        assert_same(child, other)


@settings(max_examples=50)
@given(graphs(30), st.sampled_from(list(METHODS)))
def test_whole_levels_at_once_equal_plain_recursion(graph, name):
    graph.vs["name"] = [f"v{v}" for v in range(graph.vcount())]
    expected = literal.hierarchy(graph, frozenset(graph.vs["name"]), METHODS[name])
    assert_same(ee.hierarchy(graph, name, k=3), expected)


def test_a_level_of_many_clique_groups_equals_plain_recursion():
    graph = dataset("word_association")
    for child in ee.hierarchy(graph, k=3, max_depth=2).children:
        result = ee.eagle(graph.induced_subgraph(child.members), 3)
        assert [part.members for part in child.children] in (result.communities, [])
        assert bool(child.children) == (child.members not in result.communities)


def test_schematic(schematic):
    root = ee.hierarchy(schematic)
    largest = root.children[0]
    assert (round(root.eq, 4), round(largest.eq, 4)) == (0.4779, 0.2103)
    expected = named([3, *range(7, 14)], [10, 11, 12, 14, 15, 16, 17])
    assert {part.members for part in largest.children} == expected
    assert repr(root).startswith("Hierarchy of 23 vertices: 3 communities (EQ 0.4779), 4 levels")


def test_animals():
    _, large, animals, *_ = ee.hierarchy(dataset("word_association")).path_to("LION")
    assert 344 <= len(large.members) <= 347
    assert (len(animals.members), len(animals.children)) == (112, 4)


def test_parisi():
    _, large, middle, *_ = ee.hierarchy(dataset("cond_mat")).path_to("PARISI_GIORGIO")
    assert 23 <= len(large.children) <= 29
    assert 125 <= len(middle.members) <= 175


def test_collins_ends_with_every_child_smaller_than_its_parent():
    root = ee.hierarchy(dataset("collins"))
    nodes = [node for level in root.levels() for node in level]
    assert all(child.members < node.members for node in nodes for child in node.children)
    assert frozenset().union(*root.finest()) == root.members


@pytest.mark.parametrize("depth", [0, 1, 2])
def test_depth_limit(schematic, depth):
    assert ee.hierarchy(schematic, max_depth=depth).depth == depth


@pytest.mark.parametrize("stop", ["paper", "significant"])
@pytest.mark.parametrize("method", ["eagle", "newman", "cpm", "leiden"])
def test_smallest_graphs(method, stop):
    assert ee.hierarchy(igraph.Graph(), method, stop=stop).finest() == []
    assert ee.hierarchy(igraph.Graph.Full(4), method, stop=stop).finest() == [{0, 1, 2, 3}]


def test_a_function_can_be_the_method(karate):
    def own(graph, k):
        return ee.eagle(graph, k).communities

    for stop in ("paper", "significant"):
        trees = [ee.hierarchy(karate, method, k=3, stop=stop) for method in (own, "eagle")]
        nodes = [[node for level in tree.levels() for node in level] for tree in trees]
        for one, other in zip(*nodes, strict=True):
            assert one.members == other.members
            assert (one.eq, one.z_score) == pytest.approx((other.eq, other.z_score))


@pytest.mark.parametrize(
    "options",
    [
        {"method": "eagel"},
        {"stop": "soon"},
        {"max_depth": -1},
        {"rewirings": 1},
        {"wieghted": True},
    ],
)
def test_bad_options(karate, options):
    with pytest.raises(ee.InputError):
        ee.hierarchy(karate, **options)


def test_size_limit(schematic):
    with pytest.raises(ee.LimitError, match="max_depth"):
        ee.hierarchy(schematic, max_members=30)


def test_a_level_may_pass_the_clique_limit_if_no_subgraph_does(schematic):
    assert ee.hierarchy(schematic, k=3, max_cliques=13) == ee.hierarchy(schematic, k=3)


@pytest.mark.parametrize("directed", [False, True])
def test_rewiring_keeps_degrees_and_simplicity(directed):
    network, _ = prepare(clumpy_graph(5, 60, directed), directed=directed)
    other = rewired(network, seed=1)
    old, new = (set(zip(net.tails, net.heads, strict=True)) for net in (network, other))
    assert len(new) == len(old) > 2 * len(old & new)
    assert not (other.tails == other.heads).any()
    assert np.array_equal(other.adjacency.k_out, network.adjacency.k_out)
    assert np.array_equal(other.adjacency.k_in, network.adjacency.k_in)


def test_significance_recovers_planted_communities():
    scores = []
    for folder in sorted(reference("lfr").glob("N*")):
        root = ee.hierarchy(ee.read_graph(folder / "network.dat"), stop="significant")
        scores.append(ee.onmi(root.finest(min_size=3), ee.read_cover(folder / "community.dat")))
    assert len(scores) == 5
    assert np.mean(scores) >= 0.89


@pytest.mark.parametrize("method", ["eagle", "newman", "leiden"])
def test_significance_leaves_random_communities_whole(method):
    with seeded_igraph(0):
        graph = igraph.disjoint_union([igraph.Graph.Erdos_Renyi(40, 0.25) for _ in range(12)])
    root = ee.hierarchy(graph, method, stop="significant")
    assert len(root.children) == 12
    assert root.depth == 1 < ee.hierarchy(graph, method).depth
    assert abs(np.mean([child.z_score for child in root.children])) < 1.5


def test_significance_is_seeded_and_stores_its_scores():
    graph = ee.load_dataset("lfr", n=400, overlapping=40)
    first, again, other = (ee.hierarchy(graph, stop="significant", seed=s) for s in (1, 1, 2))
    assert first == again != other
    divided = [node for level in list(first.levels())[1:] for node in level if node.children]
    assert divided
    assert all(node.z_score > 3 for node in divided)


def test_a_rewiring_past_the_clique_limit_leaves_the_community_whole():
    half = igraph.Graph.Full(14) | igraph.Graph(
        24, [(v, w) for w in range(10, 24) for v in range(10, w)]
    )

    def method(graph):  # the two halves at the top, EAGLE within a tight limit below
        return graph.components() if graph.vcount() > 24 else ee.eagle(graph, max_cliques=10)

    with pytest.warns(ee.Notice, match="2 communities undivided"):
        root = ee.hierarchy(half + half, method, stop="significant")
    assert [(child.children, child.z_score) for child in root.children] == [([], None)] * 2


def test_a_division_with_too_little_eq_is_dropped_untested(schematic):
    def scores(min_gain):
        root = ee.hierarchy(schematic, stop="significant", min_gain=min_gain)
        return root.children[0].z_score, bool(root.children[0].children)

    assert scores(0.22) == (None, False)  # its EQ is 0.2103
    assert scores(0.2)[0] is not None


def test_dense_parts_are_those_with_too_many_cliques():
    pieces = [multipartite(8), multipartite(9), igraph.Graph.Full(40), igraph.Graph.Ring(300)]
    network, _ = prepare(igraph.disjoint_union(pieces))
    ends = np.cumsum([0, *(graph.vcount() for graph in pieces)])
    parts = network.induced(Sets(ends, np.arange(network.n)))
    expected = [len(graph.maximal_cliques(min=4)) > 10_000 for graph in pieces]
    assert dense_parts(parts, 4).tolist() == expected == [False, True, False, False]


def test_a_division_is_kept_though_its_rewirings_have_far_too_many_cliques():
    pairs = [pair for start in (0, 60) for pair in combinations(range(start, start + 70), 2)]
    twins = igraph.Graph(sorted(set(pairs)))
    with pytest.raises(ee.LimitError):
        maximal_cliques(rewired(prepare(twins)[0], 0), CliqueSearch(4, 10_000))
    root = ee.hierarchy(twins + igraph.Graph.Full(300), stop="significant", max_cliques=10_000)
    assert [len(node.members) for node in root.path_to(0)] == [430, 130, 70]


@pytest.mark.parametrize("stop", ["paper", "significant"])
@pytest.mark.parametrize("method", ["eagle", "newman", "cpm", "leiden"])
def test_threads_and_batches_change_nothing(monkeypatch, method, stop):
    graph = ee.load_dataset("lfr", n=300, overlapping=30)
    with using_threads(1):
        expected = ee.hierarchy(graph, method, stop=stop, rewirings=4)
    monkeypatch.setattr(division, "_BATCH_EDGES", 700)
    with using_threads(3):
        assert ee.hierarchy(graph, method, stop=stop, rewirings=4) == expected


def test_a_function_is_called_in_the_callers_thread(monkeypatch, karate):
    def own(graph):
        seen.add(threading.current_thread())
        return ee.newman_fast(graph)

    seen = set()
    monkeypatch.setattr(division, "_BATCH_EDGES", 1)
    with using_threads(3):
        assert ee.hierarchy(karate, own, stop="significant").children[0].z_score is not None
    assert seen == {threading.current_thread()}


@pytest.mark.parametrize("threads", [1, 4])
def test_a_part_that_passes_the_limits_midway_spoils_no_other(threads):
    network, _ = prepare(igraph.Graph.Famous("Zachary") + igraph.Graph.Famous("Coxeter"))
    network = network.induced(Sets(np.array([0, 34, 62]), np.arange(62)))
    seeds = np.random.SeedSequence(0).generate_state(6).tolist()
    fatal = rewired(network, seeds[2]).edges_of(0)[1]

    def find(copy):
        if np.array_equal(copy.edges_of(0)[1], fatal):
            raise ee.LimitError("too many")
        return from_vertices(copy).best_cover()

    test = NullModel(Divider(find, splits=True), rewirings=6, seed=0)
    with using_threads(threads):
        _, scores = test.compare(network, np.ones(2))
    assert np.isnan(scores[0])
    assert scores[1] == pytest.approx(test.compare(network.select(np.array([1])), np.ones(1))[1][0])
