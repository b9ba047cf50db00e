"""The corners of the formats' specifications, where a lenient reading gives a wrong graph."""

import networkx as nx
import pytest

import eagle_exp as ee

from helpers import edge_set

MARKET = "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 {}\n3 2 2\n"
GML = "graph [ {} node [ id 1 ] node [ id 2 ] node [ id 3 ] {} ]"
GRAPHML = '<graphml xmlns:x="x"><graph edgedefault="{}">{}</graph></graphml>'
GEXF = """<gexf><graph mode="{}">
<attributes class="edge"><attribute id="w" title="{}" type="float"/></attributes>
<nodes><node id="a"/><node id="b"/><node id="c"/><node id="d"/></nodes><edges>
<edge source="a" target="b" weight="2"><attvalues><attvalue for="w" value="5"/></attvalues></edge>
<edge source="b" target="c"><attvalues><attvalue for="w" value="7"/></attvalues></edge>
<edge source="c" target="d"/></edges></graph></gexf>"""


def arcs(path):
    return {"".join(pair) for pair in edge_set(ee.read_graph(path, directed=True))}


@pytest.mark.parametrize(
    ("value", "weight"), [("1.5D+01", 15), ("2.d-1", 0.2), ("+1.5", 1.5), (".5E1 1999", 5)]
)
def test_matrix_market_values(write, value, weight):
    assert ee.read_graph(write(MARKET.format(value))).es["weight"] == [weight, 2]


def test_fortran_values_in_a_dense_matrix(write):
    text = "%%MatrixMarket matrix array real symmetric\n2 2\n0\n2.5D+02\n0\n"
    assert ee.read_graph(write(text)).es["weight"] == [250]


@pytest.mark.parametrize("value", ["1,5", "1.5x", "1/2", "1.5-01", ""])
def test_matrix_market_values_are_never_cut_short(write, value):
    with pytest.raises(ee.InputError, match=f"the entry '2 1 ?{value}' has no real value"):
        ee.read_graph(write(MARKET.format(value)))


@pytest.mark.parametrize(
    ("outer", "inner", "expected"),
    [
        ("directed", "undirected", {"ab", "bc", "cb"}),
        ("undirected", "directed", {"ab", "ba", "bc"}),
    ],
)
def test_a_nested_graphml_graph_has_its_own_directions(write, outer, inner, expected):
    content = f"""<node id="a"><graph edgedefault="{inner}"><node id="b"/><node id="c"/>
    <edge source="b" target="c"/></graph></node><edge source="a" target="b"/>"""
    assert arcs(write(GRAPHML.format(outer, content))) == expected


def test_xml_inside_graphml_data_is_no_part_of_the_graph(write):
    content = """<node id="a"><data key="d"><x:node id="z"/><x:edge source="b" target="a"/></data>
    </node><node id="b"/><edge source="a" target="b"/>"""
    graph = ee.read_graph(write(GRAPHML.format("directed", content)), directed=True)
    assert (graph.vs["name"], edge_set(graph)) == (["a", "b"], {("a", "b")})


def test_graphml_parts_in_other_files_are_mentioned(write):
    content = '<node id="a"><locator x:href="more.graphml"/></node>'
    with pytest.warns(ee.Notice, match="other files"):
        ee.read_graph(write(GRAPHML.format("undirected", content)))


@pytest.mark.parametrize("title", ["weight", "Weight"])
@pytest.mark.parametrize(("mode", "weights"), [("dynamic", [5, 7, 1]), ("static", [2, 7, 1])])
def test_which_gexf_weight_counts(write, title, mode, weights):
    assert ee.read_graph(write(GEXF.format(mode, title))).es["weight"] == weights


@pytest.mark.parametrize(
    ("usual", "own", "expected"),
    [
        ("", "1", {"21", "23", "32"}),
        ("directed 0", "true", {"21", "23", "32"}),
        ("directed 1", "0", {"21", "12", "32"}),
    ],
)
def test_a_gml_edge_has_its_own_direction(write, usual, own, expected):
    edges = f"edge [ source 2 target 1 directed {own} ] edge [ source 3 target 2 ]"
    assert arcs(write('Creator "graph [ x"\n' + GML.format(usual, edges), "a.gml")) == expected


def test_a_comment_before_the_gml_bracket_turns_no_arc(write):
    text = GML.format("", "edge [ source 2 target 1 directed 1 ]")
    assert arcs(write(text.replace("graph [", "graph\n# note\n["), "a.gml")) == {"21"}


@pytest.mark.parametrize(("pair", "weight"), [("Weight 3", 3), ("weight .5", 0.5), ("VALUE 2.", 2)])
def test_gml_weights(write, pair, weight):
    text = GML.format("", f"edge [ source 1 target 2 {pair} ]")
    assert ee.read_graph(write(text)).es["weight"] == [weight]


def test_small_gml_weights_from_networkx(write):
    text = "\n".join(nx.generate_gml(nx.Graph([("a", "b", {"weight": 1e-5})])))
    assert ee.read_graph(write(text)).es["weight"] == [1e-5]


def test_a_second_gml_graph_is_mentioned(write):
    with pytest.warns(ee.Notice, match="first of 2 graphs"):
        assert ee.read_graph(write(GML.format("", "") + "graph [ node [ id 9 ] ]")).vcount() == 3


def test_pajek_character_codes(write):
    text = '*Vertices 2\n1 "Erd&#337;s"\n2 "R&amp;D"\n*Edges\n1 2\n'
    assert ee.read_graph(write(text)).vs["name"] == ["Erdős", "R&amp;D"]


def test_pajek_times_are_mentioned(write):
    with pytest.warns(ee.Notice, match="times are ignored"):
        graph = ee.read_graph(write("*Vertices 3\n*Edges\n1 2 4 [1-2,5-*]\n2 3 [2]\n"))
    assert graph.es["weight"] == [4, 1]


def test_a_broken_pajek_weight_is_not_taken_for_one(write):
    with pytest.raises(ee.InputError, match="line 3: the weight '1/2'"):
        ee.read_graph(write("*Vertices 2\n*Edges\n1 2 1/2\n"))
