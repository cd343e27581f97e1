"""The default recogniser: phonemes from the acoustic model, words from the search."""

from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict

import numpy as np
from numpy.typing import NDArray

from addestramento.italian.numbers import longest_number, morphemes, whole
from addestramento.italian.phonemes import fold
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.transcript import Sounds, Transcript, Word
from addestramento.judge.transcript.sounds import SYMBOLS, Costs
from addestramento.paperwork.forms.model import Catalog
from addestramento.speech.audio import Samples
from addestramento.speech.recognition.acoustic import (
    FRAME_S,
    AcousticModel,
    AcousticSegment,
)
from addestramento.speech.recognition.confidence import MARGINS, ConfidenceScorer
from addestramento.speech.recognition.foreground import Foreground
from addestramento.speech.recognition.grammar import WordClass
from addestramento.speech.recognition.interface import Listener, Recogniser, in_blocks
from addestramento.speech.recognition.prefix_tree import PrefixTree
from addestramento.speech.recognition.search import PHONEME_BEAM, DecodedWord, Search
from addestramento.speech.recognition.vocabulary import Vocabulary

SEARCH_VERSION = 3
# Silent frames kept on each side of a sound: room to try a word that was not heard.
_SILENT_FRAMES = 2
_WORDS_AT_ONCE = 40
_CONTEXT_FRAMES = 200
_ONE_NUMBER_S = 0.3
_STRONG_PERCENTILE = 75


class PhonemeRecogniser(Recogniser):
    """Recognises any form's wording and values, and keeps the phoneme costs for the judge."""

    def __init__(self, catalog: Catalog, threads: int | None = None) -> None:
        with ThreadPoolExecutor(1) as pool:
            tables = pool.submit(_search_tables, catalog)
            self.model = AcousticModel.load(threads)
            self.tree, self.scorer = tables.result()
        self.version = f"fonemi {SEARCH_VERSION}, {self.model.version}"
        self.thresholds = asdict(THRESHOLDS) | {f"word_{k}": v for k, v in asdict(MARGINS).items()}

    def listen(self, english_digits: bool = False) -> "PhonemeListener":
        return PhonemeListener(self, english_digits)


def _search_tables(catalog: Catalog) -> tuple[PrefixTree, ConfidenceScorer]:
    vocabulary = Vocabulary(catalog)
    return PrefixTree(vocabulary), ConfidenceScorer(vocabulary)


