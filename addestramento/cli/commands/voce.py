"""`voce`: list, install and try the transmitter's voices."""

import argparse
from pathlib import Path

from addestramento.cli.parser import Commands
from addestramento.errors import UserError

TRIAL = "Pronto, prova della voce. Treno due tre quattro quattro sette, da Arézzo a Sinalùnga."
# A trial is a sentence or two; `detta` reads whole dispatches.
MAX_TRIAL_LETTERS = 2000


def register(commands: Commands) -> None:
    """Add `voce`, which lists the voices when no action is named."""
    parser = commands.add_parser("voce", help="elenca, installa e prova le voci del trasmittente")
    parser.set_defaults(run=run)
    actions = parser.add_subparsers(title="azioni", metavar="AZIONE")
    actions.add_parser("elenco", help="le voci presenti e quelle da installare")

    install = actions.add_parser(
        "installa", help="installa una voce neurale e la rende predefinita"
    )
    install.add_argument("nome", nargs="?", metavar="VOCE", help="se manca, if_sara")
    install.add_argument(
        "--da", type=Path, metavar="CARTELLA", help="la copia da qui invece di scaricarla"
    )
    install.set_defaults(run=_install)

    trial = actions.add_parser("prova", help="fa dire una frase a una voce")
    trial.add_argument("nome", nargs="?", metavar="VOCE", help="se manca, la predefinita")
    trial.add_argument("--testo", default=TRIAL, help="la frase da dire")
    trial.add_argument("--ritmo", type=float, default=1.0, help="da 0.5 (lento) a 2 (veloce)")
    trial.add_argument("--linea", default="pulita", help="pulita, telefono o cabina")
    trial.add_argument("--altoparlante", metavar="DISPOSITIVO", help="numero o parte del nome")
    trial.add_argument("-o", "--uscita", type=Path, metavar="FILE.wav", help="salva in un file")
    trial.set_defaults(run=_try)


def run(args: argparse.Namespace) -> int:
    """Print the voices that are here, and those that can be downloaded."""
    from addestramento.speech.synthesis import available_voices, open_voice
    from addestramento.speech.synthesis.install import HUB_VOICES

    voices = available_voices(fresh=True)
    try:
        default = open_voice().name
    except UserError:
        default = ""  # the list is how one mends a wrong ADDESTRAMENTO_VOCE
    print("Voci presenti:")
    for voice in voices:
        mark = " (predefinita)" if voice.name == default else ""
        print(f"  {voice.name:22}{voice.description}{mark}")
    if missing := [name for name in HUB_VOICES if name not in {voice.name for voice in voices}]:
        print("Da installare con «addestramento voce installa VOCE»:")
        for name in missing:
            print(f"  {name:22}{HUB_VOICES[name].description}")
    return 0


def _install(args: argparse.Namespace) -> int:
    from addestramento.speech.synthesis import install

    if args.da:
        names = install.install_from_folder(args.da.expanduser(), args.nome)
    else:
        names = [args.nome or install.DEFAULT_VOICE]
        install.install_from_hub(names[0])
    for name in names:
        print(f"Voce installata: {name}")
    print(f"Ora la predefinita è {names[0]}. Ascoltala con «addestramento voce prova».")
    return 0


def _try(args: argparse.Namespace) -> int:
    import numpy as np

    from addestramento.speech.audio import write_wav
    from addestramento.speech.channel import open_line
    from addestramento.speech.headset import Headset
    from addestramento.speech.synthesis import open_voice
    from addestramento.speech.synthesis.voice import FASTEST_PACE, SLOWEST_PACE

    if not SLOWEST_PACE <= args.ritmo <= FASTEST_PACE:
        raise UserError(f"--ritmo va da {SLOWEST_PACE:g} a {FASTEST_PACE:g}.")
    if len(args.testo) > MAX_TRIAL_LETTERS:
        raise UserError(f"--testo è troppo lungo: al massimo {MAX_TRIAL_LETTERS} caratteri.")
    line, voice = open_line(args.linea), open_voice(args.nome)
    speech = line.carry(voice.say(args.testo, args.ritmo), np.random.default_rng())
    if not len(speech):
        raise UserError("--testo non contiene parole da dire.")
    if args.uscita:
        write_wav(args.uscita, speech)
        print(args.uscita)
        return 0
    try:
        with Headset(output_device=args.altoparlante, microphone=False) as headset:
            headset.play([speech])
    except UserError as error:
        raise UserError(f"{error} Puoi anche salvare la prova con -o FILE.wav.") from error
    return 0
