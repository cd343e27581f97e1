"""The texts that compete with the claimed one. Each is the claim with one edit."""

from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from functools import cache, lru_cache
from itertools import islice
from typing import NamedTuple

from addestramento.italian.everyday import everyday_words
from addestramento.italian.lexicon import Lexicon, squeezed, stem
from addestramento.italian.near_spellings import near_spellings
from addestramento.italian.phonemes import merged, phonemes, spelling
from addestramento.judge.evidence.priors import is_a_name
from addestramento.judge.transcript import ClaimedWord, Latitude, Word
from addestramento.judge.transcript.sounds import Costs, Lattice
from addestramento.speech.verification.likelihood import log_likelihoods
from addestramento.speech.verification.tokeniser import plain
from addestramento.speech.verification.word_search import WordTree, word_tree, words_between

# For each place, so many of the everyday words that fit it best; and of a name's near spellings.
LISTED_WORDS, NEAR_NAMES = 2, 3
# A shorter word can be found in any noise.
MIN_LISTED_PHONEMES = 3
# A few words say little about a speaker, so this many phonemes that fit are counted with them.
SUPPOSED_PHONEMES = 10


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
        if any(map(lexicon.is_function_word, claimed)):
            said = [word for word in said if word not in lexicon.articles]
        else:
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
        texts = {edit: self._with(edit) for edit in edits}
        claimed, *others = log_likelihoods(self._costs, [self._sounds, *texts.values()]).tolist()
        return {edit: other - claimed for edit, other in zip(texts, others, strict=True)}

    def misfit_around(self, edit: Edit) -> float:
        """By how many nats a phoneme the free path beats the words that the edit leaves alone."""
        misfit = self.lattice.before[edit.first].min() + self.lattice.after[edit.end].min()
        size = sum(map(len, [*self._sounds[: edit.first], *self._sounds[edit.end :]]))
        return float(misfit) / (size + SUPPOSED_PHONEMES)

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

    def name_edits(self, least_gain: float) -> Iterator[Edit]:
        """Each name with one sound changed, if it gains so much. A wrong name may be in no list."""
        lattice = self.lattice
        for at, word in enumerate(self.words):
            if self.is_tried(at, at + 1) and word.text and is_a_name(word.text, self.lexicon):
                spellings, tree = _near_names(spelt(word))
                before, after = lattice.before[at], lattice.after[at + 1]
                found = words_between(tree, self._costs, before, after, lattice.misfit - least_gain)
                best = sorted(found, key=lambda each: each[1])
                edits = (Edit(at, at + 1, (spellings[sounds],)) for sounds, _ in best)
                yield from islice(filter(self.changes_sense, edits), NEAR_NAMES)

    def _fitting(self, before: Costs, after: Costs, most: float) -> Iterator[tuple[str, ...]]:
        """What may stand between, the best first: no word, or an everyday one."""
        found = [
            ("", float((before + after).min())),
            *words_between(_everyday_tree(), self._costs, before, after, most),
        ]
        for sounds, cost in sorted(found, key=lambda each: each[1]):
            if not sounds and cost <= most:
                yield ()
            elif len(sounds) >= MIN_LISTED_PHONEMES:
                yield (everyday_words()[sounds][0],)

    def _edited(self, edit: Edit) -> str:
        return merged("".join(self._with(edit)))

    def _with(self, edit: Edit) -> list[str]:
        """The phonemes of each word, once the edit is made."""
        said = map(self.lexicon.sounds, edit.said)
        return [*self._sounds[: edit.first], *said, *self._sounds[edit.end :]]


def spelt(word: ClaimedWord) -> str:
    """A name with a pronunciation of its own is spelt as it sounds, as its rivals will be."""
    is_tried = word.latitude is not Latitude.UNTRIED
    if is_tried and word.text and phonemes(word.text) != word.sounds:
        return spelling(word.sounds)
    return plain(word.text)


@cache
def _everyday_tree() -> WordTree:
    return word_tree(everyday_words())


@lru_cache(maxsize=256)
def _near_names(name: str) -> tuple[dict[str, str], WordTree]:
    spellings = near_spellings(name)
    return spellings, word_tree(spellings)
