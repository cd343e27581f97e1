"""The Muon optimiser in float32. PyTorch's own works in bfloat16, which AVX2 has to emulate."""

from collections.abc import Iterable

import torch
from torch import Tensor

from training.products import product

MOMENTUM = 0.9
# The quintic Newton-Schulz iteration of Jordan and others.
COEFFICIENTS = (3.4445, -4.7750, 2.0315)
ITERATIONS = 5
# Gives a step the size of AdamW's, so that both take the same rate.
STEP_RMS = 0.2


class Muon(torch.optim.Optimizer):
    """Momentum, orthogonalised: weak directions of a matrix learn as fast as strong ones."""

    def __init__(self, matrices: Iterable[Tensor], lr: float, weight_decay: float) -> None:
        super().__init__(matrices, {"lr": lr, "weight_decay": weight_decay})

    @torch.no_grad()
    def step(self) -> None:
        for group in self.param_groups:
            for matrix in group["params"]:
                momentum = self.state[matrix].setdefault("momentum", torch.zeros_like(matrix))
                momentum.lerp_(matrix.grad, 1 - MOMENTUM)
                direction = _orthogonalised(matrix.grad.lerp(momentum, MOMENTUM))
                matrix.mul_(1 - group["lr"] * group["weight_decay"])
                matrix.sub_(direction, alpha=group["lr"] * STEP_RMS * max(matrix.shape) ** 0.5)


def _orthogonalised(matrix: Tensor) -> Tensor:
    if len(matrix) > matrix.shape[1]:
        return _orthogonalised(matrix.T).T
    linear, cubic, quintic = COEFFICIENTS
    x = matrix / matrix.norm().clamp_min(1e-12)
    for _ in range(ITERATIONS):
        gram = product(x, x.T)
        x = linear * x + product(cubic * gram + quintic * product(gram, gram), x)
    return x
