"""Random numbers and random fields that the other modules draw with."""
from typing import TypeAlias

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray
from scipy import fft

Image: TypeAlias = NDArray[np.float32]
Field: TypeAlias = NDArray[np.complex64]


def log_uniform(random: Generator, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))


def circular(random: Generator, *shape: int) -> Field:
    """Circular Gaussian numbers of unit power."""
    parts = random.standard_normal((*shape, 2), np.float32) * np.float32(0.5 ** 0.5)
    return np.asarray(parts.view(np.complex64)[..., 0])


def texture(random: Generator, side: int, slope: float, finest: float) -> Image:
    """A Gaussian field of unit variance with a power-law spectrum, often stretched along some direction."""
    down, right = fft.fftfreq(side)[:, None], fft.rfftfreq(side)[None]
    angle, stretch = random.uniform(0, np.pi), log_uniform(random, 1, 5) if random.random() < 0.35 else 1
    along, across = np.cos(angle) * right + np.sin(angle) * down, np.cos(angle) * down - np.sin(angle) * right
    radius = np.hypot(along * stretch, across)
    gain = (radius + log_uniform(random, 0.005, 0.1)) ** -slope * np.exp(-20 * (radius * finest) ** 2)
    field = fft.irfft2(circular(random, *gain.shape) * gain.astype(np.float32))
    return np.asarray((field - field.mean()) / field.std(), np.float32)
