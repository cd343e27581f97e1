"""Reviewed turns as a list of recordings with their true outcome, to measure the judge on."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path
from typing import TypeAlias

from addestramento.call.dialogue import Stage
from addestramento.errors import Place, UserError
from addestramento.files.writing import write_file
from addestramento.judge import Outcome, Verdict
from addestramento.paperwork.dispatch import Dispatch, draw
from addestramento.school.exams import sitting as sittings
from addestramento.school.exams.review import Assessment, assess
from addestramento.school.exams.sitting import State
from addestramento.school.records import audio, documents, schema, statistics
from addestramento.school.records.calls import CallRecord
from addestramento.school.records.database import Database
from addestramento.school.records.stored import dump

CsvRow: TypeAlias = dict[str, object]

# Every turn, for the judge's benchmark; and the whole read-backs alone, for `valuta --lotto`.
TURNS, BATCH = "turni.csv", "lotto.csv"
_LABELS = ("audio", "esito", "campo", "parlante", "esito_simulatore")
_TURN_COLUMNS = ("scenario", *_LABELS, "parti", "campi", "conferma")
_BATCH_COLUMNS = ("scenario", "seme", "dispaccio", *_LABELS)


def export_turns(
    db: Database, folder: Path, person_id: int | None = None, class_id: int | None = None
) -> int:
    """Write the lists of signed sittings, with audio and dispatches. Returns how many turns."""
    if folder.is_dir() and any(folder.iterdir()):
        raise UserError("la cartella non è vuota: scegline una nuova.", Place(str(folder)))
    columns = schema.sittings.c
    with db.read() as conn:
        theirs = columns.person_id.in_(statistics.scope(conn, person_id, class_id)[2])
        signed = sittings.listed(conn, theirs, columns.state.in_((State.PASSED, State.FAILED)))
    turns: list[CsvRow] = []
    batch: list[CsvRow] = []
    for sitting in signed:
        assessment = assess(db, sitting.id)
        for record in assessment.calls:
            rows = list(_turn_rows(db, assessment, record, folder))
            turns += rows
            batch += _batch_rows(db, record, rows, folder)
    _write(folder / TURNS, _TURN_COLUMNS, turns)
    _write(folder / BATCH, _BATCH_COLUMNS, batch)
    return len(turns)


def _turn_rows(
    db: Database, assessment: Assessment, record: CallRecord, folder: Path
) -> Iterator[CsvRow]:
    call_id, asked, said = record.call.id, record.opening, set[str]()
    for turn in (stored.turn for stored in record.turns):
        parts = asked.parts
        if turn.reply.stage is not Stage.WAITING:
            asked = turn.reply
        says_the_form = bool(parts) and turn.stage in (Stage.READ_BACK, Stage.DICTATION)
        if not turn.verdict or not says_the_form:
            continue
        if turn.attempt not in ((), (turn.number,)):
            said.update(parts)  # over several turns, so that no one recording holds it
            continue
        # A part that is said again is asked for some of its fields only.
        fields = [v.field for v in turn.verdict.fields] if said & set(parts) else []
        said.update(parts)
        closes = any(step.heard for step in turn.verdict.procedure)
        heard, truth = _outcomes(assessment, call_id, turn.number, turn.verdict, closes)
        sound = audio.flac(db, call_id, turn.number, audio.Side.TRAINEE)
        if sound is None or Outcome.worst(truth.values()) is Outcome.UNSURE:
            continue
        row: CsvRow = {
            "scenario": f"dispacci/{call_id}.json",
            "audio": f"audio/{call_id}-{turn.number}.flac",
            "esito": Outcome.worst(truth.values()),
            "campo": " ".join(field for field, found in truth.items() if found is Outcome.WRONG),
            "parlante": f"p{record.call.person_id}",
            "esito_simulatore": heard,
            "parti": "" if len(parts) == len(record.dispatch.dictated) else " ".join(parts),
            "campi": " ".join(fields),
            "conferma": "sì" if closes else "no",
        }
        write_file(folder / str(row["scenario"]), dump(Dispatch, record.dispatch))
        write_file(folder / str(row["audio"]), sound)
        yield row


def _outcomes(
    assessment: Assessment, call_id: int, turn: int, verdict: Verdict, closes: bool
) -> tuple[Outcome, dict[str, Outcome]]:
    """The machine's, and each field's as signed.

    An `incerto` that was asked again stays so: nobody settled that attempt at it.
    """
    signed = {i.field: i.outcome for i in assessment.items_of(call_id) if i.turn == turn}
    verdicts = (*verdict.fields, *(verdict.procedure if closes else ()))
    truth = {each.field: signed.get(each.field, each.outcome) for each in verdicts}
    return Outcome.worst(each.outcome for each in verdicts), truth


def _batch_rows(
    db: Database, record: CallRecord, rows: list[CsvRow], folder: Path
) -> Iterator[CsvRow]:
    call = record.call
    closing = "sì" if record.dispatch.confirmation else "no"
    with db.read() as conn:
        step, index = sittings.steps_of(conn, call.sitting_id or 0)[call.position or 0]
    for row in rows:
        whole = (row["parti"], row["campi"], row["conferma"]) == ("", "", closing)
        if whole and _is_reproducible(step, record):
            scenario = f"scenari/{call.id}.yaml"
            write_file(folder / scenario, step.text)
            yield row | {"scenario": scenario, "seme": call.seed, "dispaccio": index + 1}


def _is_reproducible(step: sittings.DrawnScenario, record: CallRecord) -> bool:
    """Not so once the forms or the lines have changed since the exam."""
    try:
        drawn = draw(documents.scenario_of(step.scenario, step.text), record.call.seed)
    except UserError:
        return False
    return drawn[record.call.index].text == record.dispatch.text


def _write(path: Path, columns: tuple[str, ...], rows: list[CsvRow]) -> None:
    out = io.StringIO()
    writer = csv.DictWriter(out, columns, extrasaction="ignore")
    writer.writeheader()
    writer.writerows(rows)
    write_file(path, out.getvalue().encode("utf-8-sig"))
