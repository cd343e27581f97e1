"""Train the acoustic model: python -m training WORK. Run it again to go on after a stop."""

import argparse
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from addestramento.paths import shipped
from addestramento.speech.recognition.acoustic import encoder
from addestramento.speech.recognition.acoustic.model import HEAD_FILE
from training import clips, humans
from training.batches import batches

# Shards of clean speech to synthesise.
SYNTHETIC = {
    "ljspeech": 8, "john": 8, "lp_diphone": 12, "pc_diphone": 12, "espeak": 5,
    "czech_dita": 3, "czech_krb": 2, "czech_machac": 3, "czech_ph": 3,
}  # fmt: skip
# Each voice's share of the examples. Human Italian is scarce, so it is heard many times over.
SHARES = {
    "ljspeech": 11, "john": 11, "lp_diphone": 10, "pc_diphone": 10, "espeak": 5,
    "czech_dita": 2.5, "czech_krb": 1.5, "czech_machac": 2.5, "czech_ph": 2.5,
    "carlo": 11, "klettres": 1, "ktuberling": 0.2, "tuxpaint": 0.3,
    "fillets": 14, "allison": 4, "es": 4, "ro": 3.5, "el": 2.5, "bg": 1.5, "ca": 2,
}  # fmt: skip
STEPS = 6500


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("work", type=Path, help="folder for speech, Whisper and the checkpoint")
    parser.add_argument("--share", type=Path, default=Path("/usr/share"), help="Debian's data")
    parser.add_argument("--jobs", type=int, default=2, help="processes")
    parser.add_argument("--steps", type=int, default=STEPS, help="batches of 20 s")
    parser.add_argument("--output", type=Path, default=shipped("audio"), help="folder")
    args = parser.parse_args()
    voices = [(voice, shard) for voice in SHARES for shard in range(SYNTHETIC.get(voice, 1))]
    with ProcessPoolExecutor(args.jobs) as pool:
        list(pool.map(partial(_speech, args.work, args.share), *zip(*voices, strict=True)))
    _train(args.work, args.steps, args.jobs, args.output)


def _speech(work: Path, share: Path, voice: str, shard: int) -> None:
    path = work / "clips" / f"{voice}-{shard:03}.npz"
    if path.exists():
        return
    made = (
        clips.synthesised(voice, seed=path.stem)
        if voice in SYNTHETIC
        else list(humans.recordings(voice, share))
    )
    if not made:
        raise SystemExit(f"No speech of {voice}: see the packages in docs/acoustic-model.md.")
    clips.save(path, made)
    print(path, flush=True)


def _train(work: Path, steps: int, jobs: int, output: Path) -> None:
    import torch

    from training.adapted import Encoder
    from training.fit import Model, fit
    from training.head import exported

    torch.set_num_threads(1)
    torch.manual_seed(0)
    weights = encoder.stock_weights(work / "whisper")
    model = Model(Encoder(weights, encoder.TAPS), len(encoder.TAPS) * len(weights("conv2.bias")))
    bank = {voice: clips.load(work / "clips", voice) for voice in SHARES}
    fit(model, partial(batches, bank, SHARES), steps, jobs, work / "checkpoint.pt")
    (output / HEAD_FILE).write_bytes(exported(model.head.eval()))
    clips.write_arrays(output / encoder.UPDATES_FILE, **model.encoder.updates())


if __name__ == "__main__":
    main()
