"""Pitches in the wrong order never pass for an error of the instrument."""

import re

import numpy as np
import pytest
from harness import run, run_json, write_gsf

GAINS = (1.002, 0.999)


def measured(tmp_path, pitches, degrees, gains=GAINS):
    row, column = np.mgrid[:170, :230]
    at = (column / gains[0] - 1.2j * row / gains[1]) * np.exp(-1j * np.radians(degrees))
    u, v = at.real % pitches[0] - pitches[0] / 2, at.imag % pitches[1] - pitches[1] / 2
    z = -1e-7 * np.exp(-(u**2 + v**2) / 20) + np.random.default_rng(2).normal(0, 1e-9, u.shape)
    return write_gsf(tmp_path / "grating.gsf", z, 1e-6, 1.2e-6)


def amplifications(result):
    figures = result["calibrations"][0]["figures"]
    return [figures[f"amplification-{axis}"]["value"] for axis in "xy"]


@pytest.mark.parametrize("degrees", [3, 44, 45, 46, 91, 134])
@pytest.mark.parametrize("pitches", [(18, 19.5), (24, 23.7), (17, 22)])
def test_one_order_is_right_and_the_other_is_refused(tmp_path, pitches, degrees):
    call = ("calibrate", "grating", measured(tmp_path, pitches, degrees), "--certified")
    orders = ["{}um,{}um".format(*order) for order in (pitches, pitches[::-1])]
    refusals = [done for order in orders if (done := run(*call, order, status=None)).returncode]
    assert [done.returncode for done in refusals] == [2]
    remedy = re.search(r"Give --certified (\S+);", refusals[0].stderr).group(1)
    assert amplifications(run_json(*call, remedy)) == pytest.approx(GAINS, abs=3e-4)


@pytest.mark.parametrize(
    "pitches, certified, words",
    [
        ((20, 20.06), "20.06um,20um", "too nearly equal to confirm their order"),
        ((20, 22), "20um", "check both certified pitches"),
        ((20, 22), "20um,22um", None),
        ((20, 20), "20um", None),
    ],
)
def test_what_cannot_be_told_is_said(tmp_path, pitches, certified, words):
    call = ("calibrate", "grating", measured(tmp_path, pitches, 2), "--certified", certified)
    done = run(*call, "--certified-uncertainty", "2nm")
    said = " ".join((done.stdout + done.stderr).split())
    assert words in said if words else "pitches" not in said
