"""The simulator's replies, at the pace and loudness that the trainee has asked for."""

from collections.abc import Iterable
from dataclasses import replace

from addestramento.call.dialogue.common.state import CallState
from addestramento.call.dialogue.model import (
    Reply,
    Stage,
)
from addestramento.call.dialogue.wording import GO_ON_HINT, HINTS, punctuated
from addestramento.paperwork.dispatch import Part, Phrase
from addestramento.paperwork.dispatch.phrases import line


class Speaking(CallState):
    """Makes replies from the lexicon's lines and the dispatch's phrases."""

    def _line(self, name: str, **words: str) -> list[Phrase]:
        text = self.lexicon.lines[name]
        for key, value in words.items():
            text = text.replace(f"{{{key}}}", value)
        return line(text, self.lexicon)

    def _voiced(self, phrases: Iterable[Phrase]) -> tuple[Phrase, ...]:
        return tuple(replace(phrase, gain_db=self._gain_db) for phrase in punctuated(phrases))

    def _say(self, phrases: Iterable[Phrase], stage: Stage, parts: Iterable[Part] = ()) -> Reply:
        ids = tuple(part.id for part in parts)
        return Reply(self._voiced(phrases), self._pace, stage, HINTS[stage], ids)

    def _awaited_again(self, phrases: list[Phrase]) -> Reply:
        hint = GO_ON_HINT if self.attempt else self.awaited.hint
        return replace(self.awaited, phrases=self._voiced(phrases), pace=self._pace, hint=hint)

    def _close(self, name: str) -> Reply:
        return Reply(self._voiced(self._line(name)), self._pace, Stage.CLOSED, done=True)
