"""`microfono`: list the sound devices, and check the microphone."""

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from addestramento.cli.parser import Commands

if TYPE_CHECKING:
    from addestramento.speech.headset import RecordedTurn

# Time to read the prompt, which gives the room's noise, and then to say the sentence.
CHECK_S = 7.0


def register(commands: Commands) -> None:
    """Add `microfono`, which tests the microphone when no action is named."""
    parser = commands.add_parser("microfono", help="prova il microfono ed elenca i dispositivi")
    parser.add_argument(
        "azione",
        nargs="?",
        choices=("prova", "elenco"),
        default="prova",
        help="prova (se manca) o elenco",
    )
    parser.add_argument("--microfono", metavar="DISPOSITIVO", help="numero o parte del nome")
    parser.add_argument("--audio", type=Path, metavar="FILE", help="controlla una registrazione")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    """Exits 0 when the microphone is fit for a drill, and 1 when there is something to fix."""
    from addestramento.speech.audio import read_audio
    from addestramento.speech.headset import RecordedTurn, check_microphone

    if args.azione == "elenco":
        return _list()
    recording = (
        RecordedTurn(read_audio(args.audio), False) if args.audio else _record(args.microfono)
    )
    report = check_microphone(recording.samples)
    print(f"Voce: {report.speech_db:.0f} dB. Rumore di fondo: {report.noise_db:.0f} dB.")
    advice = list(report.advice)
    if recording.lost_audio:
        advice.append(
            "Parte dell'audio è andata persa. Controlla il cavo e chiudi altri programmi."
        )
    print("\n".join(advice) or "Il microfono va bene.")
    return 1 if advice else 0


def _record(device: str | None) -> "RecordedTurn":
    from addestramento.speech.headset import Headset, LevelMeter, Timed

    with Headset(input_device=device) as headset, LevelMeter() as meter:
        print(
            "Dopo un attimo di silenzio, di' con voce normale: "
            "«Treno due tre quattro quattro sette, ricevuto».",
            file=sys.stderr,
        )
        return headset.listen(Timed(CHECK_S), on_level=meter.show)


def _list() -> int:
    from addestramento.speech.headset import list_devices

    devices = list_devices()
    groups = {
        "Microfoni": [(d, d.default_input) for d in devices if d.inputs],
        "Altoparlanti": [(d, d.default_output) for d in devices if d.outputs],
    }
    for title, group in groups.items():
        print(f"{title}:" if group else f"{title}: nessuno. Collega la cuffia, o usa --tastiera.")
        for device, default in group:
            mark = " (predefinito)" if default else ""
            print(f"{device.number:4}  {device.name} [{device.system}, {device.rate} Hz]{mark}")
    return 0
