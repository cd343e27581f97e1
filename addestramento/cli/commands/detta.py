"""`detta`: the dictation alone."""

import argparse
from pathlib import Path
from typing import Literal

from addestramento.cli import options
from addestramento.cli.parser import Commands
from addestramento.errors import Place, UserError

FORMATS: tuple[Literal["wav", "flac", "ogg", "mp3"], ...] = ("wav", "flac", "ogg", "mp3")


def register(commands: Commands) -> None:
    """Add `detta` to the command line."""
    parser = commands.add_parser("detta", help="solo la dettatura, in cuffia o in un file")
    parser.add_argument("scenario", help="un file o il nome di uno scenario")
    where = parser.add_mutually_exclusive_group()
    where.add_argument("-o", "--uscita", type=Path, metavar="FILE.wav", help="scrivi l'audio qui")
    where.add_argument("--solo-testo", action="store_true", help="scrivi il testo, senza audio")
    options.add_draw_options(parser)
    options.add_voice_options(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Print the dispatches, then play their dictation or write it to a file."""
    from addestramento.paperwork.dispatch import dictate, draw, draw_one
    from addestramento.paperwork.library import load_scenario

    scenario = load_scenario(args.scenario)
    dispatches = draw(scenario, args.seme)
    if args.dispaccio is not None:
        dispatches = (draw_one(scenario, args.seme, args.dispaccio),)
    suffix = args.uscita.suffix.lower() if args.uscita else ".wav"
    kind = next((name for name in FORMATS if suffix == f".{name}"), None)
    if kind is None:
        raise UserError("il nome deve finire in .wav, .flac, .ogg o .mp3.", Place(str(args.uscita)))
    print("\n\n".join(dispatch.text for dispatch in dispatches), flush=True)
    if args.solo_testo:
        return 0

    from addestramento.call.speaker import Speaker

    phrases = [phrase for dispatch in dispatches for phrase in dictate(dispatch, scenario.lexicon)]
    speaker = Speaker(scenario.difficulty, args.voce, args.linea, args.seme)
    spoken = (
        each.samples for each in speaker.speak(phrases, args.ritmo or scenario.difficulty.pace)
    )
    if args.uscita:
        from addestramento.files.writing import write_file
        from addestramento.speech.audio import encode, join

        write_file(args.uscita, encode(join(spoken), kind))
        return 0

    from addestramento.speech.headset import Headset

    try:
        with Headset(output_device=args.altoparlante, microphone=False) as headset:
            headset.play(spoken)
    except UserError as error:
        raise UserError(f"{error}\nCon «-o FILE.wav» la dettatura va in un file.") from error
    return 0
