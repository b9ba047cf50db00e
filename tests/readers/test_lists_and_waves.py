import io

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
