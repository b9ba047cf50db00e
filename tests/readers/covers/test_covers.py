import csv
import io

import igraph
import networkx as nx
import pytest

import eagle_exp as ee
from eagle_exp.store.csv_cells import csv_text

from helpers import cover_text, edge_set, named


@pytest.mark.parametrize(
    "text",
    [
        "1 2 3\n3 4 5\n",
        "# two groups\n1,2,3\n3,4,5\n",
        "1\t2\t3\r\n3\t4\t5\r\n",
        "1 a\n2 a\n3 a\n3 b\n4 b\n5 b\n",
        "Community,Node\na,1\na,2\na,3\nb,3\nb,4\nb,5\n,6\n",
        "1\t1 \n2\t1 \n3\t1 2 \n4\t2 \n5\t2 \n",
        "1 1\n2 1\n3 1 2\n4 2\n5 2\n",
        "# k=3\n\n0: 1 2 3 \n1: 3 4 5 \n",
        "circle0\t1\t2\t3\ncircle1\t3\t4\t5\n",
        "[[1, 2, 3], [3, 4, 5]]",
        '{"communities": [["1", "2", "3"], [3, 4, 5]], "algorithm": "x"}',
        '{"a": [1, 2, 3], "b": [3, 4, 5]}',
    ],
)
def test_ways_to_write_a_cover(write, text):
    assert set(ee.read_cover(write(text))) == named([1, 2, 3], [3, 4, 5])


def test_two_cells_a_line(write):
    assert set(ee.read_cover(write("a b\nc d\n"))) == named("ab", "cd")
    assert set(ee.read_cover(write("a b\nc b\n"), format="lines")) == named("ab", "cb")


def test_attribute(karate):
    karate.vs["side"] = ["x"] * 4 + [None] * 29 + [["x", "y"]]
    assert set(ee.read_cover(karate, attribute="side")) == named([1, 2, 3, 4, 34], [34])
    with pytest.raises(ee.InputError, match="side"):
        ee.read_cover(karate, attribute="club")


def test_few_matching_names_get_a_notice(write, karate):
    with pytest.warns(ee.Notice, match="only 1 of the cover's 3 names"):
        ee.read_cover(write("1 x y\n"), graph=karate)


def test_communities_txt_reads_back(write):
    cover = [frozenset(["a b", "x\ty", '"q"']), frozenset(["# c", "d,e", "new\nline"])]
    assert ee.read_cover(write(cover_text(cover))) == cover


def test_csv_cannot_run_formulas():
    row = ["=1+1", "+x", "-x", "@x", "\tx", " =1", "-5", "a=b", -0.5]
    expected = ["'=1+1", "'+x", "'-x", "'@x", "'\tx", "' =1", "-5", "a=b", "-0.5"]
    assert list(csv.reader(io.StringIO(csv_text([row])))) == [expected]


def test_graphml_opens_elsewhere_and_is_not_overwritten(tmp_path, schematic):
    schematic.vs[2]["name"] = name = '<b>&"3"'
    path, result = tmp_path / "out.graphml", ee.eagle(schematic)
    ee.write_graphml(schematic, result, path)
    node = nx.read_graphml(path).nodes["n2"]
    assert (node["name"], node["communities"], node["memberships"]) == (name, "0 1", 2)
    assert edge_set(ee.read_graph(path)) == edge_set(schematic)
    assert edge_set(igraph.Graph.Read_GraphML(str(path))) == edge_set(schematic)
    with pytest.raises(ee.InputError, match="overwrite"):
        ee.write_graphml(schematic, result, path)


MEMBERSHIPS = "Ann Lee,x\nb,x\nc,x\nd,y\ne,y\nf,y\n"


@pytest.mark.parametrize(
    "text",
    [
        f"My groups of 2024\n\nvertex,community\n{MEMBERSHIPS}",
        f"Who,Where\nvertex,community\n{MEMBERSHIPS}",
        f"sep=,\nvertex,community\n{MEMBERSHIPS}",
        f"```csv\n{MEMBERSHIPS}```\n",
        f'vertex,community,remark\n{MEMBERSHIPS},x,"a\tb"\n',
    ],
)
def test_memberships_as_spreadsheets_save_them(write, text):
    assert ee.read_cover(write(text)) == [{"Ann Lee", "b", "c"}, {"d", "e", "f"}]


def test_a_title_over_bare_memberships_is_not_guessed_at(write):
    with pytest.raises(ee.InputError, match=r"but not \['My groups'\]"):
        ee.read_cover(write(f"My groups\n{MEMBERSHIPS}"))


def test_a_community_of_words_is_no_header(write):
    cover = ee.read_cover(write("NAME\tCLASS\tTEACHER\tDESK\nCAT\tDOG\tRAT\nRED\tBLUE\n"))
    assert list(map(len, cover)) == [4, 3, 2]
