"""A first estimate of an interferogram's fringes, from the peaks of its local spectra. Core's `Fringes` is the same."""
import torch
from torch import Tensor
from torch.nn import functional

from unet import local_mean

SIDES = (16, 32, 64)
PEAK = 8.5  # times the power of the noise; chance reaches that now and then, which the network learns to see through
SMOOTH = 0.4  # the weight of the local mean, which decides where no spectrum has a peak


def peaks(z: Tensor, side: int, area: Tensor) -> Tensor:
    """Keeps the peaks in the spectra of windows that overlap by half, and adds the windows up again."""
    half, (height, width) = side // 2, z.shape[-2:]
    sine = torch.sin(torch.pi * (torch.arange(side) + 0.5) / side)
    taper = sine[:, None] * sine
    windows = functional.pad(z, (half, half, half, half)).unfold(1, side, half).unfold(2, side, half)
    spectra = torch.fft.fft2(windows * taper)
    power = spectra.real.square() + spectra.imag.square()
    # The mean amplitude tells the noise, and peaks hardly raise it. Correlated noise is higher in its middle.
    noise = 4 / torch.pi * power.sqrt().mean((3, 4), keepdim=True).square() * area.view(-1, 1, 1, 1, 1)
    ratio = (power / (PEAK * noise + 1e-12)).clamp(max=10).square().square().square()
    kept = torch.fft.ifft2(spectra * (ratio / (1 + ratio))) * taper
    quarters = kept.unflatten(4, (2, half)).unflatten(3, (2, half))
    tiles: Tensor = (quarters[:, 1:, 1:, 0, :, 0] + quarters[:, 1:, :-1, 0, :, 1]
                     + quarters[:, :-1, 1:, 1, :, 0] + quarters[:, :-1, :-1, 1, :, 1])
    return tiles.transpose(2, 3).reshape(-1, height, width)


def flattened(level: Tensor, phasor: Tensor) -> Tensor:
    """The interferogram at [image, 1, y, x], with so little of its brightness that no town outweighs a field."""
    return phasor * ((level - local_mean(level)).clamp(max=1.5) / 2).exp()


def smoothed(z: Tensor) -> Tensor:
    return torch.complex(local_mean(z.real), local_mean(z.imag))


def fringes(z: Tensor, correlation: Tensor) -> Tensor:
    """Of a flattened interferogram whose sides are multiples of 32. The result's magnitude grows with the evidence."""
    area = (1 + 2 * correlation + 2 * correlation ** 4).prod(1)
    return sum((peaks(z[:, 0], side, area)[:, None] for side in SIDES), SMOOTH * smoothed(z))
