"""What a turn means when it is not a read-back: a request, an identification, a yes or a no."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from addestramento.call.dialogue import cues
from addestramento.italian.groups import digits_of, groups
from addestramento.italian.lexicon import Lexicon, stem
from addestramento.italian.numbers import ORDINALS
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.tokens import Token, tokenise
from addestramento.judge.transcript import Transcript, word_starts
from addestramento.paperwork.dispatch import Dispatch, Part

REPEAT, SLOWER, SPELL, WAIT = "ripetete", "lentamente", "sillabate", "attendete"
REQUESTS = (SPELL, SLOWER, REPEAT, WAIT)  # the more particular first
_FILLER = "intercalare"
_MEANINGS = (
    *REQUESTS,
    "passo",
    "ricevuto",
    "chiudo",
    "pronto",
    "ripeto",
    "corretto",
    "errore",
    "scusa",
)
# A request ends its turn, but for the few words that say what it is about.
_MAX_TOKENS_AFTER_REQUEST = 9


@dataclass(frozen=True, slots=True)
class Request:
    """A request to repeat, slow down, spell or wait, and the words that say what it is about."""

    kind: str
    about: tuple[Token, ...]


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


class Utterance:
    """A turn, with its procedure words picked out."""

    def __init__(
        self, transcript: Transcript, dispatch: Dispatch, lexicon: Lexicon, *, acronyms: bool = True
    ) -> None:
        self.transcript, self._lexicon = transcript, lexicon
        self._source = " ".join(word.text for word in transcript.words) or transcript.text
        self.tokens = tokenise(self._source, lexicon, acronyms=acronyms)
        dictated = {token.text for token in tokenise(dispatch.text, lexicon)}
        self._runs = [
            (first, end, None if dictated >= {t.text for t in self.tokens[first:end]} else meaning)
            for first, end, meaning in _phrases_in(self.tokens, lexicon)
        ]
        self.content = [t for a, b, meaning in self._runs if not meaning for t in self.tokens[a:b]]

    @property
    def silent(self) -> bool:
        """Whether there is nothing to judge: no words, or audio with a gap."""
        return not self.tokens or self.transcript.degraded

    def says(self, *meanings: str) -> bool:
        """Whether the turn has one of these procedure words."""
        return any(meaning in meanings for _, _, meaning in self._runs)

    def ends_with(self, *meanings: str) -> bool:
        """Whether the turn ends in one of these procedure words."""
        return bool(self._runs) and self._runs[-1][2] in meanings

    def places(self, *meanings: str) -> set[int]:
        """The tokens of these procedure words."""
        return {at for a, b, meaning in self._runs if meaning in meanings for at in range(a, b)}

    def find(self, cue: cues.Cue) -> list[range]:
        """The tokens of each occurrence of a cue."""
        return cues.find(cue, (token.text for token in self.tokens), self._lexicon)

    def are_sure(self, threshold: float, places: Collection[int]) -> bool:
        """Whether one of these tokens was heard beyond doubt."""
        starts = {self.tokens[at].first for at in places}
        words = self.transcript.words
        placed = zip(words, word_starts([word.text for word in words]), strict=False)
        sure = any(start in starts and word.confidence >= threshold for word, start in placed)
        return sure or (bool(starts) and not words)

    def text(self, first: int, end: int) -> str:
        """The words of these tokens, as they were said."""
        return self._source[self.tokens[first].first : self.tokens[end - 1].end]

    def without(self, places: Collection[int]) -> Transcript:
        """The turn with these tokens left out."""
        cut = {n for at in places for n in range(self.tokens[at].first, self.tokens[at].end)}
        words = self.transcript.words
        placed = zip(words, word_starts([word.text for word in words]), strict=False)
        kept = tuple(w for w, start in placed if not {start, start + len(w.text) - 1} <= cut)
        rest = "".join(" " if n in cut else c for n, c in enumerate(self._source))
        text = " ".join([word.text for word in kept] if words else rest.split())
        return replace(self.transcript, text=text, words=kept) if cut else self.transcript

    def request(self) -> Request | None:
        """The request that the turn makes, if any."""
        for kind in REQUESTS:
            for first, _, meaning in reversed(self._runs):
                if meaning != kind:
                    continue
                after = tuple(t for t in self.content if t.first > self.tokens[first].first)
                short = len(self.content) <= _MAX_TOKENS_AFTER_REQUEST
                if len(after) <= (2 if kind == WAIT else _MAX_TOKENS_AFTER_REQUEST):
                    return Request(kind, tuple(self.content) if short else after)
        return None

    def identifies(self) -> bool:
        """A profile or a train, and something more: a name or a number."""
        words = [t for t in self.content if not self._lexicon.is_function_word(t.text)]
        profiles = self._lexicon.profile_words
        role = any(t.text in profiles or t.text == "treno" for t in words)
        introducing = cues.word_list("presentazione", self._lexicon)
        named = [t for t in words if t.text not in profiles and t.text not in introducing]
        return role and bool(named)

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


def parts_meant(about: Sequence[Token], parts: Sequence[Part], lexicon: Lexicon) -> list[Part]:
    """The parts that a request names: by number, by name, or by their own words."""
    numbers = {str(ORDINALS[f"{t.text[:-1]}o"]) for t in about if f"{t.text[:-1]}o" in ORDINALS}
    numeric = [token for token in about if token.numeric]
    numbers |= {group.digits for group in groups(numeric)} | {digits_of(groups(numeric))}
    if numbered := [part for part in parts if str(part.number) in numbers]:
        return numbered
    asked = {
        stem(t.text) for t in about if t.text == "numero" or not lexicon.is_function_word(t.text)
    }
    if "ultim" in asked:
        return [part for part in parts if part.area == "corpo"][-1:]
    if "intestazion" in asked:
        return [part for part in parts if part.area == "intestazione"]

    def shared(text: str) -> int:
        return len(asked & {stem(token.text) for token in tokenise(text, lexicon)})

    scores = [2 * shared(part.name) + shared(part.wording) for part in parts]
    best = max(scores, default=0)
    everything = best == 0 or "tutt" in asked or asked == {"dispacci"}
    return (
        [] if everything else [p for p, score in zip(parts, scores, strict=True) if score == best]
    )
