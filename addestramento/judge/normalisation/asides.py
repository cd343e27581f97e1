"""Phrases that may be no part of the order: hesitations, courtesies, talk, and cues to correct."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache
from itertools import filterfalse, repeat

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.tokens import Pause, Token, split_words
from addestramento.judge.normalisation.fragments import fragments, spelling_aids
from addestramento.judge.normalisation.talk import TalkFinder

# The procedure words that a read-back may hold, by their names in the lexicon.
_PROCEDURE_WORDS = ("passo", "ricevuto", "chiudo", "corretto", "attendete")
_HESITATION = re.compile(r"(?=.*(.)\1)(?:[aeou]+h+m*|e+m+|u+m+|m+h*|h+m+|e{2,}|a{3,})")


class Cue(IntEnum):
    """A word that announces something said again. The stronger it is, the more it takes back."""

    REPETITION = 1  # "ripeto": nothing
    EXPLANATION = 2  # "cioè": what is said again, or whose opposite is
    APOLOGY = 3  # "scusi": also the words just before it, in mid-order
    RETRACTION = 4  # "errore": it must take something back


@dataclass(frozen=True, slots=True)
class Aside:
    """Tokens that need not be matched with the dispatch."""

    end: int
    cue: Cue | None = None
    is_set_phrase: bool = False  # several words between pauses: "un secondo"


@dataclass(frozen=True, slots=True)
class _Phrase:
    cue: Cue | None = None
    needs_pauses: bool = False  # inside an order it could be a part of it: "fermate un attimo"
    is_talk: bool = False  # other words may be strung on it: "ci sei ancora"
    may_be_of_train: bool = False  # "vado avanti"


@lru_cache(maxsize=16)
def _phrases(lexicon: Lexicon) -> PhraseTable[_Phrase]:
    procedure, harmless = lexicon.procedure, lexicon.harmless
    table: dict[tuple[str, ...], _Phrase] = {}

    def add(texts: Iterable[str], phrase: _Phrase) -> None:
        for text in texts:
            words = tuple(token.text for token in split_words(text, lexicon))
            content_words = sum(not lexicon.is_function_word(word) for word in words)
            table[words] = phrase if content_words <= 1 else replace(phrase, needs_pauses=False)

    for name in _PROCEDURE_WORDS:
        is_talk = name in ("corretto", "ricevuto")
        add(procedure.get(name, ()), _Phrase(needs_pauses=True, is_talk=is_talk))
    add(harmless.asides, _Phrase(needs_pauses=True, is_talk=True))
    add(harmless.progress_asides, _Phrase(needs_pauses=True, may_be_of_train=True))
    add(lexicon.fillers, _Phrase())
    add((*procedure.get("ripeto", ()), *harmless.repetition_cues), _Phrase(Cue.REPETITION))
    add(procedure.get("scusa", ()), _Phrase(Cue.APOLOGY))
    add(harmless.explanation_cues, _Phrase(Cue.EXPLANATION))
    add(procedure.get("errore", ()), _Phrase(Cue.RETRACTION))
    return PhraseTable(table.items())


def is_drawn_out_hesitation(word: str) -> bool:
    """ "Eeeh", "uhmm", "mmmh": a doubled letter, and nothing that makes a word."""
    return _HESITATION.fullmatch(word) is not None


class AsideFinder:
    """Finds every way to take some of a turn's tokens for an aside."""

    def __init__(
        self, source: str, tokens: Sequence[Token], pauses: Sequence[bool], lexicon: Lexicon
    ) -> None:
        self._source, self._tokens, self._pauses, self._lexicon = source, tokens, pauses, lexicon
        self._texts = [token.text for token in tokens]
        self._asides: dict[int, list[Aside]] = defaultdict(list)

    def find(self) -> tuple[dict[int, list[Aside]], frozenset[int]]:
        """The asides by their first token, the longest first; and the courtesies.

        A courtesy would be an aside if pauses set it off. It is harmless outside the orders.
        """
        phrases = [found for found in self._listed_phrases() if not self._is_next_move(*found)]
        unlisted = [
            *self._talk(phrases),
            *fragments(self._tokens, self._lexicon),
            *spelling_aids(self._texts, self._lexicon),
        ]
        courtesies = self._add_listed(phrases, unlisted)
        cues = {span.start: phrase.cue for span, phrase in phrases if phrase.cue}
        for span in unlisted:
            self._asides[span.start].append(Aside(span.stop, self._cue_in(span, cues)))
        for asides in self._asides.values():
            asides.sort(key=lambda aside: -aside.end)
        return dict(self._asides), frozenset(courtesies)

    def _add_listed(self, phrases: list[tuple[range, _Phrase]], unlisted: list[range]) -> set[int]:
        """Keep those that are set off, by pauses or by other asides; return the others' tokens."""
        starts, ends, talk = set(), set(), set()
        for span, phrase in (*phrases, *zip(unlisted, repeat(_Phrase(needs_pauses=True)))):
            starts.add(span.start)
            ends.add(span.stop)
            if phrase.needs_pauses:
                talk.add(span.start)
        courtesies: set[int] = set()
        for span, phrase in phrases:
            opens = self._pauses[span.start] or span.start in ends
            closes = self._pauses[span.stop] or span.stop in starts
            is_tail = phrase.may_be_of_train and self._is_tail(span)
            if is_tail or (phrase.needs_pauses and not (opens and closes)):
                courtesies.update(span)
            else:
                is_set_phrase = phrase.needs_pauses and len(span) > 1
                aside = Aside(span.stop, self._cue(span, phrase, talk), is_set_phrase)
                self._asides[span.start].append(aside)
        return courtesies

    def _is_next_move(self, span: range, phrase: _Phrase) -> bool:
        """ "Fermate al segnale, poi proseguo" says what the train does, and not the reader."""
        if not phrase.may_be_of_train or span.start == 0:
            return False
        return self._texts[span.start - 1] in self._lexicon.harmless.sequence_words

    def _is_tail(self, span: range) -> bool:
        """Whether the words end a sentence that is not all talk."""
        return self._ends_sentence(span.stop) and self._hangs_on_order(span.start)

    def _ends_sentence(self, end: int) -> bool:
        return end == len(self._tokens) or self._tokens[end].pause is Pause.STOP

    def _hangs_on_order(self, start: int) -> bool:
        """Whether only a comma parts the token from a word that is no aside."""
        if self._tokens[start].pause is not Pause.COMMA:
            return False
        before, harmless = self._texts[start - 1], self._lexicon.harmless
        if before in harmless.talk_words or harmless.is_talk_keyword(before):
            return False
        return not any(_phrases(self._lexicon).starting_at([before], 0))

    def _is_negation(self, span: range) -> bool:
        return self._texts[span[-1]] in self._lexicon.negations

    def _talk(self, phrases: list[tuple[range, _Phrase]]) -> Iterator[range]:
        listed = {at for span, phrase in phrases if phrase.is_talk for at in span}
        fillers = {at for span, phrase in phrases if not self._is_negation(span) for at in span}
        found = TalkFinder(self._texts, self._pauses, self._lexicon).find(listed, fillers)
        return filterfalse(self._qualifies_order, found)

    def _qualifies_order(self, talk: range) -> bool:
        """ "…, su vostra conferma" and "…, che riesco a leggere" continue the order."""
        opening = self._texts[talk.start]
        is_link = opening in self._lexicon.prepositions or opening == "che"
        return is_link and self._hangs_on_order(talk.start)

    def _listed_phrases(self) -> Iterator[tuple[range, _Phrase]]:
        table = _phrases(self._lexicon)
        for at, word in enumerate(self._texts):
            if is_drawn_out_hesitation(word):
                yield range(at, at + 1), _Phrase()
            for phrase, end in table.starting_at(self._texts, at):
                yield range(at, end), phrase

    def _cue(self, span: range, phrase: _Phrase, talk: set[int]) -> Cue | None:
        """A bare "no" is also a question tag, and a way into talk: "no, aspetti"."""
        if not phrase.cue or not self._is_negation(span):
            return phrase.cue
        if self._source.startswith("?", self._tokens[span[-1]].end):
            return None
        return Cue.APOLOGY if span.stop in talk else phrase.cue

    @staticmethod
    def _cue_in(span: range, cues: dict[int, Cue]) -> Cue | None:
        """ "Ho sbagliato riga" corrects as "ho sbagliato" does."""
        return max(filter(None, map(cues.get, span)), default=None)
