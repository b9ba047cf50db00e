"""Covers as tools write them, read with and without the graph."""
# ruff: noqa: E501  (a sample file reads best on one line)

import igraph
import pytest

import eagle_exp as ee

from helpers import named

TREES = ["oak", "ash", "yew", "elm", "fir", "box"]
SPLIT = named(TREES[:3], TREES[3:])
OVERLAP = named(TREES[:3], TREES[2:])
NUMBERS = named([1, 2, 3], [4, 5, 6])


def on(names):
    return igraph.Graph(len(names), vertex_attrs={"name": list(map(str, names))})


def table(head, row, labels="111222", names=TREES):
    rows = [
        row.format(i=i, n=i + 1, v=v, c=c, sex="MF"[i % 2], x=f"0.{i + 1}7")
        for i, (v, c) in enumerate(zip(names, labels, strict=True))
    ]
    return "\n".join([head, *rows] if head else rows) + "\n"


def either_way(write, text, expected, name="truth.txt"):
    graph = on(sorted(frozenset().union(*expected)))
    for evidence in (None, graph):
        cover = ee.read_cover(write(text, name), graph=evidence)
        assert (set(cover), len(cover)) == (expected, len(expected)), cover.description


@pytest.mark.parametrize(
    ("head", "row"),
    [
        ("Id,Label,timeset,modularity_class", "{v},{v},,{c}"),
        ("name,degree,community,pagerank", "{v},3,{c},{x}"),
        ("name,sex,club", "{v},{sex},{c}"),
        ("name,gender,house", "{v},{sex},h{c}"),
        ("node,community_id,community_name", "{v},{c},the {c}s"),
        ("ORF\tName\tComplex\tPubMed_id", "{v}\tN{i}\tcomplex no {c}\t77"),
        (",node,community", "{i},{v},{c}"),
        ("Unnamed: 0,who,louvain_community", "{i},{v},{c}"),
        (",community", "{v},{c}"),
        (",0", "{v},{c}"),
        ("0,1", "{v},{c}"),
        (",0,1", "{i},{v},{c}"),
        ('"","x"', '"{v}",{c}'),
        ('"x"', '"{v}" {c}'),
        ('"name" "group"', '"{n}" "{v}" {c}'),
        ("Knoten;Gemeinschaft", "{v};{c}"),
        ("Knoten;Gewicht;Gemeinschaft", "{v};0,{n}5;{c}"),
        ("id,target", "{v},{c}"),
        ("Who,Where", "{v},g{c}"),
        ("tree,label", "{v},g{c}"),
        ("cluster\tgene", "{c}\t{v}"),
        ("community,members", "{c},{v}"),
        ("#node community", "{v} {c}"),
        ("# node_id module flow", "{v} {c} {x}"),
        ("% made by a script", "{v} {c}"),
        ("", "{v} {c} {x}"),
        ("", "{v}\t{c}B\t{sex}"),
        ("", "{v},{c}.0"),
        ("", "{v}: {c}"),
        ("", "{v}|{c}"),
        ("", "{v} the {c}s"),
        ("", "('{v}', {c})"),
        ("", "{c}:{n} {x} \"{v}\" {n}"),
        ("# path flow name node_id", "{c}:1:{n} {x} \"{v}\" {n}"),
        ("path,flow,name,node_id", "{c}:{n},{x},\"{v}\",{n}"),
        ("", '{{"id": "{v}", "group": {c}}}'),
    ],
)  # fmt: skip
def test_tables_of_vertices(write, head, row):
    either_way(write, table(head, row), SPLIT)


@pytest.mark.parametrize(
    ("head", "row"),
    [
        ("id,target", "{n},{c}"),
        ("# node cluster flow:", "{n} {c} {x}"),
        ("# state_id module flow node_id", "1{n} {c} {x} {n}"),
        ("", "{n}\t{c}\t{sex}"),
        ("", "{n} {c} {x}"),
        ("", "{n} {c} {i}7"),
        ("6 2", "{n} {c}"),
        ("", "the {c}s"),
        ("*Vertices 6", "{c}"),
        ("% Pajek\n*Partition sides\n*vertices 6", "  {c}"),
        ("", "{c}"),
        ("label", "{c}"),
        ('"x"', "{c}"),
        ("", "{c}.000000000000000000e+00"),
    ],
)
def test_numbered_vertices(write, head, row):
    either_way(write, table(head, row), NUMBERS)


