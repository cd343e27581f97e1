"""A reply that the trainee cut short, and how the other agent takes it up again."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import dropwhile

from addestramento.call.dialogue.asides import Aside
from addestramento.call.dialogue.cues import word_list
from addestramento.call.dialogue.model import Intent, Reply, Turn
from addestramento.call.dialogue.turn_reader import Reading
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.lexicon import Lexicon
from addestramento.judge.coverage import Coverage
from addestramento.paperwork.dispatch import Phrase
from addestramento.paperwork.dispatch.phrases import line


@dataclass(frozen=True, slots=True)
class Interruption:
    """What was left unsaid. It lasts until that has been said, through any wait."""

    rest: tuple[Phrase, ...]  # from the phrase that was being said
    recent: tuple[str, ...]  # the parts that a bare "ripetete" is about
    unheard: tuple[str, ...]  # the parts of `rest` that were never yet said in full
    lexicon: Lexicon

    @classmethod
    def of(cls, opening: Reply, turns: Sequence[Turn], at: int, lexicon: Lexicon) -> "Interruption":
        """The call's latest reply, cut at that phrase."""
        *earlier, latest = (opening, *(turn.reply for turn in turns))
        heard: set[str] = set()
        for reply, turn in zip(earlier, turns, strict=True):
            cut = len(reply.phrases) if turn.interrupted_at is None else turn.interrupted_at
            heard |= set(_parts(reply.phrases[:cut])) - set(_parts(reply.phrases[cut:]))
        rest = latest.phrases[at:]
        # At a part's first phrase, what was missed is more likely the end of the one before.
        recent = _parts(latest.phrases[max(at - 1, 0) : at + 1]) or _parts(rest)[:1]
        return cls(rest, recent, tuple(p for p in _parts(rest) if p not in heard), lexicon)

    @property
    def phrases_left(self) -> int:
        """How many phrases of the dispatch are still to come."""
        return sum(bool(phrase.part) for phrase in self.rest)

    def reading(
        self, said: Utterance, usual: Reading, carried: Coverage, *, objects: bool
    ) -> Reading:
        """Nobody is scored on what they have not heard yet. An objection need not wait, though."""
        if usual.aside and not usual.stretch and usual.aside.intent is not Intent.SILENCE:
            return replace(usual, aside=self._located(usual.aside))
        if said.silent:
            return Reading(aside=Aside(Intent.HESITATION, said))
        if objects or not self.unheard or self.unheard[-1] in carried.parts:
            return usual
        if usual.aside and usual.aside.intent is not Intent.PARTIAL:
            return Reading(aside=self._located(usual.aside))
        return Reading(aside=Aside(Intent.EARLY, said))

    def resumed(self) -> list[Phrase]:
        """The rest, from the phrase that was cut."""
        return line(self.lexicon.lines["riprendo"], self.lexicon) + list(self.rest)

    def after(self, answer: Sequence[Phrase], *, says_parts_whole: bool = True) -> list[Phrase]:
        """An answer that would have handed the turn back, and then what it leaves of the rest."""
        answered = list(answer)
        while answered and not answered[-1].part:
            answered.pop()
        repeated = _parts(answered) if says_parts_whole else ()
        from_a_part = dropwhile(lambda phrase: not phrase.part, self.rest)
        rest = tuple(dropwhile(lambda phrase: phrase.part in repeated, from_a_part))
        if not _parts(rest):
            return answered + list(rest)
        return answered + replace(self, rest=rest).resumed()

    def _located(self, aside: Aside) -> Aside:
        words = {token.text for token in aside.said.tokens}
        from_the_start = not words.isdisjoint(word_list("dall_inizio", self.lexicon))
        if from_the_start or aside.intent is Intent.SPELL:
            return aside
        return replace(aside, recent=self.recent)


def _parts(phrases: Sequence[Phrase]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(phrase.part for phrase in phrases if phrase.part))
