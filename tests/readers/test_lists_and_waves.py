import io
import json

import igraph
import pandas as pd
import pytest

import eagle_exp as ee

PAPERS = 'Title,Authors,Year\nOak,"Ito, A.; Roy, B.; Sy, C.",2001\nElm,"Roy, B.; Vu, D.",2002\n'
PAPERS += 'Fir,"Ito, A.; Vu, D.",2002\n'
BARE = PAPERS.replace(", ", " ").replace('"', "")
WAVES = "source,target,wave\na,b,1\nb,c,1\na,b,2\nc,d,2\nd,e,2\n"


@pytest.mark.parametrize("text", [PAPERS, BARE, BARE.replace(",", "\t")])
def test_a_list_in_a_cell_gives_two_modes(text, write):
    frame = pd.read_csv(io.StringIO(text), sep="\t" if "\t" in text else ",")
    listed = frame.assign(Authors=frame.Authors.str.split("; "))
    for source in (write(text), frame, listed, frame[["Authors", "Year", "Title"]]):
        graph = ee.read_graph(source, split=";")
        assert (graph.vcount(), graph.ecount(), sum(graph.vs["bipartite"])) == (7, 7, 4)
        assert graph.degree("Oak") == 3
    with pytest.raises(ee.InputError, match='seems to hold lists; split=";"'):
        ee.read_graph(write(text))
    assert ee.read_graph(write(text), split=";", where={"Year": 2002}).ecount() == 4


def test_rows_with_one_title_stay_apart_and_friends_are_one_mode(write):
    with pytest.warns(ee.Notice, match="labels"):
        assert ee.read_graph(write(PAPERS.replace("Fir", "Elm")), split=";").vcount() == 7
    with pytest.warns(ee.Notice, match="one set of vertices"):
        graph = ee.read_graph(write("person,friends\na,b|c\nb,c|d\nc,d\n"), split="|")
    assert (graph.vcount(), graph.ecount()) == (4, 5)
    with pytest.raises(ee.InputError, match="no cell holds '/'"):
        ee.read_graph(write(PAPERS), split="/")


@pytest.mark.parametrize("title", ["wave", "time", "layer", "Year", "survey round"])
def test_waves_are_merged_with_a_note_or_taken_one_at_a_time(title, write):
    text = WAVES.replace("wave", title)
    for source in (write(text), pd.read_csv(io.StringIO(text))):
        with pytest.warns(ee.Notice) as notes:
            assert not ee.read_graph(source).is_weighted()
        said = " ".join(str(note.message) for note in notes)
        assert f"all 2 values of {title!r} are merged" in said and "weight" not in said
        assert [ee.read_graph(source, where={title: w}).ecount() for w in (1, "2")] == [2, 3]
        with pytest.raises(ee.InputError, match=r"no row has '3'.*the values are 1, 2"):
            ee.read_graph(source, where={title: 3})


def test_rows_are_chosen_by_a_columns_number_or_a_title_in_a_comment(write):
    body = WAVES.partition("\n")[2].replace(",", " ")
    assert ee.read_graph(write(body), where={3: 2}, columns=[1, 2]).ecount() == 3
    assert ee.read_graph(write("# source target wave\n" + body), where={"wave": 2}).ecount() == 3
    with pytest.raises(ee.InputError, match="where= names 'day'"):
        ee.read_graph(write(WAVES), where={"day": 1})


LAYERS = [(1, 2, 0, 0.5), (2, 3, 0, 1.5), (1, 3, 0, 2.5), (3, 4, 2, 1), (4, 5, 2, 3), (3, 5, 2, 2)]


@pytest.mark.parametrize(
    ("top", "row", "column", "weights"),
    [
        ("source,target,wave", "{0},{1},{2}", "wave", None),
        ("source,target,dose", "{0},{1},{2}", "dose", None),
        ("foo,bar,dose", "{0},{1},{2}", "dose", None),
        ("# foo bar dose", "{0} {1} {2}", "dose", None),
        ("source target wave", "{i} {0} {1} {2}", "wave", None),  # as R writes it
        ("", "{0} {1} {2}", 3, None),
        ("", "{2} {0} {1}", 1, None),
        ("", "{0} {1} {2} {3}", 3, [0.5, 1.5, 2.5]),
        ("", "{2} {0} {1} {3}", 1, [0.5, 1.5, 2.5]),
    ],
)
def test_the_column_that_chooses_the_rows_is_no_vertex_and_no_weight(
    top, row, column, weights, write, recwarn
):
    text = "\n".join([top, *(row.format(*edge, i=i) for i, edge in enumerate(LAYERS, 1))])
    for source in [write(text), *([pd.read_csv(io.StringIO(text))] if "," in top else [])]:
        graph = ee.read_graph(source, where={column: 0})
        assert (sorted(graph.vs["name"]), graph.ecount()) == (["1", "2", "3"], 3)
        assert (sorted(graph.es["weight"]) if graph.is_weighted() else None) == weights
    assert not any("would use it" in str(note.message) for note in recwarn)


def test_a_header_of_words_is_known_by_the_column_that_chooses_the_rows(write):
    graph = ee.read_graph(write("foo,bar,site\na,b,x\nb,c,x\nc,d,y\n"), where={"site": "x"})
    assert graph.vs["name"] == ["a", "b", "c"]


@pytest.mark.parametrize("format", ["graphml", "gml", "json"])
def test_waves_among_the_attributes_of_edges_get_the_note_too(format, tmp_path):
    path, edges = tmp_path / f"graph.{format}", [edge[:3] for edge in LAYERS]
    if format == "json":
        path.write_text(json.dumps([{"source": v, "target": w, "wave": x} for v, w, x in edges]))
    else:
        graph = igraph.Graph([edge[:2] for edge in edges], edge_attrs={"wave": [0] * 3 + [2] * 3})
        graph.write(str(path), format)
    with pytest.warns(ee.Notice, match="all 2 values of 'wave' are merged"):
        assert ee.read_graph(path).ecount() == 6


def test_a_graph_needs_no_reading():
    with pytest.raises(ee.InputError, match="is a graph already"):
        ee.read_graph(igraph.Graph.Full(3))


def test_rows_are_chosen_before_two_modes_lists_and_features_are_read(write):
    two_modes = ee.read_graph(write("1 11 21\n1 12 21\n1 12 22\n2 13 23\n"), where={1: 1})
    assert sorted(two_modes.vs["name"]) == ["11", "12", "21", "22"]
    papers = ee.read_graph(write(PAPERS), split=";", where={"Year": 2002})
    assert papers.ecount() == 4 and "Oak" not in papers.vs["name"]
    table = "who,site,x,y\na,p,1,2\nb,p,2,1\nc,p,9,8\nd,p,8,9\ne,q,5,5\n"
    near = ee.read_graph(write(table), values="features", neighbours=1, where={"site": "p"})
    assert near.vs["name"] == list("abcd") and near.get_edgelist() == [(0, 1), (2, 3)]
