#!/usr/bin/python3
"""Measures the tables of the manual and the README afresh, and writes them into their pages."""
import argparse
import os
import shutil
import sys
import tempfile
import time
from functools import partial
from pathlib import Path
from typing import Callable, NamedTuple

import costs
import quality
from derived import DERIVED
from interferograms import interferogram_time, real_interferogram, simulated_interferograms
from kernels import kernels
from matrices import polarimetric
from noise_removal import noise_removal
from pages import Manual, Problem, Table
from programs import ROOT, despeckle
from setting import Setting


class Measurement(NamedTuple):
    """It gives its table, or nothing if it writes its pages itself."""

    measure: Callable[[Setting], Table | None]
    pictures: bool = True
    snap: bool = False
    program: str = ""

    def lacks(self, setting: Setting) -> str:
        if self.pictures and not setting.picture_folder:
            return "--pictures"
        if self.snap and not setting.snap_home:
            return "SNAP_HOME"
        return self.program if self.program and not shutil.which(self.program) else ""


def simulated_scene(setting: Setting) -> None:
    despeckle("figures", *([setting.scratch, "--methods", "l0"] if setting.trial else [ROOT / "docs"]))


MEASUREMENTS = {
    "radar-ground": Measurement(quality.radar_ground, snap=True),
    "correlated-speckle": Measurement(quality.correlated_speckle, snap=True),
    "white-speckle": Measurement(quality.white_speckle, snap=True),
    "baselines": Measurement(quality.baselines, snap=True),
    "matrix-c3": Measurement(partial(polarimetric, 3), pictures=False, snap=True),
    "matrix-c2": Measurement(partial(polarimetric, 2), pictures=False, snap=True),
    "simulated-interferograms": Measurement(simulated_interferograms, pictures=False, snap=True),
    "real-interferogram": Measurement(real_interferogram, snap=True),
    "noise-removal": Measurement(noise_removal, pictures=False),
    "simulated-scene": Measurement(simulated_scene, pictures=False),
    "compression": Measurement(costs.compression),
    "gpt-time": Measurement(costs.gpt_time, snap=True),
    "command-line-time": Measurement(costs.command_line_time, program=costs.FROST),
    "processor-time": Measurement(costs.processor_time),
    "interferogram-time": Measurement(interferogram_time, pictures=False, snap=True, program="mvn"),
    "series-time": Measurement(costs.series_time),
    "threads-and-strips": Measurement(costs.threads_and_strips, snap=True),
    "whole-scene": Measurement(costs.whole_scene, snap=True),
    "kernels": Measurement(kernels, pictures=False, program="mvn"),
}


def regenerate(names: list[str], setting: Setting, manual: Manual) -> bool:
    """Writes each table as soon as it is measured. One that fails keeps its figures, and does not stop the rest."""
    left = []
    for name in names:
        start = time.monotonic()
        try:
            if lacking := MEASUREMENTS[name].lacks(setting):
                raise Problem(f"It needs {lacking}.")
            # The launcher builds what is out of date, which must not count as the time of a filter.
            despeckle("--version")
            table = MEASUREMENTS[name].measure(setting)
        except Problem as problem:
            print(f"{name} was not measured. {problem}\n", file=sys.stderr, flush=True)
            left.append(name)
            continue
        print(f"{name} took {time.monotonic() - start:.0f} s.\n{table.markdown() if table else ''}\n", flush=True)
        if table and not setting.trial:
            manual.write(name, table)
            for other, derive in DERIVED.items():
                manual.write(other, derive(manual))
    if left:
        print(f"These tables keep their old figures: {' '.join(left)}", file=sys.stderr)
    return not left


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, epilog="SNAP_HOME names SNAP. See docs/measuring.md.")
    parser.add_argument("tables", nargs="*", metavar="TABLE", help=f"default: all of {', '.join(MEASUREMENTS)}")
    parser.add_argument("--pictures", type=Path, metavar="DIR", help="the folder of the public pictures")
    parser.add_argument("--runs", type=int, choices=(1, 3, 5), default=3, help="how often a time is repeated")
    parser.add_argument("--trial", action="store_true", help="try the command on tiny inputs, and change no page")
    given = parser.parse_intermixed_args()
    if unknown := [name for name in given.tables if name not in MEASUREMENTS]:
        parser.error(f"there is no table {unknown[0]}; there are {', '.join(MEASUREMENTS)}")
    home = os.environ.get("SNAP_HOME")
    with tempfile.TemporaryDirectory() as scratch:
        setting = Setting(Path(scratch), given.pictures, Path(home) if home else None,
                          1 if given.trial else given.runs, given.trial)
        try:
            return 0 if regenerate(list(dict.fromkeys(given.tables or MEASUREMENTS)), setting, Manual(ROOT)) else 1
        except Problem as problem:
            print(problem, file=sys.stderr)
            return 1


if __name__ == "__main__":
    sys.exit(main())
