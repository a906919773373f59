"""batch, watch and merge. Run as a program, it makes the trial of 2,000 parts and five kills."""

import contextlib
import csv
import json
import os
import pty
import random
import resource
import shlex
import shutil
import signal
import subprocess
import time
from pathlib import Path

import numpy as np
import pytest
from batches import BARE, chequer, noise, results, started, wait_for
from harness import HILLDALE, ROOT, SANITIZED, run, run_json, values
from pdf import read_pages

QUICK = ("--parameters", "Sq,Sa,Spd")
OUTPUTS = {".hilldale-lock", "lot.json", "results.csv", "results.dfq", "results.jsonl", "run.json"}


def make_lot(folder, count, bad=0):
    files = [noise(folder / f"part{i}.gsf", i) for i in range(count)]
    for i, file in enumerate(random.Random(1).sample(files, bad)):
        file.write_bytes([b"", file.read_bytes()[:900], b"\0\1junk" * 50][i % 3])
    return files


def files_of(lines):
    return [line["input"]["file"] for line in lines]


def contents(out):
    return {name: (out / name).read_bytes() for name in os.listdir(out)}


@contextlib.contextmanager
def watching(folder, out, *arguments):
    with started("watch", folder, "--out", out, "--settle", 0.05, *arguments) as process:
        assert process.stdout.readline().startswith("watching")
        yield process
        process.terminate()
        process.log = process.communicate()
        assert process.returncode == 0, process.log


def workers(process):
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            if stat.read_text().rsplit(")", 1)[1].split()[1] == str(process.pid):
                found.append(int(stat.parent.name))
    return found


def test_single_batch_watch_and_shards_agree(tmp_path):
    folder, files = tmp_path / "in", make_lot(tmp_path / "in", 11)
    settings = ("--parameters", "all", "--limit", "Sq<=1mm")
    run("batch", folder, "--out", tmp_path / "batch", *settings)
    for line, file in zip(results(tmp_path / "batch"), files, strict=True):
        del line["batch"]
        assert line == run_json("analyze", file, *settings)
    with watching(folder, tmp_path / "watch", *settings):
        wait_for(lambda: len(results(tmp_path / "watch")) == len(files))
    shards = [tmp_path / f"shard{k}" for k in (1, 2, 3)]
    for k, shard in enumerate(shards, 1):
        run("batch", folder, "--out", shard, "--shard", f"{k}/3", "--threads", k, *settings)
    assert sum(len(results(shard)) for shard in shards) == len(files)
    run("merge", *reversed(shards), "--out", tmp_path / "merged")
    assert set(contents(tmp_path / "batch")) == OUTPUTS
    assert contents(tmp_path / "batch") == contents(tmp_path / "watch")
    assert contents(tmp_path / "batch") == contents(tmp_path / "merged")


def test_statistics_and_tables_follow_from_known_heights(tmp_path):
    for i, sq in enumerate((1, 2, 3, 6)):
        chequer(tmp_path / "in" / f"{i}.gsf", sq)
    (tmp_path / "in" / "4.gsf").write_text("")
    limits = ("--limit", "0.5um<=Sq<=7um", "--limit", "Sq<=5um", "--limit", "Sa<=9um")
    more = (
        "--parameters",
        "Sq,Sa,S5p",
        "--prune",
        "1mm",
        "--meta",
        "part=Gehäuse €漢",
        "--meta",
        "lot=7",
    )
    out = tmp_path / "out"
    done = run("batch", tmp_path / "in", "--out", out, *BARE, *limits, *more, status=2)
    run("merge", out, "--out", tmp_path / "drawn", "--pdf", status=2)
    report = " ".join(read_pages(tmp_path / "drawn" / "lot.pdf"))
    assert "Yield 60.0 %" in report and " 0.30" in report and "4.gsf" in report
    assert "5 parts: 3 pass, 1 fail, 1 not analysed" in done.stdout and "n - 1" in done.stdout
    assert "0.34    0.30  µm" in done.stdout
    lot, s = json.loads((out / "lot.json").read_text()), (14 / 3) ** 0.5
    sq, sa = lot["parameters"]["Sq"], lot["parameters"]["Sa"]
    assert (sq["count"], sq["outside"], sa["cp"]) == (4, 1, None)
    assert [sq["mean"] * 1e6, sq["deviation"] * 1e6, sq["cp"], sq["cpk"], sa["cpk"]] == (
        pytest.approx([3, s, 4.5 / (6 * s), 2 / (3 * s), 6 / (3 * s)])
    )
    with (out / "results.csv").open(newline="") as table:
        rows = list(csv.DictReader(table))
    assert [row["verdict"] for row in rows] == ["pass", "pass", "pass", "fail", "error"]
    assert [float(r["Sq [m]"]) for r in rows[:4]] == [values(r)["Sq"] for r in results(out)[:4]]
    assert rows[4]["Sq [m]"] == "" and "4.gsf" in rows[4]["error"]
    lines = (out / "results.dfq").read_bytes().decode("cp1252").split("\r\n")
    assert lines[:2] == ["K0100 3", "K1001/1 Gehäuse €?"]
    assert {"K2002/1 Sq", "K2110/1 0.5", "K2111/1 5", "K2142/1 µm", "K0006/1 7"} <= set(lines)
    assert [float(t[8:]) for t in lines if t[:8] == "K0001/1 "] == pytest.approx([1, 2, 3, 6])
    assert lines.count("K0002/3 255") == 4 == lines.count("K0002/1 0")


