import random
import tracemalloc
from itertools import combinations

import igraph
import pytest

from eagle_exp.core.structures.sets import Sets
from eagle_exp.readers.prepare import prepare

from helpers import clumpy_graph
from literal import Literal


@pytest.mark.parametrize("directed", [False, True])
def test_small_sets_around_hubs_are_literal(directed):
    graph, pick = clumpy_graph(1, 300, directed), random.Random(0)
    graph.add_edges((hub, v) for hub in (0, 150, 299) for v in range(300) if pick.random() < 0.8)
    graph.simplify()
    sets = [sorted({0, 150, 299, *pick.sample(range(300), size)}) for size in range(40)]
    network, _ = prepare(graph, directed=directed)
    inside = network.induced(Sets.from_lists(sets))
    for part, members in enumerate(sets):
        found = list(zip(*inside.edges_of(part)[:2], strict=True))
        assert found == sorted(graph.induced_subgraph(members).get_edgelist())
    assert network.eq(Sets.from_lists(sets))[0] == pytest.approx(float(Literal(graph).eq(sets)))


def test_a_hub_in_every_set_takes_little_room():
    blades = [[0, v, v + 1, v + 2] for v in range(1, 6000, 3)]
    network, _ = prepare(
        igraph.Graph([pair for blade in blades for pair in combinations(blade, 2)])
    )
    network.induced(Sets.from_lists(blades[:1]))  # compiles
    tracemalloc.start()
    try:
        assert len(network.induced(Sets.from_lists(blades)).tails) == 6 * len(blades)
        assert tracemalloc.get_traced_memory()[1] < 10**7
    finally:
        tracemalloc.stop()
