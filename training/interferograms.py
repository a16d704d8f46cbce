"""Interferograms with their truth: changed ground, seen twice by a sensor, in one look or in many."""
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from scipy import fft, ndimage

import deformation
import sensor
from deformation import Change
from fields import Field, Image, circular, log_uniform
from ground import SIDE
from sensor import Sensor
from stock import Stock

MOST_LOOKS = 100


class Interferogram(NamedTuple):
    """The reference times the conjugate of the secondary image, and its expectation over their mean power."""
    observed: Field
    coherence: Field

    def turned(self, phase: Image) -> "Interferogram":
        turn = np.cos(phase) + 1j * np.sin(phase)
        return Interferogram(self.observed * turn, self.coherence * turn)


def echoes(random: Generator, gain: Image, level: Image) -> Field:
    """Steady scatterers in both images, mostly on bright ground. Some stand high or move, and some come or go."""
    count = int(log_uniform(random, 5, 1500))
    odds = np.cumsum(np.exp(random.choice([0, 2]) * np.minimum(level, 3)), dtype=np.float64)
    y, x = np.divmod(np.searchsorted(odds, odds[-1] * random.random(count)), SIDE)
    amplitudes = np.exp((level[y, x] + 1 + random.exponential(random.uniform(0.6, 1.8), count).clip(0, 8)) / 2
                        + 2j * np.pi * random.random(count))
    moved = np.exp(1j * random.normal(0, log_uniform(random, 0.05, 1.5), count)) * (random.random(count) > 0.03)
    points = np.zeros((2, SIDE, SIDE), np.complex64)
    points[:, y, x] = amplitudes, amplitudes * moved
    return np.asarray(fft.ifft2(fft.fft2(points) * (gain / gain.mean())), np.complex64)


def focused(random: Generator, looks: int, gain: Image, change: Change) -> Interferogram:
    """Both images through the response, so that steep fringes lose coherence, as they do in a radar."""
    power, turn = np.exp(change.level), np.cos(change.phase) + 1j * np.sin(change.phase)
    first, other = circular(random, 2, looks, SIDE, SIDE) * np.sqrt(power)
    second = (change.coherence * first + np.sqrt(1 - change.coherence ** 2) * other) * turn.conj()
    steady = echoes(random, gain, change.level) if random.random() < 0.6 else np.zeros((2, SIDE, SIDE), np.complex64)
    steady[1] *= turn.conj()
    a, b = fft.ifft2(fft.fft2(np.stack([first, second])) * gain) + steady[:, None]
    spread = fft.fft2(abs(fft.ifft2(gain.astype(np.float64))) ** 2)
    both, each = fft.ifft2(fft.fft2(np.stack([power * change.coherence * turn, power]).astype(complex)) * spread)
    powers = each.real + abs(steady) ** 2
    return Interferogram((a * b.conj()).mean(0), (both + steady[0] * steady[1].conj()) / np.sqrt(powers.prod(0)))


def multiplied(random: Generator, radar: Sensor, change: Change) -> Interferogram:
    """The ground times the speckle. Given the reference's power, the rest of an interferogram is Gaussian."""
    if radar.looks == 1 and radar.response is not None:
        first, other = fft.ifft2(circular(random, 2, SIDE, SIDE) * radar.response, norm="ortho")
        flat, noise = abs(first) ** 2, first * other.conj()
    else:
        flat, noise = sensor.speckle(random, radar, (1, SIDE, SIDE))[0][0], circular(random, SIDE, SIDE)
        if radar.response is not None:
            spectrum = fft.fft2(abs(fft.ifft2(radar.response ** 2)) ** 2).real.clip(0)
            noise = fft.ifft2(noise * np.sqrt(spectrum), norm="ortho")
        noise *= np.sqrt(flat / radar.looks)
    power = ndimage.gaussian_filter(np.exp(change.level), log_uniform(random, 0.2, 0.9))
    observed = power * (change.coherence * flat + np.sqrt(1 - change.coherence ** 2) * noise)
    return Interferogram(observed, change.coherence.astype(np.complex64)).turned(change.phase)


def example(random: Generator, stock: Stock) -> tuple[Image, Field, Image, Field]:
    """The log magnitude; the phasor, which is 0 in gaps; the looks and correlations as measured; and the truth."""
    looks = 1 if random.random() < 0.58 else log_uniform(random, 1.3, MOST_LOOKS if random.random() < 0.4 else 16)
    white = random.random() < (0.15 if looks == 1 else 0.4)
    gain = None if white else sensor.response(random, SIDE, 0.4 if looks == 1 else 0.55)
    change, smooth = deformation.draw(random, stock), deformation.smooth_phase(random) + random.uniform(0, 2 * np.pi)
    if gain is not None and looks < 3.5 and random.random() < 0.5:
        looks, before = round(looks), random.choice([0, 1]) * smooth
        seen = focused(random, looks, gain, change._replace(phase=change.phase + before)).turned(smooth - before)
    else:
        seen = multiplied(random, Sensor(looks, gain), change).turned(smooth)
    magnitude = np.maximum(abs(seen.observed), 1e-9)
    valid = deformation.across(random) > 0 if random.random() < 0.15 else np.ones((SIDE, SIDE), bool)
    if random.random() < 0.05:
        valid &= random.random(valid.shape) > log_uniform(random, 1e-3, 0.1)
    neighbours = np.zeros(2) if gain is None else abs(fft.ifft2(gain ** 2)[[0, 1], [1, 0]]) ** 2
    measured = neighbours * random.uniform(0.75, 1.05) + random.normal(0, 0.02, 2)
    told = np.array([looks * (1 if looks == 1 else np.exp(random.normal(0, 0.06))), *measured.clip(0, 0.9)], np.float32)
    level = np.log(magnitude) * (random.random() > 0.03)  # some programs store only the phase
    return (level.astype(np.float32), (valid * seen.observed / magnitude).astype(np.complex64), told,
            seen.coherence.astype(np.complex64))
