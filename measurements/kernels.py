"""The rates of the filters' inner loops, from the JMH benchmarks of the core module."""
import json
from typing import NamedTuple

from costs import computer
from pages import Table
from programs import ROOT, run
from setting import Setting


class Kernel(NamedTuple):
    """JMH counts the calls in a nanosecond. Where a benchmark does not declare the work in a call, it stands here."""

    method: str
    name: str
    benchmark: str
    limit: str
    unit: str = "GFLOP/s"
    work: int = 1


KERNELS = (
    Kernel("nonlocal", "Gathering patches", "KernelBenchmark.gather", "Each copy is only 32 bytes long.", "GB/s"),
    Kernel("nonlocal", "The butterflies of the 8-point DCT", "KernelBenchmark.dct", "The rows are short."),
    Kernel("patch-ordering", "Correlating with the dictionary", "PatchOrderingBenchmark.correlation",
           "Each product needs one read from memory.", work=65536),
    Kernel("diffusion", "Gaussian blur", "KernelBenchmark.blur", "It makes shifted copies of each row."),
    Kernel("variational", "Moving the normal field", "KernelBenchmark.moveNormal",
           "Seven operations need five reads and one write."),
    Kernel("l0", "JTransforms' row FFT", "KernelBenchmark.fourier", "It uses no vector instructions."),
    Kernel("normalized-convolution", "The fit's sums", "KernelBenchmark.scaledSum",
           "Three operations need three reads and one write."),
)


def kernels(setting: Setting) -> Table:
    results = setting.scratch / "jmh.json"
    effort = "-f 1 -wi 0 -i 1 -r 50ms" if setting.trial else f"-f {setting.runs}"
    chosen = "|".join(kernel.benchmark for kernel in KERNELS)
    run("mvn", "-q", "-Dquick", "-f", ROOT / "pom.xml", "-pl", "snap-despeckle-core", "process-test-classes",
        f'-Dbenchmark={chosen} {effort} -bm thrpt -tu ns -foe true -rf json -rff "{results}"')
    measured = json.loads(results.read_text("utf-8"))
    rates = {".".join(entry["benchmark"].split(".")[-2:]): entry["primaryMetric"]["score"] for entry in measured}
    table = Table(["Filter", "Kernel", "Rate", "What probably slows it"],
                  caption=computer(f"Java {measured[0]['jdkVersion']}"))
    for kernel in KERNELS:
        rate = rates[kernel.benchmark] * kernel.work
        table.add(kernel.method, kernel.name, f"{rate:.1f} {kernel.unit}", kernel.limit)
    return table
