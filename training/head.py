"""The phoneme head, and its export to ONNX."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from addestramento.italian.phonemes import PHONEMES
from addestramento.speech.recognition.acoustic.graph import Graph
from addestramento.speech.recognition.acoustic.mel import LOUDNESS_SPANS
from training.targets import COLUMNS

WIDTH = 256
# Together the blocks see about two syllables: too little to guess a word from its neighbours.
BLOCKS = 4
KERNEL = 5
EXPANSION = 2
# CTC ends too sure of itself on new speakers, and the judge compares costs in nats.
TEMPERATURE = 1.4


class _Block(nn.Module):
    """A depthwise convolution over time, then a feed-forward layer, as in ConvNeXt."""

    def __init__(self) -> None:
        super().__init__()
        self.kernel = nn.Parameter(torch.randn(KERNEL, WIDTH) / KERNEL**0.5)
        self.norm = nn.LayerNorm(WIDTH)
        self.up = nn.Linear(WIDTH, EXPANSION * WIDTH)
        self.down = nn.Linear(EXPANSION * WIDTH, WIDTH)

    def forward(self, x: Tensor) -> Tensor:
        # As an image with its channels last, for which the processor has a fast kernel.
        image, kernel = x[None, :, None].permute(0, 3, 1, 2), self.kernel.T[:, None, :, None]
        y = functional.conv2d(image, kernel, padding=(KERNEL // 2, 0), groups=WIDTH)[0, :, :, 0].T
        return x + self.down(functional.gelu(self.up(self.norm(y))))


class Head(nn.Module):
    """Some of Whisper's layers, side by side, are read by a few narrow blocks."""

    def __init__(self, sample: Tensor) -> None:
        """`sample` (frames, channels) sets the scale of the features."""
        super().__init__()
        self.register_buffer("mean", sample.mean(0))
        self.register_buffer("deviation", sample.std(0))
        self.entry = nn.Linear(sample.shape[1], WIDTH)
        self.loudness = nn.Linear(len(LOUDNESS_SPANS), WIDTH)
        self.blocks = nn.Sequential(*(_Block() for _ in range(BLOCKS)))
        self.norm = nn.LayerNorm(WIDTH)
        self.exit = nn.Linear(WIDTH, len(COLUMNS) + 1)

    def hidden(self, standardised: Tensor, loudness: Tensor) -> Tensor:
        """What the output layer reads."""
        return self.norm(self.blocks(self.entry(standardised) + self.loudness(loudness)))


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

    x = graph.op("Div", graph.op("Sub", "features", head.mean.numpy()), head.deviation.numpy())
    x = linear(x, head.entry.weight, head.entry.bias)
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