@pytest.mark.parametrize(
    "text",
    ["0 0 0 1 1 1", "0,0,0,1,1,1\n", "[0, 0, 0, 1, 1, 1]", "[0 0 0\n 1 1 1]", '{"membership": [4,4,4,2,2,2]}',
     "array([0, 0, 0, 1, 1, 1], dtype=int32)", "1 0\n1 0\n1 0\n0 1\n0 1\n0 1\n".replace("\n", " 0\n")],
)  # fmt: skip
def test_rows_without_names_take_the_graphs(write, text):
    either_way(write, text, NUMBERS)
    assert set(ee.read_cover(write(text), graph=on(range(5, -1, -1)))) == named("012", "345")
    with pytest.warns(ee.Notice, match="graph's own order"):
        assert set(ee.read_cover(write(text), graph=on(TREES))) == SPLIT
    with pytest.raises(ee.InputError, match="the graph has 3 vertices"):
        ee.read_cover(write(text), graph=on(TREES[:3]))


@pytest.mark.parametrize(
    "text",
    [
        "A\thttp://a.org\toak\tash\tyew\nB\thttp://b.org\tyew\telm\tfir\tbox\n",
        "A\tna\toak\tash\tyew\nB\tna\tyew\telm\tfir\tbox\n",
        "A\t\toak\tash\tyew\t\nB\t\tyew\telm\tfir\tbox\t\n",
        "A\tthe first\toak\tash\tyew\nB\tthe second\tyew\telm\tfir\tbox\n",
        "first set\toak\tash\tyew\nsecond set\tyew\telm\tfir\tbox\n",
        "cluster1 oak ash yew\ncluster2 yew elm fir box\n",
        "ComplexID\tComplexName\tsubunits(Gene name)\n1\tA b\toak;ash;yew\n2\t\"C\" d\tyew;elm;fir;box\n",
        'Cluster,Size,Density,P-value,Members\n1,3,1.0,0.01,"oak ash yew"\n2,4,0.8,0.2,"yew elm fir box"\n',
        "MCODE App Results\nDate: today\n\nParameters:\n   Haircut: true\n"
        "Cluster\tScore (Density*#Nodes)\tNodes\tEdges\tNode IDs\n"
        "1\t3\t3\t3\toak, ash, yew\n2\t2.5\t4\t5\tyew, elm, fir, box\n",
        "#Complex ac\tRecommended name\tIdentifiers (and stoichiometry) of molecules in complex\n"
        "CPX-1\tone\toak(1)|ash(2)|yew(0)\nCPX-2\ttwo\tyew(1)|elm(1)|fir(1)|box(1)\n",
        "community,nodes\n0,\"['oak', 'ash', 'yew']\"\n1,\"['yew', 'elm', 'fir', 'box']\"\n",
        "community,members\n0,oak,ash,yew\n1,yew,elm,fir,box\n",
        "A\toak,ash,yew\nB\tyew,elm,fir,box\n",
        "A,oak;ash;yew\nB,yew;elm;fir;box\n",
        "C1\toak ash yew\nC2\tyew elm fir box\n",
        "A oak,ash,yew\nB yew,elm,fir,box\n",
        "#module 0 size: 3 bs: 1e-9\noak ash yew \n#module 1 size: 4 bs: 0.02\nyew elm fir box \n",
        "Community 1:\noak\nash\nyew\n\nCommunity 2:\nyew\nelm\nfir\nbox\n",
        "Community 1\noak ash yew\nCommunity 2\nyew elm fir box\n",
        "Community 1 (3 nodes): oak, ash, yew\nCommunity 2 (4 nodes): yew, elm, fir, box\n",
        "Found 2 communities\nCommunity 1: ['oak', 'ash', 'yew']\nCommunity 2: ['yew', 'elm', 'fir', 'box']\n",
        "north: oak ash yew\nsouth: yew elm fir box\n",
        "module1:oak,ash,yew\nmodule2:yew,elm,fir,box\n",
        "Cover with 2 clusters\n[0] oak, ash, yew\n[1] yew, elm,\n    fir, box\n",
        '$`1`\n[1] "oak" "ash" "yew"\n\n$`2`\n[1] "yew" "elm"\n[3] "fir" "box"\n',
        "['oak', 'ash', 'yew']\n['yew', 'elm', 'fir', 'box']\n",
        "{'oak', 'ash', 'yew'}\n{'yew', 'elm', 'fir', 'box'}\n",
        "[frozenset({'oak', 'ash', 'yew'}), frozenset({'yew', 'elm', 'fir', 'box'}), set()]",
        "truth = [(u'oak', u'ash', u'yew'),\n (u'yew', u'elm', u'fir', u'box')]\n",
        "[oak, ash, yew]\n[yew, elm, fir, box]\n",
        "defaultdict(<class 'list'>, {0: ['oak', 'ash', 'yew'], 1: ['yew', 'elm', 'fir', 'box']})",
        "dict_values([['oak', 'ash', 'yew'], ['yew', 'elm', 'fir', 'box']])",
        "{'oak': 0, 'ash': 0, 'yew': [0, 1], 'elm': 1, 'fir': 1, 'box': 1, 'bay': None}",
        '{"oak":[0],"ash":[0],"yew":[0,1],"elm":[1],"fir":[1],"box":[1],"bay":[]}',
        '[{"id": 1, "members": ["oak", "ash", "yew"]}, {"id": 2, "members": ["yew", "elm", "fir", "box"]}]',
        '{"A": {"geneSymbols": ["oak", "ash", "yew"]}, "B": {"geneSymbols": ["yew", "elm", "fir", "box"]}}',
        "node,community\noak,1\nash,1\nyew,1;2\nelm,2\nfir,2\nbox,2\nbay,NA\n",
        "node,community\noak,1\nash,1\nyew,1\t2\nelm,2\nfir,2\nbox,2\n",
        "node,community\noak,1\nash,1\nyew,1,2\nelm,2\nfir,2\nbox,2\n",
        "node,groups\noak,a\nash,a\nyew,a|b\nelm,b\nfir,b\nbox,b\n",
        'node,communities\noak,[0]\nash,[0]\nyew,"[0, 1]"\nelm,[1]\nfir,[1]\nbox,[1]\nbay,[]\n',
        "oak\t1\nash\t1\nyew\t1,2\nelm\t2\nfir\t2\nbox\t2\n",
        "node,a,b\noak,1,0\nash,1,0\nyew,1,1\nelm,0,1\nfir,0,1\nbox,0,1\n",
        "Cluster 1,Cluster 2\noak,yew\nash,elm\nyew,fir\n,box\n",
    ],
)  # fmt: skip
def test_overlapping_covers(write, text):
    either_way(write, text, OVERLAP)


