"""The plain engine against the fast one, and against the definitions of its sums."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.core.joining.plain import modularity

from helpers import dataset, graphs
from literal import Literal


def plain(graph, **options):
    """A function takes the plain engine, even if it is the paper's similarity."""
    return ee.eagle(graph, similarity=modularity, **options)


def assert_same(one, other):
    assert one.dendrogram.leaves == other.dendrogram.leaves
    assert one.dendrogram.merges.tolist() == other.dendrogram.merges.tolist()
    assert one.dendrogram.eq == pytest.approx(other.dendrogram.eq, abs=1e-11)
    assert one.communities == other.communities


@settings(max_examples=120)
@given(
    st.data(), st.booleans(), st.booleans(), st.integers(2, 5), st.sampled_from(["cliques", "ego"])
)
def test_the_papers_similarity_gives_the_joins_of_the_fast_engine(
    data, directed, weighted, k, leaves
):
    graph = data.draw(graphs(30, directed))
    graph.es["weight"] = [2 + 2 * (edge.index % 3) for edge in graph.es]
    options = {"k": k, "directed": directed, "weighted": weighted, "leaves": leaves}
    options["seed"] = data.draw(st.none() | st.integers(0, 9))
    assert_same(plain(graph, **options), ee.eagle(graph, **options))


@pytest.mark.parametrize("name", ["football", "netscience", "word_association"])
def test_the_engines_agree_on_real_graphs(name):
    assert_same(plain(dataset(name)), ee.eagle(dataset(name)))


class PerDegree(Literal):
    """A similarity that uses every sum, and treats the two communities differently."""

    def similarity(self, young, old):
        edges = sum(self.a[v, w] for v in old for w in young)
        degrees = [sum(self.k_out[v] for v in members) for members in (old, young)]
        return Fraction(
            edges * len(young) + len(old & young), (degrees[0] + 2 * degrees[1]) * len(old)
        )


@settings(max_examples=60)
@given(graphs(), st.integers(2, 4))
def test_any_similarity_is_followed_to_the_letter(graph, k):
    graph.es["weight"] = [3 * (1 + edge.index % 4) for edge in graph.es]

    def per_degree(p):
        return (p.edges * p.size2 + p.shared) / ((p.degree1 + 2 * p.degree2) * p.size1)

    tree = ee.eagle(graph, k, weighted=True, similarity=per_degree).dendrogram
    literal = PerDegree(graph, weighted=True)
    exact = [float(literal.eq(cover)) for cover in literal.check(tree)]
    assert tree.eq == pytest.approx(exact, abs=1e-9)
