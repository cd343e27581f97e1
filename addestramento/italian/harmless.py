"""The words that a read-back may hold besides the dictated ones. All are a railway's data."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class HarmlessWords:
    """The lexicon's `incisi.yaml` and `equivalenze.yaml`, whose comments explain each list."""

    asides: tuple[str, ...]
    progress_asides: tuple[str, ...]  # "vado avanti", which might also be said of the train
    sequence_words: frozenset[str]  # "poi"
    talk_keywords: frozenset[str]  # "legg*" stands for all the words that begin so
    talk_words: frozenset[str]
    modal_verbs: frozenset[str]  # among the talk words: "devo"
    repetition_cues: tuple[str, ...]
    explanation_cues: tuple[str, ...]
    multipliers: Mapping[str, int]  # "doppio" to 2
    paraphrases: tuple[tuple[str, ...], ...]
    restatements: Mapping[str, tuple[str, ...]]  # "dovete" to "devo"
    captions: Mapping[str, tuple[str, ...]]
    companions: tuple[tuple[str, ...], ...]
    place_prepositions: frozenset[str]
    place_nouns: frozenset[str]

    def is_talk_keyword(self, word: str) -> bool:
        """Whether the word is about the call itself: reading, hearing, writing, waiting."""
        stems = (f"{word[:size]}*" for size in range(len(word), 2, -1))
        return word in self.talk_keywords or not self.talk_keywords.isdisjoint(stems)
