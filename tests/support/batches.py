"""Small parts for a batch, and ways to follow its run."""

import contextlib
import json
import os
import subprocess
import time

import numpy as np
from harness import unwrapped, write_gsf

BARE = ("--form", "none", "--s-filter", "none", "--parameters", "Sq")


def noise(path, seed=0, shape=(24, 31)):
    path.parent.mkdir(parents=True, exist_ok=True)
    return write_gsf(path, np.random.default_rng(seed).normal(0, 1e-6, shape), 1e-6, 2e-6)


def chequer(path, sq):
    """A part whose Sq is `sq` micrometres."""
    path.parent.mkdir(parents=True, exist_ok=True)
    return write_gsf(path, sq * 1e-6 * (-1.0) ** np.add.outer(range(6), range(8)))


def results(out, name="results.jsonl"):
    """The whole lines, each of which must be JSON."""
    path = out / name
    return [json.loads(t) for t in path.read_bytes().split(b"\n")[:-1]] if path.exists() else []


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found


@contextlib.contextmanager
def started(*arguments, **options):
    program, variables = unwrapped()  # the children of Libtool's script would pass for workers
    call = [program, *map(str, arguments)]
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, **options}
    with subprocess.Popen(call, env={**os.environ, **variables}, **options) as process:
        try:
            yield process
        finally:
            process.kill()
