"""The opening of a call: what each turn of the identification settles, and what is asked next."""

from dataclasses import dataclass, replace
from itertools import takewhile

from addestramento.call.dialogue.asides import accepts, asks_something
from addestramento.call.dialogue.cues import Cue
from addestramento.call.dialogue.identity.claims import Subject
from addestramento.call.dialogue.identity.identification import Finding, Identification, objects
from addestramento.call.dialogue.identity.misdirection import checks_address, misdirection_of
from addestramento.call.dialogue.model import CallOptions
from addestramento.call.dialogue.scorecard import step
from addestramento.call.dialogue.stretches import MANY_WORDS, MOST
from addestramento.call.dialogue.utterance import Utterance
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import ErrorKind, FieldVerdict, Outcome, Scope
from addestramento.judge.coverage import coverage
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.scenario import Role

STEPS = IDENTIFICATION, ADDRESS = "identificazione", "controllo_chiamata"
# An incomplete or unclear identification is asked for once more.
MAX_HEARINGS = 2


@dataclass(frozen=True, slots=True)
class Progress:
    """The steps that a turn settled, and the line of the lexicon that asks for more."""

    steps: tuple[FieldVerdict, ...] = ()
    question: str = ""  # empty when the opening is over


class Opening:
    """Judges the identification and, if the transmitter calls the train, the check of that."""

    def __init__(
        self, dispatch: Dispatch, lexicon: Lexicon, role: Role, options: CallOptions
    ) -> None:
        self._dispatch, self._lexicon = dispatch, lexicon
        self.address_is_open = role is Role.RECEIVER and checks_address(dispatch)
        slip = misdirection_of(dispatch, lexicon, options.seed) if self.address_is_open else None
        self.misdirection = slip
        self._identification = Identification(dispatch, lexicon, role, options, slip)
        self._hearings = 0
        self._questioned = False

    def is_answer(self, said: Utterance) -> bool:
        """Whether the turn says who or where its speaker is, or takes a stand on the call."""
        if self.starts_dispatch(said):
            return True
        findings, asks = self._identification.findings(said), asks_something(said)
        if asks and not said.find_talk(Cue.INTRODUCTION):
            # "Che treno ha chiamato, il 512?" says nothing of the speaker.
            findings = [f for f in findings if f.subject in (Subject.PROFILE, Subject.SURNAME)]
        if findings or not self.address_is_open:
            return bool(findings)
        return not asks and (objects(said) or accepts(said, casually=True) or self._says_yes(said))

    def _says_yes(self, said: Utterance) -> bool:
        return self._questioned and bool(said.find(Cue.CASUAL_YES))

    def starts_dispatch(self, said: Utterance) -> bool:
        """Whether the turn goes on to the dispatch, with or without an identification."""
        if len(said.tokens) < MANY_WORDS:
            return False
        own = coverage(self._dispatch, said.transcript, self._lexicon, Scope())
        return own.carried >= MANY_WORDS and (
            0 in own.said or (own.reaches_end and own.share >= MOST)
        )

    def dispatch_start(self, said: Utterance) -> int:
        """The token at which the dispatch begins, in a turn that `starts_dispatch`."""

        def words_from(start: int) -> int:
            rest = said.excerpt(start, len(said.tokens)).transcript
            return len(coverage(self._dispatch, rest, self._lexicon, Scope()).said)

        most = words_from(0)
        starts = takewhile(lambda start: words_from(start) >= most, said.clause_starts)
        return max(starts, default=0)

    def hear(self, said: Utterance, *, is_last: bool = False) -> Progress:
        """`is_last` when the trainee has gone on to the dispatch, and cannot be asked again."""
        is_last = is_last or self.starts_dispatch(said)
        findings = (
            [] if said.silent or self.starts_dispatch(said) else self._identification.findings(said)
        )
        self._identification.given |= {f.subject for f in findings if f.outcome is Outcome.CORRECT}
        steps: list[FieldVerdict] = []
        if self.address_is_open and not said.silent:
            if not is_last and self._should_question(said):
                self._questioned = True
                return Progress(question="confermate_chiamata")
            steps.append(self._address_step(said))
            self.address_is_open = False
            self._hearings -= not findings
        self._hearings += 1
        verdict = self._identification_step(said, findings)
        is_settled = verdict.outcome is Outcome.CORRECT or verdict.error is ErrorKind.SUBSTITUTION
        if not is_settled and self._hearings < MAX_HEARINGS and not is_last:
            return Progress(tuple(steps), "identificatevi")
        if self.address_is_open:
            steps.append(replace(self._address_step(said), outcome=Outcome.UNSURE))
        return Progress((*steps, verdict))

    def _should_question(self, said: Utterance) -> bool:
        """The right train with no word of objection may be chance, and a "no" may be misheard."""
        slip = self.misdirection
        if self._questioned:
            return False
        if slip is None:
            return objects(said) and said.is_doubtful
        gives_truth = slip.subject in self._identification.given
        return not objects(said) and (gives_truth or said.is_doubtful)

    def _address_step(self, said: Utterance) -> FieldVerdict:
        slip = self.misdirection
        outcome = Outcome.CORRECT
        if objects(said) != (slip is not None):
            outcome = Outcome.UNSURE if said.is_doubtful else Outcome.WRONG
        if slip is None:
            message = "Treno e segnale chiamati erano i vostri: non c'era nulla da contestare."
        else:
            message = (
                f"Il trasmittente ha detto «{slip.subject} {slip.called}» invece di "
                f"«{slip.right}»: va detto subito, o l'ordine va al treno o al segnale sbagliato."
            )
        return step(
            ADDRESS, "Controllo della chiamata", outcome, message,
            heard=said.transcript.text, critical=slip is not None,
        )  # fmt: skip

    def _identification_step(self, said: Utterance, findings: list[Finding]) -> FieldVerdict:
        outcome = Outcome.worst(finding.outcome for finding in findings)
        if outcome is not Outcome.CORRECT:
            message = " ".join(f.message for f in findings if f.outcome is outcome)
            error = ErrorKind.SUBSTITUTION if outcome is Outcome.WRONG else None
            return replace(identification_step(outcome, said), error=error, message=message)
        if not self._identification.is_complete:
            is_heard = not said.transcript.spoken and not said.transcript.degraded
            outcome = Outcome.WRONG if is_heard else Outcome.UNSURE
        return identification_step(outcome, said)


def identification_step(outcome: Outcome, said: Utterance) -> FieldVerdict:
    """The verdict on an identification that is right, or else incomplete."""
    message = "All'inizio della chiamata vanno detti profilo e cognome."
    return step(IDENTIFICATION, "Identificazione", outcome, message, heard=said.transcript.text)
