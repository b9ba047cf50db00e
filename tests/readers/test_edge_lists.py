import random
import warnings
from itertools import permutations

import numpy as np
import openpyxl
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.readers.formats.edge_list import parse_text
from eagle_exp.readers.formats.integer_pairs import parse_integer_pairs
from eagle_exp.readers.tables.options import Options

from helpers import edge_set

TRIANGLE = {frozenset(pair) for pair in ("ab", "bc", "ac")}
NUMBERS = {frozenset(pair) for pair in ("12", "23", "13")}


def pairs(*texts):
    return {frozenset(text.split("|")) for text in texts}


@pytest.mark.parametrize(
    "text",
    [
        "a b\nb c\nc a",
        "a\tb\r\nb\tc\r\n\r\nc\ta\r\n",
        "a,b\rb,c\rc,a\r",
        "a;b;\nb;c;\nc;a;\n;;\n",
        "a\tb;\nb\tc;\nc\ta;\n",
        "a|b\nb|c\nc|a\n",
        "  a   b\nb\tc\nc a  \n",
        '"a", "b"\n"b", "c"\n"c", "a"\n',
        "# note\na b\n# another one\nb c\nc a\n",
        "% sym unweighted\n% 3\na b\nb c\nc a\n",
        "Source,Target\na,b\nb,c\nc,a\n",
        "#source\ttarget\na\tb\nb\tc\nc\ta\n",
        "FromNodeId ToNodeId\na b\nb c\nc a\n",
        "id,TYPE,target,Source\n1,x,a,b\n2,x,b,c\n3,x,c,a\n",
        "My network\n\nfrom,to\na,b\nb,c\nc,a\n",
        "Exported,2020\nfrom,to\na,b\nb,c\nfrom,to\nc,a\n",
        "sep=;\nfrom;to\na;b\nb;c\nc;a\n",
        ",x,y\n0,a,b\n1,b,c\n2,c,a\n",
        '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n"3" "c" "a"\n',
        "a b {}\nb c {}\nc a {}\n",
        "a b # first\nb c\nc a\n",
        ",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n",
        "name;c;a;b\na;1;;1\nb;1;1;\nc;;1;1\n",
        "A title\n\n,a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n",
        "a b c\n0 1 1\n1 0 1\n1 1 0\n",
    ],
)
def test_ways_to_write_a_triangle(write, text):
    graph = ee.read_graph(write(text))
    assert (edge_set(graph), graph.vcount()) == (TRIANGLE, 3)


@pytest.mark.parametrize(
    "text",
    [
        "who whom\n1 2\n2 3\n3 1\n",
        "% two\n1 2\n#1 4\n2 3\n3 1\n",
        "A small test network\n1 2\n2 3\n3 1\n",
        "0,1,1\n1,0,1\n1,1,0\n",
        "1 2 1\n2 3 1\n3 1 1\n",
    ],
)
def test_ways_to_write_a_numbered_triangle(write, text):
    assert edge_set(ee.read_graph(write(text))) == NUMBERS


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("007 7\nNULL NA\nTRUE nan\n", pairs("007|7", "NULL|NA", "TRUE|nan")),
        ("1 2\n2 1000\n", pairs("1|2", "2|1000")),
        ("% PERCENT\nA B\n", pairs("%|PERCENT", "A|B")),
        ("ENGINE #9 0.02\n#9 TRAIN 0.1\n", pairs("ENGINE|#9", "#9|TRAIN")),
        ("FROM TO\nTO FRO\n", pairs("FROM|TO", "TO|FRO")),
        ("node1 node2\nnode3 node4\n", pairs("node1|node2", "node3|node4")),
        ('"Doe, J" "Roe, K"\n"Roe, K" x\n', pairs("Doe, J|Roe, K", "Roe, K|x")),
        ('"Doe, J",New York\nNew York,"a ""b"""\n', pairs("Doe, J|New York", 'New York|a "b"')),
        ("New York\tLos Angeles\n", pairs("New York|Los Angeles")),
        ("e\u0301 a\né b\n", pairs("é|a", "é|b")),
        ("% bip unweighted\n1 1\n1 2\n", pairs("L1|R1", "L1|R2")),
    ],
)
def test_names_are_text(write, text, expected):
    graph = ee.read_graph(write(text))
    assert (edge_set(graph), graph.vcount()) == (expected, len(frozenset().union(*expected)))


