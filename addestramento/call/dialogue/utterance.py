"""A turn as clauses and talk: which of its words ask, and which are about the call itself."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from addestramento.call.dialogue import cues
from addestramento.call.dialogue.words import Words
from addestramento.italian.tokens import Pause
from addestramento.judge.normalisation.turn import PAUSE_S
from addestramento.judge.transcript import Transcript, word_starts
from addestramento.judge.transcript.splicing import excerpt

# "Due tre quattro quattro sette o due tre quattro quattro sei", with a few words round it.
_MAX_ALTERNATIVES_TOKENS = 24


class Utterance(Words):
    """A turn, or an excerpt of one, as the dialogue reads it."""

    opens_sentence = True  # false for an excerpt from the middle of one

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
