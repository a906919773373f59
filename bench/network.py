"""The full network with its lines, against segmentation alone; and Guilbert's terrain."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

from common import HILLDALE, RAW, SHARED, hilldale, medians, noise, print_table, seconds, write_gsf

SIDE = 4096
TERRAIN = SHARED / "data" / "reference" / "terrain-berev.tif"


def network(*arguments: object) -> tuple[float, int]:
    """The seconds from the filtered map to the contracted network, and the peak memory."""
    options = ("--timings", "--threads", "2", "--summary", "-")
    call = [HILLDALE, "network", *map(str, arguments), *RAW, *options]
    with subprocess.Popen(call, stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        stages = json.load(process.stdout)["timings"]
        peak = os.wait4(process.pid, 0)[2].ru_maxrss * 1024
    return stages["segment"] + stages["network"] + stages["contraction"], peak


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = write_gsf(Path(folder) / "noise.gsf", noise(SIDE))
        segment = ("analyze", path, *RAW, "--timings", "--parameters", "Shn")
        times = medians(
            {
                "segment": lambda: float(hilldale(*segment)["timings"]["segment"]),
                "none": lambda: network(path, "--prune", "none")[0],
                "5%": lambda: network(path)[0],
            }
        )
        rows = [
            (
                f"network of {SIDE}² noise, `--prune {prune}`",
                f"{times[prune]:.2f} s",
                f"{times[prune] / times['segment']:.2f} × `segment`",
                f"{network(path, '--prune', prune)[1] / SIDE**2:.0f} bytes a point",
            )
            for prune in ("none", "5%")
        ]
    if TERRAIN.exists():
        call = (TERRAIN, "--z-unit", "m", "--mesh", "guilbert", "--prune", "none")
        whole = medians({"terrain": lambda: seconds(lambda: network(*call))})["terrain"]
        rows.append(("Guilbert's terrain, whole command", f"{whole:.2f} s", "", ""))
    print_table(("Work", "Time", "Ratio", "Peak memory"), rows)


if __name__ == "__main__":
    main()
