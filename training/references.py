"""Small inputs with a network's outputs, against which the tests hold the Java code."""
import torch
from torch import Tensor, nn

import fringes
from phase_network import settled


def of_despeckler(network: nn.Module) -> dict[str, Tensor]:
    level = torch.empty(1, 2, 32, 64).exponential_(generator=torch.Generator().manual_seed(0)).log()
    level[..., 10:20, 25:] += 2
    level[..., 25, 12] += 9
    speckle = torch.tensor([[0.9, 0.1, 0.3, 0.02, -0.01, 0.04, 0]])
    return {"intensity": level.exp(), "speckle": speckle, "alone": network(level[:, :1], speckle).exp(),
            "together": network(level, speckle).exp()}


def of_phase_network(network: nn.Module) -> dict[str, Tensor]:
    first, other = torch.randn(2, 1, 1, 64, 96, dtype=torch.complex64, generator=torch.Generator().manual_seed(0))
    y, x = torch.arange(64)[:, None], torch.arange(96)
    z = first * (first * (x > 20) + other).conj() * torch.exp(1j * (0.01 * x * x - 0.3 * y))
    level, phasor, speckle = z.abs().log(), z.sgn() * (x + y < 140), torch.tensor([[1, 0.1, 0.2]])
    found = fringes.fringes(fringes.flattened(level, phasor), speckle[:, 1:])
    phase, coherence = network(level, phasor, found, speckle)
    estimate = coherence * settled(phase).sgn()
    return {"speckle": speckle, "input": torch.cat([level.exp(), phasor.real, phasor.imag]),
            "output": torch.cat([estimate.real, estimate.imag])}
