"""Checks that the locks resolve to wheels on each platform that is supported. Not part of CI.

    python .ci/wheels.py

It asks the package index through uv, installs nothing, and exits 1 if a wheel is missing.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from installer import ROOT
from installer.interpreter import NEWEST, OLDEST, Interpreter

# uv's name for each platform, and Python's.
PLATFORMS = {
    "x86_64-pc-windows-msvc": ("win32", "win-amd64"),
    "aarch64-apple-darwin": ("darwin", "arm64"),
    "x86_64-apple-darwin": ("darwin", "x86_64"),
    "x86_64-manylinux_2_28": ("linux", "x86_64"),
    "aarch64-manylinux_2_28": ("linux", "aarch64"),
}
OLDEST_MACOS = "14.0"
LOCKS = ("requirements.lock", "requirements-test.lock")
# Published as source alone, but pure Python: they install with no compiler.
PURE_SOURCES = ("srt", "docopt")


def missing_wheel(lock: str, platform: str, version: str) -> str:
    """uv's reason why the lock does not install there from wheels; empty if it does."""
    command = ["uv", "pip", "install", "--dry-run", "--no-deps", "--no-python-downloads"]
    command += ["--python-platform", platform, "--python-version", version, "-r", lock]
    command += ["--only-binary", ":all:", *(f"--no-binary={name}" for name in PURE_SOURCES)]
    with tempfile.TemporaryDirectory() as empty:
        done = subprocess.run(
            [*command, "--quiet", "--python", sys.executable, "--target", empty],
            cwd=ROOT,
            env=os.environ | {"MACOSX_DEPLOYMENT_TARGET": OLDEST_MACOS},
            capture_output=True,
            text=True,
        )
    return done.stderr if done.returncode else ""


def main() -> int:
    """Print one line for each platform, Python and lock."""
    failures = 0
    for platform, (system, machine) in PLATFORMS.items():
        for minor in range(OLDEST[1], NEWEST[1] + 1):
            if Interpreter((3, minor), system, machine).objection:
                continue
            for lock in LOCKS:
                reason = missing_wheel(lock, platform, f"3.{minor}")
                print(f"{platform} 3.{minor} {lock}: {reason or 'wheels'}", flush=True)
                failures += bool(reason)
    return int(failures > 0)


if __name__ == "__main__":
    sys.exit(main())
