"""What each network learns from. A course gives the loss of one step after another, for one round."""
from collections.abc import Iterator

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor, nn

import examples
import fringes
import interferograms
import losses
from examples import PATCH
from ground import SIDE
from stock import Stock
from views import View

BATCH = 12


def batches(random: Generator, stock: Stock, count: int) -> Iterator[list[Tensor]]:
    """Every fourth has two polarisations."""
    return (examples.batch(random, stock, 2 if number % 4 == 3 else 1, BATCH) for number in range(count))


def from_truth(network: nn.Module, random: Generator, stock: Stock) -> Iterator[Tensor]:
    for level, speckle, truth in batches(random, stock, 500):
        yield losses.against_truth(network(level, speckle), truth, speckle).mean()


def from_teacher(pupil: nn.Module, random: Generator, stock: Stock, teacher: nn.Module) -> Iterator[Tensor]:
    """Unlike the truth, a teacher asks for nothing that the speckle hides.

    The pupil meets each answer five times and in any view. So it learns the mean of the teacher's views, which is
    better than any one of them. Patches count as they would against the truth.
    """
    lessons = []
    for level, speckle, truth in batches(random, stock, 400):
        with torch.no_grad():
            answer = teacher(level, speckle)
        lessons.append((level, speckle, answer, 0.5 / losses.against_truth(answer, truth, speckle)))
    for number in np.concatenate([random.permutation(len(lessons)) for _ in range(5)]):
        (level, speckle, answer, weights), view = lessons[number], View.drawn(random)
        estimate = pupil(view.of_image(level), view.of_speckle(speckle))
        yield (weights * losses.divergence(estimate, view.of_image(answer))).mean()


def from_interferograms(network: nn.Module, random: Generator, stock: Stock) -> Iterator[Tensor]:
    """The fringes are found in whole scenes, and patches are cut from those."""
    scenes = []
    for _ in range(400):
        level, phasor, speckle, truth = (torch.from_numpy(part)[None] for part in interferograms.example(random, stock))
        found = fringes.fringes(fringes.flattened(level[None], phasor[None]), speckle[:, 1:])[0]
        scenes.append(((level, phasor, found, truth), speckle[0]))
    for _ in range(500):
        chosen, view = [scenes[number] for number in random.integers(len(scenes), size=BATCH)], View.drawn(random)
        corners = random.integers(-8, SIDE - PATCH + 9, size=(BATCH, 2)).clip(0, SIDE - PATCH)
        patches = [[image[:, top:top + PATCH, left:left + PATCH] for image in images]
                   for (images, _), (top, left) in zip(chosen, corners)]
        level, phasor, found, truth = (view.of_image(torch.stack(part)) for part in zip(*patches))
        phase, coherence = network(level, phasor, found, view.of_speckle(torch.stack([told for _, told in chosen])))
        yield losses.of_interferogram(phase, coherence, truth, phasor != 0).mean()
