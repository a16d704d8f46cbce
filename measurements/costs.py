"""Time, memory and disk space. Each time is that of a whole command, on two threads unless it says otherwise."""
import os
import platform
import re
import shutil
import tempfile
from pathlib import Path
from statistics import median
from typing import Callable, Iterator

import numpy as np

from files import write_dimap, write_tiff
from pages import RECOMMENDED, Table
from pictures import STACKS
from programs import METHODS, OURS, Run, Step, despeckle, options, run, speckle_filter
from setting import Setting
from speckle import GRD, Image

FROST = "otbcli_Despeckle"
LEARNED = Step("Despeckle-Learned", {})


def computer(*programs: str) -> str:
    """A caption that says where a time was measured."""
    facts = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", facts.read_text("utf-8")) if facts.exists() else None
    return (f"This was measured with {' and '.join([despeckle('--version').output.strip(), *programs])}, on "
            f"{platform.system()} with {os.cpu_count()} cores ({model[1] if model else platform.machine()}).")


def repeats(setting: Setting) -> str:
    return " Each time is from one run." if setting.runs == 1 else f" Each time is the median of {setting.runs} runs."


def rows(setting: Setting, height: int, width: int, seed: int = 0) -> Iterator[Image]:
    """Peppers at twice its size, repeated, under speckle that repeats at another distance."""
    ground = setting.pictures.photograph("Peppers").repeat(2, 0).repeat(2, 1)
    speckle = GRD.on(np.ones((1000, 1000)), seed)
    for y in range(height):
        yield np.resize(ground[y % len(ground)], width) * np.resize(speckle[y % len(speckle)], width)


def scene(setting: Setting, side: int, strips: bool = False) -> Path:
    side, file = setting.side(side), setting.scratch / f"scene-{side}-{'strips' if strips else 'tiles'}.tif"
    return file if file.exists() else write_tiff(file, {"Intensity": np.array(list(rows(setting, side, side)))}, strips)


def on_command_line(source: Path, words: list[str], threads: int = 2) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        return despeckle("filter", source, Path(folder, "out.tif"), "--unit", "intensity", "--threads", threads, *words)


def in_gpt(setting: Setting, source: Path, step: Step | None, threads: int = 2, heap: str = "4G") -> Run:
    with tempfile.TemporaryDirectory() as folder:
        return setting.snap_with_plugin.graph(source, {Path(folder, "out.dim"): step}, "-q", threads, f"-J-Xmx{heap}")


def medians(setting: Setting, names: list[str], command: Callable[[str], Run]) -> dict[str, float]:
    """The commands take turns, so that a slow minute of the computer does not fall on one of them."""
    rounds = [{name: command(name).seconds for name in names} for _ in range(setting.runs)]
    return {name: median(seconds[name] for seconds in rounds) for name in names}


def command_line_time(setting: Setting) -> Table:
    source, filters = scene(setting, 4096), [RECOMMENDED, "nonlocal, balanced", *METHODS]

    def command(name: str) -> Run:
        if name != FROST:
            return on_command_line(source, options(name))
        return run(FROST, "-in", source, "-out", setting.scratch / "frost.tif", "-filter", "frost",
                   "-filter.frost.rad", 3, ITK_GLOBAL_DEFAULT_NUMBER_OF_THREADS="2")

    seconds = medians(setting, [FROST, *filters], command)
    table = Table(["Filter", "Seconds", "Relative to Frost"], caption=computer() + repeats(setting))
    for name in [*filters, FROST]:
        table.add("Orfeo ToolBox's Frost" if name == FROST else name,
                  f"{seconds[name]:.1f}", f"{seconds[name] / seconds[FROST]:.2f}")
    return table


