import os
import subprocess
import sys

import pytest

from addestramento.speech.audio import join, read_audio, seconds, silence, write_wav
from addestramento.speech.channel import effects
from addestramento.speech.synthesis import open_voice
from tests.pulse import PATIENCE_S, pulse_server

COMMAND = [sys.executable, "-m", "addestramento"]


def run(*arguments, env=None):
    return subprocess.run(
        [*COMMAND, *arguments], env=env, capture_output=True, encoding="utf-8", timeout=PATIENCE_S
    )


@pytest.fixture(autouse=True)
def no_installed_voices(tmp_path, monkeypatch):
    monkeypatch.setenv("ADDESTRAMENTO_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("ADDESTRAMENTO_VOCE", "espeak")


@pytest.fixture
def speech():
    return join([silence(0.5), open_voice().say("treno due tre quattro, ricevuto."), silence(0.5)])


def test_the_list_of_voices_shows_the_default_and_what_can_be_installed():
    listed = run("voce").stdout
    assert "inclusa nel programma (predefinita)" in listed
    assert "im_nicola" in listed


def test_a_voice_can_be_tried_into_a_file(tmp_path):
    assert run("voce", "prova", "--linea", "cabina", "-o", tmp_path / "a.wav").returncode == 0
    assert seconds(read_audio(tmp_path / "a.wav")) > 3


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("voce installa if_sarra", "Intendevi «if_sara»"),
        ("voce installa --da nessuna-cartella", "non esiste"),
        ("voce prova --ritmo nan", "--ritmo va da"),
        ("voce prova --testo ...", "non contiene parole"),
    ],
)
def test_bad_input_exits_2_with_its_cause(arguments, cause):
    result = run(*arguments.split())
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr


def test_without_portaudio_the_message_says_what_to_install(tmp_path):
    (tmp_path / "sounddevice.py").write_text("raise OSError('PortAudio library not found')")
    result = run("microfono", env={**os.environ, "PYTHONPATH": str(tmp_path)})
    assert result.returncode == 2
    assert "PortAudio" in result.stderr
    assert "--tastiera" in result.stderr


def test_a_clipped_recording_fails_the_check(speech, tmp_path):
    write_wav(tmp_path / "a.wav", effects.clip(speech, 15))
    result = run("microfono", "--audio", tmp_path / "a.wav")
    assert result.returncode == 1
    assert "Abbassa il volume" in result.stdout


def test_a_real_microphone_is_listed_and_passes_the_check(speech):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with pulse_server() as pulse:
        assert "(predefinito)" in run("microfono", "elenco", env=pulse.env).stdout
        with subprocess.Popen([*COMMAND, "microfono"], env=pulse.env, **pipes) as child:
            assert any("con voce normale" in line for line in child.stderr)
            pulse.speak(speech)
            assert "Il microfono va bene." in child.communicate(timeout=PATIENCE_S)[0]
