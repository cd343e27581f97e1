"""eSpeak NG kept to Italian: a voice that every machine has, and phonemes for the neural ones."""

import re
from dataclasses import dataclass
from functools import lru_cache

from addestramento.speech.audio import Samples
from addestramento.speech.synthesis import libespeak
from addestramento.speech.synthesis.text import PAUSES, speakable
from addestramento.speech.synthesis.voice import WORDS_A_MINUTE

# eSpeak takes these for a verb and an article and hurries over them; here they are digits.
_STRESSED_DIGITS = {"sei": "sèi", "uno": "ùno"}
_GRAVE = str.maketrans("aeiouy", "àèìòùì")


@dataclass(frozen=True, slots=True)
class Espeak:
    """The bundled engine. `variant` is one of eSpeak's timbres, such as `f3`."""

    variant: str = ""

    @property
    def fingerprint(self) -> str:
        return f"espeak+{self.variant}"

    def render(self, text: str, pace: float) -> Samples:
        voice = f"it+{self.variant}" if self.variant else "it"
        return libespeak.synthesize(_italian(text), voice, round(WORDS_A_MINUTE * pace))


def phonemes(text: str, *, ties: bool = False) -> str:
    """Italian IPA with stress marks and the text's pauses. With `ties`, "ci" is `t^ʃ`."""
    clauses = re.findall(rf"([^{PAUSES}]+)([{PAUSES}]?)", _italian(speakable(text)))
    ipa = " ".join(libespeak.transcribe(words) + pause for words, pause in clauses)
    return ipa if ties else ipa.replace("^", "")


def _italian(text: str) -> str:
    return re.sub(r"[^\W\d]+", lambda word: _italian_word(word[0]), text)


@lru_cache(maxsize=4096)
def _italian_word(word: str) -> str:
    """eSpeak's dictionary sends some words to another language, which it marks as `(en)`.

    A written stress takes the word out of the dictionary, and so to the Italian rules.
    """
    if "(" not in libespeak.transcribe(word):
        return _STRESSED_DIGITS.get(word, word)
    stressed = re.sub("[aeiouy]", lambda vowel: vowel[0].translate(_GRAVE), word, count=1)
    return " ".join(word) if "(" in libespeak.transcribe(stressed) else stressed
