import sys
from pathlib import Path

import pytest

from addestramento.errors import UserError
from addestramento.files import native


@pytest.mark.parametrize("keeps_short_names", [True, False])
@pytest.mark.parametrize("name", ["Niccolò", "Ștefan", "lungo" * 20])
def test_a_c_library_is_given_a_path_that_it_can_open(
    tmp_path, monkeypatch, name, keeps_short_names
):
    if not keeps_short_names:
        monkeypatch.setattr(native, "_short_name", str)
    (tmp_path / name).mkdir()
    (tmp_path / name / "voce").write_text("it")
    path = native.native_path(tmp_path / name, 120)
    assert Path(path, "voce").read_text() == "it"
    assert len(path.encode()) <= 120
    assert path.isascii() or sys.platform != "win32"


def test_a_path_that_cannot_be_made_to_fit_is_named(tmp_path):
    with pytest.raises(UserError, match="sposta la cartella"):
        native.native_path(tmp_path, 5)
