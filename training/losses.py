"""What training minimises."""
import torch
from torch import Tensor

EASIEST = 4e-3  # times the speckle's variation, added to each patch's loss, so that a plain one cannot count too much
EMPHASIS = 0.3
COHERENCE = 4  # the weight of its error, beside that of the phase


def divergence(estimate: Tensor, aim: Tensor) -> Tensor:
    """The loss of each patch of log intensity. With d the error, exp(d) - d - 1 is least at the mean: it has no bias.

    It goes on linearly above d = 4. Bright pixels are emphasised; by the estimate, since weights that followed the
    aim would bias it.
    """
    d = (aim - estimate)[..., 2:-2, 2:-2]
    level = estimate.detach()[..., 2:-2, 2:-2]
    weights = (EMPHASIS * (level - level.mean((2, 3), keepdim=True))).clamp(-0.7, 0.7).exp()
    bounded = d.clamp(max=4)
    return (weights * (bounded.exp() * (1 + d - bounded) - d - 1)).mean((1, 2, 3))


def against_truth(estimate: Tensor, truth: Tensor, speckle: Tensor) -> Tensor:
    """The root of each patch's loss, so that easy ones matter too."""
    return (divergence(estimate, truth) + EASIEST * speckle[:, 0]).sqrt()


def of_interferogram(phase: Tensor, coherence: Tensor, truth: Tensor, valid: Tensor) -> Tensor:
    """The root of each patch's loss. The truth is the complex coherence, and its phase counts as far as it has one."""
    aim = truth.abs()
    miss = torch.view_as_real(phase - truth.sgn()).square().sum(-1)
    loss = valid * (aim * miss + COHERENCE * (coherence - aim).square())
    return (loss[..., 2:-2, 2:-2].mean((1, 2, 3)) + EASIEST).sqrt()
