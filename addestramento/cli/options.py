"""Options that several commands share."""

import argparse
from pathlib import Path

MAX_SEED = 2**31 - 1


def is_seed(text: str) -> bool:
    """Whether the text is a whole number from 0 to `MAX_SEED`."""
    is_number = text.isdecimal() and len(text) <= 10
    return is_number and int(text) <= MAX_SEED


def seed(text: str) -> int:
    """The argparse type of `--seme`."""
    if not is_seed(text):
        raise argparse.ArgumentTypeError(f"serve un numero intero da 0 a {MAX_SEED}")
    return int(text)


def pace(text: str) -> float:
    """The argparse type of `--ritmo`: a word, or a number with a comma or a point."""
    from addestramento.paperwork.scenario.model import PACES

    number = PACES.get(text.lower()) or float(text.replace(",", "."))
    if not 0.5 <= number <= 1.6:
        raise argparse.ArgumentTypeError("serve lento, normale, veloce o un numero da 0,5 a 1,6")
    return number


def add_draw_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that choose one dispatch of a scenario."""
    parser.add_argument(
        "--seme", type=seed, default=0, metavar="N", help="l'estrazione (0 se manca)"
    )
    parser.add_argument("--dispaccio", type=int, metavar="N", help="quale dispaccio di una storia")


def add_voice_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that set how the simulator sounds."""
    parser.add_argument("--voce", metavar="NOME", help="la voce: «addestramento voce» le elenca")
    parser.add_argument("--linea", metavar="NOME", help="pulita, telefono o cabina")
    parser.add_argument(
        "--ritmo", type=pace, metavar="R", help="lento, normale, veloce o un numero"
    )
    parser.add_argument("--altoparlante", metavar="DISPOSITIVO", help="numero o parte del nome")


def add_engine_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that choose the recogniser."""
    parser.add_argument(
        "--motore", choices=("fonemi", "vosk"), default="fonemi", help="il riconoscitore"
    )
    parser.add_argument("--modello", type=Path, metavar="CARTELLA", help="il modello di Vosk")
