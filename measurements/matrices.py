"""The error of polarimetric filters, on simulated fields and roads."""
from itertools import combinations_with_replacement
from typing import Sequence

import numpy as np

from files import read_tiff, write_tiff
from pages import Table
from programs import Step, despeckle
from quality import rms_error
from setting import Setting
from speckle import SINGLE_LOOK, Complex, Image

FIELDS = 70
ROOT_2 = np.sqrt(2)
RIVALS = ("Refined Lee", "Box Car", "IDAN", "Improved Lee Sigma")
# From the vector of HH, HV times the root of 2, and VV.
TO_PAULI = np.array([[1, 0, 1], [1, 0, -1], [0, ROOT_2, 0]]) / ROOT_2
TO_VV_VH = np.array([[0, 0, 1], [0, 1 / ROOT_2, 0]])


def cover(random: np.random.Generator) -> Complex:
    """The C3 of one field, by Freeman and Durden's model: a surface, a double bounce and a cloud of dipoles."""
    matrix = random.uniform(0.05, 1) * np.array([[3, 0, 1], [0, 2, 0], [1, 0, 3]], complex) / 8
    for ratio in (random.uniform(0.4, 1), random.uniform(1, 2) * np.exp(1j * random.normal(np.pi, 0.4))):
        echo = np.array([ratio, 0, 1]) / np.hypot(abs(ratio), 1)
        matrix += random.uniform() ** 2 * np.outer(echo, echo.conj())
    return matrix * 10 ** (random.normal(-10, 3) / 10)


def landscape(side: int, random: np.random.Generator) -> Complex:
    """Each pixel belongs to the nearest of some points, or to one of two roads that are three pixels wide."""
    y, x = np.indices((side, side))
    field = np.argmin([np.hypot(x - u, y - v) for u, v in random.uniform(0, side, (FIELDS, 2))], 0)
    for angle in (0.4, 1.8):
        field[np.abs((y - side / 2) * np.cos(angle) - (x - side / 2) * np.sin(angle)) < 1.5] = FIELDS
    return np.array([cover(random) for _ in range(FIELDS + 1)])[field]


def as_bands(matrices: Complex) -> dict[str, Image]:
    bands: dict[str, Image] = {}
    for row, column in combinations_with_replacement(range(matrices.shape[-1]), 2):
        name, element = f"C{row + 1}{column + 1}", matrices[..., row, column]
        bands |= {name: element.real} if row == column else {f"{name}_real": element.real, f"{name}_imag": element.imag}
    return bands


def as_matrices(bands: Sequence[Image], size: int) -> Complex:
    matrices, remaining = np.zeros((*bands[0].shape, size, size), complex), list(bands)
    for row, column in combinations_with_replacement(range(size), 2):
        element = remaining.pop(0) + (0 if row == column else 1j * remaining.pop(0))
        matrices[..., row, column], matrices[..., column, row] = element, np.conj(element)
    return matrices


def entropy_and_alpha(matrices: Complex) -> tuple[Image, Image]:
    """Cloude and Pottier's, with alpha in degrees."""
    size = matrices.shape[-1]
    powers, mechanisms = np.linalg.eigh(TO_PAULI @ matrices @ TO_PAULI.T if size == 3 else matrices)
    powers = np.maximum(powers, 1e-30)
    chances = powers / powers.sum(-1)[..., None]
    angles = np.rad2deg(np.arccos(np.clip(np.abs(mechanisms[..., 0, :]), 0, 1)))
    return np.sum(chances * -np.log(chances), -1) / np.log(size), np.sum(chances * angles, -1)


def errors(truth: Complex, result: Complex) -> list[str]:
    diagonal = rms_error(*(np.einsum("...ii->...i", matrices).real for matrices in (truth, result)))
    entropy, alpha = (np.mean(np.abs(a - b)) for a, b in zip(entropy_and_alpha(truth), entropy_and_alpha(result)))
    return [f"{diagonal:.2f}", f"{entropy:.3f}", f"{alpha:.1f}"]


def polarimetric(size: int, setting: Setting) -> Table:
    side, random = setting.side(320), np.random.default_rng(0)
    truth = landscape(side, random)
    truth = truth if size == 3 else TO_VV_VH @ truth @ TO_VV_VH.T
    echoes = np.einsum("yxij,jyx->yxi", np.linalg.cholesky(truth), SINGLE_LOOK.field((size, side, side), random))
    noisy = as_bands(echoes[..., :, None] * echoes[..., None, :].conj())
    ours = setting.scratch / f"filtered-C{size}.tif"
    despeckle("filter", write_tiff(setting.scratch / f"C{size}.tif", noisy), ours, "--method", "polarimetric")
    steps = [Step("Polarimetric-Speckle-Filter", {"filter": f"{name} Filter"}) for name in RIVALS]
    table = Table(["Filter", "Error of the diagonal (dB)", "Error of entropy", "Error of alpha (degrees)"],
                  caption=f"The other filters are those of {setting.snap.name}.")
    table.add("`Despeckle-Polarimetric`", *errors(truth, as_matrices(list(read_tiff(ours)), size)))
    for name, bands in zip(RIVALS, setting.snap.apply(steps, noisy)):
        table.add(name, *errors(truth, as_matrices(bands, size)))
    return table
