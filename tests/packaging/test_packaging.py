"""The tarball and the lists of packages. .ci/release proves the installations themselves."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from harness import HILLDALE, ROOT, run

BUILD = Path(HILLDALE).parent


def files_in(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module")
def tarball(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist") / "hilldale"
    call = ["make", "-s", "-C", BUILD, "-o", "Makefile", "distdir", f"distdir={folder}"]
    subprocess.run(call, check=True, env={**os.environ, "MAKEFLAGS": ""})
    return folder


@pytest.mark.skipif(not (ROOT / ".git").exists() or not shutil.which("git"), reason="no checkout")
def test_the_tarball_holds_every_tracked_file(tarball):
    call = ["git", "-C", ROOT, "ls-files", "-z"]
    tracked = set(subprocess.check_output(call, text=True).split("\0")[:-1])
    assert "configure.ac" in tracked
    assert tracked - files_in(tarball) == set()


def test_the_tarball_holds_nothing_compiled(tarball):
    names = files_in(tarball)
    assert "configure" in names
    assert [name for name in names if (tarball / name).read_bytes()[:4] == b"\x7fELF"] == []


def test_debian_and_bootstrap_ask_for_the_same_packages():
    lists = re.findall(r'(?:BUILD|TEST)_PACKAGES="([^"]*)"', (ROOT / "bootstrap").read_text())
    field = re.search(r"Build-Depends:(.*?)\n\n", (ROOT / "debian/control").read_text(), re.S)
    debian = set(re.findall(r"^ ([\w.+-]+)", field[1], re.M)) - {"debhelper-compat"}
    implied = {"build-essential", "autoconf", "automake", "libtool"}
    assert set(" ".join(lists).split()) - implied == debian


def test_the_debian_package_has_the_program_s_version():
    version = re.match(r"hilldale \((.*?)\)", (ROOT / "debian/changelog").read_text())[1]
    assert version in run("--version").stdout.split()
