"""The bundled eSpeak NG library. It keeps global state, so one lock guards every call."""

import ctypes
import os
import sys
import threading
from pathlib import Path
from typing import Any

import espeakng_loader

from addestramento.errors import UserError
from addestramento.files.native import native_path
from addestramento.speech.audio import Samples, from_pcm, resample

# From speak_lib.h.
_SYNCHRONOUS = 2
_DONT_EXIT = 0x8000
_RATE = 1
_UTF8 = 1
_BY_CHARACTER = 1
_IPA_WITH_TIES = 0x02 | 0x80 | ord("^") << 8
# The library copies its data path into 160 bytes, and finds nothing if it does not fit.
_MAX_PATH_BYTES = 150

_Callback = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p)
_BROKEN = "la sintesi vocale eSpeak NG non parte: reinstalla il pacchetto espeakng-loader."


class _Library:
    def __init__(self) -> None:
        try:
            self.calls = ctypes.CDLL(espeakng_loader.get_library_path())
            self.rate: int = self.calls.espeak_Initialize(_SYNCHRONOUS, 0, _data_path(), _DONT_EXIT)
        except (OSError, RuntimeError) as error:
            raise UserError(_BROKEN) from error
        self.calls.espeak_TextToPhonemes.restype = ctypes.c_char_p
        self.calls.espeak_ng_SetRandSeed(ctypes.c_long(1))  # or it is the time of day
        self.rendered: list[bytes] = []
        self.voice = ""
        self._callback = _Callback(self._collect)
        self.calls.espeak_SetSynthCallback(self._callback)

    def unload(self) -> None:
        self.calls.espeak_Terminate()
        handle = ctypes.c_void_p(self.calls._handle)
        if sys.platform == "win32":
            ctypes.windll.kernel32.FreeLibrary(handle)
        else:
            ctypes.CDLL(None).dlclose(handle)

    def _collect(self, audio: int | None, count: int, _events: Any) -> int:
        if audio and count > 0:
            self.rendered.append(ctypes.string_at(audio, count * 2))
        return 0


_lock = threading.Lock()
_library: _Library | None = None


def synthesize(text: str, voice: str, words_a_minute: int) -> Samples:
    """With neither the SSML flag nor the phoneme flag, so that text is only text."""
    data = text.encode() + b"\0"
    with _lock:
        _forget_earlier_speech()
        library = _library_with_voice(voice)
        library.calls.espeak_SetParameter(_RATE, words_a_minute, 0)
        size = ctypes.c_size_t(len(data))
        if library.calls.espeak_Synth(data, size, 0, _BY_CHARACTER, 0, _UTF8, None, None):
            raise UserError(_BROKEN)
        pcm = b"".join(library.rendered)
    return resample(from_pcm(pcm), library.rate)


def transcribe(text: str) -> str:
    """Italian IPA, with `^` inside affricates and diphthongs, and no punctuation."""
    data = text.encode()
    cursor = ctypes.c_char_p(data)
    clauses: list[bytes] = []
    with _lock:
        calls = _library_with_voice("it").calls
        while cursor.value is not None:
            clauses.append(calls.espeak_TextToPhonemes(ctypes.byref(cursor), _UTF8, _IPA_WITH_TIES))
    return b" ".join(filter(None, clauses)).decode().strip()


def variants() -> list[str]:
    """The timbres that any language can take, such as `f3` and `m2`."""
    folder = Path(espeakng_loader.get_data_path(), "voices", "!v")
    return sorted(path.name for path in folder.iterdir())


def _forget_earlier_speech() -> None:
    """The waveform's phase and flutter run on from phrase to phrase, and no call resets them.

    Loading the library anew takes 5 ms, and makes a text sound the same every time.
    """
    global _library
    if _library:
        _library.unload()
    _library = None


def _library_with_voice(voice: str) -> _Library:
    global _library
    _library = _library or _Library()
    if _library.voice != voice:
        if _library.calls.espeak_SetVoiceByName(voice.encode()):
            raise UserError(_BROKEN)
        _library.voice = voice
    return _library


def _data_path() -> bytes:
    return os.fsencode(native_path(Path(espeakng_loader.get_data_path()), _MAX_PATH_BYTES))
