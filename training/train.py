"""Trains the plugin's networks, one after another on one core, and writes their weights into the core module.

Run it again after an interruption, and it goes on from its last checkpoint, or from the weights in the repository.
"""
import argparse
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from numpy.random import Generator
from torch import Tensor

import courses
import references
import weights
from despeckler import Despeckler
from learner import Learner, Schedule
from phase_network import PhaseNetwork
from stock import Stock
from unet import Shape

HERE = Path(__file__).resolve().parent
SOURCES, PACKAGE = HERE.parent / "snap-despeckle-core/src", "resources/org/snapdespeckle/core/internal/network"
TEACHER, INTERFEROGRAM = "best", "interferogram"
# Java multiplies channels in threes. A network's place in this list seeds its examples.
NETWORKS = {TEACHER: (Shape((64, 96, 128), (2, 2, 3, 2, 2)), Schedule(80_000, 0.004)),
            "balanced": (Shape((27, 36, 42), (1, 1, 1, 1, 1)), Schedule(150_000, 0.004)),
            "fast": (Shape((15, 24, 36), (1, 1, 1, 1, 1)), Schedule(100_000, 0.004)),
            INTERFEROGRAM: (Shape((39, 60, 84), (1, 1, 2, 1, 1)), Schedule(28_000, 0.006))}


def learner_of(name: str, work: Path) -> Learner:
    shape, schedule = NETWORKS[name]
    network = PhaseNetwork(shape) if name == INTERFEROGRAM else Despeckler(shape)
    folder = SOURCES / "main" / PACKAGE if name == INTERFEROGRAM else HERE
    return Learner(network, schedule, work / f"{name}.pt", folder / f"{name}.safetensors")


def course(name: str, learner: Learner, random: Generator, stock: Stock) -> Iterator[Tensor]:
    """A pupil takes the teacher as it is at each round, so it can begin on another core before the teacher ends."""
    if name == TEACHER:
        return courses.from_truth(learner.network, random, stock)
    if name == INTERFEROGRAM:
        return courses.from_interferograms(learner.network, random, stock)
    return courses.from_teacher(learner.network, random, stock, learner_of(TEACHER, learner.checkpoint.parent).network)


def train(name: str, learner: Learner, stock: Stock, seed: int) -> None:
    start = time.process_time() - learner.seconds
    while learner.done < learner.schedule.steps:
        random, recent = np.random.default_rng([seed, list(NETWORKS).index(name), learner.done]), []
        for loss in course(name, learner, random, stock):
            learner.learn(loss)
            recent.append(loss.item())
        learner.seconds = time.process_time() - start
        learner.save()
        print(f"{name}: step {learner.done}, loss {np.mean(recent):.5f}, {learner.seconds / 60:.0f} min", flush=True)


def publish(name: str, learner: Learner) -> None:
    learner.publish()
    if name == INTERFEROGRAM:
        with torch.no_grad():
            outputs = references.of_phase_network(learner.network.eval())
        weights.save(SOURCES / "test" / PACKAGE / f"{name}-outputs.safetensors", outputs, {})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=NETWORKS, action="append", help="a network to train; all by default")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--work", type=Path, default=HERE / "work", help="for the stock of ground and the checkpoints")
    parser.add_argument("--publish", action="store_true", help="only write the last checkpoints' weights")
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    for name in arguments.only or NETWORKS:
        torch.manual_seed(arguments.seed)
        learner = learner_of(name, arguments.work)
        if not arguments.publish:
            train(name, learner, Stock(arguments.seed, arguments.work / f"stock-{arguments.seed}.npz"), arguments.seed)
        publish(name, learner)


if __name__ == "__main__":
    main()
