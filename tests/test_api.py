"""Programs written against these names keep working in every release."""

import pytest

from addestramento import api
from addestramento.speech.audio import write_wav
from tests.examples import changed
from tests.recordings import spoken


def test_the_api_judges_text_and_audio(tmp_path):
    judge = api.Judge()
    assert "(23447)" in api.dictation("protezione", seed=0, dispatch=1)
    assert judge.text("protezione", changed("sinistra", "destra"))["esito"] == "errato"
    (tmp_path / "s.yaml").write_text("modulo: libero\ntesto: 458\n")
    write_wav(tmp_path / "a.wav", spoken("Quattro cinque otto."))
    assert judge.audio(tmp_path / "s.yaml", tmp_path / "a.wav")["esito"] == "corretto"


def test_bad_input_is_a_user_error():
    with pytest.raises(api.UserError, match="il dispaccio 2 non esiste"):
        api.dictation("protezione", dispatch=2)
