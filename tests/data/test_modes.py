"""Two-mode graphs, in memory and in files."""

import igraph
import networkx as nx
import pytest

from eagle_exp.data.modes import mode_names, vertex_modes

PATH = [(0, 1), (1, 2), (2, 3)]


def test_the_conventions_of_igraph_and_networkx():
    assert vertex_modes(igraph.Graph.Bipartite([0, 1, 0, 1], PATH)).tolist() == [0, 1, 0, 1]
    women = nx.davis_southern_women_graph()
    assert vertex_modes(women).tolist() == [0] * 18 + [1] * 14
    assert mode_names(women) == ("0", "1")
    worded = igraph.Graph(PATH, vertex_attrs={"bipartite": ["paper", "author"] * 2})
    assert vertex_modes(worded).tolist() == [1, 0, 1, 0]
    assert mode_names(worded) == ("author", "paper")


@pytest.mark.parametrize(
    "attributes",
    [
        {},
        {"type": ["kinase", "ligand"] * 2},
        {"type": [True, False, False, True]},
        {"type": [0, 1, 2, 1]},
        {"bipartite": [0, None, 0, None]},
        {"bipartite": [0, 0, 1, 1]},
    ],
)
def test_other_attributes_make_no_modes(attributes):
    assert vertex_modes(igraph.Graph(PATH, vertex_attrs=attributes)) is None
