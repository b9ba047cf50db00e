import datetime
import errno
import json
import math
from dataclasses import replace
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import eagle_exp as ee

from helpers import read_csv


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.mark.parametrize(
    "rename",
    [
        int,
        np.int32,
        np.str_,
        lambda v: np.float32(v / 3),
        lambda v: (v % 3, ("x", np.int64(v))),
        lambda v: [v, str(v - 1), (v,), f"\ud800{v}"][v % 4],
    ],
)
def test_names_come_back(tmp_path, rename):
    graph = nx.relabel_nodes(nx.karate_club_graph(), rename)
    result = replace(ee.eagle(graph, 3), hierarchy=ee.hierarchy(graph, k=3))
    ee.save_result(result, tmp_path / "a/b", graph=graph)
    assert ee.load_result(tmp_path / "a/b") == result


def test_odd_parameters_and_metrics_come_back(tmp_path, schematic):
    odd = {"t": (1, [2, (3,)]), "s": {1, "a"}, "f": frozenset({(1, 2)}), "n": np.float32(0.1)}
    odd |= {"d": {(1, 2): -math.inf, 3: None}, "p": Path("a/b"), "b": np.True_}
    odd |= {"like a tag": {"$type": "set", "value": [1]}}
    result = replace(ee.eagle(schematic), parameters=odd, metrics=odd, eq=np.float32(0.5))
    ee.save_result(result, tmp_path)
    assert ee.load_result(tmp_path) == result and ee.load_result(tmp_path).metrics == odd
    array = np.array([[1.5, np.nan]], np.float32)
    ee.save_result(replace(result, parameters={"a": array}), tmp_path, overwrite=True)
    np.testing.assert_array_equal(ee.load_result(tmp_path).parameters["a"], array, strict=True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"parameters": {"a": {"f": len}}}, r"parameters\['a'\]\['f'\], a builtin"),
        ({"metrics": {"z": 1j}}, r"metrics\['z'\], a complex"),
        ({"vertices": (datetime.date(2020, 1, 2),)}, "vertex name datetime.date"),
        ({"vertices": (math.nan,)}, "vertex name nan"),
        ({"vertices": ("1", "1")}, "the same name"),
        ({"communities": [{"nobody"}]}, "'nobody' is not in the graph"),
    ],
)
def test_what_would_not_come_back_is_refused_and_nothing_is_lost(
    tmp_path, schematic, change, message
):
    result = ee.eagle(schematic)
    ee.save_result(result, tmp_path / "old")
    before = contents(tmp_path / "old")
    for name in ("old", "new"):
        with pytest.raises(ee.InputError, match=message):
            ee.save_result(replace(result, **change), tmp_path / name, overwrite=True)
    assert list(tmp_path.iterdir()) == [tmp_path / "old"] and contents(tmp_path / "old") == before


def test_a_full_disk_names_the_file_and_keeps_the_old_result(tmp_path, schematic, monkeypatch):
    ee.save_result(ee.eagle(schematic), tmp_path)
    before, write = contents(tmp_path), Path.write_text

    def full_disk(path, text, **options):
        write(path, text, **options)
        if text.startswith("vertex,community"):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_text", full_disk)
    with pytest.raises(OSError, match="No space") as caught:
        ee.save_result(ee.cpm(schematic), tmp_path, overwrite=True)
    assert caught.value.filename == str(tmp_path / "membership.csv")
    assert contents(tmp_path) == before


def test_only_an_earlier_save_is_replaced_and_only_when_asked(tmp_path, write, schematic):
    result, mine = ee.eagle(schematic), write("mine", "membership.csv")
    for folder, message in ((tmp_path, "in the way"), (mine, "is a file"), (3, "a path")):
        with pytest.raises(ee.InputError, match=message):
            ee.save_result(result, folder, overwrite=True)
    mine.rename(tmp_path / "notes.txt")
    ee.save_result(ee.hierarchy(schematic), tmp_path, graph=schematic)
    assert ee.load_result(tmp_path).hierarchy == ee.hierarchy(schematic)
    with pytest.raises(ee.InputError, match="overwrite=True"):
        ee.save_result(result, tmp_path)
    ee.save_result(result, tmp_path, truth={"six": ["1", "2", "3", "4", "5", "6"]}, overwrite=True)
    assert not {"finest.txt", "overlap.csv"} & set(contents(tmp_path))
    assert read_csv(tmp_path / "communities.csv")[1]["best_match"] == "six"
    assert (tmp_path / "notes.txt").read_text() == "mine"
    write(json.dumps({}), "run.json")
    with pytest.raises(ee.InputError, match="holds a run"):
        ee.save_result(result, tmp_path, overwrite=True)
