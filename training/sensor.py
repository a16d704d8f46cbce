"""A radar and its processor: rough ground and steady scatterers through a band-limited response, in several looks."""
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from scipy import fft

from fields import Field, Image, circular, log_uniform

MOST_LOOKS = 120
COHERENT_LOOKS = 6  # up to so many, each look is simulated as a complex image


class Seen(NamedTuple):
    """Intensities at [band, y, x]: as observed, their expectation, and the same speckle on ground of unit power."""
    observed: Image
    expected: Image
    flat: Image


class Sensor(NamedTuple):
    """The response is the gain of the field's spectrum, of unit power; without one, the speckle is white."""
    looks: float
    response: Image | None


def window(side: int, bandwidth: float, pedestal: float) -> Image:
    """A generalised Hamming window over a share of the sampled band."""
    frequency = fft.fftfreq(side)
    gain = np.where(abs(frequency) <= bandwidth / 2,
                    pedestal + (1 - pedestal) * np.cos(2 * np.pi * frequency / bandwidth), 0)
    return np.asarray(gain / np.sqrt(np.mean(gain ** 2)), np.float32)


def response(random: Generator, side: int, narrowest: float) -> Image:
    widths = random.uniform(narrowest, 1) * np.exp(random.normal(0, random.choice([0.03, 0.2]), 2))
    return np.outer(*(window(side, width, random.uniform(0.6, 1)) for width in widths.clip(narrowest, 1)))


def draw(random: Generator, side: int, white: float, narrowest: float = 0.33) -> Sensor:
    """A sensor whose speckle is white with the given chance."""
    looks = random.choice([1, random.uniform(3, 5.5), log_uniform(random, 1, 20), log_uniform(random, 8, MOST_LOOKS)],
                          p=[0.27, 0.25, 0.33, 0.15])
    return Sensor(float(looks), None if random.random() < white else response(random, side, narrowest))


def shares(looks: float) -> Image:
    """The weight of each look. The last one counts for less, which gives fractional looks."""
    weights = np.ones(int(np.ceil(looks)), np.float32)
    weights[-1] = looks - len(weights) + 1
    return np.asarray(weights / weights.sum(), np.float32)


def power_of(fields: Field, weights: Image) -> Image:
    return np.asarray(np.tensordot(weights, fields.real ** 2 + fields.imag ** 2, 1), np.float32)


def echoes(random: Generator, gain: Image, places: Image, powers: Image) -> Field:
    """The field of steady scatterers at places (y, x) between the pixels, with their peak powers at [band, place]."""
    down, right = (np.exp(-2j * np.pi * np.outer(axis, fft.fftfreq(len(gain)))).astype(np.complex64) for axis in places)
    amplitudes = (np.sqrt(powers) * np.exp(2j * np.pi * random.random(powers.shape))).astype(np.complex64)
    return np.asarray(fft.ifft2(down.T * amplitudes[:, None] @ right * (gain / gain.mean())), np.complex64)


def speckle(random: Generator, sensor: Sensor, shape: tuple[int, ...]) -> tuple[Image, Field]:
    """The intensity of speckle on uniform ground, and the mean of its looks' fields, with which an echo interferes."""
    looks = np.float32(sensor.looks)
    if sensor.response is None:
        mean = circular(random, *shape) / np.sqrt(looks)
        return np.asarray(abs(mean) ** 2 + random.standard_gamma(looks - 1, shape, np.float32) / looks), mean
    weights = shares(sensor.looks)
    own = weights[:COHERENT_LOOKS]
    fields = fft.ifft2(circular(random, len(own), *shape) * sensor.response, norm="ortho")
    power = power_of(fields, own)
    # Further looks are these again from elsewhere in the image, which is periodic.
    moved = sum(np.roll(power, random.integers(8, shape[-1] - 8, 2), (1, 2))
                for _ in range(round(sensor.looks / COHERENT_LOOKS) - 1))
    copies = max(1, round(sensor.looks / COHERENT_LOOKS))
    return (power + moved) / (copies * own.sum()), np.tensordot(own, fields, 1) / (copies ** 0.5 * own.sum())


def multiplied(random: Generator, sensor: Sensor, reflectivity: Image, steady: Field) -> Seen:
    """Speckle times the ground: true where the ground changes little within a resolution cell."""
    flat, mean = speckle(random, sensor, reflectivity.shape)
    interference = 2 * np.sqrt(reflectivity) * (mean * steady.conj()).real
    return Seen(reflectivity * flat + interference + abs(steady) ** 2, reflectivity + abs(steady) ** 2, flat)


def focused(random: Generator, looks: float, gain: Image, reflectivity: Image, steady: Field) -> Seen:
    """The ground's own field through the response, so that bright ground has main and side lobes too."""
    weights = shares(looks)
    rough = circular(random, len(weights), *reflectivity.shape)
    fields = fft.ifft2(fft.fft2(rough * np.sqrt(reflectivity)) * gain) + steady
    spread = fft.rfft2(abs(fft.ifft2(gain.astype(np.float64))) ** 2)
    expected = fft.irfft2(fft.rfft2(reflectivity.astype(np.float64)) * spread).astype(np.float32)
    flat = power_of(fft.ifft2(rough * gain, norm="ortho"), weights)
    return Seen(power_of(fields, weights), expected + abs(steady) ** 2, flat)
