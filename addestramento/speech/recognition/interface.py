"""What every recogniser offers."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping

import numpy as np

from addestramento.judge.transcript import Transcript
from addestramento.speech.audio import Samples


class Listener(ABC):
    """One turn, recognised while it is being spoken."""

    @abstractmethod
    def feed(self, samples: Samples) -> None: ...

    @abstractmethod
    def so_far(self) -> Transcript:
        """The words up to the last pause. They may still change."""

    @abstractmethod
    def finish(self) -> Transcript: ...


class Recogniser(ABC):
    """Loaded once, and shared by the turns of any number of threads."""

    version: str
    thresholds: Mapping[str, float]

    @abstractmethod
    def listen(self, english_digits: bool = False) -> Listener: ...

    def transcribe(
        self, audio: Samples | Iterable[Samples], english_digits: bool = False
    ) -> Transcript:
        listener = self.listen(english_digits)
        for block in [audio] if isinstance(audio, np.ndarray) else audio:
            listener.feed(block)
        return listener.finish()
