"""The two scales of eagle_plus, hints, the consensus, and graphs with extreme parts."""

from itertools import combinations

import igraph
import networkx as nx
import pytest

import eagle_exp as ee
from eagle_exp.core.statistics.hints import Hint
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.core.structures.sets import Sets
from eagle_exp.threads import using_threads

from helpers import dataset


@pytest.fixture(scope="module")
def levels():
    graph = ee.load_dataset("lfr_hierarchical")
    return graph, *(ee.load_truth("lfr_hierarchical", level=level) for level in (1, 2))


@pytest.mark.parametrize(("name", "guess"), [("gavin", "fine"), ("amazon_sample", "broad")])
def test_both_scales_are_there_whichever_is_taken(name, guess, tmp_path):
    graph = dataset(name)
    result = ee.eagle_plus(graph)
    assert (result.path["guess"], result.communities) == (guess, result.scales[guess])
    assert result.path["why"] and len(result.scales["broad"]) < len(result.scales["fine"])
    assert set(result.hierarchy.finest()) == set(result.scales["fine"])
    assert {node.members for node in result.hierarchy.children} == set(result.scales["broad"])
    ee.save_result(result, tmp_path)
    for scale, cover in result.scales.items():
        assert set(ee.eagle_plus(graph, scale=scale).communities) == set(cover)
        assert list(ee.read_cover(tmp_path / f"{scale}.txt", format="lines")) == cover
    stored = ee.load_result(tmp_path)
    assert (stored.scales, stored.path) == (result.scales, result.path)


@pytest.mark.parametrize("kind", ["known", "examples"])
def test_a_hint_chooses_either_planted_level(levels, kind):
    graph, *truths = levels
    some = set(graph.vs["name"][:100])
    for truth, other in (truths, truths[::-1]):
        hint = [members & some for members in truth] if kind == "known" else truth[:3]
        found = ee.eagle_plus(graph, **{kind: hint})
        assert ee.onmi(found, truth) > max(0.75, ee.onmi(found, other))
    for method in (ee.eagle, ee.newman_fast):
        hints = ([c & some for c in truth] if kind == "known" else truth[:3] for truth in truths)
        large, small = (len(method(graph, **{kind: hint}).communities) for hint in hints)
        assert large < small


def test_known_vertices_as_a_dict_cut_karate_in_two(karate):
    known = {"1": "a", "5": "a", "2": "a", "34": "b", "25": "b", "absent": "b"}
    with pytest.warns(ee.Notice, match="1 vertex that the graph lacks, such as 'absent'"):
        result = ee.eagle(karate, known=known)
    assert len(result.communities) == 2 < len(ee.eagle(karate).communities)
    assert result.parameters["known"] == [["1", "2", "5"], ["25", "34"]]


def test_the_merit_of_a_cover_by_hand():
    groups, cover = Sets.from_lists([[0, 1, 2], [3, 4]]), Sets.from_lists([[0, 1, 5], [2, 3, 4]])
    assert Hint("examples", groups, 6).merit(cover) == pytest.approx((2 / 4 + 2 / 3) / 2)
    assert Hint("known", groups, 6).merit(cover) == pytest.approx((2 - 1.6) / (4 - 1.6))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"known": {"1": "a", "2": "a", "3": "b"}}, "needs three pairs .* but has 1 and 2"),
        ({"known": dict.fromkeys("1234", "a")}, "has 6 and 0"),
        ({"examples": [[1, 2, 3]]}, "its names are text"),
        ({"examples": [["1", "2"]], "n_communities": 2}, "cannot be combined"),
        ({"scale": "fine", "n_communities": 2}, "cannot be combined"),
        ({"scale": "coarse"}, "choose from auto, fine, broad"),
        ({"runs": 0}, "runs must be"),
    ],
)
def test_a_wish_that_cannot_be_met_is_named(karate, options, message):
    with pytest.raises(ee.InputError, match=message):
        ee.eagle_plus(karate, **options)


def test_a_consensus_depends_less_on_the_seed_and_not_on_the_threads():
    graph = dataset("krogan_core")
    single, agreed = (
        [ee.eagle_plus(graph, seed=seed, runs=runs) for seed in (0, 1)] for runs in (1, 8)
    )
    assert ee.onmi(*agreed) > ee.onmi(*single) + 0.03
    with using_threads(1):
        assert ee.eagle_plus(graph, seed=0, runs=8) == agreed[0]


def test_significant_divisions_part_two_polymerases():
    graph = dataset("krogan_core")
    own, deeper = (
        ee.hierarchy(graph, "eagle_plus", stop=stop, weighted=True)
        for stop in ("paper", "significant")
    )
    assert any({"YOR341W", "YOR116C"} <= members for members in own.finest())
    assert not any({"YOR341W", "YOR116C"} <= members for members in deeper.finest())
    assert [node.members for node in own.children] == [node.members for node in deeper.children]


@pytest.mark.parametrize(("degree", "sizes"), [(4, [30]), (4, [80]), (6, [20, 30]), (10, [30])])
def test_cliques_in_a_random_graph_are_its_only_communities(degree, sizes):
    with seeded_igraph(1):
        graph = igraph.Graph.Erdos_Renyi(n=2000, m=1000 * degree)
    cliques = [range(100 * i, 100 * i + size) for i, size in enumerate(sizes)]
    graph.add_edges([pair for clique in cliques for pair in combinations(clique, 2)])
    found = ee.eagle_plus(graph.simplify()).communities
    assert len(found) == len(cliques) and ee.f1(found, cliques) > 0.85


@pytest.mark.parametrize(
    "make",
    [
        lambda: igraph.Graph.Star(3000),
        lambda: igraph.Graph.Full_Bipartite(2, 3000),
        lambda: igraph.Graph.Star(3000) + igraph.Graph.Full(20) + igraph.Graph.Full(20),
        lambda: igraph.Graph(
            [(0, v) for v in range(1, 3001)] + [(v, v + 1) for v in range(1, 3001, 2)]
        ),
    ],
)
def test_a_hub_does_not_make_a_rung_for_each_neighbour(make):
    assert len(ee.scales(make()).rungs) < 70


def test_no_count_repeats_a_community():
    ladder = ee.scales(dataset("football"))
    assert [len(set(ladder.at(count).communities)) for count in range(12, 24)] == [*range(12, 24)]


def test_a_count_that_leaves_components_out_says_so():
    graph = igraph.disjoint_union([igraph.Graph.Full(5)] * 4)
    with pytest.warns(ee.Notice, match="n_communities=2 leaves 10 vertices with edges in no comm"):
        ee.eagle_plus(graph, n_communities=2)


@pytest.mark.parametrize("weight", [1e3, 1e9, 1e12, 1e300, 1e-12])
def test_one_extreme_weight_changes_little(weight):
    graph = dataset("lesmis").copy()
    usual = ee.eagle_plus(graph, weighted=True)
    graph.es[100]["weight"] = weight
    assert ee.f1(ee.eagle_plus(graph, weighted=True), usual) > 0.85


def test_no_communities_come_with_the_reason_and_the_best_division():
    graph = nx.davis_southern_women_graph()
    with pytest.warns(ee.Notice, match="than it costs to describe.*n_communities=2 returns"):
        result = ee.eagle_plus(graph)
    assert result.communities == [] and not any(rung.chosen for rung in result.rungs)
    assert len(ee.eagle_plus(graph, n_communities=2).communities) == 2
