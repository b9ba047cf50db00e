import random

import pytest

from eagle_exp.core.methods.leiden import clustering
from eagle_exp.core.structures.seeding import seeded_igraph
from eagle_exp.core.structures.sets import Sets
from eagle_exp.readers.prepare import prepare

from helpers import clumpy_graph


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("weighted", [False, True])
def test_the_quality_that_igraph_optimises_is_our_modularity(directed, weighted):
    for seed in range(10):
        graph, pick = clumpy_graph(seed, 40, directed), random.Random(seed)
        graph.es["weight"] = [pick.uniform(0.1, 5) for _ in graph.es]
        network, _ = prepare(graph, weighted=weighted, directed=directed)
        with seeded_igraph(seed):
            found = clustering(network, 0)
        assert found.quality == pytest.approx(network.eq(Sets.from_lists(list(found)))[0])
