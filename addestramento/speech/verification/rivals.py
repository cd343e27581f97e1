"""The texts that compete with the claimed one. Each is the claim with one edit."""

from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import islice
from typing import NamedTuple

from addestramento.italian.everyday import everyday_words
from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.phonemes import merged
from addestramento.judge.transcript import ClaimedWord, Latitude, Word
from addestramento.judge.transcript.sounds import Costs, Hypothesis, Lattice, misfits
from addestramento.speech.verification.word_search import words_between

# For each place, so many of the everyday words that fit it best.
LISTED_WORDS = 2
# A shorter word can be found in any noise.
MIN_LISTED_PHONEMES = 3


class Edit(NamedTuple):
    """The claimed words from `first` up to `end` give way to `said`."""

    first: int
    end: int
    said: tuple[str, ...]


class Claim:
    """The words claimed for one window, on its phoneme costs."""

    def __init__(self, words: Sequence[ClaimedWord], costs: Costs, lexicon: Lexicon) -> None:
        self.words, self._costs, self.lexicon = words, costs, lexicon
        self._sounds = [word.sounds for word in words]
        self._row = merged("".join(self._sounds))
        self.lattice = Lattice(costs, self._sounds)

    def is_tried(self, first: int, end: int) -> bool:
        """Whether rivals are sought for these words; or, for none, between their neighbours."""
        if first == end:
            return self._has_tried(max(first - 1, 0), first + 1)
        return all(word.latitude is not Latitude.UNTRIED for word in self.words[first:end])

    def changes_sense(self, edit: Edit) -> bool:
        """Whether the edit is more than another spelling, an article or a hesitation."""
        if not self.is_tried(edit.first, edit.end) or self._edited(edit) == self._row:
            return False
        if self._undoes_elision(edit):
            return False
        lost = [w for w in self.words[edit.first : edit.end] if w.latitude is not Latitude.OPTIONAL]
        lexicon, claimed = self.lexicon, [squeezed(word.text) for word in lost]
        said = [squeezed(word) for word in edit.said if word not in lexicon.fillers]
        if not any(map(lexicon.is_function_word, claimed)):
            said = [word for word in said if not lexicon.is_function_word(word)]
        if all(word.latitude is Latitude.INFLECTED for word in lost):
            claimed, said = list(map(stem, claimed)), list(map(stem, said))
        sounds = [lexicon.sounds(" ".join(map(lexicon.family, each))) for each in (claimed, said)]
        return sounds[0] != sounds[1]

    def _undoes_elision(self, edit: Edit) -> bool:
        """ "Deve essere" is "dev'essere"."""
        claimed = [word.text.lower() for word in self.words[edit.first : edit.end]]
        return claimed == [f"{word[:-1]}'" for word in edit.said] and bool(claimed)

    def gains(self, edits: Iterable[Edit]) -> dict[Edit, float]:
        """By how many nats each edit fits the phoneme costs better than the claim."""
        rows = {edit: self._edited(edit) for edit in edits}
        whole = [Hypothesis(row, 0, len(self._costs)) for row in (self._row, *rows.values())]
        claimed, *others = misfits(self._costs, whole).tolist()
        return {edit: claimed - other for edit, other in zip(rows, others, strict=True)}

    def misfit_each(self, gain: float) -> float:
        """By how many nats a phoneme the free path beats the claim, once it has gained so much."""
        return max(self.lattice.misfit - gain, 0) / max(len(self._row), 1)

    def heard_edits(self, heard: Sequence[Word]) -> Iterator[Edit]:
        """Each place where the phoneme search heard other sounds."""
        matcher = SequenceMatcher(None, self._sounds, [word.sounds for word in heard], False)
        for _, first, end, heard_first, heard_end in matcher.get_opcodes():
            own = heard[heard_first:heard_end]
            row = [*self._sounds[:first], *(word.sounds for word in own), *self._sounds[end:]]
            edit = Edit(first, end, tuple(word.text for word in own))
            if merged("".join(row)) == self._row or self._undoes_elision(edit):
                continue
            if self.is_tried(first, end) or self._has_tried(first, end):
                yield edit

    def _has_tried(self, first: int, end: int) -> bool:
        return any(word.latitude is not Latitude.UNTRIED for word in self.words[first:end])

    def listed_edits(self, least_gain: float) -> Iterator[Edit]:
        """Each word dropped, and the everyday words put for one or added, that gain so much."""
        lattice = self.lattice
        most = lattice.misfit - least_gain
        for first in range(len(self.words) + 1):
            for end in range(first, min(first + 1, len(self.words)) + 1):
                if self.is_tried(first, end):
                    found = self._fitting(lattice.before[first], lattice.after[end], most)
                    edits = filter(self.changes_sense, (Edit(first, end, said) for said in found))
                    yield from islice(edits, LISTED_WORDS)

    def _fitting(self, before: Costs, after: Costs, most: float) -> Iterator[tuple[str, ...]]:
        """What may stand between, the best first: no word, or an everyday one."""
        found = [
            ("", float((before + after).min())),
            *words_between(self._costs, before, after, most),
        ]
        for sounds, cost in sorted(found, key=lambda each: each[1]):
            if not sounds and cost <= most:
                yield ()
            elif len(sounds) >= MIN_LISTED_PHONEMES:
                yield (everyday_words()[sounds][0],)

    def _edited(self, edit: Edit) -> str:
        said = map(self.lexicon.sounds, edit.said)
        return merged("".join([*self._sounds[: edit.first], *said, *self._sounds[edit.end :]]))
