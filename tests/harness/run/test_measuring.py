"""Compression and refinement, as a run measures them."""

import json

import igraph
import pytest

import eagle_exp as ee
from eagle_exp.core.structures.seeding import seeded_igraph

from helpers import QUICK, read_csv, shell

OWN = """
def halves(graph):
    names = graph.vs["name"]
    return [names[: len(names) // 2], names[len(names) // 2 :]]
"""


def test_refining_any_method_never_compresses_less(tmp_path, write, karate):
    (tmp_path / "conf/method").mkdir(parents=True)
    write(OWN, "own.py")
    write("name: halves\n_target_: own.halves\n", "conf/method/halves.yaml")
    grid = ["dataset=karate", "method=eagle,cpm,infomap,halves", "refine=false,true", "output=out"]
    shell("-m", *grid, *QUICK, "--config-dir", "conf", cwd=tmp_path)
    rows = read_csv(tmp_path / "out/summary.csv")
    found = {(row["method"], row["refine"].lower()): float(row["compression"]) for row in rows}
    for method in ("eagle", "cpm", "infomap", "halves"):
        assert found[method, "true"] >= found[method, "false"] and found[method, "true"] > 0
    lengths = [ee.description_length(karate, cover) for cover in (ee.eagle(karate), [])]
    assert found["eagle", "false"] == pytest.approx(1 - lengths[0] / lengths[1])


def test_no_communities_is_an_answer(tmp_path, write):
    with seeded_igraph(0):
        edges = igraph.Graph.Erdos_Renyi(n=80, m=300).get_edgelist()
    write("".join(f"v{v} v{w}\n" for v, w in edges))
    write("v1 v2 v3\nv4 v5 v6 v7\n", "truth.txt")
    options = ["method=eagle_plus", "truth=truth.txt", "focus=v1", "graphml=true", "output=out"]
    assert "no communities" in shell("graph.txt", *options, cwd=tmp_path).stdout
    metrics = json.loads((tmp_path / "out/metrics.json").read_text(encoding="utf-8"))
    keys = ("communities", "finest_communities", "compression", "onmi", "finest_onmi")
    assert [metrics[key] for key in keys] == [0] * 5
    assert ee.load_result(tmp_path / "out").communities == []
