"""The ground that examples are cut from. It takes minutes to draw, so it is kept in a file."""
from pathlib import Path

import numpy as np
from numpy.random import Generator

import ground
import photographs
from fields import Image

KINDS = {"natural": 2800, "crisp": 1000, "photographed": 1600}


class Stock:
    def __init__(self, seed: int, file: Path) -> None:
        if not file.exists():
            random, pictures = np.random.default_rng(seed), photographs.load()
            scenes = {kind: np.stack([(photographs.scene(random, pictures) if kind == "photographed"
                                       else ground.scene(random, kind == "crisp")).astype(np.float16)
                                      for _ in range(count)]) for kind, count in KINDS.items()}
            np.savez(file.with_suffix(".partial.npz"), **scenes)
            file.with_suffix(".partial.npz").replace(file)
        with np.load(file) as stored:
            self.scenes = dict(stored)

    def cut(self, random: Generator, kind: str, bands: int, side: int) -> Image:
        """Log reflectivity from anywhere, mirrored at random. Much ground teaches little, so livelier is preferred."""
        scenes = self.scenes[kind]
        patches = []
        for _ in range(random.integers(1, 3)):
            top, left = random.integers(ground.SIDE - side + 1, size=2)
            first, down, right = 1 - 2 * random.integers(2, size=3)
            patch = scenes[random.integers(len(scenes)), ::first, top:top + side, left:left + side]
            patches.append(patch[:bands, ::down, ::right].astype(np.float32))
        patch = max(patches, key=lambda p: float(np.minimum(abs(p - p.mean()), 1).mean()))
        return np.asarray(patch.swapaxes(1, 2) if random.random() < 0.5 else patch) - patch.mean()
