"""Draws radar ground: fields, forest, water, roads, towns and hills, in two polarisations.

A scene is the natural logarithm of its reflectivity, with the shape (2, SIDE, SIDE), before any sensor blurs it.
"""
import numpy as np
import PIL.Image
import PIL.ImageDraw
from numpy.random import Generator
from numpy.typing import NDArray
from scipy import ndimage
from scipy.spatial import cKDTree

import relief
from fields import Image, log_uniform, texture

SIDE = 192
Y, X = np.mgrid[:SIDE, :SIDE].astype(np.float32)
EVERYWHERE = (slice(None), slice(None))
Box = tuple[slice, slice]


def outline_share(corners: NDArray[np.complex128]) -> tuple[Box, Image]:
    """The box around a polygon, and the share of each of its pixels that the polygon covers."""
    top, left = (int(np.clip(part.min(), 0, SIDE - 1)) for part in (corners.imag, corners.real))
    bottom, right = (int(np.clip(part.max(), 0, SIDE - 1)) + 1 for part in (corners.imag, corners.real))
    mask = PIL.Image.new("L", (4 * (right - left), 4 * (bottom - top)))
    PIL.ImageDraw.Draw(mask).polygon([(4 * (c.real - left), 4 * (c.imag - top)) for c in corners], 255)
    return (slice(top, bottom), slice(left, right)), np.asarray(mask.reduce(4), np.float32) / 255


