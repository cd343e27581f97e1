"""Whisper's layers in PyTorch, frozen, with a trainable low-rank update on every product."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from addestramento.speech.recognition.acoustic.conversion import HEAD_WIDTH, Weights

RANK = 16
_INT8_LIMIT = 127


def _rounded(x: Tensor) -> tuple[Tensor, Tensor]:
    """Eight bits, with a scale for each row."""
    scales = x.abs().amax(1, keepdim=True).float().clamp_min(1e-20) / _INT8_LIMIT
    return (x * (1 / scales)).round().to(torch.int8), scales


class _Product(torch.autograd.Function):
    """By a frozen matrix, in int8 both ways: twice as fast as bfloat16 on a processor."""

    @staticmethod
    def forward(context, x: Tensor, weight: Tensor, turned: Tensor, scales: Tensor) -> Tensor:
        context.save_for_backward(weight, scales)
        rows, row_scales = _rounded(x)
        return (torch._int_mm(rows, turned) * row_scales * scales).bfloat16()

    @staticmethod
    def backward(context, gradient: Tensor) -> tuple[Tensor, None, None, None]:
        weight, scales = context.saved_tensors
        rows, row_scales = _rounded(gradient * scales)
        return (torch._int_mm(rows, weight) * row_scales).bfloat16(), None, None, None


class _Linear(nn.Module):
    def __init__(self, weight: np.ndarray, bias: np.ndarray) -> None:
        super().__init__()
        self.weight, scales = _rounded(torch.from_numpy(weight))
        self.turned, self.scales = self.weight.T.contiguous(), scales.T.contiguous()
        self.bias = torch.from_numpy(bias).bfloat16()
        outputs, inputs = weight.shape
        self.down = nn.Parameter(torch.randn(RANK, inputs) / inputs**0.5)
        self.up = nn.Parameter(torch.zeros(outputs, RANK))

    def forward(self, x: Tensor) -> Tensor:
        x = x.bfloat16()
        update = x @ self.down.bfloat16().T @ self.up.bfloat16().T
        return _Product.apply(x, self.weight, self.turned, self.scales) + update + self.bias


class _Layer(nn.Module):
    def __init__(self, weights: Weights, layer: int) -> None:
        super().__init__()

        def part(name: str) -> tuple[np.ndarray, np.ndarray]:
            return tuple(weights(f"layers.{layer}.{name}.{each}") for each in ("weight", "bias"))

        (query, query_bias), (value, value_bias) = map(
            part, ("self_attn.q_proj", "self_attn.v_proj")
        )
        key = weights(f"layers.{layer}.self_attn.k_proj.weight")
        biases = np.concatenate([query_bias, np.zeros_like(query_bias), value_bias])
        self.qkv = _Linear(np.concatenate([query, key, value]), biases)
        self.out = _Linear(*part("self_attn.out_proj"))
        self.fc1, self.fc2 = _Linear(*part("fc1")), _Linear(*part("fc2"))
        self.first_norm = tuple(map(torch.from_numpy, part("self_attn_layer_norm")))
        self.second_norm = tuple(map(torch.from_numpy, part("final_layer_norm")))

    def forward(self, x: Tensor, lengths: Sequence[int]) -> Tensor:
        pieces = _before_attention(self, x).split(lengths)
        return _after_attention(self, x, torch.cat([_attended(piece) for piece in pieces]))


@torch.compile(dynamic=False)
def _before_attention(layer: _Layer, x: Tensor) -> Tensor:
    return layer.qkv(functional.layer_norm(x, x.shape[1:], *layer.first_norm))


@torch.compile(dynamic=False)
def _after_attention(layer: _Layer, x: Tensor, attended: Tensor) -> Tensor:
    x = x + layer.out(attended)
    y = layer.fc1(functional.layer_norm(x, x.shape[1:], *layer.second_norm))
    return x + layer.fc2(functional.gelu(y))


def _attended(qkv: Tensor) -> Tensor:
    # Written out, as the fused kernel is several times slower in bfloat16 on a processor.
    query, key, value = qkv.view(len(qkv), 3, -1, HEAD_WIDTH).permute(1, 2, 0, 3).contiguous()
    shares = (query * HEAD_WIDTH**-0.5 @ key.mT).softmax(-1)
    return (shares @ value).transpose(0, 1).flatten(1)


class Encoder(nn.Module):
    def __init__(self, weights: Weights, taps: Sequence[int]) -> None:
        super().__init__()
        self._taps = taps
        self._front = [
            [torch.from_numpy(weights(f"{name}.{each}")).bfloat16() for each in ("weight", "bias")]
            for name in ("conv1", "conv2")
        ]
        self._positions = torch.from_numpy(weights("embed_positions.weight"))
        self.layers = nn.ModuleList(_Layer(weights, layer) for layer in range(max(taps)))

    def forward(self, mels: Sequence[np.ndarray], frames: int, held: int) -> Tensor:
        """The segments' features end to end, padded to `frames`. None hears another.

        No gradient reaches the first `held` layers.
        """
        pieces = [self._embedded(torch.from_numpy(mel)) for mel in mels]
        lengths = [len(piece) for piece in pieces]
        lengths += [frames - sum(lengths)] * (frames > sum(lengths))
        x = functional.pad(torch.cat(pieces), (0, 0, 0, frames - sum(map(len, pieces))))
        x, tapped = x.requires_grad_(), []
        for number, layer in enumerate(self.layers, 1):
            x = layer(x, lengths)
            x = x.detach().requires_grad_() if number <= held else x
            if number in self._taps:
                tapped.append(functional.layer_norm(x, x.shape[1:]))
        return torch.cat(tapped, 1)

    def shrink(self, layers: int, share: float) -> None:
        """Scale the updates of the first `layers`."""
        for linear in self.layers[:layers].modules():
            if isinstance(linear, _Linear):
                linear.up.data *= share

    def updates(self) -> dict[str, np.ndarray]:
        """The trained factors, named as `encoder_graph` asks for them."""
        return {name: each.detach().half().numpy() for name, each in self.named_parameters()}

    def _embedded(self, mel: Tensor) -> Tensor:
        x = mel.bfloat16()
        for stride, (kernel, bias) in enumerate(self._front, 1):
            windows = functional.pad(x, (1, 1)).unfold(1, 3, stride).transpose(0, 1).flatten(1)
            x = functional.gelu(functional.linear(windows, kernel.flatten(1), bias)).T
        return x.T + self._positions[: x.shape[1]]
