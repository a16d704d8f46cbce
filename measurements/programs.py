"""The programs that are measured, run as a user runs them."""
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Mapping, Sequence
from xml.sax.saxutils import escape

from files import read_dimap, read_tiff, write_dimap, write_tiff
from pages import Problem
from speckle import Image

ROOT = Path(__file__).resolve().parent.parent
METHODS = ("patch-ordering", "diffusion", "variational", "l0", "normalized-convolution")
PRESETS = ("fast", "balanced", "best")
LEARNED = tuple(f"learned, {preset}" for preset in PRESETS)
OURS = (*LEARNED, *(f"nonlocal, {preset}" for preset in PRESETS), *METHODS)


@dataclass(frozen=True)
class Run:
    output: str
    seconds: float
    processor_seconds: float


def run(*words: object, **variables: str) -> Run:
    command = [str(word) for word in words]
    before, start = os.times(), time.perf_counter()
    done = subprocess.run(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                          encoding="utf-8", errors="replace", env={**os.environ, **variables})
    seconds, after = time.perf_counter() - start, os.times()
    if done.returncode:
        raise Problem(f"This command failed: {' '.join(command)}\n{done.stdout[-2000:]}")
    return Run(done.stdout, seconds,
               after.children_user + after.children_system - before.children_user - before.children_system)


def despeckle(*words: object) -> Run:
    return run(ROOT / "despeckle", *words)


def options(row: str) -> list[str]:
    """For a filter as the tables name it: a method with or without a preset, or a baseline."""
    method, _, preset = row.partition(", ")
    if preset:
        return ["--method", method, "--set", f"preset={preset}"]
    return ["--method", method] if row in METHODS else ["--method", "baseline", "--set", f"filter={row}"]


def filtered(row: str, images: Sequence[Image], looks: int | None = None) -> list[Image]:
    """Each image of intensity by itself. Unless the looks are given, the filter measures them."""
    with tempfile.TemporaryDirectory() as folder:
        inputs = [write_tiff(Path(folder, f"{k}.tif"), {"Intensity": image}) for k, image in enumerate(images)]
        despeckle("batch", *inputs, "--output-dir", Path(folder, "out"), "--unit", "intensity", "--all-layers",
                  *options(row), *(["--looks", looks] if looks else []))
        return [read_tiff(Path(folder, "out", file.name)) for file in inputs]


@dataclass(frozen=True)
class Step:
    operator: str
    parameters: Mapping[str, object]


def speckle_filter(name: str, looks: int, window: int = 7) -> Step:
    """SNAP's filter, told the looks. Refined Lee, Lee Sigma and IDAN keep their default windows."""
    return Step("Speckle-Filter", {"filter": name, "filterSizeX": window, "filterSizeY": window,
                                   "estimateENL": "false", "enl": looks, "numLooksStr": looks})


def node(name: str, step: Step, source: str = "") -> str:
    sources = f'<sourceProduct refid="{source}"/>' if source else ""
    values = "".join(f"<{key}>{escape(str(value))}</{key}>" for key, value in step.parameters.items())
    return (f'<node id="{name}"><operator>{step.operator}</operator>'
            f"<sources>{sources}</sources><parameters>{values}</parameters></node>")


class Snap:
    """A real SNAP, with a user folder of its own, so that the user's plugins and settings play no part."""

    def __init__(self, home: Path, user: Path) -> None:
        self.program, self.user = home / "bin" / "gpt", user
        if not self.program.is_file():
            raise Problem(f"SNAP_HOME names {home}, but there is no {self.program}.")
        self.name = "SNAP " + (home / "VERSION.txt").read_text("utf-8").strip()

    def install(self) -> None:
        despeckle("install", "--snap-user-dir", self.user)

    def graph(self, source: Path, targets: Mapping[Path, Step | None], *more: object) -> Run:
        """One run of gpt that writes each target from the source, through its step if it has one."""
        nodes = node("read", Step("Read", {"file": source}))
        for k, (target, step) in enumerate(targets.items()):
            write = Step("Write", {"file": target, "formatName": "BEAM-DIMAP"})
            nodes += node(f"step{k}", step, "read") if step else ""
            nodes += node(f"write{k}", write, f"step{k}" if step else "read")
        graph = source.with_name("graph.xml")
        graph.write_text(f'<graph id="measure"><version>1.0</version>{nodes}</graph>', "utf-8")
        return run(self.program, f"-J-Dsnap.userdir={self.user}", "-J-Dsnap.versionCheck.interval=NEVER", graph, *more)

    def apply(self, steps: Sequence[Step], bands: Mapping[str, Image]) -> list[list[Image]]:
        """For each step, the bands of its result."""
        shape = next(iter(bands.values())).shape
        with tempfile.TemporaryDirectory() as folder:
            targets = {Path(folder, f"out{k}.dim"): step for k, step in enumerate(steps)}
            self.graph(write_dimap(Path(folder, "in.dim"), shape, bands), targets, "-q", 1)
            return [[read_dimap(target, band, shape) for band in bands] for target in targets]

    def filtered(self, steps: Sequence[Step], images: Sequence[Image]) -> list[list[Image]]:
        return self.apply(steps, {f"Intensity_{k}": image for k, image in enumerate(images)})
