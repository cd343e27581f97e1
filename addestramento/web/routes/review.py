"""The examiner's queue: listen, settle, sign."""

from fastapi import APIRouter
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.judge import Outcome
from addestramento.school import certificates, exams
from addestramento.school.exams import sample
from addestramento.school.records import people
from addestramento.school.records.people import Duty, Person
from addestramento.web.access import Examiner, Forbidden, RequestContext
from addestramento.web.hearings import CallHearings
from addestramento.web.pages import FormId, FormText, PathId, QueryId, QueryText
from addestramento.web.routes.results import cards, marked_sheet

RECENTLY_SIGNED = 20

router = APIRouter()


@router.get("/revisione")
def queue(context: Examiner) -> Response:
    """The sittings that await review, those under way, and the latest signed."""
    every = [s for s in exams.sittings(context.db) if context.oversees(s.person_id)]
    every.sort(key=lambda sitting: sitting.finished_at or sitting.started_at)
    signed = [s for s in every if s.state in (exams.State.PASSED, exams.State.FAILED)]
    return context.page(
        "queue.html",
        waiting=[s for s in every if s.state is exams.State.TO_REVIEW],
        under_way=[s for s in every if s.state is exams.State.OPEN],
        signed=signed[::-1][:RECENTLY_SIGNED],
        names={person.id: context.named(person) for person in people.everyone(context.db)},
    )


@router.get("/revisione/{sitting_id}")
def review(context: Examiner, sitting_id: PathId, esaminatore: QueryId = 0) -> Response:
    """Every field of a finished sitting, with its audio, to decide and sign."""
    sitting = _reviewable_sitting(context, sitting_id)
    if sitting.state is exams.State.OPEN:
        return context.redirect(f"/esami/{sitting_id}")
    assessment = exams.assess(context.db, sitting_id)
    colleagues = people.everyone(context.db, Duty.EXAMINER)
    sampled = sample.of(context.db, assessment)
    sheets, withheld = [], {}
    for record in assessment.calls:
        items = assessment.items_of(record.call.id)
        by_field = cards(context.db, record, items)
        for each in sampled:
            if each.pending and each.item.call_id == record.call.id:
                withheld[each.item] = by_field.pop(each.item.field)
        shown = [item for item in items if item not in withheld]
        sheets.append((record, marked_sheet(record, by_field, shown), by_field))
    return context.page(
        "review.html",
        assessment=assessment,
        sheets=sheets,
        heard={r.call.id: CallHearings.of(context.db, r) for r in assessment.calls},
        sample=sampled,
        blind=[(each, withheld[each.item]) for each in sampled if each.pending],
        examiner=_examiner(context, esaminatore),
        examiners=[person for person in colleagues if person.id != sitting.person_id],
    )


@router.post("/revisione/{sitting_id}/esaminatore")
def add_examiner(
    context: Examiner, sitting_id: PathId, cognome: FormText = "", nome: FormText = ""
) -> Response:
    """With no accounts, whoever signs says who they are."""
    if not context.single_user:
        raise Forbidden("in un'aula con accessi firma chi è entrato.")
    examiner = people.add(context.db, cognome, nome, duties=[Duty.EXAMINER])
    return context.redirect(f"/revisione/{sitting_id}?esaminatore={examiner.id}")


@router.post("/revisione/{sitting_id}/decisione")
def decide(
    context: Examiner,
    sitting_id: PathId,
    chiamata: FormId,
    campo: FormText,
    esito: FormText,
    motivo: FormText = "",
    esaminatore: FormId = 0,
) -> Response:
    """Record the examiner's ruling on one field."""
    _reviewable_sitting(context, sitting_id)
    outcome, signer = _ruling(esito), _signer(context, esaminatore)
    exams.decide(context.db, sitting_id, chiamata, campo, outcome, signer.id, motivo)
    return _back(context, sitting_id, signer, f"Deciso: {esito}.")


@router.post("/revisione/{sitting_id}/ascolto")
def listened(
    context: Examiner,
    sitting_id: PathId,
    chiamata: QueryId,
    campo: QueryText,
    esaminatore: QueryId = 0,
) -> Response:
    """The page has played a field to its end."""
    _reviewable_sitting(context, sitting_id)
    sample.note_listening(context.db, sitting_id, chiamata, campo, _signer(context, esaminatore).id)
    return Response(status_code=204)


@router.post("/revisione/{sitting_id}/campione")
def answer_sample(
    context: Examiner,
    sitting_id: PathId,
    chiamata: FormId,
    campo: FormText,
    esito: FormText,
    esaminatore: FormId = 0,
) -> Response:
    """Record a ruling on a sampled field, and only then say what the machine's was."""
    _reviewable_sitting(context, sitting_id)
    outcome, signer = _ruling(esito), _signer(context, esaminatore)
    machine = sample.answer(context.db, sitting_id, chiamata, campo, outcome, signer.id).machine
    text = f"«{machine.label}»: {outcome} anche per il simulatore."
    if machine.outcome is not outcome:
        text = (
            f"«{machine.label}»: per il simulatore era {machine.outcome}. "
            "Vale la tua decisione, che puoi cambiare fino alla firma."
        )
    return _back(context, sitting_id, signer, text)


@router.post("/revisione/{sitting_id}/campione/salta")
def skip_sample(context: Examiner, sitting_id: PathId, esaminatore: FormId = 0) -> Response:
    """Go on to the verdicts without the rest of the sample."""
    _reviewable_sitting(context, sitting_id)
    signer = _signer(context, esaminatore)
    sample.skip(context.db, sitting_id, signer.id)
    return _back(context, sitting_id, signer, "Campione saltato.")


@router.post("/revisione/{sitting_id}/firma")
def sign(context: Examiner, sitting_id: PathId, esaminatore: FormId = 0) -> Response:
    """Issue the certificate, after which the sitting cannot change."""
    _reviewable_sitting(context, sitting_id)
    certificates.issue(context.db, sitting_id, _signer(context, esaminatore).id)
    return context.redirect(f"/esami/{sitting_id}", "Firmato.")


def _ruling(word: str) -> Outcome:
    if word not in (Outcome.CORRECT, Outcome.WRONG):
        raise UserError("un campo si decide «corretto» o «errato».")
    return Outcome(word)


def _back(context: RequestContext, sitting_id: int, signer: Person, text: str) -> Response:
    query = f"?esaminatore={signer.id}" if context.single_user else ""
    return context.redirect(f"/revisione/{sitting_id}{query}", text)


def _reviewable_sitting(context: RequestContext, sitting_id: int) -> exams.Sitting:
    sitting = exams.get_sitting(context.db, sitting_id)
    if not context.oversees(sitting.person_id):
        raise Forbidden("il tuo esame lo rivede un altro esaminatore.")
    return sitting


def _examiner(context: RequestContext, named: int) -> Person | None:
    if not context.single_user:
        return context.person
    return people.get(context.db, named) if named else None


def _signer(context: RequestContext, named: int) -> Person:
    if examiner := _examiner(context, named):
        return examiner
    raise UserError("prima indica chi è l'esaminatore.")
