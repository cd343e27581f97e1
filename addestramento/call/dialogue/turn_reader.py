"""What a turn does to the attempt: it adds to it, ends it, starts it again, or leaves it be.

A turn is a stretch of the dispatch, an aside, or a stretch and then an aside. Nothing here looks at
whether the stretch is right, so no answer to an aside tells the trainee that.
"""

from dataclasses import dataclass, replace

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
from addestramento.call.dialogue.stretches import AttemptSoFar
from addestramento.call.dialogue.trailing_aside import split_trailing_aside
from addestramento.call.dialogue.utterance import Utterance
from addestramento.judge.evidence import THRESHOLDS
from addestramento.judge.transcript import Transcript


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

    so_far: AttemptSoFar
    is_fresh: bool  # the trainee's last turn was no wait and no request, which "va bene" may end

    def read(self, said: Utterance) -> Reading:
        """Split the turn, and tell whether the attempt ends with it."""
        rest = self._after_restart(said)
        if rest is None:
            return self._read(said)
        afresh = TurnReader(replace(self.so_far, earlier=()), is_fresh=False)
        if rest.content and (reading := afresh._read(rest)).stretch:
            return replace(reading, restarts=True)
        aside = read_aside(rest)
        is_request = aside.intent.is_repetition or aside.intent is Intent.WAIT
        return Reading(aside=aside if is_request else Aside(Intent.RESTART, said), restarts=True)

    def _read(self, said: Utterance) -> Reading:
        so_far = self.so_far
        if split := split_trailing_aside(said, so_far):
            body, aside = split
            if so_far.is_completed_by(body, pauses=True):
                return Reading(self._resumed(said))
            return Reading(self._resumed(body), aside, progress=len(so_far.after(body).said))
        if not so_far.is_stretch(said):
            return self._without_stretch(said)
        aside = read_aside(said.last_clauses)
        pauses = aside.intent is Intent.WAIT
        is_handed_over = so_far.is_handed_over(said) and not pauses
        if is_handed_over or so_far.is_completed_by(said, pauses=pauses):
            return Reading(self._resumed(said))
        aside = aside if pauses else Aside(Intent.PARTIAL, said)
        return Reading(self._resumed(said), aside, progress=len(so_far.after(said).said))

    def _without_stretch(self, said: Utterance) -> Reading:
        aside = read_aside(said)
        if self._ends_attempt(said, aside):
            # Words that add nothing to a read-back must not spoil it.
            return Reading(None if self.so_far.earlier else said.transcript)
        if (
            self.so_far.earlier
            and said.retracts
            and aside.intent in (Intent.HESITATION, Intent.UNCLEAR)
        ):
            return Reading(said.only("errore"), Aside(Intent.PARTIAL, said))
        return Reading(aside=aside)

    def _ends_attempt(self, said: Utterance, aside: Aside) -> bool:
        """Whether a turn that says nothing of the dispatch gives up the rest of it."""
        if self.so_far.scope.by_receiver and accepts(said, casually=self.is_fresh):
            return True
        if asks_something(said) or aside.intent in (Intent.WAIT, Intent.PRESENCE):
            return False
        if not self.so_far.scope.by_receiver and said.ends_in(Cue.INVITATION):
            return aside.intent is not Intent.ANNOUNCEMENT
        if self.so_far.earlier and self.is_fresh and said.ends_in(Cue.FINISHED):
            return True
        ending = said.places("passo", "chiudo")
        if self.so_far.earlier and not self.so_far.scope.by_receiver:
            ending |= said.places("corretto")
        is_bare = len(ending) == len(said.tokens) or bool(self.so_far.earlier and not said.content)
        return is_bare and said.are_sure(THRESHOLDS.sure, ending)

    def _resumed(self, said: Utterance) -> Transcript:
        """The turn less the clauses with which the trainee comes back to the line."""
        start = 0
        for end in said.clause_starts[1:]:
            clause = said.excerpt(start, end)
            if clause.says("errore", "scusa", "ripeto") and not cues_in(clause):
                break
            if not is_all_talk(clause) or self.so_far.carried_by(clause).carried:
                break
            start = end
        return said.excerpt(start, len(said.tokens)).transcript

    def _after_restart(self, said: Utterance) -> Utterance | None:
        """What follows the turn's last "ripeto tutto", if that takes back all before it."""
        for span in reversed(said.find_talk(Cue.RESTART)):
            rest = said.excerpt(said.talk_end(span.stop), len(said.tokens))
            own = self.so_far.carried_by(rest)
            if not own.carried or min(own.said, default=own.asked) <= 1:
                return rest
            # "Ricomincio: prescrizione tre…" starts only that part again.
            is_total = said.tokens[span[-1]].text == "tutto" and span.stop in said.clause_starts
            if is_total and said.excerpt(0, span.start).ends_with("errore"):
                return rest
        return None
