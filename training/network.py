"""A U-Net of three levels that starts at half resolution. Core's `learned` package computes the same."""
from pathlib import Path
from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

EMBEDDING, LEAK = 24, 0.1
# Training is several times faster in bfloat16 where the processor has it, and far slower where it has not.
HALF_PRECISION = "bf16" in Path("/proc/cpuinfo").read_text()


class Shape(NamedTuple):
    """Channels at each level, and residual blocks at each stage of the way down and up again."""
    channels: tuple[int, int, int]
    blocks: tuple[int, int, int, int, int]


class Told(nn.Module):
    """A 3 x 3 convolution whose biases follow the speckle's statistics."""

    def __init__(self, inputs: int, outputs: int) -> None:
        super().__init__()
        self.convolution = nn.Conv2d(inputs, outputs, 3, padding=1, bias=False)
        self.bias = nn.Linear(EMBEDDING, outputs)

    def forward(self, x: Tensor, embedding: Tensor) -> Tensor:
        y: Tensor = self.convolution(x)
        return y.add_(self.bias(embedding)[:, :, None, None])


class Block(nn.Module):
    def __init__(self, channels: int) -> None:
        super().__init__()
        self.first = Told(channels, channels)
        self.second = nn.Conv2d(channels, channels, 3, padding=1, bias=False)
        nn.init.zeros_(self.second.weight)

    def forward(self, x: Tensor, embedding: Tensor) -> Tensor:
        y: Tensor = self.second(functional.leaky_relu(self.first(x, embedding), LEAK, inplace=True))
        return y.add_(x)


class Network(nn.Module):
    """One body, with a head and a tail for one band and another pair for two polarisations."""

    def __init__(self, shape: Shape) -> None:
        super().__init__()
        fine, middle, coarse = shape.channels
        self.embedding = nn.Linear(8, EMBEDDING)
        self.heads = nn.ModuleList(Told(8 * bands, fine) for bands in (1, 2))
        self.tails = nn.ModuleList(Told(fine, 8 * bands) for bands in (1, 2))
        self.stages = nn.ModuleList(nn.ModuleList(Block(channels) for _ in range(count))
                                    for channels, count in zip((fine, middle, coarse, middle, fine), shape.blocks))
        steps = ((fine, middle), (middle, coarse))
        self.downs = nn.ModuleList(nn.Conv2d(upper, lower, 2, stride=2, bias=False) for upper, lower in steps)
        self.ups = nn.ModuleList(nn.Conv2d(lower, 4 * upper, 1, bias=False) for upper, lower in steps)
        for weight in self.tails.parameters():
            nn.init.zeros_(weight)

    def stage(self, number: int, x: Tensor, embedding: Tensor) -> Tensor:
        for block in self.stages[number].children():
            x = block(x, embedding)
        return x

    def body(self, features: Tensor, embedding: Tensor, bands: int) -> Tensor:
        x = self.heads[bands - 1](features.contiguous(memory_format=torch.channels_last), embedding)
        fine = self.stage(0, x, embedding)
        middle = self.stage(1, self.downs[0](fine), embedding)
        x = self.stage(2, self.downs[1](middle), embedding)
        x = self.stage(3, middle + functional.pixel_shuffle(self.ups[1](x), 2), embedding)
        x = self.stage(4, fine + functional.pixel_shuffle(self.ups[0](x), 2), embedding)
        y: Tensor = self.tails[bands - 1](x, embedding)
        return y

    def forward(self, level: Tensor, speckle: Tensor) -> Tensor:
        """Estimates the log reflectivity from the log intensity, whose sides are multiples of 8.

        Only the difference from a local mean enters, so the image's scale does not matter. The estimate is a level
        of the network's own plus a share of the input, through which targets of any strength pass.

        The speckle is given by its coefficient of variation, the correlation of neighbours in x and in y, and by how
        much the correlation exceeds a Gaussian response's at the lags (1, 1), (-1, 1), (2, 0) and (0, 2).
        """
        bands = level.shape[1]
        cells = functional.pad(functional.avg_pool2d(level, 8), (1, 1, 1, 1), "replicate")
        mean: Tensor = functional.interpolate(functional.avg_pool2d(cells, 3, 1), scale_factor=8, mode="bilinear")
        u = level - mean
        # The weaker the speckle, the fainter the steps that can be told, so they are magnified.
        gain = speckle[:, :1, None, None].rsqrt()
        features = gain * torch.cat([u.clamp(-6, 8), 2 * (u.clamp(max=4) / 2).exp() - 2], 1) * 0.7
        told = torch.cat([1 + speckle[:, :1].log(), 2 * speckle[:, 1:3] - 1, 5 * speckle[:, 3:],
                          torch.full_like(speckle[:, :1], bands - 1.5)], 1)
        with torch.autocast("cpu", torch.bfloat16, enabled=self.training and HALF_PRECISION):
            y = self.body(functional.pixel_unshuffle(features, 2), self.embedding(told).relu(), bands)
        own, share = functional.pixel_shuffle(y.float(), 2).chunk(2, 1)
        return mean + torch.logaddexp(own / gain, share - 3 + u)
