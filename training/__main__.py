"""Train the phoneme head. Run the same command again to go on after a stop."""

import argparse
from pathlib import Path

from addestramento.paths import shipped
from addestramento.speech.recognition.acoustic import encoder
from addestramento.speech.recognition.acoustic.model import HEAD_FILE
from training import decoding, features, fit, head, sources
from training.lines import Surroundings


def main() -> None:
    """Speech, then features, then the head."""
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("work", type=Path, help="folder for speech, features and the checkpoint")
    parser.add_argument("--corpus", type=Path, required=True, help="folder with labels.tsv")
    parser.add_argument("--rumori", type=Path, required=True, help="folder of noise in Ogg files")
    parser.add_argument("--share", type=Path, default=Path("/usr/share"), help="Debian's data")
    parser.add_argument("--output", type=Path, default=shipped("audio"), help="folder")
    args = parser.parse_args()
    speech = sources.Speech(args.work / "clips", args.corpus, args.share)
    folder = args.work / encoder.GRAPH
    _encode(speech, args.rumori, folder)
    examples = [example for shard in sources.shards() for example in features.load(folder, shard)]
    trained = fit.fit(examples, folder / "checkpoint.pt")
    args.output.mkdir(parents=True, exist_ok=True)
    (args.output / HEAD_FILE).write_bytes(head.exported(trained))


def _encode(speech: sources.Speech, noise_folder: Path, folder: Path) -> None:
    recordings = [decoding.load(path) for path in sorted(noise_folder.glob("*.ogg"))]
    if not recordings:
        raise SystemExit(f"No Ogg files of noise in {noise_folder}.")
    around = Surroundings(speech.talkers(), recordings)
    network = encoder.load(threads=1)
    shards = sources.shards()
    for number, shard in enumerate(shards, 1):
        if not features.is_encoded(folder, shard):
            features.encode(folder, shard, speech.of(shard), around, network)
            print(f"shard {number} of {len(shards)}: {shard.name}", flush=True)


if __name__ == "__main__":
    main()