@pytest.mark.parametrize(
    "text",
    [
        "[np.int64(1), np.int64(2), np.int64(3)]\n[np.int64(4), np.int64(5), np.int64(6)]\n",
        "[array([1, 2, 3]), array([4, 5, 6])]",
        "[1 2 3]\n[4 5 6]\n",
        "0\t1 2 3\n1\t4 5 6\n",
        "1\t1\t2\t3\n2\t4\t5\t6\n",
        "0 [1, 2, 3]\n1 [4, 5, 6]\n",
        "north 1 2 3\nsouth 4 5 6\n",
        "0.93 1 2 3\n0.41 4 5 6\n",
        "#made by hand\n1 2\t3\n4\t5 6\n",
        "communities\n1 2 3\n4 5 6\n",
        '{"codelength": 2.3, "modules": [{"path": [1]}], "nodes": ['
        + ",".join(f'{{"path": [{v // 4 + 1}, {v}], "flow": 0.1, "id": {v}}}' for v in range(1, 7))
        + "]}",
    ],
)
def test_covers_of_numbers(write, text):
    either_way(write, text, NUMBERS)


@pytest.mark.parametrize(
    "text",
    [
        table("Id,Label,modularity_class", "{i},{v},{c}"),
        table("", "{i},{v},{c}"),
        table("", "g{c} {v}"),
        table("who,where", "{v},{c}", ["up"] * 3 + ["down"] * 3),
        table("", '{c}:{n} {x} "x{n}" {v}'),
        "A oak ash yew\nB elm fir box\n",
        "A\tB\toak\tash\tyew\nC\tD\telm\tfir\tbox\n",
        "one\toak ash yew\ntwo\telm fir box\n",
        "#made by hand\noak ash yew\nelm fir box\n",
        "ID\tDescription\tgeneID\nGO:1\ta b\toak/ash/yew\nGO:2\tc d\telm/fir/box\n",
        "Id\tsubunits(UniProt IDs)\tsubunits(Gene name)\n1\tP1;P2;P3\toak;ash;yew\n2\tP4;P5;P6\telm;fir;box\n",
    ],
)  # fmt: skip
def test_the_graph_tells(write, text):
    assert set(ee.read_cover(write(text), graph=on(TREES))) == SPLIT


