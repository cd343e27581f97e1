"""The child process on pyttsx3's own three drivers.

eSpeak is the real one. For Windows and macOS, stand-ins take the place of the system's libraries.
"""

import sys
from ctypes.util import find_library

import numpy as np
import pytest
import soundfile

from addestramento.speech.audio import seconds
from addestramento.speech.synthesis.system import find_system_voice
from addestramento.speech.synthesis.system_child import is_whole
from benchmarks.system_voice import phrases, without_sound
from tests.needs import need

SPEECH_S = 2
PRELUDE = """
import shutil, sys, threading, time
from pathlib import Path
from unittest.mock import Mock
def install(*names):
    sys.modules.update({name: Mock() for name in names})
    return [sys.modules[name] for name in names]
"""
WINDOWS = """
comtypes, client, *_ = install("comtypes", "comtypes.client", "comtypes.gen", "pythoncom")
comtypes.client = client
sam = Mock(Id="MSSam", GetDescription=lambda: "Microsoft Sam", GetAttribute=lambda _: "409;9")
elsa = Mock(Id="TTS_MS_IT-IT_ELSA_11.0", GetDescription=lambda: "Microsoft Elsa Desktop")
com = client.CreateObject.return_value
com.Voice, com.GetVoices.return_value = sam, [sam, elsa]
com.close = lambda: shutil.copy(SOUND, com.Open.call_args.args[0])
import pyttsx3.engine
pyttsx3.engine.default_engine_by_sys_platform = lambda: "sapi5"
"""
# The speech server reports that it has finished while it is still writing.
MACOS = """
_, kit, foundation, tools, helper = install(
    "objc", "AppKit", "Foundation", "PyObjCTools", "PyObjCTools.AppHelper")
class NSObject:
    alloc = classmethod(lambda cls: cls())
    def init(self): return self
    def shouldRun(self): return not tools.AppHelper.stopEventLoop.called
    addRunLoopStopper_toRunLoop_ = removeRunLoopStopperFromRunLoop_ = Mock()
foundation.NSObject = helper.PyObjCAppHelperRunLoopStopper = NSObject
sys.modules["objc"].python_method, sys.modules["objc"].super = (lambda method: method), super
foundation.NSURL.fileURLWithPath_ = Path
system = kit.NSSpeechSynthesizer
system.availableVoices = lambda: ["alice"]
system.attributesForVoice_ = lambda voice: {
    "VoiceIdentifier": voice, "VoiceName": "Alice", "VoiceLocaleIdentifier": "it_IT"}
tts = system.alloc().initWithVoice_()
tts.voice = lambda: tts.setVoice_.call_args.args[0]
def run(*_):
    driver = tts.setDelegate_.call_args.args[0]
    driver.onPumpFirst_(None)
    file, sound = tts.startSpeakingString_toURL_.call_args.args[1], Path(SOUND).read_bytes()
    file.write_bytes(sound[: len(sound) // 2])
    threading.Timer(0.3, file.write_bytes, [sound]).start()
    driver.speechSynthesizer_didFinishSpeaking_(tts, True)
    return True
foundation.NSRunLoop.currentRunLoop().runMode_beforeDate_ = run
import pyttsx3.engine
pyttsx3.engine.default_engine_by_sys_platform = lambda: "nsss"
"""


def sound_file(folder, kind):
    path = folder / "sound"
    soundfile.write(path, np.sin(np.arange(SPEECH_S * 22050) / 10) / 2, 22050, format=kind)
    return path


def test_every_phrase_through_espeak_s_driver_has_its_sound():
    need(sys.platform == "linux" and find_library("espeak-ng"), "espeak-ng")
    assert without_sound(find_system_voice(), phrases(20)) == []


@pytest.mark.parametrize(
    ("system", "kind", "name"),
    [(WINDOWS, "WAV", "Elsa"), (MACOS, "AIFF", "Alice")],
    ids=["windows", "macos"],
)
def test_the_other_drivers_give_a_whole_phrase(tmp_path, monkeypatch, system, kind, name):
    sound = f"SOUND = {str(sound_file(tmp_path, kind))!r}\n"
    (tmp_path / "sitecustomize.py").write_text(sound + PRELUDE + system)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    engine = find_system_voice()
    assert name in engine.label
    assert seconds(engine.render("treno due tre.", 1.0)) == pytest.approx(SPEECH_S, abs=0.01)


@pytest.mark.parametrize("kind", ["WAV", "AIFF"])
def test_no_beginning_of_a_file_is_taken_for_the_whole(tmp_path, kind):
    sound = sound_file(tmp_path, kind).read_bytes()
    assert is_whole(sound)
    assert not any(is_whole(sound[:size]) for size in range(0, len(sound), 97))
