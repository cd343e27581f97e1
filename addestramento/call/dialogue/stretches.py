"""Whether some words are a stretch of the dispatch, by how much of the dispatch they carry."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from addestramento.call.dialogue.asides import (
    asks_something,
    cued_places,
    cues_in,
    read_aside,
)
from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.model import Intent
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import Scope
from addestramento.judge.coverage import Coverage, coverage
from addestramento.judge.reference.receiver import OWN_NAME, OWN_NUMBER
from addestramento.judge.transcript import Transcript
from addestramento.judge.transcript.splicing import joined
from addestramento.paperwork.dispatch import Dispatch

# A turn with this share of what was asked is an attempt, whatever else it holds.
MOST = 0.5
# No remark holds this many of the dispatch's words and values.
MANY_WORDS = 8
# A shorter turn is a stretch of the dispatch if this share of its own words are the dispatch's.
MIN_PURITY = 0.6
# With no request and no talk of the call in it, less will do: it retells the order.
MIN_RETELLING_PURITY = 0.4
# Out of their place and with no value, fewer of the form's words than this may be chance.
MIN_WORDING = 3
# A question is about one part, or about two that are said together.
MAX_PARTS_ASKED = 2
# A request that comes within this many tokens of the start is what the turn is for.
_OPENING_TOKENS = 2
_MAX_NAME_WORDS = 2


@dataclass(frozen=True)
class AttemptSoFar:
    """What is asked for, and what the trainee has said of it in earlier turns."""

    dispatch: Dispatch
    lexicon: Lexicon
    scope: Scope
    earlier: Sequence[Transcript]
    closing: Sequence[str]  # the receiver's own lines that are due, in their order

    def is_stretch(self, said: Utterance) -> bool:
        """Whether the words belong to the attempt, rightly or wrongly."""
        own = self.carried_by(said)
        if self.is_question(said):
            return False
        if own.share >= MOST or self._gives_closing(said):
            return True
        if self.is_continued_by(said) or self._is_qualified_by(said):
            return True
        return own.carried > 0 and self._is_stretch_out_of_place(said)

    def _is_stretch_out_of_place(self, said: Utterance) -> bool:
        own = self.carried_by(said)
        is_long = own.carried >= MANY_WORDS
        # Saying where one is, or which form is coming, takes some of the dispatch's words.
        announces = not self.scope.by_receiver and said.find_talk(Cue.ANNOUNCEMENT)
        if announces or said.find_talk(Cue.INTRODUCTION):
            return is_long and len(own.parts) > MAX_PARTS_ASKED + 1
        if is_long or (self.earlier and said.retracts):
            return True
        is_talk = bool(cues_in(said)) or said.is_about_the_call()
        if self.is_handed_over(said) and not is_talk:
            return own.purity >= MIN_RETELLING_PURITY
        # Intonation is not heard, and a few words out of their place are most often a question.
        if said.transcript.spoken or read_aside(said).intent is Intent.PRESENCE:
            return False
        if not (own.values or own.differs or own.carried >= MIN_WORDING):
            return False
        return self.is_pure(said) if is_talk else own.purity >= MIN_RETELLING_PURITY

    def is_question(self, said: Utterance) -> bool:
        """Whether the words ask about the dispatch, and so assert none of it."""
        own = self.carried_by(said)
        if not asks_something(said) or len(own.parts) > MAX_PARTS_ASKED:
            return False
        if not read_aside(said).intent.is_repetition and self.is_continued_by(said):
            return False  # "…fermo al segnale, mi sente?"
        closes = bool(self.closing) and own.closing >= set(self.closing)
        if own.share < MOST and not closes:
            return True
        if closes and not said.is_question and read_aside(said).intent is Intent.QUESTION:
            return False  # who signs off asks nothing, though they say "tutto quanto"
        # All that was asked for, and then "giusto?", is a read-back.
        requests = (span for intent, span in cues_in(said) if intent.is_repetition)
        opens_asking = any(span.start <= _OPENING_TOKENS for span in requests)
        return own.carried < MANY_WORDS and (opens_asking or said.offers_alternatives)

    def is_continued_by(self, said: Utterance) -> bool:
        """Whether the words go on from where the attempt stands."""
        if not said.content or not (self.earlier or self.carried_by(said).carried):
            return False
        before, after = self._coverage(joined(self.earlier)), self.after(said)
        if max(before.said, default=-1) + 1 not in after.said - before.said:
            return False
        if self.earlier and not cues_in(said):
            # Alone, a signature or half a number may align with anything.
            gained = after.carried - before.carried + len(after.closing - before.closing)
            if _is_mostly(gained, after.other - before.other):
                return True
        return self.is_pure(said)

    def is_pure(self, said: Utterance) -> bool:
        """Whether it is mostly the dispatch's words. Those of a cue ("due minuti") are not."""
        cued = cued_places(said)
        own = self._coverage(said.without(cued))
        talk = sum(map(said.is_talk, said.content_places - cued))
        return _is_mostly(own.carried, max(own.other, talk))

    def _is_qualified_by(self, said: Utterance) -> bool:
        """Whether the words may add to the order that was being said: "tranne l'ultimo"."""
        if not self.earlier or said.transcript.spoken or cues_in(said):
            return False
        if said.says("scusa") or any(map(said.is_talk, said.content_places)):
            return False
        return said.has_term or any(span.start == 0 for span in said.find(Cue.CONDITION))

    def _gives_closing(self, said: Utterance) -> bool:
        """Before the read-back is over, a name alone only says who is on the line."""
        if not self.scope.by_receiver or not self.scope.confirmation:
            return False
        own = self.carried_by(said)
        if OWN_NUMBER in own.closing and own.other <= len(own.closing):
            return True
        if not self.closing or not self._coverage(joined(self.earlier)).reaches_end:
            return False
        is_talk = bool(cues_in(said)) or any(map(said.is_talk, said.content_places))
        if is_talk:
            return OWN_NAME in own.closing and read_aside(said).intent is not Intent.PRESENCE
        return bool(own.closing) or 0 < len(said.content) <= _MAX_NAME_WORDS

    def is_handed_over(self, said: Utterance) -> bool:
        """Whether the words end by giving the other agent the turn."""
        if said.is_question:
            return False
        if said.ends_in(Cue.FINISHED) or said.closes_with("passo", "chiudo"):
            return True
        if self.scope.by_receiver:
            return said.closes_with("ricevuto")
        return said.ends_in(Cue.INVITATION) or said.closes_with("ripetete")

    def is_completed_by(self, said: Utterance, *, pauses: bool = False) -> bool:
        """Whether the attempt reaches its end. One who `pauses` may still add to the closing."""
        after = self.after(said)
        if not self.closing:
            return after.reaches_end and (after.share >= MOST or not after.asked)
        if after.closing >= set(self.closing):
            return after.reaches_end or OWN_NUMBER in after.closing
        return not pauses and after.reaches_end and self.closing[-1] in after.closing

    def carried_by(self, said: Utterance) -> Coverage:
        """What the words carry on their own."""
        return self._coverage(said.transcript)

    def after(self, said: Utterance) -> Coverage:
        """What the attempt carries once the words are added to it."""
        return self._coverage(joined([*self.earlier, said.transcript]))

    def _coverage(self, transcript: Transcript) -> Coverage:
        if transcript.text not in self._covered:
            found = coverage(self.dispatch, transcript, self.lexicon, self.scope)
            self._covered[transcript.text] = found
        return self._covered[transcript.text]

    @cached_property
    def _covered(self) -> dict[str, Coverage]:
        return {}


def _is_mostly(carried: int, other: int) -> bool:
    return carried > 0 and carried >= MIN_PURITY * (carried + other)