@pytest.mark.parametrize(
    ("text", "named_option", "options"),
    [
        (table("name,house,wing", "{v},h{c},w{sex}"), r"columns=\[name,house\]", {"columns": ["name", "house"]}),
        (table("", "{v} h{c} w{sex}"), r"columns=\[1,2\]", {"columns": [1, 2]}),
        (table("source,target", "{v},{c}"), "edge list", {"columns": [1, 2]}),
        ("Id\tgenes\tproteins\n1\toak;ash;yew\tP1;P2\n2\telm;fir;box\tP3;P4\n", r"columns=\[genes\]", {"columns": ["genes"]}),
        (table("", "{v} 0.{c}{n}"), "measurements", None),
        ("oak=0.5 [a\nash=0.2 [b c\n", "not known", None),
        (table("age,club", "3{n},{c}"), "no column holds the vertices", None),
        ("name,age,club\n", "only a row of titles", None),
        (table("id,label", "{n},{v}"), "no column holds the communities", None),
        (b"\x93NUMPY\x01\x00", "is a NumPy file", None),
        ("graph [\n node [ id 1 ]\n]\n", "is a network", None),
        ('*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2\n', "Pajek network", None),
        ("*Vertices 3\n1\n2\n", "declares 3 vertices", None),
        ("[0 0 0 ... 1 1 1]", "cut short", None),
        ("[[1, 2], [3", "not valid JSON", None),
        ("0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n", "adjacency matrix", None),
    ],
)  # fmt: skip
def test_refusals_name_the_cause_and_their_option_settles_it(write, text, named_option, options):
    with pytest.raises(ee.InputError, match=named_option):
        ee.read_cover(write(text))
    if options:
        assert set(ee.read_cover(write(text), **options)) == SPLIT


def test_spaces_within_names_and_between_cells(write):
    names = ["Ann Lee", "Bo", "Cy de Wit", "Di Ray", "Ed", "Flo Yu"]
    either_way(write, table("", "{v} {c}", names=names), named(names[:3], names[3:]))
    either_way(write, table("", "{n} {c}", ["Mr. Hi"] * 3 + ["Officer"] * 3), NUMBERS)


@pytest.mark.parametrize("odd", ["oak tree", "oak/ash", "red oak;sapling"])
@pytest.mark.parametrize(
    ("head", "row"),
    [("node,community", "{v},{c}"), ("complex,genes", "c{c},{v}"), ("", "{v},g{c}"),
     ("name,degree,club", "{v},{n}0,{c}")],
)  # fmt: skip
def test_one_cell_that_holds_a_vertexs_name_makes_no_list_of_members(write, head, row, odd):
    names = [odd, *TREES[1:]]
    cover = ee.read_cover(write(table(head, row, names=names)), graph=on(TREES))
    assert set(cover) == named(names[:3], names[3:])


@pytest.mark.parametrize("head", ["cluster,size,members\n", ""])
def test_lists_of_members_may_be_mostly_single(write, head):
    text = head + "a,3,oak;ash;yew\nb,1,elm\nc,1,fir\nd,1,box\n"
    cover = ee.read_cover(write(text), graph=on(TREES))
    assert set(cover) == named(TREES[:3], ["elm"], ["fir"], ["box"])


def test_a_map_that_could_run_either_way(write):
    path = write('{"1": [1], "2": [1, 2], "3": [2]}')
    with pytest.raises(ee.InputError, match=r"format=lfr .* or format=circles"):
        ee.read_cover(path)
    assert ee.read_cover(path, format="lfr") == [{"1", "2"}, {"2", "3"}]
    assert ee.read_cover(path, graph=on("123")) == [{"1", "2"}, {"2", "3"}]
    assert ee.read_cover(path, format="circles") == [{"1"}, {"1", "2"}, {"2"}]


def test_deep_nesting_is_refused(write):
    with pytest.raises(ee.LimitError, match="nested"):
        ee.read_cover(write("(" * 10_000 + ")" * 10_000))
    with pytest.raises((ee.InputError, ee.LimitError), match="nested"):
        ee.read_cover(write("[" * 200_000))


@pytest.mark.parametrize(
    ("labels", "message", "count"),
    [
        (["a", "a", "NA", "b", "b", "NA"], r"'NA' is read as no community \(2 vertices\)", 2),
        (["EU", "EU", "NA", "AS", "AS", "NA"], "'NA' is read as a community", 3),
        (["north", "North.", "north", "south", "south", "south"], "one community", 2),
        (["a", "a", "A", "A", "b", "b"], "two communities", 3),
        (["0", "0", "-1", "1", "1", "-1"], "-1 is read as a community", 3),
    ],
)
def test_doubtful_labels_get_a_notice(write, labels, message, count):
    with pytest.warns(ee.Notice, match=message):
        assert len(ee.read_cover(write(table("node,group", "{v},{c}", labels)))) == count


