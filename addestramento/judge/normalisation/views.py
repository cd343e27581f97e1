"""The turn's tokens as values are read from them: "due, ehm, doppio zero" is 2 0 0."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from addestramento.italian.lexicon import Lexicon
from addestramento.italian.phrase_table import PhraseTable
from addestramento.italian.tokens import Pause, Token, merge
from addestramento.judge.normalisation.asides import Aside, Cue


@dataclass(frozen=True)
class View:
    """Tokens that stand for some of the turn's, and which."""

    tokens: list[Token]
    firsts: list[int]  # for each, where it begins among the turn's tokens
    ends: list[int]
    cues: dict[int, Cue]  # by the token that follows them

    @classmethod
    def of(cls, tokens: Sequence[Token]) -> "View":
        places = range(len(tokens) + 1)
        return cls(list(tokens), list(places[:-1]), list(places[1:]), {})

    def index(self, at: int) -> int | None:
        """The token that begins at this one of the turn's, if one does."""
        return self._indices.get(at)

    def stop(self, index: int) -> int:
        """Where a value that begins here must end: none runs across a correction."""
        return self._stops[index]

    @cached_property
    def _indices(self) -> dict[int, int]:
        return {first: index for index, first in reversed(list(enumerate(self.firsts)))}

    @cached_property
    def _stops(self) -> list[int]:
        stops: list[int] = []
        for stop in [*sorted(self.cues), len(self.tokens)]:
            stops += [stop] * (stop - len(stops))
        return stops

    def merged(self, source: str, equivalents: PhraseTable[str]) -> "View":
        """The view with each abbreviation or synonym as the one word that stands for it."""
        view, start = View([], [], [], {}), 0
        for token, end in merge(self.tokens, source, equivalents):
            if start in self.cues:
                view.cues[len(view.tokens)] = self.cues[start]
            view._append(token, self.firsts[start], self.ends[end - 1])
            start = end
        return view

    def _append(self, token: Token, first: int, end: int) -> None:
        self.tokens.append(token)
        self.firsts.append(first)
        self.ends.append(end)


def content_view(
    tokens: Sequence[Token], asides: Mapping[int, list[Aside]], lexicon: Lexicon
) -> View:
    """The tokens less every aside, with "doppio" said out."""
    view, at = View([], [], [], {}), 0
    while at < len(tokens):
        if at in asides:
            aside = asides[at][0]
            if aside.cue:
                size = len(view.tokens)
                view.cues[size] = max(aside.cue, view.cues.get(size, aside.cue))
            at = aside.end
            continue
        token, times = tokens[at], _multiplier(tokens, at, lexicon)
        if view.ends and view.ends[-1] < at:
            token = replace(token, pause=Pause.BREAK)
        if times:
            for _ in range(times):
                view._append(tokens[at + 1], at, at + 2)
        else:
            view._append(token, at, at + 1)
        at = view.ends[-1]
    return view


def _multiplier(tokens: Sequence[Token], at: int, lexicon: Lexicon) -> int:
    times = lexicon.harmless.multipliers.get(tokens[at].text, 0)
    if not times or at + 1 == len(tokens):
        return 0
    following = tokens[at + 1]
    return times if following.is_digit or following.text in lexicon.letter_of_word else 0
