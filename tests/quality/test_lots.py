"""A lot judges its stored values as a single verdict does."""

import csv
import json

import numpy as np
import pytest
from harness import run, write_gsf

RAW = ("--form", "none", "--s-filter", "none")
STRING = "FC; P; Wolfprune:5%; All; Count; Density"


def lot_of(tmp_path, key, numbers, *limits, shape=(12, 17)):
    """The summary, table and Q-DAS lines of a stored lot whose parts have these values of `key`."""
    path = write_gsf(tmp_path / "part.gsf", np.random.default_rng(1).normal(0, 1e-6, shape))
    options = [word for limit in limits for word in ("--limit", limit)]
    options += ["--fc" if ";" in key else "--parameters", key]
    stored = tmp_path / "stored"
    assert run("batch", path, "--out", stored, *RAW, *options, status=None).returncode != 2
    line = json.loads((stored / "results.jsonl").read_text())
    with open(stored / "results.jsonl", "w") as stream:
        for i, number in enumerate(numbers):
            line["input"]["file"] = line["batch"]["path"] = f"/part{i}"
            line["parameters"][key]["value"] = number
            print(json.dumps(line), file=stream)
    return merged(tmp_path)


def merged(tmp_path):
    done = run("merge", tmp_path / "stored", "--out", tmp_path / "out", status=None)
    assert done.returncode != 2, done.stderr
    return outputs(tmp_path / "out")


def outputs(out):
    with open(out / "results.csv", newline="") as stream:
        rows = list(csv.DictReader(stream))
    lines = (out / "results.dfq").read_text("cp1252").splitlines()
    return json.loads((out / "lot.json").read_text()), rows, lines


def directions(rows):
    return [float(row["Std [deg]"]) for row in rows if row["Std [deg]"]]


def test_a_lay_about_zero_degrees_is_one_population(tmp_path):
    angles = np.array([-2, -1, 1, 2, -1.5, 1.5])
    y, x = np.mgrid[:128, :128]
    (tmp_path / "in").mkdir()
    for i, turn in enumerate(np.radians(angles)):
        z = 1e-6 * np.sin(2 * np.pi * (x * np.cos(turn) - y * np.sin(turn)) / 10)
        write_gsf(tmp_path / "in" / f"{i}.gsf", z)
    run("batch", tmp_path / "in", "--out", tmp_path / "out", "--limit", "-5deg<=Std<=5deg")
    lot, rows, lines = outputs(tmp_path / "out")
    std = lot["parameters"]["Std"]
    assert std["outside"] == 0 and std["mean"] == pytest.approx(0, abs=0.01)
    assert std["cpk"] == pytest.approx(5 / (3 * angles.std(ddof=1)), rel=0.02)
    assert directions(rows) == pytest.approx(angles, abs=0.05)
    index = list(lot["parameters"]).index("Std") + 1
    exported = [float(line.split()[1]) for line in lines if line.startswith(f"K0001/{index} ")]
    assert exported == pytest.approx(angles, abs=0.05)


@pytest.mark.parametrize(
    "limits, measured, turned, outside, bounds",
    [
        (["175deg<=Std<=185deg"], [178, 2, None, 6], [178, 182, 186], 1, [175, 185]),
        (["-5deg<Std<5deg"], [175, 5, 179], [-5, 5, -1], 2, [-5, 5]),
        (["-5deg<=Std<=5deg", "177deg<=Std<=190deg"], [176, 178, 6], [-4, -2, 6], 2, [-3, 5]),
        ([], [176, 177, None, 1], [-4, -3, 1], 0, [None, None]),
        ([], [179, 3, 4], [-1, 3, 4], 0, [None, None]),
        ([], [170, 175, 179], [170, 175, 179], 0, [None, None]),
        ([], [85, 95, 100], [85, 95, 100], 0, [None, None]),
        ([], [110, 115, 120, 10], [110, 115, 120, 190], 0, [None, None]),
        (["Std<=100deg"], [4, 5, 6], [4, 5, 6], 0, [None, 100]),
        (["Std<=5deg"], [178, 2, 3], [-2, 2, 3], 0, [None, None]),
        (["Std>=-5deg"], [178, 2, 3], [-2, 2, 3], 0, [-5, None]),
        (["Std<=100deg"], [178, 2, 3], [178, 2, 3], 1, [None, 100]),
        (["Std>=-5deg", "Std<=5deg"], [178, 2, 170], [-2, 2, -10], 1, [-5, 5]),
        (["Std>=175deg", "Std<=5deg"], [178, 2, 6], [178, 182, 186], 1, [175, 185]),
    ],
)
def test_directions_are_turned_together(tmp_path, limits, measured, turned, outside, bounds):
    lot, rows, _ = lot_of(tmp_path, "Std", measured, *limits)
    std = lot["parameters"]["Std"]
    assert directions(rows) == turned
    assert [std["outside"], std["lower"], std["upper"]] == [outside, *bounds]
    assert std["mean"] == pytest.approx(np.mean(turned))
    assert any("no clear meaning" in text for text in lot["warnings"]) == (limits == ["Std<=5deg"])


@pytest.mark.parametrize(
    "limits, outside",
    [
        (["1<=Sku<=300"], 0),
        (["1<Sku<=300"], 1),
        (["1<Sku<300"], 3),
        (["Sku<=300", "Sku<300", "Sku<=299"], 2),
        (["Ssk<=2"], 0),
    ],
)
def test_a_value_on_a_strict_bound_is_outside(tmp_path, limits, outside):
    sku = lot_of(tmp_path, "Sku", [1, 2, 300, 300], *limits)[0]["parameters"]["Sku"]
    assert (sku["outside"], sku["max"]) == (outside, 300)


@pytest.mark.parametrize("shape, unit, upper", [((12, 17), "/mm2", 2e6), ((1, 90), "/mm", 2e3)])
def test_a_feature_string_keeps_its_limit(tmp_path, shape, unit, upper):
    lot = lot_of(tmp_path, STRING, [upper / 2, upper * 2], f"{STRING}<=2{unit}", shape=shape)[0]
    column = lot["parameters"][STRING]
    assert (column["outside"], column["upper"]) == (1, pytest.approx(upper))


def test_a_damaged_limit_is_named(tmp_path):
    lot_of(tmp_path, "Sku", [1, 2], "Sku<=3")
    path = tmp_path / "stored" / "results.jsonl"
    path.write_text(path.read_text().replace("Sku<=3", "Sku<=x"))
    message = run("merge", path.parent, "--out", tmp_path / "again", status=2).stderr
    assert "results.jsonl: line 1: limit: 'Sku<=x'" in message


@pytest.mark.parametrize("largest, places", [(3, 4), (-300, 2), (0.03, 6), (3e6, 0), (0, 4)])
def test_q_das_shows_five_digits_of_the_largest_value(tmp_path, largest, places):
    assert f"K2022/1 {places}" in lot_of(tmp_path, "Ssk", [largest / 20, largest])[2]


def test_an_edited_recipe_makes_other_settings(tmp_path):
    part = write_gsf(tmp_path / "part.gsf", np.random.default_rng(1).normal(0, 1e-6, (12, 17)))

    def digest(name, title):
        recipe, out = tmp_path / "recipe.xml", tmp_path / name
        run("recipe", "write", recipe, "--title", title)
        run("batch", part, "--recipe", recipe, "--out", out)
        return json.loads((out / "results.jsonl").read_text())["batch"]["settings"]

    assert digest("a", "Revision 1") == digest("b", "Revision 1") != digest("c", "Revision 2")
