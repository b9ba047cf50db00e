import csv
import io
import math
from dataclasses import replace

import igraph
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import eagle_exp as ee
from eagle_exp.results.catalogue import Catalogue
from eagle_exp.store import tables
from eagle_exp.store.csv_cells import csv_text, number_column, table_text, text_column
from eagle_exp.store.exports import exports

from helpers import graphs


def rows_of(text):
    return list(csv.DictReader(io.StringIO(text, newline="")))


def members_of(row):
    return next(csv.reader([row["members"].removeprefix("'")], delimiter=" "))


def number(cell):
    return float(cell) if cell else None


def ratio(a, b):
    return pytest.approx(a / b) if b else None


def nested(graph, k=3):
    return replace(ee.eagle(graph, k), hierarchy=ee.hierarchy(graph, k=k))


@settings(max_examples=40)
@given(graphs(30))
def test_every_file_says_what_the_definitions_do(graph):
    result, truth = nested(graph), ee.newman_fast(graph).communities
    catalogue = Catalogue(result, graph)
    files = dict(exports(catalogue, catalogue.matches(truth)))
    assert files["membership.csv"] == csv_text([("vertex", "community"), *result._rows()])
    finest = result.hierarchy.finest() if result.hierarchy.children else result.communities
    for name, cover in (("communities.txt", result.communities), ("finest.txt", finest)):
        assert files[name] == "".join("\t".join(map(str, sorted(c))) + "\n" for c in cover)

    rows = rows_of(files["communities.csv"])
    sets = [frozenset(map(int, members_of(row))) for row in rows]
    assert sets[: len(result.communities)] == result.communities
    assert {c for c, row in zip(sets, rows, strict=True) if row["finest"] == "1"} == set(finest)
    below = [node for level in result.hierarchy.levels() for node in level][1:]
    assert sets == ([node.members for node in below] or result.communities)
    for i, (row, members) in enumerate(zip(rows, sets, strict=True)):
        assert (int(row["id"]), int(row["size"])) == (i, len(members))
        if row["parent"]:
            assert members in [child.members for child in below[int(row["parent"])].children]
        assert int(row["level"]) == 1 + int(
            (row["parent"] and rows[int(row["parent"])]["level"]) or 0
        )
        inner, volume = graph.induced_subgraph(members).ecount(), sum(graph.degree(members))
        assert int(row["inner_edges"]) == inner
        assert number(row["density"]) == ratio(inner, math.comb(len(members), 2))
        smaller = min(volume, 2 * graph.ecount() - volume)
        assert number(row["conductance"]) == ratio(volume - 2 * inner, smaller)
        scores = [2 * len(members & true) / (len(members) + len(true)) for true in truth]
        best = scores.index(max(scores))
        assert (row["best_match"], number(row["best_match_f1"])) == (
            f"truth {best + 1}",
            pytest.approx(scores[best]),
        )
        assert int(row["best_match_shared"]) == len(members & truth[best])
        assert int(row["best_match_size"]) == len(truth[best])

    ends = [i for i, row in enumerate(rows) if row["finest"] == "1"]
    for name, ids in (("overlap.csv", range(catalogue.count)), ("finest_overlap.csv", ends)):
        expected = []
        for v, degree in enumerate(graph.degree()):
            if len(own := [i for i in ids if v in sets[i]]) > 1:
                edges = [len(sets[i] & set(graph.neighbors(v))) for i in own]
                expected += [(v, len(own), degree, *pair) for pair in zip(own, edges, strict=True)]
        expected.sort(key=lambda row: (-row[1], -row[2], row[0], -row[4], row[3]))
        found, keys = (
            rows_of(files[name]),
            ("vertex", "memberships", "degree", "community", "edges"),
        )
        assert [tuple(int(row[key]) for key in keys) for row in found] == expected
        assert all(row["label"] == rows[int(row["community"])]["label"] for row in found)


def test_how_a_vertex_divides_its_edges(schematic):
    text = dict(exports(Catalogue(ee.eagle(schematic), schematic)))["overlap.csv"]
    found = [(r["vertex"], r["community"], r["edges"], r["share"]) for r in rows_of(text)]
    assert found == [("3", "1", "5", "0.625"), ("3", "0", "3", "0.375")]


