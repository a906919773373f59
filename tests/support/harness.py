"""What all tests of the command line share."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
HILLDALE = os.environ.get("HILLDALE", str(ROOT / "build" / "hilldale"))
SHARED = Path(os.environ.get("HILLDALE_SHARED", ROOT.parent / "shared"))
SANITIZED = os.environ.get("HILLDALE_SANITIZERS") == "yes"

needs_shared = pytest.mark.skipif(
    not (SHARED / "data").is_dir(), reason="the folder of real instrument files is absent"
)
needs_gwyddion = pytest.mark.skipif(
    not shutil.which("gwyddion"), reason="Gwyddion is not installed"
)


def unwrapped():
    """The program behind Libtool's script, which costs a third of each run, and its variables."""
    folder = Path(HILLDALE).resolve().parent / ".libs"
    if not (folder / "hilldale").exists():
        return HILLDALE, {}
    paths = filter(None, [str(folder), os.environ.get("LD_LIBRARY_PATH")])
    return folder / "hilldale", {"LD_LIBRARY_PATH": os.pathsep.join(paths)}


def run(*arguments, status=0, stdin=None, env=None):
    """Runs hilldale, checks its exit status (unless that is None), and decodes its output."""
    program, variables = unwrapped()
    done = subprocess.run(
        [program, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        env={**os.environ, **variables, **(env or {})},
        timeout=300,
    )
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    assert "Sanitizer" not in done.stderr and "runtime error" not in done.stderr, done.stderr
    assert status is None or done.returncode == status, done.stderr
    return done


def run_json(*arguments, **options):
    return json.loads(run(*arguments, "--json", "-", **options).stdout)


def values(result):
    """The parameters of a result, by name."""
    return {name: entry["value"] for name, entry in result["parameters"].items()}


def write_gsf(path, z, dx=1e-6, dy=1e-6):
    """Writes heights in metres, top row first, as 32-bit floats. Returns the path."""
    ny, nx = np.shape(z)
    head = (
        f"Gwyddion Simple Field 1.0\nXRes = {nx}\nYRes = {ny}\nXReal = {nx * dx:.17g}\n"
        f"YReal = {ny * dy:.17g}\nXYUnits = m\nZUnits = m\n"
    ).encode()
    path.write_bytes(head + bytes(4 - len(head) % 4) + np.asarray(z, "<f4").tobytes())
    return path


def read_gsf(path):
    """Returns the heights, top row first, with dx and dy."""
    raw = Path(path).read_bytes()
    end = raw.index(0)
    lines = [line.split("=", 1) for line in raw[:end].decode().splitlines()[1:]]
    head = {key.strip(): value for key, value in lines}
    nx, ny = int(head["XRes"]), int(head["YRes"])
    z = np.frombuffer(raw[-4 * nx * ny :], "<f4").reshape(ny, nx).astype(float)
    return z, float(head["XReal"]) / nx, float(head["YReal"]) / ny
