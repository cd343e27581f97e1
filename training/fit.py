"""CTC training of the head. Each epoch has its own seed, so a stop changes nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from training import targets
from training.features import Example
from training.head import WIDTH, Head
from training.sources import FOREIGN

LANGUAGES = ("it", *FOREIGN)
# The last epochs lean to Italian: they take only a share of the foreign windows.
EPOCHS, ITALIAN_EPOCHS, LATE_FOREIGN_SHARE = 6, 2, 0.5
# The rate falls from this to nothing.
RATE, WARM_STEPS, WEIGHT_DECAY = 4e-3, 50, 0.1
BATCH_FRAMES = 3800
# Batches are padded to a multiple of this, as each new shape costs the kernels a new plan.
GRAIN = 256
# Whole channels are hidden for a whole window, so that none of them is relied on alone.
CHANNEL_DROPOUT, FRAME_DROPOUT = 0.35, 0.05
SCALE_EXAMPLES = 150


@dataclass(frozen=True, slots=True)
class _Labelled:
    example: Example
    columns: list[int]
    language: int


class _Model(nn.Module):
    """The head, and what each foreign language adds to its output layer.

    The additions take up a language's own accent and eSpeak's mistakes in it. Italian has none.
    """

    def __init__(self, head: Head) -> None:
        super().__init__()
        self.head = head
        self.accents = nn.Parameter(torch.zeros(len(LANGUAGES), head.exit.out_features, WIDTH))

    def forward(self, batch: list[_Labelled]) -> list[Tensor]:
        """Each window's scores. They lie end to end, as each begins and ends in a pause."""
        examples = [each.example for each in batch]
        lengths = [len(example.features) for example in examples]
        padding = -sum(lengths) % GRAIN
        features = torch.empty(sum(lengths) + padding, len(self.head.mean), dtype=torch.bfloat16)
        *windows, rest = features.split([*lengths, padding])
        for window, example in zip(windows, examples, strict=True):
            self._fill(window, example)
        rest.zero_()
        features.index_fill_(0, torch.where(torch.rand(len(features)) < FRAME_DROPOUT)[0], 0)
        loudness = torch.from_numpy(np.concatenate([example.loudness for example in examples]))
        with torch.autocast("cpu", torch.bfloat16):
            hidden = self.head.hidden(features, functional.pad(loudness, (0, 0, 0, padding)))
        *rows, _ = hidden.float().split([*lengths, padding])
        return [self._scores(own, each.language) for own, each in zip(rows, batch, strict=True)]

    def _fill(self, window: Tensor, example: Example) -> None:
        """With the standardised features, less the hidden channels."""
        scale = functional.dropout(1 / self.head.deviation, CHANNEL_DROPOUT)
        window.copy_(torch.from_numpy(example.features))
        window.mul_((torch.from_numpy(example.steps) * scale).bfloat16())
        window.sub_((self.head.mean * scale).bfloat16())

    def _scores(self, hidden: Tensor, language: int) -> Tensor:
        weight = self.head.exit.weight
        if language:
            weight = weight + self.accents[language] / WIDTH**0.5
        return functional.linear(hidden, weight, self.head.exit.bias)


def fit(examples: Sequence[Example], checkpoint: Path) -> Head:
    """Go on from `checkpoint`, if there is one."""
    # With more threads, the order of the sums would depend on the machine.
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(0)
    labelled = list(_labelled(examples))
    spread = examples[:: max(len(examples) // SCALE_EXAMPLES, 1)]
    sample = np.concatenate([example.features[::3] * example.steps for example in spread])
    model = _Model(Head(torch.from_numpy(sample)))
    optimisers = _optimisers(model)
    parts, done = (model, *optimisers), 0
    if checkpoint.exists():
        done, states = torch.load(checkpoint)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    for epoch in range(done, EPOCHS):
        loss = _epoch(model, optimisers, labelled, epoch)
        partial = checkpoint.with_suffix(".part")
        torch.save((epoch + 1, [part.state_dict() for part in parts]), partial)
        partial.replace(checkpoint)
        print(f"epoch {epoch + 1} of {EPOCHS}: {loss:.3f} nats a sound", flush=True)
    return model.head.eval()


def _labelled(examples: Sequence[Example]) -> Iterator[_Labelled]:
    for example in examples:
        language = example.shard.language
        columns = targets.columns(example.sounds, language)
        if columns is not None:
            yield _Labelled(example, columns, LANGUAGES.index(language))


def _optimisers(model: _Model) -> list[torch.optim.Optimizer]:
    inner = ("entry.weight", "up.weight", "down.weight")
    matrices = [each for name, each in model.named_parameters() if name.endswith(inner)]
    others = [each for name, each in model.named_parameters() if not name.endswith(inner)]
    return [
        torch.optim.Muon(
            matrices, RATE, WEIGHT_DECAY, momentum=0.9, adjust_lr_fn="match_rms_adamw"
        ),
        torch.optim.AdamW(others, RATE, betas=(0.9, 0.98), weight_decay=0.01, fused=True),
    ]


def _epoch(
    model: _Model, optimisers: list[torch.optim.Optimizer], examples: list[_Labelled], epoch: int
) -> float:
    torch.manual_seed(epoch + 1)
    rng = np.random.default_rng(epoch)
    if epoch >= EPOCHS - ITALIAN_EPOCHS:
        examples = [
            each for each in examples if not each.language or rng.random() < LATE_FOREIGN_SHARE
        ]
    batches = list(_batches(examples, rng))
    losses = []
    for index, batch in enumerate(batches):
        pace = 1 - (epoch + index / len(batches)) / EPOCHS
        if epoch == 0:
            pace *= min((index + 1) / WARM_STEPS, 1)
        loss = _loss(model(batch), batch)
        model.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(model.parameters(), 1.0, error_if_nonfinite=True)
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = pace * RATE
            optimiser.step()
        losses.append(loss.item())
    return float(np.mean(losses))


def _batches(examples: list[_Labelled], rng: Generator) -> Iterator[list[_Labelled]]:
    batch, frames = [], 0
    for index in rng.permutation(len(examples)):
        batch.append(examples[index])
        frames += len(examples[index].example.features)
        if frames >= BATCH_FRAMES:
            yield batch
            batch, frames = [], 0


def _loss(scores: list[Tensor], batch: list[_Labelled]) -> Tensor:
    log_probs = [rows.log_softmax(1) for rows in scores]
    columns = [column for example in batch for column in example.columns]
    total = functional.ctc_loss(
        pad_sequence(log_probs),
        torch.tensor(columns, dtype=torch.long),
        list(map(len, scores)),
        [len(example.columns) for example in batch],
        reduction="sum",
        zero_infinity=True,
    )
    return total / max(len(columns), 100)
