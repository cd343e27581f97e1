"""A drill at the terminal: its calls, their record, and the report."""

import argparse
import secrets
from pathlib import Path

from addestramento.call.dialogue import CallOptions, open_call
from addestramento.call.dialogue.identity.misdirection import whereabouts
from addestramento.call.dialogue.wording import introduced
from addestramento.call.rules import CallRules
from addestramento.call.runner import CallRunner
from addestramento.cli import INTERRUPTED
from addestramento.cli.options import MAX_SEED
from addestramento.cli.reporting import report_folder, save_report
from addestramento.cli.show import show_result
from addestramento.cli.stations import tell
from addestramento.cli.terminal import open_station
from addestramento.paperwork.dispatch import draw
from addestramento.paperwork.library import load_scenario, scenario_files
from addestramento.paperwork.scenario import Role, Scenario
from addestramento.school.records import documents
from addestramento.school.records.proposal import propose
from addestramento.school.records.recorder import DrillRecorder
from addestramento.school.reports.call import CallLog


def drill(args: argparse.Namespace) -> int:
    """Hold a call for each dispatch of a scenario, and return the exit code."""
    seed = secrets.randbelow(MAX_SEED) if args.seme is None else args.seme
    role = Role(args.ruolo) if args.ruolo else None
    rules = CallRules.at_terminal(exam=False)
    logs: list[CallLog] = []
    with DrillRecorder(args.allievo) as recorder:
        name, scenario = _scenario(args.scenario, recorder)
        dispatches, folder = draw(scenario, seed), report_folder(args.uscita)
        try:
            for index, dispatch in enumerate(dispatches):
                options = CallOptions(seed=seed + index, beginner=args.principiante, role=role)
                log = CallLog(open_call(dispatch, scenario.lexicon, options), seed)
                with open_station(args, dispatch, rules) as station:
                    _brief(log, index, len(dispatches))
                    logs.append(log)
                    live = recorder.begin(
                        log.call, dispatch, options, scenario=name, seed=seed, index=index
                    )
                    CallRunner(log.call, rules, [log, live]).run(station)
        except (KeyboardInterrupt, EOFError):
            tell("\nChiamata interrotta: i turni fatti sono salvati.")
            return INTERRUPTED
        finally:
            if started := [log for log in logs if log.call.turns]:
                for log in started:
                    show_result(log.call.dispatch, log.call.result())
                save_report(started, folder, scenario.name, recorder.person.name, wav=False)
    return 0


def _scenario(name: str | None, recorder: DrillRecorder) -> tuple[str, Scenario]:
    """The scenario, and the name under which its results are kept."""
    if name is None:
        proposal = propose(recorder.db, recorder.person.id)
        tell(f"Esercizio proposto. {proposal.reason}")
        name = proposal.scenario
    if not Path(name).exists() and name in documents.scenario_names(recorder.db):
        return name, documents.load_scenario(recorder.db, name)
    scenario = load_scenario(name)
    path = Path(scenario.root.place.file).resolve()
    known = (key for key, file in scenario_files().items() if file.resolve() == path)
    return next(known, path.name), scenario


def _brief(log: CallLog, index: int, count: int) -> None:
    dispatch = log.call.dispatch
    place = f", dispaccio {index + 1} di {count}" if count > 1 else ""
    tell(f"\n{dispatch.title} (modulo {dispatch.form_id}{place})")
    if dispatch.briefing:
        tell(dispatch.briefing)
    if log.call.role is Role.TRANSMITTER:
        agent = introduced(dispatch.transmitter)
        tell(f"\nTrasmetti tu, come {agent}. Detta questo modulo:\n\n{dispatch.text}")
        return
    if dispatch.receiver_is_named:
        tell(f"Sei {introduced(dispatch.receiver)}.")
    if place := whereabouts(dispatch):
        tell(f"Sei sul {place}.")
