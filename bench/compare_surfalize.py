"""Every areal parameter that surfalize also has, side by side on three real maps.

Each program reads the file itself, removes a least-squares plane and applies no filter.
A difference over 0.5 % is bold; docs/comparison.md explains each.
"""

import math
import warnings
from pathlib import Path

from common import SHARED, hilldale, print_table
from surfalize import Surface

FILES = ("vk/60um_50E_30-50shots_depthpro.vk6", "nms/nms-1.nms", "x3p/x3p-2.x3p")
SAME_NAMES = (
    "Sa Sq Sp Sv Sz Ssk Sku Sal Str Ssw Std Sdq Sdr Sxp Sk Spk Svk Spkx Svkx Smr1 Smr2 Sak1 Sak2 "
    "Vmp Vmc Vvc Vvv Spd Svd Spc Svc S5p S5v S10z"
).split()
# Our term, and surfalize's method with its arguments.
TERMS: dict[str, tuple[str, tuple[float, ...]]] = {
    **{name: (name, ()) for name in SAME_NAMES},
    "Smr(0um)": ("Smr", (0,)),
    "Smc(10%)": ("Smc", (10,)),
    "Sdc(10%,90%)": ("Sdc", (10, 90)),
    "Vm(10%)": ("Vm", (10,)),
    "Vv(10%)": ("Vv", (10,)),
}
# From our units to surfalize's, which are powers of µm. Its Sak1 and Sak2 are in µm %.
FACTORS = {"m": 1e6, "m3/m2": 1e6, "1/m": 1e-6, "1/m2": 1e-12}


def ours(path: Path) -> dict[str, float]:
    options = ("--s-filter", "none", "--mesh", "eight", "--parameters", ",".join(TERMS))
    entries = hilldale("analyze", path, *options)["parameters"]
    return {
        key: math.nan
        if entry["value"] is None
        else entry["value"] * FACTORS.get(entry["unit"], 1) * (100 if "Sak" in key else 1)
        for key, entry in entries.items()
    }


def theirs(path: Path) -> dict[str, float]:
    surface = Surface.load(path).level()
    return {key: float(getattr(surface, name)(*given)) for key, (name, given) in TERMS.items()}


def cell(our: float, their: float) -> str:
    text = " / ".join("none" if math.isnan(value) else f"{value:.5g}" for value in (our, their))
    agree = math.isclose(our, their, rel_tol=0.005) or (math.isnan(our) and math.isnan(their))
    return text if agree else f"**{text}**"


def main() -> None:
    paths = [SHARED / "data" / "files" / name for name in FILES]
    if not all(path.exists() for path in paths):
        print("Skipped: the folder of real instrument files is absent.")
        return
    warnings.simplefilter("ignore")
    columns = [(ours(path), theirs(path)) for path in paths]
    print_table(
        ("Hilldale / surfalize", *(path.name for path in paths)),
        [(key, *(cell(our[key], their[key]) for our, their in columns)) for key in TERMS],
    )


if __name__ == "__main__":
    main()
