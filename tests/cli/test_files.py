"""No file is lost: what an output may replace, and what a failing file system does to a run."""

import errno
import json
import os
import re
import resource
import shlex
import shutil
import socket
import struct
import subprocess
import zipfile
import zlib
from pathlib import Path

import numpy as np
import pytest
from batches import BARE, chequer, noise, results, started, wait_for
from harness import HILLDALE, ROOT, SHARED, needs_shared, run, run_json, unwrapped
from pdf import tool

RELEASED = ROOT / "tests" / "compatibility" / "1.0"
REFUSAL = "does not overwrite it; give the output another name"
CURVES = "material-ratio autocorrelation autocorrelation-2d power-spectrum angular-spectrum"

# Each way to name an output, with the name's extension and the kind that is written.
OUTPUTS = [
    ("analyze IN --parameters Sq --json", "json", "json"),
    ("analyze IN --parameters Sq --pdf", "pdf", "pdf"),
    *((f"analyze IN --parameters Sq --{curve}", "csv", "table") for curve in CURVES.split()),
    *((f"network IN --{o}", "json", "json") for o in ("json", "summary", "tree", "refinements")),
    ("network IN --graphml", "xml", "graphml"),
    ("network IN --csv", "csv", "table"),
    ("network IN --prune none --hill-labels", "csv", "labels"),
    ("network IN --dale-labels", "csv", "labels"),
    ("network IN --contour-lines", "csv", "table"),
    ("network IN --save", "hdn", "network"),
    ("network IN --tree-plot", "svg", "svg"),
    ("curve IN --json", "json", "json"),
    ("curve IN --csv", "csv", "table"),
    ("curve IN --diagram", "csv", "table"),
    ("plot pruning IN", "png", "png"),
    ("info IN --json", "json", "json"),
    ("recipe write", "xml", "recipe"),
    (f"calibrate show {shlex.quote(str(RELEASED / 'instrument.xml'))} --json", "json", "json"),
    *(("convert IN", kind, kind) for kind in ("x3p", "sdf", "sur", "gsf", "csv")),
]


@pytest.fixture(autouse=True)
def part(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return noise(tmp_path / "IN")


@pytest.fixture(scope="module")
def faults(tmp_path_factory):
    shim = tmp_path_factory.mktemp("shim") / "faults.so"
    compiler = shlex.split(os.environ.get("CC", "cc"))
    source = Path(__file__).with_name("faults.c")
    subprocess.run([*compiler, "-shared", "-fPIC", "-o", shim, source, "-ldl"], check=True)
    return {"LD_PRELOAD": str(shim), "ASAN_OPTIONS": "verify_asan_link_order=0"}


def grey_png():
    def chunk(name, data):
        return (
            struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        )

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 16, 0, 0, 0, 0))
    return (
        b"\x89PNG\r\n\x1a\n"
        + header
        + chunk(b"IDAT", zlib.compress(bytes(3)))
        + chunk(b"IEND", b"")
    )


def foreign_files():
    counts = np.random.default_rng(2).integers(0, 4096, (9, 12))
    return {
        "matrix": b"0.1,0.2,0.3\n0.4,0.5,0.6\n",
        "counts": "".join(",".join(map(str, row)) + "\n" for row in counts).encode(),
        "profile": b"x [m],z [m]\n0,1e-6\n1e-6,2e-6\n",
        "list": "0 0 1\n1 0 2\n".encode("utf-16"),
        "grey": grey_png(),
        "notes": b"Ask about the recipe.\n",
        "settings": b'{"schema": "other/1"}\n',
        "layout": b'<?xml version="1.0"?>\n<!-- <recipe> <svg> -->\n<layout version="1"/>\n',
        "spreadsheet": b"PK\3\4" + bytes(26) + b"xl/workbook.xml",
    }


def refuse(*arguments, victim):
    before = victim.read_bytes(), sorted(os.listdir())
    done = run(*arguments, status=2)
    assert done.stdout == "" and f"{victim}: " in done.stderr
    assert (victim.read_bytes(), sorted(os.listdir())) == before
    return done.stderr


