"""`demo`: a whole drill against a simulated trainee, with no sound card."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli import options
from addestramento.cli.parser import Commands
from addestramento.cli.stations import tell

if TYPE_CHECKING:
    from addestramento.call.runner import Exchange
    from addestramento.call.speaker import Recording


def register(commands: Commands) -> None:
    """Add `demo` to the command line."""
    parser = commands.add_parser("demo", help="un esercizio completo con un allievo simulato")
    parser.add_argument("scenario", nargs="?", default="protezione", help="un file o un nome")
    parser.add_argument("-o", "--uscita", type=Path, metavar="CARTELLA", help="dove scrivere")
    parser.add_argument("--esame", action="store_true", help="un esame, fino all'attestato firmato")
    parser.add_argument("--seme", type=options.seed, default=0, metavar="N", help="l'estrazione")
    parser.add_argument("--voce", metavar="NOME", help="la voce di chi detta")
    options.add_engine_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Hold the demonstration call, or with `--esame` the exam, and write what it leaves."""
    from addestramento.call.dialogue import CallOptions, open_call
    from addestramento.call.dialogue.simulated import SimulatedTrainee
    from addestramento.call.rules import CallRules
    from addestramento.call.runner import CallRunner
    from addestramento.call.simulated_station import SimulatedStation
    from addestramento.call.speaker import Speaker
    from addestramento.cli.reporting import report_folder, save_report
    from addestramento.cli.show import show_result
    from addestramento.paperwork.dispatch import draw
    from addestramento.paperwork.library import load_scenario
    from addestramento.school.reports.call import CallLog
    from addestramento.speech.engines import open_recogniser

    folder = report_folder(args.uscita)
    if args.esame:
        from addestramento.cli.demo_exam import run_demo_exam

        return run_demo_exam(folder)
    scenario = load_scenario(args.scenario)
    dispatch = draw(scenario, args.seme)[0]
    call = open_call(dispatch, scenario.lexicon, CallOptions(seed=args.seme))
    trainee = SimulatedTrainee(call, mistakes=1, seed=args.seme)
    speaker = Speaker(dispatch.difficulty, args.voce)
    station = SimulatedStation(trainee, speaker, open_recogniser(args.motore, args.modello))
    log = CallLog(call, args.seme)

    tell("« è il simulatore; » è ciò che il riconoscitore sente dall'allievo simulato.")
    tell(f"\n« {call.opening.text}")
    CallRunner(call, CallRules.at_terminal(exam=False), [log, _TurnPrinter()]).run(station)
    show_result(dispatch, call.result())
    for mistake in trainee.mistakes:
        where = dispatch.labels[mistake.field]
        print(f"Errore inserito di proposito ({where}): {mistake.description}.")
    save_report([log], folder, "demo", "Allievo simulato", wav=True)
    return 0


class _TurnPrinter:
    """A `CallRecorder` that prints both sides of the call as it goes."""

    def on_turn(self, exchange: "Exchange") -> None:
        tell(f"\n» {exchange.turn.transcript.text}\n\n« {exchange.turn.reply.text}")

    def on_reply(self, recording: "Recording") -> None:
        """The reply's text was printed with its turn."""
