"""A few keys and values for each of the encoder's layers, which stand for a window's padding.

Whisper was trained on windows padded with silence to 30 s, and hears worse without it. The speech
only ever meets the padding through attention, so a few fitted keys and values can do its work.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
import onnx
import torch
from torch import Tensor

from addestramento.speech.audio import Samples
from addestramento.speech.recognition.acoustic import encoder
from addestramento.speech.recognition.acoustic.conversion import HEAD_WIDTH, Weights, encoder_graph
from addestramento.speech.recognition.acoustic.mel import RANGE_BELS, log_mel
from addestramento.speech.recognition.acoustic.runtime import Network

SLOTS = 16
WHISPER_ROWS = 1500
# No window of speech reaches this row.
FIRST_SILENT_ROW = 750
STEPS, ROWS_A_STEP, RATE = 400, 512, 0.05


class _Attention(NamedTuple):
    """One layer on rows of speech. Each tensor is by head, then by row."""

    queries: Tensor
    # The log of the weight that the speech alone gets, and the mix of its values.
    speech_weight: Tensor
    speech_mix: Tensor
    padded_mix: Tensor


def fitted(windows: Iterable[Samples], weights: Weights) -> np.ndarray:
    """By layer; keys, then values; by slot; by channel."""
    torch.set_num_threads(1)
    torch.manual_seed(0)
    network = _with_attention_outputs(weights)
    heard = [list(_layers(network, samples)) for samples in windows]
    layers = []
    for own in zip(*heard, strict=True):
        attentions, paddings = zip(*own, strict=True)
        joined = _Attention(*(torch.cat(each, dim=1) for each in zip(*attentions, strict=True)))
        layers.append(_fitted_layer(joined, torch.stack(paddings).mean(0)))
    return torch.stack(layers).transpose(2, 3).flatten(3).half().numpy()


def _with_attention_outputs(weights: Weights) -> Network:
    """The encoder with no slots, which gives each layer's queries, keys and values."""
    model = onnx.load_from_string(encoder_graph(weights, encoder.LAYERS, encoder.TAPS))
    names = [name for node in model.graph.node if node.op_type == "Split" for name in node.output]
    del model.graph.output[:]
    model.graph.output.extend(onnx.ValueInfoProto(name=name) for name in names)
    return Network(model.SerializeToString())


def _layers(network: Network, samples: Samples) -> Iterator[tuple[_Attention, Tensor]]:
    """Each layer on the padded window, with a sample of the padding's own keys and values."""
    mel = log_mel(samples)
    rows, floor = mel.shape[1] // 2, mel.max() - RANGE_BELS / 4
    padded = np.pad(mel, ((0, 0), (0, 2 * WHISPER_ROWS - mel.shape[1])), constant_values=floor)
    outputs = torch.from_numpy(np.concatenate(network.run(mel=padded[None])))
    silent = torch.linspace(FIRST_SILENT_ROW, WHISPER_ROWS - 1, SLOTS).long()
    for layer in outputs.unflatten(2, (-1, HEAD_WIDTH)).transpose(1, 2).split(3):
        queries, keys, values = layer[0, :, :rows] / HEAD_WIDTH**0.5, layer[1], layer[2]
        scores = queries @ keys.mT
        own = scores[..., :rows]
        mixes = own.softmax(2) @ values[:, :rows], scores.softmax(2) @ values
        yield _Attention(queries, own.logsumexp(2, keepdim=True), *mixes), layer[1:, :, silent]


def _fitted_layer(attention: _Attention, padding: Tensor) -> Tensor:
    """The slots with which the speech's attention gives what it does on the padded window."""
    slots = padding.clone()
    # Each slot stands for many rows, so it starts with that much more weight for every query.
    ones = torch.ones_like(attention.speech_weight)
    constant = torch.linalg.lstsq(attention.queries, ones, driver="gels").solution
    slots[0] += constant.mT * np.log(WHISPER_ROWS / SLOTS)
    optimiser = torch.optim.Adam([slots.requires_grad_()], RATE)
    for step in range(STEPS):
        rows = torch.randint(ones.shape[1], (ROWS_A_STEP,))
        queries, speech_weight, speech_mix, padded_mix = (each[:, rows] for each in attention)
        shares = torch.cat([speech_weight, queries @ slots[0].mT], dim=2).softmax(2)
        mix = shares[..., :1] * speech_mix + shares[..., 1:] @ slots[1]
        optimiser.param_groups[0]["lr"] = RATE * (1 - step / STEPS)
        optimiser.zero_grad()
        (mix - padded_mix).square().sum().backward()
        optimiser.step()
    return slots.detach()
