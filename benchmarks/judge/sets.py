"""The sets of trials that one half holds."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from addestramento.errors import Place, UserError
from addestramento.paperwork.library import load_catalog
from benchmarks.judge import answers, forms, near_words, numbers, readers, sentences, strays
from benchmarks.judge.deck import KOKORO_VOICES, Card, deal
from benchmarks.judge.trial import Half, Recording, Trial
from benchmarks.judge.voices import Take, read_takes

NAMES = (
    *readers.NAMES, near_words.NAME, near_words.ACCENTED, forms.IN_CLASS,
    numbers.DIGITS, numbers.WHOLE, sentences.NAME, forms.NAME, answers.NAME, strays.NAME,
)  # fmt: skip
DIGIT_STRINGS = 210
FORMS = {Half.TUNING: 80, Half.REPORT: 200}
ANSWERS = {Half.TUNING: 24, Half.REPORT: 56}


def kokoro_voices(folder: Path, half: Half) -> dict[str, str]:
    """The half's voices, by name. The model lies beside them, or in the folder above."""
    found = {path.stem: str(path) for path in sorted(folder.rglob("*.bin"))}
    for name in KOKORO_VOICES[half]:
        if name not in found:
            raise UserError(f"manca la voce {name}.bin di Kokoro.", Place(str(folder)))
    names = [*KOKORO_VOICES[half], *sorted(near_words.accented_voices(half))]
    return {name: found[name] for name in names if name in found}


@dataclass
class Sets:
    """A set whose voices are not given is empty."""

    half: Half
    humans: Path | None = None
    voices: Mapping[str, str] = field(default_factory=dict)
    seed: int = 0

    def trials(self, names: Iterable[str] = NAMES) -> list[Trial]:
        """Those of one recording come together, so that it is heard once."""
        by_recording: dict[Recording, list[Trial]] = {}
        for name in names:
            for trial in self._set(name):
                by_recording.setdefault(trial.recording, []).append(trial)
        return [trial for own in by_recording.values() for trial in own]

    def _set(self, name: str) -> Iterable[Trial]:
        match name:
            case readers.RIGHT | readers.NEAR | readers.NEGATED:
                return [trial for trial in self._read_sentences if trial.group == name]
            case readers.FORMS:
                return readers.form_trials(self._takes, self.seed)
            case near_words.NAME:
                return near_words.order_trials(self.half, self._form_voices, self.seed)
            case near_words.ACCENTED:
                is_given = near_words.accented_voices(self.half) <= self.voices.keys()
                return near_words.accented_trials(self.half, self.seed) if is_given else []
            case forms.IN_CLASS:
                return forms.class_trials(self._cards, self.seed, load_catalog().lexicon)
            case numbers.DIGITS:
                return numbers.digit_trials(self._takes, DIGIT_STRINGS, self.seed)
            case numbers.WHOLE:
                return numbers.whole_trials(self._takes, self.seed)
            case sentences.NAME:
                return self._sentences
            case forms.NAME:
                return self._forms
            case answers.NAME:
                count = ANSWERS[self.half] if self.voices else 0
                return answers.answer_trials(self._cards, count, self.seed, load_catalog().lexicon)
            case strays.NAME:
                return strays.stray_trials(self._forms, self._sentences, self.seed)
        raise UserError(f"l'insieme «{name}» non esiste: scegli tra {', '.join(NAMES)}.")

    @cached_property
    def _takes(self) -> list[Take]:
        return read_takes(self.humans, self.half) if self.humans else []

    @property
    def _form_voices(self) -> list[str]:
        accented = near_words.accented_voices(self.half)
        return [name for name in self.voices if name not in accented]

    @cached_property
    def _cards(self) -> list[Card]:
        voices = self._form_voices
        return deal(self.half, voices, self.seed, load_catalog().lexicon) if voices else []

    @cached_property
    def _read_sentences(self) -> list[Trial]:
        return list(readers.sentence_trials(self._takes, self.seed, load_catalog().lexicon))

    @cached_property
    def _sentences(self) -> list[Trial]:
        return list(sentences.sentence_trials(self._takes, self.seed, load_catalog().lexicon))

    @cached_property
    def _forms(self) -> list[Trial]:
        count = FORMS[self.half] if self.voices else 0
        return list(forms.form_trials(self._cards, count, self.seed, load_catalog().lexicon))
