"""What a host may do around Hilldale: use FFTW, fork, unload it, confine it and set up OpenMP."""

import json
import os
import re
import shlex
import subprocess
from pathlib import Path

import numpy as np
import pytest
import specimens as make
from harness import HILLDALE, ROOT, SANITIZED, run, unwrapped, write_gsf
from specimens import NM, SOLID, SPECIMENS

LIBRARIES = Path(HILLDALE).resolve().parent / ".libs"
CORES = sorted(os.sched_getaffinity(0))
unsanitized = pytest.mark.skipif(SANITIZED, reason="the sanitizers have their own allocator")
two_cores = pytest.mark.skipif(len(CORES) < 2, reason="one core cannot be shared out")


@pytest.fixture(autouse=True)
def plain_openmp(monkeypatch):
    for name in list(os.environ):
        if re.match("G?OMP_(?!WAIT)", name):
            monkeypatch.delenv(name)


def build(folder, name, *options):
    source = Path(__file__).parent / "hosts" / f"{name}.c"
    compiler = [*shlex.split(os.environ.get("CC", "cc")), "-D_GNU_SOURCE"]
    subprocess.run([*compiler, source, *options, "-o", folder / name], check=True)
    return folder / name


def host(folder, name, *libraries):
    flags = shlex.split(os.environ.get("EXTRA_CFLAGS", ""))
    flags += [f"-I{ROOT / 'src'}", f"-L{LIBRARIES}", "-pthread", "-rdynamic"]
    return build(folder, name, *flags, "-Wl,--no-as-needed", *libraries, "-ldl")


def preloaded(folder, name):
    shim = build(folder, name, "-shared", "-fPIC")
    return {"LD_PRELOAD": str(shim), "ASAN_OPTIONS": "verify_asan_link_order=0"}


def said(*call):
    # Fontconfig and FFTW keep their tables for the life of the process.
    variables = {"LD_LIBRARY_PATH": str(LIBRARIES), "ASAN_OPTIONS": "detect_leaks=0"}
    done = subprocess.run(call, capture_output=True, text=True, env=os.environ | variables)
    assert done.returncode == 0, done.stderr
    return done.stdout.strip()


@pytest.fixture(scope="module")
def part(tmp_path_factory):
    """Large enough for threads."""
    z = np.random.default_rng(1).normal(0, 1e-6, (150, 400))
    return write_gsf(tmp_path_factory.mktemp("part") / "part.gsf", z, dy=2e-6)


