"""The transmitter's answer to a read-back that may be wrong, judged inside a real call."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from addestramento.call.dialogue import CallOptions, Stage, TransmittingCall
from addestramento.call.dialogue.simulated import SimulatedTrainee
from addestramento.italian.lexicon import Lexicon
from addestramento.judge import Outcome, Verdict
from addestramento.judge.transcript import ClaimedWord, Transcript, typed
from addestramento.paperwork.dispatch import Dispatch, Phrase, dictate
from addestramento.paperwork.dispatch.mistakes import MistakeKind
from addestramento.paperwork.dispatch.phrases import line, words_of
from benchmarks.judge.deck import Card, breaths, perform
from benchmarks.judge.lines import LINES
from benchmarks.judge.trial import Trial, Truth, dice

NAME = "risposte"
STEP = "verifica_collazionamento"
CORRECTS, CONFIRMS = "corrects the error", "confirms a right read-back"
LETS_PASS, REPEATS, OBJECTS = "confirms an error", "repeats the error", "objects to a right one"
# Right and wrong by turns.
_CASES = (CORRECTS, REPEATS, CORRECTS, LETS_PASS, CONFIRMS, REPEATS, CORRECTS, OBJECTS)
_LEFT_OUT = (MistakeKind.MISSING_PRESCRIPTION, MistakeKind.NO_OWN_NUMBER)


@dataclass(frozen=True, slots=True)
class _Check:
    seed: int

    def call(self, dispatch: Dispatch, lexicon: Lexicon) -> TransmittingCall:
        """A call in which the form has been dictated, by keyboard, and read back."""
        # With one attempt, a wrong answer is settled at once.
        options = CallOptions(self.seed, max_attempts=1, identification=False)
        call = TransmittingCall(dispatch, lexicon, options)
        trainee = SimulatedTrainee(call)
        while call.reply.stage is not Stage.CHECK:
            call.hear(typed(words_of(trainee.answer())))
        return call

    def claimed_words(
        self, dispatch: Dispatch, blind: Transcript, lexicon: Lexicon
    ) -> tuple[ClaimedWord, ...]:
        return self.call(dispatch, lexicon).claimed_words(blind)

    def __call__(self, dispatch: Dispatch, transcript: Transcript, lexicon: Lexicon) -> Verdict:
        call = self.call(dispatch, lexicon)
        call.hear(transcript)
        steps = tuple(each.first for each in call.result().procedure if each.first.field == STEP)
        return Verdict(steps[0].outcome if steps else Outcome.UNSURE, transcript.text, (), steps)


def answer_trials(
    cards: Sequence[Card], count: int, seed: int, lexicon: Lexicon
) -> Iterator[Trial]:
    for number in range(count):
        # The cards' voices alternate as the cases do, so each round of cases skips a card.
        lap, case = number // len(_CASES), _CASES[number % len(_CASES)]
        card = cards[(number + lap) % len(cards)]
        rng = dice(seed, NAME, card.name, number)
        errs = float(case not in (CONFIRMS, OBJECTS))
        difficulty = replace(card.dispatch.difficulty, receiver_errors=errs)
        dispatch, check = replace(card.dispatch, difficulty=difficulty), _Check(rng.randrange(9999))
        call = TransmittingCall(dispatch, lexicon, CallOptions(check.seed))
        if case == REPEATS and call.slip and call.slip.mistake.kind in _LEFT_OUT:
            case = LETS_PASS
        yield Trial(
            name=f"{NAME}-{number:03}",
            group=NAME,
            recording=perform(card, _answer(call, case), LINES[number % len(LINES)], rng),
            dispatch=dispatch,
            truth=Truth.RIGHT if case in (CORRECTS, CONFIRMS) else Truth.WRONG,
            kind=case,
            detail=f"{card.name}, {call.slip.mistake.description if call.slip else 'no error'}",
            judge=check,
        )


def _answer(call: TransmittingCall, case: str) -> list[Phrase]:
    lexicon, slip, dispatch = call.lexicon, call.slip, call.dispatch
    if case in (CONFIRMS, LETS_PASS):
        return line("Collazionamento corretto.", lexicon)
    if slip and slip.mistake.kind is MistakeKind.NO_OWN_NUMBER:
        return line("Manca il vostro numero.", lexicon)
    source = slip.said if slip and case == REPEATS else dispatch
    part = source.part(slip.mistake.part) if slip else dispatch.dictated[0]
    return line("Errore, ripeto.", lexicon) + breaths(dictate(source, lexicon, [part]))
