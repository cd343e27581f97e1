"""An examiner's review of a sitting, at the terminal."""

import argparse
import sys

from addestramento.cli.review_turns import find_turn, hearing_lines, print_turns
from addestramento.cli.stations import tell
from addestramento.cli.tables import print_table
from addestramento.errors import UserError, quoted
from addestramento.judge import Outcome
from addestramento.plain_text import printable
from addestramento.school import exams
from addestramento.school.exams import Assessment, Item, State, sample
from addestramento.school.exams.review import examiner_of, find_item
from addestramento.school.records import audio, namesakes, people
from addestramento.school.records.database import Database
from addestramento.speech.audio import Samples, write_wav

_PROMPT = "[a]scolta, [t]utto il turno, [d]ettato, [c]orretto, [e]rrato, Invio passa, [f]ine: "
_NO_AUDIO = "non c'è audio: il turno è stato scritto, o la registrazione è cancellata."


def review(db: Database, args: argparse.Namespace) -> None:
    """Run `revisione`: list the sittings, show one, or decide its fields."""
    if args.turni or args.turno:
        _by_turn(db, args)
        return
    on_field = args.esito or args.ascolta or args.audio
    lacks_field = on_field and not args.campo
    lacks_sitting = args.campo and args.seduta is None
    if lacks_field or lacks_sitting:
        raise UserError("indica la seduta e il campo: addestramento revisione 12 --campo 1:treno …")
    if args.seduta is None:
        _list_sittings(db, everything=args.tutto)
        return
    assessment = exams.assess(db, args.seduta)
    if args.campo:
        _one_field(db, assessment, args)
        return
    if args.esaminatore:
        _review_each(db, assessment, args)
    show(exams.assess(db, args.seduta), everything=args.tutto)


def show(assessment: Assessment, *, everything: bool = False) -> None:
    """Print a sitting's score and its fields that are wrong, unsure or decided."""
    sitting, score = assessment.sitting, assessment.score
    print(f"Seduta {sitting.id} ({sitting.state}): {assessment.candidate.name}")
    print(f"{sitting.rules.title}, tentativo {sitting.attempt}\n")
    shown = [i for i in assessment.items if everything or i.outcome != "corretto" or i.decisions]
    print_table(
        ("Campo", "Atteso", "Sentito", "Simulatore", "Esaminatore"),
        (_row(assessment, item) for item in shown),
        "Nessun campo errato o incerto.",
    )
    print("", *map(printable, score.explanation), sep="\n")
    if sitting.state is not State.OPEN:
        result = {None: "da decidere", True: "superato", False: "non superato"}[score.passed]
        print(f"Esito{' da firmare' * (sitting.state is State.TO_REVIEW)}: {result}.")


def _row(assessment: Assessment, item: Item) -> tuple[str, ...]:
    verdict = item.machine
    said = (quoted(text, 28) if text else "–" for text in (verdict.expected, verdict.heard))
    decided = "; ".join(f"{d.outcome} ({d.examiner})" for d in item.decisions)
    return _reference(assessment, item), *said, verdict.outcome, decided


def _reference(assessment: Assessment, item: Item) -> str:
    return f"{[r.call.id for r in assessment.calls].index(item.call_id) + 1}:{item.field}"


def _list_sittings(db: Database, *, everything: bool) -> None:
    with db.read() as conn:
        suffixes = namesakes.suffixes(conn)
        names = {each.id: each.name + suffixes.get(each.id, "") for each in people.listed(conn)}
    rows = (
        (s.id, f"{s.started_at.astimezone():%d/%m/%Y %H:%M}", names.get(s.person_id), s.rules.title,
         s.state)
        for s in exams.sittings(db, state=None if everything else State.TO_REVIEW)
    )  # fmt: skip
    columns = ("Seduta", "Inizio", "Candidato", "Esame", "Stato")
    print_table(columns, rows, "Nessuna seduta." if everything else "Nessuna seduta da rivedere.")


def _by_turn(db: Database, args: argparse.Namespace) -> None:
    if args.seduta is None or args.campo or args.esito:
        raise UserError("i turni vogliono la seduta, e nessun campo: revisione 12 --turno 1:2.")
    assessment = exams.assess(db, args.seduta)
    if not args.turno:
        print_turns(assessment)
        return
    call_id, turn = find_turn(assessment, args.turno)
    if args.audio:
        write_wav(args.audio, _required(audio.said(db, call_id, turn.number)))
    if args.ascolta:
        _play(_required(audio.said(db, call_id, turn.number)), args)
    print(printable(f"Sentito:  {turn.transcript.text or '–'}"))
    print(printable(f"Risposta: {turn.reply.text}"))


