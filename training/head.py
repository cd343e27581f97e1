"""The phoneme head, and its export to ONNX."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from addestramento.italian.phonemes import PHONEMES
from addestramento.speech.recognition.acoustic.graph import Graph
from addestramento.speech.recognition.acoustic.mel import LOUDNESS_SPANS
from training.products import Linear
from training.targets import COLUMNS

WIDTH = 192
# Together the blocks see about a syllable: too little to guess a word from its neighbours.
BLOCKS = 3
KERNEL = 5
EXPANSION = 2
# CTC ends too sure of itself on new speakers, and the judge compares costs in nats. More would
# suit the tuning half's sentences a little better, and its numbers worse.
TEMPERATURE = 1.4


class _Block(nn.Module):
    """A depthwise convolution over time, then a feed-forward layer, as in ConvNeXt."""

    def __init__(self) -> None:
        super().__init__()
        self.kernel = nn.Parameter(torch.randn(KERNEL, WIDTH) / KERNEL**0.5)
        self.norm = nn.LayerNorm(WIDTH)
        self.up = Linear(WIDTH, EXPANSION * WIDTH)
        self.down = Linear(EXPANSION * WIDTH, WIDTH)

    def forward(self, x: Tensor) -> Tensor:
        # As an image with its channels last, for which the processor has a fast kernel.
        image, kernel = x[None, None].permute(0, 3, 1, 2), self.kernel.T[:, None, None]
        y = functional.conv2d(image, kernel, padding=(0, KERNEL // 2), groups=WIDTH)[0, :, 0].T
        y = self.down(functional.gelu(self.up(self.norm(y))))
        return x + y


class Head(nn.Module):
    """Whisper's layers are mixed channel by channel, then read by a few narrow blocks."""

    def __init__(self, sample: Tensor) -> None:
        """`sample` (frames, layers, channels) sets the scale of the features."""
        super().__init__()
        _, layers, channels = sample.shape
        self.register_buffer("mean", sample.mean(0))
        self.register_buffer("deviation", sample.std(0))
        self.mix = nn.Parameter(torch.full((layers, channels), 1 / layers))
        self.entry = Linear(channels, WIDTH)
        self.loudness = nn.Linear(len(LOUDNESS_SPANS), WIDTH)
        self.blocks = nn.Sequential(*(_Block() for _ in range(BLOCKS)))
        self.norm = nn.LayerNorm(WIDTH)
        self.exit = nn.Linear(WIDTH, len(COLUMNS) + 1)

    def mixing(self) -> tuple[Tensor, Tensor]:
        """The weights and the offset that standardise the layers and mix them in one step."""
        weights = self.mix / self.deviation
        return weights, (weights * self.mean).sum(0)

    def mixed(self, features: Tensor) -> Tensor:
        """From (frames, layers, channels) to (frames, channels)."""
        weights, offset = self.mixing()
        return (features * weights).sum(1) - offset

    def hidden(self, mixed: Tensor, loudness: Tensor) -> Tensor:
        """What the output layer reads."""
        return self.norm(self.blocks(self.entry(mixed) + self.loudness(loudness)))


def exported(head: Head) -> bytes:
    """From `features` and `loudness` to log-probabilities of the blank and Italian's phonemes."""
    graph = Graph("features", "loudness")

    def stored(tensor: Tensor) -> str:
        return graph.op("Cast", tensor.detach().numpy().astype(np.float16), to=1)

    def linear(x: str, weight: Tensor, bias: Tensor) -> str:
        return graph.op("Add", graph.op("MatMul", x, stored(weight.T)), stored(bias))

    def normalised(x: str, norm: nn.LayerNorm) -> str:
        return graph.op("LayerNormalization", x, stored(norm.weight), stored(norm.bias))

    def turned(x: str) -> str:
        return graph.op("Transpose", x, perm=[0, 2, 1])

    weights, offset = (each.detach().numpy() for each in head.mixing())
    layers = graph.ops("Split", len(weights), graph.op("Mul", "features", weights.ravel()), axis=2)
    x = linear(graph.op("Sum", *layers, -offset), head.entry.weight, head.entry.bias)
    x = graph.op("Add", x, linear("loudness", head.loudness.weight, head.loudness.bias))
    for block in head.blocks:
        kernel = stored(block.kernel.T[:, None])
        y = turned(graph.op("Conv", turned(x), kernel, pads=[KERNEL // 2] * 2, group=WIDTH))
        y = graph.op("Gelu", linear(normalised(y, block.norm), block.up.weight, block.up.bias))
        x = graph.op("Add", x, linear(y, block.down.weight, block.down.bias))
    italian = slice(len(PHONEMES) + 1)
    weight, bias = head.exit.weight[italian] / TEMPERATURE, head.exit.bias[italian] / TEMPERATURE
    scores = linear(normalised(x, head.norm), weight, bias)
    return graph.serialised(graph.op("LogSoftmax", scores, axis=2))
