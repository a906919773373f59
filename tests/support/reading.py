"""What the tests of the formats share."""

import csv
import struct
import subprocess
from pathlib import Path

import numpy as np
from harness import HILLDALE, SHARED, run


def manifest(name="manifest.tsv"):
    path = SHARED / "data" / name
    if not path.exists():
        return []
    with path.open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))


def read_sdf(path):
    """The heights, top row first, with dx and dy, of a binary ISO 1.0 file of doubles."""
    data = Path(path).read_bytes()
    nx, ny, dx, dy, scale = struct.unpack_from("<HHddd", data, 42)
    assert data[:8] == b"bISO-1.0" and data[79] == 7
    return np.frombuffer(data, "<f8", nx * ny, 81).reshape(ny, nx)[::-1] * scale, dx, dy


def load(path, folder, *options):
    """The heights that Hilldale reads from a file, with dx and dy."""
    run("convert", path, folder / "loaded.sdf", *options)
    return read_sdf(folder / "loaded.sdf")


def run_damage(path, cuts, edits, *options):
    program = Path(HILLDALE).parent / "tests" / "io" / "damage"
    done = subprocess.run(
        [program, path, str(cuts), str(edits), *options], capture_output=True, timeout=600
    )
    assert (done.returncode, done.stderr.decode()) == (0, "")
    return done.stdout.decode().splitlines()


def damage(path, cuts, edits, *options):
    """Runs damage.c, and returns the seconds of its slowest read."""
    return float(run_damage(path, cuts, edits, *options)[-1])


def load_and_damage(path, cuts, edits, *options):
    """In one process: what load() returns, and the file's descriptions and warnings by key."""
    copy = path.with_suffix(".sdf")
    facts = {}
    for line in run_damage(path, cuts, edits, *options, "--copy", copy)[:-1]:
        key, _, text = line.partition("=")
        facts[key] = f"{facts[key]} {text}" if key in facts else text
    return read_sdf(copy), facts
