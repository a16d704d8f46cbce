"""Batches of speckled patches with their truth: ground, through a sensor, through some processing."""
import numpy as np
import torch
from numpy.random import Generator
from scipy import ndimage

import processing
import sensor
import waves
from fields import Field, Image, log_uniform, texture
from sensor import Seen, Sensor
from stock import Stock

PATCH = 80
# The chance of each kind of ground, for one band and for two. Colours are more alike than polarisations are.
KINDS = {"natural": (0.42, 0.6), "crisp": (0.16, 0.15), "photographed": (0.3, 0.11), "sea": (0.12, 0.14)}
# The chance of each step, and the side of the radar image that it needs.
STEPS = {"none": (0.82, PATCH), "geocoded": (0.14, 112), "multilooked": (0.04, 2 * PATCH)}


def sea(random: Generator, bands: int, side: int) -> Image:
    """Plain, or with a little wind."""
    wind = random.choice([0, 0, 0.03, 0.1, 0.25]) * texture(random, side, random.uniform(1.5, 3), 2)
    return np.asarray(wind * random.uniform(0.5, 1, (bands, 1, 1)), np.float32)


def lone_line(random: Generator, side: int) -> Image:
    angle = random.choice([0, np.pi / 2]) if random.random() < 0.3 else random.uniform(0, np.pi)
    y, x = np.mgrid[:side, :side] - random.uniform(0, side, (2, 1, 1))
    share = (random.uniform(0.9, 2.2) - abs(np.cos(angle) * y - np.sin(angle) * x)).clip(0, 1)
    return np.asarray(share * random.choice([-1, 1]) * random.uniform(0.6, 2.5), np.float32)


def land(random: Generator, stock: Stock, kind: str, bands: int, side: int) -> Image:
    level = stock.cut(random, kind, bands, side) * np.float32(random.uniform(0.75, 1.2))
    if bands == 2 and random.random() < 0.3:  # ground that only one polarisation shows
        level *= np.float32(random.random())
        level[random.integers(2)] += stock.cut(random, "natural", 1, side)[0]
    elif kind == "natural" and random.random() < 0.3:
        level += stock.cut(random, kind, bands, side) * np.float32(random.uniform(0.1, 0.6))
    if random.random() < (0.35 if kind == "natural" else 0.15):  # most radar ground has little contrast
        level *= np.float32(random.uniform(0.1, 1))
    return level.clip(-9, 11)


def blurred(random: Generator, level: Image, kind: str) -> Image:
    """The reflectivity at a sensor's resolution. A photograph has been through a lens already."""
    if kind == "photographed":
        return np.exp(level if random.random() < 0.85 else ndimage.gaussian_filter(level, (0, 0.7, 0.7)))
    if random.random() < (0.55 if kind == "crisp" else 0.25):  # pixels that are coarser than the resolution
        return np.exp(level)
    blur = log_uniform(random, 0.4, 1.2) * np.exp(random.normal(0, 0.12, 2))
    power, blur = (0.5, 0.6 * blur) if kind == "crisp" else (1, blur)
    return np.asarray(ndimage.gaussian_filter(np.exp(power * level), (0, *blur)) ** (1 / power), np.float32)


def scatterers(random: Generator, radar: Sensor, reflectivity: Image, at_sea: bool) -> Field:
    """Steady echoes: boats and pylons anywhere, from barely visible to blinding, or a town on bright ground."""
    bands, side, _ = reflectivity.shape
    town = not at_sea and random.random() < 0.4
    count = int(log_uniform(random, 10, 300) if town else log_uniform(random, 1, 12))
    odds = np.cumsum(np.minimum(reflectivity[0], 30 * reflectivity[0].mean()) ** (2 if town else 0), dtype=np.float64)
    y, x = np.divmod(np.searchsorted(odds, odds[-1] * random.random(count)), side)
    faintest = 3.5 * radar.looks ** -0.55
    strength = faintest * np.exp(random.exponential(random.choice([0.6, 0.6, 1.2, 2.5]), count).clip(0, 10))
    powers = strength * reflectivity[:, y, x] * np.exp(random.normal(0, 0.5 * (bands - 1), (bands, count)))
    if bands == 2:
        powers[random.integers(2)] *= random.random(count) < 0.7
    # Multilooking and interpolation widen the speckle's grain and an echo differently.
    gain = sensor.response(random, side, 0.6) if radar.response is None or random.random() < 0.4 else radar.response
    return sensor.echoes(random, gain, np.stack([y, x]) + random.uniform(-0.5, 0.5, (2, count)), powers)


