"""A turn as tokens, with its procedure words, cues and clauses picked out."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import pairwise

from addestramento.call.dialogue import cues
from addestramento.italian.lexicon import Lexicon
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.tokens import Pause, Token, tokenise
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.normalisation.turn import PAUSE_S
from addestramento.judge.transcript import Transcript, Word, word_starts
from addestramento.judge.transcript.splicing import excerpt
from addestramento.paperwork.dispatch import Dispatch

REQUESTS = ("sillabate", "lentamente", "ripetete", "attendete")
_FILLER = "intercalare"
_MEANINGS = (
    *REQUESTS, "passo", "ricevuto", "chiudo", "pronto", "ripeto", "corretto", "errore", "scusa",
)  # fmt: skip
# "Due tre quattro quattro sette o due tre quattro quattro sei", with a few words round it.
_MAX_ALTERNATIVES_TOKENS = 24


@lru_cache(maxsize=16)
def _phrases(lexicon: Lexicon) -> PhraseTable[str]:
    ways = [(_FILLER, lexicon.fillers + lexicon.harmless.asides)]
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


@lru_cache(maxsize=64)
def _wording(text: str, lexicon: Lexicon) -> tuple[frozenset[str], frozenset[tuple[str, str]]]:
    """A dispatch's words, and its pairs of neighbours."""
    words = [token.text for token in tokenise(text, lexicon)]
    return frozenset(words), frozenset(pairwise(words))


