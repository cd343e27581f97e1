"""pip, on a company's network."""

import re
import ssl
import sys
import tempfile
from pathlib import Path

from installer import capture
from installer.causes import CERTIFICATE, failure


def create_environment(python: "list[str]", folder: Path) -> None:
    """A new virtual environment with pip, in place of whatever `folder` holds."""
    done = capture(*python, "-m", "venv", "--clear", folder)
    if done.returncode:
        raise failure(done.stdout)


def pip(python: Path, *arguments: object) -> None:
    """Run pip, or raise InstallError with its cause."""
    command = (python, "-m", "pip", *arguments, "--disable-pip-version-check")
    with tempfile.TemporaryDirectory() as folder:
        variables: dict[str, str] = {}
        done = capture(*command, "--quiet")
        if done.returncode and re.search(CERTIFICATE, done.stdout):
            # Before 24.2, pip trusts only the authorities that it ships with.
            variables = _trusting_the_system(Path(folder, "authorities.pem"))
            done = capture(*command, "--quiet", **variables)
        if done.returncode == 0:
            return
        output = done.stdout
        if "(from versions: none)" in output and "Retrying" not in output:
            # Only when it is verbose does pip say that the index refused it.
            verbose = capture(*command, "-vv", **variables).stdout
            output += "".join(re.findall(r"Could not fetch URL .*\n", verbose)[-3:])
    raise failure(output)


def _trusting_the_system(bundle: Path) -> "dict[str, str]":
    """The variables that have pip trust the system's store, once it is written to `bundle`."""
    if not bundle.write_text(_system_authorities(), "ascii"):
        return {}
    return {"PIP_CERT": str(bundle), "REQUESTS_CA_BUNDLE": str(bundle)}


def _system_authorities() -> str:
    """As PEM. Python reads `SSL_CERT_FILE` and the stores of Windows and Linux, not macOS's."""
    certificates = ssl.create_default_context().get_ca_certs(binary_form=True)
    bundle = "".join(map(ssl.DER_cert_to_PEM_cert, certificates))
    if sys.platform == "darwin":
        keychains = (
            "/Library/Keychains/System.keychain",
            "/System/Library/Keychains/SystemRootCertificates.keychain",
        )
        exported = capture("security", "find-certificate", "-a", "-p", *keychains)
        if exported.returncode == 0:
            bundle += exported.stdout
    return bundle
