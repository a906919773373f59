"""A full report of a 4096 × 4096 map: its size, and its time over that of analysing the map."""

import statistics
import subprocess
import tempfile
from pathlib import Path

from common import HILLDALE, RAW, ROUNDS, hilldale, noise, print_table, write_gsf

SIDE = 4096
ANALYSIS = ("form", "filter", "segment", "parameters")


def measure(name: str, source: Path, *options: str) -> list[str]:
    """Both times come from one run, so a busy machine slows them alike."""
    pdf = source.with_suffix(".pdf")
    call = ("analyze", source, "--parameters", "all", "--pdf", pdf, "--timings", *options)
    runs = [hilldale(*call)["timings"] for _ in range(ROUNDS)]
    analysis = statistics.median(sum(run[stage] for stage in ANALYSIS) for run in runs)
    report = statistics.median(run["report"] for run in runs)
    size = pdf.stat().st_size / 1e6
    return [name, f"{analysis:.2f}", f"{report:.2f}", f"{report / analysis:.2f}", f"{size:.2f}"]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        rough, honed = write_gsf(Path(folder, "noise.gsf"), noise(SIDE)), Path(folder, "honed.gsf")
        call = [HILLDALE, "synth", "honed", str(honed), "--size", f"{SIDE}x{SIDE}"]
        subprocess.run(call, check=True, stdout=subprocess.DEVNULL)
        rows = [
            measure("honed", honed),
            measure("white noise", rough),
            measure("white noise, unfiltered", rough, *RAW),
        ]
    print_table(
        ["Surface", "Analysis (s)", "Report (s)", "Ratio (at most 1)", "MB (under 3)"], rows
    )


if __name__ == "__main__":
    main()
