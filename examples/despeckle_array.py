"""Filters NumPy arrays through the Java API, with JPype. docs/python.md explains it.

usage: python3 despeckle_array.py despeckle.jar
"""
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import jpype
import numpy as np


def start(jar: str, *options: str) -> None:
    """Starts Java, with options such as -Xmx8g, which a process can do only once."""
    if not jpype.isJVMStarted():
        # Debian keeps JPype's own jar where JPype does not look for it.
        debians = ["/usr/share/java/org.jpype.jar"] if jpype.__file__.startswith("/usr/lib/python3/") else []
        jpype.startJVM(*options, classpath=jar.split(os.pathsep) + debians)


def despeckle(image: Any, unit: str, method: str = "nonlocal", no_data: float = np.nan, **parameters: object) -> Any:
    """Returns a float32 copy of an image without speckle, or of a group of bands whose first axis counts the bands.

    The unit is amplitude, intensity or db. The method and its parameters are those of the command line.
    """
    stored = np.asarray(image)
    if stored.ndim not in (2, 3) or np.iscomplexobj(stored) or np.ma.isMaskedArray(image):
        raise ValueError("Give real numbers in two or three dimensions, with NaN or no_data for missing pixels.")
    height, width = stored.shape[-2:]
    core, util = jpype.JPackage("org").snapdespeckle.core, jpype.JPackage("java").util
    encoding = core.Encoding(core.Unit.valueOf(unit.upper()), float(no_data))
    bands = util.ArrayList()
    for band in stored.reshape(-1, height * width):
        samples = jpype.JArray(jpype.JFloat)(band.astype(np.float32))
        encoding.decode(samples)
        bands.add(core.IntensitySource.of(width, height, samples))

    values = util.HashMap({name: str(value) for name, value in parameters.items() if value is not None})
    plan = core.FilterPlan.learn(core.Settings(core.Method.of(method), values), bands, util.OptionalDouble.empty())
    filtered = plan.apply(bands)
    result = np.empty((len(bands), height, width), np.float32)

    def compute(block: Any) -> None:
        for number, band in enumerate(filtered):
            samples = band.read(block)
            encoding.encode(samples)
            pixels = np.array(samples).reshape(block.height(), block.width())
            result[number, block.y():block.endY(), block.x():block.endX()] = pixels

    # Pixels are computed on the threads that read them.
    side = core.FilterPlan.BLOCK_SIZE
    with ThreadPoolExecutor(os.cpu_count()) as threads:
        list(threads.map(compute, core.Region(0, 0, width, height).tiles(side, side)))
    return result.reshape(stored.shape)


if __name__ == "__main__":
    start(sys.argv[1])
    speckled = 0.1 * np.random.default_rng(0).gamma(4, 1 / 4, (200, 300))
    for name, power in (("before", speckled), ("after", despeckle(speckled, "intensity", "learned"))):
        print(f"{name}: mean {power.mean():.3f}, {power.mean() ** 2 / power.var():.0f} looks")
