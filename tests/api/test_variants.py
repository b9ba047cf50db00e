"""EAGLE with other leaves, similarities and qualities."""

import math
import warnings
from fractions import Fraction
from functools import partial

import igraph
import matplotlib.pyplot as plt
import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eagle_exp as ee

import literal
from helpers import dataset, graphs, named
from literal import Literal


def cuts(result):
    return [result.dendrogram.cut(count) for count in range(len(result.dendrogram.eq), 0, -1)]


def triangles(graph):
    return [graph.vs[list(clique)]["name"] for clique in graph.maximal_cliques(min=3)]


def test_the_names_of_the_papers_parts_are_the_defaults(karate):
    assert ee.eagle(karate, leaves="cliques", similarity="modularity", quality="eq") == ee.eagle(
        karate
    )


@pytest.mark.parametrize("seed", [None, 1])
def test_cliques_as_a_cover_a_file_or_a_function_give_the_papers_answer(karate, write, seed):
    cliques = triangles(karate)
    path = write("".join(" ".join(clique) + "\n" for clique in cliques), "cliques.txt")
    paper = ee.eagle(karate, 3, seed=seed)
    for leaves in (cliques, iter([*cliques, cliques[0], []]), path, str(path), triangles):
        result = ee.eagle(karate, leaves=leaves, seed=seed)
        assert result.communities == paper.communities
        assert result.dendrogram.merges.tolist() == paper.dendrogram.merges.tolist()
    assert (
        ee.hierarchy(karate, leaves=triangles, seed=seed).finest()
        == ee.hierarchy(karate, k=3, seed=seed).finest()
    )


def test_a_function_of_the_graph_gets_k_the_weights_and_the_attributes():
    graph, seen = nx.karate_club_graph(), []

    def by_club(graph, k):
        seen.append((k, graph.vs["name"], sum(graph.es["weight"])))
        return dict(zip(graph.vs["name"], graph.vs["club"], strict=True))

    result = ee.eagle(graph, 5, leaves=by_club, weighted=True, seed=2)
    assert seen == [(5, list(range(34)), graph.size("weight"))]
    assert [{graph.nodes[v]["club"] for v in c} for c in result.communities] == [
        {"Mr. Hi"},
        {"Officer"},
    ]


def test_ego_networks():
    graph = igraph.Graph.TupleList(["ab", "bc", "ca", "cd", "ef"])
    graph.add_vertex("g")
    assert set(ee.eagle(graph, leaves="ego").dendrogram.leaves) == named(
        "abc", "abcd", "cd", "ef", "g"
    )
    assert len(ee.eagle(graph, leaves="ego").dendrogram.leaves) == 5
    assert set(ee.eagle(graph, leaves="ego", subordinate="exact").dendrogram.leaves) == named(
        "abcd", "ef", "g"
    )


class Cosine(Literal):
    def similarity(self, one, other):
        degrees = [sum(self.k_out[v] for v in members) for members in (one, other)]
        return super().similarity(one, other) * self.total / math.sqrt(math.prod(degrees))


class Jaccard(Literal):
    def similarity(self, one, other):
        return Fraction(len(one & other), len(one | other)) or super().similarity(one, other) - 1


@settings(max_examples=40)
@given(graphs(), st.integers(2, 4), st.sampled_from([Cosine, Jaccard]))
def test_the_built_in_similarities_are_literal(graph, k, definition):
    result = ee.eagle(graph, k, similarity=definition.__name__.lower())
    covers = definition(graph).check(result.dendrogram, slack=1e-12)
    assert result.eq == pytest.approx(float(max(map(Literal(graph).eq, covers))), abs=1e-9)


def partition_density(graph, cover):
    parts = [graph.subgraph(members) for members in cover if len(members) > 2]
    sizes = [(len(part), part.size()) for part in parts]
    return 2 * sum(e * (e - n + 1) / ((n - 2) * (n - 1)) for n, e in sizes) / max(graph.size(), 1)


def overlapping_modularity(graph, cover):
    def member(v, members):
        inner = sum(graph[v][w]["weight"] for w in graph[v] if w in members)
        degree = graph.degree(v, "weight")
        return (2 * inner - degree) / (degree * sum(v in c for c in cover)) if degree else 0

    return np.mean(
        [np.mean([member(v, c) for v in c]) * nx.density(graph.subgraph(c)) for c in cover]
    )


def description_length(graph, cover):
    return -ee.description_length(graph, cover, weighted=True)


@settings(max_examples=20)
@given(st.data(), st.booleans())
@pytest.mark.parametrize(
    "definition", [partition_density, overlapping_modularity, description_length]
)
def test_the_built_in_qualities_are_literal(definition, data, directed):
    graph = data.draw(graphs(12, directed))
    graph.es["weight"] = [1 + edge.index % 3 for edge in graph.es]
    options = {"weighted": True, "directed": directed}
    result = ee.eagle(graph, 3, quality=definition.__name__, **options)
    simple = graph.as_undirected(combine_edges="sum").to_networkx()
    expected = [definition(simple, cover) for cover in cuts(result)]
    cap = 1.5 * expected[-1] - 1 if definition is description_length else -math.inf
    assert result.dendrogram.quality == pytest.approx([max(x, cap) for x in expected], abs=1e-5)
    assert definition(simple, result.communities) == pytest.approx(max(expected), abs=1e-5)
    assert result.eq == pytest.approx(ee.extended_modularity(graph, result, **options), abs=1e-9)


