"""The search for imperfections at 4096², beside a default analysis. The target is 10."""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from common import Heights, hilldale, medians, noise, print_table, seconds, write_gsf

SIDE = 4096


def pitted() -> Heights:
    """Noise on a bow, with 256 pits that are 20 times its Sq deep and 60 points wide."""
    z = noise(SIDE)
    y, x = np.ogrid[:SIDE, :SIDE]
    cups = np.maximum(1 - ((x % 256 - 128) ** 2 + (y % 256 - 128) ** 2) / 30**2, 0)
    z += z.std() * (50 * (x / SIDE) ** 2 - 20 * cups)
    return z


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = write_gsf(Path(folder) / "pitted.gsf", pitted())
        search = partial(hilldale, "analyze", path, "--parameters=SIMn")
        default = partial(hilldale, "analyze", path)
        times = medians({"search": partial(seconds, search), "default": partial(seconds, default)})
    found, usual = times["search"], times["default"]
    row = ("256 pits at 4096²", f"{found:.1f} s", f"{usual:.1f} s", f"{found / usual:.1f}")
    print_table(("Map", "Imperfections", "Default analysis", "Ratio"), [row])


if __name__ == "__main__":
    main()
