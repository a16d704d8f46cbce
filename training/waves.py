"""Periodic ground: swell, dunes, and the rows of crops, orchards and greenhouses."""
import numpy as np
from numpy.random import Generator
from scipy import fft

from fields import Image, circular, log_uniform, texture


def train_of_waves(random: Generator, side: int, length: float) -> Image:
    """Long crests that bend and now and then fade; of unit amplitude."""
    y, x = np.mgrid[:side, :side]
    turn = random.choice([0, np.pi / 2]) if random.random() < 0.1 else random.uniform(0, np.pi)
    bends = texture(random, side, 2, log_uniform(random, 6, 25))
    phase = 2 * np.pi * (x * np.cos(turn) + y * np.sin(turn)) / length + random.uniform(0, 2 * np.pi)
    phase += bends * min(random.uniform(0, 2), 1.5 / length / (np.diff(bends).std() + 1e-9))
    crests = np.cos(phase)
    if length > 6 and random.random() < 0.3:
        crests += random.uniform(0.2, 0.6) * np.cos(2 * phase + random.uniform(0, 2 * np.pi))
    return np.asarray(crests * np.exp(random.choice([0, 0.2, 0.5]) * bends[::-1].T).clip(0, 2), np.float32)


def wave_spectrum(random: Generator, side: int, length: float) -> Image:
    """A random sea, whose spectrum has one peak; with the variance of a wave of unit amplitude."""
    frequency = fft.fftfreq(side)[None] + 1j * fft.fftfreq(side)[:, None]
    offset = frequency * length * np.exp(1j * random.uniform(0, np.pi)) - 1
    along, across = (max(log_uniform(random, 0.05, 0.4), length / side) for _ in range(2))
    gain = np.exp(-(offset.real / along) ** 2 / 2 - (offset.imag / across) ** 2 / 2)
    field = fft.ifft2(circular(random, side, side) * gain).real
    return np.asarray(field / field.std() * 0.5 ** 0.5, np.float32)


def pattern(random: Generator, side: int) -> Image:
    """What is added to the log reflectivity: one or two systems of waves, everywhere or on a part of the ground."""
    total = np.zeros((side, side), np.float32)
    for _ in range(random.choice([1, 1, 1, 2])):
        waves = train_of_waves if random.random() < 0.6 else wave_spectrum
        total += log_uniform(random, 0.1, 0.8) * waves(random, side, log_uniform(random, 3, 28))
    if random.random() < 0.4:
        total = np.log(np.maximum(1 + total, 0.25))
    if random.random() < 0.35:
        total *= texture(random, side, 2.5, 6) > random.uniform(-0.7, 0.7)
    return total
