import hashlib
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import networkx as nx
import pytest

import eagle_exp as ee
from eagle_exp.datasets.download import fetch
from eagle_exp.datasets.named import spec_of, suite
from eagle_exp.harness.run.record import read_object
from eagle_exp.locations import CONF, choices
from eagle_exp.metrics.comparison import SUITE_SCORING, Scoring

from helpers import dataset, edge_set, named, read_csv, reference

BODY = b"a b\n" * 5000


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests += 1
        self.send_response(404 if self.path == "/absent" else 200)
        self.send_header("Content-Length", str(len(BODY)))
        self.end_headers()
        self.wfile.write({"/cut": BODY[:99], "/corrupt": BODY.upper()}.get(self.path, BODY))

    def log_message(self, *_):
        pass


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setenv("EAGLE_EXP_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("EAGLE_EXP_DATA", str(tmp_path / "data"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests = 0
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def file_on(server, route):
    url = f"http://127.0.0.1:{server.server_port}/{route}"
    return {"path": "sub/net.txt", "sha256": hashlib.sha256(BODY).hexdigest(), "url": url}


def test_a_file_is_downloaded_once_and_again_if_damaged(server):
    path = fetch(file_on(server, "good"))
    assert (fetch(file_on(server, "good")).read_bytes(), server.requests) == (BODY, 1)
    path.write_text("damaged")
    assert (fetch(file_on(server, "good")).read_bytes(), server.requests) == (BODY, 2)


@pytest.mark.parametrize("route", ["cut", "corrupt", "absent", "offline"])
def test_a_bad_download_leaves_nothing_and_says_what_to_put_where(server, tmp_path, route):
    if route == "offline":
        server.shutdown()
        server.server_close()
    with pytest.raises(
        ee.InputError, match=rf"/{route} .*sub/net.txt in a folder .*EAGLE_EXP_DATA"
    ):
        fetch(file_on(server, route))
    assert not [path for path in tmp_path.rglob("*") if path.is_file()]


def test_the_data_folder_comes_first_and_is_verified(server, tmp_path):
    (own := tmp_path / "data/sub/net.txt").parent.mkdir(parents=True)
    own.write_bytes(BODY)
    assert (fetch(file_on(server, "good")), server.requests) == (own, 0)
    own.write_bytes(b"other")
    with pytest.raises(ee.InputError, match="wrong checksum"):
        fetch(file_on(server, "good"))


def test_configs_agree_with_the_manifest():
    rows = [row for row in read_csv(reference("manifest.csv")) if "formats/" not in row["file"]]
    rows += read_csv(reference("real/manifest.csv"))
    specs = [spec_of(name) for name in choices("dataset")]
    parts = [part for spec in specs for part in (spec, spec.get("truth", {})) if "file" in part]
    assert {(*part["file"].values(), part["credit"]) for part in parts} == {
        (row["file"], row["sha256"], row["url"], row["credit"]) for row in rows
    }


@pytest.mark.parametrize("test", [False, True])
def test_the_suite_agrees_with_the_reference_table(test):
    rows = read_csv(reference("real/test_suite.csv" if test else "real/suite.csv"))
    experiment = read_object(CONF / f"experiment/real{'_test' * test}.yaml")
    assert sorted(experiment["hydra"]["sweeper"]["params"]["dataset"].split(", ")) == suite(test)
    ours = {name: (spec_of(name)["family"], str(spec_of(name)["weighted"])) for name in suite(test)}
    assert ours == {row["name"]: (row["family"], row["weighted"]) for row in rows}


@pytest.mark.parametrize("name", [n for n in suite() + suite(test=True) if "file" in spec_of(n)])
def test_a_network_of_the_suite_has_its_published_size(name):
    rows = read_csv(reference("real/manifest.csv"))
    contents, spec = {row["file"]: row["contents"] for row in rows}, spec_of(name)
    graph = dataset(name)
    truth = Scoring(**SUITE_SCORING).truth(ee.load_truth(name), graph=graph)
    assert (graph["family"], graph["weighted"]) == (spec["family"], spec["weighted"])
    assert len(truth) >= 2
    if size := contents.get(spec["file"]["path"]):
        assert size == f"{sum(map(bool, graph.degree()))} nodes, {graph.ecount()} edges"
    if "suite" in spec:  # some of these share a truth, so its size is in their own table
        (row,) = (row for row in read_csv(reference("real/test_suite.csv")) if row["name"] == name)
        assert int(row["communities"]) == len(truth)
    elif count := contents.get(spec["truth"].get("file", {}).get("path")):
        assert count == f"{len(truth)} communities"


def test_karate_is_zacharys(karate):
    source = nx.karate_club_graph()
    assert edge_set(karate) == named(*([v + 1, w + 1] for v, w in source.edges))
    assert {ee.load_truth("karate")[0]} == named(
        v + 1 for v, club in source.nodes(data="club") if club == "Mr. Hi"
    )


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("football", 12),
        ("polbooks", 3),
        ("email_eu_core", 42),
        ("facebook_414", 7),
        ("collins", 408),
    ],
)
def test_ground_truth(name, count):
    dataset(name)
    assert len(ee.load_truth(name)) == count


def test_mistakes():
    with pytest.raises(ee.InputError, match=r"unknown dataset 'karat'.*karate"):
        ee.load_dataset("karat")
    with pytest.raises(ee.InputError, match="no ground truth"):
        ee.load_truth("schematic")
    with pytest.raises(ee.InputError, match="built in"):
        ee.load_dataset("karate", min_weight=2)


@pytest.mark.filterwarnings("error::eagle_exp.errors.Notice")
def test_a_truth_comes_without_the_notices_of_its_graph():
    with pytest.warns(ee.Notice, match="repeated edges"):
        dataset.__wrapped__("high_school")  # another test may have filled the cache
    assert ee.load_truth("high_school")
