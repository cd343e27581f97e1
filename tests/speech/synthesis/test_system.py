import sys
from ctypes.util import find_library

import pytest

from addestramento.errors import UserError
from addestramento.speech.audio import seconds
from addestramento.speech.synthesis import catalogue, open_voice, system
from tests.needs import need

FAULTY_PYTTSX3 = """
import time, types

class Engine:
    def connect(self, topic, callback): self.fail = callback
    def setProperty(self, name, value): pass
    def save_to_file(self, text, path): self.path = path
    def runAndWait(self): {fault}
    def getProperty(self, name):
        voice = types.SimpleNamespace(id="v", name="Voce", languages=[{language!r}])
        return [voice] if name == "voices" else "v"

init = Engine
"""


@pytest.fixture
def faulty_system(tmp_path, monkeypatch):
    def install(fault="pass", language="it_IT"):
        (tmp_path / "pyttsx3.py").write_text(FAULTY_PYTTSX3.format(fault=fault, language=language))
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))
        monkeypatch.setattr(catalogue, "HAS_OWN_VOICES", True)

    return install


def test_the_system_voice_speaks_phrase_after_phrase():
    need(sys.platform == "linux" and find_library("espeak-ng"), "espeak-ng")
    voice = open_voice("sistema")
    assert seconds(voice.say("treno due tre.", 0.7)) > 1.2 * seconds(voice.say("treno due tre."))


@pytest.mark.parametrize(
    ("identifier", "name", "languages", "italian"),
    [
        ("roa/it", "x", ["b'\\x05it'"], True),
        ("com.apple.speech.synthesis.voice.alice", "Alice", ["it_IT"], True),
        ("Tokens\\TTS_MS_IT-IT_ELSA_11.0", "Microsoft Elsa Desktop", [], True),
        ("Tokens\\TTS_MS_EN-US_ZIRA_11.0", "Zira - English (United States)", ["en-US"], False),
        ("itc/la", "Latin", ["la", "itc"], False),
    ],
)
def test_each_driver_s_way_of_saying_italian_is_understood(identifier, name, languages, italian):
    assert system.is_italian(identifier, name, languages) is italian


def test_an_english_system_voice_never_speaks(faulty_system):
    faulty_system(language="en_US")
    assert open_voice().name == "espeak"
    with pytest.raises(UserError, match="non ha una voce italiana"):
        open_voice("sistema")


@pytest.mark.parametrize(
    "fault", ["time.sleep(600)", "open(self.path, 'w').close()", "self.fail(exception=1)"]
)
def test_a_system_voice_that_hangs_or_fails_gives_way_to_espeak(faulty_system, monkeypatch, fault):
    faulty_system(fault)
    voice = open_voice()
    assert voice.name == "sistema"
    monkeypatch.setattr(system, "TIME_LIMIT_S", 1)
    assert seconds(voice.say("treno due tre.")) > 0.5
    assert voice.name == "espeak"
