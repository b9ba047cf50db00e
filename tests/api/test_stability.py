import pickle
from dataclasses import replace

import igraph
import numpy as np
import pytest
from hypothesis import given, settings

import eagle_exp as ee
from eagle_exp.core.statistics.stability import kept_vertices
from eagle_exp.threads import using_threads

from helpers import dataset, graphs, read_csv


def literal(graph, cover, method, runs):
    """Return the stability of each community, and the frequency of each membership."""
    jaccards, held, times = [[] for _ in cover], {}, np.zeros(graph.vcount())
    for kept in kept_vertices(graph.vcount(), runs, 0):
        present, times = set(np.flatnonzero(kept).tolist()), times + kept
        named = graph.copy()
        named.vs["name"] = range(graph.vcount())
        found = method(named.induced_subgraph(sorted(present))).communities
        for i, own in enumerate(members & present for members in cover):
            best = max(found, key=lambda other: len(own & other) / len(own | other), default=set())
            if own and len(cover[i]) > 1:
                jaccards[i].append(len(own & best) / len(own | best))
            for v in own & best:
                held[v, i] = held.get((v, i), 0) + 1
    pairs = [(v, i) for v in range(graph.vcount()) for i, own in enumerate(cover) if v in own]
    frequency = [held.get(pair, 0) / times[pair[0]] if times[pair[0]] else np.nan for pair in pairs]
    return [np.mean(own) if own else np.nan for own in jaccards], pairs, frequency


@settings(max_examples=25)
@given(graphs(24))
@pytest.mark.parametrize("method", [ee.eagle, ee.cpm])
def test_stability_and_frequency_are_literal(method, graph):
    result = method(graph, k=3)
    found = ee.stability(graph, result, runs=3)
    values, pairs, frequency = literal(graph, result.communities, lambda g: method(g, k=3), 3)
    assert list(found.communities) == ["id", "stability"]
    assert list(found.communities["stability"]) == pytest.approx(values, abs=1e-4, nan_ok=True)
    assert (
        list(zip(found.memberships["vertex"], found.memberships["community"], strict=True)) == pairs
    )
    assert list(found.memberships["frequency"]) == pytest.approx(frequency, abs=1e-4, nan_ok=True)


def test_a_rerun_lacks_a_fifth_of_the_vertices():
    kept = kept_vertices(100, 10, 0)
    assert set(kept.sum(axis=1)) == {80} and len({row.tobytes() for row in kept}) == 10


@pytest.mark.parametrize("method", [ee.eagle_plus, ee.leiden])
def test_groups_recur_and_noise_does_not_whatever_the_threads(method):
    football, random = dataset("football"), np.random.default_rng(0)
    links = np.corrcoef(random.normal(size=(300, 10))) > 0.6
    noise = igraph.Graph.Adjacency(links.tolist(), "undirected", loops=False)
    result, tables = method(football), []
    for threads in (1, 3):
        with using_threads(threads):
            tables.append(ee.stability(football, result).communities)
    assert tables[0].equals(tables[1]) and (tables[0]["stability"] >= 0.85).mean() >= 0.5
    assert (ee.stability(noise, method(noise)).communities["stability"] >= 0.85).mean() < 0.2


def test_a_function_a_variant_a_hint_and_a_stored_result_are_rerun_alike(karate, tmp_path):
    def values(*arguments, **options):
        table = ee.stability(karate, *arguments, runs=3, **options).communities
        return table["stability"].fillna(-1).tolist()  # NaN would differ from itself

    def mine(graph):
        return ee.eagle(graph, 3, similarity=lambda p: p.edges / (p.size1 * p.size2)).communities

    variant = ee.eagle(karate, 3, similarity=lambda p: p.edges / (p.size1 * p.size2))
    assert values(variant) == values(mine) == values(variant.communities, method=mine)
    assert values(variant) != values(ee.eagle(karate, 3))
    assert pickle.loads(pickle.dumps(variant)) == variant
    hinted = ee.eagle(karate, known={"1": "a", "2": "a", "3": "a", "34": "b"}, leaves=variant)
    assert len(values(hinted)) == len(hinted.communities)
    ee.save_result(plain := ee.eagle_plus(karate, n_communities=2), tmp_path)
    assert values(ee.load_result(tmp_path)) == values(plain)


def test_what_cannot_be_rerun_is_refused(karate, schematic):
    with pytest.raises(ee.InputError, match="pass it as method="):
        ee.stability(karate, [["1", "2"]])
    with pytest.raises(ee.InputError, match="other vertices"):
        ee.stability(karate, ee.eagle(schematic))


def test_it_reaches_the_tables_and_the_graphml_and_is_stored(tmp_path):
    graph = dataset("football")
    result = ee.eagle_plus(graph)
    result = replace(result, stability=(found := ee.stability(graph, result, runs=4)))
    ee.save_result(result, tmp_path, graph=graph)
    rows, strengths = (read_csv(tmp_path / f"{name}.csv") for name in ("communities", "strengths"))
    assert (list(rows[0])[-1], list(strengths[0])[-1]) == ("stability", "frequency")
    assert [float(row["stability"]) for row in rows[:12]] == found.communities["stability"].tolist()
    assert all(row["stability"] for row in rows if row["level"] == "1")
    frequency = found.memberships.set_index(["vertex", "community"])["frequency"]
    members = {
        (r["vertex"], int(r["community"])): float(r["frequency"])
        for r in strengths
        if r["member"] == "1"
    }
    assert members == frequency.to_dict()
    for vertex in ee.with_communities(graph, result).vs.select(memberships_gt=0):
        assert vertex["frequency"] == frequency[vertex["name"], vertex["strongest_community"]]
    again = ee.load_result(tmp_path).stability
    assert again.memberships.equals(found.memberships) and again.guesses == {"fine": 4}


def test_a_vertex_alone_does_not_count_as_recurring():
    graph = igraph.Graph.Full(8) + 5
    found = ee.stability(graph, ee.eagle(graph))
    assert found.communities["stability"].notna().tolist() == [True] + [False] * 5
