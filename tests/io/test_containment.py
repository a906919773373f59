"""The libraries behind the readers stay out of the host's way."""

import os
import re
import subprocess
from pathlib import Path

import pytest
import specimens as make
from harness import HILLDALE, ROOT
from seeds import DATX_WRITER, seeds
from specimens import NM, SOLID, SPECIMENS

PROGRAMS = Path(HILLDALE).parent / "tests" / "io"
BAD_UTF16 = '<recipe version="1">'.encode("utf-16") + b"\0\xd8<\0" * 9

# Each makes its library complain.
NOISY = {
    "encoding.xml": BAD_UTF16,
    "declared.xml": b'<?xml version="1.0" encoding="Shift_JIS"?><recipe>\xff\xff\xff</recipe>',
    "unclosed.xml": b'<recipe version="1"><x:title></recipe>',
    "encoding.x3p": make.archive({"main.xml": BAD_UTF16}),
    "unclosed.x3p": make.archive({"main.xml": "<a><b></a>"}),
    "width.tif": make.tiff(NM, "<f4", {256: ("I", 0)}),
    "strip.tif": make.tiff(NM, "<f4", {259: ("H", 8)}),
    "chunk.png": make.png(SOLID).replace(b"IDAT", b"IDAX"),
}


@pytest.mark.parametrize("program", ["host", "host_of_old_libtiff"])
def test_threads_and_handlers(program, tmp_path):
    good = {name: specimen.data for name, specimen in SPECIMENS.items()}
    good["text.csv"] = b"1,5,2,8\n7,3,9,4\n"
    good["recipe.xml"] = (ROOT / "profiles" / "general.xml").read_bytes()
    if DATX_WRITER.exists():
        good["zygo.datx"] = subprocess.check_output(DATX_WRITER)
    files = good | NOISY
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    done = subprocess.run([PROGRAMS / program, *files], cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stderr.decode()) == (0, "")
    assert [status == b"0" for status in done.stdout.split()] == [name in good for name in files]


def starve(folder, kind, files):
    arguments = []
    for name, data in files.items():
        (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)
        arguments += [kind, name]
    # The program counts leaks itself, and knows which to excuse.
    environment = {"CMOCKA_MESSAGE_OUTPUT": "TAP", "ASAN_OPTIONS": "detect_leaks=0"}
    done = subprocess.run(
        [PROGRAMS / "starve", *arguments],
        cwd=folder,
        env=os.environ | environment,
        capture_output=True,
        text=True,
    )
    failures = [line for line in done.stdout.splitlines() if not re.match(r"(# )?ok|1\.\.", line)]
    assert (done.returncode, done.stderr, failures) == (0, "", []), "\n".join(failures)
    assert done.stdout.count("ok 1 - ") == len(files) > 0


@pytest.fixture(scope="module")
def first_seeds():
    """The content of each target's seeds."""
    found = {}
    for target, _, content in seeds():
        found.setdefault(target, []).append(content)
    return found


def test_lack_of_memory_in_readers(tmp_path, first_seeds):
    files = {name: specimen.data for name, specimen in SPECIMENS.items()}
    files |= {f"{i}.txt": text for i, text in enumerate(first_seeds["text"])}
    files |= {f"{i}.datx": data for i, data in enumerate(first_seeds.get("zygo-datx", []))}
    starve(tmp_path, "map", files)


def test_lack_of_memory_in_writers(tmp_path):
    starve(tmp_path, "write", {"a.x3p": SPECIMENS["x3p-double"].data})


@pytest.mark.parametrize("kind", ["instrument", "lot", "network", "recipe", "softgauges"])
def test_lack_of_memory_in_documents(kind, tmp_path, first_seeds):
    files = {"first.file": first_seeds[kind][0]}
    if kind == "recipe":
        files["result.json"] = first_seeds["result"][0]
    starve(tmp_path, kind, files)


def test_lack_of_memory_in_a_layout(tmp_path, first_seeds):
    *_, labels, layout = first_seeds["layout"]
    (tmp_path / "labels.xml").write_text(labels)
    (tmp_path / "logo.png").write_bytes(make.png(SOLID, depth=8))
    files = '<labels file="labels.xml"/><logo file="logo.png"/><part>'
    starve(tmp_path, "layout", {"layout.xml": layout.replace("<part>", files)})