def test_exit_status_is_the_gravest_also_when_all_is_skipped(tmp_path):
    call = ("batch", tmp_path, "--out", tmp_path / "out", *BARE, "--limit", "Sq<=2um, U=0.4um")
    for name, sq, status in (("a", 1, 0), ("b", 2, 3), ("c", 3, 1), ("d", np.nan, 2)):
        chequer(tmp_path / name, sq)
        for _ in range(2):
            run(*call, "--decision-rule", "guard-band", status=status)
    (tmp_path / "d").unlink()
    run(*call, "--decision-rule", "guard-band", status=1)
    assert [Path(file).name for file in files_of(results(tmp_path / "out"))] == ["a", "b", "c"]


def test_names_and_metadata_stay_text(tmp_path, monkeypatch):
    names = ["=1+1", "@a", "+b", "-c", 'q"x,y', "a;=cmd()", "n\r\nK0001 9", "\udcff", "\udcfe"]
    monkeypatch.chdir(tmp_path)
    for name in names:
        noise(tmp_path / name)
    meta = ("--meta", "part==2+2\r\nK2111/1 99\x0f\x14")
    run("batch", "--out", "out", *BARE, *meta, "--list", "-", stdin=os.fsencode("\0".join(names)))
    for delimiter in ",;":
        with Path("out/results.csv").open(newline="") as table:
            rows = list(csv.reader(table, delimiter=delimiter))
        assert len(rows) == len(names) + 1
        assert not [cell for row in rows for cell in row if cell.startswith(tuple("=+-@"))]
    raw = Path("out/results.dfq").read_bytes()
    keys = [line.split()[0] for line in raw.splitlines()]
    assert keys.count(b"K0001/1") == len(names) and not {b"K0001", b"K2111/1"} & set(keys)
    assert b"\x0f" not in raw and b"\x14" not in raw


def test_a_rerun_goes_by_content_and_settings(tmp_path):
    files, out = make_lot(tmp_path / "in", 4), tmp_path / "in" / "out"
    call = ("batch", tmp_path / "in", "--out", out, *QUICK)
    assert "4 analysed, 0 skipped" in run(*call).stdout
    before = contents(out)
    os.utime(files[0], (1, 1))
    assert (
        "0 analysed, 4 skipped" in run(*call, "--threads", 1, out, out / ".." / "part1.gsf").stdout
    )
    assert contents(out) == before
    old, times = results(out)[2], files[2].stat()
    os.utime(noise(files[2], 99), ns=(times.st_atime_ns, times.st_mtime_ns))
    assert "1 analysed, 3 skipped" in run(*call).stdout
    assert files_of(results(out)) == list(map(str, files))
    assert values(results(out)[2]) == values(run_json("analyze", files[2], *QUICK))
    assert results(out, "superseded.jsonl") == [old]
    assert "4 analysed, 0 skipped" in run(*call, "--form", "none").stdout
    assert len(results(out)) == 4 and len(results(out, "superseded.jsonl")) == 5


def test_a_recipe_counts_by_its_content(tmp_path):
    part, recipe = chequer(tmp_path / "part.gsf", 2), tmp_path / "recipe.xml"
    for limit, status in (("3um", 0), ("1um", 1)):
        element = f'<limit parameter="Sq" max="{limit}"/>'
        recipe.write_text(f'<recipe version="1"><title>Ring</title>{element}</recipe>')
        call = ("batch", part, "--out", tmp_path / "out", "--recipe", recipe, *BARE)
        assert "1 analysed" in run(*call, status=status).stdout
        assert "1 skipped" in run(*call, status=status).stdout