def test_the_overlapping_modularity_is_that_of_cdlib():
    with warnings.catch_warnings(action="ignore"):
        cdlib = pytest.importorskip("cdlib")
        from cdlib.evaluation import modularity_overlap

    graph = nx.karate_club_graph()
    result = ee.eagle(graph, 3, quality="overlapping_modularity", weighted=True)
    clusterings = (cdlib.NodeClustering(list(map(list, cover)), graph) for cover in cuts(result))
    expected = [modularity_overlap(graph, found, "weight").score for found in clusterings]
    assert result.dendrogram.quality == pytest.approx(expected)


def test_a_quality_of_the_users_chooses_the_cut_and_the_finest_wins_a_tie(karate):
    assert (
        ee.eagle(karate, quality=ee.extended_modularity).communities == ee.eagle(karate).communities
    )
    result = ee.eagle(karate, quality=lambda graph, cover: 0 if len(cover) <= 7 else -math.inf)
    assert result.dendrogram.best_count == 7
    assert result.communities == ee.eagle(karate, n_communities=7).communities
    with pytest.warns(ee.Notice, match="highest before any join"):
        assert len(ee.eagle(karate, quality=lambda graph, cover: len(cover)).communities) == 26


VARIANTS = [
    {"similarity": "cosine"},
    {"leaves": "ego", "similarity": "jaccard"},
    {"leaves": triangles, "quality": "overlapping_modularity"},
    {"similarity": lambda p: p.edges / (p.degree1 * p.degree2), "weighted": True},
    {"quality": lambda graph, cover: -abs(len(cover) - 3) or math.inf},
]


@pytest.mark.parametrize("options", VARIANTS)
def test_a_variant_has_a_hierarchy_a_count_and_a_figure_and_can_be_stored(options, tmp_path):
    graph = dataset("lesmis")
    result, root = ee.eagle(graph, **options), ee.hierarchy(graph, **options)

    def as_tuples(node):
        eq = None if node.eq is None else pytest.approx(node.eq, abs=1e-9)
        return node.members, eq, list(map(as_tuples, node.children))

    everyone = frozenset(graph.vs["name"])
    assert literal.hierarchy(graph, everyone, partial(ee.eagle, **options)) == as_tuples(root)
    assert ee.eagle(graph, n_communities=5, **options).communities == result.dendrogram.cut(5)
    ee.save_result(result, tmp_path, graph=graph)
    stored = ee.load_result(tmp_path)
    assert stored == result and stored.dendrogram.cut() == result.communities
    assert all(isinstance(stored.parameters[x], str) for x in ("leaves", "similarity", "quality"))
    curve, _ = ee.plots.dendrogram(stored)
    assert (curve.get_ylabel() == "EQ") == ("quality" not in options)
    assert curve.lines[0].get_ydata().tolist() == result.dendrogram.quality.tolist()
    plt.close("all")


def test_a_given_cover_is_cut_down_to_each_community(schematic):
    cliques = ee.eagle(schematic).dendrogram.leaves

    def cut_down(graph):
        return [members & set(graph.vs["name"]) for members in cliques]

    root = ee.hierarchy(schematic, leaves=iter(cliques), n_communities=3)
    assert root.depth > 1 and root == ee.hierarchy(schematic, leaves=cut_down)


def test_a_result_names_its_parts(karate):
    result = ee.eagle(karate, leaves=triangles, similarity="cosine")
    assert result.parameters["leaves"].endswith("test_variants.triangles")
    assert "similarity=cosine, quality=eq): " in repr(result)


@pytest.mark.parametrize("options", [*VARIANTS[:2], {"quality": "description_length"}])
@pytest.mark.parametrize("n", [0, 1, 3])
def test_graphs_without_edges(options, n):
    assert ee.eagle(igraph.Graph(n), **options).communities == [{v} for v in range(n)]


@pytest.mark.parametrize(
    "options, message",
    [
        ({"similarity": lambda p: p.shared / p.shared}, "returned NaN for a pair with edges=1, "),
        ({"similarity": lambda p: 1.0}, "a number for each pair, but for 2 pairs it returned 1.0"),
        ({"similarity": lambda p: None}, "it returned None"),
        ({"similarity": lambda p: p.edges[:, None]}, r"an array of shape \(2, 1\)"),
        ({"similarity": lambda p: [p.edges, [1, 2]]}, "must return an array"),
        ({"similarity": "cosinus"}, "unknown similarity 'cosinus'; choose from modularity, cosine"),
        ({"similarity": None}, "unknown similarity None"),
        ({"similarity": "math.tau"}, "'math.tau' is not a function"),
        ({"similarity": "math.nothing"}, "cannot import the similarity 'math.nothing'"),
        ({"quality": lambda g, c: math.nan}, "for a cover of 26 communities it returned NaN"),
        ({"quality": lambda g, c: [1, 2]}, r"must return one number, .* returned \[1, 2\]"),
        (
            {"leaves": "absent.txt"},
            "No module named 'absent'; choose from .* a file of communities",
        ),
        ({"leaves": [["1", "99"]]}, "leaves: vertex '99' is not in the graph"),
        ({"leaves": lambda g: g.maximal_cliques()}, "returned vertex indices"),
        ({"leaves": lambda g: None}, "expected a collection of communities, not None"),
    ],
)
def test_a_bad_part_is_named(karate, options, message):
    with pytest.raises(ee.InputError, match=message):
        ee.eagle(karate, **options)


@pytest.mark.parametrize("slow", [{"similarity": "cosine"}, {"quality": "partition_density"}])
def test_only_the_slow_parts_limit_the_leaves(karate, slow):
    assert len(ee.eagle(karate, max_leaves=26, **slow).dendrogram.leaves) == 26
    assert len(ee.eagle(karate, max_leaves=25, leaves="ego").dendrogram.leaves) > 25
    with pytest.raises(ee.LimitError, match=r"26 leaves, .* at most 25, .* raise max_leaves"):
        ee.eagle(karate, max_leaves=25, **slow)
