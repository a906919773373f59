"""What the benchmarks share: test maps, timing, and tables of ratios."""

import itertools
import json
import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter

ROOT = Path(__file__).resolve().parents[1]
# The program itself: Libtool's script in front of it takes longer than a small job.
LIBRARIES = Path(os.environ.get("BUILD_DIR", ROOT / "build")).resolve() / ".libs"
HILLDALE = str(LIBRARIES / "hilldale")
os.environ["LD_LIBRARY_PATH"] = str(LIBRARIES)
SHARED = Path(os.environ.get("HILLDALE_SHARED", ROOT.parent / "shared"))
ROUNDS = int(os.environ.get("BENCH_ROUNDS", "5"))
PATIENCE = float(os.environ.get("BENCH_PATIENCE", "30"))
SIDES = [int(side) for side in os.environ.get("BENCH_SIDES", "1024 2039 4096").split()]
REAL = SHARED / "data" / "files" / "vk" / "60um_50E_30-50shots_depthpro.vk6"
VERDICT_STATUSES = (0, 1, 3)
RAW = ("--form", "none", "--s-filter", "none")

Heights = NDArray[np.float32]


def noise(side: int) -> Heights:
    """White noise of 1 µm, the map with the most features."""
    return np.random.default_rng(1).normal(0, 1e-6, (side, side)).astype(np.float32)


def smooth(side: int) -> Heights:
    """That noise under a Gaussian of 8 spacings, scaled to 1 µm again."""
    z: Heights = gaussian_filter(noise(side), 8, mode="wrap")
    return z * np.float32(1e-6 / z.std())


def quantised(side: int) -> Heights:
    """The smooth map with a little noise, in steps of 0.25 µm: some 40 heights, and many ties."""
    steps: Heights = np.round((smooth(side) + noise(side)[::-1] / 20) / 0.25e-6)
    return steps * np.float32(0.25e-6)


KINDS = {"noisy": noise, "smooth": smooth, "quantised": quantised}


@dataclass
class Case:
    name: str
    z: Heights
    spacing: float
    path: Path


def cases() -> Iterator[Case]:
    """Each kind at each side, and a real file if there is one. A file lasts until the next."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "map.gsf"
        for side in SIDES:
            for kind, make in KINDS.items():
                z = make(side)
                yield Case(f"{kind} {side}²", z, 1e-6, write_gsf(path, z))
        if REAL.exists():
            subprocess.run([HILLDALE, "convert", REAL, path], check=True, capture_output=True)
            grid = hilldale("info", path)["input"]
            nx, ny = grid["nx"], grid["ny"]
            z = np.frombuffer(path.read_bytes()[-4 * nx * ny :], "<f4").reshape(ny, nx)
            yield Case(f"Keyence file, {nx} × {ny}", z.copy(), grid["dx"], REAL)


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
    done = subprocess.run(call, check=False, stdout=subprocess.PIPE)
    if done.returncode not in VERDICT_STATUSES:
        done.check_returncode()
    return json.loads(done.stdout)


def stage(name: str, *arguments: object) -> float:
    """The seconds of one stage of an analysis."""
    return float(hilldale("analyze", *arguments, "--timings")["timings"][name])


def peak_memory(*arguments: object) -> int:
    """In bytes. Measured from a small parent, since a child starts with its parent's figure."""
    call = ["/usr/bin/time", "-f", "%M", HILLDALE, *map(str, arguments), "--threads", "2"]
    return 1024 * int(subprocess.run(call, check=True, capture_output=True).stderr.split()[-1])


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians(contenders: Mapping[str, Callable[[], float]]) -> dict[str, float]:
    """Runs the contenders in turn, so that a busy machine slows all alike. Each returns seconds.

    One that has had its PATIENCE sits out the later rounds.
    """
    times: dict[str, list[float]] = {name: [] for name in contenders}
    for _ in range(ROUNDS):
        for name, run in contenders.items():
            if sum(times[name]) < PATIENCE:
                times[name].append(run())
    return {name: statistics.median(times[name]) for name in contenders}


def shown(time_taken: float) -> str:
    return f"{time_taken * 1000:.3g} ms" if time_taken < 0.9995 else f"{time_taken:.3g} s"


def print_table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Prints Markdown."""
    for row in itertools.chain([heading, ["---"] * len(heading)], rows):
        print("| " + " | ".join(row) + " |", flush=True)