def test_names_and_description(write):
    cover = ee.read_cover(write(table("name,age,club", "{v},3{n},club {c}")))
    assert cover.names == ["club 1", "club 2"]
    assert "columns 'name' and 'club'" in cover.description
    assert ee.read_cover(write("S1\td\ta\tb\nS2\td\tb\tc\n", "sets.gmt")).names == ["S1", "S2"]
    assert ee.read_cover(write("a b c\nc d\n")).names == [None, None]
    corum = "ComplexID\tComplexName\tsubunits\n1\tfirst\ta;b\n2\tsecond\tb;c\n"
    assert ee.read_cover(write(corum)).names == ["first", "second"]


def test_members_are_spelled_as_in_the_graph(write):
    path = write("0.0 1.0 2.0\n2 3\n")
    assert ee.read_cover(path, graph=igraph.Graph.Ring(4)) == [{0, 1, 2}, {2, 3}]
    with pytest.warns(ee.Notice, match="count from 0"):
        ee.read_cover(write("0 1 2\n2 3\n"), graph=on("1234"))


@pytest.mark.parametrize("format", ["lines", "pairs", "oslom", "tree", "json", "labels"])
@pytest.mark.parametrize("text", ["", "\n", "# nothing found\n"])
def test_an_empty_file_needs_a_format(write, format, text):
    assert ee.read_cover(write(text), format=format) == []
    with pytest.raises(ee.InputError, match="no communities"):
        ee.read_cover(write(text))


@pytest.mark.parametrize(
    "comment", ["# A node may be in a second group", "# node group", "% node, class, 2nd edition"]
)
@pytest.mark.parametrize(
    "rows", [["1 2 3 4 5 6 7 8", "6 7 8 9", "2 9 10 11 12"], ["1 2 3", "3 4 5"]]
)
def test_a_comment_that_does_not_fit_the_rows_is_no_header(write, comment, rows):
    either_way(write, "\n".join([comment, *rows]), {frozenset(row.split()) for row in rows})


@pytest.mark.parametrize("row", ["C0-{i}\t{n}\t{members}\t{i}7", "{i},{members},0.{i}1,{n}"])
@pytest.mark.parametrize("communities", [["oak ash yew", "yew elm fir box"], ["1 2 3", "3 4 5 6"]])
def test_members_between_a_size_and_a_score(write, row, communities):
    rows = [row.format(i=i, n=len(c.split()), members=c) for i, c in enumerate(communities, 1)]
    either_way(write, "\n".join(rows), {frozenset(c.split()) for c in communities})


@pytest.mark.parametrize(
    "text",
    [
        "a b c d\t40\nd e f\t12\nf g\t7\n",
        "C1 4 a b c d 40\nC2 3 d e f 12\nC3 2 f g 5\n",
        "a,90%,10%\nb,20%,80%\nc,30%,70%\n",
        "1 1:0.5 2:0.5\n2 1:1.0\n3 2:1.0\n",
    ],
)
def test_sizes_and_scores_are_never_members(write, text):
    with pytest.raises(ee.InputError, match="format=lines"):
        ee.read_cover(write(text))


@pytest.mark.parametrize(
    "text",
    [
        "0.9,0.1\n0.5,0.5\n0.2,0.8\n",
        "0,1\n0.9,0.1\n0.5,0.5\n0.2,0.8\n",
        "node\tc1\tc2\n1\t1\t0\n2\t0.5\t0.5\n3\t0\t1\n",
        "2.5 1.2\n3.1 3.1\n1.4 5.1\n",
        "1.7 0\n0.3 0.3\n0 2.2\n",
        "[[0.9, 0.1], [0.5, 0.5], [0.2, 0.8]]",
        '{"1": [0.9, 0.1], "2": [0.5, 0.5], "3": [0.2, 0.8]}',
    ],
)
def test_strengths_are_refused_unless_the_format_is_given(write, text):
    with pytest.raises(ee.InputError, match=r"strengths.*format=matrix"):
        ee.read_cover(write(text))
    with pytest.warns(ee.Notice, match="only its strongest"):
        assert set(ee.read_cover(write(text), format="matrix")) == named([1, 2], [2, 3])


def test_a_reading_that_leaves_most_cells_out_says_so(write):
    with pytest.warns(ee.Notice, match="most cells are left out"):
        assert set(ee.read_cover(write(table("", "{v},{c},{x},{x}1,{x}2")))) == SPLIT
