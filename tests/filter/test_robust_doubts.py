"""A robust mean surface that has left the measured one gives no verdict of its own."""

import numpy as np
import pytest
from harness import SHARED, needs_shared, run_json, values, write_gsf

ROBUST = ("--l-filter-type", "robust", "--parameters", "Sa")
Y, X = np.mgrid[:90, :260]
NOISE = np.random.default_rng(6).normal(0, 0.02, X.shape)


def analyze(path, *options):
    result = run_json("analyze", path, *ROBUST, *options, status=None)
    doubts = [doubt for doubt in result["doubts"] if doubt["code"] == "filter-unsettled"]
    return result, doubts


@pytest.mark.parametrize(
    "feature",
    [3.0 * (abs(X - 130) < 16), -5.0 * (np.hypot(X - 100, Y - 45) < 24)],
    ids=["rib", "pocket"],
)
def test_a_feature_as_wide_as_the_cut_off(tmp_path, feature):
    path = write_gsf(tmp_path / "map.gsf", 1e-6 * (NOISE + feature))
    cutoff = ("--l-filter", "50um")
    gaussian = values(run_json("analyze", path, *cutoff, "--parameters", "Sa"))["Sa"]
    result, doubts = analyze(path, *cutoff, "--limit", f"Sa<={1.1e6 * gaussian}um")
    assert [doubt["blocks"] for doubt in doubts] == [True]
    assert "has left the measured one" in doubts[0]["text"]
    assert result["verdict"] == "undecided"
    assert analyze(path, *cutoff, "--limit", "Sa<=3um")[0]["verdict"] == "pass"


def test_narrow_grooves_raise_no_doubt(tmp_path):
    path = write_gsf(tmp_path / "map.gsf", 1e-6 * (NOISE - 2.0 * (abs(X % 65 - 32) < 5)))
    assert analyze(path, "--l-filter", "50um")[1] == []


@needs_shared
def test_the_shoulder_of_a_bullet_land():
    path = SHARED / "data/files/x3p/x3ptools-sample-land.x3p"
    options = ("--crop", "0,0,1300um,660um", "--l-filter", "120um", "--limit", "Sa<=2um")
    result, doubts = analyze(path, *options)
    assert result["verdict"] == "undecided" and doubts[0]["blocks"]
    assert "has left the measured one" in doubts[0]["text"]
