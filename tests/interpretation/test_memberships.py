import math
import warnings

import igraph
import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eagle_exp as ee

from helpers import graphs, read_csv


def literal_rows(graph, cover):
    def into(v, members):
        return sum(graph[v, w] for w in graph.neighbors(v) if w in members)

    def strength(v, members):
        if not into(v, members):
            return 0
        average = sum(into(w, members) for w in members) / len(members)
        of_average = min(1, into(v, members) / average) if average else 0
        return round(math.sqrt(into(v, members) / into(v, graph.vs.indices) * of_average), 6)

    rows = []
    for v in range(graph.vcount()):
        own = [(v, i, strength(v, members), v in members) for i, members in enumerate(cover)]
        least = max([0.25, *(row[2] / 2 for row in own)])
        rows += sorted((r for r in own if r[3] or r[2] >= least), key=lambda r: -r[2])
    return rows


@settings(max_examples=30)
@given(graphs(20), st.booleans(), st.randoms(use_true_random=False))
def test_strengths_are_the_literal_ones(graph, weighted, pick):
    cover = [*ee.cpm(graph, 3).communities, {0}, set(), set(range(graph.vcount() // 2))]
    if weighted:
        graph.es["weight"] = [pick.randint(1, 5) for _ in graph.es]
    found = ee.memberships(graph, cover)
    assert list(found.columns) == ["vertex", "community", "strength", "member"]
    assert list(found.itertuples(index=False, name=None)) == literal_rows(graph, cover)


def test_a_core_member_a_bridge_a_pendant_and_a_near_miss():
    graph = igraph.Graph.Formula("a:b:c:x -- a:b:c:x, p:q:r:x -- p:q:r:x, a -- tail, y -- b:c:p")
    rows = ee.memberships(graph, [["a", "b", "c", "x", "tail"], [*"pqrx"]])
    found = rows.set_index(["vertex", "community"])
    assert found.strength["a", 0] == found.strength["q", 1] == 1
    assert found.strength["x", 0] == found.strength["x", 1] == pytest.approx(0.5**0.5)
    assert found.strength["tail", 0] < found.strength["x", 0]
    assert found.index[~found.member].tolist() == [("y", 0)]


@pytest.mark.filterwarnings("ignore:edge weights are ignored")
def test_weights_count_unless_the_result_ignored_them():
    graph = nx.karate_club_graph()
    result = ee.eagle(graph)
    plain = ee.memberships(graph, result)
    assert plain.equals(ee.memberships(graph, result.communities, weighted=False))
    weighted = ee.memberships(graph, result, weighted=True)
    assert weighted.equals(ee.memberships(graph, result.communities)) and not weighted.equals(plain)
    with pytest.raises(ee.InputError, match="weighted=True needs"):
        ee.memberships(igraph.Graph.Full(3), [[0, 1]], weighted=True)


def test_every_table_gives_the_mode(tmp_path):
    graph = nx.complete_bipartite_graph(2, 6)
    nx.set_node_attributes(graph, {v: "author" if v < 2 else "paper" for v in graph}, "mode")
    cover = [frozenset(graph), frozenset({0, 2})]
    result = ee.Result(method="m", parameters={}, vertices=tuple(graph), communities=cover, eq=0)
    assert set(ee.memberships(graph, result).query("community == 0").strength) == {1}
    ee.save_result(result, tmp_path, graph=graph)
    for file in ("membership.csv", "overlap.csv", "strengths.csv"):
        modes = {row["vertex"]: row["mode"] for row in read_csv(tmp_path / file)}
        assert (modes["0"], modes["2"]) == ("author", "paper")
    row = read_csv(tmp_path / "communities.csv")[1]
    assert (row["first_mode"], row["second_mode"]) == ("0", "2")
    assert not (tmp_path / "enrichment.csv").exists()
    for file in ("membership.csv", "communities.csv"):
        assert ee.read_cover(tmp_path / file) == [frozenset(map(str, c)) for c in cover]
    ee.write_graphml(graph, result, tmp_path / "a.graphml")
    assert nx.read_graphml(tmp_path / "a.graphml").nodes["n2"]["mode"] == "paper"


@pytest.mark.parametrize("table", [ee.memberships, ee.community_table])
def test_weights_are_not_ignored_in_silence(table):
    graph = igraph.Graph.Ring(4)
    graph.es["weight"] = [5, 1, 5, 1]
    unweighted = ee.leiden(graph)
    with pytest.warns(ee.Notice, match="as they were by the method"):
        table(graph, unweighted)
    with warnings.catch_warnings(action="error"):
        table(graph, unweighted, weighted=False)
        table(graph, unweighted.communities)
    graph.es[0]["weight"] = -1
    with pytest.warns(ee.Notice, match="some are negative"):
        table(graph, unweighted.communities)
