import igraph
import numpy as np
import pytest

from eagle_exp.core.hierarchy import rewire
from eagle_exp.core.structures.sets import Sets
from eagle_exp.readers.prepare import prepare

from helpers import clumpy_graph


def literal_rewiring(network, part, seed):
    tails, heads, weights = (values.tolist() for values in network.edges_of(part))
    edges = list(zip(tails, heads, strict=True))
    pair = tuple if network.directed else frozenset
    present, stream = set(map(pair, edges)), np.random.RandomState(seed)
    for _ in range(10 * len(edges)):
        one = int(stream.random_sample() * len(edges))
        other, turned = divmod(int(stream.random_sample() * 2 * len(edges)), 2)
        if turned and not network.directed:
            edges[other] = edges[other][::-1]
        (a, b), (c, d) = edges[one], edges[other]
        if a != d and c != b and present.isdisjoint([pair((a, d)), pair((c, b))]):
            present ^= set(map(pair, [(a, b), (c, d), (a, d), (c, b)]))
            edges[one], edges[other] = (a, d), (c, b)
    ordered = (edge if network.directed else sorted(edge) for edge in edges)
    return sorted((*edge, weight) for edge, weight in zip(ordered, weights, strict=True))


def assert_literal(directed, weighted, sizes=(1, 9, 30, 4, 120, 12)):
    pieces = [clumpy_graph(seed, n, directed) for seed, n in enumerate(sizes)]
    graph = igraph.disjoint_union(pieces)
    graph.es["weight"] = [1 + edge.index % 5 for edge in graph.es]
    network, _ = prepare(graph, directed=directed, weighted=weighted)
    ends = np.cumsum([0, *(piece.vcount() for piece in pieces)])
    network = network.induced(Sets(ends, np.arange(network.n)))
    copy = rewire.rewired(network, 2**32 - 5)
    for part in range(network.parts):
        found = list(zip(*copy.edges_of(part), strict=True))
        assert found == literal_rewiring(network, part, 2**32 - 5)
    return network


@pytest.mark.parametrize("weighted", [False, True])
@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("batch", [97, 2**16])
def test_each_part_is_rewired_literally(monkeypatch, directed, weighted, batch):
    monkeypatch.setattr(rewire, "_BATCH", batch)
    assert_literal(directed, weighted)


@pytest.mark.parametrize("directed", [False, True])
def test_prefetching_changes_nothing(directed):
    network = assert_literal(directed, weighted=False, sizes=[4500])
    assert len(network.tails) > rewire._CACHED_EDGES


@pytest.mark.parametrize("directed", [False, True])
def test_full_cells_change_nothing(monkeypatch, directed):
    fresh = rewire._new_wiring

    def nearly_full(network):
        wiring = fresh(network)
        wiring.crowd[:] = 254
        return wiring

    monkeypatch.setattr(rewire, "_new_wiring", nearly_full)
    assert_literal(directed, weighted=False)