def test_an_output_replaces_its_own_kind_and_no_other():
    samples = {}
    for call, extension, kind in OUTPUTS:
        out = Path(f"out.{extension}")
        out.write_bytes(samples.get(kind, b""))  # another of its kind, or as from mktemp
        run(*shlex.split(call), out)
        samples[kind] = out.read_bytes()
        inode = out.stat().st_ino
        run(*shlex.split(call), out)
        assert out.stat().st_ino != inode
    samples |= foreign_files()
    calls = {kind: (call, extension) for call, extension, kind in OUTPUTS}
    for kind, (call, extension) in calls.items():
        for other in samples.keys() - {kind}:
            out = Path(f"out.{extension}")
            out.write_bytes(samples[other])
            assert REFUSAL in refuse(*shlex.split(call), out, victim=out), (kind, other)


def test_every_output_is_refused_before_the_input_is_read(part):
    part.unlink()
    more = ["verify --json", "verify --pdf", "calibrate noise IN IN --instrument", "synth gaussian"]
    more += ["calibrate noise IN IN --pdf", "curve IN --plot", "network IN --plot"]
    for call in [call for call, _, _ in OUTPUTS] + more:
        victim = Path("raw.csv")
        victim.write_bytes(b"1.5,2\n3,4\n")
        assert REFUSAL in refuse(*shlex.split(call), victim, victim=victim), call


def test_a_glob_after_an_option_costs_no_measurement_and_writes_nothing():
    first, second = noise(Path("a.gsf")), noise(Path("b.gsf"), 1)
    refuse("analyze", "--json", "new.json", "--pdf", first, second, victim=first)
    refuse("analyze", "--pdf", "new.pdf", "--json", first, second, victim=first)
    Path("link.json").symlink_to(first)
    refuse("analyze", "--json", "link.json", second, victim=Path("link.json"))
    assert "both" in run("analyze", second, "--json", "x", "--pdf", "./x", status=2).stderr


@needs_shared
def test_no_real_measurement_passes_for_an_output_that_is_no_map():
    victim = Path("victim")
    for folder in sorted(path for path in (SHARED / "data" / "files").iterdir() if path.is_dir()):
        with open(min(path for path in folder.rglob("*") if path.is_file()), "rb") as source:
            victim.write_bytes(source.read(20000))
        for option in ("--json", "--csv", "--hill-labels"):
            assert REFUSAL in refuse("network", "IN", option, victim, victim=victim), folder


def test_outputs_of_the_first_release_are_replaced():
    for name, call in {
        "result.json": "analyze IN --json",
        "network.hdn": "network IN --save",
        "recipe.xml": "recipe write",
    }.items():
        shutil.copyfile(RELEASED / name, name)
        run(*call.split(), name)
        assert Path(name).read_bytes() != (RELEASED / name).read_bytes()
    shutil.copytree(RELEASED / "merged", "out", copy_function=shutil.copyfile)
    run("batch", "IN", "--out", "out", *BARE)


@pytest.mark.parametrize(
    "name",
    "results.csv results.dfq lot.json lot.pdf results.jsonl superseded.jsonl run.json".split(),
)
def test_a_run_leaves_a_strangers_file_that_has_the_name_of_an_output(name):
    victim = Path(name)
    victim.write_bytes(b"%PDF-1.4\n" if name == "lot.pdf" else b"1.5,2\n3,4")
    refuse("batch", "IN", "--out", ".", *BARE, victim=victim)


def test_exported_softgauges_replace_only_maps_of_their_format():
    call = ("verify", RELEASED / "softgauges.xml", "--export", "gauges")
    run(*call)
    run(*call)
    *others, victim = sorted(Path("gauges").iterdir())
    for other in others:
        other.unlink()
    victim.write_bytes(b"1.5,2\n3,4\n")
    refuse(*call, "--json", "new.json", victim=victim)
    assert list(Path("gauges").iterdir()) == [victim]


