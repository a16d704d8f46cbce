"""Trains the teacher of the learned filter on one core.

Run it again after an interruption, and it goes on from its last checkpoint, or from the weights in the repository.
"""
import argparse
import time
from pathlib import Path

import numpy as np
import torch

import examples
import losses
from learner import Learner
from network import Shape
from stock import Stock

HERE = Path(__file__).resolve().parent
TEACHER, STEPS, BATCH = Shape((64, 96, 128), (2, 2, 3, 2, 2)), 80_000, 12
CHECKPOINT = 500


def train(teacher: Learner, stock: Stock, seed: int) -> None:
    start, recent = time.process_time() - teacher.seconds, []
    while teacher.done < STEPS:
        random = np.random.default_rng([seed, teacher.done])
        level, speckle, truth = examples.batch(random, stock, 2 if teacher.done % 4 == 3 else 1, BATCH)
        loss = losses.from_truth(teacher.network(level, speckle), truth, speckle)
        teacher.learn(loss, STEPS)
        recent.append(loss.item())
        if teacher.done % CHECKPOINT == 0:
            teacher.seconds = time.process_time() - start
            teacher.save()
            print(f"step {teacher.done}, loss {np.mean(recent):.4f}, {teacher.seconds / 60:.1f} minutes", flush=True)
            recent.clear()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--work", type=Path, default=HERE / "work", help="for the stock of ground and the checkpoints")
    parser.add_argument("--publish", action="store_true", help="only write the last checkpoint's weights")
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(arguments.seed)
    teacher = Learner(TEACHER, arguments.work / "teacher.pt", HERE / "teacher.safetensors")
    if not arguments.publish:
        train(teacher, Stock(arguments.seed, arguments.work / f"stock-{arguments.seed}.npz"), arguments.seed)
    teacher.publish()


if __name__ == "__main__":
    main()
