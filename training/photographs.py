"""Photographs as ground, from scikit-image and Debian's mate-backgrounds and plasma-workspace-wallpapers.

Only pictures under the GPL, CC0 or in the public domain are taken, and none that filters are commonly scored on.
"""
from pathlib import Path

import numpy as np
import PIL.Image
import skimage
from numpy.random import Generator

from fields import Image, log_uniform
from ground import SIDE

SAMPLES = ("astronaut.png", "brick.png", "chelsea.png", "coffee.png", "coins.png", "grass.png", "gravel.png",
           "rocket.jpg", "text.png")
WALLPAPERS = ("Autumn", "BytheWater", "ColdRipple", "ColorfulCups", "EveningGlow", "FallenLeaf", "Grey", "Kite",
              "OneStandsOut", "Path", "summer_1am")


def load() -> list[PIL.Image.Image]:
    files = 3 * [Path(skimage.__file__).parent / "data" / name for name in SAMPLES]
    files += sorted(Path("/usr/share/backgrounds/mate/nature").glob("*.jpg"))
    for name in WALLPAPERS:
        sizes = sorted(Path("/usr/share/wallpapers", name, "contents/images").glob("*"))
        if not sizes:
            raise SystemExit(f"The wallpaper {name} is missing; install the packages that README.md names")
        files += 2 * [max(sizes, key=lambda file: file.stat().st_size)]
    pictures = {file: PIL.Image.open(file).convert("RGB") for file in set(files)}
    for picture in pictures.values():
        picture.thumbnail((1400, 1400), PIL.Image.Resampling.LANCZOS)
    return [pictures[file] for file in files]


def scene(random: Generator, pictures: list[PIL.Image.Image]) -> Image:
    """A piece of a picture, taken as amplitude. One of its colours serves as the second polarisation."""
    picture = pictures[random.integers(len(pictures))]
    most = min(picture.size)
    side = int(log_uniform(random, min(most, max(SIDE, most // 4)), most))
    left, top = (int(random.integers(length - side + 1)) for length in picture.size)
    piece = picture.resize((SIDE, SIDE), PIL.Image.Resampling.LANCZOS, (left, top, left + side, top + side))
    colours = np.asarray(piece, np.float32) / 255
    if random.random() < 0.3:
        colours = 1 - colours
    amplitudes = np.stack([colours @ random.dirichlet((2, 3, 1)), colours[..., random.integers(3)]])
    return np.asarray(2 * random.uniform(0.7, 1.4) * np.log(amplitudes + log_uniform(random, 0.01, 0.12)), np.float32)
