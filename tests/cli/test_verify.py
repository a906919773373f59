"""`hilldale verify` passes, can fail, and refuses softgauges that it does not understand."""

import hashlib
import json
import subprocess
import sys
from pathlib import Path

import pytest
from harness import HILLDALE, ROOT, run, run_json, values

GAUGE = """<?xml version="1.0"?>
<softgauges version="1">
  <tolerance name="tight" relative="1e-6">Rounding &amp; nothing else.</tolerance>
  <softgauge name="mine">
    <description>A "wave".</description>
    <surface kind="sine" size="64x8" amplitude="2um" wavelength="16um"/>
    <analysis form="none" s-filter="none">
      <expect parameter="Sz" value="4e-6" tolerance="tight">4*um</expect>
    </analysis>
  </softgauge>
</softgauges>
"""


@pytest.fixture
def variant(tmp_path):
    def write(old="", new=""):
        assert old in GAUGE
        (tmp_path / "mine.xml").write_text(GAUGE.replace(old, new))
        return tmp_path / "mine.xml"

    return write


def recompute(*files):
    script = ROOT / "calibration_data" / "recompute.py"
    return subprocess.run([sys.executable, "-B", script, *files]).returncode


def test_supplied_softgauges_pass_from_any_folder_and_export(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    table = run("verify", "--json", "outcome.json", "--export", "maps").stdout
    outcome = json.loads(Path("outcome.json").read_text())
    assert (outcome["verdict"], outcome["failures"]) == ("pass", 0)
    assert table.count("  pass\n") == outcome["checks"] > 300
    assert run("--version").stdout.strip() in table
    gauges = {gauge["name"]: gauge for gauge in outcome["softgauges"]}
    assert {path.stem for path in Path("maps").glob("*.sdf")} == set(gauges)
    assert (
        gauges["sine"]["sha256"]
        == hashlib.sha256(Path(gauges["sine"]["file"]).read_bytes()).hexdigest()
    )
    for name in "domes", "tilted", "arches":
        analysis = gauges[name]["analyses"][0]
        options = [f"--{key}={value}" for key, value in analysis["settings"].items()]
        check = analysis["checks"][0]
        result = run_json(
            "analyze", f"maps/{name}.sdf", *options, "--parameters", check["parameter"]
        )
        assert values(result)[check["parameter"]] == check["value"]


def test_true_values_are_those_of_their_formulas(variant):
    assert recompute() == 0
    assert recompute(variant("4e-6", "4.00001e-6")) == 1


@pytest.mark.parametrize(
    ("value", "status"), [("4.000003e-6", 0), ("4.000005e-6", 1), ("3.999995e-6", 1)]
)
def test_the_tolerance_decides(variant, value, status):
    outcome = run_json("verify", variant("4e-6", value), status=status)
    check = outcome["softgauges"][0]["analyses"][0]["checks"][0]
    assert outcome["verdict"] == check["verdict"] == ("pass", "fail")[status]
    assert check["deviation"] == pytest.approx(4e-6 - float(value), rel=1e-6, abs=0)
    assert check["tolerance_reason"] == "Rounding & nothing else."


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [('"Sz"', '"Spc"', "border"), ('s-filter="none"', 's-filter="9um" l-filter="8um"', "longer")],
)
def test_a_missing_value_fails_with_its_reason(variant, old, new, words):
    table = run("verify", variant(old, new), status=1).stdout
    assert "undefined" in table and words in table and "FAIL: 0 of 1" in table


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ('version="1">', 'version="2">', 2, 'version="1"'),
        ("softgauges", "recipe", 2, "<softgauges> was expected"),
        ("<softgauges", '<!DOCTYPE s [<!ENTITY e SYSTEM "mine.xml">]><softgauges', 2, "DOCTYPE"),
        ("relative", "relativ", 3, "no attribute 'relativ'"),
        ('relative="1e-6"', "", 3, "either absolute"),
        ("Rounding &amp; nothing else.", " ", 3, "needs text"),
        ('"mine"', '"../mine"', 4, "small letters"),
        ("</description>", "</descr>", 5, "not well-formed"),
        ("description", "remark", 5, "<remark> is unknown"),
        ('"sine"', '"sign"', 6, "no kind of surface"),
        ("amplitude", "prune", 6, "no setting 'prune'"),
        ('"16um"/>', '"16um"/><surface kind="ramp" size="9"/>', 6, "only the first"),
        ('form="none"', 'form="cone"', 7, "'cone' is not valid"),
        ('form="none"', 'seed="1"', 7, "no setting 'seed'"),
        ('<expect parameter="Sz" value="4e-6" tolerance="tight">4*um</expect>', "", 7, "lacks"),
        ('"Sz"', '"Sz Szz"', 8, "Szz"),
        ('"Sz"', '""', 8, "parameter"),
        ('parameter="Sz"', 'fc="FC; X"', 8, "fc"),
        ("4e-6", "4um", 8, "not a number"),
        ('tolerance="tight"', 'tolerance="loose"', 8, "no tolerance 'loose'"),
        (' value="4e-6"', "", 8, "lacks the attribute 'value'"),
    ],
)
def test_faults_are_reported_with_their_line(variant, old, new, line, words):
    message = run("verify", variant(old, new), status=2).stderr
    assert f"mine.xml: line {line}: " in message and words in message


def test_nothing_to_verify_is_no_pass(tmp_path):
    assert "no .xml file" in run("verify", tmp_path, status=2).stderr
    (tmp_path / "a.xml").write_text('<softgauges version="1"/>')
    assert "lacks a <softgauge>" in run("verify", tmp_path, status=2).stderr
    (tmp_path / "a.xml").write_text("")
    assert "a.xml" in run("verify", tmp_path, status=2).stderr


def test_the_environment_names_the_data_folder(tmp_path):
    env = {"HILLDALE_DATA": str(tmp_path)}
    assert "HILLDALE_DATA" in run("verify", env=env, status=2).stderr
    folder = tmp_path / "calibration_data" / "softgauges"
    folder.mkdir(parents=True)
    (folder / "mine.xml").write_text(GAUGE)
    assert run_json("verify", env=env)["checks"] == 1


def test_an_installed_copy_reads_its_own_softgauges(tmp_path):
    """Only the library and the data are installed: installing a program makes libtool relink."""
    build = Path(HILLDALE).parent
    prefix = f"prefix={tmp_path}"
    subprocess.run(
        ["make", "-s", "-C", build, "-o", "Makefile", "install-nobase_dist_pkgdataDATA", prefix],
        check=True,
    )
    (tmp_path / "lib").mkdir()
    for library in (build / ".libs").glob("libhilldale*.so.1"):
        (tmp_path / "lib" / library.name).write_bytes(library.read_bytes())
    folder = tmp_path / "share" / "hilldale" / "calibration_data" / "softgauges"
    installed = {path.name for path in folder.iterdir()}
    assert installed == {path.name for path in (ROOT / "calibration_data/softgauges").iterdir()}
    for name in installed:
        (folder / name).unlink()
    (folder / "mine.xml").write_text(GAUGE)
    program = build / ".libs" / "hilldale"
    env = {"LD_LIBRARY_PATH": str(tmp_path / "lib")}
    assert b"1 of 1 checks" in subprocess.check_output([program, "verify"], env=env, cwd="/")
