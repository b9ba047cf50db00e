import errno
import hashlib
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pooch
import pytest

import eagle_exp as ee
from eagle_exp.datasets import download

BODY = b"a b\n"


@pytest.fixture
def served(tmp_path, monkeypatch):
    """Return a file on a local server, and the list of answers that the server has yet to give."""
    answers = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            answer = answers.pop(0)
            if answer != "hang up":
                self.send_response(200 if answer == "cut" else answer)
                self.send_header("Content-Length", str(len(BODY) + (answer == "cut")))
                self.end_headers()
                self.wfile.write(BODY)

        def log_message(self, *_):
            pass

    monkeypatch.setenv("EAGLE_EXP_CACHE", str(tmp_path))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(download, "_PAUSES", (0, 0))
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/net"
        yield {"path": "n/net", "sha256": hashlib.sha256(BODY).hexdigest(), "url": url}, answers
        server.shutdown()


@pytest.mark.parametrize("failures", [[503, 429], ["cut", "hang up"]])
def test_passing_failures_are_retried_and_the_file_is_like_any_other(served, write, failures):
    file, answers = served
    answers += [*failures, 200]
    path = download.fetch(file)
    assert (path.read_bytes(), list(path.parent.iterdir())) == (BODY, [path])
    assert path.stat().st_mode == write("").stat().st_mode


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ([404], "HTTP 404 Not Found"),
        ([503] * 3, "HTTP 503 Service Unavailable"),
        (["cut"] * 3, "the connection broke off"),
        (["hang up"] * 3, "closed connection without response"),
    ],
)
def test_a_failure_names_its_cause(served, given, cause):
    file, answers = served
    answers += [*given, 200]
    with pytest.raises(ee.InputError, match=cause):
        download.fetch(file)
    assert answers == [200]


def test_a_full_disk_names_the_path_and_is_not_retried(served, monkeypatch, tmp_path):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(pooch.HTTPDownloader, "__call__", full)
    with pytest.raises(ee.InputError, match=r"net: cannot be written \(No space left"):
        download.fetch(served[0])
    assert not list((tmp_path / "n").iterdir())
