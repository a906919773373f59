"""What the benchmarks share: test maps, timing, and tables of ratios."""

import json
import os
import statistics
import subprocess
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

ROOT = Path(__file__).resolve().parents[1]
HILLDALE = os.environ.get("HILLDALE", str(ROOT / "build" / "hilldale"))
SHARED = Path(os.environ.get("HILLDALE_SHARED", ROOT.parent / "shared"))
ROUNDS = int(os.environ.get("BENCH_ROUNDS", "5"))
RAW = ("--form", "none", "--s-filter", "none")

Heights = NDArray[np.float32]


def noise(side: int) -> Heights:
    """White noise of 1 µm, the map with the most features."""
    return np.random.default_rng(1).normal(0, 1e-6, (side, side)).astype(np.float32)


def write_gsf(path: Path, z: Heights, spacing: float = 1e-6) -> Path:
    ny, nx = z.shape
    keys = {"XRes": nx, "YRes": ny, "XReal": nx * spacing, "YReal": ny * spacing}
    lines = ["Gwyddion Simple Field 1.0", "XYUnits=m", "ZUnits=m"]
    head = "\n".join([*lines, *(f"{key}={value}" for key, value in keys.items()), ""]).encode()
    with path.open("wb") as file:
        file.write(head.ljust(len(head) // 4 * 4 + 4, b"\0"))
        z.astype("<f4", copy=False).tofile(file)
    return path


def hilldale(*arguments: object) -> Any:
    """Runs a command on two cores and returns its JSON."""
    call = [HILLDALE, *map(str, arguments), "--threads", "2", "--json", "-"]
    return json.loads(subprocess.run(call, check=True, stdout=subprocess.PIPE).stdout)


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(contenders: Mapping[str, Callable[[], float]]) -> dict[str, float]:
    """Runs the contenders in turn, so that a busy machine slows all alike. Each returns seconds."""
    rounds = [{name: run() for name, run in contenders.items()} for _ in range(ROUNDS)]
    return {name: statistics.median(times[name] for times in rounds) for name in contenders}


def print_table(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Prints Markdown."""
    for row in (heading, ["---"] * len(heading), *rows):
        print("| " + " | ".join(row) + " |")
