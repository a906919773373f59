"""A batch on two cores, beside the same batch on one."""

import os
import subprocess
import tempfile
from functools import partial
from pathlib import Path

from common import HILLDALE, medians, noise, print_table, seconds, write_gsf


def call_on(cores: str, folder: Path, out: str) -> list[str]:
    return ["taskset", "-c", cores, HILLDALE, "batch", str(folder), "--out", out]


def batch(folder: Path, cores: int) -> float:
    """The whole run is confined to the cores, its bookkeeping included."""
    allowed = ",".join(map(str, sorted(os.sched_getaffinity(0))[:cores]))
    with tempfile.TemporaryDirectory() as out:
        call = call_on(allowed, folder, out)
        return seconds(lambda: subprocess.run(call, check=True, stdout=subprocess.DEVNULL))


def side_by_side(folder: Path) -> float:
    """Two batches that know nothing of each other, a core each: what the machine allows."""

    def run_both() -> None:
        with tempfile.TemporaryDirectory() as out:
            runs = [
                subprocess.Popen(
                    call_on(str(core), folder, f"{out}/{core}"), stdout=subprocess.DEVNULL
                )
                for core in sorted(os.sched_getaffinity(0))[:2]
            ]
            assert not any([run.wait() for run in runs])

    return seconds(run_both) / 2


def compare(count: int, side: int) -> tuple[str, ...]:
    with tempfile.TemporaryDirectory() as name:
        folder, z = Path(name), noise(side)
        for part in range(count):
            write_gsf(folder / f"{part}.gsf", z)
        runs = {str(cores): partial(batch, folder, cores) for cores in (1, 2)}
        times = medians({**runs, "apart": partial(side_by_side, folder)})
    one, two = times["1"], times["2"]
    ratios = f"{one / two:.2f}", f"{one / times['apart']:.2f}"
    return f"{count} parts of {side}²", f"{one:.2f} s", f"{two:.2f} s", *ratios


def main() -> None:
    rows = [compare(24, 1024), compare(200, 256)]
    print_table(("Batch", "One core", "Two cores", "Speed-up", "Of two separate runs"), rows)


if __name__ == "__main__":
    main()
