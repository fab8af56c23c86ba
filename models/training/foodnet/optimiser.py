"""Muon for the backbone's convolutions, which learns faster per photo, and AdamW for the rest."""

import torch
from torch import Tensor

from foodnet.network import Network

# Of each kernel's own magnitude, per step.
MUON_RATE = 0.005
ADAM_RATE = 2e-3
# The quintic Newton-Schulz iteration from Keller Jordan's description of Muon.
COEFFICIENTS = (3.4445, -4.775, 2.0315)


def _orthogonalised(update: Tensor) -> Tensor:
    """The update with its singular values evened out, scaled to a root mean square near one."""
    matrix = update.flatten(1).bfloat16()
    tall = matrix.shape[0] > matrix.shape[1]
    matrix = matrix.T if tall else matrix
    matrix = matrix / (matrix.norm() + 1e-7)
    linear, cubic, quintic = COEFFICIENTS
    for _ in range(4):
        gram = matrix @ matrix.T
        matrix = torch.addmm(
            matrix, torch.addmm(gram, gram, gram, beta=cubic, alpha=quintic), matrix, beta=linear
        )
    scaled: Tensor = matrix * matrix.shape[1] ** 0.5
    return (scaled.T if tall else scaled).reshape(update.shape)


class Optimiser:
    """PyTorch's own Muon takes only two-dimensional weights, and has one rate for all of them."""

    def __init__(self, network: Network) -> None:
        learning = {name: p for name, p in network.named_parameters() if p.requires_grad}
        self.kernels = [
            learning.pop(name)
            for name in list(learning)
            if name.startswith("backbone") and name.endswith("conv.weight")
        ]
        self.momenta = [torch.zeros_like(kernel) for kernel in self.kernels]
        self.adam = torch.optim.AdamW(learning.values(), ADAM_RATE, weight_decay=0.02)

    @torch.no_grad()
    def step(self, pace: float) -> None:
        self.adam.param_groups[0]["lr"] = ADAM_RATE * pace
        self.adam.step()
        self.adam.zero_grad()
        for kernel, momentum in zip(self.kernels, self.momenta, strict=True):
            assert kernel.grad is not None
            momentum.lerp_(kernel.grad, 0.1)
            magnitude = float(kernel.square().mean().sqrt())
            kernel.sub_(
                _orthogonalised(kernel.grad.lerp(momentum, 0.9)), alpha=MUON_RATE * pace * magnitude
            )
            kernel.grad = None
