"""CTC training of the head and of the encoder's updates, by processes that share the weights."""

import itertools
from collections.abc import Callable, Iterator
from multiprocessing.sharedctypes import Synchronized
from pathlib import Path

import numpy as np
import torch
from torch import nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from addestramento.italian.phonemes import PHONEMES
from training.adapted import Encoder
from training.batches import FRAMES, Example
from training.head import Head

HEAD_RATE, UPDATE_RATE = 7e-4, 3e-4
# The updates are pulled back hard toward stock Whisper. Left alone they wander, and lose what it
# knows of real Italian speakers, of whom the training data has few.
HEAD_DECAY, UPDATE_DECAY = 0.1, 1.5
# The encoder waits for the head, whose first gradients would only spoil it.
HEAD_ALONE_STEPS = 250
WARM_STEPS = 60
COOLING_SHARE = 0.5
# The lower layers' updates fit the synthetic voices at the cost of human ones. For the last part
# of the run they are cut to this share and held, and the rest adapts to that.
LOWER_LAYERS, LOWER_SHARE, HELD_SHARE = 5, 0.35, 0.25
# Whole features are hidden for a whole segment, so that none of them is relied on alone.
CHANNEL_DROPOUT = 0.1
FRAME_DROPOUT = 0.03
SAVED_EVERY = 100

Supply = Callable[[np.random.Generator], Iterator[list[Example]]]


class Model(nn.Module):
    def __init__(self, encoder: Encoder, width: int) -> None:
        super().__init__()
        self.encoder, self.head = encoder, Head(width)
        self.register_buffer("steps", torch.tensor(0))

    def features(self, batch: list[Example], held: int = 0) -> torch.Tensor:
        return self.encoder([example.mel for example in batch], FRAMES, held)


def fit(model: Model, supply: Supply, steps: int, jobs: int, checkpoint: Path) -> None:
    """Go on from `checkpoint`, if there is one. No process waits for another."""
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    if checkpoint.exists():
        model.load_state_dict(torch.load(checkpoint))
    else:
        first = itertools.islice(supply(np.random.default_rng(0)), 12)
        rows = [model.features(b).detach()[: sum(e.frames for e in b)] for b in first]
        model.head.standardise_on(torch.cat(rows))
    model.share_memory()
    context = torch.multiprocessing.get_context("fork")
    counter = context.Value("i", int(model.steps))
    workers = [
        context.Process(target=_work, args=(model, supply, steps, job, counter, checkpoint))
        for job in range(jobs)
    ]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    if any(worker.exitcode for worker in workers):
        raise SystemExit("A training process failed. Run the command again to go on.")
    _save(model, steps, checkpoint)


def _work(
    model: Model, supply: Supply, steps: int, job: int, counter: Synchronized, checkpoint: Path
) -> None:
    rng = np.random.default_rng([int(model.steps), job, 1])
    torch.manual_seed(rng.integers(1 << 30))
    optimiser = _optimiser(model)
    losses, holding = [], round(steps * (1 - HELD_SHARE))
    for own, batch in enumerate(supply(rng), 1):
        with counter.get_lock():
            step = counter.value = counter.value + 1
        if step > steps:
            return
        pace = min(own / WARM_STEPS, 1, (1 - step / steps) / COOLING_SHARE)
        joined = min(max(step / HEAD_ALONE_STEPS - 1, 0), 1)
        for group in optimiser.param_groups:
            group["lr"] = pace * joined * UPDATE_RATE
        optimiser.param_groups[0]["lr"] = pace * HEAD_RATE
        if step == holding:
            model.encoder.shrink(LOWER_LAYERS, LOWER_SHARE)
        features = model.features(batch, LOWER_LAYERS * (step >= holding))
        loss = _loss(model.head, features if joined else features.detach(), batch)
        optimiser.zero_grad()
        loss.backward()
        for part in (model.head, model.encoder):
            nn.utils.clip_grad_norm_(part.parameters(), 1.0, error_if_nonfinite=True)
        optimiser.step()
        losses.append(loss.item())
        if step % SAVED_EVERY == 0:
            print(f"step {step}: {np.mean(losses[-SAVED_EVERY:]):.3f} nats a phoneme", flush=True)
            _save(model, step, checkpoint)


def _optimiser(model: Model) -> torch.optim.Optimizer:
    """The head is the first group."""
    factors = list(model.encoder.named_parameters())
    groups = [
        {"params": model.head.parameters(), "weight_decay": HEAD_DECAY},
        {"params": [f for name, f in factors if name.endswith("up")], "weight_decay": UPDATE_DECAY},
        {"params": [f for name, f in factors if name.endswith("down")], "weight_decay": 0},
    ]
    return torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)


def _save(model: Model, steps: int, checkpoint: Path) -> None:
    model.steps.fill_(steps)
    torch.save(model.state_dict(), checkpoint.with_suffix(".part"))
    checkpoint.with_suffix(".part").replace(checkpoint)


def _loss(head: Head, features: torch.Tensor, batch: list[Example]) -> torch.Tensor:
    """The segments lie end to end: each begins and ends in a pause, so none disturbs."""
    lengths = [example.frames for example in batch]
    channels = functional.dropout(torch.ones(len(batch), features.shape[1]), CHANNEL_DROPOUT)
    kept = torch.zeros_like(features)
    kept[: sum(lengths)] = channels.repeat_interleave(torch.tensor(lengths), 0)
    kept[torch.rand(FRAMES) < FRAME_DROPOUT] = 0
    with torch.autocast("cpu", torch.bfloat16):
        log_probs = head(head.standardised(features) * kept)
    targets = [PHONEMES.index(sound) + 1 for example in batch for sound in example.sounds]
    total = functional.ctc_loss(
        pad_sequence(log_probs[: sum(lengths)].split(lengths)),
        torch.tensor(targets, dtype=torch.long),
        lengths,
        [len(example.sounds) for example in batch],
        reduction="sum",
        zero_infinity=True,
    )
    return total / max(len(targets), 100)
