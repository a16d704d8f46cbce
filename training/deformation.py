"""What happened between two dates: how much of the ground's echo stayed the same, and how its phase moved."""
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from scipy import ndimage
from scipy.spatial import cKDTree

from fields import Image, log_uniform, texture
from ground import SIDE, X, Y
from stock import Stock

STEEPEST = 2.4  # radians a pixel, which one pixel in twenty may exceed


class Change(NamedTuple):
    """The logarithm of the reflectivity, the coherence, and the phase of the ground's own parts."""
    level: Image
    coherence: Image
    phase: Image


def wide(random: Generator, slope: float) -> Image:
    """A field of unit variance that is larger than the scene, so it does not repeat."""
    return np.asarray(ndimage.zoom(texture(random, SIDE, slope, 1)[:SIDE // 2, :SIDE // 2], 2, order=2)
                      if random.random() < 0.4 else texture(random, SIDE, slope, random.uniform(0, 2)))


def across(random: Generator) -> Image:
    """The distance from a line, which may meander."""
    angle = random.choice([0, np.pi / 2]) if random.random() < 0.15 else random.uniform(0, np.pi)
    distance = np.cos(angle) * (Y - random.uniform(0, SIDE)) - np.sin(angle) * (X - random.uniform(0, SIDE))
    return np.asarray(distance + (random.uniform(1, 8) * texture(random, SIDE, 2, 12) if random.random() < 0.5 else 0))


def smooth_phase(random: Generator) -> Image:
    """Orbits, relief, the atmosphere, subsidence and faults."""
    phase = np.zeros((SIDE, SIDE))
    if random.random() < 0.5:
        slope = log_uniform(random, 0.01, 2) * random.normal(0, 0.7, 2)
        bend = log_uniform(random, 1e-5, 4e-3) * random.normal(0, 1, 3)
        x, y = X - SIDE / 2, Y - SIDE / 2
        phase += slope[0] * x + slope[1] * y + bend[0] * x * x + bend[1] * x * y + bend[2] * y * y
    if random.random() < 0.75:
        phase += log_uniform(random, 0.1, 2) * wide(random, random.uniform(1.5, 2.3))
    if random.random() < 0.4:
        phase += log_uniform(random, 1, 25) * wide(random, random.uniform(2.2, 3.5))
    for _ in range(random.poisson(0.7)):
        width, (x, y) = log_uniform(random, 5, 80), random.uniform(0, SIDE, 2)
        phase += width * random.normal(0, 0.4) * np.exp(-((X - x) ** 2 + (Y - y) ** 2) / width ** 2)
    steep = np.quantile(np.maximum(abs(np.diff(phase[::4])), abs(np.diff(phase[:, ::4].T))), 0.95)
    phase *= min(1, STEEPEST * random.uniform(0.4, 1) / (steep + 1e-9))
    for _ in range(random.poisson(0.4)):
        phase += random.normal(0, 1.3) * np.tanh(across(random) / log_uniform(random, 0.4, 4))
    return phase.astype(np.float32)


def coherences(random: Generator, count: int) -> Image:
    """Water and forest have none at all."""
    values = random.beta(*random.uniform(0.8, 2.2, 2), count)
    return np.asarray(values * (random.random(count) > random.uniform(0.05, 0.3)), np.float32)


def parcels(random: Generator, change: Change) -> Change:
    """Fields, buildings and rivers, each with its coherence, and often its own brightness and phase."""
    count = int(log_uniform(random, 4, 90 if random.random() < 0.8 else 500))
    places = (X + 1j * Y) * np.exp(1j * random.uniform(0, np.pi))
    points = np.stack([places.real, places.imag * log_uniform(random, 1, 2.5)], -1).reshape(-1, 2)
    tree = cKDTree(points[random.integers(len(points), size=count)])
    labels = tree.query(points, p=random.choice([2, np.inf]))[1].reshape(SIDE, SIDE)
    for _ in range(random.poisson(0.8)):
        labels[abs(across(random)) < log_uniform(random, 0.8, 5)] = random.integers(count)
    own = coherences(random, count)
    level = change.level
    if random.random() < 0.55:
        brightness = random.normal(0, log_uniform(random, 0.3, 1.2), count) - random.choice([0, 2]) * (own == 0)
        level = level * random.random() + brightness[labels]
    moved = random.normal(0, log_uniform(random, 0.3, 2), count) * (random.random(count) < random.choice([0, 0.3, 1]))
    share = 1 if random.random() < 0.6 else random.uniform(0.5, 1)
    return Change(level, own[labels] * (share + (1 - share) * change.coherence), change.phase + moved[labels])


def draw(random: Generator, stock: Stock) -> Change:
    kind = random.choice(["natural", "crisp"], p=[0.8, 0.2])
    level, other = stock.cut(random, kind, 2, SIDE).clip(-7, 9) * np.float32(random.uniform(0.3, 1.1))
    coherence = np.full((SIDE, SIDE), coherences(random, 1)[0])
    if random.random() < 0.4:  # towns are bright and coherent, and water is neither
        guide = ndimage.gaussian_filter(level if random.random() < 0.6 else other, log_uniform(random, 0.5, 2))
        slope = random.uniform(0.06, 0.35) / max(0.2, guide.std()) * random.choice([1, -1], p=[0.85, 0.15])
        coherence = random.uniform(0.2, 0.7) + slope * guide
    if random.random() < 0.5:
        coherence = coherence + log_uniform(random, 0.03, 0.25) * wide(random, random.uniform(1.2, 2.5))
    phase = np.zeros((SIDE, SIDE), np.float32)
    if random.random() < 0.15:  # buildings that the elevation model lacks
        phase = log_uniform(random, 0.1, 0.8) * ndimage.gaussian_filter(other, 0.8)
    change = Change(level, coherence.clip(0, random.uniform(0.9, 0.995)), phase)
    if random.random() < 0.55:
        change = parcels(random, change)
    if random.random() < 0.12:  # the open sea or a rainforest, and sometimes its edge
        change = change._replace(coherence=change.coherence * (across(random) > random.uniform(0, SIDE)))
    return Change(*(part.astype(np.float32) for part in change))
