"""Verifying a stranger's PDF in a process of its own, which is stopped if the file exhausts it.

pyHanko bounds what a stream unpacks to, but not how many objects a file lists: 6 kB of PDF can list
enough to fill 400 MB.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path

import psutil

from addestramento.school.certificates import signature
from addestramento.school.certificates.signature import Claims, Verification

# Several times what the longest certificate takes, starting Python included.
MAX_MEMORY_BYTES = 400_000_000
MAX_CPU_S = 20
_POLL_S = 0.02


def verify(pdf: bytes) -> Verification:
    """As `signature.verify`, within limits of memory and CPU time."""
    if not pdf.startswith(signature.PDF_HEADER):
        return signature.verify(pdf)
    with tempfile.TemporaryDirectory() as folder:
        source, answer = Path(folder, "file.pdf"), Path(folder, "answer.json")
        source.write_bytes(pdf)
        # It imports from where this process does, and not from the working folder.
        command = [sys.executable, "-P", "-m", __name__, str(source), str(answer)]
        env = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, env=env) as process:
            while process.poll() is None:
                if _stop_if_over_limits(process.pid):
                    return Verification("il PDF è troppo complesso per essere un attestato.")
                time.sleep(_POLL_S)
        if process.returncode:
            raise ChildProcessError(f"the verifier exited with {process.returncode}")
        found = json.loads(answer.read_text("utf-8"))
    claims = found.pop("claims")
    return Verification(**found, claims=Claims(**claims) if claims else None)


def _stop_if_over_limits(pid: int) -> bool:
    with suppress(psutil.Error):  # it has just ended
        # In a virtual environment on Windows, the interpreter is the child of a launcher.
        family = [psutil.Process(pid), *psutil.Process(pid).children()]
        memory = sum(each.memory_info().rss for each in family)
        cpu_s = sum(each.cpu_times().user + each.cpu_times().system for each in family)
        if memory > MAX_MEMORY_BYTES or cpu_s > MAX_CPU_S:
            for each in reversed(family):
                each.kill()
            return True
    return False


if __name__ == "__main__":
    verdict = signature.verify(Path(sys.argv[1]).read_bytes())
    Path(sys.argv[2]).write_text(json.dumps(asdict(verdict)), "utf-8")
