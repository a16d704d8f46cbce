"""The public pictures as intensity, read from their publishers' repositories."""
import hashlib
from pathlib import Path

import numpy as np
import PIL.Image

from pages import Problem
from speckle import Complex, Image

PHOTOGRAPHS = {"Cameraman": "01", "Peppers": "03", "House": "02", "Monarch": "05"}
GROUND = (835, 837, 958, 971)
STACKS = {"town": "lely", "fields": "ramb"}
DATES = 5


class Pictures:
    def __init__(self, folder: Path, side: int) -> None:
        """Refuses files that are not the published ones. Pictures are cut to the side."""
        self.folder, self.side = folder, side
        for line in Path(__file__).with_name("pictures.sha256").read_text("utf-8").splitlines():
            digest, name = line.split()
            file = folder / name
            if not file.is_file():
                raise Problem(f"{file} is missing. docs/measuring.md says where it is published.")
            if hashlib.sha256(file.read_bytes()).hexdigest() != digest:
                raise Problem(f"{file} is not the published file. docs/measuring.md names its commit.")

    def photograph(self, name: str) -> Image:
        """Grey values are amplitude. Black becomes 1, since 0 has no speckle."""
        return np.maximum(self._read(f"DnCNN/testsets/Set12/{PHOTOGRAPHS[name]}.png"), 1) ** 2

    def ground(self) -> list[Image]:
        """Means of many dates of Sentinel-1, no darker than -40 dB."""
        return [np.maximum(self._read(f"CNNSpeckleFilter/dataset/testing/{k}_snippet_vv.tif"), 1e-4) for k in GROUND]

    def dates(self, place: str) -> list[Image]:
        """Single-look dates of Sentinel-1, each divided by its median."""
        names = (f"SAR2SAR/src/test_data/s1_test_data/{STACKS[place]}_{k + 1}.npy" for k in range(DATES))
        return [date / np.median(date) for date in (self._read(name) ** 2 for name in names)]

    def pair(self) -> list[Complex]:
        """Two co-registered complex images of a town, whole, since their spectrum is split."""
        return [np.load(self.folder / f"Phi-Net/phinet/data/{name}.npy") for name in ("master", "slave")]

    def _read(self, name: str) -> Image:
        file = self.folder / name
        pixels = np.load(file) if file.suffix == ".npy" else np.asarray(PIL.Image.open(file))
        return pixels[:self.side, :self.side].astype(np.float64)