class PhonemeListener(Listener):
    """The search through one turn, with the frames and the confidences gathered so far."""

    def __init__(self, recogniser: PhonemeRecogniser, english: bool) -> None:
        self._stream = recogniser.model.stream()
        self._search, self._scorer = Search(recogniser.tree, english=english), recogniser.scorer
        self._foreground = Foreground()
        self._paused_s = self._end_s = 0.0
        self._entropy = self._phonemes = 0.0
        self._costs: Costs = np.zeros((0, SYMBOLS), dtype=np.float32)
        self._times: NDArray[np.float64] = np.zeros(0)
        self._levels: NDArray[np.float32] = np.zeros(0, dtype=np.float32)
        self._confidences: dict[object, float] = {}
        self._transcript: Transcript | None = None

    def feed(self, samples: Samples) -> None:
        self.take(self._stream.feed(samples))

    def finish(self) -> Transcript:
        self.take(self._stream.finish())
        return self.so_far()

    def transcribe(self, audio: Samples | Iterable[Samples]) -> Transcript:
        self.take(self._stream.of_recording(in_blocks(audio)))
        return self.so_far()

    def take(self, segments: Iterable[AcousticSegment]) -> None:
        """Search the acoustic model's output, which may have been stored."""
        for segment in segments:
            self._accumulate_entropy(segment)
            costs, pauses = self._foreground.costs(segment.log_probs, segment.levels)
            # A clock that runs only in the pauses, those between segments included.
            self._paused_s += segment.start_s - self._end_s
            paused = self._paused_s + np.cumsum(pauses) * FRAME_S
            self._paused_s, self._end_s = float(paused[-1]), segment.start_s + len(costs) * FRAME_S
            sounding = costs[:, 1:].min(axis=1) < PHONEME_BEAM
            near = np.convolve(sounding, np.ones(2 * _SILENT_FRAMES + 1))
            kept = np.flatnonzero(near[_SILENT_FRAMES:-_SILENT_FRAMES])
            costs, times = costs[kept], segment.start_s + kept * FRAME_S
            for row, paused_s in zip(costs.tolist(), paused[kept].tolist(), strict=True):
                self._search.advance(row, paused_s)
            self._costs = np.concatenate([self._costs, costs])
            self._times = np.concatenate([self._times, times])
            self._levels = np.concatenate([self._levels, segment.levels[kept]])
            # Scored now, while the trainee goes on, so that little is left for the end.
            self._score(self._search.words())
            self._transcript = None

    def _accumulate_entropy(self, segment: AcousticSegment) -> None:
        posteriors = np.exp(segment.log_probs[:, 1:]) + 1e-12
        self._entropy -= float(
            (posteriors * np.log(posteriors / posteriors.sum(1, keepdims=True))).sum()
        )
        self._phonemes += float(posteriors.sum())

    def so_far(self) -> Transcript:
        if self._transcript is None:
            decoded = self._search.words()
            words = tuple(map(self._word, decoded, self._score(decoded), self._softer_db(decoded)))
            sounds = Sounds.of(self._times, self._costs)
            entropy = round(self._entropy / max(self._phonemes, 1), 3)
            text = _text(decoded, words)
            self._transcript = Transcript(text, words, spoken=True, sounds=sounds, entropy=entropy)
        return self._transcript

    def _score(self, decoded: list[DecodedWord]) -> list[float]:
        places = [None, *((word.entry.text, word.first, word.end) for word in decoded), None]
        keys = [tuple(places[at : at + 3]) for at in range(len(decoded))]
        new = [at for at, key in enumerate(keys) if key not in self._confidences]
        for start in range(0, len(new), _WORDS_AT_ONCE):
            wanted = new[start : start + _WORDS_AT_ONCE]
            offset = max(decoded[max(wanted[0] - 1, 0)].first - _CONTEXT_FRAMES, 0)
            scored = self._scorer.confidences(decoded, wanted, self._costs[offset:], offset)
            self._confidences |= zip((keys[at] for at in wanted), scored, strict=True)
        return [self._confidences[key] for key in keys]

    def _softer_db(self, decoded: list[DecodedWord]) -> list[float]:
        peaks = [float(self._levels[word.first : word.end].max()) for word in decoded]
        strong = float(np.percentile(peaks, _STRONG_PERCENTILE)) if peaks else 0
        return [round(max(strong - peak, 0), 1) for peak in peaks]

    def _word(self, decoded: DecodedWord, confidence: float, softer_db: float) -> Word:
        start_s, end_s = self._times[decoded.first], self._times[decoded.end - 1] + FRAME_S
        entry = decoded.entry
        return Word(
            entry.text,
            round(float(start_s), 2),
            round(float(end_s), 2),
            confidence,
            entry.sounds,
            softer_db,
        )


def _text(decoded: list[DecodedWord], words: tuple[Word, ...]) -> str:
    """The words, with the morphemes of one number written as one."""
    pieces, at = [], 0
    while at < len(words):
        row: list[int] = []
        for index in range(at, min(at + 7, len(words))):
            pause = words[index].start_s - words[index - 1].end_s if row else 0
            if decoded[index].entry.word_class is not WordClass.NUMBER or pause > _ONE_NUMBER_S:
                break
            row += morphemes(fold(words[index].text))
        number, size = longest_number(row, 0) if row else (0, 1)
        pieces.append(whole(number) if size > 1 else words[at].text)
        at += size
    return " ".join(pieces)
