"""Attributes of vertices, from files, from Python's objects and from the graph itself."""

import igraph
import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import pytest

import eagle_exp as ee
from eagle_exp.readers.attributes import read_attributes

NAMES = ["ann", "bo", "cy", "di", "ed", "flo"]
TOWNS = ["Ayr", "Ayr", "Ely", "Ely", None, "Ayr"]
AGES = [31.5, 40.0, 28.0, None, 52.0, 40.0]
GRAPH = igraph.Graph.Ring(6)
GRAPH.vs["name"] = NAMES
PEOPLE = pd.DataFrame({"town": TOWNS, "age": AGES}, index=NAMES)


def columns(frame):
    return {title: [None if pd.isna(v) else v for v in frame[title]] for title in frame}


def table(head, row, missing="", mark=".", names=NAMES):
    rows = [
        row.format(i=i, v=v, t=t or missing, a=str(a or missing).replace(".", mark))
        for i, (v, t, a) in enumerate(zip(names, TOWNS, AGES, strict=True))
    ]
    return "\n".join([head, *rows] if head else rows) + "\n"


@pytest.mark.parametrize(
    "text",
    [
        table("name,town,age", "{v},{t},{a}"),
        table("who\ttown\tage", "{v}\t{t}\t{a}", "NA"),
        table("Wer;town;age", "{v};{t};{a}", mark=","),
        table("town,age,person", "{t},{a},{v}"),
        table(",name,town,age", "{i},{v},{t},{a}"),
        table("Unnamed: 0,town,age", "{v},{t},{a}"),
        table("Id,Label,town,age", "{v},{v},{t},{a}"),
        table('"town" "age"', '"{v}" {t} {a}', "NA"),
        table("Survey of 2020\n\nname,town,age", "{v},{t},{a}", "?"),
        table("# a survey\n# name\ttown\tage", "{v}\t{t}\t{a}"),
        PEOPLE.reset_index(names="name").to_json(orient="records"),
        PEOPLE.to_json(orient="index"),
    ],
)
def test_tables(write, text):
    for graph in (GRAPH, None):
        frame = read_attributes(write(text), graph)
        assert (list(frame.index), columns(frame)) == (NAMES, {"town": TOWNS, "age": AGES})
        assert list(frame.dtypes) == [object, float]


@pytest.mark.parametrize(
    "source",
    [
        PEOPLE,
        PEOPLE[::-1],
        PEOPLE.reset_index(),
        PEOPLE.to_dict(),
        PEOPLE.to_dict("index"),
        PEOPLE.to_dict("list"),
        PEOPLE.reset_index(names="name")[::-1].to_dict("list"),
        igraph.Graph(6, vertex_attrs={"name": NAMES, "town": TOWNS, "age": AGES}),
    ],
)
def test_objects(source):
    assert columns(read_attributes(source, GRAPH)) == {"town": TOWNS, "age": AGES}


def test_one_attribute():
    assert columns(read_attributes(PEOPLE["town"], GRAPH)) == {"town": TOWNS}
    assert columns(read_attributes(dict(zip(NAMES, TOWNS, strict=True)))) == {"value": TOWNS}


def test_the_sheet_of_vertices_in_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["source", "target"])
    sheet = book.create_sheet("people")
    for row in [("name", "town"), *zip(NAMES, TOWNS, strict=True)]:
        sheet.append(row)
    book.save(tmp_path / "net.xlsx")
    assert columns(read_attributes(tmp_path / "net.xlsx", GRAPH)) == {"town": TOWNS}


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("red\tna\tann\tbo\tcy\tzed\nblue\tna\tcy\tdi\tyan\n", "sets.gmt"),
        ("red\tfirst set\tzed\tann\tbo\tcy\nblue\tsecond set\tyan\tcy\tdi\n", "sets.txt"),
        ("red\tna\tann\tbo\tcy\nblue\t\tcy\tdi\tyan\n", "even.txt"),
        ("gene,term\nann,red\nbo,red\ncy,red\ncy,blue\ndi,blue\n", "long.csv"),
        ("gene,term\nann,red\nbo,red\ncy,red;blue\ndi,blue\n", "cells.csv"),
        ("gene\tterm\nann\t['red']\nbo\t['red']\ncy\t['red', 'blue']\ndi\t['blue']\n", "lists.tsv"),
        ('{"red": ["ann", "bo", "cy"], "blue": ["cy", "di"]}', "sets.json"),
        ({"red": {"ann", "bo", "cy"}, "blue": {"cy", "di"}}, None),
        ({"ann": ["red"], "bo": ["red"], "cy": ["red", "blue"], "di": ["blue"]}, None),
    ],
)
def test_several_values(write, content, name):
    (found,) = columns(read_attributes(write(content, name) if name else content, GRAPH)).values()
    assert found == [{"red"}, {"red"}, {"red", "blue"}, {"blue"}, None, None]


