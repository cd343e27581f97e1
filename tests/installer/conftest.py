import os

import pytest


@pytest.fixture(autouse=True)
def plain_pip(monkeypatch):
    """No index, proxy or authority of this machine's: pip goes only where a test sends it."""
    for name in list(os.environ):
        if name.startswith("PIP_") or name.upper().endswith(("_PROXY", "_CA_BUNDLE")):
            monkeypatch.delenv(name)
    monkeypatch.setenv("no_proxy", "nessuno.invalid")
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
    monkeypatch.setenv("PIP_RETRIES", "1")
