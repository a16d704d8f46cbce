"""What training minimises. Estimates and their aims are logarithms of intensity."""
import torch
from numpy.random import Generator
from torch import Tensor

from network import Network

EASIEST = 3e-3  # added to each patch's loss, so that a plain one cannot count without bound


def divergence(estimate: Tensor, aim: Tensor, emphasis: float) -> Tensor:
    """The loss of each patch. With d the error, exp(d) - d - 1 is least at the mean intensity, so it leaves no bias.

    It goes on linearly above d = 4. Bright pixels can be emphasised; by the estimate, since weights that followed
    the aim would bias it.
    """
    d = (aim - estimate)[..., 2:-2, 2:-2]
    level = estimate.detach()[..., 2:-2, 2:-2]
    weights = (emphasis * (level - level.mean((2, 3), keepdim=True))).clamp(-0.7, 0.7).exp()
    bounded = d.clamp(max=4)
    return (weights * (bounded.exp() * (1 + d - bounded) - d - 1)).mean((1, 2, 3))


def from_truth(estimate: Tensor, truth: Tensor, emphasis: float) -> Tensor:
    """Each patch counts by the root of its loss, so that easy ones matter too."""
    return (divergence(estimate, truth, emphasis) + EASIEST).sqrt().mean()


def from_teacher(estimate: Tensor, taught: Tensor, truth: Tensor, emphasis: float) -> Tensor:
    """Weighs the patches as `from_truth` does. Unlike the truth, a teacher asks for nothing that the speckle hides."""
    weights = (divergence(taught, truth, emphasis) + EASIEST).rsqrt() / 2
    return (weights * divergence(estimate, taught, emphasis)).mean()


def answer(teacher: Network, level: Tensor, speckle: Tensor, random: Generator) -> Tensor:
    """A teacher's estimate in a random view, so that its pupil learns their mean, which is better than any one."""
    if random.random() < 0.5:
        return mirrored_answer(teacher, level.mT, speckle[:, [0, 2, 1]], random).mT
    return mirrored_answer(teacher, level, speckle, random)


def mirrored_answer(teacher: Network, level: Tensor, speckle: Tensor, random: Generator) -> Tensor:
    axes, (down, right) = [axis for axis in (2, 3) if random.random() < 0.5], random.integers(2, size=2).tolist()
    with torch.no_grad():
        seen: Tensor = teacher(level.flip(axes).roll((down, right), (2, 3)), speckle)
    return seen.roll((-down, -right), (2, 3)).flip(axes)
