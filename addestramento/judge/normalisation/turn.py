"""One turn as tokens, and the way from a token back to the transcript's words."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.numbers import ROMAN, ordinal
from addestramento.italian.tokens import Pause, Token, split_words, written
from addestramento.judge.normalisation.asides import AsideFinder
from addestramento.judge.normalisation.views import View, content_view
from addestramento.judge.transcript import Transcript, word_starts
from addestramento.judge.verdict import TimeSpan
from addestramento.paperwork.forms.types.numeric import track_rank

# A silence this long between two words stands for a comma.
PAUSE_S = 0.25
# With or without its last vowel: "dopo aver accertato".
_INFINITIVE = re.compile(r"[a-z]{2,}[aei]re?")


class TokenisedTurn:
    """Nothing is removed from it: "bene" may be a courtesy or a surname, and alignment decides."""

    def __init__(self, transcript: Transcript, lexicon: Lexicon, *, acronyms: bool) -> None:
        self.transcript, self.lexicon = transcript, lexicon
        self._equivalents = lexicon.equivalents(acronyms=acronyms)
        words = [word.text for word in transcript.words]
        self._word_starts = word_starts(words)
        self.source = " ".join(words) or transcript.text
        tokens = split_words(self.source, lexicon)
        if transcript.spoken:
            # A recogniser's only points are those of its abbreviations.
            tokens = [replace(token, pause=Pause.NONE) for token in tokens]
        self.tokens = track_before_its_rank(tokens)
        self.texts = [token.text for token in self.tokens]
        self.punctuated = any(token.pause is not Pause.NONE for token in self.tokens)
        self._pauses = [True, *map(self._has_pause, range(1, len(tokens))), True]
        finder = AsideFinder(self.source, self.tokens, self._pauses, lexicon)
        self.asides, self.courtesies = finder.find()

    def follows_pause(self, at: int) -> bool:
        """Whether punctuation, a silence or an end of the turn lies just before this token."""
        return self._pauses[at]

    def clause(self, first: int, end: int) -> range:
        """The tokens from the last pause up to `first`, to the next one from `end`."""
        while not self._pauses[first]:
            first -= 1
        while not self._pauses[end]:
            end += 1
        return range(first, end)

    def has_stop(self, first: int, last: int) -> bool:
        """Whether a sentence ends just before one of the tokens from `first` to `last`."""
        return any(token.pause is Pause.STOP for token in self.tokens[first : last + 1])

    def is_capitalised(self, token: Token) -> bool:
        """Whether a typed capital marks the word as a name, and not as a sentence's first."""
        opens_sentence = token.pause is Pause.STOP or token.first == 0
        return token.raw.istitle() and not opens_sentence and not self.transcript.spoken

    def _has_pause(self, at: int) -> bool:
        if not self.transcript.words:
            return self.tokens[at].pause is not Pause.NONE
        before, after = (self.transcript.words[self._word_at(n)] for n in (at - 1, at))
        return after.start_s - before.end_s >= PAUSE_S

    def words_at(self, at: int) -> Iterator[tuple[str, int]]:
        """Each word that the tokens from here may be, with where it ends; the longest first."""
        yield from self._equivalents.starting_at(self.texts, at)
        yield self.texts[at], at + 1
        # A sign is one word, and its number no value.
        if self.texts[at] == "per" and self.texts[at + 1 : at + 2] in (["cento"], ["mille"]):
            yield " ".join(self.texts[at : at + 2]), at + 2

    def other_spellings(self, at: int) -> Iterator[str]:
        """What else the token may be in a dictated text: "emme" an M, "II" a "seconda"."""
        token = self.tokens[at]
        if letter := self.lexicon.letter_of_name.get(token.text):
            yield letter.lower()
        if token.text == "s":
            yield "san"
        if _INFINITIVE.fullmatch(token.text):
            yield token.text[:-1] if token.text.endswith("e") else f"{token.text}e"
        if number := ROMAN.get(token.raw):
            yield ordinal(number)
            yield ordinal(number, feminine=True)

    @cached_property
    def spelling(self) -> View:
        """The tokens less the asides, with no letters taken for an acronym: for reading codes."""
        return self._without_asides.merged(self.source, self.lexicon.equivalents(acronyms=False))

    @cached_property
    def _without_asides(self) -> View:
        return content_view(self.tokens, self.asides, self.lexicon)

    @cached_property
    def content(self) -> View:
        """The same with abbreviations as one token: for reading other values."""
        return self._without_asides.merged(self.source, self._equivalents)

    @cached_property
    def verbatim(self) -> View:
        """All the tokens: for reading names, which may be any word."""
        return View.of(self.tokens).merged(self.source, self._equivalents)

    def text(self, first: int, end: int) -> str:
        """The tokens as they were typed or recognised."""
        return written(self.tokens[first:end])

    def words(self, first: int, end: int) -> range:
        """The transcript's words under the tokens; an empty range at that place for no tokens."""
        if first < end:
            last_character = self.tokens[end - 1].end - 1
            return range(self._word_at(first), bisect_right(self._word_starts, last_character))
        place = self.words(first - 1, first).stop if first else 0
        return range(place, place)

    def _word_at(self, at: int) -> int:
        return bisect_right(self._word_starts, self.tokens[at].first) - 1

    def span(self, first: int, end: int) -> TimeSpan | None:
        """Where to replay the tokens; None for typed text."""
        spoken = self.transcript.words
        words = self.words(first, end) if spoken else None
        return TimeSpan(spoken[words[0]].start_s, spoken[words[-1]].end_s) if words else None


def track_before_its_rank(tokens: Sequence[Token]) -> list[Token]:
    """ "Terzo binario" as "binario terzo", which is how the forms have it."""
    turned = list(tokens)
    for at, (rank, noun) in enumerate(pairwise(tokens)):
        follows_noun = at > 0 and tokens[at - 1].text == "binario" and rank.pause is Pause.NONE
        if noun.text != "binario" or noun.pause is not Pause.NONE or follows_noun:
            continue
        if track_rank(rank):
            turned[at] = replace(noun, first=rank.first, end=rank.end, pause=rank.pause)
            turned[at + 1] = replace(rank, first=noun.first, end=noun.end, pause=noun.pause)
    return turned
