"""Trains the networks of the learned filter on one core, and writes their weights into the core module.

Run it again after an interruption, and it goes on from its last checkpoint to the same result.
"""
import argparse
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor

import losses
from examples import Examples
from export import export
from muon import Muon
from network import Network, Shape


class Stage(NamedTuple):
    """A run of training. One that starts from another polishes it at a lower rate, on the truth or on a teacher."""
    shape: Shape
    steps: int
    batch: int = 8
    start: str | None = None
    teacher: str | None = None


MEDIUM = Shape((32, 48, 64), (1, 1, 2, 1, 1))
NARROW = Shape((30, 48, 63), MEDIUM.blocks)  # Java multiplies channels in threes
# A stage's place in this list seeds its batches.
STAGES = {"draft": Stage(MEDIUM, 60_000),
          "fast": Stage(Shape((18, 30, 48), (0, 1, 2, 1, 1)), 36_000),
          "medium": Stage(MEDIUM, 16_000, 16, "draft"),
          "best": Stage(Shape((48, 66, 96), (2, 2, 2, 1, 1)), 8_000, 16, "medium"),
          "pupil": Stage(NARROW, 12_000, 8, "medium", "best"),
          "balanced": Stage(NARROW, 9_000, 16, "pupil", "best")}
PRESETS = ("fast", "balanced", "best")
BOLD = 0.55  # the share of a first run that learns from bold ground, before subtle ground joins it
POLISH_RATE, POLISH_EMPHASIS = 0.3, 0.4
MUON_RATE, ADAM_RATE, DECAY, WARM_UP, CHECKPOINT = 0.01, 0.001, 0.005, 200, 1000


def finished(name: str, seed: int, work: Path) -> Network:
    file = work / f"{name}-{seed}.pt"
    state = torch.load(file) if file.exists() else {}
    if state.get("done") != STAGES[name].steps:
        raise SystemExit(f"Train the stage {name} first")
    network = Network(STAGES[name].shape)
    network.load_state_dict(state["network"])
    return network


def train(name: str, stage: Stage, seed: int, work: Path) -> None:
    examples = Examples(seed, work / f"stock-{seed}.npz")
    torch.manual_seed(seed)
    network = Network(stage.shape)
    inner: list[Tensor] = [weight for key, weight in network.named_parameters()
                           if weight.ndim == 4 and not key.startswith(("heads", "tails"))]
    muon = Muon(inner, DECAY)
    adam = torch.optim.Adam([w for w in network.parameters() if all(w is not other for other in inner)])
    file, done, seconds = work / f"{name}-{seed}.pt", 0, 0.0
    if file.exists():
        state = torch.load(file)
        network.load_state_dict(state["network"])
        adam.load_state_dict(state["adam"])
        muon.momenta, done, seconds = state["muon"], state["done"], state["seconds"]
    elif stage.start:
        network.start_from(finished(stage.start, seed, work).state_dict())
    teacher = finished(stage.teacher, seed, work) if stage.teacher else None
    start, recent, polish = time.process_time() - seconds, [], stage.start is not None
    for step in range(done, stage.steps):
        random = np.random.default_rng([seed, list(STAGES).index(name), step])
        subtle = polish or step >= round(BOLD * stage.steps)
        level, speckle, truth = examples.batch(random, 2 if step % 3 == 2 else 1, subtle, stage.batch)
        estimate, emphasis = network(level, speckle), POLISH_EMPHASIS if polish else 0
        if teacher:
            loss = losses.from_teacher(estimate, losses.answer(teacher, level, speckle, random), truth, emphasis)
        else:
            loss = losses.from_truth(estimate, truth, emphasis)
        network.zero_grad(set_to_none=True)
        loss.backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 0.5)
        rate = min((step + 1) / WARM_UP, 1 - step / stage.steps) * (POLISH_RATE if polish else 1)
        adam.param_groups[0]["lr"] = ADAM_RATE * rate
        adam.step()
        muon.step(MUON_RATE * rate)
        recent.append(loss.item())
        if (step + 1) % CHECKPOINT == 0 or step + 1 == stage.steps:
            seconds = time.process_time() - start
            torch.save({"network": network.state_dict(), "adam": adam.state_dict(), "muon": muon.momenta,
                        "done": step + 1, "seconds": seconds}, file.with_suffix(".partial"))
            file.with_suffix(".partial").replace(file)
            print(f"{name}: step {step + 1}, loss {np.mean(recent):.4f}, {seconds / 60:.1f} minutes", flush=True)
            recent.clear()
    if name in PRESETS:
        export(name, network, {"stage": name, "steps": str(stage.steps), "seed": str(seed)})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--stage", choices=STAGES, help="only this one")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--work", type=Path, default=Path(__file__).parent / "work", help="for stock and checkpoints")
    arguments = parser.parse_args()
    arguments.work.mkdir(parents=True, exist_ok=True)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    for name in [arguments.stage] if arguments.stage else STAGES:
        train(name, STAGES[name], arguments.seed, arguments.work)


if __name__ == "__main__":
    main()
