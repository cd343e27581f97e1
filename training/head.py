"""The phoneme head, and its export to ONNX."""

import numpy as np
import torch
from torch import nn
from torch.nn import functional

from addestramento.italian.phonemes import PHONEMES
from addestramento.speech.recognition.acoustic.graph import Graph

WIDTH = 256
# Together the blocks see about a syllable: too little to guess a word from its neighbours.
BLOCKS = 3
KERNEL = 5
DROPOUT = 0.1


class Head(nn.Module):
    """From (frames, features) to (frames, blank and phonemes)."""

    def __init__(self, features: int) -> None:
        super().__init__()
        self.register_buffer("mean", torch.zeros(features))
        self.register_buffer("deviation", torch.ones(features))
        self.entry = nn.Linear(features, WIDTH)
        self.norms = nn.ModuleList(nn.LayerNorm(WIDTH) for _ in range(BLOCKS + 1))
        self.blocks = nn.ModuleList(nn.Linear(KERNEL * WIDTH, WIDTH) for _ in range(BLOCKS))
        self.exit = nn.Linear(WIDTH, len(PHONEMES) + 1)

    def standardise_on(self, sample: torch.Tensor) -> None:
        self.mean, self.deviation = sample.mean(0), sample.std(0)

    def standardised(self, features: torch.Tensor) -> torch.Tensor:
        return (features - self.mean) / self.deviation

    def forward(self, standardised: torch.Tensor) -> torch.Tensor:
        x = self.entry(standardised)
        for norm, block in zip(self.norms, self.blocks, strict=False):
            # A convolution written as one product, which is the faster kernel in bfloat16.
            padded = functional.pad(norm(x), (0, 0, KERNEL // 2, KERNEL // 2))
            window = torch.cat([padded[shift : shift + len(x)] for shift in range(KERNEL)], 1)
            x = x + functional.dropout(functional.gelu(block(window)), DROPOUT, self.training)
        return self.exit(self.norms[-1](x)).float().log_softmax(1)


def exported(head: Head) -> bytes:
    """From `features` (1, frames, width) to log-probabilities, with the weights in float16."""
    graph = Graph("features")

    def stored(tensor: torch.Tensor) -> str:
        return graph.op("Cast", tensor.detach().numpy().astype(np.float16), to=1)

    def linear(x: str, layer: nn.Linear) -> str:
        return graph.op("Add", graph.op("MatMul", x, stored(layer.weight.T)), stored(layer.bias))

    def normalised(x: str, norm: nn.LayerNorm) -> str:
        return graph.op("LayerNormalization", x, stored(norm.weight), stored(norm.bias))

    centred = graph.op("Sub", "features", head.mean.numpy())
    x = linear(graph.op("Div", centred, head.deviation.numpy()), head.entry)
    for norm, block in zip(head.norms, head.blocks, strict=False):
        kernel = stored(block.weight.view(WIDTH, KERNEL, WIDTH).transpose(1, 2))
        y = graph.op("Transpose", normalised(x, norm), perm=[0, 2, 1])
        y = graph.op("Conv", y, kernel, stored(block.bias), pads=[KERNEL // 2] * 2)
        x = graph.op("Add", x, graph.op("Gelu", graph.op("Transpose", y, perm=[0, 2, 1])))
    scores = linear(normalised(x, head.norms[-1]), head.exit)
    return graph.serialised(graph.op("LogSoftmax", scores, axis=2))
