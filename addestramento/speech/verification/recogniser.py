"""The default recogniser with its second hearing."""

from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from addestramento.judge.transcript import ClaimedWord, Rival, SecondHearing, Transcript, Word
from addestramento.judge.transcript.sounds import Costs
from addestramento.paperwork.forms.model import Catalog
from addestramento.speech.recognition.acoustic import AcousticSegment
from addestramento.speech.recognition.phonemic import PhonemeListener, PhonemeRecogniser
from addestramento.speech.verification import install
from addestramento.speech.verification.hearing import WindowHearing
from addestramento.speech.verification.rivals import Claim
from addestramento.speech.verification.window import EncodedWindow


class VerifyingRecogniser(PhonemeRecogniser):
    """Its turns keep the encoder's states, so that Whisper's decoder can hear them again."""

    def __init__(self, catalog: Catalog, threads: int | None = None) -> None:
        super().__init__(catalog, threads)
        self.decoder, self.lexicon = install.load(self.model, threads), catalog.lexicon
        self.version += f", {self.decoder.version}"
        # One window's Python then runs beside another's decoder.
        self.windows_at_once = 1 if threads == 1 else 2

    def listen(self, english_digits: bool = False) -> PhonemeListener:
        return _VerifyingListener(self, english_digits)


class _Question(NamedTuple):
    """All that a window's rivals depend on. One that is answered early is not asked at the end."""

    span_s: tuple[float, float]
    frames: tuple[int, int]
    claim: tuple[ClaimedWord, ...]
    heard: tuple[Word, ...]


class _VerifyingListener(PhonemeListener):
    def __init__(self, recogniser: VerifyingRecogniser, english: bool) -> None:
        super().__init__(recogniser, english)
        self._recogniser = recogniser
        self._windows: list[EncodedWindow] = []
        self._answers: dict[_Question, list[Rival]] = {}

    def take(self, segments: Iterable[AcousticSegment]) -> None:
        for segment in segments:
            super().take([segment])
            self._windows.append(EncodedWindow.of(segment))

    def rehear(self, transcript: Transcript, claim: Sequence[ClaimedWord]) -> Transcript:
        if transcript.sounds is None or not claim:
            return transcript
        times, costs = transcript.sounds.unpack()
        windows = {
            _question(window, transcript.words, claim, times): window
            for window in self._whole_windows(transcript.words)
        }
        new = [question for question in windows if question not in self._answers]
        with ThreadPoolExecutor(self._recogniser.windows_at_once) as pool:
            answers = pool.map(lambda each: self._answer(each, windows[each], costs), new)
            self._answers |= zip(new, answers, strict=True)
        rivals = (rival for question in windows for rival in self._answers[question])
        # A word that lies in no window was put to no test.
        tried = (word for word in claim if any(each.holds(word.at_s) for each in self._windows))
        return replace(transcript, second_hearing=SecondHearing(tuple(tried), tuple(rivals)))

    def _answer(self, question: _Question, window: EncodedWindow, costs: Costs) -> list[Rival]:
        recogniser = self._recogniser
        claim = Claim(question.claim, costs[slice(*question.frames)], recogniser.lexicon)
        return WindowHearing(window, claim, recogniser.decoder).rivals(question.heard)

    def _whole_windows(self, heard: Sequence[Word]) -> list[EncodedWindow]:
        """The windows, joined wherever a cut may have split a word."""
        windows: list[EncodedWindow] = []
        for window in self._windows:
            if windows and windows[-1].runs_into(window, heard):
                windows[-1] = windows[-1].joined(window)
            else:
                windows.append(window)
        return windows


def _question(
    window: EncodedWindow,
    heard: Sequence[Word],
    claim: Sequence[ClaimedWord],
    times_s: NDArray[np.float64],
) -> _Question:
    first, end = np.searchsorted(times_s, window.in_whole_words(heard)).tolist()
    # A word's confidence and loudness go on changing with the words that follow it.
    own = (replace(w, confidence=1, softer_db=0) for w in heard if window.holds(w.middle_s))
    return _Question(window.span_s, (first, end), window.claimed(claim), tuple(own))
