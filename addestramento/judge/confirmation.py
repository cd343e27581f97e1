"""What the receiver must add after the read-back: a number of their own, and who they are."""

from collections.abc import Iterator
from dataclasses import replace

from addestramento.italian.lexicon import squeezed
from addestramento.judge import messages
from addestramento.judge.alignment import Alignment, Operation, Step
from addestramento.judge.corrections import CorrectedAlignment
from addestramento.judge.reference import Zone
from addestramento.judge.reference.receiver import OWN_NAME, OWN_NUMBER, OWN_PROFILE, OWN_TIME
from addestramento.judge.verdict import PROCEDURE, ErrorKind, FieldVerdict, Outcome
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.forms.rules import Severity

# Each step's id, its caption, and how it is asked for.
STEPS = {
    Confirmation.NUMBER: (OWN_NUMBER, "Numero del ricevente", "il vostro numero"),
    Confirmation.PROFILE: (OWN_PROFILE, "Profilo del ricevente", "il vostro profilo"),
    Confirmation.SURNAME: (OWN_NAME, "Cognome del ricevente", "il vostro cognome"),
    Confirmation.FIRST_NAME: ("nome_ricevente", "Nome del ricevente", "il vostro nome"),
    Confirmation.TIME: (OWN_TIME, "Ora di ricezione", "l'ora di ricezione"),
}
_WHY = "senza, il dispaccio non risulta ricevuto."
# Fewer unexplained words than this after the read-back cannot hide a number or a name.
_MIN_UNEXPLAINED = 2


def judge_confirmation(alignment: CorrectedAlignment) -> Iterator[FieldVerdict]:
    """A verdict for each step that the form asks of the receiver."""
    for wanted in alignment.reference.dispatch.confirmation:
        field, label, asked = STEPS[wanted]
        verdict = FieldVerdict(field, label, "", None, Outcome.CORRECT, kind=PROCEDURE)
        steps = _given(wanted, alignment)
        if _is_retracted(steps, alignment):
            yield _wrong(verdict, ErrorKind.OMISSION, messages.NO_CORRECTION)
        elif steps:
            yield _as_given(verdict, steps, alignment)
        elif _may_be_misheard(alignment):
            yield replace(verdict, outcome=Outcome.UNSURE)
        else:
            yield _wrong(
                verdict, ErrorKind.OMISSION, f"Dopo il collazionamento va dato {asked}: {_WHY}"
            )


def _given(wanted: Confirmation, alignment: Alignment) -> list[Step]:
    field = OWN_NAME if wanted is Confirmation.FIRST_NAME else STEPS[wanted][0]
    steps = []
    for step in alignment.steps:
        element = alignment.element(step)
        if step.says and element.zone is Zone.CONFIRMATION and element.field == field:
            steps.append(step)
    if wanted is Confirmation.FIRST_NAME and not _has_two_names(steps, alignment):
        return []
    return steps


def _is_retracted(steps: list[Step], alignment: CorrectedAlignment) -> bool:
    """Not in speech, where a piece of an unknown surname may be heard as "no"."""
    if alignment.turn.transcript.spoken:
        return False
    return any(step in alignment.retracted for step in steps)


def _has_two_names(steps: list[Step], alignment: Alignment) -> bool:
    """A surname and a first name, in either order. "De Luca" is one name."""
    names = {tuple(alignment.turn.texts[step.first : step.end]) for step in steps}
    particles = alignment.reference.lexicon.name_particles
    return sum(word not in particles for name in names for word in name) > 1


def _may_be_misheard(alignment: Alignment) -> bool:
    if not alignment.turn.transcript.spoken:
        return False
    captions = alignment.captions.anywhere | {"numero"}
    unexplained = 0
    for step in reversed(alignment.steps):
        if step.says and alignment.element(step).demanded:
            break
        if step.is_insertion and step.word not in captions:
            unexplained += 1
    return unexplained >= _MIN_UNEXPLAINED


def _as_given(verdict: FieldVerdict, steps: list[Step], alignment: Alignment) -> FieldVerdict:
    readings = [step.reading for step in steps if step.reading]
    last, dispatch = readings[-1], alignment.reference.dispatch
    span = alignment.turn.span(steps[-1].first, steps[-1].end)
    verdict = replace(verdict, heard=last.value, span=span)
    if verdict.field not in (OWN_NUMBER, OWN_TIME):
        return verdict
    if cause := _why_invalid(verdict.field, steps):
        if alignment.turn.transcript.spoken:
            return replace(verdict, outcome=Outcome.UNSURE)
        return _wrong(verdict, ErrorKind.SUBSTITUTION, cause)
    if verdict.field == OWN_TIME:
        return verdict
    is_strict = dispatch.rules.digit_by_digit.get("dispaccio") is Severity.ERROR
    if is_strict and all(reading.whole for reading in readings):
        message = "Il numero è valido, ma va detto cifra per cifra."
        return _wrong(verdict, ErrorKind.NOT_DIGIT_BY_DIGIT, message)
    return replace(verdict, remark=_remark_on_own_number(last.value, dispatch))


def _why_invalid(field: str, steps: list[Step]) -> str:
    values = [step.reading.value for step in steps if step.reading]
    is_malformed = any(step.operation is Operation.SUBSTITUTION for step in steps)
    if is_malformed or values[-1].startswith("00/"):
        shape = "un progressivo e un saltuario di due cifre" if field == OWN_NUMBER else "un'ora"
        return f"Serve {shape}: {_WHY}"
    if len({squeezed(value).lstrip("0") for value in values}) > 1:
        return "Sono stati dati due valori diversi, senza correggerne uno."
    return ""


def _wrong(verdict: FieldVerdict, error: ErrorKind, message: str) -> FieldVerdict:
    return replace(verdict, outcome=Outcome.WRONG, error=error, message=message)


def _remark_on_own_number(number: str, dispatch: Dispatch) -> str:
    """Only a remark: nobody dictated the number, and a trainee has no booklet to take it from."""
    progressive, _, random = number.partition("/")
    book = dispatch.receiver_numbering
    if book and int(progressive) > book.most:
        return f"Sul vostro modulo il progressivo va da 01 a {book.most}."
    if book and int(random) < book.least_random:
        return "Il numero saltuario va da 01 a 99."
    if int(progressive + random) == int(dispatch.values["numero"].replace("/", "")):
        return "È lo stesso numero del trasmittente: va dato quello del vostro modulo."
    return ""
