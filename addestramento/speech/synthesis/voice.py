"""What all engines share: clean text, one level, and the cache."""

import logging
import textwrap
from typing import Protocol

import numpy as np

from addestramento.errors import UserError
from addestramento.paths import cache_dir
from addestramento.speech.audio import Samples, from_pcm, join, to_pcm
from addestramento.speech.audio.levels import VOICE_DB, amplitude, speech_level_db, trim
from addestramento.speech.synthesis.cache import PhraseCache
from addestramento.speech.synthesis.text import speakable

# Past these, the engines slur or drawl. A slower dictation wants longer pauses instead.
SLOWEST_PACE = 0.5
FASTEST_PACE = 2.0
# The pace of 1 for engines that count words a minute: unhurried, as on the telephone.
WORDS_A_MINUTE = 160
MAX_PEAK = 0.95
# Longer text is rendered in pieces, each within the 510 phonemes that Kokoro takes.
MAX_LETTERS = 250
# Raise it when the same text would come out differently, to retire what is cached.
RENDERING = 1

_log = logging.getLogger(__name__)


class Engine(Protocol):
    """A text-to-speech back end, as `Voice` drives it."""

    @property
    def fingerprint(self) -> str:
        """Differs between any two engines that sound different."""

    def render(self, text: str, pace: float) -> Samples:
        """Speaks text that `speakable` has cleaned. May be called from several threads."""


class Voice:
    """A voice that any thread may use. Should its engine fail, `fallback` takes over for good."""

    def __init__(self, name: str, engine: Engine, fallback: "Voice | None" = None) -> None:
        self.name = name
        self._engine = engine
        self._fallback = fallback
        self._failed = False
        self._cache = PhraseCache(cache_dir() / "frasi")

    def say(self, text: str, pace: float = 1.0) -> Samples:
        """One phrase, with no silence around it. A pace below 1 is slower."""
        if self._fallback and self._failed:
            return self._fallback.say(text, pace)
        pace = round(min(max(float(pace), SLOWEST_PACE), FASTEST_PACE), 2)
        try:
            pieces = textwrap.wrap(speakable(text), MAX_LETTERS)
            return join(self._phrase(piece, pace) for piece in pieces)
        except UserError as error:
            if self._fallback is None:
                raise
            _log.warning("avviso: %s Intanto uso la voce «%s».", error, self._fallback.name)
            self._failed, self.name = True, self._fallback.name
            return self._fallback.say(text, pace)

    def _phrase(self, text: str, pace: float) -> Samples:
        key = f"{RENDERING}|{self._engine.fingerprint}|{pace}|{text}"
        pcm = self._cache.get(key)
        if pcm is None:
            speech = trim(np.nan_to_num(self._engine.render(text, pace)))
            if not len(speech):
                raise UserError(
                    f"la voce «{self.name}» ha prodotto solo silenzio: "
                    "scegline un'altra da «addestramento voce»."
                )
            pcm = to_pcm(_levelled(speech)).tobytes()
            self._cache.put(key, pcm)
        return from_pcm(pcm)


def _levelled(speech: Samples) -> Samples:
    wanted = amplitude(VOICE_DB - speech_level_db(speech))
    return speech * np.float32(min(wanted, MAX_PEAK / float(np.abs(speech).max())))