def _one_field(db: Database, assessment: Assessment, args: argparse.Namespace) -> None:
    number, _, field = args.campo.partition(":")
    calls = {str(n): record.call.id for n, record in enumerate(assessment.calls, 1)}
    if number not in calls:
        raise UserError(f"--campo vuole una chiamata da 1 a {len(calls)} e un campo: 1:treno.")
    item = find_item(assessment, calls[number], field)
    if args.audio:
        write_wav(args.audio, _said(db, item))
    if args.ascolta:
        _play(_said(db, item), args)
        if args.esaminatore and assessment.sitting.state is State.TO_REVIEW:
            listener = people.find(db, args.esaminatore)
            sample.note_listening(db, args.seduta, item.call_id, field, listener.id)
    if args.esito:
        if not args.esaminatore:
            raise UserError("per decidere serve --esaminatore NOME.")
        examiner = people.find(db, args.esaminatore)
        outcome = Outcome(args.esito)
        exams.decide(db, args.seduta, item.call_id, field, outcome, examiner.id, args.motivo)
        assessment = exams.assess(db, args.seduta)
    print(_describe(assessment, find_item(assessment, item.call_id, field)))


def _describe(assessment: Assessment, item: Item) -> str:
    verdict = item.machine
    lines = [
        f"{_reference(assessment, item)}  {verdict.label}{' (critico)' * verdict.critical}",
        f"  Atteso:     {verdict.expected or '–'}",
        f"  Sentito:    {verdict.heard or '–'}",
        f"  Simulatore: {verdict.outcome}. {verdict.message}",
        *hearing_lines(assessment, item),
        *(f"  {d.examiner}: {d.outcome}. {d.reason}" for d in item.decisions),
    ]
    return "\n".join(printable(line).rstrip() for line in lines)


def _review_each(db: Database, assessment: Assessment, args: argparse.Namespace) -> None:
    examiner = people.find(db, args.esaminatore)
    with db.read() as conn:
        examiner_of(conn, assessment.sitting, examiner.id)
    doubtful = [i for i in assessment.items if args.tutto or i.outcome is not Outcome.CORRECT]
    for item in sorted(doubtful, key=lambda item: item.outcome is not Outcome.UNSURE):
        tell(f"\n{_describe(assessment, item)}")
        while answer := _ask(_PROMPT).lower()[:1]:
            if answer == "f":
                return
            try:
                if _act(db, item, answer, examiner.id, args):
                    break
            except UserError as error:
                tell(f"  {error}")


def _act(db: Database, item: Item, answer: str, examiner_id: int, args: argparse.Namespace) -> bool:
    """Whether the field has now been decided."""
    if answer in "ce":
        outcome = Outcome.CORRECT if answer == "c" else Outcome.WRONG
        overrules = item.outcome not in (Outcome.UNSURE, outcome)
        reason = _ask("Motivo: ", at_end="") if overrules else ""
        exams.decide(db, args.seduta, item.call_id, item.field, outcome, examiner_id, reason)
        return True
    if answer in "at":
        _play(_said(db, item, whole=answer == "t"), args)
        sample.note_listening(db, args.seduta, item.call_id, item.field, examiner_id)
    elif answer == "d":
        _play(_required(audio.dictated(db, item.call_id, item.field)), args)
    return False


def _ask(prompt: str, at_end: str = "f") -> str:
    tell(prompt, end="")
    return (sys.stdin.readline(10_000) or at_end).strip()


def _said(db: Database, item: Item, *, whole: bool = False) -> Samples:
    span = None if whole else item.machine.span
    return _required(audio.said(db, item.call_id, item.turn or 0, span))


def _required(samples: Samples | None) -> Samples:
    if samples is None:
        raise UserError(_NO_AUDIO)
    return samples


def _play(samples: Samples, args: argparse.Namespace) -> None:
    from addestramento.speech.headset import Headset

    with Headset(None, args.altoparlante, microphone=False) as headset:
        headset.play([samples])