def observe(random: Generator, stock: Stock, kind: str, bands: int) -> Seen:
    step = random.choice(list(STEPS), p=[chance for chance, _ in STEPS.values()])
    side = STEPS[step][1]
    level = sea(random, bands, side) if kind == "sea" else land(random, stock, kind, bands, side)
    if bands == 2 and random.random() < 0.3:
        level[random.integers(2)] += lone_line(random, side)
    radar = sensor.draw(random, side, 0.55 if kind == "photographed" else 0.22, 0.33 if step == "none" else 0.5)
    if step == "multilooked":
        radar = radar._replace(looks=min(radar.looks, 1 + 3 * random.integers(2)))
    focus = kind != "photographed" and radar.looks <= sensor.COHERENT_LOOKS and random.random() < 0.45
    gain = radar.response if focus else None
    reflectivity = blurred(random, level, kind) if gain is None else np.exp(level)
    if kind != "photographed" and random.random() < 0.1:  # canals, roads and slicks
        for _ in range(random.integers(1, 4)):
            reflectivity = reflectivity * np.exp(lone_line(random, side))
    if random.random() < {"sea": 0.45, "photographed": 0}.get(kind, 0.06):
        reflectivity = reflectivity * np.exp(waves.pattern(random, side) * random.uniform(0.6, 1, (bands, 1, 1)))
    noise = float(np.quantile(reflectivity, 0.2)) * log_uniform(random, 0.2, 3) if random.random() < 0.1 else 0
    reflectivity = (reflectivity + noise).astype(np.float32)
    steady = np.zeros(reflectivity.shape, np.complex64)
    if random.random() < {"sea": 0.45, "natural": 0.35, "crisp": 0.12}.get(kind, 0):
        steady = scatterers(random, radar, reflectivity, kind == "sea")
    seen = (sensor.multiplied(random, radar, reflectivity, steady) if gain is None
            else sensor.focused(random, radar.looks, gain, reflectivity, steady))
    if noise and random.random() < 0.6:
        seen = processing.clipped(seen, noise)
    if step != "none":
        seen = (processing.geocoded if step == "geocoded" else processing.multilooked)(random, seen, PATCH)
    for blemish in (processing.without_speckle, processing.with_hot_pixels):
        if random.random() < 0.025:
            seen = blemish(random, seen)
    return seen


def told(random: Generator, flat: Image) -> Image:
    """What the network is told of the speckle, as `Despeckler.forward` lists it. No measurement is exact."""
    deviation = flat / flat.mean() - 1

    def correlation(down: int, right: int) -> float:
        return float(np.mean(deviation * np.roll(deviation, (down, right), (1, 2))) / deviation.var())

    x, y = (max(0.0, correlation(*lag)) for lag in ((0, 1), (1, 0)))
    excess = np.array([correlation(1, 1) - x * y, correlation(1, -1) - x * y,
                       correlation(0, 2) - x ** 4, correlation(2, 0) - y ** 4])
    known = random.random() < 0.7
    main = np.array([deviation.std(), x, y]) * np.exp(random.normal(0, (0.02, 0.04, 0.04)))
    return np.concatenate([main, known * (excess + random.normal(0, 0.015, 4))]).astype(np.float32)


def example(random: Generator, stock: Stock, bands: int) -> tuple[Image, Image, Image]:
    kind = random.choice(list(KINDS), p=[chances[bands - 1] for chances in KINDS.values()])
    seen = observe(random, stock, kind, bands)
    expected = np.maximum(seen.expected, np.float32(1e-7)).astype(np.float32)
    observed = np.maximum(seen.observed, np.float32(1e-4) * expected).astype(np.float32)
    return np.log(observed), told(random, seen.flat), np.log(expected)


def batch(random: Generator, stock: Stock, bands: int, size: int) -> list[torch.Tensor]:
    """The logarithm of the speckled intensity, the speckle's statistics, and the logarithm of the truth."""
    return [torch.from_numpy(np.stack(part)) for part in zip(*(example(random, stock, bands) for _ in range(size)))]
