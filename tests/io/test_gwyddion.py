"""--reader gwyddion, with a stand-in for that program, and with the real one if it is installed."""

import gzip
import hashlib
import os
import subprocess
import time

import numpy as np
import pytest
import specimens as make
from harness import needs_gwyddion, run, run_json, unwrapped
from reading import load
from specimens import DX, DY, NM, SOLID

READER = ("--reader", "gwyddion")


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    """Installs a script that finds its files in $in and $out. None of them may be left over."""
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(scratch))
    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")
    (tmp_path / "made.gwy").write_bytes(make.gwy())

    def install(script):
        (tmp_path / "gwyddion").write_text(
            '#!/bin/sh\n[ "$1" = --version ] && echo "Gwyddion 9.87 (2040-01-01)" && exit\n'
            f'out="${{1#--convert-to-gwy=}}" in="$2"\n{script}\n'
        )
        (tmp_path / "gwyddion").chmod(0o700)

    yield install
    assert not list(scratch.iterdir())


def test_the_record_has_the_version_and_the_original_hash(stand_in, tmp_path):
    stand_in('cp "$in" seen; cp made.gwy "$out"')
    for data in (b"scan", gzip.compress(b"scan")):
        result = run_json("analyze", "-", *READER, "--parameters", "Sa", stdin=data)
        described = result["input"]
        assert (described["format"], described["reader"]) == ("gwyddion", "Gwyddion 9.87")
        assert described["sha256"] == hashlib.sha256(data).hexdigest()
        assert result["settings"]["reader"] == "gwyddion"
        assert (tmp_path / "seen").read_bytes() == b"scan"


@pytest.mark.parametrize(
    ("name", "extension"), [("--help.spm", ".spm"), ("a.ibw.gz", ".ibw"), ("a.$(b c)", "")]
)
def test_it_works_in_private_and_within_limits(stand_in, tmp_path, name, extension):
    stand_in(
        '{ echo "$in"; echo "$HOME"; stat -c %a "$HOME"; ulimit -v; } > seen\n'
        'mkdir -p "$HOME/.gwyddion/ui"; ln -s "$PWD" "$HOME/link"; cp made.gwy "$out"'
    )
    (tmp_path / name).write_bytes(gzip.compress(b"scan") if name.endswith("gz") else b"scan")
    run("info", *READER, "--", name)
    given, home, mode, kilobytes = (tmp_path / "seen").read_text().splitlines()
    assert home.startswith(f"{tmp_path}/scratch/") and given == f"{home}/input{extension}"
    assert (mode, int(kilobytes)) == ("700", 1 << 20)


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ('echo "$in: No module." >&2; exit 1', "Gwyddion cannot read it: No module."),
        ('cp made.gwy "$out"; exit 1', "Gwyddion cannot read it"),
        ("exit 0", "Gwyddion cannot read it"),
        ('cp made.gwy "$out"; kill -SEGV $$', "crashed with signal 11"),
        ('echo 1 2 3 4 > "$out"', "no GWY file"),
        ('head -c 300 made.gwy > "$out"', "as Gwyddion converted it: the file is truncated"),
    ],
)
def test_failures(stand_in, script, cause):
    stand_in(script)
    assert cause in run("info", "-", *READER, stdin=b"scan", status=2).stderr


def test_what_is_missing_is_named(stand_in, tmp_path):
    for variable, cause in (("PATH", "install the package gwyddion"), ("TMPDIR", "TMPDIR")):
        env = {variable: str(tmp_path / "absent")}
        assert cause in run("info", "-", *READER, stdin=bytes(1 << 20), status=2, env=env).stderr


def test_heights_go_before_the_motion_of_a_cantilever(stand_in, tmp_path):
    stand_in('cp "$in" "$out"')
    channels = b"/0/data/title\0sAmplitude\0/0/data\0o" + make.gwy_field(SOLID[::-1] * 1e-9, b"m")
    channels += b"/1/data/title\0sZ\0/1/data\0o" + make.gwy_field(SOLID * 1e-9, b"m")
    path = tmp_path / "scan"
    path.write_bytes(b"GWYP" + make.gwy_object(b"GwyContainer", channels))
    np.testing.assert_allclose(load(path, tmp_path, *READER)[0], SOLID * 1e-9)
    chosen = load(path, tmp_path, *READER, "--channel", "amplitude")[0]
    np.testing.assert_allclose(chosen, SOLID[::-1] * 1e-9)


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("it never happened")


def test_a_killed_host_leaves_nothing_behind(stand_in, tmp_path):
    stand_in("touch started; exec sleep 600")
    program, variables = unwrapped()
    with subprocess.Popen(
        [program, "info", "made.gwy", *READER], env=os.environ | variables
    ) as host:
        wait_until((tmp_path / "started").exists)
        assert list((tmp_path / "scratch").iterdir())
        host.kill()
    wait_until(lambda: not list((tmp_path / "scratch").iterdir()))


@needs_gwyddion
def test_the_real_program(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    (tmp_path / "home").mkdir()
    path = tmp_path / "part.gsf"
    path.write_bytes(make.gsf())
    z, dx, dy = load(path, tmp_path, *READER)
    np.testing.assert_allclose(z, NM * 1e-9, rtol=1e-6)
    assert (dx, dy) == pytest.approx((DX, DY))
    assert "cannot read it" in run("info", "-", *READER, stdin=b"\1\2\3", status=2).stderr
    assert not list((tmp_path / "home").iterdir())
