"""Phrases spoken by a voice, carried by a line, with time to write between them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from addestramento.italian.numbers import DIGITS
from addestramento.paperwork.dispatch import Phrase
from addestramento.paperwork.scenario import Difficulty
from addestramento.speech.audio import Samples, join, seconds
from addestramento.speech.channel import dropout, open_line
from addestramento.speech.channel.effects import gain
from addestramento.speech.synthesis import Voice, available_voices, open_voice, render_ahead

_DIGIT = "|".join(DIGITS)
_DIGIT_BEFORE_DIGIT = re.compile(rf"\b({_DIGIT})(?= (?:{_DIGIT})\b)", re.IGNORECASE)
_VARIANT = re.compile(r"espeak\+[mf][1-5]")


@dataclass(frozen=True, slots=True)
class SpokenPhrase:
    """A phrase and its audio, as it sounds at the far end of the line."""

    phrase: Phrase
    samples: Samples  # with the pause after it
    speech_s: float


@dataclass(frozen=True, slots=True)
class PhraseSpan:
    """Where a field of the dispatch is said in a recording, for replaying it."""

    part: str
    field: str
    start_s: float
    end_s: float


@dataclass(frozen=True, slots=True)
class Recording:
    """The audio of a whole reply, with the place of each dictated phrase."""

    samples: Samples
    marks: tuple[PhraseSpan, ...]

    @classmethod
    def of(cls, spoken: Sequence[SpokenPhrase]) -> "Recording":
        """The phrases end to end."""
        marks, at = [], 0.0
        for each in spoken:
            if each.phrase.part:
                end = at + each.speech_s
                marks.append(
                    PhraseSpan(each.phrase.part, each.phrase.field, round(at, 2), round(end, 2))
                )
            at += seconds(each.samples)
        return cls(join(each.samples for each in spoken), tuple(marks))


class Speaker:
    """The voice of one end of a call, heard through a telephone or radio line."""

    def __init__(
        self,
        difficulty: Difficulty,
        voice: str | None = None,
        line: str | None = None,
        seed: int = 0,
    ) -> None:
        """`voice` and `line` override the scenario's."""
        self._voice = open_voice(voice) if voice else _scenario_voice(difficulty.voice)
        self._line = open_line(line or difficulty.channel)
        self._rng = np.random.default_rng(abs(seed))

    def speak(self, phrases: Iterable[Phrase], pace: float) -> Iterator[SpokenPhrase]:
        """Rendering starts now, and keeps ahead of whoever takes the phrases."""
        said = [phrase for phrase in phrases if phrase.said]
        rendered = render_ahead(
            self._voice, [(_with_digits_apart(phrase.said), pace) for phrase in said]
        )
        return (self._carry(p, samples, pace) for p, samples in zip(said, rendered, strict=True))

    def render(self, phrases: Iterable[Phrase], pace: float) -> Recording:
        """All the phrases at once, as one recording."""
        return Recording.of(list(self.speak(phrases, pace)))

    def _carry(self, phrase: Phrase, samples: Samples, pace: float) -> SpokenPhrase:
        if phrase.garbled:
            samples = dropout(samples, self._rng)
        if phrase.gain_db:
            samples = gain(samples, phrase.gain_db).clip(-1, 1)
        carried = self._line.carry(samples, self._rng)
        pause = self._line.idle(phrase.pause_s / pace, self._rng)
        return SpokenPhrase(phrase, join([carried, pause]), seconds(carried))


def _with_digits_apart(words: str) -> str:
    """Digits are dictated each on its own: run together, "tre uno" comes out as "treno"."""
    return _DIGIT_BEFORE_DIGIT.sub(r"\1,", words)


def _scenario_voice(name: str | None) -> Voice:
    """A scenario's voice is never a path, and may not be on this machine."""
    if name and (_VARIANT.fullmatch(name) or name in (voice.name for voice in available_voices())):
        return open_voice(name)
    return open_voice()
