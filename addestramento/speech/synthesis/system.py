"""The operating system's Italian voice, through pyttsx3 in a child process."""

import json
import re
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from addestramento.errors import UserError
from addestramento.paths import cache_dir
from addestramento.speech.audio import Samples, decode, seconds
from addestramento.speech.synthesis.cache import PhraseCache
from addestramento.speech.synthesis.voice import WORDS_A_MINUTE

# A phrase takes about a second. The first run on Windows also generates COM bindings.
TIME_LIMIT_S = 15.0
# Nobody speaks this fast: a shorter file was cut off.
MAX_LETTERS_A_SECOND = 60

_CHILD = Path(__file__).with_name("system_child.py")
# "it", "it-IT", "it_CH", or the bytes b'\x05it' of eSpeak's driver, written out.
_ITALIAN = re.compile(r"(b'\\x\w\w)?it(a|alian)?(\b|_)", re.IGNORECASE)
# Older SAPI drivers give no language, and it shows only in the identifier or the name.
_ITALIAN_LABEL = re.compile(r"(?<![a-z])it[-_](it|ch)(?![a-z])|\bitalian", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class SystemEngine:
    """The engine for one of the operating system's voices."""

    id: str
    label: str

    @property
    def fingerprint(self) -> str:
        return f"system|{self.id}"

    def render(self, text: str, pace: float) -> Samples:
        request = {"voice": self.id, "rate": round(WORDS_A_MINUTE * pace), "text": text}
        failure = UserError(
            f"la voce di sistema «{self.label}» non risponde: "
            "scegline un'altra da «addestramento voce»."
        )
        try:
            speech = decode(_ask_child(request))
        except UserError as error:
            raise failure from error
        if seconds(speech) < len(text) / MAX_LETTERS_A_SECOND:
            raise failure
        return speech


def is_italian(identifier: str, name: str, languages: list[str]) -> bool:
    """Whether a system voice speaks Italian, however its driver says so."""
    by_language = any(map(_ITALIAN.match, languages))
    by_label = bool(_ITALIAN_LABEL.search(f"{identifier} {name}"))
    return by_language or by_label


def find_system_voice(*, fresh: bool = False) -> SystemEngine | None:
    """Asking the system delays the first word, so its answer is kept for the day."""
    cache, key = PhraseCache(cache_dir() / "frasi"), f"system voices|{date.today()}"
    listing = None if fresh else cache.get(key)
    if listing is None:
        listing = _ask_child({}) or b"[]"
        cache.put(key, listing)
    italian = [
        SystemEngine(voice["id"], voice["name"])
        for voice in json.loads(listing)
        if is_italian(voice["id"], voice["name"], voice["languages"])
    ]
    # macOS lists its robotic Eloquence voices among the natural ones, and eSpeak lists MBROLA
    # voices that are not installed.
    return min(italian, key=lambda v: bool(re.search("eloquence|^mb/", v.id)), default=None)


def _ask_child(request: dict[str, object]) -> bytes:
    """The file that the child wrote, or nothing if it failed or hung."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        output = Path(folder, "answer.wav")
        try:
            subprocess.run(
                [sys.executable, "-P", str(_CHILD)],
                input=json.dumps({**request, "output": str(output)}).encode(),
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                timeout=TIME_LIMIT_S,
                check=True,
            )
            return output.read_bytes()
        except (OSError, subprocess.SubprocessError):
            return b""
