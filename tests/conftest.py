import pytest
from hypothesis import settings

import addestramento  # noqa: F401  (switches telemetry off before any test imports ONNX Runtime)

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def data_folder(tmp_path_factory, monkeypatch):
    """No test touches the real records. The model cache is shared, to download once."""
    folder = tmp_path_factory.mktemp("dati")
    monkeypatch.setenv("ADDESTRAMENTO_DATI", str(folder))
    return folder
