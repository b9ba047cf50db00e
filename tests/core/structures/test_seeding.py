import random
import time
from concurrent.futures import ThreadPoolExecutor

import igraph

from eagle_exp.core.structures.seeding import seeded_igraph


def draw():
    return igraph.Graph.Erdos_Renyi(12, 0.4).get_edgelist()


def slowly(seed):
    with seeded_igraph(seed):
        return [(draw(), time.sleep(0.001)) for _ in range(5)]


def test_the_default_generator_replaces_a_callers_own():
    igraph.set_random_number_generator(random.Random(7))
    slowly(1)
    random.seed(3)
    first = draw()
    random.seed(3)
    assert draw() == first


def test_the_default_generator_returns_and_blocks_nest():
    random.seed(3)
    expected = draw()
    random.seed(3)
    with seeded_igraph(1):
        first, _, second = draw(), slowly(2), draw()
    assert draw() == expected
    assert [first, second] == [edges for edges, _ in slowly(1)[:2]]


def test_threads_get_their_own_seeds():
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(slowly, range(8))) == list(map(slowly, range(8)))