def gpt_time(setting: Setting) -> Table:
    side, rival = setting.side(8192), "SNAP's Lee Sigma"
    source = write_dimap(setting.scratch / "scene.dim", (side, side), {"Intensity": rows(setting, side, side)})
    steps = {"Only reading and writing": None, "learned, fast": Step(LEARNED.operator, {"preset": "fast"}),
             RECOMMENDED: LEARNED, "nonlocal, balanced": Step("Despeckle", {}),
             rival: speckle_filter("Lee Sigma", GRD.looks)}
    seconds = medians(setting, list(steps), lambda name: in_gpt(setting, source, steps[name]))
    table = Table(["Filter", "Seconds", "Relative to Lee Sigma"],
                  caption=computer(setting.snap.name) + repeats(setting))
    for name, taken in seconds.items():
        table.add(name, f"{taken:.0f}", f"{taken / seconds[rival]:.2f}")
    return table


def processor_time(setting: Setting) -> Table:
    source, megapixels = scene(setting, 8192), setting.side(8192) ** 2 / 1e6
    table = Table(["Filter", "Processor seconds for a megapixel"], caption=computer())
    for name in OURS:
        table.add(name, f"{on_command_line(source, options(name)).processor_seconds / megapixels:.2f}")
    return table


def series_time(setting: Setting) -> Table:
    side = setting.side(1536)
    dates = {f"date_{k + 1}": np.array(list(rows(setting, side, side, k))) for k in range(6)}
    source = write_tiff(setting.scratch / "series.tif", dates)
    together = on_command_line(source, ["--method", "time-series", "--set", "filter=learned"])
    alone = on_command_line(source, options(RECOMMENDED))
    ratio = together.processor_seconds / alone.processor_seconds
    return Table(["Filter", "Processor time, relative to `learned` on each date alone"],
                 [["`time-series` with `filter=learned`", f"{ratio:.1f}"]], computer())


def whole_scene(setting: Setting) -> Table:
    shape = setting.side(16896), setting.side(25600)
    source = write_dimap(setting.scratch / "whole.dim", shape,
                         {name: rows(setting, *shape, seed) for seed, name in enumerate(("Sigma0_VV", "Sigma0_VH"))})
    taken = in_gpt(setting, source, LEARNED, heap="2G")
    shutil.rmtree(source.with_suffix(".data"))
    return Table(["Filter", "Heap", "Seconds", "Processor seconds"],
                 [["`Despeckle-Learned`", "2 GB", f"{taken.seconds:.0f}", f"{taken.processor_seconds:.0f}"]],
                 computer(setting.snap.name))


def threads_and_strips(setting: Setting) -> Table:
    def ratios(seconds: Callable[[Path, int], float]) -> list[str]:
        usual = seconds(tiles, 2)
        return [f"{seconds(tiles, 1) / usual:.1f}", f"{seconds(strips, 2) / usual:.1f}"]

    tiles, strips = scene(setting, 8192), scene(setting, 8192, strips=True)
    step = Step(LEARNED.operator, {"unit": "intensity"})
    names = ["Speed with two threads, divided by the speed with one",
             "Time for a file in strips of one row, divided by the time for a file in tiles"]
    columns = (names, ratios(lambda source, threads: on_command_line(source, options(RECOMMENDED), threads).seconds),
               ratios(lambda source, threads: in_gpt(setting, source, step, threads).seconds))
    return Table(["Comparison", "Command line", "`gpt`"], [list(row) for row in zip(*columns)],
                 computer(setting.snap.name))


def compression(setting: Setting) -> Table:
    def size(place: str, packing: str) -> int:
        dates = setting.pictures.dates(place)
        # Four dates fill a tile, so that no padding is compressed.
        image = np.block([dates[:2], dates[2:4]])
        source, target = setting.scratch / f"{place}.tif", setting.scratch / f"{place}-{packing}.tif"
        despeckle("filter", write_tiff(source, {"Intensity": image}), target, "--unit", "intensity",
                  "--compress", packing, *options(RECOMMENDED))
        return target.stat().st_size

    plain = {place: size(place, "none") for place in STACKS}
    table = Table(["Compression", *(place.capitalize() for place in STACKS)])
    for packing in ("deflate", "zstd"):
        table.add(f"`{packing}`", *(f"{size(place, packing) / plain[place]:.0%}" for place in STACKS))
    return table
