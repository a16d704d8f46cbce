"""A network with its optimisers and its progress, which survive an interruption."""
from pathlib import Path
from typing import NamedTuple

import torch
from torch import Tensor, nn

import weights
from muon import Muon

DECAY, WARM_UP = 0.02, 200
ADAM_SHARE = 0.15  # of Muon's rate, for the heads, tails and biases
STEADY = 0.35  # the share of the steps at the full rate, which then falls to nothing


class Schedule(NamedTuple):
    steps: int
    rate: float


class Learner:
    """Goes on from its checkpoint, or else from its published weights, whichever is further."""

    def __init__(self, network: nn.Module, schedule: Schedule, checkpoint: Path, published: Path) -> None:
        self.schedule, self.checkpoint, self.published = schedule, checkpoint, published
        self.network = network.to(memory_format=torch.channels_last)
        named = dict(self.network.named_parameters())
        inner = [key for key, weight in named.items() if weight.ndim == 4 and not key.startswith(("heads", "tails"))]
        self.muon = Muon([named[key] for key in inner], DECAY)
        self.adam = torch.optim.Adam([weight for key, weight in named.items() if key not in inner])
        self.done, self.seconds, self.cold_start = 0, 0.0, 0
        if published.exists():
            tensors, metadata = weights.load(published)
            self.network.load_state_dict(tensors)
            self.done = self.cold_start = int(metadata["steps"])
            self.seconds = float(metadata["seconds"])
        state = torch.load(checkpoint) if checkpoint.exists() else None
        if state and state["done"] >= self.done:
            self.network.load_state_dict(state["network"])
            self.adam.load_state_dict(state["adam"])
            self.muon.momenta = state["muon"]
            self.done, self.seconds, self.cold_start = state["done"], state["seconds"], state["cold_start"]

    def learn(self, loss: Tensor) -> None:
        """One step."""
        self.network.zero_grad(set_to_none=True)
        loss.backward()
        size = torch.nn.utils.clip_grad_norm_(self.network.parameters(), 0.5)
        left = (1 - self.done / self.schedule.steps) / (1 - STEADY)
        rate = self.schedule.rate * max(0, min(1, (self.done - self.cold_start + 1) / WARM_UP, left))
        if size.isfinite():
            self.adam.param_groups[0]["lr"] = ADAM_SHARE * rate
            self.adam.step()
            self.muon.step(rate)
        self.done += 1

    def save(self) -> None:
        partial = self.checkpoint.with_suffix(".partial")
        torch.save({"network": self.network.state_dict(), "adam": self.adam.state_dict(), "muon": self.muon.momenta,
                    "done": self.done, "seconds": self.seconds, "cold_start": self.cold_start}, partial)
        partial.replace(self.checkpoint)

    def publish(self) -> None:
        """Writes the weights in half precision, without the optimisers, and rounds the network's own likewise."""
        rounded = {name: weight.half() for name, weight in self.network.state_dict().items()}
        weights.save(self.published, rounded, {"steps": str(self.done), "seconds": f"{self.seconds:.0f}"})
        self.network.load_state_dict(rounded)
