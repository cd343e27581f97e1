import json
import shutil
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest

from addestramento.errors import UserError
from addestramento.speech.audio import seconds
from addestramento.speech.synthesis import available_voices, neural, open_voice
from addestramento.speech.synthesis.install import install_from_folder, install_from_hub
from addestramento.speech.synthesis.kokoro import TOKENS, kokoro_phonemes


class Hub(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        return super().translate_path(path.partition("/resolve/")[2].partition("/")[2])


@contextmanager
def hub(folder, monkeypatch):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Hub, directory=folder)) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,)).start()
        monkeypatch.setenv("HF_ENDPOINT", f"http://127.0.0.1:{server.server_port}")
        try:
            yield
        finally:
            server.shutdown()


def test_kokoro_is_given_italian_in_its_own_symbols(kokoro_folder):
    vocabulary = json.loads((kokoro_folder / "tokenizer.json").read_bytes())["model"]["vocab"]
    assert TOKENS.items() <= vocabulary.items()
    assert kokoro_phonemes("cinque, zero.") == "ʧˈinkwe, ʣˈɛro."
    assert set(kokoro_phonemes("gli gnocchi sciolti, màik, auto, quaranta giugno.")) <= set(TOKENS)


def test_kokoro_from_the_hub_becomes_the_default(kokoro_folder, monkeypatch):
    with hub(kokoro_folder, monkeypatch):
        install_from_hub("im_nicola")
    voice = open_voice()
    assert 0.2 < seconds(voice.say("sette.")) < 2
    assert voice.name == available_voices()[0].name == "im_nicola"
    monkeypatch.setenv("ADDESTRAMENTO_VOCE", "espeak")
    assert open_voice().name == "espeak"


def test_a_model_damaged_after_installing_gives_way_to_espeak(kokoro_folder):
    assert install_from_folder(kokoro_folder, "if_sara") == ["if_sara"]
    neural.kokoro_model().write_bytes(b"broken")
    with pytest.raises(UserError, match="danneggiato"):
        open_voice("if_sara").say("sette.")
    voice = open_voice()
    assert len(voice.say("sette."))
    assert voice.name == "espeak"


def test_piper_from_the_hub_follows_the_pace(piper_folder, monkeypatch):
    with hub(piper_folder.parents[3], monkeypatch):
        install_from_hub("it_IT-paola-medium")
    voice = open_voice()
    assert seconds(voice.say("treno due tre.", 0.5)) > 1.2 * seconds(voice.say("treno due tre."))
    assert voice.name == "it_IT-paola-medium"


def test_an_english_piper_voice_is_refused(english_piper):
    with pytest.raises(UserError, match="non è italiana"):
        install_from_folder(english_piper)


@pytest.mark.parametrize("damaged", ["it_IT-paola-medium.onnx", "it_IT-paola-medium.onnx.json"])
def test_a_voice_that_cannot_speak_is_not_installed(piper_folder, tmp_path, damaged):
    folder = shutil.copytree(piper_folder, tmp_path / "chiavetta")
    (folder / damaged).write_text("[]")
    with pytest.raises(UserError, match="danneggiato"):
        install_from_folder(folder)
    assert not neural.installed()


def test_a_hub_without_the_voice_leaves_nothing_installed(tmp_path, monkeypatch):
    with hub(tmp_path, monkeypatch), pytest.raises(UserError, match="404"):
        install_from_hub("if_sara")
    assert not neural.installed()


def test_a_folder_with_no_voice_or_half_of_one_is_explained(tmp_path):
    with pytest.raises(UserError, match="non trovo voci italiane"):
        install_from_folder(tmp_path)
    (tmp_path / "if_sara.bin").write_bytes(bytes(1024))
    with pytest.raises(UserError, match=r"if_sara\.bin: .*danneggiato"):
        install_from_folder(tmp_path)
