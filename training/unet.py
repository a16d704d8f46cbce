"""A U-Net of three levels that starts at half resolution. Core's `network` package computes the same."""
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


def local_mean(image: Tensor) -> Tensor:
    """The mean over about 24 x 24 pixels. The sides are multiples of 8."""
    cells = functional.pad(functional.avg_pool2d(image, 8), (1, 1, 1, 1), "replicate")
    mean: Tensor = functional.interpolate(functional.avg_pool2d(cells, 3, 1), scale_factor=8, mode="bilinear")
    return mean


class UNet(nn.Module):
    """One body, which is told some numbers. Each of its ends is a head and a tail for so many planes in and out."""

    def __init__(self, shape: Shape, numbers: int, ends: list[tuple[int, int]]) -> None:
        super().__init__()
        fine, middle, coarse = shape.channels
        self.embedding = nn.Linear(numbers, EMBEDDING)
        self.heads = nn.ModuleList(Told(4 * inputs, fine) for inputs, _ in ends)
        self.tails = nn.ModuleList(Told(fine, 4 * outputs) for _, outputs in ends)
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

    def answer(self, planes: Tensor, told: Tensor, end: int) -> Tensor:
        features = functional.pixel_unshuffle(planes, 2).contiguous(memory_format=torch.channels_last)
        with torch.autocast("cpu", torch.bfloat16, enabled=self.training and HALF_PRECISION):
            embedding = self.embedding(told).relu()
            fine = self.stage(0, self.heads[end](features, embedding), embedding)
            middle = self.stage(1, self.downs[0](fine), embedding)
            x = self.stage(2, self.downs[1](middle), embedding)
            x = self.stage(3, middle + functional.pixel_shuffle(self.ups[1](x), 2), embedding)
            x = self.stage(4, fine + functional.pixel_shuffle(self.ups[0](x), 2), embedding)
            return functional.pixel_shuffle(self.tails[end](x, embedding).float(), 2)
