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
WARM_STEPS, WEIGHT_DECAY = 50, 0.1
BATCH_FRAMES = 3800
# Batches are padded to a multiple of this, as each new shape costs the kernels a new plan.
GRAIN = 256
FRAME_DROPOUT = 0.05
SCALE_EXAMPLES = 150


@dataclass(frozen=True, slots=True)
class Phase:
    """Epochs over which the rate falls from `rate` to nothing."""

    rate: float
    # For each epoch, the share of the foreign windows that it takes.
    foreign_shares: tuple[float, ...]
    # Whole channels are hidden for a whole window, so that none of them is relied on alone.
    channel_dropout: float


PHASES = (
    Phase(4e-3, (1, 1, 1, 1, 0.5, 0.5), channel_dropout=0.35),
    # By now the head knows its windows by heart, so much more of each is hidden.
    Phase(1.5e-3, (0.4,), channel_dropout=0.6),
)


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

    def forward(self, batch: list[_Labelled], phase: Phase) -> list[Tensor]:
        """Each window's scores. They lie end to end, as each begins and ends in a pause."""
        examples = [each.example for each in batch]
        lengths = [len(example.features) for example in examples]
        padding = -sum(lengths) % GRAIN
        features = torch.empty(sum(lengths) + padding, len(self.head.mean), dtype=torch.bfloat16)
        *windows, rest = features.split([*lengths, padding])
        for window, example in zip(windows, examples, strict=True):
            self._fill(window, example, phase.channel_dropout)
        rest.zero_()
        features.index_fill_(0, torch.where(torch.rand(len(features)) < FRAME_DROPOUT)[0], 0)
        loudness = torch.from_numpy(np.concatenate([example.loudness for example in examples]))
        with torch.autocast("cpu", torch.bfloat16):
            hidden = self.head.hidden(features, functional.pad(loudness, (0, 0, 0, padding)))
        *rows, _ = hidden.float().split([*lengths, padding])
        return [self._scores(own, each.language) for own, each in zip(rows, batch, strict=True)]

    def _fill(self, window: Tensor, example: Example, dropout: float) -> None:
        """With the standardised features, less the hidden channels."""
        scale = functional.dropout(1 / self.head.deviation, dropout)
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
    epochs = [(phase, epoch) for phase in PHASES for epoch in range(len(phase.foreign_shares))]
    for number, (phase, epoch) in enumerate(epochs[done:], done + 1):
        torch.manual_seed(number)
        batches = list(_batches(labelled, phase, epoch, np.random.default_rng(number - 1)))
        loss = _epoch(model, optimisers, batches, phase, epoch)
        partial = checkpoint.with_suffix(".part")
        torch.save((number, [part.state_dict() for part in parts]), partial)
        partial.replace(checkpoint)
        print(f"epoch {number} of {len(epochs)}: {loss:.3f} nats a sound", flush=True)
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
    rate = PHASES[0].rate
    return [
        torch.optim.Muon(
            matrices, rate, WEIGHT_DECAY, momentum=0.9, adjust_lr_fn="match_rms_adamw"
        ),
        torch.optim.AdamW(others, rate, betas=(0.9, 0.98), weight_decay=0.01, fused=True),
    ]


def _epoch(
    model: _Model,
    optimisers: list[torch.optim.Optimizer],
    batches: list[list[_Labelled]],
    phase: Phase,
    epoch: int,
) -> float:
    losses = []
    for index, batch in enumerate(batches):
        pace = 1 - (epoch + index / len(batches)) / len(phase.foreign_shares)
        if epoch == 0:
            pace *= min((index + 1) / WARM_STEPS, 1)
        loss = _loss(model(batch, phase), batch)
        model.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(model.parameters(), 1.0, error_if_nonfinite=True)
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = pace * phase.rate
            optimiser.step()
        losses.append(loss.item())
    return float(np.mean(losses))


def _batches(
    examples: list[_Labelled], phase: Phase, epoch: int, rng: Generator
) -> Iterator[list[_Labelled]]:
    if (share := phase.foreign_shares[epoch]) < 1:
        examples = [each for each in examples if not each.language or rng.random() < share]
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
