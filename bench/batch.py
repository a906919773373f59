"""A batch on two cores, beside the same batch on one."""

import os
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from common import HILLDALE, medians, noise, print_table, seconds, write_gsf


def batch(folder: Path, cores: int) -> float:
    """The whole run is confined to the cores, its bookkeeping included."""
    allowed = ",".join(map(str, sorted(os.sched_getaffinity(0))[:cores]))
    with tempfile.TemporaryDirectory() as out:
        call = ["taskset", "-c", allowed, HILLDALE, "batch", str(folder), "--out", out]
        return seconds(lambda: subprocess.run(call, check=True, stdout=subprocess.DEVNULL))


def compare(count: int, side: int) -> tuple[str, ...]:
    with tempfile.TemporaryDirectory() as name:
        folder, z = Path(name), noise(side)
        for part in range(count):
            write_gsf(folder / f"{part}.gsf", z)
        times = medians({str(cores): partial(batch, folder, cores) for cores in (1, 2)})
    one, two = times["1"], times["2"]
    return f"{count} parts of {side}²", f"{one:.2f} s", f"{two:.2f} s", f"{one / two:.2f}"


def main() -> None:
    rows = [compare(40, 1024), compare(400, 256)]
    print_table(("Batch", "One core", "Two cores", "Speed-up"), rows)


if __name__ == "__main__":
    main()