def test_a_table_without_titles_whose_first_vertex_the_graph_lacks(write):
    graph = igraph.Graph(4, vertex_attrs={"name": [12, 11, 13, 14]})
    frame = read_attributes(write("10 9 F\n11 1 M\n12 1 F\n13 2 M\n14 2 M\n"), graph)
    assert list(frame.index) == [12, 11, 13, 14]
    assert columns(frame) == {"column 2": list("1122"), "column 3": list("FMMM")}


def test_whole_numbers_are_amounts_unless_they_are_codes(write):
    titles = ["age", "papers", "department", "zip_code", "smoker", "room"]
    rows = [f"{v},{i % 3},{i % 3},{i % 3},{i % 3},{i % 2},0{i % 3}" for i, v in enumerate(NAMES)]
    frame = read_attributes(write("\n".join([",".join(["name", *titles]), *rows])), GRAPH)
    assert list(frame.select_dtypes(float)) == ["age", "papers"]
    assert list(frame.loc["bo"]) == [1, 1, "1", "1", "1", "01"]


def test_a_graphs_own_attributes():
    karate = nx.karate_club_graph()
    assert columns(read_attributes(None, karate)) == {"club": [c for _, c in karate.nodes("club")]}
    assert read_attributes(None, nx.davis_southern_women_graph()).shape == (32, 0)
    assert read_attributes(None, np.ones((4, 4))).shape == (4, 0)
    as_read = GRAPH.copy()
    as_read.vs["label"], as_read.vs["age"] = NAMES, [a and str(a) for a in AGES]
    assert columns(read_attributes(None, as_read)) == {"age": AGES}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name,town\nx,Ayr\ny,Ely\n", "name none of the graph's vertices"),
        ("source,target\nann,bo\nbo,cy\n", "titles of an edge list"),
        ("ann\nbo\ncy\n", "at least one of their attributes"),
        ("name,town\nann,Ayr\nbo,Ely,Cambs\ncy,Ayr\n", "line 3: .* more cells than the header"),
        ("", "needs a column of vertices"),
    ],
)
def test_refusals(write, text, cause):
    with pytest.raises(ee.InputError, match=f"graph.txt.*{cause}"):
        read_attributes(write(text), GRAPH)


def test_what_is_missing_or_left_out_gets_a_note():
    with pytest.warns(ee.Notice, match="cover only 2 of the graph's 6"):
        read_attributes(PEOPLE[:2], GRAPH)
    twice = pd.concat([PEOPLE, PEOPLE[:1].assign(age=1.5)])
    with pytest.warns(ee.Notice, match="'age' is left out, since it has several numbers for 1 v"):
        assert columns(read_attributes(twice, GRAPH)) == {"town": TOWNS}


def test_covers_serve_as_attributes(write):
    for text in ("ann bo cy di\ned flo\n", "1\n1\n1\n1\n2\n2\n"):
        assert columns(read_attributes(write(text), GRAPH)) == {"set": list("111122")}


def test_slips_of_a_spreadsheet(write):
    rows = ["Who,,Facts", "name,town,age", "ann,Ayr,31.5", "bo,AYR,40", "cy,Ely,#DIV/0!"]
    path = write("\n".join([*rows, "di,Ely,7", "ed,Ely,52", "flo,Ayr,40"]))
    with pytest.warns(ee.Notice) as notes:
        found = columns(read_attributes(path, GRAPH))
    assert found["age"] == [31.5, 40, None, 7, 52, 40]
    assert "'AYR' and 'Ayr' look alike" in str(notes[0].message)
    assert "'#DIV/0!' is read as missing" in str(notes[1].message)


def test_plain_ids_under_the_title_of_a_mode(write):
    graph = ee.read_graph(write("author_id,paper_id\n1,1\n2,1\n2,2\n"), two_mode=True)
    papers = pd.DataFrame({"field": ["art", "law"], "PaperID": [2, 1]})
    for source in (papers, papers.set_index("PaperID"), write(papers.to_csv(index=False))):
        assert columns(read_attributes(source, graph)) == {"field": [None, None, "law", "art"]}
