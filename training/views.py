"""The eight ways to mirror and turn a square."""
from typing import NamedTuple

from numpy.random import Generator
from torch import Tensor


class View(NamedTuple):
    axes: list[int]
    turned: bool

    @staticmethod
    def drawn(random: Generator) -> "View":
        return View([axis for axis in (2, 3) if random.random() < 0.5], random.random() < 0.5)

    def of_image(self, image: Tensor) -> Tensor:
        return image.flip(self.axes).mT if self.turned else image.flip(self.axes)

    def of_speckle(self, speckle: Tensor) -> Tensor:
        """Of its first three numbers, or all seven. Mirroring one axis exchanges the diagonals, and turning x and y."""
        order = [0, 1, 2, 4, 3, 5, 6] if len(self.axes) == 1 else list(range(7))
        if self.turned:
            order = [order[k] for k in (0, 2, 1, 3, 4, 6, 5)]
        return speckle[:, order[:speckle.shape[1]]]
