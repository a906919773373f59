"""`analyze` with defaults against itself: stages, memory, size, awkward maps and start-up."""

import statistics
import subprocess
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from common import (
    HILLDALE,
    KINDS,
    RAW,
    ROUNDS,
    Heights,
    hilldale,
    medians,
    noise,
    peak_memory,
    print_table,
    seconds,
    shown,
    write_gsf,
)

SIDE, TENTH, LARGEST = 4096, 1295, 16384
STAGES = ("read", "form", "filter", "segment", "parameters")


def spiral(side: int) -> Heights:
    """One valley, eight points wide, that winds from the rim down to the centre."""
    y, x = np.ogrid[:side, :side]
    place = (x - side / 2 + 0.3) + 1j * (y - side / 2 + 0.1)
    radius = np.abs(place)
    z = np.cos(2 * np.pi * radius / 8 + np.angle(place)) + 20 * radius / side
    return np.asarray(1e-6 * z, np.float32)


def constant(side: int) -> Heights:
    return np.full((side, side), 1e-6, np.float32)


def checkerboard(side: int) -> Heights:
    return np.asarray(np.indices((side, side)).sum(axis=0) % 2 * 1e-6, np.float32)


def command(*arguments: object) -> float:
    return seconds(lambda: hilldale("analyze", *arguments))


def stage_rows(paths: dict[str, Path]) -> Iterator[tuple[str, ...]]:
    source, target = np.ones((SIDE, SIDE)), np.ones((SIDE, SIDE))
    for kind in KINDS:
        copies, runs = [], []
        for _ in range(ROUNDS):
            copies.append(seconds(lambda: np.copyto(target, source)))
            runs.append(hilldale("analyze", paths[kind], "--timings")["timings"])
        copy = statistics.median(copies)
        multiples = (statistics.median(run[name] for run in runs) / copy for name in STAGES)
        memory = peak_memory("analyze", paths[kind]) / SIDE**2
        yield kind, shown(copy), *(f"{multiple:.1f}" for multiple in multiples), f"{memory:.1f}"


def size_rows(paths: dict[str, Path], folder: Path) -> Iterator[tuple[str, ...]]:
    for kind, make in KINDS.items():
        small = write_gsf(folder / "small.gsf", make(TENTH))
        times = medians({"small": partial(command, small), "large": partial(command, paths[kind])})
        yield kind, *map(shown, times.values()), f"{times['large'] / times['small']:.1f}"


def awkward_rows(paths: dict[str, Path], folder: Path) -> Iterator[tuple[str, ...]]:
    maps = {"noisy": paths["noisy"]}
    for make in (spiral, constant, checkerboard):
        maps[make.__name__] = write_gsf(folder / f"{make.__name__}.gsf", make(SIDE))
    for name, options in (("defaults", ()), ("no form or filter", RAW)):
        times = medians({kind: partial(command, path, *options) for kind, path in maps.items()})
        noisy = times.pop("noisy")
        yield name, shown(noisy), *(f"{other / noisy:.2f}" for other in times.values())


def extreme_rows(folder: Path) -> Iterator[tuple[str, ...]]:
    path = write_gsf(folder / "extreme.gsf", noise(512))
    idle = partial(subprocess.run, [HILLDALE, "--version"], check=True, capture_output=True)
    times = medians({"idle": partial(seconds, idle), "job": partial(command, path)})
    share = 100 * times["idle"] / times["job"]
    yield "512²", shown(times["job"]), f"start-up is {shown(times['idle'])}, {share:.0f} %"
    write_gsf(path, noise(LARGEST))
    peaks: list[int] = []
    taken = seconds(lambda: peaks.append(peak_memory("analyze", path)))
    yield f"{LARGEST}², once", shown(taken), f"{peaks[0] / 1e9:.1f} GB"


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        paths = {
            kind: write_gsf(folder / f"{kind}.gsf", make(SIDE)) for kind, make in KINDS.items()
        }
        print_table((f"{SIDE}²", "`memcpy`", *STAGES, "Bytes a point"), stage_rows(paths))
        print()
        print_table(("Command", f"{TENTH}²", f"{SIDE}²", "Ratio"), size_rows(paths, folder))
        print()
        heading = (f"Command, {SIDE}²", "Noisy", "Spiral", "Constant", "Checkerboard")
        print_table(heading, awkward_rows(paths, folder))
        print()
        print_table(("Noisy map", "Command", ""), extreme_rows(folder))


if __name__ == "__main__":
    main()
