"""The error of phase and coherence: on simulated pairs, and on a real pair against data that no filter has seen."""
import re
from typing import Iterator, NamedTuple

import numpy as np

from costs import computer, repeats
from files import read_tiff, write_tiff
from pages import Problem, Table
from programs import ROOT, Step, despeckle, run
from setting import Setting
from speckle import SINGLE_LOOK, Complex, Image

FIELDS = 60
COHERENCE_WINDOW = 10  # SNAP's default
USABLE = 0.3  # the least coherence at which the phase is scored
HALF_BAND = 0.42  # of the sampled frequencies; the real pair uses a little more than twice that


class Pair(NamedTuple):
    reference: Complex
    secondary: Complex

    @property
    def interferogram(self) -> Complex:
        return self.reference * self.secondary.conj()


class Estimate(NamedTuple):
    phase: Image
    coherence: Image


def simulated(side: int, steepest: float, step: float, seed: int) -> tuple[Pair, Estimate]:
    """Fields with their own brightness, coherence and step of phase, on a bowl whose steepest fringes are given."""
    random = np.random.default_rng(seed)
    y, x = np.indices((side, side))
    field = np.argmin([np.hypot(x - u, y - v) for u, v in random.uniform(0, side, (FIELDS, 2))], 0)
    coherence = np.where(np.arange(FIELDS) % 6, random.uniform(USABLE, 0.95, FIELDS), 0)[field]
    width = side / 4
    bowl = steepest * width * np.exp(0.5 - ((x - 0.55 * side) ** 2 + (y - 0.45 * side) ** 2) / (2 * width ** 2))
    phase = bowl + random.uniform(-step, step, FIELDS)[field]
    first, other = SINGLE_LOOK.field((2, side, side), random) * 10 ** (random.normal(0, 3, FIELDS)[field] / 20)
    second = (coherence * first + np.sqrt(1 - coherence ** 2) * other) * np.exp(-1j * phase)
    return Pair(first, second), Estimate(phase, coherence)


def half_band(pair: Pair, upper: bool) -> Pair:
    """The speckle of the two halves of the range spectrum is independent. Each is flattened, and tapered again."""
    spectra = np.fft.fft(np.array(pair))
    count = int(HALF_BAND * spectra.shape[-1])
    half = spectra[..., 3:count + 3] if upper else spectra[..., -count - 3:-3]
    flat = half / np.sqrt(np.mean(np.abs(half) ** 2, (0, 1)))
    return Pair(*np.fft.ifft(flat * (0.5 + 0.5 * np.hanning(count)), spectra.shape[-1] // 2))


def box_sum(image: Complex, side: int) -> Complex:
    padded = np.pad(image, (side // 2, (side - 1) // 2))
    return np.lib.stride_tricks.sliding_window_view(padded, (side, side)).sum((2, 3))


def boxcar(pair: Pair, side: int) -> Estimate:
    both, first, second = (box_sum(a * b.conj(), side) for a, b in (pair, (pair[0], pair[0]), (pair[1], pair[1])))
    return Estimate(np.angle(both), np.abs(both) / np.sqrt(np.abs(first * second)))


def residues(phase: Image) -> Image:
    """1 between four pixels around which the phase turns a whole cycle."""
    corners = [phase[:-1, :-1], phase[:-1, 1:], phase[1:, 1:], phase[1:, :-1]]
    turn = np.sum([wrapped(corners[k] - corners[k - 1]) for k in range(4)], 0)
    return np.abs(np.round(turn / (2 * np.pi)))


def wrapped(phase: Image) -> Image:
    return (phase + np.pi) % (2 * np.pi) - np.pi


def estimates(pair: Pair, setting: Setting) -> Iterator[tuple[str, Estimate]]:
    """Ours and Goldstein's filter get the interferogram alone."""
    bands = {"i_ifg": pair.interferogram.real, "q_ifg": pair.interferogram.imag}
    ours = setting.scratch / "filtered-interferogram.tif"
    despeckle("filter", write_tiff(setting.scratch / "interferogram.tif", bands), ours, "--method", "interferometric",
              "--overwrite")
    i, q, coherence = read_tiff(ours)
    yield "`Despeckle-Interferogram`", Estimate(np.arctan2(q, i), coherence)
    (i, q), = setting.snap.apply([Step("GoldsteinPhaseFiltering", {})], bands)
    yield "Goldstein's filter", Estimate(np.arctan2(q, i), boxcar(pair, COHERENCE_WINDOW).coherence)
    for side in (5, 15):
        yield f"Boxcar of {side} x {side}", boxcar(pair, side)


def simulated_interferograms(setting: Setting) -> Table:
    scenes = [simulated(setting.side(384), *shape, seed) for seed, shape in enumerate(((0.1, 1.5), (1.2, 0)))]
    table = Table(["Filter", "Error of phase, steps (rad)", "Error of phase, dense fringes (rad)", "Error of coherence",
                   "Coherence of water"], caption=f"Goldstein's filter is that of {setting.snap.name}.")
    for results in zip(*(estimates(pair, setting) for pair, _ in scenes)):
        both = [(found, truth) for (_, found), (_, truth) in zip(results, scenes)]
        phases = [np.sqrt(np.mean(wrapped(found.phase - truth.phase)[truth.coherence >= USABLE] ** 2))
                  for found, truth in both]
        coherence = np.sqrt(np.mean([(found.coherence - truth.coherence) ** 2 for found, truth in both]))
        water = np.mean([found.coherence[truth.coherence == 0].mean() for found, truth in both])
        table.add(results[0][0], *(f"{value:.2f}" for value in (*phases, coherence, water)))
    return table


def real_interferogram(setting: Setting) -> Table:
    pair = Pair(*setting.pictures.pair())
    unseen = np.angle(half_band(pair, upper=False).interferogram)
    table = Table(["Filter", "Agreement with the other half", "Residues in 10,000 pixels"],
                  caption=f"Goldstein's filter is that of {setting.snap.name}.")
    for name, found in estimates(half_band(pair, upper=True), setting):
        table.add(name, f"{np.mean(np.cos(found.phase - unseen)):.3f}", f"{1e4 * residues(found.phase).mean():.0f}")
    return table


def interferogram_time(setting: Setting) -> Table:
    """SNAP's Coherence needs orbits and a geometry, which the integration tests' pair has. So their benchmark runs."""
    side = setting.side(4096)
    output = run("mvn", "-q", "-Dquick", "-f", ROOT / "pom.xml", "-pl", "nbm", "-am", "verify", "-Dtest=NONE",
                 "-Dsurefire.failIfNoSpecifiedTests=false", "-Dfailsafe.failIfNoSpecifiedTests=false",
                 "-Dit.test=InterferogramBenchmark", f"-Ddespeckle.side={side}",
                 f"-Ddespeckle.runs={setting.runs}").output
    table = Table(["Step", "Seconds"],
                  caption=f"The pair has {side} x {side} pixels. " + computer(setting.snap.name) + repeats(setting))
    for name, seconds in re.findall(r"^(\S.*?) +([\d.]+) s$", output, re.MULTILINE):
        table.add(name, seconds)
    if not table.rows:
        raise Problem(f"The benchmark printed no times:\n{output[-2000:]}")
    return table