@given(st.lists(st.text(" \t\r\n,\"=+-@'a1.é", max_size=4), min_size=1))
def test_fast_cells_are_those_of_the_csv_module(texts):
    columns = {"a": text_column(texts), "b": number_column(np.arange(len(texts)) - 1)}
    rows = [(text, i - 1 if i else None) for i, text in enumerate(texts)]
    assert table_text(columns) == csv_text([("a", "b"), *rows])


@pytest.mark.parametrize("name", ["=1+1", "@x y", 'a "b", c', "-1", "two\nlines", " =1", ""])
def test_names_stay_text_and_can_be_told_apart(tmp_path, name):
    graph = igraph.Graph.Formula("x -- a:b:c:d")
    graph.vs[0]["name"] = name
    catalogue = Catalogue([{name, "a", "b"}, {name, "c", "d"}], graph)
    files = dict(exports(catalogue, catalogue.matches({"=T": [name]})))
    for file in (
        "communities.csv",
        "overlap.csv",
        "membership.csv",
        "strengths.csv",
        "truth_matches.csv",
    ):
        cells = {cell.lstrip() for row in rows_of(files[file]) for cell in row.values()}
        assert not [cell for cell in cells - {"-1"} if cell.startswith(tuple("=+-@"))]


def test_large_tables_fit_a_spreadsheet(schematic, monkeypatch):
    monkeypatch.setattr(tables, "MAX_ROWS", 5)
    monkeypatch.setattr(tables, "MAX_CELL", 20)
    with pytest.warns(ee.Notice, match="has the first") as notes:
        files = dict(exports(Catalogue(nested(schematic, 4), schematic)))
    assert {str(note.message).split()[0] for note in notes} == {
        "communities.csv",
        "finest_overlap.csv",
        "strengths.csv",
    }
    rows = rows_of(files["communities.csv"])
    shown, _, more = rows[0]["members"].partition(" (and ")
    assert len(rows) == 5 and len(shown) <= 20
    assert more == f"{12 - len(shown.split())} more)"
    rows = rows_of(files["finest_overlap.csv"])
    vertices = [row["vertex"] for row in rows]
    assert 0 < len(rows) <= 5
    assert all(vertices.count(row["vertex"]) == int(row["memberships"]) for row in rows)


def test_a_match_goes_by_the_truths_name_or_its_place_before_any_was_dropped(schematic):
    catalogue = Catalogue(ee.eagle(schematic), schematic)
    for truth, name in (([["x"], ["1", "2", "y"]], "truth 2"), ({"ring": ["1", "2"]}, "ring")):
        matches = catalogue.matches(truth)
        rows = rows_of(dict(exports(catalogue, matches))["communities.csv"])
        found = [(row["best_match"], row["best_match_f1"]) for row in rows]
        assert found == [("", "0"), (name, "0.5"), ("", "0")]
    assert catalogue.matches(matches.truth, only_covered=True).f1[2] == 1
    with pytest.raises(ee.InputError, match="its names are text"):
        catalogue.matches([[1, 2]])


@pytest.mark.parametrize("n", [0, 3])
def test_no_communities_give_empty_tables(n):
    graph = igraph.Graph(n)
    catalogue = Catalogue(
        replace(ee.cpm(graph), hierarchy=ee.Hierarchy(frozenset(range(n)))), graph
    )
    files = dict(exports(catalogue, catalogue.matches([range(n)])))
    assert files.pop("communities.txt") == files.pop("finest.txt") == ""
    assert [row["community"] for row in rows_of(files.pop("membership.csv"))] == [""] * n
    assert [row["f1"] for row in rows_of(files.pop("truth_matches.csv"))] == ["0"] * bool(n)
    assert [text.count("\n") for text in files.values()] == [1, 1, 1, 1]
    assert ee.cpm(graph).to_frame(graph).empty


def test_a_hierarchy_as_a_frame(schematic):
    root = ee.hierarchy(schematic, max_depth=2)
    frame = root.to_frame(schematic)
    rows = rows_of(dict(exports(Catalogue(root, schematic)))["communities.csv"])
    assert list(frame.columns) == list(rows[0])
    assert frame["members"].tolist() == [tuple(members_of(row)) for row in rows]
    assert frame["parent"].isna().tolist() == (frame["level"] == 1).tolist()
    assert "label" not in root.to_frame() and root.to_frame()["size"].equals(frame["size"])
    assert root.children[0].to_frame(schematic)["size"].tolist() == [8, 7]
