"""A call's verdicts on its form, and its recordings."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Query
from starlette.responses import Response

from addestramento.errors import UserError
from addestramento.judge import FieldVerdict, Outcome, TimeSpan
from addestramento.paperwork.dispatch import Part, draw
from addestramento.paperwork.layout import FieldMark, Sheet, lay_out
from addestramento.school.exams import Item
from addestramento.school.guidance.feedback import first_to_mend
from addestramento.school.guidance.next_step import next_step
from addestramento.school.guidance.own_boxes import every_written_verdict
from addestramento.school.records import audio, documents, lesson_progress, people
from addestramento.school.records.audio import Side
from addestramento.school.records.calls import CallRecord
from addestramento.school.records.database import Database, now
from addestramento.school.records.errors import NotFound
from addestramento.school.records.proposal import recent_rates
from addestramento.speech.audio import Samples, encode
from addestramento.speech.headset.endpointer import MAX_TURN_S
from addestramento.web.access import Member
from addestramento.web.hearings import said_url
from addestramento.web.pages import PathId, QueryText, address
from addestramento.web.routes import comments

Seconds = Annotated[float, Query(ge=0, le=3600)]

router = APIRouter()


@dataclass(frozen=True, slots=True)
class FieldCard:
    """All that is known of one field."""

    id: str
    outcome: Outcome
    said: FieldVerdict | None
    mended: bool  # right in the end, after the other end's prompt
    written: FieldVerdict | None
    part: Part | None
    dictated_url: str | None
    said_url: str | None

    @property
    def miswritten(self) -> bool:
        """Whether something wrong was written in its blank."""
        return self._is_wrong_on_the_form and bool(self.written and self.written.heard)

    @property
    def left_empty(self) -> bool:
        """Whether its blank had to be filled in, and was not."""
        return self._is_wrong_on_the_form and not self.miswritten

    @property
    def flawed(self) -> bool:
        """Whether it was not said right, or was miswritten."""
        return self.miswritten or bool(self.said and self.said.outcome is not Outcome.CORRECT)

    @property
    def _is_wrong_on_the_form(self) -> bool:
        return self.written is not None and self.written.outcome is Outcome.WRONG


def cards(db: Database, record: CallRecord, counted: Iterable[Item] = ()) -> dict[str, FieldCard]:
    """A card for each field that was said or written.

    `counted` are the attempts that an exam scores, which are not always the first.
    """
    call, kept = record.call, [c for c in audio.clips(db, record.call.id) if not c.erased]
    marked = {name for clip in kept for mark in clip.marks for name in (mark.field, mark.part)}
    spoken = {clip.number for clip in kept if clip.side is Side.TRAINEE}
    results = (*record.result.fields, *record.result.procedure) if record.result else ()
    right_at_last = {r.last.field for r in results if r.last.outcome is Outcome.CORRECT}
    heard = {result.first.field: (result.first, result.turn) for result in results}
    heard |= {item.field: (item.machine, item.turn) for item in counted}
    written = {verdict.field: verdict for verdict in every_written_verdict(record)}
    found = {}
    for field in dict.fromkeys([*heard, *written]):
        said, turn = heard.get(field, (None, None))
        part = next(iter(record.dispatch.parts_of(field)), None)
        # A value that shares its phrase with wording has no mark of its own.
        mark = part and next((name for name in (field, part.id) if name in marked), None)
        outcome = (said or written[field]).outcome
        found[field] = FieldCard(
            id=f"campo-{call.id}-{field}",
            outcome=outcome,
            said=said,
            mended=outcome is not Outcome.CORRECT and field in right_at_last,
            written=written.get(field),
            part=part,
            dictated_url=address(f"/chiamate/{call.id}/dettato", campo=mark) if mark else None,
            said_url=said_url(call.id, turn, said) if turn in spoken else None,
        )
    return found


def marked_sheet(
    record: CallRecord, by_field: Mapping[str, FieldCard], counted: Iterable[Item] = ()
) -> Sheet:
    """The call's form with a mark for each card. An examiner's decision replaces the machine's."""
    marks = {field: FieldMark(card.outcome) for field, card in by_field.items()}
    marks |= {item.field: FieldMark(item.outcome) for item in counted}
    return lay_out(record.dispatch, marks, signed=not record.call.partial)


@router.get("/chiamate/{call_id}/esito")
def result_page(context: Member, call_id: PathId) -> Response:
    """The filled form, with each field's verdict on it."""
    record = context.judged_call(call_id)
    own_drill = record.call.person_id == context.person.id and record.call.sitting_id is None
    clips = audio.clips(context.db, call_id)
    by_field = cards(context.db, record)
    return context.page(
        "result.html",
        record=record,
        trainee=people.get(context.db, record.call.person_id),
        layout=marked_sheet(record, by_field),
        cards=by_field,
        recorded={(clip.number, clip.side) for clip in clips if not clip.erased},
        own_drill=own_drill,
        mend=first_to_mend(record),
        next=next_step(context.db, context.person.id, now()) if own_drill else None,
        skills=recent_rates(context.db, context.person.id) if own_drill else {},
        progress=lesson_progress.of_person(context.db, record.call.person_id),
        comments=comments.shown_with(context, call_id),
        continues=own_drill and _continues(context.db, record),
    )


@router.get("/chiamate/{call_id}/dettato")
def dictated(context: Member, call_id: PathId, campo: QueryText) -> Response:
    """The simulator's audio for one field or part."""
    context.judged_call(call_id)
    return _wav(audio.dictated(context.db, call_id, campo))


@router.get("/chiamate/{call_id}/detto/{number}")
def said(
    context: Member, call_id: PathId, number: PathId, da: Seconds = 0, a: Seconds = MAX_TURN_S
) -> Response:
    """The trainee's audio in one turn, from `da` to `a` seconds."""
    context.judged_call(call_id)
    return _wav(audio.said(context.db, call_id, number, TimeSpan(da, a)))


@router.get("/chiamate/{call_id}/turni/{number}/{side}")
def whole_turn(context: Member, call_id: PathId, number: PathId, side: Side) -> Response:
    """One side of a turn, as the FLAC that is stored."""
    context.judged_call(call_id)
    flac = audio.flac(context.db, call_id, number, side)
    return Response(flac, media_type="audio/flac") if flac else _wav(None)


def _continues(db: Database, record: CallRecord) -> bool:
    call = record.call
    try:
        story = draw(documents.load_scenario(db, call.scenario), call.seed)
    except UserError:
        return False
    return not call.partial and call.index + 1 < len(story)


def _wav(samples: Samples | None) -> Response:
    if samples is None:
        raise NotFound("questa registrazione non c'è, o è stata cancellata.")
    return Response(encode(samples, "wav"), media_type="audio/wav")
