"""Which voices this machine has, and which one speaks when none is named."""

import logging
import os
import sys
from dataclasses import dataclass
from pathlib import Path

from addestramento.errors import UserError, quoted, suggestion
from addestramento.speech.synthesis import libespeak, neural
from addestramento.speech.synthesis.espeak import Espeak
from addestramento.speech.synthesis.system import find_system_voice
from addestramento.speech.synthesis.voice import Engine, Voice

VOICE_VARIABLE = "ADDESTRAMENTO_VOCE"
BUNDLED = "espeak"
SYSTEM = "sistema"
# Elsewhere pyttsx3 drives eSpeak too: the same voice as the bundled one, a process later.
HAS_OWN_VOICES = sys.platform in ("win32", "darwin")

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class VoiceInfo:
    """A voice as it is listed for the user, without loading it."""

    name: str
    description: str


def available_voices(*, fresh: bool = False) -> list[VoiceInfo]:
    """In order of preference. `fresh` asks the system again, for a voice added today."""
    voices = [
        VoiceInfo(name, f"voce neurale {'Kokoro' if neural.is_kokoro(path) else 'Piper'}")
        for name, path in neural.installed().items()
    ]
    found = find_system_voice(fresh=fresh)
    system = [VoiceInfo(SYSTEM, f"voce del sistema operativo: {found.label}")] if found else []
    bundled = [VoiceInfo(BUNDLED, "eSpeak NG, inclusa nel programma")]
    return voices + (system + bundled if HAS_OWN_VOICES else bundled + system)


def open_voice(name: str | None = None) -> Voice:
    """A voice by name or by the path of its file; with neither, the best one here.

    A voice that was asked for reports its failures. The default one gives way to eSpeak.
    """
    if name := (name or os.environ.get(VOICE_VARIABLE, "")).strip():
        return Voice(*_named(name))
    bundled = Voice(BUNDLED, Espeak())
    for installed, path in neural.installed().items():
        try:
            return Voice(installed, neural.open_engine(path), fallback=bundled)
        except UserError as error:
            _log.warning("avviso: %s", error)
    if HAS_OWN_VOICES and (system := find_system_voice()):
        return Voice(SYSTEM, system, fallback=bundled)
    return bundled


def _is_espeak_variant(variant: str) -> bool:
    return not variant or variant in libespeak.variants()


def _named(name: str) -> tuple[str, Engine]:
    family, _, variant = name.partition("+")
    if family.lower() == BUNDLED and _is_espeak_variant(variant):
        return name, Espeak(variant)
    if name.lower() == SYSTEM:
        if system := find_system_voice() or find_system_voice(fresh=True):
            return SYSTEM, system
        raise UserError(
            "il sistema operativo non ha una voce italiana: aggiungila dalle sue impostazioni, "
            f"oppure usa la voce «{BUNDLED}»."
        )
    installed = neural.installed()
    for known, path in installed.items():
        if known.lower() == name.lower():
            return known, neural.open_engine(path)
    if name.lower().endswith((".bin", ".onnx")):
        return Path(name).stem, neural.open_engine(Path(name).expanduser())
    raise UserError(
        f"la voce {quoted(name)} non è installata: «addestramento voce» elenca quelle presenti "
        f"e quelle da installare.{suggestion(name, [*installed, SYSTEM, BUNDLED])}"
    )
