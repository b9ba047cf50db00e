"""Variants of EAGLE from the command line."""

import sys

import pytest
import yaml

import eagle_exp as ee
from eagle_exp.locations import CONF

from helpers import QUICK

MINE = """
import numpy as np
from helper_of_mine import POWER

def per_degree(pairs):
    return pairs.edges / (pairs.degree1 * pairs.degree2) ** POWER

def three(graph, cover):
    return -abs(len(cover) - 3)

def broken(pairs):
    return pairs.edges * np.nan
"""


@pytest.fixture(autouse=True)
def mine(write):
    write(MINE, "my_parts.py")
    write("POWER = 1", "helper_of_mine.py")
    yield
    for name in ("my_parts", "helper_of_mine"):
        sys.modules.pop(name, None)


def test_the_parts_sweep_and_a_resume_notices_an_edited_function(sweep, write, tmp_path, karate):
    grid = ["dataset=karate", "method=eagle,cpm", "similarity=cosine,my_parts.per_degree"]
    grid += ["quality=eq,my_parts.three"]
    said = sweep(*grid, workers=True)
    assert (
        "karate eagle k=4 similarity=my_parts.per_degree quality=my_parts.three: 3 comm" in said.err
    )
    runs = {}
    for folder in tmp_path.glob("out/runs/*eagle*"):
        result = ee.load_result(folder)
        runs[result.parameters["similarity"], result.parameters["quality"]] = result
    assert len(runs) == 4 and len(list(tmp_path.glob("out/runs/*"))) == 5
    assert runs["cosine", "eq"].communities == ee.eagle(karate, similarity="cosine").communities
    assert runs["cosine", "eq"].hierarchy == ee.hierarchy(karate, similarity="cosine")
    assert sweep(*grid, workers=True).err.count("kept from an earlier run") == 5
    write("POWER = 0.0", "helper_of_mine.py")
    again = sweep(*grid, workers=True).err
    assert again.count("since helper_of_mine.py changed") == 3 and again.count("kept from") == 2
    (folder,) = (
        path
        for path in tmp_path.glob("out/runs/*eagle*")
        if ee.load_result(path).parameters == runs["my_parts.per_degree", "eq"].parameters
    )
    assert (
        ee.load_result(folder).communities
        == ee.eagle(karate, similarity=lambda p: p.edges).communities
    )


def test_leaves_from_a_file_are_read_again_when_it_changes(eagle, write, tmp_path):
    write("1 2 3 4 5 6\n7 8 9 10\n", "my leaves")
    said = eagle("leaves=my leaves", "k=9", "output=run", *QUICK)
    assert "eagle k=9 leaves=my leaves" in said.out and "clique" not in said.err
    assert len(ee.load_result(tmp_path / "run").dendrogram.leaves) == 15
    write("1 2 3 4 5 6\n", "my leaves")
    assert "since my leaves changed" in eagle("leaves=my leaves", "k=9", "output=run", *QUICK).err
    assert len(ee.load_result(tmp_path / "run").dendrogram.leaves) == 18


@pytest.mark.parametrize(
    "words, message",
    [
        (["similarity=my_parts.broken"], "similarity my_parts.broken returned NaN"),
        (["quality=my_parts.absent", "absent.csv"], "cannot import the quality 'my_parts.absent'"),
        (["leaves=egos", "absent.csv"], "unknown leaves 'egos'; choose from cliques, ego"),
    ],
)
def test_a_bad_part_is_one_line(eagle, words, message):
    assert message in eagle(*words, *QUICK, status=1).err.splitlines()[-1]


def test_another_method_says_that_it_has_no_parts(eagle):
    said = eagle("method=cpm", "similarity=cosine", *QUICK)
    assert "similarity is a part of EAGLE, and has no effect on cpm" in said.err


def test_a_primary_config_from_before_the_parts_still_runs_eagle(eagle, write):
    config = yaml.safe_load((CONF / "config.yaml").read_text(encoding="utf-8"))
    old = {
        key: x
        for key, x in config.items()
        if key not in ("leaves", "similarity", "quality", "max_leaves")
    }
    write(yaml.safe_dump(old), "old.yaml")
    assert "EQ 0.4779" in eagle("--config-dir", ".", "--config-name", "old", *QUICK).out
