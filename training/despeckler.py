"""The network of the learned filter. Core's `Inference` computes the same."""
import torch
from torch import Tensor

from unet import Shape, UNet, local_mean


class Despeckler(UNet):
    """It has one end for a single band, and another for two polarisations."""

    def __init__(self, shape: Shape) -> None:
        super().__init__(shape, 8, [(2, 2), (4, 4)])

    def forward(self, level: Tensor, speckle: Tensor) -> Tensor:
        """Estimates the log reflectivity from the log intensity, whose sides are multiples of 8.

        Only the difference from a local mean enters, so the image's scale does not matter. The estimate is a level
        of the network's own plus a share of the input, through which targets of any strength pass.

        The speckle is given by its coefficient of variation, the correlation of neighbours in x and in y, and by how
        much the correlation exceeds a Gaussian response's at the lags (1, 1), (-1, 1), (2, 0) and (0, 2).
        """
        bands = level.shape[1]
        mean = local_mean(level)
        u = level - mean
        # The weaker the speckle, the fainter the steps that can be told, so they are magnified.
        gain = speckle[:, :1, None, None].rsqrt()
        features = gain * torch.cat([u.clamp(-6, 8), 2 * (u.clamp(max=4) / 2).exp() - 2], 1) * 0.7
        told = torch.cat([1 + speckle[:, :1].log(), 2 * speckle[:, 1:3] - 1, 5 * speckle[:, 3:],
                          torch.full_like(speckle[:, :1], bands - 1.5)], 1)
        own, share = self.answer(features, told, bands - 1).chunk(2, 1)
        return mean + torch.logaddexp(own / gain, share - 3 + u)