def test_parts_of_one_name_keep_their_reports(tmp_path):
    files = [noise(tmp_path / "in" / side / "ring.gsf") for side in "ab"]
    out = tmp_path / "out"
    call = ("batch", *files, "--out", out, *BARE, "--layout", "summary")
    run(*call)
    run(*call, "--pdf")
    reports = [line["batch"]["report"] for line in results(out)]
    assert len(set(reports)) == 2 == len(os.listdir(out / "reports"))
    noise(files[0], 5)
    assert "1 analysed, 1 skipped" in run(*call, "--pdf").stdout
    assert os.listdir(out / "superseded") == [Path(reports[0]).name]
    run("merge", out, "--out", tmp_path / "merged", "--pdf")
    assert (out / "lot.pdf").exists() and (tmp_path / "merged" / "lot.pdf").exists()
    for line in results(out):
        assert (tmp_path / "merged" / line["batch"]["report"]).read_bytes().endswith(b"%%EOF\n")


def test_folders_lists_and_strays(tmp_path):
    folder, out = tmp_path / "in", tmp_path / "out"
    good = [noise(folder / "a.gsf"), noise(folder / "deep" / "b.GSF")]
    for name in (".hidden", "c.gsf.part", "Thumbs.db"):
        (folder / name).write_text("x")
    (folder / "loop").symlink_to(folder)
    os.mkfifo(folder / "pipe")
    run("batch", folder, "--out", folder, *BARE)
    run("batch", folder, "--out", out, *BARE)
    assert files_of(results(out)) == list(map(str, good))
    (folder / "notes.txt").write_text("no heights")
    run("batch", folder, "--out", out, *BARE, "--match", "*.gsf")
    listed = f"{good[0]}\r\n\r\n{folder}/pipe\r\n{folder}/absent\r\n".encode()
    done = run("batch", "--list", "-", "--out", out, *BARE, stdin=listed, status=2)
    assert "not a regular file" in done.stderr and "absent: cannot open" in done.stderr
    assert "1 part(s) of earlier runs" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("batch in", "needs --out"),
        ("batch --out o", "needs PATH"),
        ("batch absent --out o", "absent: cannot open"),
        ("batch in --out o --match *.x3p", "no file to analyse"),
        ("batch in --out in/a.gsf", "output folder"),
        ("batch in --out o --shard 0/2", "from 1 to N"),
        ("batch in --out o --shard 3/2", "from 1 to N"),
        ("batch in --out o --memory 5", "such as 500M"),
        ("batch in --out o --threads 0", "--threads"),
        ("batch in --out o --pdf --layout absent.xml", "absent.xml"),
        ("batch in --out o --instrument absent.xml", "absent.xml"),
        ("watch absent --out o", "cannot watch"),
        ("watch in --out o --settle soon", "seconds"),
        ("merge in --out o", "not the output folder"),
        ("merge in/a.gsf --out o", "line 1 is not"),
    ],
)
def test_a_bad_call_writes_nothing(tmp_path, monkeypatch, arguments, message):
    noise(tmp_path / "in" / "a.gsf")
    monkeypatch.chdir(tmp_path)
    assert message in run(*arguments.split(), status=2).stderr
    assert os.listdir() == ["in"]


def test_merge_refuses_what_is_not_one_whole_lot(tmp_path):
    make_lot(tmp_path / "in", 8)
    a, b, out = tmp_path / "a", tmp_path / "b", tmp_path / "out"
    run("batch", tmp_path / "in", "--out", a, "--shard", "1/2", *BARE)
    assert "shard 2/2 is missing" in run("merge", a, "--out", out, status=2).stderr
    run("batch", tmp_path / "in", "--out", b, "--shard", "2/2", *QUICK)
    assert "settings" in run("merge", a, b, "--out", out, status=2).stderr
    assert "overwrite" in run("merge", a, b, "--out", a, status=2).stderr
    assert not out.exists()
    run("merge", a / "results.jsonl", a / "results.jsonl", "--out", out)
    assert results(out) == results(a)


