"""Hills as a side-looking radar sees them: foreshortened, laid over, and with shadows."""
import numpy as np
from numpy.random import Generator
from scipy import ndimage

from fields import Image, log_uniform, texture

FACETS = 3  # along the range in each pixel


def heights(random: Generator, side: int) -> Image:
    """In pixels. Erosion leaves sharp ridges and valleys, so the field is often folded."""
    field = texture(random, side, random.uniform(2, 3.2), log_uniform(random, 0.3, 2))
    for _ in range(random.integers(3)):
        field = abs(field - np.median(field))
    steepness = log_uniform(random, 0.04, 0.6) * random.choice([-1, 1])
    return np.asarray(field * steepness / np.diff(field).std(), np.float32)


def draped(random: Generator, scene: Image) -> Image:
    """The log reflectivity of ground that lies on hills, in ground range. The radar looks along the rows."""
    bands, side, _ = scene.shape
    height = ndimage.zoom(heights(random, side), (1, FACETS), order=1)
    distance = (np.arange(side * FACETS) + 0.5) / FACETS
    incidence = np.radians(random.uniform(22, 55))
    facing = np.cos(incidence) + np.sin(incidence) * np.gradient(height, axis=1) * FACETS
    across_beam = height + distance / np.tan(incidence)
    lit = across_beam >= np.maximum.accumulate(across_beam, 1)
    gain = lit * np.maximum(facing / np.cos(incidence), 0) ** random.uniform(1, 2) / FACETS
    position = distance - (height - height.mean()) / np.tan(incidence)
    left, rows = np.floor(position).astype(int), side * np.arange(side)[:, None]
    seen = np.zeros((bands, side * side))
    for band in range(bands):
        power = np.exp(scene[band]).repeat(FACETS, 1) * gain
        for column, share in ((left, left + 1 - position), (left + 1, position - left)):
            seen[band] += np.bincount((rows + column % side).ravel(), (power * share).ravel(), side * side)
    noise = log_uniform(random, 0.005, 0.1) * np.median(np.exp(scene))
    return np.asarray(np.log(seen + noise).reshape(scene.shape), np.float32)
