"""The error of single-band filters, ours and SNAP's, on the public pictures."""
from typing import Callable, Sequence

import numpy as np

from pages import Table
from pictures import PHOTOGRAPHS, STACKS
from programs import LEARNED, OURS, filtered, speckle_filter
from setting import Setting
from speckle import CORRELATED, WHITE, Image

LEE_SIGMA = "SNAP's Lee Sigma"
CLASSIC = ("Cameraman", "Peppers")
DRAWS = 3
SNAP_NAMES = {"boxcar": "Boxcar", "median": "Median", "lee": "Lee", "kuan": "", "frost": "Frost",
              "gamma-map": "Gamma Map", "refined-lee": "Refined Lee", "lee-sigma": "Lee Sigma"}


def decibels(power: Image) -> Image:
    """No lower than -100, since some filters give zeros."""
    return 10 * np.log10(np.maximum(power, 1e-10))


def psnr(truth: Image, result: Image) -> float:
    """Of the amplitude, for a peak of 255."""
    return float(20 * np.log10(255) - 10 * np.log10(np.mean((np.sqrt(np.maximum(result, 0)) - np.sqrt(truth)) ** 2)))


def rms_error(truth: Image, result: Image) -> float:
    return float(np.sqrt(np.mean((decibels(result) - decibels(truth)) ** 2)))


def error_against_other_dates(dates: Sequence[Image], results: Sequence[Image]) -> float:
    """In dB. The logarithm of the mean of n single looks has the variance trigamma(n), which is taken off."""
    others = len(dates) - 1
    own = (10 / np.log(10)) ** 2 * (np.pi ** 2 / 6 - sum(k ** -2.0 for k in range(1, others)))
    total = np.sum(dates, 0)
    variance = np.mean([np.var(decibels(total - date) - decibels(result)) for date, result in zip(dates, results)])
    return float(np.sqrt(max(variance - own, 0)))


def mean(score: Callable[[Image, Image], float], truths: Sequence[Image], results: Sequence[Image]) -> float:
    return float(np.mean([score(truth, result) for truth, result in zip(truths, results, strict=True)]))


def tabulate(setting: Setting, columns: dict[str, dict[str, float]]) -> Table:
    """Each column has a figure for each filter, by its name."""
    table = Table(["Filter", *columns], caption=f"SNAP's filters are those of {setting.snap.name}.")
    for row in next(iter(columns.values())):
        table.add(row, *(f"{column[row]:.2f}" for column in columns.values()))
    return table


def contest(setting: Setting, rows: Sequence[str], noisy: Sequence[Image], looks: int,
            told: bool) -> dict[str, list[Image]]:
    """The results of some of our filters, and of Lee Sigma, which is always told the looks."""
    results = {row: filtered(row, noisy, looks if told else None) for row in rows}
    return results | {LEE_SIGMA: setting.snap.filtered([speckle_filter("Lee Sigma", looks)], noisy)[0]}


def radar_ground(setting: Setting) -> Table:
    rows, ground, columns = (*LEARNED, "nonlocal, balanced"), setting.pictures.ground(), {}
    for speckle in CORRELATED:
        noisy = [speckle.on(truth, seed) for seed, truth in enumerate(ground)]
        columns[f"Simulated speckle, {speckle}"] = {
            row: mean(rms_error, ground, results)
            for row, results in contest(setting, rows, noisy, speckle.looks, told=False).items()}
    for place in STACKS:
        dates = setting.pictures.dates(place)
        columns[f"Real speckle, {place}"] = {
            row: error_against_other_dates(dates, results)
            for row, results in contest(setting, rows, dates, 1, told=False).items()}
    return tabulate(setting, columns)


def white_speckle(setting: Setting) -> Table:
    truths = [setting.pictures.photograph(name) for name in CLASSIC for _ in range(DRAWS)]
    columns: dict[str, dict[str, float]] = {f"{name}, {speckle}": {} for name in CLASSIC for speckle in WHITE}
    for speckle in WHITE:
        noisy = [speckle.on(truth, seed) for seed, truth in enumerate(truths)]
        for row, results in contest(setting, (*OURS, "ppb", "midal", "h-po"), noisy, speckle.looks, told=True).items():
            for k, name in enumerate(CLASSIC):
                draws = slice(k * DRAWS, (k + 1) * DRAWS)
                columns[f"{name}, {speckle}"][row] = mean(psnr, truths[draws], results[draws])
    return tabulate(setting, columns)


def correlated_speckle(setting: Setting) -> Table:
    truths = [setting.pictures.photograph(name) for name in PHOTOGRAPHS]
    columns, winners = {}, []
    for speckle in CORRELATED:
        noisy = [speckle.on(truth, seed) for seed, truth in enumerate(truths)]
        steps = {name: speckle_filter(name, speckle.looks) for name in ("Lee Sigma", "Refined Lee", "IDAN")}
        steps |= {f"{name} {side} x {side}": speckle_filter(name, speckle.looks, side)
                  for name in ("Boxcar", "Median", "Frost", "Gamma Map", "Lee") for side in (3, 5, 7)}
        results = setting.snap.filtered(list(steps.values()), noisy)
        theirs = {name: mean(psnr, truths, images) for name, images in zip(steps, results)}
        best = max(theirs, key=theirs.__getitem__)
        winners.append(f"{best} at {speckle}")
        columns[str(speckle)] = {row: mean(psnr, truths, filtered(row, noisy)) for row in OURS} | {
            LEE_SIGMA: theirs["Lee Sigma"], "SNAP's Refined Lee": theirs["Refined Lee"],
            "SNAP's best filter": theirs[best]}
    table = tabulate(setting, columns)
    table.caption += f" The best of them is {', and '.join(winners)}."
    return table


def baselines(setting: Setting) -> Table:
    def inner_psnr(truth: Image, result: Image) -> float:
        return psnr(truth[8:-8, 8:-8], result[8:-8, 8:-8])

    truths = [setting.pictures.photograph(name) for name in CLASSIC]
    table = Table(["Filter"], [[f"`{name}`"] for name in SNAP_NAMES],
                  f"SNAP's filters are those of {setting.snap.name}.")
    for speckle in WHITE:
        noisy = [speckle.on(truth, seed) for seed, truth in enumerate(truths)]
        steps = {ours: speckle_filter(name, speckle.looks) for ours, name in SNAP_NAMES.items() if name}
        theirs = dict(zip(steps, setting.snap.filtered(list(steps.values()), noisy)))
        table.headings += [f"Ours, {speckle}", f"SNAP's, {speckle}"]
        for cells, name in zip(table.rows, SNAP_NAMES):
            cells.append(f"{mean(inner_psnr, truths, filtered(name, noisy, speckle.looks)):.2f}")
            cells.append(f"{mean(inner_psnr, truths, theirs[name]):.2f}" if name in theirs else "")
    return table
