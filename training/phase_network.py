"""The network for interferograms. Core's `PhaseInference` computes the same."""
import torch
from torch import Tensor
from torch.nn import functional

from fringes import flattened, smoothed
from unet import Shape, UNet, local_mean


class PhaseNetwork(UNet):
    def __init__(self, shape: Shape) -> None:
        super().__init__(shape, 4, [(9, 5)])

    def forward(self, level: Tensor, phasor: Tensor, fringes: Tensor, speckle: Tensor) -> tuple[Tensor, Tensor]:
        """Estimates the phase, as a complex number, and the coherence. Images are at [image, 1, y, x].

        The network sees the phasor with the fringes taken out, so their absolute phase does not matter. It also sees
        how sure and how steep they are. It answers with a phasor of its own, and with the weights of two more: the
        input's, through which steady scatterers pass, and the local mean's, which replaces fringes that are not there.

        The speckle is given by its looks, and by the correlation of neighbours in x and in y.
        """
        u = (level - local_mean(level)).clamp(-6, 6)
        evidence = (fringes.real.square() + fringes.imag.square() + 1e-12).sqrt()
        guess = fringes / evidence
        rest = phasor * guess.conj()
        mean = smoothed(flattened(level, phasor)) * guess.conj()
        steps = [functional.pad((guess[..., 1:] * guess[..., :-1].conj()).imag, (0, 1)),
                 functional.pad((guess[..., 1:, :] * guess[..., :-1, :].conj()).imag, (0, 0, 0, 1))]
        weighted = 2 * rest * (u / 4).exp()
        planes = torch.cat([u, weighted.real, weighted.imag, 0.7 * (1.005 - rest.real).log(),
                            0.7 * (evidence + 0.02).log(), *steps, 2 * mean.real, 2 * mean.imag], 1)
        looks = speckle[:, :1]
        told = torch.cat([looks.log() / 2 - 1, 2 / looks - 1, 2 * speckle[:, 1:] - 1], 1)
        real, imaginary, of_input, of_mean, odds = self.answer(planes, told, 0).chunk(5, 1)
        return guess * (torch.complex(1 + real, imaginary) + of_input * rest + 4 * of_mean * mean), odds.sigmoid()


def settled(phase: Tensor) -> Tensor:
    """The step after the network. A short phasor is an unsure one, and its neighbours then decide: fewer residues."""
    near = torch.complex(*(functional.avg_pool2d(functional.pad(part, (1, 1, 1, 1), "replicate"), 3, 1)
                           for part in (phase.real, phase.imag)))
    return phase * phase.abs() + 0.3 * near
