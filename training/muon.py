"""The Muon optimiser (Jordan and others, 2024): momentum whose matrices are made orthogonal before each step."""
from collections import defaultdict

import torch
from torch import Tensor

from unet import HALF_PRECISION

MOMENTUM = 0.95


def orthogonal(matrices: Tensor) -> Tensor:
    """Moves the singular values of each matrix close to 1, by a quintic Newton-Schulz iteration."""
    if matrices.shape[1] > matrices.shape[2]:
        return orthogonal(matrices.mT).mT
    x: Tensor = matrices / (matrices.square().sum((1, 2), keepdim=True).sqrt() + 1e-9)
    x = x.bfloat16() if HALF_PRECISION else x
    for _ in range(5):
        gram = x @ x.mT
        x = torch.baddbmm(x, torch.baddbmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    return x.float()


class Muon:
    def __init__(self, weights: list[Tensor], decay: float) -> None:
        self.decay = decay
        self.groups: dict[tuple[int, ...], list[Tensor]] = defaultdict(list)
        for weight in weights:
            self.groups[tuple(weight.shape)].append(weight)
        self.momenta = {shape: torch.zeros(len(group), *shape).flatten(2) for shape, group in self.groups.items()}

    def step(self, rate: float) -> None:
        with torch.no_grad():
            for shape, group in self.groups.items():
                gradients = torch.stack([w.grad for w in group if w.grad is not None]).flatten(2)
                momentum = self.momenta[shape].lerp_(gradients, 1 - MOMENTUM)
                for weight, update in zip(group, orthogonal(gradients.lerp(momentum, MOMENTUM))):
                    weight.mul_(1 - rate * self.decay).sub_(update.reshape(shape), alpha=rate)
