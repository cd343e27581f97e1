import hashlib
import socket
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import pytest

from addestramento.errors import UserError
from addestramento.speech.downloads.download import fetch, hub_url


@pytest.fixture
def target(tmp_path):
    return tmp_path / "modelli è" / "voce.onnx"


def digest(data):
    return hashlib.sha256(data).hexdigest()


def test_a_file_is_downloaded_once_with_progress_on_standard_error(server, target, capsys):
    for _ in range(2):
        assert fetch(server.url, target, label="Voce [1]", sha256=digest(server.body)) == target
    assert target.read_bytes() == server.body
    assert server.sent == len(server.body)
    out, err = capsys.readouterr()
    assert out == ""
    assert "Voce [1]" in err


@pytest.mark.parametrize("obeys_range", [True, False])
@pytest.mark.parametrize("span", [None, range(0, 200_000), range(10_000, 290_001)])
def test_an_interrupted_download_leaves_no_file_and_can_be_finished(
    server, target, span, obeys_range
):
    server.hangs_up_after, server.obeys_range = 40_000, obeys_range
    with pytest.raises(UserError, match="riprenderà"):
        fetch(server.url, target, label="Voce", span=span)
    assert not target.exists()
    server.hangs_up_after = None
    fetch(server.url, target, label="Voce", span=span)
    wanted = server.body[span.start : span.stop] if span else server.body
    assert target.read_bytes() == wanted
    assert (server.sent == len(wanted)) == obeys_range


def test_a_connection_that_drops_once_is_picked_up_unasked(server, target):
    server.hangs_up_after = 200_000
    assert fetch(server.url, target, label="Voce").read_bytes() == server.body


def test_a_leftover_longer_than_the_file_is_thrown_away(server, target):
    target.parent.mkdir()
    target.with_name("voce.onnx.part").write_bytes(bytes(400_000))
    assert fetch(server.url, target, label="Voce").read_bytes() == server.body


def test_a_damaged_download_is_not_kept(server, target):
    good, server.body = server.body, server.body[::-1]
    with pytest.raises(UserError, match="danneggiato"):
        fetch(server.url, target, label="Voce", sha256=digest(good))
    server.body = good
    assert fetch(server.url, target, label="Voce", sha256=digest(good)).read_bytes() == good


@pytest.mark.parametrize(
    ("fault", "value", "message"),
    [("status", 404, "404"), ("status", 503, "503"), ("content_type", "text/html", "pagina web")],
)
def test_an_error_page_is_not_taken_for_the_file(server, target, fault, value, message):
    setattr(server, fault, value)
    with pytest.raises(UserError, match=message):
        fetch(server.url, target, label="Voce")
    assert not target.exists()


def test_with_no_network_the_message_says_what_to_check(target):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(UserError, match="controlla la connessione"):
            fetch(f"http://127.0.0.1:{deaf.getsockname()[1]}/", target, label="Voce")


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_named(server, target):
    target.parent.mkdir()
    target.with_name("voce.onnx.part").symlink_to("/dev/full")
    with pytest.raises(UserError, match="è pieno"):
        fetch(server.url, target, label="Voce")
    assert not target.exists()


def test_a_cache_that_cannot_be_written_is_named(server, target):
    target.parent.write_text("a file where the folder should be")
    with pytest.raises(UserError, match="ADDESTRAMENTO_CACHE"):
        fetch(server.url, target, label="Voce")


def test_two_processes_share_one_download(server, target):
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        jobs = [pool.submit(fetch, server.url, target, label="Voce") for _ in range(2)]
    assert [job.result().read_bytes() for job in jobs] == [server.body] * 2
    assert server.sent == len(server.body)


def test_a_mirror_replaces_the_hub(monkeypatch):
    monkeypatch.setenv("HF_ENDPOINT", "https://specchio.example/")
    assert hub_url("a/b", "c.onnx") == "https://specchio.example/a/b/resolve/main/c.onnx"
