"""What the receiver wrote in their own boxes, against what they were given or else said.

People fill these in last, after they have spoken. So the boxes are checked as they finally stand,
when a result is shown, and no verdict on them is stored or scored.
"""

from dataclasses import replace

from addestramento.call.dialogue.identity.party import party_of
from addestramento.errors import quoted
from addestramento.italian.lexicon import Lexicon, squeezed
from addestramento.judge import ErrorKind, FieldVerdict, Outcome, judge_written
from addestramento.judge.reference.receiver import OWN_NAME, OWN_NUMBER, OWN_TIME
from addestramento.judge.verdict import PROCEDURE
from addestramento.paperwork import library
from addestramento.paperwork.dispatch import Dispatch, Part, Piece
from addestramento.paperwork.forms.types import FREE_TEXT, Kind
from addestramento.paperwork.layout import FormCell, lay_out
from addestramento.paperwork.scenario import Role
from addestramento.school.records.calls import CallRecord, Status

_WHY = "Il tuo modulo e quello di chi trasmette devono riportare gli stessi dati."


def every_written_verdict(record: CallRecord) -> tuple[FieldVerdict, ...]:
    """The stored verdicts on the dictated blanks, then those on the receiver's boxes."""
    if record.call.role is not Role.RECEIVER or record.call.partial:
        return record.written_verdicts
    if not record.written or not record.dispatch.confirmation:
        return record.written_verdicts
    lexicon = library.load_catalog().lexicon
    verdicts = []
    for box in _boxes(record):
        written = record.written.get(box.field, "")
        if box.text and (written or _was_to_be_filled(record)):
            verdicts.append(_verdict(box, written, record.dispatch, lexicon))
    return (*record.written_verdicts, *verdicts)


def _boxes(record: CallRecord) -> list[FormCell]:
    """The blanks, each holding what belongs in it; nothing, where that is not known."""
    sheet = lay_out(record.dispatch, signed=True)
    given = party_of(record.dispatch, Role.RECEIVER, record.options)
    steps = record.result.procedure if record.result else ()
    said = {s.last.field: s.last.heard for s in steps if s.last.outcome is Outcome.CORRECT}
    truths = {
        OWN_NUMBER: given.number or said.get(OWN_NUMBER),
        OWN_NAME: given.surname or said.get(OWN_NAME),
        OWN_TIME: said.get(OWN_TIME),
    }
    cells = (*sheet.receiver_agent.cells, *sheet.receiver_number.cells)
    return [replace(c, text=truths.get(c.field, c.text) or "") for c in cells if c.field]


def _was_to_be_filled(record: CallRecord) -> bool:
    """The form was taken down on screen, in a release that showed the boxes and their number."""
    is_done = record.call.status is Status.DONE
    return is_done and bool(record.written_verdicts) and record.options.shows_number


def _verdict(box: FormCell, written: str, dispatch: Dispatch, lexicon: Lexicon) -> FieldVerdict:
    right = FieldVerdict(
        box.field, box.caption, box.text, written or None, Outcome.CORRECT, kind=PROCEDURE
    )
    if not written:
        error, fault = ErrorKind.OMISSION, f"Nella tua casella manca {quoted(box.text)}."
    elif _agrees(box, written, dispatch, lexicon):
        return right
    else:
        error = ErrorKind.SUBSTITUTION
        fault = f"Scritto {quoted(written)} al posto di {quoted(box.text)}."
    return replace(right, outcome=Outcome.WRONG, error=error, message=f"{fault} {_WHY}")


def _agrees(box: FormCell, written: str, dispatch: Dispatch, lexicon: Lexicon) -> bool:
    """As any other blank is judged: "AdC" is "agente di condotta", and "9.42" is "09:42"."""
    if box.kind == "lettera":
        return squeezed(written)[:1] == squeezed(box.text)
    kind = None if box.kind == FREE_TEXT else Kind(box.kind)
    piece = Piece(box.text, box.field, kind, box.text, blank=True)
    part = Part(box.field, "", "chiusura", box.field, (piece,))
    alone = replace(dispatch, parts=(part,), values={box.field: box.text})
    (verdict,) = judge_written(alone, {box.field: written}, lexicon)
    return verdict.outcome is Outcome.CORRECT
