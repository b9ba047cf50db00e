import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

import eagle_exp as ee
from eagle_exp.core.methods.eagle_plus import Rung
from eagle_exp.store.results import FORMAT_VERSION, result_text

from helpers import named, read_csv

STORED = Path(__file__).parent / "stored"  # runs that releases stored; never rewrite one


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_every_format_version_opens_whole(version):
    folder = STORED / str(version)
    result = ee.load_result(folder)
    assert (result.method, result.parameters["k"], round(result.eq, 4)) == ("eagle", 3, 0.3573)
    assert result.vertices == tuple(str(v) for v in range(1, 35))
    assert result.communities == ee.read_cover(folder / "communities.txt")
    assert len(result.to_frame()) == len(read_csv(folder / "membership.csv")) == 36
    tree = result.dendrogram
    assert {tree.leaves[-1]} == named([1, 2, 3, 4, 14])
    assert (tree.merges.shape, round(tree.eq[0], 4)) == ((26, 2), 0.1018)
    assert tree.cut() == result.communities
    levels = list(result.hierarchy.levels())
    assert [[len(node.members) for node in level] for level in levels] == [[34], [19, 17], [11, 7]]
    assert (round(levels[1][1].eq, 4), round(levels[1][1].z_score, 2)) == (0.2407, 3.8)
    assert round(result.metrics["finest_onmi"], 4) == 0.4905


def test_a_stored_run_of_eagle_plus_opens_whole(schematic):
    folder = STORED / "1-eagle-plus"
    result = ee.load_result(folder)
    assert (result.method, result.rungs) == ("eagle_plus", ())
    assert result.communities == ee.read_cover(folder / "communities.txt")
    assert set(result.hierarchy.finest()) == set(result.communities)
    assert result.dendrogram.cut() == [node.members for node in result.hierarchy.children]
    assert result.metrics == json.loads((folder / "metrics.json").read_text())
    stored = json.loads((folder / "result.json").read_text())
    assert json.loads(result_text(result)) == stored | {"weighted": False}
    rows, frame = read_csv(folder / "communities.csv"), result.hierarchy.to_frame(schematic)
    assert [row["label"] for row in rows] == frame["label"].tolist()
    assert [int(row["level"]) for row in rows] == frame["level"].tolist() == [2, 2, 1, 1, 1]


def test_a_run_of_the_third_release_opens_whole(karate):
    folder = STORED / "1-5b31fab"
    result, stored = ee.load_result(folder), json.loads((folder / "result.json").read_text())
    assert json.loads(result_text(result)) == {"weighted": False} | stored
    assert result.rungs and result.metrics == json.loads((folder / "metrics.json").read_text())
    rows, frame = read_csv(folder / "communities.csv"), result.to_frame(karate)
    assert [row["label"] for row in rows] == frame["label"].tolist()
    assert [float(row["evidence"]) for row in rows] == pytest.approx(frame["evidence"], abs=0.01)
    assert len(ee.stability(karate, result, runs=2).communities) == len(result.communities)


def test_the_released_columns_keep_their_place_and_their_values(tmp_path, schematic):
    folder = STORED / "1-eagle-plus"
    truth = [map(str, range(*ends)) for ends in ((1, 7), (7, 14), (14, 19))]
    ee.save_result(ee.load_result(folder), tmp_path, graph=schematic, truth=truth)
    for file in ("communities.csv", "membership.csv", "overlap.csv", "finest_overlap.csv"):
        for old, new in zip(read_csv(folder / file), read_csv(tmp_path / file), strict=True):
            assert list(new.items())[: len(old)] == list(old.items())


def test_rungs_and_several_levels_above_the_answer_come_back(tmp_path):
    def node(*parts):
        return ee.Hierarchy(frozenset().union(*(part.members for part in parts)), list(parts))

    a, b, c, d = (ee.Hierarchy(frozenset(ends)) for ends in ("abc", "cde", "fgh", "ijkl"))
    root, cover = node(node(node(a, b), c), d), [part.members for part in (d, a, b, c)]
    rungs = (Rung(4, 9.5, 3.0, True, False), Rung(2, 7.0, 1.5, False, True))
    result = ee.Result(
        method="m", parameters={}, vertices=tuple("abcdefghijkl"), communities=cover, eq=0.5
    )
    ee.save_result(result := replace(result, hierarchy=root, rungs=rungs), tmp_path)
    loaded = ee.load_result(tmp_path)
    assert loaded.hierarchy.to_frame()["level"].tolist() == [1, 3, 3, 2, 1, 2]
    assert loaded == result and loaded.rungs[0].chosen is True
    rows = read_csv(tmp_path / "communities.csv")
    assert [row["parent"] for row in rows] == ["", "5", "5", "4", "", "4"]
    assert [row["finest"] for row in rows] == [*"111100"]


def test_what_is_written_today_is_the_latest_stored_format():
    path = STORED / str(FORMAT_VERSION) / "result.json"
    assert result_text(ee.load_result(path)) == path.read_text().replace(
        "}}\n", '},"weighted":false}\n'
    )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda text: text[:500], "damaged"),
        (lambda text: "[]", "damaged"),
        (lambda text: text.replace('"merges"', '"other"'), "damaged"),
        (lambda text: json.dumps(json.loads(text) | {"format_version": 99}), "99; upgrade"),
    ],
)
def test_a_damaged_or_later_result_is_refused(tmp_path, change, message):
    path = shutil.copytree(STORED / "1", tmp_path / "run") / "result.json"
    path.write_text(change(path.read_text()))
    with pytest.raises(ee.InputError, match=message):
        ee.load_result(path.parent)


def test_a_folder_without_a_result(tmp_path):
    (tmp_path / "runs").mkdir()
    with pytest.raises(ee.InputError, match=r"no finished run .* a sweep keeps its runs in runs/"):
        ee.load_result(tmp_path)


@pytest.mark.parametrize(
    "change",
    [
        {"children": [2, 0, 3, 0, 0]},
        {"children": [0, 2, 2, 0, 0]},
        {"members": [[0], [1], [2], [3], [34]]},
        {"members": [[0], [1], [2], [3], [-1]]},
        {"members": [[0]]},
        {"eq": [None]},
    ],
)
def test_a_damaged_hierarchy_is_refused_on_opening(tmp_path, change):
    stored = json.loads((STORED / "1/result.json").read_text())
    stored["hierarchy"] |= change
    (tmp_path / "result.json").write_text(json.dumps(stored))
    with pytest.raises(ee.InputError, match="damaged"):
        ee.load_result(tmp_path)
