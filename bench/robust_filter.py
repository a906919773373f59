"""The robust L-filter on a honed 2048 × 2048 map, beside the plain Gaussian. The target is 150."""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from common import RAW, Heights, hilldale, medians, noise, print_table, write_gsf


def honed(side: int) -> Heights:
    """A plateau of 50 nm roughness, crossed by V-grooves 2 µm deep and 10 points wide."""
    y, x = np.mgrid[:side, :side]
    across = [y * np.cos(0.4) + sign * x * np.sin(0.4) for sign in (-1, 1)]
    nearest = np.min([np.abs(distance % 90 - 45) for distance in across], axis=0)
    heights: Heights = (0.05 * noise(side) - 2e-6 * np.maximum(0, 1 - nearest / 5)).astype("f4")
    return heights


def filter_seconds(path: Path, kind: str, cutoff: str) -> float:
    settings = ("--l-filter", cutoff, "--l-filter-type", kind, "--parameters", "Sq", "--timings")
    return float(hilldale("analyze", path, *RAW, *settings)["timings"]["filter"])


def main() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = write_gsf(Path(folder) / "honed.gsf", honed(2048))
        for cutoff in ("800um", "250um", "80um"):
            kinds = ("robust", "gaussian")
            times = medians({kind: partial(filter_seconds, path, kind, cutoff) for kind in kinds})
            robust, plain = times["robust"], times["gaussian"]
            work = f"L-filter of {cutoff}, 2048² at 1um"
            rows.append((work, f"{robust:.2f} s", f"{plain:.3f} s", f"{robust / plain:.0f}"))
    print_table(("Work", "Robust", "Gaussian", "Ratio"), rows)


if __name__ == "__main__":
    main()
