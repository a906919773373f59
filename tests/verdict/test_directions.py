"""Limits with one bound on a direction, which is the same every 180°."""

import json

import numpy as np
import pytest
from harness import run, run_json, write_gsf

CODE = "one-sided-direction"


def lay(folder, degrees):
    row, column = np.mgrid[:140, :160]
    across = column * np.cos(np.radians(degrees)) - 1.1 * row * np.sin(np.radians(degrees))
    return write_gsf(folder / f"{degrees}.gsf", 1e-6 * np.cos(across / 1.5), 1e-6, 1.1e-6)


def options(limits):
    return ["--parameters", "Std", *(word for limit in limits for word in ("--limit", limit))]


@pytest.mark.parametrize(
    "degrees, limits, verdict",
    [
        (177, ["Std<=5deg"], "undecided"),
        (2, ["Std>=175deg"], "undecided"),
        (2, ["Std<=170deg"], "undecided"),
        (160, ["Std>=-5deg"], "undecided"),
        (2, ["Std<=5deg"], "pass"),
        (30, ["Std<=5deg"], "fail"),
        (110, ["Std<=5deg"], "fail"),
        (177, ["Std>=175deg"], "pass"),
        (160, ["Std>=175deg"], "fail"),
        (177, ["Std>=-5deg"], "pass"),
        (2, ["Std<=100deg"], "pass"),
    ],
)
def test_one_bound(tmp_path, degrees, limits, verdict):
    result = run_json("analyze", lay(tmp_path, degrees), *options(limits), status=None)
    assert result["verdict"] == verdict
    blocks = [doubt["blocks"] for doubt in result["doubts"] if doubt["code"] == CODE]
    assert blocks == ([True] if verdict == "undecided" else [])


@pytest.mark.parametrize("lower, upper", [(-5, 5), (175, 185), (175, 5)])
@pytest.mark.parametrize("degrees", [2, 177, 8, 171, 92])
def test_a_pair_acts_as_one_limit(tmp_path, lower, upper, degrees):
    limits = [f"Std>={lower}deg", f"Std<={upper}deg"]
    result = run_json("analyze", lay(tmp_path, degrees), *options(limits), status=None)
    assert result["verdict"] == ("pass" if degrees in (2, 177) else "fail")


@pytest.mark.parametrize("degrees, limit", [(177, "Std<=5deg"), (2, "Std>=175deg")])
def test_the_ways_out(tmp_path, degrees, limit):
    call = ("analyze", lay(tmp_path, degrees))
    doubts = run_json(*call, *options([limit]), status=None)["doubts"]
    remedy = next(doubt["remedy"] for doubt in doubts if doubt["code"] == CODE)
    assert run_json(*call, *options([remedy.split("'")[1]]))["verdict"] == "pass"
    assert run_json(*call, *options([limit]), "--accept", CODE, status=1)["verdict"] == "fail"


@pytest.mark.parametrize(
    "limits, verdict", [(["Std<=5deg"], "undecided"), (["Std<=5deg", "Std>=-5deg"], "pass")]
)
def test_a_workpiece(tmp_path, limits, verdict):
    paths = [lay(tmp_path, degrees) for degrees in (2, 177)]
    assert run_json("analyze", *paths, *options(limits), status=None)["verdict"] == verdict


@pytest.mark.parametrize(
    "extra, exported, bounds, outside",
    [
        ([], [1, 2, -3], [], 0),
        (["--accept", CODE], [1, 2, 177], [175], 2),
        (["--limit", "Std<=5deg"], [181, 182, 177], [175, 185], 0),
    ],
)
def test_q_das_agrees_with_the_verdicts(tmp_path, extra, exported, bounds, outside):
    paths, out = [lay(tmp_path, degrees) for degrees in (1, 2, 177)], tmp_path / "out"
    run("batch", *paths, "--out", out, *options(["Std>=175deg"]), *extra, status=None)
    lines = (out / "results.dfq").read_text("cp1252").splitlines()

    def numbers(*keys):
        return [float(line.split()[1]) for line in lines if line.startswith(keys)]

    assert numbers("K0001/1 ") == pytest.approx(exported, abs=0.2)
    assert numbers("K2110/1 ", "K2111/1 ") == bounds
    std = json.loads((out / "lot.json").read_text())["parameters"]["Std"]
    assert std["outside"] == outside and (std["cpk"] is None) == (not bounds)
