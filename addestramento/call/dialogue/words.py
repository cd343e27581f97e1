"""A turn as tokens, with its procedure words and cues picked out."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from addestramento.call.dialogue import cues
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.tokens import Token, tokenise
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.transcript import Transcript, Word, word_starts
from addestramento.paperwork.dispatch import Dispatch

REQUESTS = ("sillabate", "lentamente", "ripetete", "attendete")
_FILLER = "intercalare"
_MEANINGS = (
    *REQUESTS, "passo", "ricevuto", "chiudo", "pronto", "ripeto", "corretto", "errore", "scusa",
)  # fmt: skip


@lru_cache(maxsize=16)
def _phrases(lexicon: Lexicon) -> PhraseTable[str]:
    ways = [(_FILLER, lexicon.fillers + lexicon.harmless.asides + lexicon.harmless.progress_asides)]
    ways += ((meaning, lexicon.procedure.get(meaning, ())) for meaning in _MEANINGS)
    table = {
        tuple(token.text for token in tokenise(phrase, lexicon)): meaning
        for meaning, phrases in ways
        for phrase in phrases
    }
    return PhraseTable(table.items())


def _phrases_in(tokens: Sequence[Token], lexicon: Lexicon) -> Iterator[tuple[int, int, str | None]]:
    """The tokens cut in runs: each filler or procedure phrase, and each other token alone."""
    table, texts, at = _phrases(lexicon), [token.text for token in tokens], 0
    while at < len(texts):
        meaning, end = next(table.starting_at(texts, at), (None, at + 1))
        yield at, end, meaning
        at = end


def _shape(token: Token) -> str:
    """All numbers are alike: "perditempo due minuti" is no wait, even if three were dictated."""
    return "#" if token.numeric or token.text in ("un", "una") else token.text


@lru_cache(maxsize=64)
def _wording(text: str, lexicon: Lexicon) -> tuple[frozenset[str], frozenset[tuple[str, str]]]:
    """A dispatch's words, and its pairs of neighbours."""
    words = [_shape(token) for token in tokenise(text, lexicon)]
    return frozenset(words), frozenset(pairwise(words))


class Words:
    """A turn, with its procedure words picked out."""

    def __init__(
        self, transcript: Transcript, dispatch: Dispatch, lexicon: Lexicon, *, acronyms: bool = True
    ) -> None:
        self.transcript, self._dispatch, self._lexicon = transcript, dispatch, lexicon
        self._source = " ".join(word.text for word in transcript.words) or transcript.text
        self.tokens = tokenise(self._source, lexicon, acronyms=acronyms)
        self._texts = [token.text for token in self.tokens]
        self._shapes = [_shape(token) for token in self.tokens]
        self._dictated_words, self._dictated_pairs = _wording(dispatch.text, lexicon)
        self._runs = [
            (first, end, None if self._is_dictated(range(first, end)) else meaning)
            for first, end, meaning in _phrases_in(self.tokens, lexicon)
        ]
        self.content_places = self.places(None)
        self.content = [self.tokens[at] for at in sorted(self.content_places)]
        self._found: dict[cues.Cue, list[range]] = {}

    def _is_dictated(self, span: range) -> bool:
        """Whether the dispatch has these words, next to one that they have here."""
        own = self._shapes[span.start : span.stop]
        if not self._dictated_words.issuperset(own):
            return False
        before = self._shapes[max(span.start - 1, 0) : span.start + 1]
        after = self._shapes[span.stop - 1 : span.stop + 1]
        is_all_of_it = self._dictated_words == set(own)
        return is_all_of_it or not self._dictated_pairs.isdisjoint([tuple(before), tuple(after)])

    @property
    def silent(self) -> bool:
        """Whether there is nothing to judge: no words, or audio with a gap."""
        return not self.tokens or self.transcript.degraded

    @property
    def is_doubtful(self) -> bool:
        """Whether it is silent, or has a word that may have been misheard."""
        words = self.transcript.words
        return self.silent or any(word.confidence < THRESHOLDS.sure for word in words)

    def says(self, *meanings: str) -> bool:
        """Whether the turn has one of these procedure words."""
        return any(meaning in meanings for _, _, meaning in self._runs)

    def ends_with(self, *meanings: str) -> bool:
        """Whether the turn ends in one of these procedure words."""
        return bool(self._runs) and self._runs[-1][2] in meanings

    def places(self, *meanings: str | None) -> set[int]:
        """The tokens of these procedure words."""
        return {at for a, b, meaning in self._runs if meaning in meanings for at in range(a, b)}

    def find(self, cue: cues.Cue) -> list[range]:
        """The tokens of each occurrence of a cue."""
        if cue not in self._found:
            self._found[cue] = cues.find(cue, self._texts, self._lexicon)
        return self._found[cue]

    def find_talk(self, cue: cues.Cue) -> list[range]:
        """As `find`, less the occurrences that are the dispatch's own words."""
        return [span for span in self.find(cue) if not self._is_dictated(span)]

    def cue_places(self, cue: cues.Cue) -> set[int]:
        """The tokens of `find_talk`."""
        return {at for span in self.find_talk(cue) for at in span}

    def spans(self, meaning: str) -> list[range]:
        """The tokens of each occurrence of a procedure word."""
        return [range(first, end) for first, end, found in self._runs if found == meaning]

    def closes_with(self, *meanings: str) -> bool:
        """Whether one of these procedure words comes after the last word of content."""
        return max(self.places(*meanings), default=-1) > max(self.content_places, default=-1)

    def ends_in(self, cue: cues.Cue) -> bool:
        """Whether the cue is there with no word of content after it."""
        last = max(self.cue_places(cue), default=-1)
        return last >= max(self.content_places, default=0)

    def _placed_words(self) -> list[tuple[Word, int]]:
        words = self.transcript.words
        return list(zip(words, word_starts([word.text for word in words]), strict=False))

    def are_sure(self, threshold: float, places: Collection[int]) -> bool:
        """Whether one of these tokens was heard beyond doubt."""
        starts = {self.tokens[at].first for at in places}
        words, placed = self.transcript.words, self._placed_words()
        sure = any(start in starts and word.confidence >= threshold for word, start in placed)
        return sure or (bool(starts) and not words)

    def text(self, first: int, end: int) -> str:
        """The words of these tokens, as they were said."""
        return self._source[self.tokens[first].first : self.tokens[end - 1].end]

    def without(self, places: Collection[int]) -> Transcript:
        """The turn with these tokens left out."""
        cut = {n for at in places for n in range(self.tokens[at].first, self.tokens[at].end)}
        words, placed = self.transcript.words, self._placed_words()
        kept = tuple(w for w, start in placed if not {start, start + len(w.text) - 1} <= cut)
        rest = "".join(" " if n in cut else c for n, c in enumerate(self._source))
        text = " ".join([word.text for word in kept] if words else rest.split())
        return replace(self.transcript, text=text, words=kept) if cut else self.transcript
