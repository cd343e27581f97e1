"""Matrix products through NumPy, whose BLAS is twice as fast as PyTorch's on AMD processors."""

import torch
from torch import Tensor, nn


def product(left: Tensor, right: Tensor) -> Tensor:
    """`left @ right`, with no gradient."""
    return torch.from_numpy(left.detach().numpy() @ right.detach().numpy())


class _Projection(torch.autograd.Function):
    @staticmethod
    def forward(context, x: Tensor, weight: Tensor, bias: Tensor) -> Tensor:
        context.save_for_backward(x, weight)
        return product(x, weight.T).add_(bias)

    @staticmethod
    def backward(context, gradient: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        x, weight = context.saved_tensors
        return product(gradient, weight), product(gradient.T, x), gradient.sum(0)


class Linear(nn.Linear):
    """PyTorch's layer, for an input of two dimensions."""

    def forward(self, x: Tensor) -> Tensor:
        return _Projection.apply(x, self.weight, self.bias)