@pytest.mark.parametrize(
    "text",
    [
        "a b 0.5\nb c 2\n",
        "a b 0,5\nb c 2\n",
        "a;b;0,5\nb;c;2\n",
        'a,b,"0,5"\nb,c,2\n',
        "Weight,Target,Source\n0.5,b,a\n2e0,c,b\n",
        "one,other,how much\na,b,0.5\nb,c,2\n",
        "a b {'weight': 0.5}\nb c {'weight': 2, 'x': 1}\n",
        "a b 0.25\nb a 0.25\nb c 2\n",
    ],
)
def test_ways_to_write_weights(write, text):
    graph = ee.read_graph(write(text))
    assert (edge_set(graph), sorted(graph.es["weight"])) == (pairs("a|b", "b|c"), [0.5, 2])


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"]
)
def test_encodings(write, encoding):
    path = write("Source,Target\r\nJosé,Zoë\r\n".encode(encoding))
    assert edge_set(ee.read_graph(path)) == pairs("José|Zoë")


@pytest.mark.parametrize(
    ("content", "message", "option", "expected"),
    [
        ("a b\nb c\nNew York c\n", "line 3.*columns=", {"columns": [1, 2]}, "New|York"),
        ("a b c d e f g\nh i j k l m n\n", "line 1.*columns=", {"columns": [1, 2]}, "a|b"),
        ("a;b;1,234\nb;c;5\n", "line 1.*decimal=", {"decimal": ","}, "a|b"),
        ("from,to,weight\na,b,1\nb,c,x\n", "line 3.*columns=", {"columns": ["from", "to"]}, "b|c"),
        ("a:b\nb:c\n", "line 1.*delimiter=", {"delimiter": ":"}, "a|b"),
        ("Иван Пётр\n".encode("cp1251"), "line 1.*encoding=", {"encoding": "cp1251"}, "Иван|Пётр"),
    ],
)
def test_an_error_names_the_option_that_settles_it(write, content, message, option, expected):
    path = write(content)
    with pytest.raises(ee.InputError, match=f"graph.txt, {message}"):
        ee.read_graph(path)
    assert pairs(expected) <= edge_set(ee.read_graph(path, **option))


@pytest.mark.parametrize(
    ("text", "option", "expected"),
    [
        ("x,y\na,b\n", {"header": True}, pairs("a|b")),
        ("from,to\na,b\n", {"header": False}, pairs("from|to", "a|b")),
        ("% PERCENT\na b\n", {"comment": "%"}, pairs("a|b")),
        ("# b\na b\n", {"comment": ""}, pairs("#|b", "a|b")),
        ("x y\nz w\na b\n", {"skip": 2}, pairs("a|b")),
        ("0 1 1\n1 0 1\n1 1 0\n", {"format": "edges"}, pairs("0|1")),
        ("0 5\n5 0\n", {"format": "matrix"}, pairs("1|2")),
    ],
)
def test_guesses_can_be_overridden(write, text, option, expected):
    assert edge_set(ee.read_graph(write(text), **option)) == expected


@pytest.mark.parametrize(
    "text", ["", "a,b\nc\nd,e\n", "from,to,weight\na,b,0,5\n", 'a,b\n"c,d\ne,f\n', '{"nodes": []}']
)
def test_broken_files(write, text):
    with pytest.raises(ee.InputError, match=r"graph\.txt"):
        ee.read_graph(write(text))


@pytest.mark.parametrize(
    "text",
    [
        ",A,B,C\na,0,1,1\nb,1,0,1\nc,1,1,0\n",
        ",a,b\na,0,1\nb,1,0\nTotal,1,1\n",
        ",a,b\n,-,-\na,0,1\nb,1,0\n",
        "Source,Weight\na,1\nb,2\n",
    ],
)
def test_a_damaged_matrix_or_table_is_not_read_as_other_edges(write, text):
    with pytest.raises(ee.InputError, match="columns="):
        ee.read_graph(write(text))