def run_with(*arguments, **streams):
    program, variables = unwrapped()
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
    return subprocess.run([program, *arguments], env={**os.environ, **variables}, **streams)


@pytest.mark.parametrize("unlinked", [False, True])
@pytest.mark.parametrize(
    "name", ["/dev/stdout", "/dev/stderr", "/dev/fd/{}", "/proc/self/fd/{}", "link", "fds/{}"]
)
def test_a_descriptor_is_written_where_it_stands(name, unlinked):
    Path("link").symlink_to("/dev/stdout")
    Path("fds").symlink_to("/dev/fd")
    with open("log", "w+b", buffering=0) as log:
        log.write(b"before\n")
        if unlinked:
            os.unlink("log")
        fd = log.fileno()
        stream = {"/dev/stdout": "stdout", "link": "stdout", "/dev/stderr": "stderr"}.get(name)
        streams = {stream: log} if stream else {"pass_fds": [fd]}
        assert (
            run_with("analyze", "IN", *BARE, "--json", name.format(fd), **streams).returncode == 0
        )
        log.write(b"after\n")
        log.seek(0)
        first, *document, last = log.readlines()
    assert (first, last) == (b"before\n", b"after\n")
    assert "Sq" in json.loads(b"".join(document))["parameters"]


def test_a_descriptor_may_be_a_socket_but_not_closed_or_for_reading(part):
    ours, theirs = socket.socketpair()
    with ours, theirs:
        assert run_with("info", "IN", "--json", "/dev/stdout", stdout=theirs).returncode == 0
        assert json.loads(ours.recv(1 << 16))["input"]["file"] == "IN"
    assert "descriptor 9 is not open" in run("info", "IN", "--json", "/dev/fd/9", status=2).stderr
    before = part.read_bytes()
    with open(part) as source:
        done = run_with("convert", "-", "/dev/stdin", "--format", "gsf", stdin=source)
    assert done.returncode == 2 and part.read_bytes() == before


def is_complete(out):
    return json.loads(Path(out, "run.json").read_text())["complete"]


@pytest.mark.parametrize("shard", ["1/1", "1/2", "2/2"])
def test_a_folder_that_cannot_be_listed_leaves_the_run_incomplete(faults, shard):
    for name in "abcd":
        chequer(Path(f"lot/{name}.gsf"), 1)
    chequer(Path("lot/night/bad.gsf"), 9)
    call = ("batch", "lot", "--out", "out", "--shard", shard, *BARE, "--limit", "Sq<=2um")
    done = run(*call, env={**faults, "FAIL_LISTING": "bad.gsf"}, status=2)
    assert "lot/night: cannot list its files: Input/output error" in done.stderr
    assert not is_complete("out")
    assert run(*call, status=None).returncode in (0, 1) and is_complete("out")


def test_a_watch_outlasts_a_table_that_cannot_be_replaced(faults, monkeypatch):
    held = Path("held")
    held.touch()
    for name, value in {**faults, "FAIL_RENAME": "results.csv", "FAIL_WHILE": "held"}.items():
        monkeypatch.setenv(name, value)
    os.mkdir("lot")
    with started("watch", "lot", "--out", "out", "--settle", "0.05", *BARE) as watch:
        assert "results.csv: cannot write" in watch.stderr.readline()
        assert "trying again" in watch.stderr.readline()
        chequer(Path("lot/late.gsf"), 1)
        wait_for(lambda: "late.gsf" in Path("out/results.dfq").read_text("cp1252"))
        held.unlink()
        assert any("up to date again" in line for line in watch.stderr)
        assert "late.gsf" in Path("out/results.csv").read_text()
        watch.terminate()
        assert watch.wait() == 0


