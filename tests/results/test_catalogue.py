from dataclasses import replace
from itertools import count

import igraph
import pytest
from hypothesis import given, settings

import eagle_exp as ee
from eagle_exp.results.catalogue import Catalogue
from eagle_exp.results.hierarchy import flat_tree, root_of

from helpers import entry_of, graphs


def literal_labels(graph, siblings):
    """The names that each sibling goes by, and whether the first is its own."""

    def score(v, members):
        return len(members & set(graph.neighbors(v))) ** 2 / max(graph.degree(v), 1)

    orders = [sorted(sorted(c), key=lambda v, c=c: -score(v, c)) for c in siblings]
    firsts = [order[0] for order in orders]
    taken, labels = set(firsts), []
    for i, order in enumerate(orders):
        free = order[:1] if firsts.index(order[0]) == i else [v for v in order if v not in taken]
        taken.update(free[:1])
        labels.append((list(dict.fromkeys(free[:1] + order))[:3], bool(free)))
    return labels


@settings(max_examples=40)
@given(graphs(30))
def test_labels_are_the_literal_ones_and_differ_among_siblings(graph):
    root = ee.hierarchy(graph, k=3)
    catalogue, ids, places = Catalogue(root, graph), [], count(1)
    for node in (node for level in root.levels() for node in level):
        entries = [catalogue.entry_at(next(places)) for _ in node.children]
        wanted = literal_labels(graph, [child.members for child in node.children])
        for entry, (names, own) in zip(entries, wanted, strict=True):
            assert entry.label == ", ".join(map(str, names)) + ("" if own else f" #{entry.id}")
        assert len({entry.label for entry in entries}) == len(entries)
        ids += [entry.id for entry in entries]
    assert ids == list(range(len(ids)))


def test_a_hub_of_the_whole_network_names_no_community():
    graph = igraph.Graph.Formula("hub:a:b:c -- hub:a:b:c, hub:x:y:z -- hub:x:y:z")
    found = Catalogue([{"hub", "a", "b", "c"}, {"hub", "x", "y", "z"}], graph)
    assert [found.entry_at(node).label for node in found.tree.by_id] == ["a, b, c", "x, y, z"]


def test_siblings_with_no_member_left_differ_by_id():
    found = Catalogue([[0, 1]] * 3, igraph.Graph.Full(2))
    assert [found.entry_at(node).label for node in found.tree.by_id] == ["0, 1", "1, 0", "0, 1 #2"]


def test_the_results_own_communities_come_first_wherever_they_stand(schematic):
    ends = ee.cpm(schematic)
    first, second, *others = map(ee.Hierarchy, ends.communities)
    upper = ee.Hierarchy(first.members | second.members, [first, second], 0.2)
    root = ee.Hierarchy(frozenset(ends.vertices), [upper, *others], 0.4)
    marked = root_of(flat_tree(root, ends.vertices).led_by(ends.communities))
    for found in (replace(ends, hierarchy=root), marked):
        catalogue = Catalogue(found, schematic)
        assert [entry_of(catalogue, members).id for members in ends.communities] == [0, 1, 2, 3]
        assert [entry_of(catalogue, node).id for node in root.children] == [4, 2, 3]
        assert catalogue.tree.levels[catalogue.tree.by_id].tolist() == [2, 2, 1, 1, 1]


def test_communities_that_the_hierarchy_lacks_hang_from_the_root(schematic):
    result = replace(ee.eagle(schematic), hierarchy=ee.hierarchy(schematic, max_depth=0))
    catalogue = Catalogue(result, schematic)
    assert list(map(catalogue.tree.community, catalogue.tree.by_id)) == result.communities
    assert not result.hierarchy.children


def test_a_hierarchy_under_another_methods_result_keeps_its_own_table(schematic):
    root = ee.hierarchy(schematic, max_depth=1)
    before = root.to_frame()
    mixed = Catalogue(replace(ee.cpm(schematic), hierarchy=root))
    assert list(map(mixed.tree.community, mixed.tree.own)) == ee.cpm(schematic).communities
    assert root.to_frame().equals(before)


def test_another_graph_is_refused(schematic):
    with pytest.raises(ee.InputError, match="vertex '1' is not in the graph"):
        Catalogue(ee.eagle(schematic), igraph.Graph.Full(4)).entry_at(1)
