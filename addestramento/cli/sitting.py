"""An exam at the terminal. It shows no hint, no verdict and no score."""

import argparse
from pathlib import Path

from addestramento.call.station import Station
from addestramento.cli import INTERRUPTED
from addestramento.cli.stations import open_station, tell
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.scenario import Role
from addestramento.plain_text import printable
from addestramento.school import exams
from addestramento.school.records import documents, people, privacy
from addestramento.school.records.database import Database, now
from addestramento.school.records.live import LiveCall


def sit(db: Database, args: argparse.Namespace) -> int:
    path = Path(args.nome)
    is_file = path.suffix.lower() in (".yaml", ".yml")
    exam = exams.read_exam(db, path) if is_file else exams.load_exam(db, args.nome)
    person = people.find(db, args.allievo)
    _check_station(args, exam)
    privacy.apply_retention(db)
    sitting = exams.begin_sitting(db, person.id, exam)
    rules = sitting.rules
    tell(f"{rules.title}: {person.name}, tentativo {sitting.attempt} di {rules.attempts}.")
    tell(f"Dispacci: {sitting.total}. Ripetizioni concesse in ognuno: {rules.repetitions}.")
    try:
        while live := exams.next_call(db, sitting.id):
            with open_station(args, live.dispatch) as station:
                _brief(live, sitting.total)
                examine(live, station)
    except (KeyboardInterrupt, EOFError):
        tell(
            "\nEsame interrotto: i turni fatti restano. Lo stesso comando lo riprende, con valori "
            "nuovi per il dispaccio aperto."
        )
        return INTERRUPTED
    print(f"Esame concluso. L'esito lo dà l'esaminatore: addestramento revisione {sitting.id}")
    return 0


def examine(live: LiveCall, station: Station) -> None:
    """Like a drill's loop, but the clock may end the call too."""
    while live.call.done or not live.done:
        if recording := station.say(live.call.reply):
            live.keep_reply(recording.samples, recording.marks)
        if live.done:
            return
        transcript, samples = station.hear(live.call)
        live.hear(transcript, samples, station.recogniser)
    tell("\nIl tempo è scaduto.")


def _check_station(args: argparse.Namespace, exam: exams.Exam) -> None:
    """A missing microphone or model must show before an attempt is spent."""
    source = exam.sources[0]
    with open_station(args, draw(documents.scenario_of(source.name, source.text))[0]) as station:
        _ = station.recogniser


def _brief(live: LiveCall, total: int) -> None:
    dispatch = live.dispatch
    minutes = round((live.deadline - now()).total_seconds() / 60) if live.deadline else 0
    tell(f"\nDispaccio {(live.position or 0) + 1} di {total}. Minuti rimasti: {minutes}.")
    transmits = dispatch.role is Role.TRANSMITTER
    agent = dispatch.transmitter if transmits else dispatch.receiver
    tell(printable(f"Modulo {dispatch.form_id}. Sei {agent.profile} {agent.surname}."))
    if transmits:
        tell(f"Detta questo modulo:\n\n{dispatch.text}")
