"""What was said, as every recogniser and the keyboard deliver it to the judge.

Start at `Transcript`, below. `sounds` holds its phoneme costs by frame and scores hypotheses on
them. `rehearing` has what the second hearing was asked, and what it found.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from itertools import accumulate

from addestramento.errors import UserError
from addestramento.files.text import tidy
from addestramento.judge.transcript.rehearing import ClaimedWord, Latitude, Rival, SecondHearing
from addestramento.judge.transcript.sounds import Sounds

__all__ = [
    "UNKNOWN_WORD",
    "ClaimedWord",
    "Impairment",
    "Latitude",
    "Rival",
    "SecondHearing",
    "Sounds",
    "Transcript",
    "Word",
    "typed",
    "word_starts",
]

# Ten times the longest form.
MAX_TYPED_CHARACTERS = 40_000
UNKNOWN_WORD = "incomprensibile"


class Impairment(StrEnum):
    """What was wrong with a turn's audio. The values are stored."""

    FAINT = "basso"
    CLIPPED = "saturo"
    NOISY = "rumoroso"


@dataclass(frozen=True, slots=True)
class Word:
    """A recognised word, and when it was said."""

    text: str
    start_s: float
    end_s: float
    confidence: float  # from 0 to 1: that it is not a word of another meaning
    sounds: str = ""  # its phonemes, when the transcript has sounds
    softer_db: float = 0.0  # below the turn's loud words: a quiet one may be another speaker's

    @property
    def middle_s(self) -> float:
        return round((self.start_s + self.end_s) / 2, 3)


@dataclass(frozen=True, slots=True)
class Transcript:
    """One turn of the trainee, with all the evidence that the judge may use."""

    text: str
    words: tuple[Word, ...] = ()  # none for typed text
    spoken: bool = False
    sounds: Sounds | None = None  # phoneme costs by frame, independent of the words
    degraded: bool = False  # audio was lost
    # Of the phonemes heard, in nats: 0.1 is clear, 0.5 is not. Stored under its alias.
    entropy: float = field(default=0.0, metadata={"alias": "blur"})
    vocabulary: frozenset[str] | None = None  # of a closed-vocabulary recogniser, folded
    second_hearing: SecondHearing | None = None  # without one, no misheard word is acquitted
    impairment: Impairment | None = None  # of the audio, which may explain a doubt


def typed(text: str) -> Transcript:
    """Typed text as a transcript. Raises UserError if it is too long."""
    if len(text) > MAX_TYPED_CHARACTERS:
        raise UserError(f"il collazionamento supera i {MAX_TYPED_CHARACTERS} caratteri.")
    return Transcript(" ".join(tidy(text).split()))


def word_starts(words: Sequence[str]) -> list[int]:
    """Where each word begins when they are written one space apart."""
    return list(accumulate((len(word) + 1 for word in words), initial=0))
