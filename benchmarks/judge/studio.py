"""From a recording's recipe to its samples."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

import numpy as np

from addestramento.speech.audio import Samples, from_pcm, join, levels, read_audio, silence, to_pcm
from addestramento.speech.channel import effects, noise
from addestramento.speech.synthesis import Voice, open_voice
from benchmarks.judge import lines, signals
from benchmarks.judge.store import Store, digest, source_digest
from benchmarks.judge.trial import Clip, Din, Recording, Said, Taped

# Before the first word and after the last, as a push-to-talk key leaves.
MARGIN_S = 0.4


class Studio:
    def __init__(self, cache: Path, voices: Mapping[str, str]) -> None:
        """`voices` gives, for each speaker's name, what `open_voice` takes."""
        self._voices = voices
        self._opened: dict[str, Voice] = {}
        self._phrases, self._hashes = Store(cache / "frasi"), Store(cache / "impronte")

    def samples(self, recording: Recording) -> Samples:
        rng = np.random.default_rng(recording.seed)
        speech = signals.at_tempo(self._spliced(recording.clips, rng), recording.tempo)
        if not recording.line:
            return speech
        padded = join([silence(MARGIN_S), speech, silence(MARGIN_S)])
        carried = lines.carry(recording.line, padded, self._spliced(recording.background, rng), rng)
        return from_pcm(to_pcm(carried).tobytes())

    def fingerprint(self, recording: Recording) -> str:
        """The hash of the samples, which are made only if the recipe or this code is new."""
        clips = (*recording.clips, *recording.background)
        stamps = [clip.path.stat().st_mtime_ns for clip in clips if isinstance(clip, Taped)]
        key = f"{self._code}|{recording!r}|{stamps}"
        made = self._hashes.get(key, lambda: digest(self.samples(recording).tobytes()).encode())
        return made.decode()

    def phrase(self, said: Said) -> Samples:
        def render() -> bytes:
            if said.voice not in self._opened:
                self._opened[said.voice] = open_voice(self._voices[said.voice])
            return to_pcm(self._opened[said.voice].say(said.text)).tobytes()

        return from_pcm(self._phrases.get(f"{said.voice}|{said.text}", render))

    @cached_property
    def _code(self) -> str:
        return source_digest(effects, noise, levels, lines, signals, Studio)

    def _spliced(self, clips: Iterable[Clip], rng: np.random.Generator) -> Samples:
        return join(
            part for clip in clips for part in (self._clip(clip, rng), silence(clip.pause_s))
        )

    def _clip(self, clip: Clip, rng: np.random.Generator) -> Samples:
        match clip:
            case Said():
                return self.phrase(clip)
            case Din():
                return signals.din(clip.kind, clip.length_s, rng)
            case Taped():
                samples = read_audio(clip.path)
                return levels.trim(samples) if clip.trimmed else samples
