"""What training minimises."""
from torch import Tensor

from unet import local_mean

EASIEST = 4e-3  # times the speckle's variation, added to each patch's loss, so that a plain one cannot count too much
EMPHASIS = 0.3
COHERENCE, DIFFERENCES, CALM = 5, 0.6, 0.1  # the weights of these errors, beside that of the phase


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


def square(z: Tensor) -> Tensor:
    return z.real.square() + z.imag.square()


def roughness(z: Tensor) -> Tensor:
    return square(z - z.roll(1, 2)) + square(z - z.roll(1, 3))


def of_interferogram(phase: Tensor, coherence: Tensor, truth: Tensor, valid: Tensor) -> Tensor:
    """The root of each patch's loss. The truth is the complex coherence, and its phase counts as far as it has one.

    Unwrapping needs the differences of the phase, so their error counts too. Without coherence there are to be none.
    Where the phase is too rough to be found, no coherence may be claimed: such ground looks like water.
    """
    aim, phasor = truth.abs(), phase * (square(phase) + 0.01).rsqrt()
    error = phasor * truth.sgn().conj()
    agreement = local_mean(aim * error.real.detach()) / local_mean(aim + 1e-3)
    claim = aim * (2.5 * agreement - 0.5).clamp(0, 1)
    loss = (aim * (square(phase - truth.sgn()) + DIFFERENCES * roughness(error))
            + CALM * (1 - claim) ** 12 * roughness(phasor) + COHERENCE * (coherence - claim).square())
    return ((valid * loss)[..., 2:-2, 2:-2].mean((1, 2, 3)) + EASIEST).sqrt()
