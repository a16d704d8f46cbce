"""Tables that are computed from other tables as the manual prints them, so that they always agree."""
from pages import RECOMMENDED, Manual, Table

GRD_MEGAPIXELS = 850


def summary(manual: Manual) -> Table:
    ground, photographs = "Real Sentinel-1 ground, simulated speckle", "Photographs, simulated speckle"
    table = Table(["Measure", "Test data", "`Despeckle-Learned`", "`Despeckle`", "Lee Sigma"])
    for measure, data, source, column, form in (
            ("Error at 1 look", ground, "radar-ground", "Simulated speckle, 1 look", "{:.2f} dB"),
            ("Error at 4 looks", ground, "radar-ground", "Simulated speckle, 4 looks", "{:.2f} dB"),
            ("Error at 1 look", "A real town, real speckle", "radar-ground", "Real speckle, town", "{:.2f} dB"),
            ("PSNR at 1 look", photographs, "correlated-speckle", "1 look", "{:.1f} dB"),
            ("PSNR at 4 looks", photographs, "correlated-speckle", "4 looks", "{:.1f} dB"),
            ("Time in `gpt` on two cores", "8192 x 8192 pixels, simulated speckle", "gpt-time", "Seconds", "{:.0f} s")):
        cells = (manual.read(source).cell(row, column)
                 for row in (RECOMMENDED, "nonlocal, balanced", "SNAP's Lee Sigma"))
        table.add(measure, data, *(form.format(float(cell)) for cell in cells))
    return table


def batch_sizing(manual: Manual) -> Table:
    seconds = float(manual.read("processor-time").cell(RECOMMENDED, "Processor seconds for a megapixel"))
    hours = 1000 * GRD_MEGAPIXELS * seconds / 3600
    return Table(["Quantity", "Formula", "1,000 scenes with `learned`"], [
        ["Processor time", f"scenes x {GRD_MEGAPIXELS} x `t` seconds", f"{hours:.0f} core-hours"],
        ["Waiting time on `n` cores", "processor time / `n`", f"{hours / 64:.1f} hours on 64 cores"],
        ["Input, uint16", "scenes x 1.7 GB", "1.7 TB"],
        ["Output, float32", "scenes x 3.5 GB", "3.5 TB"],
        ["Work in progress on Spark", "scenes in progress x 7 GB", "224 GB at most"]])


DERIVED = {"summary": summary, "batch-sizing": batch_sizing}
