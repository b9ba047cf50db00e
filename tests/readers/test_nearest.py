import igraph
import numpy as np
import pandas as pd
import pytest
from scipy.spatial.distance import cdist

import eagle_exp as ee

RANDOM = np.random.default_rng(0)
NAMES = [f"g{i}" for i in range(40)]
POINTS = pd.DataFrame(RANDOM.normal(size=(40, 4)) * [1, 10, 100, 0.1], NAMES, list("abcd"))


def edges(graph):
    return {frozenset(graph.vs[edge]["name"]) for edge in graph.get_edgelist()}


def nearest(distances, count):
    return {
        frozenset((NAMES[v], NAMES[w]))
        for v, row in enumerate(distances)
        for w in sorted(set(range(len(row))) - {v}, key=row.__getitem__)[:count]
    }


@pytest.mark.parametrize("metric", ["euclidean", "manhattan", "cosine", "correlation"])
def test_features_give_the_nearest_rows_from_a_file_or_a_frame(metric, write):
    scaled = POINTS if metric[0] == "c" else POINTS / POINTS.std()
    expected = nearest(cdist(scaled, scaled, metric.replace("manhattan", "cityblock")), 3)
    texts = POINTS.to_csv(), POINTS.to_csv(sep=";", decimal=",", index_label="gene")
    for source in (POINTS, POINTS.sample(frac=1, random_state=1), *map(write, texts)):
        graph = ee.read_graph(source, values="features", neighbours=3, metric=metric)
        assert edges(graph) == expected and metric in graph["description"]


def test_equal_rows_are_neighbours_whatever_their_order():
    table = pd.DataFrame(RANDOM.integers(0, 2, (40, 2)), NAMES)
    one, other = (
        ee.read_graph(own, values="features", neighbours=2) for own in (table, table[::-1])
    )
    assert edges(one) == edges(other) and one.is_simple() and min(one.degree()) == 2
    assert len(one.connected_components()) == 4


def test_ids_labels_and_constants_are_no_features(write):
    table = POINTS.assign(sample_id=range(40), label=[0, 1] * 20, site=["x", "y"] * 20, one=1)
    with pytest.warns(ee.Notice) as notes:
        graph = ee.read_graph(write(table.to_csv()), values="features")
    assert edges(graph) == edges(ee.read_graph(POINTS, values="features"))
    assert ["sample_id, label, site" in str(notes[0].message), len(notes)] == [True, 2]
    assert len(ee.read_cover(graph, attribute="label")) == 2
    chosen = ee.read_graph(table, values="features", columns=["a", "b"], label="sample_id")
    assert chosen.vs["name"][:2] == ["0", "1"] and chosen["description"].startswith("2 scaled")


def test_missing_and_bad_features(write):
    table = POINTS.astype(object)
    table.loc["g3", "b"] = None
    with pytest.warns(ee.Notice, match="mean of its feature .1 in 1 row, such as 'g3'"):
        ee.read_graph(write(table.to_csv()), values="features")
    for cell, fault in (("<0.1", "b of row 'g3' is '<0.1'"), (np.inf, "is infinite")):
        table.loc["g3", "b"] = cell
        with pytest.raises(ee.InputError, match=fault):
            ee.read_graph(write(table.to_csv()), values="features")
    table.loc["g3"] = None
    with pytest.raises(ee.InputError, match="'g3' has no values"):
        ee.read_graph(table, values="features")


def test_distances_in_a_whole_matrix_half_of_one_or_a_list(write):
    distances = cdist(POINTS, POINTS)
    distances[0, 1] = distances[1, 0] = 0
    matrix, lower = pd.DataFrame(distances, NAMES, NAMES), np.tri(40, dtype=bool)
    pairs = matrix.stack().rename_axis(["source", "target"]).rename("weight").reset_index()
    halves = matrix.where(lower), matrix.where(lower.T, 0)
    for source in (matrix, pairs, halves[1], *(write(own.to_csv()) for own in (matrix, halves[0]))):
        graph = ee.read_graph(source, values="distances", neighbours=3)
        assert edges(graph) == nearest(distances, 3) and not graph.is_weighted()
    with pytest.warns(ee.Notice, match="if they are distances, set values=distances"):
        ee.read_graph(write(matrix.to_csv()))


def test_correlations_keep_their_values_and_are_never_negative():
    matrix = POINTS.T.corr()
    graph = ee.read_graph(matrix, values="similarities", neighbours=3)
    assert edges(graph) == nearest(-matrix.to_numpy(), 3)
    assert graph.es["weight"] == pytest.approx([matrix.iat[e] for e in graph.get_edgelist()])
    with pytest.warns(ee.Notice, match="a positive similarity"):
        assert min(ee.read_graph(matrix, values="similarities", neighbours=30).es["weight"]) > 0
    with pytest.raises(ee.InputError, match=r"negative.*values=similarities"):
        ee.read_graph(matrix, values="distances")
    negative = igraph.Graph([(0, 1)], edge_attrs={"weight": [-0.5]})
    with pytest.raises(ee.InputError, match=r"negative.*values=similarities"):
        ee.eagle(negative, weighted=True)


@pytest.mark.parametrize("text", [POINTS.to_csv(), POINTS.assign(kind="x").to_csv(index=False)])
def test_measurements_without_the_option_are_refused_with_it(text, write):
    with pytest.raises(ee.InputError, match="values=features"):
        ee.read_graph(write(text))


@pytest.mark.parametrize(
    "options",
    [
        {"neighbours": 3},
        {"values": "x"},
        {"metric": "cosine"},
        {"values": "features", "neighbours": 0},
    ],
)
def test_options_that_cannot_apply(options):
    with pytest.raises(ee.InputError, match=list(options)[-1]):
        ee.read_graph(POINTS, **options)


def test_a_matrix_as_a_spreadsheet_saves_it(write):
    text = 'x,a,b,c,d\na,0,"1,200.5",3,n/a\nb,"1,200.5",0,1,2\nc,3,1,0,9\nd,n/a,2,9,0\n'
    graph = ee.read_graph(write(text), values="distances", neighbours=1)
    assert edges(graph) == {frozenset("ac"), frozenset("bc"), frozenset("bd")}
    with pytest.raises(ee.InputError, match="a row 'c', but no column of that name"):
        ee.read_graph(write(text.replace(",c", ",see")), values="distances")
    with pytest.warns(ee.Notice, match="'Total', is read as a vertex"):
        ee.read_graph(POINTS.rename({"g39": "Total"}), values="features")
