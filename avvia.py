"""Runs the simulator, or its checks, from a checkout, with nothing but Python and pip.

python avvia.py demo    any command of `addestramento`
python avvia.py test    lint, types, import order and tests; other arguments go to pytest
"""

import io
import os
import signal
import subprocess
import sys

from installer import ROOT, InstallError, libraries
from installer.environment import PYTHON, install

FAILED = 2
INTERRUPTED = 130
# More workers than two cores have, since the browser's tests mostly wait for audio to be played.
IN_PARALLEL = ["-n", "4", "--dist", "loadfile", "--no-loadscope-reorder"]


def check(arguments: "list[str]") -> int:
    """Run every check, even after one has failed; with arguments, pytest alone."""
    install("requirements-test.lock")
    module = [str(PYTHON), "-m"]
    checks = [
        [*module, "ruff", "check"],
        [*module, "ruff", "format", "--check"],
        [*module, "mypy"],
        [str(PYTHON.with_name("lint-imports"))],
    ]
    tests = [*module, "pytest", *(arguments or IN_PARALLEL)]
    if arguments:
        return int(subprocess.call(tests, cwd=ROOT) != 0)
    with subprocess.Popen(tests, cwd=ROOT) as testing:
        # Beside the tests, which begin by waiting for the model. Their findings come last.
        checked = [subprocess.run(each, cwd=ROOT, capture_output=True) for each in checks]
    for done in checked:
        sys.stdout.buffer.write(done.stdout + done.stderr)
    return int(any([testing.returncode, *(done.returncode for done in checked)]))


def run(arguments: "list[str]") -> int:
    """Run a command of the simulator. A pack also carries the libraries that it runs on."""
    install("requirements.lock", pack=libraries.pack_named(arguments, "installa"))
    command = [str(PYTHON), "-m", "addestramento", *arguments]
    if pack := libraries.pack_named(arguments, "crea"):
        code = subprocess.call(command)
        if code == 0:
            libraries.add_to(pack, PYTHON)
        return code
    if os.name != "nt":
        os.execv(PYTHON, command)
    # Ctrl-C reaches the simulator too, which needs a moment to save the call.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def main(arguments: "list[str]") -> int:
    """Return the command's exit code, or 2 if it could not be installed."""
    if isinstance(sys.stderr, io.TextIOWrapper):
        # As the simulator does: a pipe on Windows would otherwise take the legacy code page.
        sys.stderr.reconfigure(encoding="utf-8", errors="replace")
    # On Windows, Python 3.11 misreads an editable install's path if it has an accent.
    search_path = [str(ROOT), os.environ.get("PYTHONPATH", "")]
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, search_path))
    try:
        return check(arguments[1:]) if arguments[:1] == ["test"] else run(arguments)
    except InstallError as error:
        print(error, file=sys.stderr)
        return FAILED
    except KeyboardInterrupt:
        print("\nInterrotto.", file=sys.stderr)
        return INTERRUPTED


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