class Painter:
    """Paints one scene. `kinship` is how closely the second polarisation follows the first."""

    def __init__(self, random: Generator, crisp: bool) -> None:
        self.random = random
        self.crisp = crisp  # man-made ground at high resolution: strong, sharp and smooth
        self.contrast = random.uniform(0.7, 1.8) if self.crisp else log_uniform(random, 0.2, 1.3)
        self.grain = log_uniform(random, 0.02, 0.25) if self.crisp else log_uniform(random, 0.04, 0.35)
        self.kinship = 1 - log_uniform(random, 0.02, 0.8)
        self.ratio = log_uniform(random, 0.7, 1.5)
        self.textures = [self.paired_texture() for _ in range(3)]
        self.scene = self.surface(EVERYWHERE)

    def paired(self, first: Image, other: Image) -> Image:
        second = self.kinship * first + (1 - self.kinship ** 2) ** 0.5 * other
        return np.stack([first, self.ratio * second]).astype(np.float32)

    def paired_texture(self) -> Image:
        slope, finest = self.random.uniform(0.2, 1.8), log_uniform(self.random, 0.15, 1)
        first = texture(self.random, SIDE, slope, finest)
        if self.random.random() < 0.3:
            first = np.expm1(0.5 * first) * np.float32(self.random.choice([-1.6, 1.6, 1.6]))
        return self.paired(first, np.roll(first[::-1, ::-1], 61, 0))

    def levels(self, *shape: int) -> Image:
        first, other = self.random.laplace(0, 0.75, (2, *shape)).astype(np.float32)
        return self.paired(first, other)

    def surface(self, box: Box) -> Image:
        """One kind of cover: a level, sometimes a slope, and a texture."""
        random = self.random
        x, y = X[box], Y[box]
        top, left = (random.integers(SIDE - length + 1) for length in x.shape)
        grain = self.textures[random.integers(3)][:, top:top + x.shape[0], left:left + x.shape[1]]
        surface = self.contrast * self.levels(1, 1) + self.grain * log_uniform(random, 0.3, 2) * grain
        if random.random() < 0.4:
            surface += self.contrast * (self.levels(1, 1) * (x - SIDE / 2) + self.levels(1, 1) * (y - SIDE / 2)) / 150
        return np.asarray(surface, np.float32)

    def cover(self, box: Box, share: Image) -> None:
        part = self.scene[:, box[0], box[1]]
        part += share * (self.surface(box) - part)

    def fields(self) -> None:
        """Parcels, as Voronoi cells in a stretched metric that makes many of them rectangular."""
        random = self.random
        count, angle = int(log_uniform(random, 6, 500)), random.uniform(0, np.pi)
        turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
        turn[0] *= log_uniform(random, 0.25, 1)
        seeds = cKDTree(random.uniform(0, SIDE, (count, 2)) @ turn.T)
        labels = seeds.query(np.stack([X, Y], -1) @ turn.T, p=random.choice([2, np.inf]))[1]
        self.scene = self.scene + self.contrast * self.levels(count)[:, labels]

    def polygon(self) -> None:
        random = self.random
        corners = int(random.choice([3, 4, 4, 4, 5, 7, 40]))
        angles = (np.arange(corners) + 0.5 + random.normal(0, 0.06 if corners == 4 else 0.3, corners)) / corners
        size = log_uniform(random, 3, 100)
        outline = size * (np.cos(2 * np.pi * angles) + 1j * log_uniform(random, 0.06, 1) * np.sin(2 * np.pi * angles))
        turn = random.choice([0, np.pi / 2]) + random.normal(0, 0.03) if random.random() < 0.2 else random.uniform(0, 4)
        self.cover(*outline_share(outline * np.exp(1j * turn) + complex(*random.uniform(0, SIDE, 2))))

    def ragged(self, least: float, most: float) -> Image:
        """1 in an area with a ragged edge. The bounds are those of its threshold, in standard deviations."""
        shape = texture(self.random, SIDE, self.random.uniform(1.5, 2.6), log_uniform(self.random, 0.5, 4))
        return np.asarray(shape > self.random.uniform(least, most), np.float32)

    def blobs(self) -> None:
        self.cover(EVERYWHERE, self.ragged(0, 1.6))

    def forest(self) -> None:
        """Crowns, bright towards the radar and dark behind, and the same at the wood's edge."""
        random = self.random
        wood = self.ragged(-1, 1)
        crowns = ndimage.gaussian_filter(random.standard_normal((SIDE, SIDE), np.float32), log_uniform(random, 0.6, 3))
        edge = ndimage.gaussian_filter(wood, log_uniform(random, 0.5, 1.5)) * random.uniform(0, 4)
        self.cover(EVERYWHERE, wood)
        slopes = np.gradient(crowns, axis=1)
        self.scene += wood * slopes * np.float32(log_uniform(random, 0.1, 0.9) / slopes.std())
        self.scene += np.gradient(edge, axis=1)

    def water(self) -> None:
        """A coast or a lake: far darker than the land, and smooth but for wind and slicks."""
        random = self.random
        wind = log_uniform(random, 0.01, 0.4) * texture(random, SIDE, random.uniform(1.5, 3), 2)
        level = np.median(self.scene, (1, 2), keepdims=True) - random.uniform(0.7, 4.5) + 0.4 * self.levels(1, 1)
        self.scene += self.ragged(-0.8, 1.2) * (level + wind - self.scene)

    def town(self) -> None:
        """Houses along a grid of streets: a roof, a bright wall towards the radar, and a shadow behind."""
        random = self.random
        turn, pitch = np.exp(1j * random.uniform(0, np.pi)), log_uniform(random, 4, 24)
        centre, count = complex(*random.uniform(0, SIDE, 2)), int(log_uniform(random, 8, 250))
        height, walls = pitch * random.uniform(0.1, 0.4), random.uniform(0.8, 3)
        for _ in range(count):
            plot = complex(*np.round(random.normal(0, count ** 0.5 / 2.5, 2)))
            half = random.uniform(0.15, 0.45, 2) * (random.choice([1, 1, 3]), 1)
            corners = centre + turn * pitch * (plot + half[0] * np.array([1, 1, -1, -1])
                                               + half[1] * np.array([1j, -1j, -1j, 1j]))
            base = 0.5 * self.levels(1, 1)
            for shift, level in ((height, -random.uniform(0.5, 2)), (-1.2, walls * random.uniform(0.3, 1.5)), (0, 0)):
                box, share = outline_share(corners + shift)
                part = self.scene[:, box[0], box[1]]
                part += share * (base + np.float32(level) - part)

    def exclusive(self, change: Image) -> Image:
        """Leaves some features to one polarisation, so that the network does not copy them into the other."""
        if self.random.random() < 0.3:
            change[self.random.integers(2)] = 0
        return change

    def line(self) -> None:
        """A road, river or hedge."""
        random = self.random
        steps = int(log_uniform(random, 30, 800))
        heading = random.choice([0, np.pi / 2]) if random.random() < 0.15 else random.uniform(0, 2 * np.pi)
        bends = ndimage.gaussian_filter1d(random.normal(0, random.choice([0, 0, 0.05, 0.3]), steps), 12)
        path = np.cumsum(0.5 * np.exp(1j * (heading + np.cumsum(bends))))
        path += complex(*random.uniform(0, SIDE, 2)) - path.mean()
        width = log_uniform(random, 0.8, 5)
        side = np.arange(0.125 - width / 2, width / 2, 0.25)[:, None] * 1j * np.gradient(path) * 2
        spots = (path + side).ravel()
        spots = spots[(np.minimum(spots.real, spots.imag) >= 0) & (np.maximum(spots.real, spots.imag) < SIDE)]
        hits = np.bincount(SIDE * spots.imag.astype(int) + spots.real.astype(int), minlength=SIDE * SIDE)
        share = hits.reshape(SIDE, SIDE).astype(np.float32) / 8
        depth = random.choice([-1, 1]) * random.uniform(0.4, 2.8) * np.exp(0.25 * self.levels(1, 1))
        share = np.minimum(ndimage.gaussian_filter(share, 0.35), 1)
        self.scene = self.scene + np.log1p(share * np.expm1(self.exclusive(depth.clip(-4, 3.5)))).astype(np.float32)

    def scatterers(self) -> None:
        """Small rough things that are bright, and have speckle of their own."""
        random = self.random
        count = int(log_uniform(random, 3, 2500))
        y, x = (random.uniform(0, SIDE, (2, 1)) + random.normal(0, log_uniform(random, 5, 80), (2, count))) % SIDE
        strength = random.uniform(0.5, 2.5) + random.uniform(0.6, 1.4) * self.levels(count)
        power = np.zeros_like(self.scene)
        power[:, y.astype(int) % SIDE, x.astype(int) % SIDE] = self.exclusive(np.exp(np.minimum(strength, 8)))
        if random.random() < 0.3:
            power = ndimage.uniform_filter(power, (1, *random.integers(1, 5, 2)))
        self.scene = self.scene + np.log1p(np.maximum(power, 0))


def scene(random: Generator, crisp: bool) -> Image:
    painter = Painter(random, crisp)
    if random.random() < 0.07:  # open water or ice, with a few things on it
        painter.scene *= random.choice([0, 0, 0.3])
    else:
        if random.random() < (0.2 if crisp else 0.55):
            painter.fields()
        for _ in range(int(log_uniform(random, 15 if crisp else 2, 90))):
            painter.polygon()
        for _ in range(random.integers(2 if crisp else 3)):
            painter.blobs()
        for feature, chance in ((painter.forest, 0.2), (painter.town, 0.2), (painter.water, 0.2)):
            if random.random() < (chance / 2 if crisp else chance):
                feature()
    for _ in range(int(log_uniform(random, 1, 18))):
        painter.line()
    for _ in range(random.choice([0, 0, 0, 1] if crisp else [0, 0, 1, 1, 2, 3])):
        painter.scatterers()
    flat = painter.scene.clip(-9, 11)
    return relief.draped(random, flat) if not crisp and random.random() < 0.22 else flat
