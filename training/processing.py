"""What is done to an image between the radar and the filter: multilooking, geocoding, noise removal, clipping."""
import numpy as np
import torch
from numpy.random import Generator
from scipy.special import gammainc, gammaincc
from torch.nn import functional

from fields import Image, log_uniform, texture
from sensor import Seen


def averaging(cells: int, step: float) -> Image:
    """The matrix that averages pixels into cells of any width."""
    edges = step * np.arange(cells + 1)[:, None]
    below = (edges - np.arange(int(np.ceil(cells * step)))).clip(0, 1)
    return np.asarray(np.diff(below, axis=0) / step, np.float32)


def multilooked(random: Generator, seen: Seen, side: int) -> Seen:
    """Averaged into side x side cells, from as many pixels as there are or fewer."""
    most = seen.flat.shape[-1] / side
    down, right = (averaging(side, random.choice([1, int(most), random.uniform(1, most)])) for _ in range(2))
    return Seen(*(down @ image[:, :down.shape[1], :right.shape[1]] @ right.T for image in seen))


def geocoded(random: Generator, seen: Seen, side: int) -> Seen:
    """On a turned grid of finer pixels. Much finer ones are averaged down again, as the engine does."""
    finer = log_uniform(random, 0.9, 3) * np.array([1, log_uniform(random, 1, 2.2) if random.random() < 0.3 else 1])
    steps = np.maximum(1, finer * random.uniform(0.5, 1.1)) if finer.max() > 1.6 or random.random() < 0.4 else (1, 1)
    down, right = (averaging(side, step) for step in steps)
    y, x = ((np.arange(m.shape[1]) - m.shape[1] / 2 + random.random()) / f for m, f in zip((down, right), finer))
    turn = 0 if random.random() < 0.2 else np.radians(random.normal(0, 14))
    places = (x[None] + 1j * y[:, None]) * np.exp(1j * turn) * 2 / seen.flat.shape[-1]
    grid = torch.from_numpy(np.stack([places.real, places.imag], -1).astype(np.float32))[None]

    def warped(image: Image, resampler: str, power: float) -> Image:
        source = torch.from_numpy(np.maximum(image, 0) ** np.float32(power))[None]
        result = functional.grid_sample(source, grid, resampler, "reflection", False)[0].numpy()
        return np.asarray(down @ np.maximum(result, 0) ** np.float32(1 / power) @ right.T, np.float32)

    resampler, power = random.choice(["nearest", "bilinear", "bicubic"], p=[0.45, 0.35, 0.2]), random.choice([0.5, 1])
    flat = warped(seen.flat, resampler, power)
    level = flat.mean() / seen.flat.mean()  # which interpolating amplitudes lowers
    return Seen(warped(seen.observed, resampler, power), level * warped(seen.expected, "bilinear", power), flat)


def clipped(seen: Seen, noise: float) -> Seen:
    """Noise subtracted, what became negative set to zero, and the noise added back by the engine."""
    looks = 1 / seen.flat.var()
    limit = looks * noise / seen.expected
    expected = noise * gammainc(looks, limit) + seen.expected * gammaincc(looks + 1, limit)
    return Seen(np.maximum(seen.observed, np.float32(noise)), expected.astype(np.float32), seen.flat)


def without_speckle(random: Generator, seen: Seen) -> Seen:
    """Saturated at the top of the range, or with an area that holds no measurement. Both are to stay as they are."""
    if random.random() < 0.4:
        top = np.quantile(seen.expected, random.uniform(0.5, 0.98)).astype(np.float32)
        looks = 1 / seen.flat.var()
        limit = looks * top / seen.expected
        expected = top * gammaincc(looks, limit) + seen.expected * gammainc(looks + 1, limit)
        return Seen(np.minimum(seen.observed, top), expected.astype(np.float32), seen.flat)
    area = texture(random, seen.flat.shape[-1], 3, 8) > random.uniform(-0.5, 1)
    fill = seen.expected if random.random() < 0.5 else np.median(seen.expected) * log_uniform(random, 0.05, 20)
    return Seen(np.where(area, fill, seen.observed), np.where(area, fill, seen.expected), seen.flat)


def with_hot_pixels(random: Generator, seen: Seen) -> Seen:
    hot = (random.random(seen.flat.shape) < 4e-4) * np.float32(log_uniform(random, 30, 1e5)) * seen.expected
    return Seen(seen.observed + hot, seen.expected + hot, seen.flat)
