"""What a measurement has to work with."""
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from pages import Problem
from pictures import Pictures
from programs import Snap


@dataclass
class Setting:
    """In a trial, all inputs are tiny, and the figures mean nothing."""

    scratch: Path
    picture_folder: Path | None
    snap_home: Path | None
    runs: int
    trial: bool

    def side(self, pixels: int) -> int:
        return min(pixels, 96) if self.trial else pixels

    @cached_property
    def pictures(self) -> Pictures:
        if not self.picture_folder:
            raise Problem("Name the folder of the public pictures with --pictures; see docs/measuring.md.")
        return Pictures(self.picture_folder, self.side(256))

    @cached_property
    def snap(self) -> Snap:
        if not self.snap_home:
            raise Problem("Set SNAP_HOME to the folder of SNAP.")
        return Snap(self.snap_home, self.scratch / "snap")

    @cached_property
    def snap_with_plugin(self) -> Snap:
        self.snap.install()
        return self.snap
