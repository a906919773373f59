"""Segmentation of a noisy 4096 × 4096 map, beside GUDHI's persistence of the same map."""

import tempfile
from pathlib import Path

from common import RAW, hilldale, medians, noise, print_table, seconds, write_gsf
from gudhi.sklearn.cubical_persistence import CubicalPersistence


def main() -> None:
    z = noise(4096)
    peer = CubicalPersistence(homology_dimensions=[0, 1])
    with tempfile.TemporaryDirectory() as folder:
        call = ("analyze", write_gsf(Path(folder) / "noise.gsf", z), *RAW, "--timings")
        times = medians(
            {
                "ours": lambda: float(hilldale(*call)["timings"]["segment"]),
                "peer": lambda: seconds(lambda: peer.fit_transform([z])),
            }
        )
    ours, theirs = times["ours"], times["peer"]
    print_table(
        ("Work", "Hilldale", "GUDHI", "Ratio"),
        [("segment, 4096² noise", f"{ours:.2f} s", f"{theirs:.2f} s", f"{ours / theirs:.2f}")],
    )


if __name__ == "__main__":
    main()
