"""Verdicts with guard bands on noisy maps, beside those that the noise-free maps deserve.

    guard_bands.py [SEED...]

Each parameter gets four upper limits: 2 % and 20 % to either side of its noise-free value. The
targets: at most 2.5 % of the verdicts are wrong, and with the least noise at least 90 % of the
wider limits are decided. NumPy draws the surfaces and the measurements' noise.
"""

import itertools
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from common import hilldale, print_table, write_gsf
from numpy.typing import NDArray
from scipy.ndimage import gaussian_filter

Field = NDArray[np.float64]
Random = np.random.Generator

SHAPE, SQ, TRIALS = (96, 112), 0.1e-6, 40
UNITS = {"Sa": "m", "Sz": "m", "Sdq": "", "Sdr": "%", "Spc": "/m", "Spd": "/m2"}
LEVELS = (0.02, 0.05, 0.1, 0.2, 0.5)
OFFSETS = (-0.2, -0.02, 0.02, 0.2)
FILTERS = {"default": (), "none": ("--s-filter", "none")}
BORDERS = {"inner": ("--border", "inner"), "default": ()}
Y, X = np.indices(SHAPE)


def standardised(z: NDArray[np.floating]) -> Field:
    return np.asarray((z - z.mean()) / z.std())


def grainy(random: Random, grain: float | tuple[float, float]) -> Field:
    white = random.normal(size=(SHAPE[0] + 64, SHAPE[1] + 64))
    return standardised(gaussian_filter(white, grain)[32:-32, 32:-32])


def periodic(random: Random) -> Field:
    pitch, phase = random.uniform(12, 24, 2), random.uniform(0, 2 * np.pi, 2)
    crate = np.sin(2 * np.pi * X / pitch[0] + phase[0]) * np.sin(
        2 * np.pi * Y / pitch[1] + phase[1]
    )
    return standardised(crate + 0.05 * grainy(random, 3))


def honed(random: Random) -> Field:
    """Two families of grooves in a plateau."""
    z = 0.25 * grainy(random, 2)
    for angle in np.radians([25, -25] * 6):
        across = (Y - SHAPE[0] / 2) * np.cos(angle) - (X - SHAPE[1] / 2) * np.sin(angle)
        depth, width = random.uniform(1, 3), random.uniform(1.5, 3)
        z -= depth * np.exp(-(((across - random.uniform(-60, 60)) / width) ** 2) / 2)
    return standardised(z)


SURFACES: dict[str, Callable[[Random], Field]] = {
    "fine": lambda random: grainy(random, 1.5),
    "medium": lambda random: grainy(random, 3),
    "coarse": lambda random: grainy(random, 5),
    "periodic": periodic,
    "honed": honed,
}
# Only the first is stated with --noise-sq; the others are calibrated on two flats.
NOISES: dict[str, Callable[[Random], Field]] = {
    "stated": lambda random: random.normal(size=SHAPE),
    "correlated": lambda random: grainy(random, 1),
    "streaked": lambda random: 0.8 * grainy(random, (0, 3)) + 0.6 * random.normal(size=SHAPE),
}


@dataclass
class Setup:
    level: float
    s_filter: str
    border: str


@dataclass
class Outcome:
    name: str
    offset: float
    verdict: str
    blocked_by: set[str]


def is_wrong(outcome: Outcome) -> bool:
    return outcome.verdict == ("pass" if outcome.offset < 0 else "fail")


def is_decided(outcome: Outcome) -> bool:
    return outcome.verdict != "undecided"


def save(path: Path, z: NDArray[np.floating]) -> Path:
    return write_gsf(path, (SQ * z).astype(np.float32))


def source_of(folder: Path, noise: str, level: float, random: Random) -> tuple[str, object]:
    if noise == "stated":
        return "--noise-sq", f"{level * SQ:.6g}m"
    flats = [save(folder / f"flat-{k}.gsf", level * NOISES[noise](random)) for k in (1, 2)]
    instrument = folder / "instrument.xml"
    instrument.unlink(missing_ok=True)
    hilldale("calibrate", "noise", *flats, "--instrument", instrument)
    return "--instrument", instrument


def judge(path: Path, truth: dict[str, float], *options: object) -> Iterator[Outcome]:
    cases = list(itertools.product(truth, OFFSETS))
    limits = [f"--limit={name}<={truth[name] * (1 + by):.9g}{UNITS[name]}" for name, by in cases]
    result = hilldale("analyze", path, *options, *limits, "--decision-rule", "guard-band")
    blocking = [doubt for doubt in result["doubts"] if doubt["blocks"]]
    for (name, offset), limit in zip(cases, result["limits"], strict=True):
        codes = {doubt["code"] for doubt in blocking if name in doubt["parameters"]}
        yield Outcome(name, offset, limit["verdict"], codes)


def study(folder: Path, seed: int) -> Iterator[tuple[Setup, Outcome]]:
    for k, (surface, noise, level) in enumerate(itertools.product(SURFACES, NOISES, LEVELS)):
        random = np.random.default_rng([seed, k])
        z = SURFACES[surface](random)
        clean = save(folder / "clean.gsf", z)
        noisy = save(folder / "noisy.gsf", z + level * NOISES[noise](random))
        trials = ("--uncertainty", "--trials", TRIALS, "--trial-seed", 1000 * seed + k)
        source = source_of(folder, noise, level, random)
        for s_filter, border in itertools.product(FILTERS, BORDERS):
            options = ("--parameters", ",".join(UNITS), *FILTERS[s_filter], *BORDERS[border])
            values = hilldale("analyze", clean, *options)["parameters"]
            truth = {name: values[name]["value"] for name in UNITS if values[name]["value"]}
            for outcome in judge(noisy, truth, *options, *trials, *source):
                yield Setup(level, s_filter, border), outcome


def row(title: str, outcomes: Sequence[Outcome], counts: Callable[[Outcome], bool]) -> list[str]:
    groups = [[o for o in outcomes if o.name == name] for name in UNITS] + [list(outcomes)]
    return [title, *(f"{100 * np.mean([counts(o) for o in group]):.1f}" for group in groups)]


def report(results: Sequence[tuple[Setup, Outcome]]) -> None:
    wrong, decided, blocks = [], [], []
    for s_filter, border in itertools.product(FILTERS, BORDERS):
        title = f"{s_filter}, {border}"
        alike = [(s, o) for s, o in results if (s.s_filter, s.border) == (s_filter, border)]
        wrong.append(row(title, [o for _, o in alike], is_wrong))
        easy = [o for s, o in alike if s.level == min(LEVELS) and abs(o.offset) == max(OFFSETS)]
        decided.append(row(title, easy, is_decided))
        codes = Counter(code for o in easy for code in o.blocked_by)
        blocks.append(f"{title}: of {len(easy)} limits, doubts block {dict(codes)}")
    for level in LEVELS:
        wrong.append(
            row(f"noise {level:.0%}", [o for s, o in results if s.level == level], is_wrong)
        )
    print(f"Wrong, in % of {len(results)} verdicts\n")
    print_table(("S-filter, border", *UNITS, "All"), wrong)
    print("\nDecided with the least noise and the wider limits, in %\n")
    print_table(("S-filter, border", *UNITS, "All"), decided)
    print("", *blocks, sep="\n")


def main() -> None:
    seeds = [int(word) for word in sys.argv[1:]] or [1, 2, 3]
    with tempfile.TemporaryDirectory() as folder:
        report([result for seed in seeds for result in study(Path(folder), seed)])


if __name__ == "__main__":
    main()
