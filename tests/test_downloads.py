import hashlib
import os
from http.server import BaseHTTPRequestHandler
from types import SimpleNamespace

import pytest
import site_setup
from helpers import serve

from dnaflex_utils import downloads
from dnaflex_utils.cli import main
from dnaflex_utils.downloads import DataUnavailable, fetch

BODY = b"a small file of our own\n" * 500


@pytest.fixture
def server(no_data, monkeypatch):
    """A loopback server that stands in for every source."""
    state = SimpleNamespace(body=BODY, status=200, asked=[])

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            state.asked.append(self.path)
            self.send_response(state.status)
            self.send_header("Content-Length", str(len(BODY)))
            self.end_headers()
            self.wfile.write(state.body)

    with serve(Handler) as address:
        sources = {name: (hashlib.sha256(BODY).hexdigest(), f"{address}/{name}") for name in "ab"}
        monkeypatch.setattr(downloads, "SOURCES", sources)
        monkeypatch.setattr(site_setup, "SOURCES", sources)
        monkeypatch.setenv("DNAFLEX_OFFLINE", "0")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        yield state


def test_only_what_is_asked_for_is_downloaded_and_only_once(server, no_data, capsys):
    assert fetch("a").read_bytes() == BODY
    assert main(["data", "a"]) == 0
    assert capsys.readouterr().out == f"a\t{no_data / 'a'}\n"
    assert server.asked == ["/a"]


@pytest.mark.parametrize(
    "body, status, error",
    [
        (BODY[:99], 200, DataUnavailable),
        (BODY, 404, DataUnavailable),
        (BODY[::-1], 200, ValueError),
    ],
    ids=["interrupted", "not found", "corrupt"],
)
def test_a_failed_download_leaves_nothing_and_says_what_to_do(server, no_data, body, status, error):
    server.body, server.status = body, status
    with pytest.raises(error, match="^a: .*run `dnaflex data`"):
        fetch("a")
    assert not list(no_data.iterdir())


def test_offline_forbids_a_download(server, monkeypatch):
    monkeypatch.setenv("DNAFLEX_OFFLINE", "1")
    with pytest.raises(DataUnavailable, match="DNAFLEX_OFFLINE"):
        fetch("a")
    assert not server.asked


def test_the_data_folder_comes_first(server, monkeypatch, tmp_path):
    fetch("a")
    (tmp_path / "a").write_bytes(BODY)
    monkeypatch.setenv("DNAFLEX_DATA", str(tmp_path))
    assert fetch("a") == tmp_path / "a"


def test_a_build_waits_for_a_dead_network_once(server):
    server.status = 503
    assert site_setup.missing_data() == ["a", "b"]
    assert server.asked == ["/a"] and os.environ["DNAFLEX_OFFLINE"] == "1"
