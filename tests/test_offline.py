"""A classroom with no network: it runs from a pack, and no process so much as tries to call out.

Each program runs in a network namespace that has only loopback, and strace lists every address
that it or a child names, from Python or from a library's native code.
"""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from addestramento.cli import main
from tests.needs import need

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's namespaces")

NO_NETWORK = ["unshare", "--map-root-user", "--net", "sh", "-c", 'ip link set lo up && "$@"', "sh"]
STRACE = ["strace", "-f", "--seccomp-bpf", "-qq", "-e", "trace=connect,sendto,sendmsg,sendmmsg"]
API = """
import sys
from addestramento.api import Judge
print(Judge().audio("riscaldamento", sys.argv[1])["trascrizione"])
"""
STATION = """
import sys
from pathlib import Path
from tests.web.station import Server

with Server(Path(sys.argv[1])) as server, server.ready().client() as client:
    call_id = client.go("/chiamate", scenario="riscaldamento")
    with client.phone(call_id) as phone:
        phone.finish(server.db, call_id, phone.speak)
    print(server.url.rpartition(":")[2], *(message["type"] for message in phone.messages))
"""


class Classroom:
    """A computer with an empty home folder, and none of this one's variables."""

    def __init__(self, home):
        self.home = home

    def run(self, *arguments):
        """What Python printed, and the ports that it or its children sent to."""
        trace = self.home / "trace"
        variables = {"HOME": str(self.home), "PATH": f"{os.environ['PATH']}:/usr/sbin:/sbin"}
        done = subprocess.run(
            [*NO_NETWORK, *STRACE, "-o", trace, sys.executable, *arguments],
            cwd=Path(__file__).parent.parent, env=variables, capture_output=True, encoding="utf-8",
        )  # fmt: skip
        assert done.returncode == 0, done.stderr
        # ONNX Runtime makes its device id at once, but calls out only after some seconds.
        assert not list(self.home.rglob("Microsoft"))
        return done.stdout, set(re.findall(r"sin6?_port=htons\((\d+)\)", trace.read_text()))


@pytest.fixture(scope="module")
def classroom(tmp_path_factory):
    need(shutil.which("strace"), "strace")
    is_isolated = shutil.which("unshare") and not subprocess.call([*NO_NETWORK, "true"])
    need(is_isolated, "unshare, ip and user namespaces")
    home = tmp_path_factory.mktemp("aula")
    classroom, pack = Classroom(home), home / "modelli.zip"
    assert main(["pacchetto", "crea", str(pack)]) == 0
    _, ports = classroom.run("-m", "addestramento", "pacchetto", "installa", pack)
    assert ports == set()
    pack.unlink()
    yield classroom
    shutil.rmtree(home / ".cache")


def test_a_spoken_drill_and_the_api_run_from_the_pack_and_contact_no_one(classroom):
    folder = classroom.home / "demo"
    printed, ports = classroom.run("-m", "addestramento", "demo", "riscaldamento", "-o", folder)
    assert "Errore inserito di proposito" in printed
    assert ports == set()
    heard, ports = classroom.run("-c", API, next(folder.rglob("*.wav")))
    assert heard.strip()
    assert ports == set()


def test_a_spoken_drill_at_the_station_contacts_only_the_station(classroom):
    printed, ports = classroom.run("-c", STATION, classroom.home)
    port, *messages = printed.split()
    assert {"heard", "done"} <= set(messages)
    # Seeing the browser's own connection also shows that the watch works.
    assert ports == {port}


def test_a_child_process_that_loads_onnx_runtime_by_itself_has_no_telemetry(classroom):
    child = "import subprocess, sys; subprocess.check_call([sys.executable, '-c', sys.argv[1]])"
    _, ports = classroom.run("-c", f"import addestramento.api; {child}", "import onnxruntime")
    assert ports == set()


def test_a_program_that_loaded_onnx_runtime_first_is_warned(monkeypatch):
    monkeypatch.delenv("ORT_DISABLE_TELEMETRY")
    loaded_first = "import sys; sys.modules['onnxruntime'] = sys; import addestramento"
    done = subprocess.run([sys.executable, "-c", loaded_first], capture_output=True)
    assert b"ORT_DISABLE_TELEMETRY=1" in done.stderr
