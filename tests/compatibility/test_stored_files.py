"""The files of release 1.0 open whole and mean the same; those of a later version are refused.

The map is an egg crate of 3 × 2 whole waves and an amplitude of 1 µm, so its values are known.
"""

import csv
import json
import shutil
import struct
from pathlib import Path

import pytest
from harness import run, run_json, values
from pdf import read_pages, tool
from pytest import approx

TOP = "FC; P; Wolfprune:5%; Top:5; PVh; Mean"
TRUTH = {"Sq": 0.5e-6, "Sz": 2e-6, "Shn": 12, TOP: 1e-6}
SENTENCES = ("software", "processing", "warnings")


@pytest.fixture(autouse=True)
def samples(tmp_path, monkeypatch):
    copy = shutil.copytree(Path(__file__).with_name("1.0"), tmp_path / "data")
    for path in [copy, *copy.rglob("*")]:
        path.chmod(0o700)
    monkeypatch.chdir(copy)


def load(path):
    return json.loads(Path(path).read_text())


def lines(path):
    return [json.loads(line) for line in Path(path).read_text().splitlines()]


def replace(path, old, new):
    content = Path(path).read_bytes()
    assert old in content
    Path(path).write_bytes(content.replace(old, new))


def assert_holds(new, old, path=""):
    """All of `old` is in `new`, but for rounding and for sentences that may be reworded."""
    if isinstance(old, dict):
        for key in old.keys() - SENTENCES:
            assert_holds(new[key], old[key], f"{path}/{key}")
    elif isinstance(old, list):
        assert len(new) == len(old), path
        for index, pair in enumerate(zip(new, old, strict=True)):
            assert_holds(*pair, f"{path}/{index}")
    else:
        assert new == (approx(old, rel=1e-9, abs=1e-18) if isinstance(old, float) else old), path


@pytest.mark.parametrize("recipe", ["recipe.xml", "result.json"])
def test_a_recipe_or_a_result_repeats_the_result(recipe):
    result, stored = run_json("analyze", "map.csv", "--recipe", recipe), load("result.json")
    del stored["settings"]["recipe"]
    assert_holds(result, stored)
    assert_holds(values(result), TRUTH)
    assert (result["verdict"], result["meta"]) == ("pass", {"part": "4711"})


def test_every_construct_of_a_recipe():
    result = run_json("analyze", "map.csv", "--recipe", "recipe-in-full.xml", status=1)
    assert result["settings"]["limit"] == [
        "Sa<=1.5 µm, U=0.2um",
        "1um<Sz<3um, u=10nm, rule=16%",
        "Smr(0.5um)>=40%, u=1%",
        "Sq<=2um, u=1nm",
    ]
    assert [limit["verdict"] for limit in result["limits"]] == ["pass", "pass", "fail", "pass"]
    assert_holds([limit["guard_band"] for limit in result["limits"]], [0.2e-6, 20e-9, 2.0, 2e-9])
    assert result["meta"] == {"drawing": '4711 "B"', "line": "2"}
    assert "Dichtfläche & seat" in run("recipe", "show", "recipe-in-full.xml").stdout


def test_a_result_with_few_settings_is_a_recipe():
    result = run_json("analyze", "map.csv", "--recipe", "result-in-brief.json")
    assert (result["settings"]["recipe"], result["meta"]) == ("seat.xml", {"part": "7"})
    assert result["limits"][0]["upper"] == 0.5e-6


def test_a_layout_with_its_labels_and_logo():
    replace("labels.xml", b"Page {1} of {2}", b"Seite {1} von {2}")
    run("analyze", "map.csv", "--recipe=recipe.xml", "--layout=layout.xml", "--pdf=part.pdf")
    text = " ".join(read_pages("part.pdf", "Seite {} von {}"))
    for words in ("Prüfbericht", "PASS", "Bilder", "Effektivwert", "Hinweis Gemessen bei 20 °C."):
        assert words in text
    assert b"612 x 792" in tool("pdfinfo", "part.pdf")
    logo = tool("pdfimages", "-list", "part.pdf").splitlines()[2].split()
    assert logo[3:5] == [b"7", b"3"]
    run("merge", "shard-1", "shard-2", "--out=out", "--layout=layout.xml", "--pdf", status=2)
    assert "Ende des Loses" in " ".join(read_pages("out/lot.pdf", "Seite {} von {}"))


def test_an_instrument_file():
    """Its steps were generated 1.25 / 1.1 times as high as they are certified."""
    assert_holds(run_json("calibrate", "show", "instrument.xml"), load("instrument.json"))
    result = run_json("analyze", "map.csv", "--recipe=recipe.xml", "--instrument=instrument.xml")
    assert values(result)["Sq"] == approx(0.5e-6 * 1.1 / 1.25, rel=1e-3, abs=0)


def test_softgauges():
    outcome = run_json("verify", "softgauges.xml")
    assert (outcome["checks"], outcome["failures"]) == (5, 0)


def test_a_saved_network():
    network = run_json("network", "network.hdn")
    assert_holds(network, load("network.json"))
    peaks = [node["z"] for node in network["nodes"] if node["kind"] == "peak"]
    assert_holds(peaks, [1e-6] * 12)
    assert run_json("network", "network.hdn", "--prune=count:3", "--check")["counts"]["peaks"] == 3


