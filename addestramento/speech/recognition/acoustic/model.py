"""Detector, encoder and head, put together for streams of audio."""

import hashlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from addestramento.italian.phonemes import PHONEMES, merged
from addestramento.paths import shipped
from addestramento.speech.audio import SAMPLE_RATE, Samples
from addestramento.speech.recognition.acoustic import encoder
from addestramento.speech.recognition.acoustic.detector import FRAME, SpeechDetector
from addestramento.speech.recognition.acoustic.mel import HOP, hidden_share, log_mel, loudness
from addestramento.speech.recognition.acoustic.runtime import Network
from addestramento.speech.recognition.acoustic.segmenter import Segmenter, Window, decibels

HEAD_FILE = "phoneme_head.onnx"
DETECTOR_FILE = "silero_vad.onnx"
STRIDE = 2 * HOP
FRAME_S = STRIDE / SAMPLE_RATE
# The detector always takes this many samples at once, so that the result cannot depend on the
# size of the blocks that arrive.
STEP = 8 * FRAME
# A segment whose rows add up to less than half a phoneme was noise that the detector let through.
MIN_PHONEMES = 0.5
# Of a finished recording, so many windows are encoded at once, and so many ahead of their reader.
ENCODERS, WINDOWS_AHEAD = 2, 3


@dataclass(frozen=True, slots=True)
class AcousticSegment:
    """Speech between two cuts, one row every `FRAME_S`.

    Column 0 is the CTC blank, and column i + 1 is `PHONEMES[i]`. `levels` has each row's
    loudness in dBFS, as it was recorded.

    `states` has the encoder's final hidden states, for Whisper's decoder. They cover the whole
    window, which begins `context_rows` before the segment and may end after it.
    `hidden` is the share of that window's spectrum that cannot be heard.
    """

    start_s: float
    log_probs: NDArray[np.float32]
    levels: NDArray[np.float32]
    states: NDArray[np.float32]
    hidden: float
    context_rows: int = 0

    def likeliest(self) -> str:
        """The phonemes of each row's best column, with no search."""
        return merged("".join(PHONEMES[best - 1] for best in self.log_probs.argmax(axis=1) if best))


@dataclass(frozen=True, slots=True)
class Encoding:
    """What one pass of the encoder gives for a window, one row every `FRAME_S`."""

    log_probs: NDArray[np.float32]
    states: NDArray[np.float32]
    hidden: float


@dataclass(frozen=True, slots=True)
class AcousticModel:
    """Loaded once, and shared by any number of streams and threads."""

    version: str
    _detector: Network
    _encoder: Network
    _head: Network
    _encoders: int

    @classmethod
    def load(cls, threads: int | None = None) -> "AcousticModel":
        """The first call on a machine downloads the encoder. None uses every core."""
        head = (shipped("audio") / HEAD_FILE).read_bytes()
        return cls(
            f"{encoder.GRAPH}+{hashlib.sha256(head).hexdigest()[:8]}",
            Network(shipped("audio") / DETECTOR_FILE),
            encoder.load(threads),
            Network(head),
            1 if threads == 1 else ENCODERS,
        )

    def stream(self) -> "AcousticStream":
        """Begin a turn."""
        return AcousticStream(SpeechDetector(self._detector), self.encode, self._encoders)

    def encode(self, samples: Samples) -> Encoding:
        """For one window of up to 30 s, with no speech detector in front."""
        mel = log_mel(samples)
        features, states = self._encoder.run(mel=mel[None])
        (log_probs,) = self._head.run(features=features, loudness=loudness(mel)[None])
        return Encoding(log_probs[0], states[0], hidden_share(mel))


class AcousticStream:
    """One turn of one speaker. The work is done inside `feed`, as the pauses come."""

    def __init__(
        self, detector: SpeechDetector, encode: Callable[[Samples], Encoding], encoders: int = 1
    ) -> None:
        self._detector, self._encoders = detector, encoders
        self._encode_samples = encode
        self._segmenter = Segmenter()
        self._pending: Samples = np.zeros(0, np.float32)

    def feed(self, samples: Samples) -> list[AcousticSegment]:
        """Take 16 kHz mono audio in blocks of any size, and give the segments that it ends."""
        return self._speech_segments(self._windows(samples))

    def finish(self) -> list[AcousticSegment]:
        """The segments that are left when the audio ends."""
        return self._speech_segments(self._last_windows())

    def of_recording(self, blocks: Iterable[Samples]) -> Iterator[AcousticSegment]:
        """What `feed` and `finish` give, encoded on other threads while the caller uses it.

        The detector stays on the caller's thread, so that the encoders seldom need Python's lock.
        """
        pending: deque[Future[list[AcousticSegment]]] = deque()
        with ThreadPoolExecutor(self._encoders) as pool:
            for window in self._all_windows(blocks):
                pending.append(pool.submit(self._speech_segments, [window]))
                if len(pending) > WINDOWS_AHEAD:
                    yield from pending.popleft().result()
            while pending:
                yield from pending.popleft().result()

    def _all_windows(self, blocks: Iterable[Samples]) -> Iterator[Window]:
        for block in blocks:
            yield from self._windows(block)
        yield from self._last_windows()

    def _windows(self, samples: Samples) -> list[Window]:
        audio = np.concatenate([self._pending, samples], dtype=np.float32)
        whole = len(audio) - len(audio) % STEP
        self._pending = audio[whole:].copy()
        return [window for step in audio[:whole].reshape(-1, STEP) for window in self._step(step)]

    def _last_windows(self) -> list[Window]:
        # A step of silence more lets the detector, which lags, notice a word at the very end.
        windows = self._windows(np.zeros(2 * STEP - len(self._pending), np.float32))
        return windows + self._segmenter.close()

    def _step(self, step: Samples) -> list[Window]:
        step = np.nan_to_num(step, posinf=0, neginf=0)
        frames = zip(step.reshape(-1, FRAME), self._detector.probabilities(step), strict=True)
        return [window for frame in frames for window in self._segmenter.push(*frame)]

    def _speech_segments(self, windows: list[Window]) -> list[AcousticSegment]:
        segments = map(self._encode, windows)
        return [segment for segment in segments if _has_speech(segment)]

    def _encode(self, window: Window) -> AcousticSegment:
        # Rows lie on one grid for the whole stream, so that a cut neither loses nor repeats one.
        origin, first, stop = (
            -(-position // STRIDE) for position in (window.start, window.own.start, window.own.stop)
        )
        samples = in_whole_rows(window.samples[origin * STRIDE - window.start :])
        levels = decibels(samples.reshape(-1, STRIDE))
        own = slice(first - origin, stop - origin)
        encoding = self._encode_samples(samples)
        return AcousticSegment(
            first * FRAME_S, encoding.log_probs[own], levels[own],
            encoding.states, encoding.hidden, own.start,
        )  # fmt: skip


def in_whole_rows(samples: Samples) -> Samples:
    """Padded to a multiple of `FRAME_S`."""
    return np.pad(samples, (0, -len(samples) % STRIDE))


def _has_speech(segment: AcousticSegment) -> bool:
    non_blank = 1 - np.exp(segment.log_probs[:, 0])
    return bool(non_blank.sum() >= MIN_PHONEMES)