@pytest.mark.parametrize(
    "call",
    [
        "analyze IN --pdf x.pdf",
        "plot pruning IN x.png",
        "plot pruning IN x.svg",
        "batch IN --out . --pdf",
    ],
)
def test_without_a_font_nothing_is_drawn(call, tmp_path):
    Path("fonts.conf").write_text("<fontconfig></fontconfig>")
    done = run(*call.split(), env={"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}, status=2)
    assert "no font is installed" in done.stderr and "Pango" not in done.stderr
    assert not [path for path in Path().rglob("*") if path.suffix in (".pdf", ".png", ".svg")]


def test_a_very_long_word_is_printed_whole():
    def limit():  # only a guard: wrapping by words would take many minutes
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    word = "Ж" * 20000
    call = ("analyze", "IN", *BARE, "--meta", f"note={word}", "--pdf", "x.pdf")
    assert run_with(*call, preexec_fn=limit).returncode == 0
    assert tool("pdftotext", "x.pdf", "-").decode().count("Ж") >= len(word)


@pytest.mark.parametrize(
    "name", [b"Ger\xe4t", b"\x91\xaa\x92\xe8", b"tab\there ", "Gerät".encode()]
)
def test_a_path_is_bytes_in_settings_recipes_results_and_batches(name):
    folder = Path(os.fsdecode(name))
    shutil.copytree(RELEASED, folder, copy_function=shutil.copyfile)
    instrument = (folder / "instrument.xml").rename(folder / f"{folder}.xml")
    part = shutil.copyfile(folder / "map.csv", folder / f"{folder}.csv")
    settings = ("--instrument", instrument, "--parameters", "Sq")
    first = run_json("analyze", part, *settings)
    assert first["instrument"]["name"]
    Path("result.json").write_text(json.dumps(first))
    run("recipe", "write", "outer.xml", *settings)
    inner = folder / f"{folder}-recipe.xml"
    run("recipe", "write", inner, *settings)
    for recipe in ("result.json", "outer.xml", inner):
        assert run_json("analyze", part, "--recipe", recipe)["instrument"] == first["instrument"]
    looks = ("--layout", folder / "layout.xml", "--logo", folder / "logo.png", "--pdf")
    assert run_with("batch", part, "--out", folder / "out", *settings, *looks).returncode == 0
    assert results(folder / "out")[0]["instrument"] == first["instrument"]
    new = folder / f"{folder}-new.xml"
    run("calibrate", "noise", noise(Path("a"), 1), noise(Path("b"), 2), "--instrument", new)
    assert new.exists()


def access_of(path):
    status = path.stat()
    return status.st_uid, status.st_gid, status.st_mode


def test_replaced_files_keep_their_owner_group_and_mode():
    calls = [("batch", "lot", "--out", ".", *BARE), ("analyze", "IN", *BARE, "--json", "one.json")]
    chequer(Path("lot/b.gsf"), 1)
    for call in calls:
        run(*call)
    files = [*Path().glob("results.*"), *Path().glob("*.json")]
    for file in files:
        file.chmod(0o660)
        if os.geteuid() == 0:
            os.chown(file, 1234, 4321)
    before = list(map(access_of, files))
    chequer(Path("lot/a.gsf"), 2)
    for call in calls:
        run(*call)
    assert len(files) == 6 and list(map(access_of, files)) == before


def test_a_replaced_file_keeps_its_access_list():
    name, nobody = "system.posix_acl_access", 0xFFFFFFFF
    # The owner and user 1234 may write; the group may not, though the mask in the mode says so.
    entries = [(1, 6, nobody), (2, 6, 1234), (4, 0, nobody), (16, 6, nobody), (32, 0, nobody)]
    rights = struct.pack("<I", 2) + b"".join(struct.pack("<HHI", *entry) for entry in entries)
    Path("one.json").touch()
    try:
        os.setxattr("one.json", name, rights)
    except OSError:
        pytest.skip("the file system has no access lists")
    run("info", "IN", "--json", "one.json")
    assert os.getxattr("one.json", name) == rights


def test_each_folder_is_synced_after_its_last_renaming(faults, tmp_path):
    trace = tmp_path / "trace"
    for call, folders in [
        (("info", "IN", "--json", "one.json"), ["."]),
        (("batch", "IN", "--out", "new/out", "--pdf", *BARE), [".", "new", "new/out/reports"]),
        (("merge", "new/out", "--out", "all"), ["all", "all/reports"]),
        (("batch", "IN", "--out", "all", "--parameters", "Sa"), ["all", "all/superseded"]),
    ]:
        trace.write_text("")
        run(*call, env={**faults, "TRACE": str(trace)})
        last = {int(line.split()[1]): line.split()[0] for line in trace.read_text().splitlines()}
        assert set(last.values()) == {"synced"}
        assert {os.stat(folder).st_ino for folder in folders} <= last.keys()
    for cause, status in ((errno.EINVAL, 0), (errno.EIO, 2)):
        env = {**faults, "FAIL_FOLDER_SYNC": str(cause)}
        run("info", "IN", "--json", "one.json", env=env, status=status)


def x3p_with(fields):
    run("convert", "IN", "plain.x3p")
    with zipfile.ZipFile("plain.x3p") as plain, zipfile.ZipFile("in.x3p", "w") as changed:
        xml = plain.read("main.xml").decode()
        for name, text in fields.items():
            xml = re.sub(f"<{name}>.*?</{name}>", f"<{name}>{text}</{name}>", xml)
        changed.writestr("main.xml", xml)
        changed.writestr("bindata/data.bin", plain.read("bindata/data.bin"))
    return "in.x3p"


def converted_fields(fields, *settings):
    run("convert", x3p_with(fields), "out.x3p", *settings)
    with zipfile.ZipFile("out.x3p") as out:
        xml = out.read("main.xml").decode()
    return {name: re.search(f"<{name}>(.*?)</{name}>", xml)[1] for name in fields}


@pytest.mark.parametrize("settings", [(), ("--form", "plane")])
def test_x3p_keeps_what_it_says_of_the_instrument(settings):
    fields = {
        "Date": "2021-03-04T05:06:07-14:00",
        "CalibrationDate": "2020-02-29T23:00:01+05:45",
        "Manufacturer": "Smith &amp; Sons",
        "Model": "Scope 3",
        "Serial": "17",
        "Version": "4.2",
        "Type": "NonContacting",
        "Identification": "50x",
    }
    assert converted_fields(fields, *settings) == fields


def test_x3p_gives_a_zone_that_the_schema_lacks_as_the_same_instant():
    fields = {"Date": "2021-01-01T05:06:07+19:00", "CalibrationDate": "2020-02-28T23:00:00-14:30"}
    assert converted_fields(fields) == {
        "Date": "2020-12-31T10:06:07Z",
        "CalibrationDate": "2020-02-29T13:30:00Z",
    }


@pytest.mark.parametrize("way", ["--layout my|layout.xml", "--recipe=recipe.xml"])
def test_the_slurm_script_reports_on_the_lot_as_a_batch_does(way):
    for name in ("labels.xml", "logo.png"):
        shutil.copyfile(RELEASED / name, name)
    shutil.copyfile(RELEASED / "layout.xml", "my layout.xml")
    run("recipe", "write", "recipe.xml", "--layout", "my layout.xml")
    chequer(Path("lot/a.gsf"), 1)
    settings = [*BARE, *(word.replace("|", " ") for word in way.split()), "--pdf"]
    env = {"HILLDALE": HILLDALE, "HILLDALE_SHARDS": "1", "SOURCE_DATE_EPOCH": "0"}
    for task in ("1", ""):
        subprocess.run(
            [ROOT / "contrib" / "slurm-array.sh", "lot", "out", "1", *settings],
            env={**os.environ, **env, "SLURM_ARRAY_TASK_ID": task},
            check=True,
        )
    run("batch", "lot", "--out", "whole", *settings, env=env)
    assert tool("pdftotext", "out/lot.pdf", "-") == tool("pdftotext", "whole/lot.pdf", "-")
