"""Loading x,y,z files of 150 MB: all of `hilldale info`, SHA-256 included, beside numpy.loadtxt."""

import tempfile
from pathlib import Path

import numpy as np
from common import hilldale, medians, print_table, seconds

SIZE = 150_000_000
COLUMNS = 2000
LINES = {"6 decimals": "%.3f %.3f %.6f\n", "NumPy's 19 digits": "%.18e %.18e %.18e\n"}


def write_list(path: Path, line: str) -> tuple[int, float]:
    """Writes scan lines until the file is large enough. Returns their number and the top height."""
    random = np.random.default_rng(1)
    x = np.arange(COLUMNS) * 0.345
    rows, top = 0, 0.0
    with path.open("w") as file:
        while file.tell() < SIZE:
            z = random.normal(size=COLUMNS)
            points = np.column_stack([x, np.full(COLUMNS, rows * 0.345), z])
            file.write(line * COLUMNS % tuple(points.ravel()))
            rows, top = rows + 1, max(top, z.max())
    return rows, top


def compare(path: Path, name: str) -> tuple[str, ...]:
    rows, top = write_list(path, LINES[name])
    call = ("info", path, "--spacing", "0.345um", "--z-unit", "um")
    found = hilldale(*call)["input"]
    if (found["nx"], found["ny"]) != (COLUMNS, rows) or abs(found["zmax"] * 1e6 - top) > 1e-6:
        raise SystemExit(f"the list was misread: {found}")
    times = medians(
        {
            "ours": lambda: seconds(lambda: hilldale(*call)),
            "peer": lambda: seconds(lambda: np.loadtxt(path)),
        }
    )
    ours, theirs = times["ours"], times["peer"]
    return f"150 MB x,y,z, {name}", f"{ours:.2f} s", f"{theirs:.2f} s", f"{ours / theirs:.2f}"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        rows = [compare(Path(folder) / "points.xyz", name) for name in LINES]
    print_table(("Work", "Hilldale", f"numpy.loadtxt {np.__version__}", "Ratio"), rows)


if __name__ == "__main__":
    main()
