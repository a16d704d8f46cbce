"""Speckle for the measurements. It shares no code with the filters, with their simulator or with their training."""
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Image: TypeAlias = NDArray[np.float64]
Complex: TypeAlias = NDArray[np.complex128]
HAMMING = 0.75


def window(length: int, band: float) -> Image:
    """A Hamming window over a share of the frequencies, which keeps the power of white noise."""
    position = np.fft.fftfreq(length) / band
    weights = (HAMMING + (1 - HAMMING) * np.cos(2 * np.pi * position)) * (np.abs(position) <= 0.5)
    return weights * np.sqrt(length) / np.linalg.norm(weights)


def band_for(correlation: float) -> float:
    """By bisection. The correlation of intensity is the square of the field's, which is the transform of its power."""
    length = 4096
    narrow, wide = 0.05, 1.0
    for _ in range(20):
        band = (narrow + wide) / 2
        found = np.mean(window(length, band) ** 2 * np.cos(2 * np.pi * np.fft.fftfreq(length))) ** 2
        narrow, wide = (band, wide) if found > correlation else (narrow, band)
    return wide


@dataclass(frozen=True)
class Speckle:
    """The correlation is that of the intensity of neighbours."""

    looks: int
    correlation: float = 0

    def __str__(self) -> str:
        return "1 look" if self.looks == 1 else f"{self.looks} looks"

    def field(self, shape: tuple[int, ...], random: np.random.Generator) -> Complex:
        """One look of power 1. The last two axes are rows and columns. It repeats without a seam."""
        white = (random.standard_normal(shape) + 1j * random.standard_normal(shape)) * np.sqrt(0.5)
        if not self.correlation:
            return white
        band = band_for(self.correlation)
        return np.fft.ifft2(np.fft.fft2(white) * window(shape[-2], band)[:, None] * window(shape[-1], band))

    def on(self, intensity: Image, seed: int) -> Image:
        random = np.random.default_rng([seed, self.looks])
        return intensity * np.mean([np.abs(self.field(intensity.shape, random)) ** 2 for _ in range(self.looks)], 0)


WHITE = (Speckle(1), Speckle(4))
SINGLE_LOOK, GRD = CORRELATED = (Speckle(1, 0.35), Speckle(4, 0.55))
