"""A network with its optimisers and its progress, which survive an interruption."""
from pathlib import Path

import torch
from torch import Tensor

import weights
from muon import Muon
from network import Network, Shape

MUON_RATE, ADAM_RATE, DECAY, WARM_UP = 0.004, 0.0006, 0.02, 200
STEADY = 0.35  # the share of the steps at the full rate, which then falls to nothing


class Learner:
    """Goes on from its checkpoint, or else from its published weights, whichever is further."""

    def __init__(self, shape: Shape, checkpoint: Path, published: Path) -> None:
        self.checkpoint, self.published = checkpoint, published
        self.network = Network(shape).to(memory_format=torch.channels_last)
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

    def learn(self, loss: Tensor, steps: int) -> None:
        """One step of a run of so many."""
        self.network.zero_grad(set_to_none=True)
        loss.backward()
        size = torch.nn.utils.clip_grad_norm_(self.network.parameters(), 0.5)
        rate = min(1, (self.done - self.cold_start + 1) / WARM_UP, (1 - self.done / steps) / (1 - STEADY))
        if size.isfinite():
            self.adam.param_groups[0]["lr"] = ADAM_RATE * rate
            self.adam.step()
            self.muon.step(MUON_RATE * rate)
        self.done += 1

    def save(self) -> None:
        partial = self.checkpoint.with_suffix(".partial")
        torch.save({"network": self.network.state_dict(), "adam": self.adam.state_dict(), "muon": self.muon.momenta,
                    "done": self.done, "seconds": self.seconds, "cold_start": self.cold_start}, partial)
        partial.replace(self.checkpoint)

    def publish(self) -> None:
        """Writes the weights in half precision, without the optimisers."""
        weights.save(self.published, {name: weight.half() for name, weight in self.network.state_dict().items()},
                     {"steps": str(self.done), "seconds": f"{self.seconds:.0f}"})
