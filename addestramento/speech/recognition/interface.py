"""What every recogniser offers."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from addestramento.judge.transcript import ClaimedWord, Transcript
from addestramento.speech.audio import SAMPLE_RATE, Samples


def in_blocks(audio: Samples | Iterable[Samples]) -> Iterator[Samples]:
    """A recording that is given whole or in pieces, a second at a time or less."""
    for piece in [audio] if isinstance(audio, np.ndarray) else audio:
        for start in range(0, len(piece), SAMPLE_RATE):
            yield piece[start : start + SAMPLE_RATE]


class Listener(ABC):
    """One turn, recognised while it is being spoken."""

    @abstractmethod
    def feed(self, samples: Samples) -> None:
        """Take the next block of the turn's audio, of any size."""

    @abstractmethod
    def so_far(self) -> Transcript:
        """The words up to the last pause. They may still change."""

    @abstractmethod
    def finish(self) -> Transcript:
        """The final transcript, once the turn's audio has ended."""

    def transcribe(self, audio: Samples | Iterable[Samples]) -> Transcript:
        """The final transcript of a finished recording, given whole or in blocks."""
        for block in in_blocks(audio):
            self.feed(block)
        return self.finish()

    def rehear(self, transcript: Transcript, claim: Sequence[ClaimedWord]) -> Transcript:
        """A transcript of this turn with its second hearing, if the engine has one.

        `claim` is the judge's. It changes none of the words that were heard.
        """
        return transcript


class Recogniser(ABC):
    """Loaded once, and shared by the turns of any number of threads."""

    version: str
    thresholds: Mapping[str, float]

    @abstractmethod
    def listen(self, english_digits: bool = False) -> Listener:
        """Begin a turn. With `english_digits`, digits may be said in English too."""

    def transcribe(
        self, audio: Samples | Iterable[Samples], english_digits: bool = False
    ) -> Transcript:
        """The blind transcript of a finished recording, with no second hearing."""
        return self.listen(english_digits).transcribe(audio)
