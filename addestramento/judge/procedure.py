"""What the receiver must add after the read-back: a number of their own, and who they are."""

from collections.abc import Iterator
from dataclasses import replace

from addestramento.judge.alignment import Move, Step
from addestramento.judge.hearing import Hearing
from addestramento.judge.script import OWN_NAME, OWN_NUMBER, OWN_PROFILE, OWN_TIME, Script, Zone
from addestramento.judge.verdict import PROCEDURE, ErrorKind, FieldVerdict, Outcome
from addestramento.paperwork.dispatch import Dispatch
from addestramento.paperwork.forms.model import Confirmation
from addestramento.paperwork.forms.rules import Severity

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


def judge_confirmation(
    steps: list[Step], script: Script, hearing: Hearing
) -> Iterator[FieldVerdict]:
    elements = script.elements
    given: dict[str, Step] = {}
    for step in steps:
        if step.reading and elements[step.element].zone is Zone.CONFIRMATION:
            field = elements[step.element].field
            # A second name is a first name, or chatter, unless it is the one after the profile.
            profile = given.get(OWN_PROFILE)
            if field != OWN_NAME or field not in given or (profile and profile.end == step.first):
                given[field] = step
    last = max(
        (s.end for s in steps if s.move is Move.MATCH and elements[s.element].demanded), default=0
    )
    unexplained = sum(step.move is Move.STRAY and step.first >= last for step in steps)
    doubtful = hearing.transcript.spoken and unexplained >= _MIN_UNEXPLAINED
    for wanted in script.dispatch.confirmation:
        field, label, asked = STEPS[wanted]
        said = given.get(OWN_NAME if wanted is Confirmation.FIRST_NAME else field)
        if (
            said
            and wanted is Confirmation.FIRST_NAME
            and not _has_two_names(steps, script, hearing)
        ):
            said = None
        verdict = FieldVerdict(field, label, "", None, Outcome.CORRECT, kind=PROCEDURE)
        if said and said.reading:
            span = hearing.span(said.first, said.end)
            yield _given(
                replace(verdict, heard=said.reading.value, span=span), said, script, hearing
            )
        elif doubtful:
            yield replace(verdict, outcome=Outcome.UNSURE)
        else:
            message = f"Dopo il collazionamento va dato {asked}: {_WHY}"
            yield replace(verdict, outcome=Outcome.WRONG, error=ErrorKind.OMISSION, message=message)


def _has_two_names(steps: list[Step], script: Script, hearing: Hearing) -> bool:
    """A surname and a first name side by side, in either order. "De Luca" is one name."""
    runs: list[list[str]] = [[]]
    naming = False
    for step in steps:
        if step.move is Move.MATCH:
            naming = script.elements[step.element].field == OWN_NAME
        if naming:
            runs[-1] += [token.text for token in hearing.tokens[step.first : step.end]]
        elif runs[-1]:
            runs.append([])
    return any(len(run) > 1 and "".join(run) not in script.lexicon.known_names for run in runs)


def _given(verdict: FieldVerdict, said: Step, script: Script, hearing: Hearing) -> FieldVerdict:
    assert said.reading is not None
    if not said.right or said.reading.value.startswith("00/"):
        if hearing.transcript.spoken:
            return replace(verdict, outcome=Outcome.UNSURE)
        shape = (
            "un progressivo e un saltuario di due cifre"
            if verdict.field == OWN_NUMBER
            else "un'ora"
        )
        message = f"Serve {shape}: {_WHY}"
        return replace(
            verdict, outcome=Outcome.WRONG, error=ErrorKind.SUBSTITUTION, message=message
        )
    strict = script.dispatch.rules.digit_by_digit.get("dispaccio") is Severity.ERROR
    if verdict.field == OWN_NUMBER and said.reading.whole and strict:
        message = "Il numero è valido, ma va detto cifra per cifra."
        error = ErrorKind.NOT_DIGIT_BY_DIGIT
        return replace(verdict, outcome=Outcome.WRONG, error=error, message=message)
    if verdict.field == OWN_NUMBER:
        return replace(verdict, remark=_on_own_number(said.reading.value, script.dispatch))
    return verdict


def _on_own_number(number: str, dispatch: Dispatch) -> str:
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
