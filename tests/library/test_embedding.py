"""The built libraries as a host meets them: examples, symbols, locale and limits."""

import json
import os
import re
import resource
import shlex
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from harness import HILLDALE, ROOT, SANITIZED, run, run_json, unwrapped, values, write_gsf

LIBRARIES = Path(HILLDALE).resolve().parent / ".libs"
HERE = Path(__file__).parent
ENVIRONMENT = {**os.environ, "LD_LIBRARY_PATH": str(LIBRARIES), "SOURCE_DATE_EPOCH": "0"}
unsanitized = pytest.mark.skipif(SANITIZED, reason="the sanitizers need the process to themselves")


def output(*call, env=None, status=0):
    done = subprocess.run(call, capture_output=True, text=True, env={**ENVIRONMENT, **(env or {})})
    assert done.returncode == status, done.stderr
    return done.stdout


def compiled(source, folder, *options):
    compiler = (
        os.environ.get("CXX", "c++") if source.suffix == ".cpp" else os.environ.get("CC", "cc")
    )
    flags = shlex.split(os.environ.get("EXTRA_CFLAGS", ""))
    flags += ["-Wall", "-Wextra", "-Wpedantic", f"-I{ROOT / 'src'}", f"-L{LIBRARIES}"]
    output(*shlex.split(compiler), *flags, source, *options, "-lhilldale", "-o", folder / "a.out")
    return folder / "a.out"


def egg_crate(folder, nx, ny):
    y, x = np.mgrid[0.5:ny, 0.5:nx] * (2 * np.pi / 20)
    return write_gsf(folder / "crate.gsf", -1e-6 * (np.cos(x) + np.cos(y)))


def test_the_first_program(tmp_path):
    program = compiled(ROOT / "examples" / "first.c", tmp_path, "-std=c99")
    density = float(output(program, egg_crate(tmp_path, 100, 80)).split()[0])
    assert density == pytest.approx(3 * 2 / (0.099 * 0.079), rel=1e-5)
    y, x = np.mgrid[:80, :100]
    bowed = write_gsf(tmp_path / "bowed.gsf", 1e-9 * (x - 50) ** 2 + 1e-7 * np.sin(x) * np.sin(y))
    assert re.search(r"^\[form\] .* Remedy: --form ", output(program, bowed), re.M)
    assert output(program, tmp_path / "absent", status=2) == ""


@pytest.fixture(scope="module")
def german(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locales")
    output("localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder / "de_DE")
    variables = {"LOCPATH": str(folder), "LC_ALL": "de_DE"}
    assert output("locale", "decimal_point", env=variables) == ",\n"
    return variables


def test_the_cpp_program_in_two_locales(tmp_path, german):
    source = ROOT / "examples" / "inspect.cpp"
    program = compiled(source, tmp_path, "-std=c++17", "-lhilldale-report")
    # Fontconfig keeps its configuration for the life of the process.
    quiet = {"ASAN_OPTIONS": "detect_leaks=0"}
    plain = output(program, tmp_path / "c.pdf", env={**quiet, "LC_ALL": "C"})
    result = json.loads(plain)
    assert (result["verdict"], values(result)["Shn"]) == ("pass", 48)
    assert values(result)["Sq"] == pytest.approx(0.5e-6, rel=0.01)
    assert output(program, tmp_path / "de.pdf", env={**quiet, **german}) == plain
    assert (tmp_path / "de.pdf").read_bytes() == (tmp_path / "c.pdf").read_bytes()


def test_every_file_is_the_same_in_a_german_locale(tmp_path, german):
    program = compiled(HERE / "write_everything.c", tmp_path, "-lhilldale-report")
    written = []
    for name, variables in (("plain", {"LC_ALL": "C"}), ("german", german)):
        folder = tmp_path / name
        folder.mkdir()
        said = output(program, folder, env={"ASAN_OPTIONS": "detect_leaks=0", **variables})
        assert said == ("0,5 0,5\n" if name == "german" else "0.5 0.5\n")
        written.append({path.name: path.read_bytes() for path in folder.iterdir()})
    assert len(written[0]) > 20
    assert [name for name in written[0] if written[0][name] != written[1][name]] == []


@unsanitized
def test_the_python_program():
    said = output(sys.executable, "-B", ROOT / "examples" / "numpy_ctypes.py")
    assert said.splitlines() == ["Sq = 1.0 µm", "12 hills, labelled up to 11", "1 at 60 % of Sz"]


def exported(name):
    """The version of each symbol that a library defines."""
    lines = output("nm", "--dynamic", "--defined-only", LIBRARIES / name).splitlines()
    symbols = [line.split()[-1].partition("@@") for line in lines if line.split()[-2] != "A"]
    return {symbol: version for symbol, _, version in symbols}


@pytest.mark.parametrize("name", ["hilldale", "hilldale-report"])
def test_a_library_exports_its_header_under_its_soname(name):
    assert f"[lib{name}.so.1]" in output("readelf", "--dynamic", LIBRARIES / f"lib{name}.so")
    symbols = exported(f"lib{name}.so")
    assert [symbol for symbol in symbols if not symbol.startswith("hd_")] == []
    public = {symbol for symbol, version in symbols.items() if "private" not in version}
    header = (ROOT / "src" / f"{name}.h").read_text()
    assert public == set(re.findall(r"^HD_API [^(]*\b(hd_\w+)\(", header, re.M))


def test_what_was_released_still_compiles_and_links(tmp_path):
    source = HERE / "released.c"
    assert output(compiled(source, tmp_path, "-Werror", "-lhilldale-report")) == ""
    symbols = {**exported("libhilldale.so"), **exported("libhilldale-report.so")}
    parts = source.read_text().split("/* Since 1.1 */")
    for node, part in zip(("hd_1", "hd_1.1"), parts, strict=True):
        released = {symbol for symbol, version in symbols.items() if version == node}
        assert released == set(re.findall(r"^FUNCTION\((hd_\w+)", part, re.M))


def limited(megabytes, *arguments, stack=8):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2)
        resource.setrlimit(resource.RLIMIT_STACK, (stack << 20,) * 2)

    program, variables = unwrapped()
    call = [program, *map(str, arguments)]
    environment = {**os.environ, **variables}
    return subprocess.run(call, capture_output=True, text=True, env=environment, preexec_fn=limit)


@unsanitized
def test_a_shrinking_address_space_gives_the_result_or_an_error(tmp_path):
    """FFTW, OpenMP and Pango would each end the process in their own way."""
    path = egg_crate(tmp_path, 400, 300)
    call = ("analyze", path, "--parameters", "Spd,Sal", "--threads", 4, "--json", "-")
    expected = run(*call).stdout
    least = next(size for size in range(16, 4096, 4) if limited(size, "--version").returncode == 0)
    endings = set()
    for size in range(least, least + 64, 2):
        done = limited(size, *call)
        endings.add(done.returncode)
        assert done.stdout == expected or (done.returncode == 2 and "memory" in done.stderr), size
    for size in range(least + 30, least + 700, 60):
        done = limited(size, *call, "--pdf", tmp_path / "a.pdf")
        assert done.returncode == 0 or (done.returncode == 2 and "memory" in done.stderr), size
    assert endings == {0, 2} and done.returncode == 0


@unsanitized
def test_threads_that_cannot_start_are_done_without(tmp_path):
    path = egg_crate(tmp_path, 400, 300)
    done = limited(1024, "analyze", path, "--threads", 8, "--json", "-", stack=2048)
    assert json.loads(done.stdout) == run_json("analyze", path)
