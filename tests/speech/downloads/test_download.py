import hashlib
import socket
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import pytest

from addestramento.errors import UserError
from addestramento.speech.downloads.download import fetch, hub_url
from addestramento.speech.downloads.hub import REVISIONS
from addestramento.speech.downloads.progress import Progress, watching
from tests.speech.downloads.servers import FileServer, running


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

    def cut_for_good(progress):
        if progress.received:
            server.hangs_up_after = 0

    with watching(cut_for_good), pytest.raises(UserError, match="riprenderà"):
        fetch(server.url, target, label="Voce", span=span)
    assert not target.exists()
    server.hangs_up_after = None
    fetch(server.url, target, label="Voce", span=span)
    wanted = server.body[span.start : span.stop] if span else server.body
    assert target.read_bytes() == wanted
    assert (server.sent == len(wanted)) == obeys_range


def test_a_connection_that_keeps_dropping_is_picked_up_while_bytes_arrive(server, target, pauses):
    server.hangs_up_after = 40_000
    assert fetch(server.url, target, label="Voce").read_bytes() == server.body
    assert (len(server.requests), pauses) == (8, [])


def test_a_watcher_gets_the_progress_in_place_of_the_bar(server, target, capsys):
    seen = []
    with watching(seen.append):
        fetch(server.url, target, label="Voce")
    assert (seen[0], seen[-1]) == (Progress("Voce", 0, None), Progress("Voce", 300_000, 300_000))
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("status", [408, 429, 500, 502, 503, 504])
def test_a_busy_server_is_asked_again_after_longer_and_longer_pauses(
    server, target, pauses, status
):
    server.refusals = [(status, {})] * 3
    assert fetch(server.url, target, label="Voce").read_bytes() == server.body
    assert [int(pause) for pause in pauses] == [1, 2, 4]


@pytest.mark.parametrize(
    ("headers", "wait_s"),
    [
        ({"Retry-After": "90"}, 90),
        (
            {
                "Retry-After": "Wed, 21 Oct 2015 07:28:45 GMT",
                "Date": "Wed, 21 Oct 2015 07:28:00 GMT",
            },
            45,
        ),
        ({"RateLimit": '"resolvers";r=0;t=55'}, 55),
        ({"Retry-After": "Wed, 21 Oct 2015 07:28:45 GMT"}, 1),
        ({"Retry-After": "presto"}, 1),
    ],
)
def test_the_server_says_how_long_to_wait(server, target, pauses, headers, wait_s):
    server.refusals = [(429, headers)]
    assert fetch(server.url, target, label="Voce").read_bytes() == server.body
    assert [int(pause) for pause in pauses] == [wait_s]


def test_a_wait_of_an_hour_is_left_to_the_user(server, target, pauses):
    server.refusals = [(503, {"Retry-After": "3600"})]
    with pytest.raises(UserError, match="attendere 60 minuti"):
        fetch(server.url, target, label="Voce")
    assert pauses == []


def test_a_leftover_longer_than_the_file_is_thrown_away(server, target):
    target.parent.mkdir()
    target.with_name("voce.onnx.part").write_bytes(bytes(400_000))
    assert fetch(server.url, target, label="Voce").read_bytes() == server.body


def test_a_leftover_of_another_file_is_not_blamed_on_the_server(server, target):
    target.parent.mkdir()
    target.with_name("voce.onnx.part").write_bytes(bytes(1000))
    fetch(server.url, target, label="Voce", sha256=digest(server.body))
    assert target.read_bytes() == server.body


@pytest.mark.parametrize("obeys_range", [True, False])
@pytest.mark.parametrize("size", [50_000, 150_000, 300_000])
def test_a_file_that_changed_on_the_server_is_named(server, target, size, obeys_range):
    span, sha256 = range(100_000, 200_000), digest(server.body[100_000:200_000])
    server.body, server.obeys_range = bytes(size), obeys_range
    with pytest.raises(UserError, match="è cambiato sul server"):
        fetch(server.url, target, label="Voce", sha256=sha256, span=span)
    assert not list(target.parent.glob("*.part"))


def test_a_damaged_download_is_not_kept(server, target):
    good, server.body = server.body, server.body[::-1]
    with pytest.raises(UserError, match="danneggiato"):
        fetch(server.url, target, label="Voce", sha256=digest(good))
    server.body = good
    assert fetch(server.url, target, label="Voce", sha256=digest(good)).read_bytes() == good


@pytest.mark.parametrize(
    ("fault", "value", "message"),
    [
        ("status", 401, "HF_TOKEN"),
        ("status", 403, "filtro della rete"),
        ("status", 404, "404"),
        ("status", 429, "troppe richieste"),
        ("status", 503, "503"),
        ("content_type", "text/html", "pagina web"),
        ("refusals", [(302, {"Location": "/accedi"})] * 30, "pagina web"),
    ],
)
def test_an_error_page_is_not_taken_for_the_file(server, target, fault, value, message):
    setattr(server, fault, value)
    with pytest.raises(UserError, match=message):
        fetch(server.url, target, label="Voce")
    assert not target.exists()


def test_with_no_network_the_message_says_what_to_check(plain_network, target, pauses):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(UserError, match="controlla la connessione"):
            fetch(f"http://127.0.0.1:{deaf.getsockname()[1]}/", target, label="Voce")
    assert pauses == []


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


@pytest.mark.parametrize("endpoint", ["specchio", "http://127.0.0.1:porta"])
def test_a_mirror_that_is_no_address_is_named(plain_network, target, monkeypatch, endpoint):
    monkeypatch.setenv("HF_ENDPOINT", endpoint)
    with pytest.raises(UserError, match="HF_ENDPOINT"):
        fetch(hub_url("a/b", "c.onnx"), target, label="Voce")


def test_a_mirror_that_lacks_the_pinned_revision_is_asked_for_main(server, target, monkeypatch):
    monkeypatch.setenv("HF_ENDPOINT", server.root)
    server.refusals, repo = [(404, {})], "openai/whisper-small"
    fetch(hub_url(repo, "pesi"), target, label="Voce", sha256=digest(server.body))
    assert [request.path for request in server.requests] == [
        f"/{repo}/resolve/{REVISIONS[repo]}/pesi",
        f"/{repo}/resolve/main/pesi",
    ]


def test_the_token_goes_to_the_hub_and_no_further(server, target, monkeypatch):
    monkeypatch.setenv("HF_ENDPOINT", server.root)
    monkeypatch.setenv("HF_TOKEN", "prova")
    with running(FileServer()) as storage:
        server.refusals = [(302, {"Location": storage.url})]
        fetch(hub_url("a/b", "c"), target, label="Voce")
        fetch(storage.url, target.with_name("altro"), label="Voce")
    assert server.requests[0].headers["Authorization"] == "Bearer prova"
    assert [request.headers["Authorization"] for request in storage.requests] == [None, None]