def test_a_saved_network_keeps_its_choices():
    """Release 1.0 kept no list of them: what differs from a default counts, but for the border."""
    network = run_json("network", "network.hdn", "--prune=5%")
    defaults = run_json("network", "map.csv")["settings"]
    differing = {name for name, value in network["settings"].items() if value != defaults[name]}
    assert set(network["chosen"]) - {"s-filter"} == differing - {"recipe", "s-filter"} | {"prune"}
    assert [doubt["text"] for doubt in network["doubts"]] == network["warnings"]


def test_stored_results_and_new_ones_make_one_lot():
    """Once their digests agree, since merge takes results of one release only."""
    run("batch", "lot", "--recipe=recipe.xml", "--shard=2/2", "--out=new", status=None)
    digest = lines("shard-1/results.jsonl")[0]["batch"]["settings"]
    stored = {line["input"]["file"]: line for line in lines("shard-2/results.jsonl")}
    fresh = [line for line in lines("new/results.jsonl") if line["input"]["file"] in stored]
    for line in fresh:
        line["batch"] = {**stored[line["input"]["file"]]["batch"], "settings": digest}
    assert any("doubts" in line for line in fresh) and len(fresh) == len(stored)
    Path("shard-2/results.jsonl").write_text("".join(json.dumps(line) + "\n" for line in fresh))
    run("merge", "shard-1", "shard-2", "--out=out", status=2)
    assert_is_the_lot("out")
    (doubt,) = load("out/lot.json")["doubts"]
    assert "different versions" in doubt["text"] and doubt["code"] == "unlike-measurements"
    assert doubt["parameters"] == list(load("merged/lot.json")["parameters"])


def assert_is_the_lot(out):
    assert_holds(load(f"{out}/lot.json"), load("merged/lot.json"))
    assert_holds(load(f"{out}/lot.json")["parameters"]["Sq"], {"count": 3, "mean": 0.7e-6})
    with open(f"{out}/results.csv") as new, open("merged/results.csv") as old:
        for row, stored in zip(csv.DictReader(new), csv.DictReader(old), strict=True):
            assert row.keys() >= stored.keys()
            assert (row["file"], row["verdict"]) == (stored["file"], stored["verdict"])


def test_shards_are_merged():
    run("merge", "shard-1", "shard-2", "--out=out", status=2)
    stored = lines("shard-1/results.jsonl") + lines("shard-2/results.jsonl")
    assert lines("out/results.jsonl") == sorted(stored, key=lambda line: line["batch"]["path"])
    assert_is_the_lot("out")


@pytest.mark.parametrize("same_release", [True, False])
def test_a_batch_is_resumed(same_release):
    """Another release has another digest: it analyses again, and keeps what it supersedes."""
    call = ("batch", "lot", "--recipe=recipe.xml")
    run(*call, "--out=fresh", status=2)
    fresh = {line["input"]["file"]: line["batch"] for line in lines("fresh/results.jsonl")}
    stored = lines("shard-1/results.jsonl")
    for line in stored:
        line["batch"].update(fresh[line["input"]["file"]])
        if not same_release:
            line["batch"]["settings"] = "0" * 64
    Path("shard-1/results.jsonl").write_text("".join(json.dumps(line) + "\n" for line in stored))
    done = [line for line in stored if "error" not in line]
    summary = run(*call, "--out=shard-1", status=2).stdout
    assert done and f"{len(done) if same_release else 0} skipped" in summary
    kept = lines("shard-1/results.jsonl" if same_release else "shard-1/superseded.jsonl")
    assert all(line in kept for line in done)
    assert_is_the_lot("shard-1")


XML, JSON = (b'version="1"', b'version="2"'), (b'/1"', b'/2"')
LAYOUT = "analyze map.csv --layout layout.xml --pdf part.pdf"
NETWORK = tuple(b"Hilldale network" + struct.pack("<I", version) for version in (1, 3))


@pytest.mark.parametrize(
    ("path", "change", "call"),
    [
        ("map.csv", (b"height map,1", b"height map,2"), "info map.csv"),
        ("recipe.xml", XML, "analyze map.csv --recipe recipe.xml"),
        ("result.json", JSON, "analyze map.csv --recipe result.json"),
        ("layout.xml", XML, LAYOUT),
        ("labels.xml", XML, LAYOUT),
        ("instrument.xml", XML, "analyze map.csv --instrument instrument.xml"),
        ("instrument.xml", XML, "calibrate step step.sdf --instrument instrument.xml"),
        ("softgauges.xml", XML, "verify softgauges.xml"),
        ("network.hdn", NETWORK, "network network.hdn"),
        ("shard-1/run.json", JSON, "batch lot --out shard-1"),
        ("shard-1/run.json", JSON, "merge shard-1 shard-2 --out out"),
        ("shard-1/results.jsonl", JSON, "batch lot --out shard-1"),
        ("shard-1/results.jsonl", JSON, "merge shard-1 shard-2 --out out"),
    ],
)
def test_a_later_version_is_refused_and_left_alone(path, change, call):
    replace(path, *change)
    if "step.sdf" in call:
        run("synth", "step", "step.sdf", "--size=128")
    before = Path(path).read_bytes()
    message = run(*call.split(), status=2).stderr
    assert Path(path).parts[0] in message and "version" in message
    assert Path(path).read_bytes() == before
