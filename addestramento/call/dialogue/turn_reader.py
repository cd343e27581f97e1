"""Whether a turn is an attempt at the dispatch, by how much of the dispatch it carries.

A turn is a stretch of the dispatch, an aside, or a stretch and then an aside. Nothing here looks at
whether the stretch is right, so no answer to an aside tells the trainee that.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from addestramento.call.dialogue.asides import (
    Aside,
    accepts,
    asks_something,
    cues_in,
    is_all_talk,
    read_aside,
)
from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.model import Intent
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import Scope
from addestramento.judge.coverage import Coverage, coverage
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.reference.receiver import OWN_NUMBER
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
MAX_CLOSING_ASIDE_TOKENS = 25


@dataclass(frozen=True, slots=True)
class Reading:
    """What to do with a turn."""

    stretch: Transcript | None = None  # to add to the attempt
    aside: Aside | None = None  # to answer; with none, the attempt is over and is judged
    restarts: bool = False  # what was said before is taken back
    progress: int = 0  # how many of the words asked for the attempt now has


@dataclass(frozen=True)
class TurnReader:
    """Reads one turn at a point of the call where some of the dispatch is asked for."""

    dispatch: Dispatch
    lexicon: Lexicon
    scope: Scope
    earlier: Sequence[Transcript]  # the attempt's stretches so far
    closing: Sequence[str]  # the receiver's own lines that are due, in their order
    is_fresh: bool  # the other agent has just asked for it, with no aside since

    def read(self, said: Utterance) -> Reading:
        """Split the turn, and tell whether the attempt ends with it."""
        if (rest := self._after_restart(said)) is None:
            return self._read(said)
        reading = replace(self, earlier=(), is_fresh=False)._read(rest) if rest.content else None
        if reading and reading.stretch:
            return replace(reading, restarts=True)
        aside = read_aside(rest)
        is_request = aside.intent.is_repetition or aside.intent is Intent.WAIT
        return Reading(aside=aside if is_request else Aside(Intent.RESTART, said), restarts=True)

    def is_complete(self, said: Utterance) -> bool:
        """Whether the attempt would have reached its end with this turn."""
        return self._is_complete(self._with_earlier(said))

    def _read(self, said: Utterance) -> Reading:
        for body, aside in self._closing_asides(said):
            so_far = self._with_earlier(body)
            if self._is_complete(so_far):
                return Reading(said.transcript)
            return Reading(self._resumed(body), aside, progress=len(so_far.said))
        if not self._is_stretch(said):
            return self._without_stretch(said)
        so_far, aside = self._with_earlier(said), read_aside(said.last_clauses)
        pauses = aside.intent is Intent.WAIT
        if self._is_complete(so_far, pauses=pauses) or (self._hands_over(said) and not pauses):
            return Reading(self._resumed(said))
        aside = aside if pauses else Aside(Intent.PARTIAL, said)
        return Reading(self._resumed(said), aside, progress=len(so_far.said))

    def _without_stretch(self, said: Utterance) -> Reading:
        aside = read_aside(said)
        if self._ends_attempt(said, aside):
            # Words that add nothing to a read-back must not spoil it.
            return Reading(None if self.earlier else said.transcript)
        if self.earlier and said.retracts and aside.intent in (Intent.HESITATION, Intent.UNCLEAR):
            return Reading(said.only("errore"), Aside(Intent.PARTIAL, said))
        return Reading(aside=aside)

    def _ends_attempt(self, said: Utterance, aside: Aside) -> bool:
        """Whether a turn that says nothing of the dispatch gives up the rest of it."""
        if self.scope.by_receiver and accepts(said, casually=self.is_fresh):
            return True
        if asks_something(said) or aside.intent in (Intent.WAIT, Intent.PRESENCE):
            return False
        if not self.scope.by_receiver and said.ends_in(Cue.INVITATION):
            return aside.intent is not Intent.ANNOUNCEMENT
        if self.earlier and self.is_fresh and said.ends_in(Cue.FINISHED):
            return True
        ending = said.places("passo", "chiudo")
        if self.earlier and not self.scope.by_receiver:
            ending |= said.places("corretto")
        is_bare = len(ending) == len(said.tokens) or bool(self.earlier and not said.content)
        return is_bare and said.are_sure(THRESHOLDS.sure, ending)

    def _is_stretch(self, said: Utterance) -> bool:
        own = self._coverage(said.transcript)
        if self._is_question(said, own):
            return False
        if self._gives_closing(said, own):
            return True
        if own.share >= MOST or self._continues(said) or self._qualifies(said):
            return True
        if not own.carried:
            return False
        if own.carried >= MANY_WORDS and len(own.parts) > MAX_PARTS_ASKED + 1:
            return True
        if said.find_talk(Cue.INTRODUCTION) or self._announces(said):
            return False
        if own.carried >= MANY_WORDS or (self.earlier and said.retracts):
            return True
        if read_aside(said).intent is Intent.PRESENCE:
            return False
        if cues_in(said) or said.is_about_the_call():
            return (
                self._states_something(own) and self._is_pure(said) and not said.transcript.spoken
            )
        if self._hands_over(said):
            return own.purity >= MIN_RETELLING_PURITY
        # Intonation is not heard, and a few words out of their place are most often a question.
        is_retelling = self._states_something(own) and own.purity >= MIN_RETELLING_PURITY
        return is_retelling and not said.transcript.spoken

    @staticmethod
    def _states_something(own: Coverage) -> bool:
        return bool(own.values) or own.differs or own.carried >= MIN_WORDING

    def _qualifies(self, said: Utterance) -> bool:
        """Whether it may add to the order that was being said: "tranne l'ultimo"."""
        if not self.earlier or said.transcript.spoken or cues_in(said):
            return False
        if said.says("scusa") or any(map(said.is_talk, said.content_places)):
            return False
        return said.has_term or any(span.start == 0 for span in said.find(Cue.CONDITION))

    def _announces(self, said: Utterance) -> bool:
        return not self.scope.by_receiver and bool(said.find_talk(Cue.ANNOUNCEMENT))

    def _is_question(self, said: Utterance, own: Coverage) -> bool:
        if not asks_something(said) or len(own.parts) > MAX_PARTS_ASKED:
            return False
        if not read_aside(said).intent.is_repetition and self._continues(said):
            return False  # "…fermo al segnale, mi sente?"
        if own.share < MOST and not (self.closing and own.closing >= set(self.closing)):
            return True
        # All that was asked for, and then "giusto?", is a read-back.
        opens_asking = any(span.start <= 2 and i.is_repetition for i, span in cues_in(said))
        return own.carried < MANY_WORDS and (opens_asking or said.offers_alternatives)

    def _gives_closing(self, said: Utterance, own: Coverage) -> bool:
        """Before the read-back is over, a name alone only says who is on the line."""
        if not self.scope.by_receiver or not self.scope.confirmation:
            return False
        if OWN_NUMBER in own.closing and not own.other > len(own.closing) + 2:
            return True
        if not self.closing or (own.asked and not self._coverage_so_far().reaches_end):
            return False
        is_any_name = not cues_in(said) and 0 < len(said.content) <= 2
        return bool(own.closing) or (is_any_name and not said.is_about_the_call())

    def _continues(self, said: Utterance) -> bool:
        """Whether it goes on from where the attempt stands."""
        own = self._coverage(said.transcript)
        if not own.carried and not (self.earlier and said.content):
            return False
        before, after = self._coverage_so_far(), self._with_earlier(said)
        if max(before.said, default=-1) + 1 not in after.said - before.said:
            return False
        # Alone, a signature or half a number may align with anything.
        gained = after.carried - before.carried + len(after.closing - before.closing)
        fits_there = gained >= MIN_PURITY * (gained + after.other - before.other)
        return (fits_there and bool(self.earlier) and not cues_in(said)) or self._is_pure(said)

    def _is_pure(self, said: Utterance) -> bool:
        """Whether it is mostly the dispatch's words. Those of a cue ("due minuti") are not."""
        cued = {at for _, span in cues_in(said) for at in span}
        own = self._coverage(said.without(cued))
        talk = {at for at in said.content_places - cued if said.is_talk(at)}
        return own.carried > 0 and own.carried >= MIN_PURITY * (
            own.carried + max(own.other, len(talk))
        )

    def _closing_asides(self, said: Utterance) -> Iterator[tuple[Utterance, Aside]]:
        """Each way to cut the turn in a stretch and the request or question that ends it."""
        if said.is_one_question and self._is_question(said, self._coverage(said.transcript)):
            return
        for start in self._aside_starts(said):
            body, tail = said.excerpt(0, start), said.excerpt(start, len(said.tokens))
            aside = self._as_closing_aside(tail)
            if aside and self._is_stretch_before(body, aside) and not self._reads_on(body, tail):
                yield body, aside

    def _reads_on(self, body: Utterance, tail: Utterance) -> bool:
        """Whether the tail begins with the next words of the dispatch, which must then stand."""
        if tail.offers_alternatives or any(span.start <= 1 for _, span in cues_in(tail)):
            return False
        return replace(self, earlier=(*self.earlier, body.transcript))._continues(tail)

    def _aside_starts(self, said: Utterance) -> list[int]:
        starts = {said.talk_start(span.start) for _, span in cues_in(said)}
        if said.is_question:
            starts |= {said.sentence_start, said.clause_start(len(said.tokens) - 1)}
        earliest = max(1, len(said.tokens) - MAX_CLOSING_ASIDE_TOKENS)
        return sorted(start for start in starts if start >= earliest)

    def _as_closing_aside(self, tail: Utterance) -> Aside | None:
        """None if the words may bear on the order, and so must be judged."""
        aside, own = read_aside(tail), self._coverage(tail.transcript)
        if tail.says("errore") and own.carried and not asks_something(tail):
            return None
        if not self.scope.by_receiver and not tail.content and tail.says("ripetete"):
            return None
        if aside.intent.is_repetition or tail.is_question:
            is_cued = any(intent.is_repetition for intent, _ in cues_in(tail))
            if not own.carried:
                return aside if is_cued else Aside(Intent.PARTIAL, tail)
            is_marked = is_cued or tail.offers_alternatives or tail.opens_sentence
            is_short = len(own.parts) <= MAX_PARTS_ASKED and own.carried < MANY_WORDS
            return aside if is_marked and is_short and not tail.ends_in_tag else None
        if aside.intent not in (Intent.WAIT, Intent.PRESENCE) or tail.has_term:
            return None
        if aside.intent is Intent.PRESENCE and (self._hands_over(tail) or not is_all_talk(tail)):
            return None
        return None if own.carried and self._is_pure(tail) else aside

    def _is_stretch_before(self, body: Utterance, aside: Aside) -> bool:
        if aside.intent is Intent.WAIT and self._is_pure(body) and not asks_something(body):
            return self._is_stretch(body) or not body.find_talk(Cue.INTRODUCTION)
        own = self._coverage(body.transcript)
        if aside.intent.is_repetition and len(own.parts) <= 1 and own.carried < MANY_WORDS:
            return bool(self.earlier) and self._continues(body)  # "il treno, ripetete"
        return self._is_stretch(body)

    def _resumed(self, said: Utterance) -> Transcript:
        """The turn less the clauses with which the trainee comes back to the line."""
        start = 0
        for end in said.clause_starts[1:]:
            clause = said.excerpt(start, end)
            if clause.says("errore", "scusa", "ripeto") and not cues_in(clause):
                break
            if not is_all_talk(clause) or self._coverage(clause.transcript).carried:
                break
            start = end
        return said.excerpt(start, len(said.tokens)).transcript

    def _after_restart(self, said: Utterance) -> Utterance | None:
        """What follows the turn's last "ripeto tutto", if that takes back all before it."""
        for span in reversed(said.find_talk(Cue.RESTART)):
            rest = said.excerpt(said.talk_end(span.stop), len(said.tokens))
            own = self._coverage(rest.transcript)
            if not own.carried or min(own.said, default=own.asked) <= 1:
                return rest
            # "Ricomincio: prescrizione tre…" starts only that part again.
            is_total = said.tokens[span[-1]].text == "tutto" and span.stop in said.clause_starts
            if is_total and said.excerpt(0, span.start).ends_with("errore"):
                return rest
        return None

    def _hands_over(self, said: Utterance) -> bool:
        if said.is_question:
            return False
        if not self.scope.by_receiver:
            invites = said.ends_in(Cue.INVITATION) or said.closes_with("ripetete")
            return invites or said.closes_with("passo", "chiudo") or said.ends_in(Cue.FINISHED)
        return said.closes_with("passo", "chiudo", "ricevuto") or said.ends_in(Cue.FINISHED)

    def _is_complete(self, so_far: Coverage, *, pauses: bool = False) -> bool:
        if not self.closing:
            return so_far.reaches_end and (so_far.share >= MOST or not so_far.asked)
        if so_far.closing >= set(self.closing):
            return so_far.reaches_end or OWN_NUMBER in so_far.closing
        return not pauses and so_far.reaches_end and self.closing[-1] in so_far.closing

    def _with_earlier(self, said: Utterance) -> Coverage:
        return self._coverage(joined([*self.earlier, said.transcript]))

    def _coverage_so_far(self) -> Coverage:
        return self._coverage(joined(self.earlier))

    def _coverage(self, transcript: Transcript) -> Coverage:
        if transcript.text not in self._covered:
            found = coverage(self.dispatch, transcript, self.lexicon, self.scope)
            self._covered[transcript.text] = found
        return self._covered[transcript.text]

    @cached_property
    def _covered(self) -> dict[str, Coverage]:
        return {}