class Utterance:
    """A turn, with its procedure words picked out."""

    def __init__(
        self, transcript: Transcript, dispatch: Dispatch, lexicon: Lexicon, *, acronyms: bool = True
    ) -> None:
        self.transcript, self._dispatch, self._lexicon = transcript, dispatch, lexicon
        self._source = " ".join(word.text for word in transcript.words) or transcript.text
        self.tokens = tokenise(self._source, lexicon, acronyms=acronyms)
        self._texts = [token.text for token in self.tokens]
        self._dictated_words, self._dictated_pairs = _wording(dispatch.text, lexicon)
        self._runs = [
            (first, end, None if self._is_dictated(range(first, end)) else meaning)
            for first, end, meaning in _phrases_in(self.tokens, lexicon)
        ]
        self.content_places = self.places(None)
        self.content = [self.tokens[at] for at in sorted(self.content_places)]
        self.opens_sentence = True  # false for an excerpt from the middle of one
        self._found: dict[cues.Cue, list[range]] = {}

    def _is_dictated(self, span: range) -> bool:
        """Whether the dispatch has these words, next to one that they have here."""
        if not self._dictated_words.issuperset(self._texts[span.start : span.stop]):
            return False
        around = self._texts[max(span.start - 1, 0) : span.stop + 1]
        return len(self._dictated_words) == 1 or not self._dictated_pairs.isdisjoint(
            pairwise(around)
        )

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

    @property
    def retracts(self) -> bool:
        """Whether it has an "errore" that is more than a bare "no"."""
        return any(self._texts[at] not in self._lexicon.negations for at in self.places("errore"))

    @property
    def has_term(self) -> bool:
        """Whether it has a word such as "destra", which changes an order wherever it is said."""
        lexicon = self._lexicon
        words = {token.text for token in self.content} - lexicon.negations - lexicon.profile_words
        return any(map(lexicon.is_term, words - {"prima", "dopo"}))

    @cached_property
    def talk_places(self) -> set[int]:
        """The words about hearing, writing or waiting that the dispatch does not have."""
        is_keyword = self._lexicon.harmless.is_talk_keyword
        undictated = (
            at for at in self.content_places if self._texts[at] not in self._dictated_words
        )
        return {at for at in undictated if is_keyword(self._texts[at])}

    def is_about_the_call(self) -> bool:
        """Whether it has some of `talk_places`."""
        return bool(self.talk_places)

    @property
    def is_question(self) -> bool:
        """Whether it is typed with a question mark after its last word of content."""
        last = self.content[-1].end if self.content else 0
        return "?" in self._source[last:]

    @property
    def is_one_question(self) -> bool:
        """Whether it is a question with no other sentence before it."""
        return self.is_question and self.sentence_start <= min(self.content_places, default=0)

    @property
    def ends_in_tag(self) -> bool:
        """Whether a statement is made a question only by a last "giusto?" or "vero?"."""
        if not self.content or self.find_talk(cues.Cue.QUESTION) or self.offers_alternatives:
            return False
        after = self._source[self.content[-1].end :].strip()
        return "?" in after and not after.startswith("?")

    @property
    def offers_alternatives(self) -> bool:
        """Whether it is short and has an "o" between two of its words: "sinistra o destra"."""
        inner = range(1, len(self.tokens) - 1)
        places = (at for at in inner if self._texts[at] in ("o", "oppure"))
        found = any(
            at in self.content_places and not self._is_dictated(range(at, at + 1)) for at in places
        )
        return found and len(self.tokens) <= _MAX_ALTERNATIVES_TOKENS

    @cached_property
    def clause_starts(self) -> list[int]:
        """The tokens that follow punctuation or a silence, and the first."""
        if not self.transcript.words:
            return [at for at, t in enumerate(self.tokens) if not at or t.pause is not Pause.NONE]
        after_silence = {
            start
            for (before, _), (word, start) in pairwise(self._placed_words())
            if word.start_s - before.end_s >= PAUSE_S
        }
        starts = ((at, token) for at, token in enumerate(self.tokens) if not token.joined)
        return [at for at, token in starts if not at or token.first in after_silence]

    def clause_start(self, at: int) -> int:
        """The first token of this one's clause."""
        return max(start for start in self.clause_starts if start <= at) if self.tokens else 0

    def clause_of(self, at: int) -> "Utterance":
        """The clause that holds this token."""
        end = min((start for start in self.clause_starts if start > at), default=len(self.tokens))
        return self.excerpt(self.clause_start(at), end)

    @property
    def sentence_start(self) -> int:
        """The first token of the last typed sentence that has a word of content."""
        stops = (at for at, token in enumerate(self.tokens) if token.pause is Pause.STOP)
        last = max(self.content_places, default=0)
        return max((at for at in stops if at <= last), default=0)

    @property
    def last_clauses(self) -> "Utterance":
        """What follows the last word of content."""
        return self.excerpt(max(self.content_places, default=-1) + 1, len(self.tokens))

    def talk_start(self, at: int) -> int:
        """Where the talk round a cue begins: "scusi, mi dia" before "un attimo"."""
        start = at
        while start and self.is_filling(start - 1):
            start -= 1
        return min((each for each in self.clause_starts if start <= each <= at), default=at)

    def talk_end(self, at: int) -> int:
        """Where the talk after a cue ends: "da capo" after "ripeto tutto"."""
        restarting = cues.word_list("da_capo", self._lexicon)
        while at < len(self.tokens) and self._texts[at] in restarting:
            if self._is_dictated(range(at, at + 1)):
                break
            at += 1
        return at

    def is_filling(self, at: int) -> bool:
        """Whether the token is a hesitation, a small word or talk, and none of the dispatch."""
        word = self._texts[at]
        if at not in self.content_places:
            return at not in self.places("errore") or word in self._lexicon.negations
        is_small = self._lexicon.is_function_word(word) and not self._is_dictated(range(at, at + 1))
        return is_small or self.is_talk(at)

    def is_talk(self, at: int) -> bool:
        """Whether the token is one of the words that talk about the call is made of."""
        word, harmless = self._texts[at], self._lexicon.harmless
        if self._is_dictated(range(at, at + 1)) or self.tokens[at].numeric:
            return False
        return word in harmless.talk_words or harmless.is_talk_keyword(word)

    def excerpt(self, first: int, end: int) -> "Utterance":
        """These tokens as a turn of their own, with the punctuation after them."""
        if (first, end) == (0, len(self.tokens)):
            return self
        bounds = [token.first for token in self.tokens] + [len(self._source)]
        cut = excerpt(self.transcript, bounds[first], bounds[end])
        part = Utterance(cut, self._dispatch, self._lexicon)
        part.opens_sentence = not first or any(
            t.pause is Pause.STOP for t in self.tokens[first:][:1]
        )
        return part

    def only(self, meaning: str) -> Transcript:
        """The first occurrence of a procedure word, alone."""
        span = self.spans(meaning)[0]
        return self.excerpt(span.start, span.stop).transcript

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

    def after_last(self, meaning: str) -> Transcript:
        """The turn from its last "ripeto" on, or all of it."""
        ends = [end for _, end, found in self._runs if found == meaning]
        ends += [found.stop for found in self.find(cues.Cue.BEFORE_RIGHT_VALUE)]
        if not ends:
            return self.transcript
        offset = self.tokens[max(ends) - 1].end
        rest, words = self._source[offset:].strip(), self.transcript.words
        starts = word_starts([word.text for word in words])
        kept = tuple(word for word, start in zip(words, starts, strict=False) if start >= offset)
        return replace(self.transcript, text=rest, words=kept)
