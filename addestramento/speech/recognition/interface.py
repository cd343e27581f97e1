"""What every recogniser offers."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping

import numpy as np

from addestramento.judge.transcript import Transcript
from addestramento.speech.audio import Samples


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
        """The transcript of a finished recording, given whole or in blocks."""
        listener = self.listen(english_digits)
        for block in [audio] if isinstance(audio, np.ndarray) else audio:
            listener.feed(block)
        return listener.finish()
