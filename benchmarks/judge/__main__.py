"""Measure how often the judge is right. Exits 1 if a figure misses its limit."""

import argparse
import io
import os
import platform
import sys
from collections.abc import Sequence
from pathlib import Path

from rich.console import Console
from rich.progress import track

from addestramento.errors import UserError
from addestramento.paths import cache_dir
from addestramento.speech.engines import ENGINES, open_recogniser
from addestramento.speech.recognition import Recogniser
from benchmarks.judge import classroom, peer, sets, tables, waits
from benchmarks.judge.ears import CachedEar, Ear, perfect_ear
from benchmarks.judge.manifest import manifest_trials
from benchmarks.judge.scoring import MEASURES, Result, judge
from benchmarks.judge.studio import Studio
from benchmarks.judge.trial import Half, Trial

PERFECT = "testo"
# One on each line.
PEER_RECORDINGS = 7


def options(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.judge", description=__doc__)
    add = parser.add_argument
    add("--voci", type=Path, metavar="FOLDER", help="human recordings, with a labels.tsv")
    add("--kokoro", type=Path, metavar="FOLDER", help="Kokoro's model and voices")
    add("--elenco", type=Path, metavar="FILE.csv", help="a manifest, in place of the sets")
    add("--meta", type=Half, choices=Half, default=Half.REPORT, help="the half (default misura)")
    add("--insiemi", nargs="+", choices=sets.NAMES, default=sets.NAMES, help="only these sets")
    add("--seme", type=int, default=0, help="the seed")
    add(
        "--motore", choices=(*ENGINES, PERFECT), default=ENGINES[0],
        help=f"the recogniser; {PERFECT} judges the words that were really said",
    )  # fmt: skip
    add("--modello", type=Path, metavar="FOLDER", help="the model of --motore vosk")
    add(
        "--confronto", type=int, nargs="?", const=PEER_RECORDINGS, default=0, metavar="N",
        help=f"run faster-whisper on N recordings of each set (default {PEER_RECORDINGS})",
    )  # fmt: skip
    add("--attesa", type=int, default=0, metavar="N", help="time the verdict of N live turns a set")
    add("--thread", type=int, metavar="N", help="threads of each recogniser (default all)")
    add("--breve", action="store_true", help="only the first tables")
    args = parser.parse_args(argv)
    if not (args.voci or args.kokoro or args.elenco):
        parser.error("give --voci, --kokoro or --elenco")
    if args.motore == PERFECT and (args.confronto or args.elenco):
        parser.error(f"--motore {PERFECT} goes with neither --confronto nor --elenco")
    return args


def main(argv: Sequence[str] | None = None) -> int:
    try:
        return run(options(argv))
    except UserError as error:
        print(error, file=sys.stderr)
        return 2


def run(args: argparse.Namespace) -> int:
    cache = cache_dir() / "benchmark"
    voices = sets.kokoro_voices(args.kokoro, args.meta) if args.kokoro else {}
    studio, trials = Studio(cache, voices), _trials(args, voices)
    recogniser: Recogniser | None = None
    ear: Ear = perfect_ear
    if args.motore != PERFECT:
        recogniser = open_recogniser(args.motore, args.modello, args.thread)
        ear = CachedEar(recogniser, studio, cache)
    rival = peer.Peer(studio, cache, args.thread) if args.confronto > 0 else None

    results = list(classroom.with_repeats(_judged(trials, ear, args.motore), ear))
    source = args.elenco.name if args.elenco else f"Half `{args.meta}`, seed {args.seme}"
    print(f"{source}; {recogniser.version if recogniser else PERFECT}.\n{tables.LEGEND}\n")
    # The classroom's sets have limits by condition, in a table of their own.
    pooled = [result for result in results if result.trial.group not in classroom.SETS]
    print(classroom.table(results), flush=True)
    if pooled:
        print(tables.summary({args.motore: pooled}), flush=True)
    if args.attesa > 0 and recogniser:
        print(waits.table(trials, args.attesa, args.seme, recogniser, studio), flush=True)
    if rival and recogniser:
        _compare(results, recogniser, rival, args)
    if not args.breve:
        print(*filter(None, (tables.breakdown(results, by) for by in tables.BREAKDOWNS)), sep="\n")
    # Whoever reads the reported half's misses tunes on it.
    if not args.breve and (args.elenco or args.meta is Half.TUNING):
        print("Misses:", *tables.misses(results), sep="\n")
    groups = tables.by_set(pooled).items()
    falls_short = any(m.falls_short(group, own) for group, own in groups for m in MEASURES)
    return int(falls_short or classroom.falls_short(results))


def _trials(args: argparse.Namespace, voices: dict[str, str]) -> list[Trial]:
    if args.elenco:
        trials = list(manifest_trials(args.elenco))
    else:
        trials = sets.Sets(args.meta, args.voci, voices, args.seme).trials(args.insiemi)
        if empty := set(args.insiemi) - {trial.group for trial in trials}:
            print(f"No voices for: {', '.join(sorted(empty))}.", file=sys.stderr)
    if not trials:
        raise UserError("non c'è nessuna registrazione da giudicare.")
    return trials


def _judged(trials: Sequence[Trial], ear: Ear, title: str) -> list[Result]:
    console = Console(stderr=True)
    shown = track(trials, title, console=console, transient=True, disable=not console.is_terminal)
    return list(judge(shown, ear))


def _compare(
    results: Sequence[Result], ours: Recogniser, rival: peer.Peer, args: argparse.Namespace
) -> None:
    chosen = peer.sample([result.trial for result in results], args.confronto, args.seme)
    laps = rival.race(chosen, ours)
    by_trial = {id(result.trial): result for result in results}
    engines = {
        args.motore: [by_trial[id(trial)] for trial in chosen],
        peer.NAME: _judged(chosen, rival.hear, peer.NAME),
    }
    print(f"Beside {rival.version}; {platform.machine()}, {os.cpu_count()} cores.\n")
    print(tables.summary(engines))
    if laps:
        print(peer.timing(laps))


if __name__ == "__main__":
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    sys.exit(main())
