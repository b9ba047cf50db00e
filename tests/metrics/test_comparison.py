from dataclasses import replace

import igraph
import pytest

import eagle_exp as ee
from eagle_exp.metrics.agreement import all_measures
from eagle_exp.metrics.comparison import SUITE_SCORING, Scoring, compare
from eagle_exp.readers.covers import Cover

from helpers import dataset, read_csv, reference


def sets(*communities):
    return list(map(frozenset, communities))


def result_of(communities, hierarchy=None):
    given = {"method": "any", "parameters": {}, "vertices": tuple("abcdefgh"), "eq": 0.0}
    return ee.Result(communities=communities, hierarchy=hierarchy, **given)


def node(members, *children):
    return ee.Hierarchy(frozenset(members), list(children))


def uncut(found, truth):
    score = (ee.onmi(found, truth) + ee.f1(found, truth) + ee.omega(found, truth)) / 3
    return all_measures(found, truth) | {"score": score}


def by_level(*covers, **options):
    """Return the measures that each level has."""
    scores = compare(*covers, **options)
    return {key: x for key, x in scores.items() if not key.startswith(("overlap_", "best_"))}


def test_the_truth_is_cut_to_the_graph_and_keeps_its_names():
    truth = Cover(sets("xy", "abz", "cy", "cde"), ["gone", "one", "small", None], "lines")
    scored = Scoring(min_size=2).truth(truth, result_of([]))
    assert (scored, scored.names, scored.description) == (sets("ab", "cde"), ["one", None], "lines")


def test_scoring_only_the_vertices_that_the_truth_covers():
    truth, result = sets("abz", "cde"), result_of(sets("abf", "cdeg", "eh", "gh"))
    kept = sets("ab", "cde")
    assert by_level(result, truth) == uncut(result.communities, kept)
    assert by_level(result, truth, vertices="truth") == uncut(sets("ab", "cde", "e"), kept)
    assert set(by_level(result, truth, vertices="truth", min_size=2).values()) == {1}


def test_the_suites_scoring_drops_unlinked_vertices_small_communities_and_duplicates():
    graph = igraph.Graph.Formula("a-b-c-d-e-f-g-h, i")
    truth = sets("abci", "abcz", "def", "ghi")
    found = sets("abcdg", "abcdh", "efi", "cdef")
    expected = uncut(sets("abcd", "cdef"), sets("abc", "def"))
    assert by_level(found, truth, graph=graph, **SUITE_SCORING) == expected


def test_each_level_is_scored_under_its_prefix():
    tree = node("abcdefgh", node("abcd", node("ab"), node("cd")), node("efg"))
    upper, ends, truth = sets("abcd", "efg"), tree.finest(), sets("ab", "cd", "efgh")

    def expected(**levels):
        scores = {prefix: uncut(cover, truth) for prefix, cover in levels.items()}
        named = ((f"{p}_{key}", value) for p in scores for key, value in scores[p].items())
        return pytest.approx({key.removeprefix("top_"): value for key, value in named})

    assert by_level(result_of(upper, tree), truth) == expected(top=upper, finest=ends)
    assert by_level(result_of(ends, tree), truth) == expected(top=ends, finest=ends, upper=upper)
    assert by_level(result_of([], node("abcdefgh")), truth) == expected(top=[], finest=[])


def test_a_truth_that_misses_the_graph_is_no_perfect_match():
    with pytest.warns(ee.Notice, match="no true community is left"):
        scores = by_level(result_of(sets("abc")), sets("xy"), vertices="truth")
    assert scores == dict.fromkeys(("onmi", "onmi_lfk", "omega", "f1", "mmr", "score"), 0)


def test_bad_options_are_refused():
    with pytest.raises(ee.InputError, match="vertices 'some'; choose from all, truth, linked"):
        compare([], [], vertices="some")
    with pytest.raises(ee.InputError, match="needs the graph"):
        compare(sets("ab"), sets("ab"), vertices="linked")


@pytest.mark.parametrize("name", ["circles_3059", "facebook_698", "gavin", "politics_uk"])
def test_leiden_scores_as_in_the_reference_table(name):
    (row,) = (row for row in read_csv(reference("real/suite.csv")) if row["name"] == name)
    graph = dataset(name)
    found = ee.leiden(graph, weighted=graph["weighted"], seed=1)
    score = compare(found, ee.load_truth(name), graph=graph, **SUITE_SCORING)["score"]
    assert score == pytest.approx(float(row["leiden"]), abs=0.02)


def test_every_measure_reads_the_covers_of_other_libraries(karate):
    clustering, truth = karate.community_fastgreedy().as_clustering(), ee.load_truth("karate")
    names = [[karate.vs[v]["name"] for v in members] for members in clustering]
    labels = dict(zip(karate.vs["name"], clustering.membership, strict=True))
    for form in (clustering, labels):
        assert compare(form, truth, graph=karate) == pytest.approx(compare(names, truth))
        for between in (ee.onmi, ee.f1, ee.omega):
            assert between(form, truth) == pytest.approx(between(names, truth))
        for of_graph in (ee.extended_modularity, ee.description_length):
            assert of_graph(karate, form) == pytest.approx(of_graph(karate, names))


@pytest.mark.parametrize(
    ("found", "truth", "expected"),
    [
        (["abcd", "bcde", "ef"], ["abc", "cde", "ef", "fa"], (0.5, 0.5, 0.5)),
        (["abc", "cdef"], ["abcd", "cdef"], (1, 0.5, 2 / 3)),
        (["abc", "def"], ["abcd", "cdef"], (0, 0, 0)),
        (["abcd", "def"], ["abc", "def"], (0, 0, 0)),
        (["ab", "cdef"], ["abc", "def"], (1, 1, 1)),
    ],
)
def test_the_overlapping_vertices_by_hand(found, truth, expected):
    scores = ee.compare(*([set(members) for members in cover] for cover in (found, truth)))
    assert [scores[f"overlap_{key}"] for key in ("precision", "recall", "f1")] == list(expected)


def test_the_best_level_may_lie_in_the_middle_and_takes_branches_that_ended(schematic):
    def node(*parts):
        if isinstance(parts[0], int):
            return ee.Hierarchy(frozenset(map(str, range(*parts))))
        return ee.Hierarchy(frozenset().union(*(part.members for part in parts)), list(parts))

    divided = node(node(1, 4), node(4, 7))
    root = node(node(divided, node(7, 18)), node(18, 24))
    top = [child.members for child in root.children]
    result = replace(ee.eagle(schematic), communities=top, hierarchy=root)
    scores = ee.compare(result, [divided.members, node(7, 18).members, node(18, 24).members])
    assert scores["best_level_score"] == 1 > max(scores["score"], scores["finest_score"])
