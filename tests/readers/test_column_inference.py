"""Which columns are the vertices: other readings when earned, and plain files left alone."""

import json
import random
import warnings
from itertools import combinations

import numpy as np
import pandas as pd
import pytest

import eagle_exp as ee
from eagle_exp.errors import spelled_as
from eagle_exp.readers.formats.edge_list import parse_text
from eagle_exp.readers.tables.options import Options

from helpers import edge_set

KITE = [("elk", "fox"), ("fox", "owl"), ("owl", "elk"), ("owl", "bee"), ("bee", "ant")]
NUMBERED = [(41, 47), (47, 45), (45, 41), (45, 43), (43, 48)]


def edges_in(text):
    records = parse_text(text, Options(), None)
    return [
        (records.names[v], records.names[w])
        for v, w in zip(records.tails, records.heads, strict=True)
    ]


def as_text(edges):
    return [(str(v), str(w)) for v, w in edges]


def lines(row, edges):
    return "".join(
        row.format(i=i, t=700 + 60 * i, v=v, w=w) + "\n" for i, (v, w) in enumerate(edges)
    )


@pytest.mark.parametrize("edges", [KITE, NUMBERED])
@pytest.mark.parametrize(
    ("top", "row"),
    [
        ("", "{t} {v} {w}"),
        ("", "17000000{i}3\t{v}\t{w}\tclass\tclass"),
        ("", "2021-03-0{i} 10:00:00 {v} {w}"),
        ("", "{i}.5,{v},{w}"),
        ("", "{v}\tfeeds\t{w}"),
        ("", "{v} -> {w}"),
        ("", "{v};0.{i}1;{w}"),
        ("", "({v!r}, {w!r})"),
        ("when,who,whom\n", "2021-03-0{i},{v},{w}"),
        ("t i j\n", "{t} {v} {w}"),
        ("link_id,one,other\n", "{i},{v},{w}"),
        (",Unnamed: 0,x,y\n", "{i},{i},{v},{w}"),
        (",0,1\n", "{i},{v},{w}"),
        ("head\trelation\ttail\n", "{v}\tnear\t{w}"),
        ("day,home_team,away_team,home_score,away_score\n", "{i},{v},{w},{i},1"),
        ("#Entry ID\tCode Interactor A\tCode Interactor B\tScore\n", "9{i}\t{v}\t{w}\t-"),
        ("#ID(s) interactor A\tID(s) interactor B\tMethod\n", "{v}\t{w}\tassay"),
        ("# A contact list\n# time source target\n", "{i} {v} {w}"),
        ("% columns: target, source\n", "{w} {v}"),
        ("# edges from to\n", "{v} {w} {i}"),
        ("# Format: source target\n", "{v} {w} {i}"),
        ("Country 1,Country 2\n", "{v},{w}"),
        ("| from | to |\n|---|---|\n", "| {v} | {w} |"),
        ('"SUID","name"\n', '"{i}","{v} (binds to) {w}"'),
    ],
)
def test_the_vertices_are_found_wherever_they_stand(write, edges, top, row):
    graph = ee.read_graph(write(top + lines(row, edges)), directed=True)
    assert edge_set(graph) == set(as_text(edges))


def test_a_few_numbered_triples_are_not_read_as_their_first_two_columns(write):
    with pytest.raises(ee.InputError, match=r"columns=\[1,3\]"):
        ee.read_graph(write("1 eats 2\n2 eats 3\n3 fears 1\n3 eats 4\n"))


def test_a_reading_is_told_with_its_grounds(write):
    with pytest.warns(ee.Notice, match="column 2 and column 3 .* column 1 holds rising times"):
        graph = ee.read_graph(write(lines("{t} {v} {w}", NUMBERED)))
    assert graph["description"] == "edge list (separated by spaces; columns 2, 3)"


def test_a_refusal_shows_the_lines_and_an_option_for_each_reading(write):
    path = write(lines("{t},{v},{v}x,{w},{w}x", KITE))
    with spelled_as({"columns": "read.columns"}), pytest.raises(ee.InputError) as refusal:
        ee.read_graph(path)
    for part in ("'700', 'elk', 'elkx'", "read.columns=[2,4]", "read.columns=[3,5]"):
        assert part in str(refusal.value)
    assert edge_set(ee.read_graph(path, columns=[2, 4])) == set(map(frozenset, KITE))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Ann Lee e1\nAnn Lee e2\nBo Kim e1\nBo Kim e3\n", "hold spaces"),
        ("e1 Ann Lee\ne2 Ann Lee\ne1 Bo Kim\ne3 Bo Kim\ne3 Cy Wu\n", "hold spaces"),
        ("Ann Lee Bo Kim\nBo Kim Cy Wu\nCy Wu Ann Lee\n", "hold spaces"),
        ("Id,Label,Group\n0,elk,1\n1,fox,1\n2,owl,2\n", "table of vertices"),
        ("0 1 0 1\n1 0 0 1\n1 1 0 0\n0 0 1 1\n1 0 1 0\n", "like a matrix"),
        ("drug,target,source\nd1,p1,db\nd2,p1,db\nd3,p2,db\n", r"columns=\[1,2\]"),
        ("0: elk fox owl\n1: owl bee\n2: bee ant elk yak gnu\n", "format=adjlist"),
    ],
)
def test_what_is_no_list_of_edges_is_refused(write, text, cause):
    with pytest.raises(ee.InputError, match=cause):
        ee.read_graph(write(text))


