"""An exam at the terminal. It shows no hint, no verdict and no score."""

import argparse
from pathlib import Path

from addestramento.call.dialogue.identity.misdirection import whereabouts
from addestramento.call.rules import CallRules
from addestramento.call.runner import CallEnd, CallRunner
from addestramento.call.station import Station
from addestramento.cli import INTERRUPTED
from addestramento.cli.stations import tell
from addestramento.cli.terminal import check_station, open_station
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.scenario import Role
from addestramento.plain_text import printable
from addestramento.school import exams
from addestramento.school.records import documents, people, privacy
from addestramento.school.records.database import Database, now
from addestramento.school.records.live import LiveCall

_CALL_RULES = CallRules.at_terminal(exam=True)


def sit(db: Database, args: argparse.Namespace) -> int:
    """Begin or resume a candidate's sitting, and return the exit code."""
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
            with open_station(args, live.dispatch, _CALL_RULES) as station:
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
    """Hold one call of an exam."""
    runner = CallRunner(live.call, _CALL_RULES, [live], expired=live.expired)
    if runner.run(station) is CallEnd.OUT_OF_TIME:
        tell("\nIl tempo è scaduto.")


def _check_station(args: argparse.Namespace, exam: exams.Exam) -> None:
    """A missing microphone or model must show before an attempt is spent."""
    source = exam.sources[0]
    dispatch = draw(documents.scenario_of(source.name, source.text))[0]
    check_station(args, dispatch, _CALL_RULES)


def _brief(live: LiveCall, total: int) -> None:
    dispatch = live.dispatch
    minutes = round((live.deadline - now()).total_seconds() / 60) if live.deadline else 0
    tell(f"\nDispaccio {(live.position or 0) + 1} di {total}. Minuti rimasti: {minutes}.")
    transmits = dispatch.role is Role.TRANSMITTER
    agent = dispatch.transmitter if transmits else dispatch.receiver
    tell(printable(f"Modulo {dispatch.form_id}. Sei {agent.profile} {agent.surname}."))
    if transmits:
        tell(f"Detta questo modulo:\n\n{dispatch.text}")
    elif place := whereabouts(dispatch):
        tell(printable(f"Sei sul {place}."))
