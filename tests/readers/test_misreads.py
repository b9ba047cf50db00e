"""Inputs that look like something else."""

import igraph
import pandas as pd
import pytest

import eagle_exp as ee
from eagle_exp.readers import attribute_values
from eagle_exp.readers.attributes import read_attributes
from eagle_exp.readers.covers.objects import as_cover

pytestmark = pytest.mark.filterwarnings("ignore::eagle_exp.Notice")


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("v0 v1\nv1 v2\n", (3, 2)),
        ("t u\nu v\n", (3, 2)),
        ("node1 node2\n", (2, 1)),
        ("gene1,gene2\ngene7,gene8\ngene8,gene9\n", (5, 3)),
        ("nodeA nodeB 1\nnodeC nodeD 2\nnodeD nodeE 2\n", (5, 3)),
        ("gene1,gene2,score\ngene7,gene8,1\ngene8,gene9,2\n", (3, 2)),
        ("gene1,gene2\nTP53,MDM2\nTP53,ATM\n", (3, 2)),
    ],
)
def test_a_row_like_the_others_is_an_edge(text, size, write):
    graph = ee.read_graph(write(text))
    assert (graph.vcount(), graph.ecount()) == size


@pytest.mark.parametrize("mark", ["#{}", "# {}", "[{}]"])
def test_sections_are_refused_with_advice_that_works(mark, write):
    path = write(f"{mark.format('ACTORS')}\na,f\nb,m\n\n{mark.format('EDGES')}\na,b\nb,c\n")
    with pytest.raises(ee.InputError, match=r"has sections .ACTORS, EDGES.; set skip=5"):
        ee.read_graph(path)
    assert ee.read_graph(path, skip=5).vs["name"] == ["a", "b", "c"]


def test_adjacency_lists_are_advised_only_for_rows_that_may_be_some(write):
    with pytest.raises(ee.InputError, match="format=adjlist"):
        ee.read_graph(write("1 2\n2 7\n3 4 5 6 8\n9 1\n"))
    for text in ("(head\nsize 4\n)\n0 1 2 $\n1 0 $\n2 0 1 3 $\n", "1 2\n1 7\n3 4 5 6 8\n9 1\n"):
        with pytest.raises(ee.InputError) as refusal:
            ee.read_graph(write(text))
        assert "adjlist" not in str(refusal.value)


@pytest.mark.parametrize(
    "text", ["5 2 1\n# a b\na a b b b\n", "5 2 1\n#x y\n0 0 1 1 1\n", "5\na a b b b"]
)
def test_counts_above_labels_are_no_community(text, write):
    assert list(map(len, ee.read_cover(write(text)))) == [2, 3]


def test_a_set_whose_name_starts_like_a_comment(write):
    text = "up\tna\ta\tb\tc\n% of max\tna\tc\td\ndown\tna\td\te\n"
    assert ee.read_cover(write(text, "sets.gmt")).names == ["up", "% of max", "down"]
    with pytest.warns(ee.Notice, match="line 2 .* is read as a comment"):
        assert len(ee.read_cover(write(text.replace("%", "#"), "sets.gmt"))) == 2


def test_pairs_of_vertex_and_label(karate):
    truth = ee.load_truth("karate")
    for label in (int, "club {}".format):
        labels = {v: label(i) for i, members in enumerate(truth) for v in members}
        pairs = list(labels.items())
        for form in (labels.items(), pairs, iter(pairs), [pair[::-1] for pair in pairs]):
            assert ee.compare(form, truth, graph=karate)["onmi"] == 1
        assert ee.onmi(pairs, truth) == 1
    assert len(as_cover(list(enumerate([0, 0, 1, 1, 1, 2])))) == 3
    for edges in (igraph.Graph.Famous("Zachary").get_edgelist(), [(0, 1), (2, 3), (4, 5), (6, 7)]):
        assert as_cover(edges) == list(map(frozenset, edges))


def test_a_default_index_gives_positions(karate):
    table = pd.DataFrame({"side": ["x"] + ["y"] * 33, "age": range(34)})
    for own in (table, table.sort_values("age", ascending=False)):
        assert read_attributes(own, karate).age.to_dict() == {str(v + 1): v for v in range(34)}
    with pytest.raises(ee.InputError, match="name no vertices, and have 20 rows"):
        read_attributes(table.head(20), karate)


def test_a_result_as_the_truth_keeps_its_ids(karate):
    result = ee.eagle(karate)
    matches = ee.truth_matches(karate, result, result)
    assert list(matches["truth"]) == [f"#{i}" for i in matches["match"]]


@pytest.mark.parametrize("title", ["x", "class", "node", "age"])
def test_plain_numbers_are_read_as_they_are_one_by_one(title, write, monkeypatch):
    columns = ["0 1 0 1", "1.5 -2e3 NA 7", "3 3 4 ", "007 8 9 9", "1 2 3 4", "1. 2 +3 4", "NA NA  "]
    cells = zip("abcd", *(column.split(" ") for column in columns), strict=True)
    header = ",".join(["vertex", *(f"{title} {i}" for i in range(len(columns)))])
    for repeated in ("", "\na,1,2,4,8,1,1,"):
        path = write("\n".join([header, *map(",".join, cells := list(cells))]) + repeated)
        fast = read_attributes(path)
        with monkeypatch.context() as patch:
            patch.setattr(attribute_values, "_plain_numbers", lambda _: None)
            pd.testing.assert_frame_equal(fast, read_attributes(path))