def shapes(n, pick):
    dense = sorted(pick.sample(list(combinations(range(1, n + 1), 2)), n + n // 3))
    yield dense
    yield sorted(dense + [(w, v) for v, w in dense])
    yield pick.sample(dense, len(dense))
    yield [(1, v) for v in range(2, n + 1)]
    yield [(v, 1) for v in range(2, n + 1)]
    yield [(v, v + 1) for v in range(1, n)]
    yield [(v, pick.randrange(1, v)) for v in range(2, n + 1)]
    yield sorted({(pick.randint(1, n), 500 + pick.randrange(n)) for _ in range(2 * n)})


@pytest.mark.parametrize("n", [5, 9, 30, 120])
@pytest.mark.parametrize("name", [str, lambda v: str(10 * v), "v{}".format])
def test_plain_lists_keep_their_first_two_columns(n, name):
    pick = random.Random(n)
    extras = [
        lambda: pick.randint(1, 3),
        lambda: pick.randint(1, 20),
        lambda: round(pick.random(), 2),
        lambda: f"{pick.randint(1, 5)} {1_600_000_000 + pick.randrange(10**6)}",
        lambda: pick.choice(["friend", "foe"]),
    ]
    for edges in shapes(n, pick):
        named = [(name(v), name(w)) for v, w in edges]
        for extra in extras:
            assert edges_in("".join(f"{v} {w} {extra()}\n" for v, w in named)) == named


def test_a_sample_of_a_long_sorted_list_is_no_column_of_times():
    pick = random.Random(0)
    path = [(str(v), str(v + 1)) for v in range(30_000)]
    assert edges_in("".join(f"{v} {w} {pick.randrange(30_000)}\n" for v, w in path)) == path


def test_a_commented_header_outweighs_an_odd_first_row(write):
    text = "#node1\tnode2\tfused\tscore\na\tb\tinf\t2\nb\tc\t0\t5\n"
    assert ee.read_graph(write(text)).es["weight"] == [2, 5]


@pytest.mark.parametrize("first", ["CDK1 CDK2", "recA recB", "LEFT RIGHT", "a b"])
def test_a_first_edge_is_no_header_for_its_looks(first):
    rest = {
        "CDK1": "TP53 MDM2\nMDM2 ATM",
        "recA": "lacZ lacY\nlacY lacA",
        "LEFT": "UP DOWN\nUP SKY",
    }
    text = first + "\n" + rest.get(first.split()[0], "c d\nd e") + "\n"
    assert edges_in(text)[0] == tuple(first.split())


@pytest.mark.parametrize(
    ("text", "weights"),
    [
        ("Source,Target,Calls\na,b,2\nb,c,5\n", [2, 5]),
        ("gene1,gene2,pvalue,rho\na,b,0.1,2\nb,c,0.1,5\n", [2, 5]),
        ("# u v year weight\na b 1999 2\nb c 2001 5\n", [2, 5]),
        ("#node1\tnode2\tfused\tcombined_score\na\tb\t0\t2\nb\tc\t0\t5\n", [2, 5]),
        (",x,y,n\n0,a,b,2\n0,b,c,5\n", [2, 5]),
        ("day;who;whom;calls\n2021-03-01;a;b;2,0\n2021-03-02;b;c;5\n", [2, 5]),
        ("0,1,2\na,b,2\nb,c,5\n", [2, 5]),
        ("Source,Target,Weight\n#a,#b,2\n#b,#c,5\n", [2, 5]),
        ("#a #b 2\n#b #c 5\n", [2, 5]),
        ("#a b {'weight': 2}\nb c {'weight': 5}\n", [2, 5]),
        ("#made for a small test\n#a b 2\nb c 5\nc #a 7\n", [2, 5, 7]),
        ("[('a', 'b', {'weight': 2}), ('b', 'c', {'weight': 5})]", [2, 5]),
    ],
)
def test_weights_are_found(write, text, weights):
    assert sorted(ee.read_graph(write(text)).es["weight"]) == weights


@pytest.mark.parametrize("titles", ["from,to,time", "from,to,early,late"])
def test_numbers_that_are_not_read_as_weights_are_mentioned(write, titles):
    more = ",1" * (titles.count(",") - 2)
    with pytest.warns(ee.Notice, match=r"not read as the weight; columns=\[1,2,3\]"):
        assert not ee.read_graph(write(f"{titles}\na,b,2{more}\nb,c,5{more}\n")).is_weighted()


def test_whole_numbers_saved_as_floats(write):
    assert ee.read_graph(write("1,2.0\n2,3.0\n3,1.0\n")).vs["name"] == ["1", "2", "3"]
    with pytest.warns(ee.Notice, match="look alike"):  # versions, say
        assert ee.read_graph(write("2,2.1\n2.0,2.1\n")).vcount() == 3


def test_the_default_titles_of_pandas(write):
    assert ee.read_graph(write("0,1\n" + lines("{v},{w}", KITE))).ecount() == len(KITE)
    with pytest.warns(ee.Notice, match="pandas' titles"):
        assert ee.read_graph(write("0,1\n" + lines("{v},{w}", NUMBERED))).ecount() == len(KITE) + 1
    with warnings.catch_warnings(action="error"):
        assert ee.read_graph(write("0,1\n1,2\n2,3\n")).ecount() == 3


def test_min_weight_judges_the_one_score_of_an_edge_that_is_listed_both_ways(write):
    text = "a b 900\nb a 900\na c 400\nc a 400\n"
    with pytest.warns(ee.Notice, match="both ways"):
        assert edge_set(ee.read_graph(write(text), min_weight=700)) == {frozenset("ab")}
    with pytest.warns(ee.Notice, match="keeps 1 edge only because the weights"):
        assert ee.read_graph(write(text + "b c 800\n"), min_weight=700).ecount() == 3


@pytest.mark.parametrize("edges", [KITE, NUMBERED])
@pytest.mark.parametrize(
    "lead",
    [
        {},
        {"Unnamed: 0": [0, 1, 2, 0, 1]},
        {"when": pd.date_range("2021-01-01", periods=5)},
        {"step": [100, 120, 140, 160, 180]},
    ],
)
def test_frames_are_judged_like_files(edges, lead):
    tails, heads = zip(*edges, strict=True)
    frame = pd.DataFrame({**lead, "one": tails, "other": heads, "calls": [1, 2, 3, 4, 5]})
    graph = ee.read_graph(frame, directed=True)
    assert (edge_set(graph), sum(graph.es["weight"])) == (set(as_text(edges)), 15)
    grouped = frame.groupby(["one", "other"]).size().to_frame("n")
    assert edge_set(ee.read_graph(grouped, directed=True)) == set(as_text(edges))


def test_arrays_of_edges():
    timed = np.array([(700 + 60 * i, v, w) for i, (v, w) in enumerate(NUMBERED)])
    for array in (np.array(NUMBERED), np.array(NUMBERED, float), timed):
        assert edge_set(ee.read_graph(array, directed=True)) == set(as_text(NUMBERED))
    with pytest.raises(ee.InputError, match="transpose"):
        ee.read_graph(np.array(NUMBERED).T)


def test_adjacency_matrices_in_memory():
    values = np.array([[0, 2, 0, 0], [2, 0, 3, 0], [0, 3, 0, 0], [0, 0, 0, 0]])
    frame = pd.DataFrame(values, columns=list("0123"))
    with_gaps = pd.DataFrame(np.where(values, values, np.nan))
    for source in (values, frame, frame[list("2031")], frame.reset_index(), with_gaps):
        graph = ee.read_graph(source)
        assert (graph.vs["name"], graph.get_edgelist()) == (list("0123"), [(0, 1), (1, 2)])
        assert graph.es["weight"] == [2, 3]
    named = pd.DataFrame(values, columns=list("wxyz"))
    assert edge_set(ee.read_graph(named)) == {frozenset("wx"), frozenset("xy")}
    with pytest.raises(ee.InputError, match="same names"):
        ee.read_graph(named.set_axis(list("abcd")).set_axis(list("pqrs"), axis=1))
    assert ee.eagle(values > 0).vertices == (0, 1, 2, 3)


def test_a_small_square_may_be_either():
    square = np.array([[1, 2, 5], [2, 3, 5], [3, 4, 5]])
    with pytest.raises(ee.InputError, match="format=matrix or format=edges"):
        ee.read_graph(square)
    assert ee.read_graph(square, format="edges").vcount() == 4
    assert ee.read_graph(square, format="matrix").vcount() == 3


@pytest.mark.parametrize(
    ("top", "values", "weights", "note"),
    [
        ("p,q,seen,papers", "1,2 0,5", [2, 5], r"4 \(papers\) is read as the weight"),
        ("from,to,seen", "1 0", [0, 1], "holds only 0 and 1; columns=.1,2. leaves it out"),
        ("p,q,calls", "2 5", [2, 5], r"3 \(calls\) is read as the weight"),
        ("p,q,distance", "2 5", [2, 5], r"3 \(distance\) is read as the weight"),
        ("p,q,version", "2 3", None, "is not read as the weight"),
        ("from,to,", "2 5", [2, 5], "column 3 is read as the weight"),
        ("", "1 -1", [-1, 1], "holds only -1 and 1"),
        ("", "2004 1999", [1999, 2004], "seems to hold times"),
        ("", "2,0.5 3,0.1", [2, 3], "other columns hold numbers too"),
        ("p,q,weight,c,d,e,f", "2,x,x,x,x 5,y,y,y,y", [2, 5], "and not the rest"),
        ("from,to,weight", '"<[1.0,2.0,4];[2.0,3.0,6.5]>" "<[1.0,2]>"', [2, 6.5], "last weight"),
    ],
)
def test_a_weight_on_weak_evidence_gets_a_note(write, top, values, weights, note):
    one, other = values.split()
    with pytest.warns(ee.Notice, match=note):
        graph = ee.read_graph(write(f"{top}\nelk,fox,{one}\nfox,owl,{other}\n"))
    assert (sorted(graph.es["weight"]) if graph.is_weighted() else None) == weights


@pytest.mark.parametrize(
    ("text", "weights"),
    [
        ("a b 3\nb c 1\n", [3, 1]),
        ("a b 0.3\nb c 0\n", [0.3, 0]),
        ("% sym posweighted\n1 2 3 1700000000\n2 3 1 1700000001\n", [3, 1]),
        ("a b 1,200.75\nb c 2,000\n", [1200.75, 2000]),
        ("a;b;1.200,75\nb;c;3,5\n", [1200.75, 3.5]),
        ("a\tb\t1,200,000\nb\tc\t5\n", [1_200_000, 5]),
        ("a;b;1 200,5\nb;c;3\n", [1200.5, 3]),
        ('from,to,weight\na,b,"1,200"\nb,c,3.25\n', [1200, 3.25]),
        ("# target then source\n1 2 3\n2 3 1\n", [3, 1]),
    ],
)
def test_ordinary_weights_get_no_note(write, text, weights):
    with warnings.catch_warnings(action="error"):
        assert ee.read_graph(write(text)).es["weight"] == weights


@pytest.mark.parametrize("row", ["{v}\tnear\t{w},see log", "{v} near {w} see log, p{i}"])
def test_two_delimiters_in_a_line_are_refused(write, row):
    with pytest.raises(ee.InputError, match="mix two delimiters"):
        ee.read_graph(write(lines(row, NUMBERED)))


def test_the_size_of_a_matrix_is_no_edge(write):
    edges = [*NUMBERED, (48, 41)]
    assert ee.read_graph(write("5 5 6\n" + lines("{v} {w} 1", edges))).vcount() == 5


@pytest.mark.parametrize(("title", "note"), [("strength", None), ("meetings", "not read as")])
def test_the_vertices_and_weights_of_json_under_other_names(write, recwarn, title, note):
    people = [{"id": 1, "label": "Al"}, {"id": 2, "label": "Bo"}, {"id": 3, "label": "Cy"}]
    links = [{"source_id": 1, "target_id": 2, title: 3}]
    network = {"clusters": [{"id": 1}], "people": people, "links": links}
    graph = ee.read_graph(write(json.dumps({"network": network})))
    assert (graph.vs["name"], graph.is_weighted()) == (["Al", "Bo", "Cy"], not note)
    assert [note in str(warning.message) for warning in recwarn] == [True] * bool(note)


def test_a_name_that_all_vertices_share_gives_way_to_their_labels(write):
    nodes = '<node id="1" label="Al" name="base"/><node id="2" label="Bo" name="base"/>'
    with warnings.catch_warnings(action="error"):
        assert ee.read_graph(write(f"<graph>{nodes}</graph>")).vs["name"] == ["Al", "Bo"]


@pytest.mark.parametrize("entries", ["1 2 3\n2 3 5\n", "2 1 3\n3 2 5\n", "0 1 3.0\n1 2 5e0\n"])
def test_matrix_market_with_values_and_no_size(write, entries):
    graph = ee.read_graph(write("%%MatrixMarket matrix coordinate real general\n" + entries))
    assert (graph.get_edgelist(), graph.es["weight"]) == ([(0, 1), (1, 2)], [3, 5])
