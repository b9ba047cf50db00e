from dataclasses import replace

import networkx as nx
import pytest

import eagle_exp as ee


def test_a_graph_comes_back_as_a_copy_of_its_own_kind(schematic):
    result = replace(ee.eagle(schematic), hierarchy=ee.hierarchy(schematic, max_depth=2))
    source = schematic.to_networkx(vertex_attr_hashable="name")
    source.add_node("stranger", colour="red")
    nodes = ee.with_communities(source, result).nodes
    vertex = ee.with_communities(schematic, result).vs.find("10").attributes()
    expected = {"community": 0, "communities": "0", "memberships": 1}
    expected |= {"finest_community": 3, "finest_communities": "3 4", "finest_memberships": 2}
    expected |= {"finest_community_label": "8, 7, 13"}
    assert expected.items() <= nodes["10"].items() and expected.items() <= vertex.items()
    assert (nodes["stranger"]["community"], nodes["stranger"]["colour"]) == (-1, "red")
    assert "community" not in source.nodes["10"] and "community" not in schematic.vs.attributes()


def test_graphml_carries_the_finest_level(tmp_path, schematic):
    ee.write_graphml(schematic, ee.hierarchy(schematic, max_depth=2), tmp_path / "a.graphml")
    node = nx.read_graphml(tmp_path / "a.graphml").nodes["n9"]
    assert (node["name"], node["community"], node["finest_community"]) == ("10", 0, 3)
    ee.write_graphml(schematic, ee.eagle(schematic), tmp_path / "b.graphml")
    assert "finest_community" not in nx.read_graphml(tmp_path / "b.graphml").nodes["n9"]


def test_the_graph_must_hold_the_members_but_no_others(schematic):
    result = ee.cpm(schematic, 6)
    assert ee.with_communities(schematic.subgraph(range(7)), result).vs["community"] == [0] * 6 + [
        -1
    ]
    with pytest.raises(ee.InputError, match="not NoneType"):
        ee.with_communities(None, result)
    with pytest.raises(ee.InputError, match="vertex '6' is not in the graph"):
        ee.with_communities(schematic.subgraph(range(5)), result)
