"""The fuzz targets, built by the suite's compiler, on their seeds and on what they once found."""

import subprocess
from pathlib import Path

import seeds
from harness import HILLDALE

REPLAY = Path(HILLDALE).parent / "tests" / "fuzz" / "replay"


def replay(folder, inputs):
    """The names of all targets, and the status of each input."""
    seeds.write(folder, inputs)
    done = subprocess.run([REPLAY, folder], capture_output=True, text=True, timeout=300)
    assert (done.returncode, done.stderr) == (0, ""), done.stdout[-200:]
    lines = [line.split("\t") for line in done.stdout.splitlines()]
    statuses = {int(line[0].rpartition("-")[2]): int(line[1]) for line in lines if line[1:]}
    return {line[0] for line in lines if not line[1:]}, [statuses[i] for i in range(len(inputs))]


def test_every_target_accepts_its_seeds(tmp_path):
    inputs = list(seeds.seeds())
    targets, statuses = replay(tmp_path, inputs)
    assert [seed for seed, status in zip(inputs, statuses, strict=True) if status] == []
    seeded = {target for target, _, _ in inputs}
    assert targets - seeded == (set() if seeds.DATX_WRITER.exists() else {"zygo-datx"})
