"""Reported standard uncertainties beside the scatter of 200 simulated measurements of one surface.

The target is a ratio from 0.75 to 1.25. NumPy draws the measurements' noise and scale errors.
"""

import subprocess
import tempfile
from pathlib import Path

import numpy as np
from common import HILLDALE, Heights, hilldale, print_table, write_gsf

SIDE, MEASUREMENTS, TRIALS = 80, 200, 40
NAMES = ("Sq", "Spd", "S10z")
# A kind with its settings, the noise in metres, and the relative uncertainty of the scales.
CASES = (
    ("gaussian --correlation-length 5um", 100e-9, 0.0),
    ("gaussian --correlation-length 5um", 20e-9, 0.005),
)


def synthesize(path: Path, kind: str) -> Heights:
    call = [HILLDALE, "synth", *kind.split(), str(path), "--size", str(SIDE), "--spacing", "1um"]
    subprocess.run(call, check=True, stdout=subprocess.DEVNULL)
    return np.frombuffer(path.read_bytes()[-4 * SIDE**2 :], "<f4").reshape(SIDE, SIDE)


def compare(folder: Path, kind: str, noise: float, scale: float) -> list[list[str]]:
    truth, random, results = synthesize(folder / "truth.gsf", kind), np.random.default_rng(1), []
    settings = (
        f"--parameters {','.join(NAMES)} --uncertainty --trials {TRIALS} --noise-sq {noise}m "
        f"--height-uncertainty {100 * scale}% --lateral-uncertainty {100 * scale}%"
    ).split()
    for k in range(MEASUREMENTS):
        height, lateral = random.normal(1, scale, 2)
        z = height * truth + random.normal(0, noise, truth.shape)
        path = write_gsf(folder / "a.gsf", z.astype(np.float32), 1e-6 * lateral)
        # Under one seed, all measurements would share the sampling error of the trials.
        results.append(hilldale("analyze", path, *settings, "--trial-seed", k)["parameters"])
    rows = []
    for name in NAMES:
        scatter = np.std([result[name]["value"] for result in results], ddof=1)
        ratios = np.array([result[name]["uncertainty"]["standard"] for result in results]) / scatter
        case = f"{kind.split()[0]}, {noise * 1e9:.0f} nm, {100 * scale:g} %"
        rows.append([case, name, f"{ratios.mean():.2f}", f"{np.mean(abs(ratios - 1) <= 0.25):.0%}"])
    return rows


def main() -> None:
    rows = []
    for case in CASES:
        with tempfile.TemporaryDirectory() as folder:
            rows += compare(Path(folder), *case)
    print_table(("Surface, noise, scales", "Parameter", "Mean ratio", "Within 25 %"), rows)


if __name__ == "__main__":
    main()
