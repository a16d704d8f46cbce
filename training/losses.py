"""What training minimises. Estimates and their aims are logarithms of intensity."""
from torch import Tensor

EASIEST = 4e-3  # times the speckle's variation, added to each patch's loss, so that a plain one cannot count too much
EMPHASIS = 0.3


def divergence(estimate: Tensor, aim: Tensor) -> Tensor:
    """The loss of each patch. With d the error, exp(d) - d - 1 is least at the mean intensity, so it leaves no bias.

    It goes on linearly above d = 4. Bright pixels are emphasised; by the estimate, since weights that followed the
    aim would bias it.
    """
    d = (aim - estimate)[..., 2:-2, 2:-2]
    level = estimate.detach()[..., 2:-2, 2:-2]
    weights = (EMPHASIS * (level - level.mean((2, 3), keepdim=True))).clamp(-0.7, 0.7).exp()
    bounded = d.clamp(max=4)
    return (weights * (bounded.exp() * (1 + d - bounded) - d - 1)).mean((1, 2, 3))


def from_truth(estimate: Tensor, truth: Tensor, speckle: Tensor) -> Tensor:
    """Each patch counts by the root of its loss, so that easy ones matter too."""
    return (divergence(estimate, truth) + EASIEST * speckle[:, 0]).sqrt().mean()
