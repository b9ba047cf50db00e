import copy
import pickle
from dataclasses import replace

import pytest
from hypothesis import given, settings

import eagle_exp as ee
from eagle_exp.results.hierarchy import flat_tree, root_of

from helpers import graphs


def by_hand(node):
    return ee.Hierarchy(node.members, list(map(by_hand, node.children)), node.eq, node.z_score)


def from_arrays(root):
    return root_of(flat_tree(by_hand(root), sorted(root.members)))


@settings(max_examples=30)
@given(graphs(30))
def test_a_tree_of_arrays_answers_as_one_of_nodes(graph):
    nodes = by_hand(ee.hierarchy(graph, k=3))
    arrays = from_arrays(nodes)
    assert (arrays.depth, arrays.finest()) == (nodes.depth, nodes.finest())
    tree = flat_tree(nodes, sorted(nodes.members))
    finest = nodes.finest() if nodes.children else []  # in a table, the root is no community
    assert (tree.depth, list(map(tree.community, tree.finest))) == (nodes.depth, finest)
    assert nodes == arrays == pickle.loads(pickle.dumps(from_arrays(nodes)))
    assert copy.deepcopy(from_arrays(nodes)) == nodes


@pytest.mark.parametrize(
    "edit",
    [
        lambda root: root.children[0].children.clear(),
        lambda root: root.children.reverse(),
        lambda root: setattr(root, "children", []),
        lambda root: setattr(root, "eq", 0.9),
        lambda root: setattr(root.children[1], "members", frozenset("1")),
        lambda root: setattr(root.children[0], "eq", 0.9),
        lambda root: root.children.__setitem__(2, ee.Hierarchy(frozenset("12"))),
    ],
)
def test_an_edited_tree_is_taken_as_edited(schematic, edit):
    nodes = by_hand(ee.hierarchy(schematic))
    arrays, names = from_arrays(nodes), sorted(nodes.members)
    assert flat_tree(arrays, names) is flat_tree(arrays, names)
    edit(nodes)
    edit(arrays)
    assert (arrays.depth, arrays.finest()) == (nodes.depth, nodes.finest())
    assert root_of(flat_tree(arrays, names)) == nodes


def test_a_result_leaves_the_root_that_it_is_given_alone(schematic):
    root = ee.hierarchy(schematic)
    ends = replace(ee.cpm(schematic), hierarchy=root)
    assert ends.hierarchy is root and ends.to_frame(schematic).level.tolist()[:4] == [2, 2, 1, 1]
    assert root.to_frame().equals(ee.hierarchy(schematic).to_frame())


def test_a_misspelt_attribute_is_an_error(schematic):
    with pytest.raises(AttributeError, match="childs"):
        _ = from_arrays(ee.hierarchy(schematic)).childs