def test_min_weight_sums_both_directions_first(write):
    path = write("a b 0.1\nb a 0.7\nb c 0.79\nc c 5\n")
    with pytest.warns(ee.Notice, match="dropped 1 edge, and 1 vertex"):
        graph = ee.read_graph(path, min_weight=0.8)
    assert (edge_set(graph), graph.vs["name"]) == (pairs("a|b"), ["a", "b"])
    assert edge_set(ee.read_graph(path, directed=True, min_weight=0.5)) == {("b", "a"), ("b", "c")}
    with pytest.raises(ee.InputError, match="needs a weight"):
        ee.read_graph(write("a b\n"), min_weight=1)


@pytest.mark.parametrize("seed", range(5))
def test_shuffled_lines_and_swapped_columns_change_nothing(write, karate, seed):
    names, pick = ["%", "#9", "FROM", "TO", *map("w{}".format, range(30))], random.Random(seed)
    rows = [[names[v], names[w]] for v, w in karate.get_edgelist()]
    texts = [rows, [pick.sample(row, 2) for row in pick.sample(rows, len(rows))]]
    results = [ee.eagle(ee.read_graph(write("\n".join(map(" ".join, text))))) for text in texts]
    assert results[0] == results[1]
    assert len(results[0].vertices) == 34


def test_workbooks(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Notes about the data"])
    sheet = book.create_sheet("Data")
    for row in (["Title"], [], ["Source", "Target", "Weight"], [1, "007", 0.5], [1.0, True, 2]):
        sheet.append([None, *row])
    book.save(path := tmp_path / "book.xlsx")
    graph = ee.read_graph(path)
    assert (edge_set(graph), graph.es["weight"]) == (pairs("1|007", "1|TRUE"), [0.5, 2])
    with pytest.raises(ee.InputError, match="sheet=: Sheet, Data"):
        ee.read_graph(path, sheet="Other")
    with pytest.raises(ee.LimitError):
        ee.read_graph(path, max_bytes=path.stat().st_size)


@settings(max_examples=300)
@given(
    st.sampled_from(["", "", "# Nodes: 3\n# From\tTo\n", "%1 2\n#3,4\n", "% sym unweighted\n"]),
    st.sampled_from("\t;, "),
    st.lists(st.tuples(*[st.integers(0, 8) | st.integers(0, 10**18 - 1)] * 2), max_size=12),
    st.sampled_from(["", "\n", "\n\n", "\n007 7\n", "\n# end\n"]),
)
@example("", " ", [(4, 6), (1, 2), (1, 3), (1, 4), (2, 3), (2, 4), (3, 4)], "\n")
def test_the_fast_path_gives_what_the_general_parser_gives(top, delimiter, edges, end):
    text = top + "\n".join(f"{v}{delimiter}{w}" for v, w in edges) + end
    fast = parse_integer_pairs(text)
    if len(edges) > 2 and edges[0][1] != len(edges) - 1 and "sym" not in top and not end.strip():
        assert fast
    if fast:
        with warnings.catch_warnings(action="error"):
            slow = parse_text(text, Options(), None)
        np.testing.assert_equal(vars(fast), vars(slow))


@pytest.mark.parametrize("names", ["abcd", "1234", "0123"])
@pytest.mark.parametrize("weight", ["", ",2", ",1"])
def test_no_short_edge_list_is_taken_for_a_matrix(names, weight):
    """Every list of up to three edges, such as `a b`, `a c`, `b c`, in every order."""
    for count in (1, 2, 3):
        for edges in permutations(permutations(names, 2), count):
            records = parse_text("".join(f"{v},{w}{weight}\n" for v, w in edges), Options(), None)
            found = zip(records.tails, records.heads, strict=True)
            assert tuple((records.names[v], records.names[w]) for v, w in found) == edges