@pytest.fixture(scope="module", params=["fftw3_omp", "fftw3_threads"])
def fftw_host(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(request.param)
    return host(folder, "fftw", f"-l{request.param}", "-lhilldale", "-lfftw3")


def test_one_thread_at_a_time_is_in_the_planner(fftw_host, part):
    assert said(fftw_host, part, "overlap") == "0 overlaps"


def test_a_fork_waits_for_the_planner(fftw_host, part):
    assert said(fftw_host, part, "fork") == "child's status 0"


def test_the_hosts_planner_threads_stay_its_own(fftw_host, part):
    if "define HAVE_FFTW_PLANNER_NTHREADS" not in (LIBRARIES.parent / "config.h").read_text():
        pytest.skip("FFTW before 3.3.9 does not tell its number of threads")
    assert said(fftw_host, part, "threads") == "same result, 0 threaded plans, then 1 of the host"


@pytest.mark.parametrize("name", ["libhilldale.so.1", "libhilldale-report.so.1"])
def test_a_host_goes_on_after_dlclose(name, part, tmp_path):
    assert said(host(tmp_path, "unload", "-lfftw3"), LIBRARIES / name, part) == "still loaded"


@unsanitized
@pytest.mark.parametrize("name", ["x3p-double", "geotiff-scaled"])
def test_threads_without_an_arena_read(name, tmp_path):
    (tmp_path / name).write_bytes(SPECIMENS[name].data)
    assert said(host(tmp_path, "cramped", "-lhilldale"), tmp_path / name) == "0 failures"


@pytest.fixture(scope="module")
def stale(tmp_path_factory):
    return preloaded(tmp_path_factory.mktemp("stale"), "stale_errno")


def assert_alike(stale, *call, status=0):
    plain, other = (run(*call, status=status, env=env) for env in ({}, stale))
    assert (other.stdout, other.stderr) == (plain.stdout, plain.stderr)


MAPS = {
    **{name: SPECIMENS[name].data for name in SPECIMENS if re.search("x3p-do|plux|geot", name)},
    "ampersand.x3p": make.x3p(make.pack(NM * 1e-9, "<f8"), comment="a & b"),
}
DAMAGED = {
    "unclosed.x3p": make.archive({"main.xml": "<a><b></a>"}),
    "cut.x3p": SPECIMENS["x3p-double"].data[:-30],
    "strip.tif": make.tiff(NM, "<f4", {259: ("H", 8)}),
}


@unsanitized
@pytest.mark.parametrize("name", MAPS | DAMAGED)
def test_a_stale_errno_changes_no_reading(name, stale, tmp_path):
    (tmp_path / name).write_bytes((MAPS | DAMAGED)[name])
    scale = () if name in MAPS else ("--spacing", "1um", "--z-unit", "nm")
    assert_alike(stale, "info", tmp_path / name, *scale, status=0 if name in MAPS else 2)


@unsanitized
def test_a_stale_errno_changes_no_document(stale, part, tmp_path):
    call = ("analyze", part, "--parameters", "Sa", "--threads", 1)
    run(*call, "--json", tmp_path / "result.json")
    (tmp_path / "cut.json").write_text((tmp_path / "result.json").read_text()[:-9])
    (tmp_path / "cut.xml").write_text('<recipe version="1"><title></recipe>')
    for recipe in (ROOT / "profiles" / "general.xml", tmp_path / "result.json"):
        assert_alike(stale, *call, "--recipe", recipe)
    for recipe in ("cut.json", "cut.xml"):
        assert_alike(stale, *call, "--recipe", tmp_path / recipe, status=2)
    (tmp_path / "logo.png").write_bytes(make.png(SOLID, depth=8))
    (tmp_path / "layout.xml").write_text('<layout version="1"><logo file="logo.png"/></layout>')
    assert_alike(stale, *call, "--layout", tmp_path / "layout.xml", "--pdf", tmp_path / "a.pdf")


@pytest.fixture(scope="module")
def observer(tmp_path_factory):
    folder = tmp_path_factory.mktemp("observer")
    return preloaded(folder, "observer") | {"MOCK_ROOT": str(folder)}


def threads(who, done):
    """For each such process, the number of cores that each of its threads may use."""
    lines = re.findall(f"^{who}:(.*)", done.stderr, re.M)
    return [[int(cores) for cores in line.split()] for line in lines]


def batch(part, folder, *options, env):
    return run("batch", part, "--out", folder / "out", "--parameters", "Sq", *options, env=env)


@two_cores
@pytest.mark.parametrize(
    ("name", "value", "cores"),
    [
        ("OMP_PROC_BIND", "true", len(CORES)),
        ("OMP_PLACES", ",".join(f"{{{core}}}" for core in CORES[:2]), 2),
        ("OMP_PLACES", f"{{{CORES[-1]}}}", 1),
        ("GOMP_CPU_AFFINITY", " ".join(map(str, CORES[:2])), 2),
    ],
)
def test_workers_share_all_of_openmps_places(name, value, cores, observer, part, tmp_path):
    done = batch(part, tmp_path, env=observer | {name: value})
    assert threads("worker", done) == [[cores] * cores]


@unsanitized
@pytest.mark.parametrize("variable", ["OMP_STACKSIZE=512M", "GOMP_STACKSIZE=524288"])
def test_stacks_are_outside_the_memory_budget(variable, observer, part, tmp_path):
    env = observer | dict([variable.split("=")])
    done = batch(part, tmp_path, "--threads", 2, "--memory", "500M", env=env)
    assert [len(worker) for worker in threads("worker", done)] == [2]
    done = run(
        "batch", part, "--out", tmp_path, "--threads", 2, "--memory", "1M", env=env, status=2
    )
    assert "out of memory within the budget" in done.stderr


@unsanitized
@pytest.mark.parametrize("variable", ["OMP_STACKSIZE=2G", "GOMP_STACKSIZE=2097152"])
def test_threads_whose_stacks_do_not_fit_are_done_without(variable, part):
    call = ("analyze", str(part), "--threads", "2", "--json", "-")
    confined = ("sh", "-c", f'ulimit -v 1048576 && exec env {variable} "$@"', "sh", unwrapped()[0])
    assert json.loads(said(*confined, *call)) == json.loads(run(*call).stdout)


def test_tiny_stacks_are_not_used(part):
    call = ("analyze", part, "--threads", 2, "--json", "-")
    assert run(*call, env={"OMP_STACKSIZE": "16K"}).stdout == run(*call).stdout


@two_cores
@pytest.mark.parametrize(("quota", "cores"), [(30000, 1), (100000, 1), (110000, 2)])
def test_a_quota_limits_the_default_cores(quota, cores, observer, part, tmp_path):
    for name, text in {
        "proc/self/cgroup": "0::/",
        "sys/fs/cgroup/cpu.max": f"{quota} 100000",
    }.items():
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text(text + "\n")
    env = observer | {"MOCK_ROOT": str(tmp_path)}
    assert [len(worker) for worker in threads("worker", batch(part, tmp_path, env=env))] == [cores]

    def team(*options, **variables):
        done = run("analyze", part, "--parameters", "Sq", *options, env=env | variables)
        return len(threads("command", done)[0])

    assert (team(), team("--threads", 3), team(OMP_NUM_THREADS="3")) == (cores, 3, 3)