def kill_and_resume(folder, count, bad):
    """Returns the number of lines after each kill."""
    files, out = make_lot(folder / "in", count, bad), folder / "out"
    call, chance, kept = ("batch", folder / "in", *QUICK, "--out"), random.Random(6), []
    for target in sorted(chance.sample(range(1, count // 2), 5)):
        with started(*call, out) as process:
            wait_for(lambda least=target: len(results(out)) >= least)
            time.sleep(chance.uniform(0, 0.005))
            process.kill()
        names = files_of(results(out))
        assert len(set(names)) == len(names)
        kept.append(len(names))
    with (out / "results.jsonl").open("a") as torn:
        torn.write('{"schema":"hilldale.res')
    (out / ".hilldale-1-0.tmp").write_text("half a table")
    done = sum("error" not in line for line in results(out))
    assert f"{done} skipped as done, {bad} with an error" in run(*call, out, status=2).stdout
    assert files_of(results(out)) == list(map(str, files))
    run(*call, folder / "undisturbed", status=2)
    assert contents(out) == contents(folder / "undisturbed")
    return kept


def test_five_kills_lose_and_repeat_nothing(tmp_path):
    kill_and_resume(tmp_path, 60, 4)


def test_a_kill_in_the_midst_of_a_line_leaves_whole_lines(tmp_path):
    shim = tmp_path / "tear.so"
    compiler = shlex.split(os.environ.get("CC", "cc"))
    source = Path(__file__).with_name("tear.c")
    subprocess.run([*compiler, "-shared", "-fPIC", "-o", shim, source], check=True)
    make_lot(tmp_path / "lot", 4)
    env = {"LD_PRELOAD": str(shim), "ASAN_OPTIONS": "verify_asan_link_order=0"}
    for count in (3, 4):
        out = tmp_path / str(count)
        call = ("batch", tmp_path / "lot", "--out", out, *BARE)
        run(*call, env={**env, "TEAR": str(count)}, status=-signal.SIGKILL)
        assert (out / "results.jsonl").read_bytes().endswith(b"}\n")
        done = len(results(out))
        assert f"{4 - done} analysed, {done} skipped" in run(*call).stdout
        assert len(results(out)) == 4 and set(os.listdir(out)) == OUTPUTS


def test_whoever_follows_the_results_keeps_the_same_file(tmp_path):
    out = tmp_path / "out"
    out.mkdir()
    (out / "results.jsonl").touch()
    make_lot(tmp_path / "lot", 3)
    with open(out / "results.jsonl") as follower:
        run("batch", tmp_path / "lot", "--out", out, *BARE)
        assert len([json.loads(line) for line in follower]) == 3


def test_a_file_size_limit_is_a_clear_error_and_loses_nothing(tmp_path):
    make_lot(tmp_path / "in", 12)
    out, call = tmp_path / "out", ("batch", tmp_path / "in", *QUICK, "--out")

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (8000, 8000))

    with started(*call, out, preexec_fn=limit) as process:
        assert "results.jsonl: cannot write: File too large" in process.communicate()[1]
    assert process.returncode == 2 and (out / "results.jsonl").read_text().endswith("}\n")
    assert "not finished" in run("merge", out, "--out", tmp_path / "m", status=2).stderr
    kept = len(results(out))
    assert kept > 0 and f"{kept} skipped" in run(*call, out).stdout
    run(*call, tmp_path / "undisturbed")
    assert contents(out) == contents(tmp_path / "undisturbed")


@contextlib.contextmanager
def held_in_analysis(tmp_path, *arguments):
    """A batch whose only worker is stopped in the first of two parts. Yields both processes."""
    noise(tmp_path / "in" / "a.gsf", shape=(1500, 1500))
    noise(tmp_path / "in" / "b.gsf")
    call = ("batch", tmp_path / "in", "--out", tmp_path / "out", "--threads", 1)
    with started(*call, "--parameters", "all", *arguments) as process:
        worker = wait_for(lambda: workers(process))[0]
        os.kill(worker, signal.SIGSTOP)
        yield process, worker


@pytest.mark.parametrize("cause", ["crashed", "not finished after 2 s"])
def test_a_worker_that_dies_or_hangs_is_recorded(tmp_path, cause):
    with held_in_analysis(tmp_path, "--timeout", 2) as (process, worker):
        if cause == "crashed":
            os.kill(worker, signal.SIGKILL)
        assert process.wait() == 2
    first, second = results(tmp_path / "out")
    assert cause in first["error"] and values(second)["Sq"] > 0


def test_a_second_run_is_refused_and_sigterm_stops_the_first(tmp_path):
    with held_in_analysis(tmp_path) as (process, worker):
        second = run("batch", tmp_path / "in", "--out", tmp_path / "out", status=2)
        assert "another run" in second.stderr
        process.terminate()
        assert "stopped after 0 of 2" in process.communicate()[1] and process.returncode == 2
    assert results(tmp_path / "out") == [] and not Path(f"/proc/{worker}").exists()


@pytest.mark.skipif(SANITIZED, reason="AddressSanitizer cannot work under a limit on memory")
def test_a_part_gets_the_whole_budget_before_it_is_given_up(tmp_path):
    make_lot(tmp_path / "in", 20)
    noise(tmp_path / "in" / "large.gsf", shape=(1500, 1500))
    call = ("batch", tmp_path / "in", "--out", tmp_path / "out", *BARE, "--threads")
    done = run(*call, 1, "--memory", "12M", status=2)
    assert "large.gsf: out of memory" in done.stderr and "20 analysed" in done.stdout
    assert "1 analysed, 20 skipped" in run(*call, 16, "--memory", "192M").stdout
    shutil.rmtree(tmp_path / "out")
    assert "21 analysed" in run(*call, 16, "--memory", "192M").stdout


def test_progress_shows_on_a_terminal_only(tmp_path):
    make_lot(tmp_path / "in", 3)
    screen, terminal = pty.openpty()
    with started("batch", tmp_path / "in", "--out", tmp_path / "a", stderr=terminal) as process:
        assert process.wait() == 0
    os.close(terminal)
    assert b"2 of 3 parts" in os.read(screen, 4096)
    os.close(screen)
    assert run("batch", tmp_path / "in", "--out", tmp_path / "b").stderr == ""


def test_a_slowly_written_file_is_analysed_once_when_whole(tmp_path):
    """Half a text file is a valid map, so only its open handle tells. Half a binary file is not,
    and is written as over a network, without a handle to see."""
    folder, out = tmp_path / "in", tmp_path / "out"
    folder.mkdir()
    binary = noise(tmp_path / "whole.gsf").read_bytes()
    run("convert", tmp_path / "whole.gsf", tmp_path / "whole.csv")
    rows = (tmp_path / "whole.csv").read_bytes().splitlines(keepends=True)
    with watching(folder, out, *QUICK, "--patience", 1000) as process:
        with (folder / "slow.csv").open("wb", buffering=0) as text:
            text.write(b"".join(rows[:-8]))
            (folder / "slow.gsf").write_bytes(binary[:2000])
            for count in (1, 2, 3):
                noise(folder / f"marker{count}.gsf")
                wait_for(lambda least=count: len(results(out)) >= least)
            assert all("marker" in name for name in files_of(results(out)))
            text.write(b"".join(rows[-8:]))
        with (folder / "slow.gsf").open("ab") as rest:
            rest.write(binary[2000:])
        wait_for(lambda: len(results(out)) == 5)
    assert process.log[0].count("slow.") == 2 and set(os.listdir(out)) == OUTPUTS
    for line in results(out):
        assert values(line) == values(run_json("analyze", line["input"]["file"], *QUICK))


def test_watch_catches_up_and_keeps_what_was_moved_away_or_overwritten(tmp_path):
    folder, out = tmp_path / "in", tmp_path / "in" / "out"
    files = make_lot(folder, 3)
    with watching(folder, out, *QUICK):
        wait_for(
            lambda: (out / "lot.json").exists() and '"total": 3' in (out / "lot.json").read_text()
        )
    files[0].unlink()
    new, bad = noise(folder / "new.gsf"), folder / "bad.gsf"
    bad.write_text("?")
    with watching(folder, out, *QUICK, "--patience", 0.1) as process:
        wait_for(lambda: len(results(out)) == 5)
        noise(files[1], 50)
        inputs = {
            file: (file.read_bytes(), file.stat().st_ctime_ns) for file in folder.glob("*.gsf")
        }
        wait_for(lambda: results(out, "superseded.jsonl"))
    assert process.log[0].split() == ["analysed", str(new), "analysed", str(files[1])]
    assert files_of(results(out)) == list(map(str, [bad, new, *files]))
    assert inputs == {file: (file.read_bytes(), file.stat().st_ctime_ns) for file in inputs}


def test_the_slurm_script_analyses_its_shard_and_merges(tmp_path):
    files = make_lot(tmp_path / "in", 6)
    script = [ROOT / "contrib" / "slurm-array.sh", tmp_path / "in", tmp_path / "out"]
    env = {**os.environ, "HILLDALE": HILLDALE}
    for k in ("1", "2"):
        task = {"SLURM_ARRAY_TASK_ID": k, "HILLDALE_SHARDS": "2"}
        subprocess.run([*script, "2", *QUICK], env={**env, **task}, check=True)
    subprocess.run([*script, "2", *QUICK], env={**env, "HILLDALE_SHARDS": "2"}, check=True)
    assert files_of(results(tmp_path / "out")) == list(map(str, files))


if __name__ == "__main__":
    import tempfile

    with tempfile.TemporaryDirectory() as scratch:
        print("Results kept at each kill:", kill_and_resume(Path(scratch), 2000, 20))
