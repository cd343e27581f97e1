import os

import pytest
from hypothesis import settings

import addestramento  # noqa: F401  (switches telemetry off before any test imports ONNX Runtime)

_IN_REAL_TIME = pytest.StashKey[bool]()
_NICE = 8

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """The files that drive a browser go first, so that their waits overlap the others' work."""
    in_real_time = {item.path for item in items if "browser" in item.fixturenames}
    items.sort(key=lambda item: item.path not in in_real_time)
    for item in items:
        item.stash[_IN_REAL_TIME] = item.path in in_real_time


def pytest_runtest_setup(item):
    """A worker that is past those gives way to the others: a starved Chromium drops audio."""
    if hasattr(os, "nice") and not item.stash[_IN_REAL_TIME] and os.nice(0) < _NICE:
        os.nice(_NICE)


@pytest.fixture(autouse=True)
def data_folder(tmp_path_factory, monkeypatch):
    """No test touches the real records. The model cache is shared, to download once."""
    folder = tmp_path_factory.mktemp("dati")
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(folder))
    return folder
