"""The line of progress. A run waits for its input until the test has seen the line, so no test
depends on the machine's speed."""

import contextlib
import os
import pty
import re
import select
import subprocess

import numpy as np
import pytest
from harness import unwrapped, write_gsf

ERASE = b"\r\033[K"


@pytest.fixture
def measurement(tmp_path):
    z = np.random.default_rng(1).normal(size=(12, 16)) * 1e-7
    return write_gsf(tmp_path / "map.gsf", z).read_bytes()


def start(arguments, folder, stdout, stderr):
    program, variables = unwrapped()
    return subprocess.Popen(
        [program, *arguments],
        cwd=folder,
        env={**os.environ, **variables},
        stdin=subprocess.PIPE,
        stdout=stdout,
        stderr=stderr,
    )


def on_terminal(arguments, folder, data):
    """What the terminal gets, from a run that is fed only once it shows that it reads."""
    ours, theirs = pty.openpty()
    seen = b""
    with start(arguments, folder, theirs, theirs) as process, open(ours, "rb", 0) as terminal:
        os.close(theirs)
        while b"read" not in seen:
            assert select.select([terminal], [], [], 300)[0], "no progress is shown"
            seen += terminal.read(4096)
        process.communicate(data)
        with contextlib.suppress(OSError):  # how a terminal ends
            while chunk := terminal.read(4096):
                seen += chunk
    return seen


@pytest.mark.parametrize(
    "call, last",
    [
        ("analyze - --parameters=Sq --pdf a.pdf", b"root mean square"),
        ("analyze - map.gsf --parameters=Sq", b"Verdict on the part"),
        ("network -", b"peak"),
        ("convert - a.sdf", b""),
        ("plot surface - a.png", b""),
        ("calibrate grating -", b"hilldale: "),
    ],
)
def test_the_line_is_erased_before_anything_else_is_printed(tmp_path, measurement, call, last):
    seen = on_terminal(call.split(), tmp_path, measurement)
    before, *pieces, rest = seen.split(ERASE)
    assert not before and pieces[0].startswith((b"read, 0:", b"1 of 2, read, 0:")) and last in rest
    for piece in [*(piece for piece in pieces if b"\n" in piece), rest]:
        assert not re.search(rb"[a-z%], \d+:\d\d", piece)


def test_there_is_no_line_without_a_terminal(tmp_path, measurement):
    """It waits for longer than a later run on a terminal takes to show its line."""
    call = ["convert", "-", "a.sdf"]
    with start(call, tmp_path, subprocess.PIPE, subprocess.PIPE) as process:
        on_terminal(call, tmp_path, measurement)
        assert ERASE not in b"".join(process.communicate(measurement))
