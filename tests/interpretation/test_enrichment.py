import random

import igraph
import numpy as np
import pandas as pd
import pytest
from scipy import stats

import eagle_exp as ee

from helpers import read_csv

COVER = [list(range(first, first + 20)) for first in (0, 20, 40)]


@pytest.fixture
def graph():
    return igraph.Graph.Full(20) * 3


def planted(seed):
    """Attributes of 60 vertices that go with COVER, with noise and gaps."""
    pick = random.Random(seed)
    lands = ["Estonia", "Poland", "Italy"]
    land = [lands[v // 20] if pick.random() < 0.8 else pick.choice(lands) for v in range(60)]
    age = [pick.randint(20, 40) + 15 * (v // 20) for v in range(60)]
    table = pd.DataFrame({"land": land, "age": age}, dtype=object).rename_axis("vertex")
    table.iloc[pick.sample(range(60), 6)] = None
    return table.astype({"age": float})


@pytest.mark.parametrize("seed", range(3))
def test_the_tests_and_their_correction_are_those_of_scipy(graph, seed):
    table, p = planted(seed).dropna(), {}
    for i, members in enumerate(COVER):
        inside = table.index.isin(members)
        for land in set(table.land):
            counts = pd.crosstab(inside, table.land == land)
            p[i, land] = stats.fisher_exact(counts, "greater").pvalue
        for value, side in (("high", "greater"), ("low", "less")):
            ages = table.age[inside], table.age[~inside]
            p[i, value] = stats.mannwhitneyu(*ages, alternative=side, method="asymptotic").pvalue
    q = dict(zip(p, stats.false_discovery_control(list(p.values())), strict=True))
    found = ee.enrichment(graph, COVER, planted(seed))
    assert list(found.columns) == ["community", "attribute", "value", "count", "fold", "p", "q"]
    keys = list(zip(found.community, found.value, strict=True))
    assert set(keys) == {key for key in q if q[key] <= 0.05} and len(keys) == 5
    assert found.p.tolist() == pytest.approx([p[key] for key in keys])
    assert found.q.tolist() == pytest.approx([q[key] for key in keys])
    row, estonian = found[found.value == "Estonia"].iloc[0], table.land == "Estonia"
    assert row["count"] == estonian.loc[:19].sum()
    assert row.fold == pytest.approx(estonian.loc[:19].mean() / estonian.mean())


def test_shuffled_attributes_give_next_to_nothing():
    graph, rng = igraph.Graph.Ring(600), np.random.default_rng(0)
    cover = np.arange(600).reshape(-1, 3).tolist()
    table = pd.DataFrame({"term": rng.choice(list("abcdefghij"), 600), "age": rng.random(600)})
    table["prizes"] = rng.random(600) * (rng.random(600) < 0.02)
    assert ee.enrichment(graph, cover, table.rename_axis("vertex")).empty


def test_a_number_that_is_mostly_zero_is_counted(graph):
    graph.vs["prizes"] = [1.5, 2.5, 3, 4, 5, 6] + [0] * 54
    row = ee.enrichment(graph, COVER).iloc[0]
    assert (row.community, row.value, row["count"]) == (0, "high", 6)
    assert row.p == pytest.approx(stats.hypergeom.sf(5, 60, 6, 20))


def test_a_label_starts_with_what_most_members_share(graph):
    graph.vs["department"] = [v // 20 for v in range(60)]
    graph.vs["land"] = ["Estonia"] * 18 + ["Poland", "Italy"] * 21
    graph.vs["x"] = graph.vs["y"] = list(range(60))
    labels = ["Estonia: 0, 1, 2", "department=1: 20, 21, 22", "department=2: 40, 41, 42"]
    assert ee.community_table(graph, COVER).label.tolist() == labels
    assert ee.community_table(graph.to_networkx(), COVER).label.tolist() == labels
    assert set(ee.enrichment(graph, COVER).attribute) == {"department", "land"}


@pytest.mark.parametrize(("annotated", "label"), [(6, "ribosome: 0, 1, 2"), (4, "0, 1, 2")])
def test_members_without_a_value_count_little_against_a_label(graph, annotated, label):
    terms = {"ribosome": range(annotated), "other things": range(20, 60)}
    assert ee.enrichment(graph, COVER, terms).value[0] == "ribosome"
    assert ee.community_table(graph, COVER, attributes=terms).label[0] == label


def test_a_gmt_file_reaches_the_saved_tables_as_text(graph, write, tmp_path):
    sets = {"=ribosome": range(18), "all": range(60), "scattered": range(0, 60, 7)}
    lines = ["\t".join([name, "na", *map(str, members)]) for name, members in sets.items()]
    path = write("\n".join(lines), "terms.gmt")
    ee.save_result(ee.eagle(graph), tmp_path / "saved", graph=graph, attributes=path)
    (row,) = read_csv(tmp_path / "saved/enrichment.csv")
    assert (row["community"], row["value"], row["count"]) == ("0", "'=ribosome", "18")
    assert read_csv(tmp_path / "saved/communities.csv")[0]["label"] == "'=ribosome: 0, 1, 2"


def test_what_is_refused(graph, tmp_path):
    with pytest.raises(ee.InputError, match="have no attributes"):
        ee.enrichment(graph, COVER)
    with pytest.raises(ee.InputError, match="max_q must be"):
        ee.enrichment(graph, COVER, planted(0), max_q=5)
    with pytest.raises(ee.InputError, match="pass graph="):
        ee.save_result(ee.eagle(graph), tmp_path, attributes=planted(0))


def test_attributes_that_allow_no_test_give_an_empty_table(graph):
    graph.vs["same"], graph.vs["own"] = ["a"] * 60, [f"v{v}" for v in range(60)]
    graph.vs["height"] = [1.5] * 60
    assert ee.enrichment(graph, COVER).empty and ee.enrichment(graph, []).empty
