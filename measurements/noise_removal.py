"""What the order of filtering and thermal noise removal does to dark water. All is simulated."""
import numpy as np

from pages import RECOMMENDED, Table
from programs import filtered
from quality import decibels
from setting import Setting
from speckle import GRD, Image

LEVELS = {"Water of -32 dB": -32, "Water of -27 dB": -27, "Land of -16 dB": -16}
NOISE = 10 ** (-24 / 10)
FLOOR = 10 ** (-50 / 10)


def noise_removal(setting: Setting) -> Table:
    side = setting.side(256)
    margin = side // 8
    ground = np.hstack([np.full((2 * side, side), 10 ** (level / 10)) for level in LEVELS.values()])
    recorded = GRD.on(ground + NOISE, 0)
    clipped = np.maximum(recorded - NOISE, FLOOR)
    before, unclipped, after = filtered(RECOMMENDED, [clipped, recorded - NOISE, recorded])
    table = Table(["Filter", "Noise removal"])
    for name in LEVELS:
        table.headings += [f"{name}: mean", "Its deviation"]

    def add(name: str, order: str, result: Image) -> None:
        areas = (area[:, margin:-margin] for area in np.hsplit(result, len(LEVELS)))
        figures = ((10 * np.log10(area.mean()), decibels(area).std()) for area in areas)
        table.add(name, order, *(f"{figure:.1f}" for pair in figures for figure in pair))

    add("None", "clips", clipped)
    add("`lee-sigma`", "clips, before the filter", filtered("lee-sigma", [clipped], GRD.looks)[0])
    add("`learned`", "clips, before the filter", before)
    add("`learned`", "keeps negative values, before the filter", unclipped)
    add("`learned`", "clips, after the filter", np.maximum(after - NOISE, FLOOR))
    return table
