"""Starting the station."""

import socket
import ssl

import httpx
import psutil
import pytest

from addestramento.cli import main
from addestramento.web import tls
from tests.web.station import CLASSROOM, Server, right_answer, text_of, until


@pytest.mark.parametrize(
    ("options", "advice"),
    [
        (["--porta", "70000"], "da 1 a 65535"),
        (["--posti", "0"], "--posti"),
        (["--indirizzo", "127.0.0.1"], "--rete"),
        (["--rete", "--proxy", "127.0.0.1"], "--nome"),
        ([*CLASSROOM, "--nome", "https://aula:1"], "senza https"),
        ([*CLASSROOM, "--porta", "0", "--certificato", __file__], "PEM"),
    ],
)
def test_a_wrong_option_says_what_to_do(options, advice, capsys):
    assert main(["aula", "--senza-browser", *options]) == 2
    assert advice in capsys.readouterr().err


def test_a_port_in_use_says_what_to_do(capsys):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["aula", "--porta", str(taken.getsockname()[1])]) == 2
    assert "già in uso" in capsys.readouterr().err


def test_by_default_it_listens_on_this_machine_alone(alone):
    # On Windows a virtual environment's python.exe only starts the real one.
    launcher = psutil.Process(alone.process.pid)
    sockets = [s for each in (launcher, *launcher.children()) for s in each.net_connections()]
    assert {s.laddr.ip for s in sockets if s.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


def test_the_first_page_does_not_wait_for_the_model(tmp_path):
    """The mirror takes the connection and says nothing, and then goes away."""
    with socket.create_server(("127.0.0.1", 0)) as mirror:
        env = {"HF_ENDPOINT": f"http://127.0.0.1:{mirror.getsockname()[1]}", "NO_PROXY": "*"}
        env |= {"no_proxy": "*", "ADDESTRAMENTO_CACHE": str(tmp_path / "cache")}
        with Server(tmp_path, env=env) as server, server.client() as client:
            assert "Preparo il riconoscimento" in text_of(client.get("/"))
            assert client.get("/salute").status_code == 503
            mirror.close()
            until(lambda: "non è disponibile" in text_of(client.get("/stato")))
            page = text_of(client.get("/"))
            assert "avvisa chi gestisce l'aula" in page
            assert "Riprova" in page
            assert "«addestramento" not in page
            assert "«addestramento pacchetto»" in server.log or "ripeti il comando" in server.log
            call_id = client.go("/chiamate", scenario="riscaldamento")
            with client.phone(call_id) as phone:
                phone.wait_for("turn")
                phone.type(right_answer(server.db, call_id))
                assert phone.wait_for("heard")["outcome"] == "corretto"


def test_a_centre_uses_its_own_certificate_and_its_names(tmp_path):
    own = tls.generated(tmp_path / "centro", ["localhost"])
    with Server(tmp_path, *CLASSROOM, "--certificato", str(own.certificate)) as server:
        trust = ssl.create_default_context(cafile=own.authority)
        page = httpx.get(f"{server.url}/accesso", verify=trust, trust_env=False, timeout=None)
        assert page.status_code == 200
        assert not (tmp_path / "https").exists()


def test_behind_a_proxy_the_public_origin_is_the_only_one(tmp_path):
    with Server(tmp_path, "--rete", "--proxy", "127.0.0.1", "--nome", "aula.example") as server:
        (listening,) = (
            s.laddr
            for s in psutil.Process(server.process.pid).net_connections()
            if s.status == psutil.CONN_LISTEN
        )

        def get(origin):
            headers = {"host": "aula.example", "origin": origin}
            url = f"http://{listening.ip}:{listening.port}/accesso"
            return httpx.get(url, headers=headers, trust_env=False, timeout=None)

        assert listening.ip == "127.0.0.1"
        assert "Secure" in get("https://aula.example").headers["set-cookie"]
        assert get("http://aula.example").status_code == 403
