"""CTC training of the head. Each epoch has its own seed, so a stop changes nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.random import Generator
from threadpoolctl import threadpool_limits
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from addestramento.speech.recognition.acoustic.encoder import TAPS
from training import targets
from training.features import Example
from training.head import WIDTH, Head
from training.muon import Muon
from training.sources import FOREIGN

LANGUAGES = ("it", *FOREIGN)
# Batches are padded to a multiple of this, as each new shape costs the kernels a new plan.
GRAIN = 64
WARM_STEPS = 30
BATCH_FRAMES = 1500
WEIGHT_DECAY = 0.1
LATE_FOREIGN_SHARE = 0.4
SCALE_EXAMPLES = 100


@dataclass(frozen=True, slots=True)
class Phase:
    """Epochs over which the rate falls from `rate` to nothing."""

    epochs: int
    rate: float
    # Whole channels are hidden for a whole window, so that none of them is relied on alone.
    channel_dropout: float
    frame_dropout: float
    # The last epochs lean to Italian: they take only `LATE_FOREIGN_SHARE` of the foreign windows.
    italian_epochs: int = 0


PHASES = (
    Phase(epochs=5, rate=4e-3, channel_dropout=0.15, frame_dropout=0.05, italian_epochs=2),
    # By now the head knows its windows by heart, so much more of each is hidden.
    Phase(epochs=1, rate=1.5e-3, channel_dropout=0.45, frame_dropout=0.15, italian_epochs=1),
)


@dataclass(frozen=True, slots=True)
class _Labelled:
    features: np.ndarray
    loudness: np.ndarray
    columns: list[int]
    language: int


class _Model(nn.Module):
    """The head, and what each foreign language adds to its output layer.

    The additions take up a language's own accent and eSpeak's mistakes in it. Italian has none.
    """

    def __init__(self, head: Head) -> None:
        super().__init__()
        self.head = head
        self.accents = nn.Parameter(torch.zeros(len(LANGUAGES), WIDTH, head.exit.out_features))

    def forward(self, batch: list[_Labelled], phase: Phase) -> list[Tensor]:
        """Each window's scores. They lie end to end, as each begins and ends in a pause."""
        pieces = []
        for example in batch:
            mixed = self.head.mixed(_layers(example.features))
            pieces.append(
                mixed * functional.dropout(torch.ones(mixed.shape[1]), phase.channel_dropout)
            )
        lengths = list(map(len, pieces))
        padding = pieces[0].new_zeros(-sum(lengths) % GRAIN, pieces[0].shape[1])
        mixed = torch.cat([*pieces, padding])
        loudness = torch.from_numpy(np.concatenate([example.loudness for example in batch]))
        loudness = functional.pad(loudness, (0, 0, 0, len(padding)))
        kept = torch.rand(len(mixed), 1) >= phase.frame_dropout
        *hidden, _ = self.head.hidden(mixed * kept, loudness).split([*lengths, len(padding)])
        return [self._scores(rows, example) for rows, example in zip(hidden, batch, strict=True)]

    def _scores(self, hidden: Tensor, example: _Labelled) -> Tensor:
        scores = self.head.exit(hidden)
        if example.language:
            return scores + hidden @ self.accents[example.language] / WIDTH**0.5
        return scores


def fit(examples: Sequence[Example], checkpoint: Path) -> Head:
    """Go on from `checkpoint`, if there is one."""
    # With more threads, the order of the sums would depend on the machine.
    threadpool_limits(1)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(0)
    labelled = list(_labelled(examples))
    spread = labelled[:: max(len(labelled) // SCALE_EXAMPLES, 1)]
    model = _Model(Head(torch.cat([_layers(example.features) for example in spread])))
    optimisers = _optimisers(model)
    parts, done = (model, *optimisers), 0
    if checkpoint.exists():
        done, states = torch.load(checkpoint)
        for part, state in zip(parts, states, strict=True):
            part.load_state_dict(state)
    epochs = [(phase, epoch) for phase in PHASES for epoch in range(phase.epochs)]
    for number, (phase, epoch) in enumerate(epochs[done:], done + 1):
        loss = _epoch(model, optimisers, labelled, phase, epoch)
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
            yield _Labelled(example.features, example.loudness, columns, LANGUAGES.index(language))


def _layers(features: np.ndarray) -> Tensor:
    return torch.from_numpy(features.copy()).float().view(len(features), len(TAPS), -1)


def _optimisers(model: _Model) -> list[torch.optim.Optimizer]:
    inner = ("entry.weight", "up.weight", "down.weight")
    matrices = [each for name, each in model.named_parameters() if name.endswith(inner)]
    others = [each for name, each in model.named_parameters() if not name.endswith(inner)]
    rate = PHASES[0].rate
    return [
        Muon(matrices, rate, WEIGHT_DECAY),
        torch.optim.AdamW(others, rate, betas=(0.9, 0.98), weight_decay=0.01, fused=True),
    ]


def _epoch(
    model: _Model,
    optimisers: list[torch.optim.Optimizer],
    examples: list[_Labelled],
    phase: Phase,
    epoch: int,
) -> float:
    torch.manual_seed(epoch + 1)
    rng = np.random.default_rng(epoch)
    if epoch >= phase.epochs - phase.italian_epochs:
        examples = [
            each for each in examples if not each.language or rng.random() < LATE_FOREIGN_SHARE
        ]
    batches = list(_batches(examples, rng))
    losses = []
    for index, batch in enumerate(batches):
        pace = 1 - (epoch + index / len(batches)) / phase.epochs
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


def _batches(examples: list[_Labelled], rng: Generator) -> Iterator[list[_Labelled]]:
    batch, frames = [], 0
    for index in rng.permutation(len(examples)):
        batch.append(examples[index])
        frames += len(examples[index].features)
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
