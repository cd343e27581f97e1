"""What was said, as every recogniser and the keyboard deliver it to the judge."""

from dataclasses import dataclass

from addestramento.errors import UserError
from addestramento.files.text import tidy
from addestramento.judge.transcript.sounds import Sounds

__all__ = ["UNKNOWN_WORD", "Sounds", "Transcript", "Word", "typed"]

# Ten times the longest form.
MAX_TYPED_CHARACTERS = 40_000
UNKNOWN_WORD = "incomprensibile"


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    start_s: float
    end_s: float
    confidence: float  # from 0 to 1: that it is not a word of another meaning
    sounds: str = ""  # its phonemes, when the transcript has sounds
    softer_db: float = 0.0  # than the turn's strong words: a soft one may be someone else's


@dataclass(frozen=True, slots=True)
class Transcript:
    text: str
    words: tuple[Word, ...] = ()  # none for typed text
    spoken: bool = False
    sounds: Sounds | None = None  # what each instant sounded like, whatever the words
    degraded: bool = False  # audio was lost
    blur: float = 0.0  # the mean entropy of the phonemes heard, in nats: 0.1 is clear, 0.5 is not
    vocabulary: frozenset[str] | None = None  # all that a closed recogniser can hear, folded


def typed(text: str) -> Transcript:
    if len(text) > MAX_TYPED_CHARACTERS:
        raise UserError(f"il collazionamento supera i {MAX_TYPED_CHARACTERS} caratteri.")
    return Transcript(" ".join(tidy(text).split()))
