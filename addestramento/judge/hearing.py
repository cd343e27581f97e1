"""A transcript as the tokens to be judged: hesitations set aside, corrections marked."""

from bisect import bisect_right
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate, pairwise

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.numbers import ORDINALS
from addestramento.italian.tokens import Token, tokenise
from addestramento.judge.transcript import Transcript
from addestramento.judge.verdict import TimeSpan

RETRACTS, APOLOGISES, FILLER = "errore", "scusa", "intercalare"
_ASIDES = ("passo", "ricevuto", "chiudo", "ripeto", "corretto", "attendete", RETRACTS, APOLOGISES)
_LONGEST_PHRASE = 5


@lru_cache(maxsize=16)
def _phrases(lexicon: Lexicon, meanings: tuple[str, ...]) -> dict[tuple[str, ...], str]:
    ways = [(FILLER, lexicon.fillers), *((m, lexicon.procedure.get(m, ())) for m in meanings)]
    return {
        tuple(token.text for token in tokenise(phrase, lexicon)): meaning
        for meaning, phrases in ways
        for phrase in phrases
    }


def phrases_in(
    tokens: Sequence[Token], lexicon: Lexicon, meanings: tuple[str, ...]
) -> Iterator[tuple[int, int, str | None]]:
    """The tokens cut in runs: each filler or procedure phrase, and each other token alone."""
    table, texts, at = _phrases(lexicon, meanings), [token.text for token in tokens], 0
    while at < len(texts):
        sizes = range(min(_LONGEST_PHRASE, len(texts) - at), 0, -1)
        size = next((n for n in sizes if tuple(texts[at : at + n]) in table), 0)
        yield at, at + (size or 1), table[tuple(texts[at : at + size])] if size else None
        at += size or 1


def word_starts(words: Sequence[str]) -> list[int]:
    """Where each word begins when they are written one space apart."""
    return list(accumulate((len(word) + 1 for word in words), initial=0))


def _track_before_its_number(tokens: list[Token], dictated: Collection[str]) -> list[Token]:
    """ "Terzo binario" is "binario terzo"."""
    for at, (one, other) in enumerate(pairwise(list(tokens))):
        if one.text in ORDINALS and other.text == "binario" and one.text not in dictated:
            tokens[at] = replace(other, first=one.first, end=one.end)
            tokens[at + 1] = replace(one, first=other.first, end=other.end)
    return tokens


class Hearing:
    def __init__(
        self, transcript: Transcript, lexicon: Lexicon, dictated: Collection[str], *, acronyms: bool
    ) -> None:
        """`dictated` words are never set aside: a station may be called Passo."""
        self.transcript = transcript
        self.tokens: list[Token] = []
        self.marks: dict[int, str] = {}  # a token's index, to the correction announced before it
        self.courtesies: set[int] = set()  # kept only because the dispatch has the same word
        words = [word.text for word in transcript.words]
        self._starts = word_starts(words)
        self._source = " ".join(words) if words else transcript.text
        tokens = tokenise(self._source, lexicon, acronyms=acronyms)
        tokens = self.said = _track_before_its_number(tokens, dictated)  # with the asides
        for first, end, meaning in phrases_in(tokens, lexicon, _ASIDES):
            run = tokens[first:end]
            if meaning is None or all(token.text in dictated for token in run):
                if meaning not in (None, RETRACTS):
                    self.courtesies.update(range(len(self.tokens), len(self.tokens) + len(run)))
                self.tokens += run
            elif meaning == RETRACTS and transcript.spoken and run[0].text in lexicon.negations:
                # "No" may be a misheard "non": it stands, unless a correction really follows.
                self.tokens += run
                self.marks.setdefault(len(self.tokens), APOLOGISES)
            elif meaning == RETRACTS:
                self.marks[len(self.tokens)] = meaning
            elif meaning == APOLOGISES:
                self.marks.setdefault(len(self.tokens), meaning)
        self.marks.pop(0, None)

    def set_aside(self, places: Collection[int]) -> None:
        """Leave these tokens out, as hesitations are, with the corrections made among them."""
        kept = [at for at in range(len(self.tokens) + 1) if at not in places]
        moved = {old: new for new, old in enumerate(kept)}
        self.tokens = [self.tokens[at] for at in kept[:-1]]
        self.marks = {moved[at]: mark for at, mark in self.marks.items() if moved.get(at)}
        self.courtesies = {moved[at] for at in self.courtesies if at in moved}

    def text(self, first: int, end: int) -> str:
        return " ".join(token.raw for token in self.tokens[first:end] if token.raw)

    def words(self, first: int, end: int) -> range:
        """The transcript's words under the tokens; an empty range at that place for no tokens."""
        if first == end:
            return range(at := self.words(first - 1, first).stop if first else 0, at)
        start = bisect_right(self._starts, self.tokens[first].first) - 1
        return range(start, bisect_right(self._starts, self.tokens[end - 1].end - 1))

    def words_around(self, first: int, end: int) -> range:
        """The same, with the hesitations on either side."""
        own = self.words(first, end)
        start = self.words(first, first).start if first not in self.marks else own.start
        if end in self.marks:
            return range(start, own.stop)
        last = end == len(self.tokens)
        stop = len(self.transcript.words) if last else self.words(end, end + 1).start
        return range(min(start, own.start), max(stop, own.stop))

    def confidence(self, words: range) -> float:
        said = self.transcript.words[words.start : words.stop]
        return min((word.confidence for word in said), default=1.0)

    def span(self, first: int, end: int) -> TimeSpan | None:
        words = self.words(first, end) if self.transcript.words else range(0)
        if not words:
            return None
        return TimeSpan(
            self.transcript.words[words[0]].start_s, self.transcript.words[words[-1]].end_s
        )
